"""The seams as typed. In plan, each is as wide as its throat."""

from collections.abc import Iterator
from math import dist, sqrt
from typing import NamedTuple

from mechcheck import Callout, Dimension, Outline, Text
from mechcheck.model import Load
from mechcheck.units import Value
from mechcheck_plugins._drawn import Point, chain_of_dimensions, shown
from mechcheck_plugins.welds import formulas
from mechcheck_plugins.welds.analysis.group import Seam
from mechcheck_plugins.welds.model import RingSeam, Sized, StraightSeam

Items = Iterator[Outline | Dimension | Callout]
_MOST_LABELS = 3
_OFFSETS = {None: (-0.5, 0.5), "left": (0.0, 1.0), "right": (-1.0, 0.0)}


class _Size(NamedTuple):
    throat: float
    leg: float | None

    @property
    def values(self) -> dict[str, Value | str]:
        sizes = {"w": self.leg, "a": self.throat}
        return {symbol: Value(each, "mm") for symbol, each in sizes.items() if each}


class _Line(NamedTuple):
    start: Point
    end: Point
    size: _Size
    side: str | None = None

    def outline(self) -> Outline:
        (x, y), (to_x, to_y) = self.start, self.end
        width = self.size.throat / dist(self.start, self.end)
        near, far = (((y - to_y) * width * k, (to_x - x) * width * k) for k in _OFFSETS[self.side])
        corners = (self.start, near), (self.end, near), (self.end, far), (self.start, far)
        return Outline([(a + u, b + v) for (a, b), (u, v) in corners], "focus")


class _Ring(NamedTuple):
    centre: Point
    diameter: float
    size: _Size


def _size(own: Sized, seam: Seam) -> _Size:
    sized = own if own.throat or own.leg else seam
    return _Size(formulas.throat(sized.leg) if sized.leg else sized.throat or 0.0, sized.leg)


class Seams:
    def __init__(self, seam: Seam) -> None:
        self.seam, self.is_butt, size = seam, seam.type == "butt", _size(seam, seam)
        self.throat = size.throat
        self.lines: list[_Line] = []
        self.rings: list[_Ring] = []
        if isinstance(seam, RingSeam):
            self.rings = [_Ring((0.0, 0.0), seam.diameter, size)]
        elif isinstance(seam, StraightSeam):
            places = (-seam.spacing / 2, seam.spacing / 2) if seam.spacing else (0.0,)
            self.lines = [_Line((x, -seam.length / 2), (x, seam.length / 2), size) for x in places]
        else:
            for line in seam.lines:
                ends = (line.from_[0], line.from_[1]), (line.to[0], line.to[1])
                side = None if self.is_butt else line.side
                self.lines.append(_Line(*ends, _size(line, seam), side))
            for ring in sorted(seam.circles, key=lambda each: -each.diameter):
                centre = ring.centre[0], ring.centre[1]
                self.rings.append(_Ring(centre, ring.diameter, _size(ring, seam)))
        self.corners = [end for line in self.lines for end in (line.start, line.end)]
        reached = self.corners + [
            (x + way * diameter / 2, y + way * diameter / 2)
            for (x, y), diameter, _ in self.rings
            for way in (-1, 1)
        ]
        xs, ys = zip(*reached, strict=True)
        self.low: Point = min(xs), min(ys)
        self.high: Point = max(xs), max(ys)

    def in_plan(self) -> Items:
        for centre, diameter, (throat, _) in self.rings:
            outer = diameter if self.is_butt else diameter + 2 * throat
            yield Outline.circle(centre, outer, "focus")
            if outer > 2 * throat:
                yield Outline.circle(centre, outer - 2 * throat, "hole" if self.is_butt else "mate")
        yield from (line.outline() for line in self.lines)
        yield from self._dimensions()
        yield from self._sizes()

    def _dimensions(self) -> Iterator[Dimension]:
        for (x, y), diameter, _ in self.rings[:_MOST_LABELS]:
            yield Dimension((x - diameter / 2, y), (x + diameter / 2, y), "below", "d")
        if isinstance(self.seam, StraightSeam):
            yield Dimension(self.lines[0].start, self.lines[0].end, "left", "l")
            if self.seam.spacing:
                yield Dimension(self.lines[0].start, self.lines[1].start, "below", "s")
            return
        places = self.corners + [ring.centre for ring in self.rings]
        yield from chain_of_dimensions(places, 0, "below")
        yield from chain_of_dimensions(places, 1, "left")

    def _sizes(self) -> Iterator[Callout]:
        """One label for each size, or one for all of many."""
        spots = {size: (x, y + diameter / 2) for (x, y), diameter, size in self.rings}
        for start, end, size, _ in sorted(self.lines, key=lambda line: line.start[1] + line.end[1]):
            low, high = sorted((start, end), key=lambda point: point[1])
            spots[size] = 0.3 * low[0] + 0.7 * high[0], 0.3 * low[1] + 0.7 * high[1]
        labels = [(at, size.values) for size, at in spots.items()]
        if len(labels) > _MOST_LABELS:
            throats = [each.throat for each in spots]
            labels = [(labels[0][0], {"a": shown(Load.between(min(throats), max(throats)), "mm")})]
        (at, values), *others = labels
        count = {"n": str(self.seam.count)} if self.seam.count > 1 else {}
        name = Text("butt weld") if self.is_butt else Text("fillet weld")
        yield Callout(name, at, "edge", values | count)
        yield from (Callout("", at, "edge", values) for at, values in others)

    def from_the_side(self, lever: float) -> Iterator[Outline]:
        """With z to the right, and y upwards. The parts are only hinted at."""
        throat = max(each.size.throat for each in self.lines + self.rings)
        low, high, leg = self.low[1], self.high[1], throat * (1 if self.is_butt else sqrt(2))
        if high - low < throat:
            low, high = low - throat / 2, high + throat / 2
        rim = max((high - low) / 8, 1.5 * leg)
        yield Outline.box((-rim, low - rim), (0, high + rim), "mate")
        yield Outline.box((0, low), (self.reach(lever), high), "mate")
        toe = leg if isinstance(self.seam, RingSeam) and not self.is_butt else 0.0
        yield Outline([(0, low - toe), (leg, low), (leg, high), (0, high + toe)], "focus")

    def reach(self, lever: float) -> float:
        """How far the attached part is drawn along z."""
        throat = max(each.size.throat for each in self.lines + self.rings)
        return lever if lever > 0 else max((self.high[1] - self.low[1]) / 2, 4 * throat)
