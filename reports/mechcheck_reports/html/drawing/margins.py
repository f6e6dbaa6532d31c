"""Puts words around a drawing, each in room of its own, so that none can cover another."""

from collections.abc import Iterable, Sequence
from math import ceil
from typing import NamedTuple

from mechcheck_reports.html.drawing.glyphs import Point, Stroke, head
from mechcheck_reports.html.drawing.words import LINE, Line, size

SIDES = {"left": (0, -1), "right": (0, 1), "above": (1, -1), "below": (1, 1)}
"""The axis along which each lies from the drawing, and which way."""
_GAP, _ROW, _WIDEST = 6.0, 19.0, 860.0


class Words(NamedTuple):
    """A block of lines about its centre."""

    lines: Sequence[Line]
    centre: Point
    is_upright: bool = False
    link: str = ""

    @property
    def corners(self) -> tuple[Point, Point]:
        width, height = size(self.lines)[:: -1 if self.is_upright else 1]
        x, y = self.centre
        return (x - width / 2, y - height / 2), (x + width / 2, y + height / 2)


class Label(NamedTuple):
    lines: Sequence[Line]
    anchor: Point
    link: str = ""


class Measure(NamedTuple):
    start: Point
    end: Point
    line: Line


def bounds(points: Iterable[Point]) -> tuple[Point, Point]:
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def spread(wanted: Sequence[float], sizes: Sequence[float]) -> list[float]:
    """Centres in the same order, as near to the wanted ones as their sizes allow.

    >>> spread([0, 2, 50], [10, 10, 10])
    [-4.0, 6.0, 50.0]
    """
    offsets, total = [], 0.0
    for each in sizes:
        offsets.append(total + each / 2)
        total += each
    clusters: list[tuple[float, int]] = []
    for at, offset in zip(wanted, offsets, strict=True):
        start, count = at - offset, 1
        while clusters and clusters[-1][0] > start:
            other, more = clusters.pop()
            start, count = (start * count + other * more) / (count + more), count + more
        clusters.append((start, count))
    starts = (start for start, count in clusters for _ in range(count))
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]


def arrows(start: Point, end: Point) -> list[Stroke]:
    """A dimension's line. Where it is too short for heads, its extension lines show its ends."""
    is_long = abs(start[0] - end[0]) + abs(start[1] - end[1]) > 14
    return [[start, end], *([head(start, end, 6), head(end, start, 6)] if is_long else [])]


class Margins:
    """Whatever is added lies beyond all that was there before."""

    def __init__(self, points: Iterable[Point]) -> None:
        self.box = bounds(points)
        self.words: list[Words] = []
        self.strokes: list[Stroke] = []

    def nearest_side(self, at: Point) -> str:
        """Words lie better above and below, so those sides count as nearer."""

        def distance(side: str) -> float:
            axis, way = SIDES[side]
            return abs(self._edge(axis, way) - at[axis]) + (0 if axis else 25)

        return min(SIDES, key=distance)

    def _edge(self, axis: int, way: int) -> float:
        return self.box[way > 0][axis]

    def write(self, words: Words) -> None:
        self.words.append(words)
        self.box = bounds([*self.box, *words.corners])

    def add_labels(self, side: str, labels: Sequence[Label]) -> None:
        axis, way = SIDES[side]
        ordered = sorted(labels, key=lambda each: each.anchor[1 - axis])
        rows = ceil(sum(size(each.lines)[0] + _GAP for each in labels) / _WIDEST) if axis else 1
        for row in (ordered[first::rows] for first in range(rows)):
            sizes = [size(each.lines) for each in row]
            wanted = [each.anchor[1 - axis] for each in row]
            places = spread(wanted, [each[1 - axis] + _GAP for each in sizes])
            shift = max((abs(a - b) for a, b in zip(wanted, places, strict=True)), default=0)
            edge = self._edge(axis, way) + way * (_GAP + min(shift / 5, 18))
            for label, extent, place in zip(row, sizes, places, strict=True):
                centre = _point(axis, edge + way * extent[axis] / 2, place)
                self.write(Words(label.lines, centre, False, label.link))
                self.strokes.append([label.anchor, _point(axis, edge, place)])

    def add_measures(self, side: str, measures: Sequence[Measure]) -> None:
        """In rows, the short ones innermost."""
        axis, way = SIDES[side]
        edge, along = self._edge(axis, way), 1 - axis
        rows: list[list[tuple[float, float, float]]] = []
        for start, end, line in sorted(measures, key=lambda m: abs(m.end[along] - m.start[along])):
            low, high = sorted((start[along], end[along]))
            row = next((each for each in rows if _has_room(each, low, high, line.width)), None)
            if row is None:
                rows.append(row := [])
            row.append((low, high, line.width))
            index = next(i for i, each in enumerate(rows) if each is row)
            level = edge + way * (_ROW * index + (_GAP if way < 0 else _ROW)) + way * 2
            self.strokes += arrows(_point(axis, level, low), _point(axis, level, high))
            self.strokes += ([at, _point(axis, level + 3 * way, at[along])] for at in (start, end))
            centre = _point(axis, level - LINE / 2 - 1, (low + high) / 2)
            self.write(Words([line], centre, not axis))
            self.box = bounds([*self.box, _point(axis, level + 3 * way, low)])


def _point(axis: int, across: float, along: float) -> Point:
    return (along, across) if axis else (across, along)


def _has_room(row: list[tuple[float, float, float]], low: float, high: float, width: float) -> bool:
    return all(
        (high <= a + 0.01 or b <= low + 0.01) and abs(a + b - low - high) >= width + other
        for a, b, other in row
    )
