"""The part along its axis, with the checked section at x = 0 and any lever to the right."""

from collections.abc import Iterator

from mechcheck import Callout, Dimension, Outline, Text, View
from mechcheck.model import Circle, Notch, Rectangle, Tube
from mechcheck_plugins._drawn import Item, both_sides, centre_line, known, pressing, sign_of
from mechcheck_plugins.sections.drawing.notches import edge_of, name_of
from mechcheck_plugins.sections.drawing.shapes import Shaped, extent_of
from mechcheck_plugins.sections.model import Lever


def larger_sizes(shape: Shaped | None, notch: Notch | None) -> tuple[float | None, float | None]:
    """The height and the width beside a shoulder or groove. A round one shows in the height."""
    if notch and notch.type in ("shoulder", "groove", "ring_groove"):
        if isinstance(shape, Circle | Tube):
            return notch.larger_diameter, None
        if isinstance(shape, Rectangle):
            return notch.larger_height, notch.larger_width
    return None, None


def views_along(shape: Shaped | None, notch: Notch | None, lever: Lever | None) -> Iterator[View]:
    left, low, right, high = extent_of(shape) if shape else (0.0, 0.0, 0.0, 0.0)
    higher, wider = larger_sizes(shape, notch)
    arm, is_round = lever.arm if lever else 0.0, isinstance(shape, Circle | Tube)
    if higher or lever:
        items = list(_bar(shape, (low, high), notch, higher, arm))
        if lever:
            sign = sign_of(lever.force) if lever.force else 1
            values = known("N", F=lever.force) | known("kg", m=lever.mass)
            items.append(pressing((arm, high), (0, -1), sign, values))
            items.append(Dimension((0, low), (arm, low), "below", "l"))
        yield View(Text("from the side"), items)
    if wider or (lever and lever.offset):
        items = list(_bar(shape, (left, right), notch, higher if is_round else wider, arm))
        if lever and lever.offset:
            end = arm, -lever.offset
            is_down = not lever.force or sign_of(lever.force) > 0
            items += (
                Outline([(arm, 0), end], "line"),
                Callout("", end, "into" if is_down else "out"),
            )
            items.append(Dimension((arm, 0), end, "right", "e"))
        yield View(Text("from above"), items)


def _bar(
    shape: Shaped | None,
    edges: tuple[float, float],
    notch: Notch | None,
    larger: float | None,
    arm: float,
) -> Iterator[Item]:
    low, high = edges
    stub = max(0.6 * (larger or high - low), arm / 15)
    start, end = -stub, arm or stub
    if notch and larger:
        edge = edge_of(notch, high, larger / 2)
        start, end = edge[0][0] - stub, max(end, edge[-1][0] + stub / 2)
        top = [(start, edge[0][1]), *edge, (end, edge[-1][1])]
        yield Outline(top + [(x, -y) for x, y in reversed(top)])
        symbol = "⌀" if isinstance(shape, Circle | Tube) else "H" if notch.larger_height else "B"
        yield Dimension((start, -larger / 2), (start, larger / 2), "left", symbol)
        yield Callout(name_of(notch), (0, high), "edge", known("mm", R=notch.radius))
        if notch.type == "ring_groove" and notch.width:
            yield Dimension((edge[0][0], -larger / 2), (edge[-1][0], -larger / 2), "below")
    else:
        yield Outline.box((start, low), (end, high), "part" if shape else "line")
    if isinstance(shape, Tube) and shape.bore:
        yield from both_sides(Outline([(start, shape.bore / 2), (end, shape.bore / 2)], "hidden"))
    yield centre_line((start, 0), (end, 0))
    half = (end - start) / 200
    yield Outline.box((-half, min(low, -4 * half)), (half, max(high, 4 * half)), "focus")
