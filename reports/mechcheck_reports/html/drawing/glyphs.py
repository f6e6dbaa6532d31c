"""The signs for loads and supports. They keep their size at any scale."""

from itertools import chain
from math import cos, hypot, radians, sin
from typing import NamedTuple

Point = tuple[float, float]
Stroke = list[Point]


def _arc(wide: float, high: float, start: int, end: int) -> Stroke:
    turns = map(radians, range(start, end + 1, 15))
    return [(wide * cos(each), high * sin(each)) for each in turns]


def head(tail: Point, tip: Point, length: float = 8) -> Stroke:
    """An arrow's."""
    apart = hypot(tip[0] - tail[0], tip[1] - tail[1]) or 1
    x, y = ((b - a) * length / apart for a, b in zip(tail, tip, strict=True))
    return [(tip[0] - x + y / 3, tip[1] - y - x / 3), tip, (tip[0] - x - y / 3, tip[1] - y + x / 3)]


def _arrow(stroke: Stroke) -> list[Stroke]:
    return [stroke, head(stroke[-2], stroke[-1])]


def _hatch(y: float) -> Stroke:
    return [(0, y), (-6, y + 6)]


_RING = _arc(6, 6, 0, 360)
_STROKES: dict[str, list[Stroke]] = {
    "edge": [],
    "dot": [_arc(2, 2, 0, 360)],
    "push": _arrow([(-30, 0), (0, 0)]),
    "pull": _arrow([(0, 0), (30, 0)]),
    "into": [_RING, [(-4, -4), (4, 4)], [(-4, 4), (4, -4)]],
    "out": [_RING, _arc(1, 1, 0, 360)],
    "clockwise": _arrow(_arc(13, 13, 135, 405)),
    "anticlockwise": _arrow(_arc(13, 13, 135, 405)[::-1]),
    "twist": _arrow(_arc(7, 16, 30, 315)[::-1]),
    "support": [[(0, 0), (-13, 8), (-13, -8), (0, 0)]],
    "wall": [[(0, -22), (0, 22)], *map(_hatch, range(-22, 17, 7))],
}
"""Pointing to the right."""
_UPRIGHT = "dot", "into", "out", "clockwise", "anticlockwise"
_FAR_END = {"push": -30, "pull": 30, "support": -13, "wall": -6}


class Glyph(NamedTuple):
    strokes: list[Stroke]
    anchor: Point
    """Where its label points."""
    outwards: Point | None
    """The direction in which its label belongs, if it has one."""

    @property
    def points(self) -> Stroke:
        return list(chain.from_iterable(self.strokes))


def glyph(shape: str, at: Point, towards: Point) -> Glyph:
    length = hypot(*towards)
    c, s = (1, 0) if shape in _UPRIGHT or not length else (each / length for each in towards)
    x, y = at
    strokes = [[(x + a * c - b * s, y + a * s + b * c) for a, b in one] for one in _STROKES[shape]]
    far = _FAR_END.get(shape, 0)
    return Glyph(strokes, (x + far * c, y + far * s), (far * c, far * s) if far else None)
