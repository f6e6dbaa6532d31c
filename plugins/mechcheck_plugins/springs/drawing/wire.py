"""The outlines of round wire."""

from collections.abc import Callable, Iterator
from math import atan2, ceil, cos, pi, tau

from mechcheck import Outline
from mechcheck_plugins._drawn import Point, arc, both_sides

_MOST_TURNS, _AT_EACH_END = 40, 5


def straight(start: Point, end: Point, wire: float) -> list[Point]:
    across = atan2(end[1] - start[1], end[0] - start[0]) + pi / 2
    return arc(start, wire / 2, across, across + pi, 6) + arc(end, wire / 2, across - pi, across, 6)


def bent(centre: Point, radius: float, start: float, end: float, wire: float) -> list[Point]:
    outer = arc(centre, radius + wire / 2, start, end, 48)
    return outer + arc(centre, radius - wire / 2, end, start, 48)


def helix(
    place: Callable[[float], float], turns: float, mean: float, wire: float
) -> Iterator[Outline]:
    """About the x axis. `place` gives x after some turns. Of many, only the ends are drawn."""
    count = ceil(2 * turns - 1e-9)
    halves = range(count) if turns <= _MOST_TURNS else range(2 * _AT_EACH_END)
    drawn = list(halves)
    if turns > _MOST_TURNS:
        drawn += range(count - 2 * _AT_EACH_END, count)
        left, right = place(_AT_EACH_END), place(turns - _AT_EACH_END)
        for y in (mean + wire) / 2, (mean - wire) / 2:
            yield from both_sides(Outline([(left, y), (right, y)], "hidden"))
    for half in sorted(drawn, key=lambda each: each % 2):
        ends = half / 2, min((half + 1) / 2, turns)
        start, end = ((place(each), mean / 2 * cos(tau * each)) for each in ends)
        yield Outline(straight(start, end, wire), "focus" if half % 2 else "part")
