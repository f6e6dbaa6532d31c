"""The sizes of a bolt and its seat. What neither the design nor a table tells is `None`."""

from typing import NamedTuple

from mechcheck_plugins.bolts import formulas
from mechcheck_plugins.bolts.analysis.bolt_stiffness import shank_length, thread_allowance
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.model import BoltedJoint
from mechcheck_plugins.bolts.tables.seats import NUT_HEIGHTS
from mechcheck_plugins.bolts.tables.threads import find_thread


class Sizes(NamedTuple):
    diameter: float
    minor_diameter: float
    head: float | None
    hole: float | None
    nut_height: float | None
    clamped: float | None
    shank: float | None

    @property
    def drawn_head(self) -> float:
        return self.head or 1.5 * self.diameter

    @property
    def drawn_hole(self) -> float:
        return self.hole or 1.1 * self.diameter

    @property
    def drawn_nut(self) -> float:
        return self.nut_height or 0.94 * self.diameter


def sizes_of(joint: BoltedJoint, analysis: JointAnalysis | None) -> Sizes:
    bolt, parts, thread = joint.bolt, joint.clamped, find_thread(joint.bolt.size)
    head, hole = bolt.head_diameter, parts.hole_diameter if parts else None
    minor = formulas.minor_diameter(thread.diameter, thread.pitch)
    if analysis:
        head, hole, _ = analysis.bolt.seat
        minor = analysis.bolt.minor_diameter
    clamped, shank = parts.total_length if parts else None, bolt.shank_length
    if shank is None and bolt.type == "bolt" and bolt.length and not bolt.segments:
        allowance = thread_allowance(thread, bolt.length)
        shank = shank_length(bolt.length, thread.diameter, allowance, clamped or bolt.length)
    nut = NUT_HEIGHTS.get(thread.diameter)
    return Sizes(thread.diameter, minor, head, hole, nut, clamped, shank)
