"""Chooses a section's views: the cut face with its loads, and the part along its axis."""

from collections.abc import Iterator

from mechcheck import Callout, Outline, Text, View
from mechcheck.model import GivenSection, Load
from mechcheck_plugins._drawn import Item, known
from mechcheck_plugins.sections.analysis.forces import SummedSection
from mechcheck_plugins.sections.analysis.spectrum import LOAD_UNITS
from mechcheck_plugins.sections.drawing import shapes
from mechcheck_plugins.sections.drawing.along import larger_sizes, views_along
from mechcheck_plugins.sections.drawing.loads import STRESSES, Loads, on_a_face, on_an_element
from mechcheck_plugins.sections.drawing.notches import in_the_face
from mechcheck_plugins.sections.model import Envelope, GivenLoads, Section, SectionLoads

_ANY_SHAPE = shapes.Extent(-1, -1, 1, 1)


def views_of(section: Section) -> list[View]:
    stated = section.stated_loads if isinstance(section, SummedSection) else section.loads
    given, notch, loads = section.section, section.notch, _loads(section)
    shape = None if isinstance(given, GivenSection) else given
    along = list(views_along(shape, notch, stated.lever if stated else None))
    if not (given or loads):
        return along
    items: list[Item]
    if not given and all(name in STRESSES for name in loads):
        return [View(_label(section, Text("stresses")), list(on_an_element(loads))), *along]
    if shape:
        extent, label = shapes.extent_of(shape), Text("cross-section")
        body, *hollow = shapes.outlines(shape)
        items = [body, *shapes.dimensions(shape)]
        if notch and notch.type and not any(larger_sizes(shape, notch)):
            items += in_the_face(shape, notch)
        items += hollow
    else:
        extent, label = _ANY_SHAPE, Text("schematic, not to scale")
        items = [Outline.box((-1, -1), (1, 1), "mate")]
        items += [Callout("", (-1, -0.3), "edge", shapes.sizes(given))] if given else []
    items += *shapes.axes(extent), *on_a_face(loads, shape, extent), *_causes(stated)
    return [View(_label(section, label), items), *along]


def _loads(section: Section) -> Loads:
    """A duty that has not been resolved shows no loads, since its levels would be missing."""
    if section.duty is not None and not isinstance(section.loads, SectionLoads):
        return {}
    found = {name: getattr(section.loads, name, None) for name in LOAD_UNITS}
    return {name: each for name, each in found.items() if isinstance(each, Load) and each.largest}


def _label(section: Section, view: str) -> str:
    if not isinstance(section.loads, SectionLoads):
        return view
    if section.duty is not None:
        return Text("{view}; envelope of the duty", view=view)
    if any(isinstance(each, Envelope) for each in vars(section.loads).values()):
        return Text("{view}; envelope of the history", view=view)
    return view


def _causes(stated: GivenLoads | None) -> Iterator[Callout]:
    """Of the axial force."""
    if stated and (piston := stated.piston):
        sizes = known("mm", D=piston.diameter, d=piston.rod_diameter)
        yield Callout(Text("piston"), (0, 0), "edge", known("MPa", p=piston.pressure) | sizes)
    if stated and stated.mass:
        yield Callout(Text("hanging mass"), (0, 0), "edge", known("kg", m=stated.mass))
