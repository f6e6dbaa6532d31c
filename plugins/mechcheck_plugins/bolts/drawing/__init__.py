"""A bolted joint: one bolt in section, and all of them in the plane of the joint."""

from mechcheck import Drawing, Text, View
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.drawing.pattern import Pattern
from mechcheck_plugins.bolts.drawing.section import Section
from mechcheck_plugins.bolts.drawing.segments import load_path
from mechcheck_plugins.bolts.drawing.sizes import sizes_of
from mechcheck_plugins.bolts.model import BoltedJoint


def draw(joint: BoltedJoint, analysis: JointAnalysis | None) -> Drawing:
    sizes = sizes_of(joint, analysis)
    pattern = Pattern(joint, analysis, sizes)
    section = Section(joint, analysis, sizes)
    views = [View("", [*section.items(with_loads=not pattern.is_known)])]
    if pattern.is_known:
        views.append(View("", [*pattern.items()]))
    if joint.bolt.segments:
        views.append(View(Text("the bolt's segments"), [*load_path(joint.bolt, sizes.diameter)]))
    return Drawing(views)
