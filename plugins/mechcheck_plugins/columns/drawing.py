"""A column, lying with its first end on the left, and its cross-sections."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from math import pi, sin

from mechcheck import Callout, Dimension, Drawing, Outline, Text, View
from mechcheck.model import Box, Circle, CrossSection, GivenSection, Tube
from mechcheck_plugins._drawn import Item, both_sides, centre_line, held_end, known
from mechcheck_plugins.columns.model import Column
from mechcheck_plugins.sections.drawing import shapes


def draw(column: Column, analysis: Column | None) -> Drawing | None:
    pieces: list[tuple[float, CrossSection | None]]
    pieces = [(each.length, each.section) for each in column.segments or ()]
    if column.length:
        pieces = [(column.length, column.section)]
    views = [View("", list(_lying(column, pieces)))] if pieces else []
    if column.segments:
        row = _in_a_row([each.section for each in column.segments])
        views.append(View(Text("cross-sections"), list(row)))
    elif column.section and not isinstance(column.section, GivenSection):
        views.append(View(Text("cross-section"), list(_across(column, column.section))))
    views = [each for each in views if each.items]
    return Drawing(views) if views else None


def _edges(column: Column, shape: CrossSection | None) -> tuple[float, float]:
    """In the plane of the offsets. A section without a shape is a line."""
    if shape is None or isinstance(shape, GivenSection):
        return 0.0, 0.0
    left, low, right, high = shapes.extent_of(shape)
    return (left, right) if column.offset_along == "width" else (low, high)


def _lying(column: Column, pieces: Sequence[tuple[float, CrossSection | None]]) -> Iterator[Item]:
    ends = [0.0, *accumulate(length for length, _ in pieces)]
    length, edges = ends[-1], [_edges(column, shape) for _, shape in pieces]
    for index, (start, end) in enumerate(pairwise(ends)):
        shape, (low, high) = pieces[index][1], edges[index]
        yield Outline.box((start, low), (end, high))
        if isinstance(shape, Tube | Box):
            inner = shape.bore / 2 if isinstance(shape, Tube) else high - shape.wall
            yield from both_sides(Outline([(start, inner), (end, inner)], "hidden"))
        number = f"({index + 1})" if column.segments else ""
        yield Dimension((start, low), (end, low), "below", "" if number else "l", number)
        if isinstance(shape, GivenSection):
            yield Callout(number, ((start + end) / 2, 0), "edge", shapes.sizes(shape))
    for start, segment in zip(ends, column.segments or (), strict=False):
        if stiffness := known("N*mm/rad", c=segment.joint_stiffness):
            yield Callout(Text("joint"), (start, 0), "dot", stiffness)
    if column.segments:
        yield Dimension((0, 0), (length, 0), "below", "l")
    yield centre_line((0, 0), (length, 0))
    if bow := column.bow:
        yield Outline([(length * n / 24, bow * sin(pi * n / 24)) for n in range(25)], "hidden")
        yield Callout(Text("bow"), (length / 2, bow), "edge", known("mm", a=bow))
    if column.ends:
        first, last = column.ends.split("-")
        yield from held_end(first, 0.0, edges[0][0], 1)
        yield from held_end(last, length, edges[-1][0], -1)
    yield from _load(column, length)


def _load(column: Column, length: float) -> Iterator[Item]:
    """Its value includes any mass and piston, once the column is prepared."""
    offset, piston = column.eccentricity or 0.0, column.piston
    values = known("N", F=column.load) | known("mm", e=offset) | known("kg", m=column.mass)
    if piston:
        values |= known("MPa", p=piston.pressure) | known("mm", D=piston.diameter)
        values |= known("mm", d=piston.rod_diameter)
    if values:
        yield Callout("", (length, offset), "push", values, (-1, 0))
    if offset:
        yield from (Outline([(x, 0), (x, offset)], "line") for x in (0, length))
        yield Callout("", (0, offset), "push", towards=(1, 0))


def _across(column: Column, shape: shapes.Shaped) -> Iterator[Item]:
    """With the load's place, unless the worse side is left to the check."""
    yield from (*shapes.outlines(shape), *shapes.axes(shapes.extent_of(shape)))
    yield from shapes.dimensions(shape)
    offset, side = column.eccentricity, column.offset_along
    if offset and (side or isinstance(shape, Circle | Tube)):
        at = (offset, 0.0) if side == "width" else (0.0, offset)
        yield Callout("", at, "into")
        yield Dimension((0, 0), at, "above" if side == "width" else "right", "e")


def _in_a_row(sections: Sequence[CrossSection]) -> Iterator[Item]:
    """Each once, with the numbers of the segments that have it."""
    x = 0.0
    for index, shape in enumerate(sections):
        if isinstance(shape, GivenSection) or shape in sections[:index]:
            continue
        extent = shapes.extent_of(shape)
        x -= extent.left
        for each in shapes.outlines(shape):
            yield each._replace(points=[(x + a, b) for a, b in each.points])
        numbers = ", ".join(str(n) for n, each in enumerate(sections, 1) if each == shape)
        yield Callout(f"({numbers})", (x, extent.low), "dot", shapes.sizes(shape))
        x += extent.right + extent.size / 3
