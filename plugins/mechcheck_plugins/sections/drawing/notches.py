"""A notch by its geometry: in the cut face, or in the outline along the part."""

from collections.abc import Iterator
from math import acos, asin, pi

from mechcheck import Callout, Dimension, Outline, Text
from mechcheck.model import Box, Circle, Notch, Rectangle, Tube
from mechcheck_plugins._drawn import Item, Point, arc, known
from mechcheck_plugins.sections.analysis.cross_hole import runs_through_height
from mechcheck_plugins.sections.drawing.shapes import Shaped, extent_of
from mechcheck_plugins.sections.tables.din6885 import size_for_shaft


def name_of(notch: Notch) -> str:
    return {
        "shoulder": Text("shoulder"),
        "groove": Text("groove"),
        "ring_groove": Text("ring groove"),
        "keyway": Text("keyway"),
        "cross_hole": Text("cross hole"),
        "press_fit": Text("press fit"),
    }[str(notch.type)]


def in_the_face(shape: Shaped, notch: Notch) -> Iterator[Item]:
    """A keyway or a cross hole. Of another notch, only its name."""
    _, _, right, high = extent_of(shape)
    at, hole = (0.0, high), notch.hole_diameter
    if isinstance(shape, Circle | Tube):
        if hole and hole < shape.diameter:
            edge = _rim(high, hole)
            yield Outline(edge + [(-x, -y) for x, y in edge], "hole")
            at = edge[0]
        elif notch.type == "keyway" and (key := size_for_shaft(shape.diameter)):
            edge, floor = _rim(high, key.width), high - (notch.keyway_depth or key.groove_depth)
            at = key.width / 2, floor
            yield Outline([*edge, (-key.width / 2, floor), at], "hole")
            yield Dimension((0, high), (-key.width / 2, floor), "left", "t_1")
    elif hole and isinstance(shape, Rectangle | Box):
        at = (hole / 2, high) if runs_through_height(shape, notch) else (right, hole / 2)
        yield Outline.box((-at[0], -at[1]), at, "hole")
    yield Callout(name_of(notch), at, "edge", known("mm", d_q=hole, R=notch.radius))


def _rim(radius: float, width: float) -> list[Point]:
    """The top of a circle, from right to left."""
    half = asin(width / 2 / radius)
    return arc((0, 0), radius, pi / 2 - half, pi / 2 + half)


def edge_of(notch: Notch, root: float, top: float) -> list[Point]:
    """From left to right, with the root at x = 0. A shoulder rises to the left."""
    depth, radius, flat = top - root, notch.radius or 0.0, 0.0
    if notch.type == "ring_groove" and notch.width:
        radius = min(radius, notch.width / 2, max(depth, 0.0))
        flat = notch.width / 2 - radius
    flank = [(flat, root)]
    if radius and depth > 0:
        turn = acos(max(1 - depth / radius, 0.0))
        flank = arc((flat, root + radius), radius, -pi / 2, turn - pi / 2)
    flank.append((flank[-1][0], top))
    rising = [(-x, y) for x, y in reversed(flank)]
    return rising if notch.type == "shoulder" else rising + flank
