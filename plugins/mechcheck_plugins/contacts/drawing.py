"""Two bodies and the force that presses them together."""

from collections.abc import Iterator
from math import asin, cos, sin

from mechcheck import Callout, Dimension, Drawing, Outline, Text, View
from mechcheck.units import Value
from mechcheck_plugins._drawn import Point, centre_line, shown
from mechcheck_plugins.contacts.model import Contact, Cylinders, Flat, Journal, Spheres

_Items = Iterator[Outline | Dimension | Callout]
_Values = dict[str, Value | str]
_LARGEST_WHOLE = 3
"""In diameters of the first body. Of a larger second one, only the part near it is drawn."""


def draw(contact: Contact, analysis: Contact | None) -> Drawing:
    shape, force = contact.geometry, _force(contact, analysis is not None)
    if isinstance(shape, Flat):
        views = [View("", [*_seat(shape, force)]), View(Text("loaded face"), [*_face(shape)])]
    elif isinstance(shape, Journal):
        views = [View("", [*_in_its_hole(shape, force)]), View("", [*_along_its_hole(shape)])]
    else:
        views = [View("", [*_curved(shape, force)])]
        if isinstance(shape, Cylinders):
            views.append(View("", [*_along_the_line(shape)]))
    return Drawing([each for each in views if each.items])


def _force(contact: Contact, is_summed: bool) -> _Values:
    """Until the contact is prepared, its force lacks the weight."""
    values = {"F": shown(contact.force, "N")} if contact.force else {}
    if contact.mass and not is_summed:
        values["m"] = Value(contact.mass, "kg")
    return values


def _pressing(force: _Values, at: Point) -> Iterator[Callout]:
    """The rules take a force of either sign to press."""
    if force:
        yield Callout("", at, "push", force)


def _seat(flat: Flat, force: _Values) -> _Items:
    half = (flat.width or flat.diameter or (flat.area or 0.0) ** 0.5) / 2
    high = half / 2
    yield Outline.box((-half - high, -high), (half + high, 0), "mate")
    yield Outline.box((-half, 0), (half, high), "mate")
    for side in (-1, 1) if flat.bore else ():
        x = side * (flat.bore or 0.0) / 2
        yield Outline([(x, 0), (x, high)], "hidden")
    yield from _pressing(force, (0, high))
    if flat.area:
        yield Callout("", (half / 2, 0), "dot", {"A": Value(flat.area, "mm^2")})


def _face(flat: Flat) -> _Items:
    if flat.width and flat.length:
        yield Outline.box((0, 0), (flat.width, flat.length), "focus")
        yield Dimension((0, 0), (flat.width, 0), "below", "b")
        yield Dimension((flat.width, 0), (flat.width, flat.length), "right", "l")
    if flat.diameter:
        yield Outline.circle((0, 0), flat.diameter, "focus")
        yield Dimension((-flat.diameter / 2, 0), (flat.diameter / 2, 0), "below", "d")
    if flat.bore:
        yield Outline.circle((0, 0), flat.bore, "hole")
        yield Dimension((-flat.bore / 2, 0), (flat.bore / 2, 0), "below", "d_i")


def _in_its_hole(journal: Journal, force: _Values) -> _Items:
    radius = journal.diameter / 2
    yield Outline.circle((0, 0), 3.2 * radius, "mate")
    yield Outline.circle((0, 0), 2 * radius, "focus")
    yield Dimension((-radius, 0), (radius, 0), "below", "d")
    yield from _pressing(force, (0, 0))


def _along_its_hole(journal: Journal) -> _Items:
    radius, length = journal.diameter / 2, journal.length
    yield Outline.box((0, -1.6 * radius), (length, 1.6 * radius), "mate")
    yield Outline.box((-radius / 2, -radius), (length + radius / 2, radius), "mate")
    yield Outline.box((0, -radius), (length, radius), "focus")
    yield centre_line((-radius / 2, 0), (length + radius / 2, 0))
    yield Dimension((0, -1.6 * radius), (length, -1.6 * radius), "below", "l")


def _curved(shape: Spheres | Cylinders, force: _Values) -> _Items:
    """They touch at the origin."""
    size, other = shape.diameter, shape.other_diameter
    if other == "flat":
        yield Outline.box((-0.8 * size, -size / 5), (0.8 * size, 0), "mate")
    elif 0 < other <= _LARGEST_WHOLE * size:
        yield Outline.circle((0, -other / 2), other)
        yield Dimension((-other / 2, -other / 2), (other / 2, -other / 2), "across", "d_2")
    else:
        face = _near_the_contact(other / 2, 0.8 * size)
        (reach, rim), bottom = face[-1], min(face[-1][1], 0) - size / 5
        wall = reach + (size / 5 if other < 0 else 0)
        yield Outline([*face, (wall, rim), (wall, bottom), (-wall, bottom), (-wall, rim)])
        yield Callout("", face[30], "edge", {"d_2": Value(other, "mm")})
    yield Outline.circle((0, size / 2), size, "focus")
    yield Dimension((-size / 2, size / 2), (size / 2, size / 2), "across", "d_1")
    yield Callout("", (0, 0), "dot")
    yield from _pressing(force, (0, size))


def _near_the_contact(radius: float, reach: float) -> list[Point]:
    """An arc through the origin, which is hollow for a negative radius."""
    widest = asin(min(reach / abs(radius), 0.95))
    turns = (widest * step / 20 for step in range(-20, 21))
    return [(abs(radius) * sin(each), radius * (cos(each) - 1)) for each in turns]


def _along_the_line(shape: Cylinders) -> _Items:
    size, length = shape.diameter, shape.length
    yield Outline.box((-size / 10, -size / 5), (length + size / 10, 0), "mate")
    yield Outline.box((0, 0), (length, size), "focus")
    yield centre_line((0, size / 2), (length, size / 2))
    yield Dimension((0, 0), (length, 0), "below", "l")
