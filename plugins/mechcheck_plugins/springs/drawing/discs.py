"""A disc spring and its stack, in section."""

from collections.abc import Iterator
from typing import NamedTuple

from mechcheck import Callout, Dimension, Outline, Text, View
from mechcheck_plugins._drawn import centre_line
from mechcheck_plugins.springs.analysis.coil import Cycle
from mechcheck_plugins.springs.analysis.disc import Disc, disc_force, stack_length, stack_travel
from mechcheck_plugins.springs.drawing.working import Working
from mechcheck_plugins.springs.model import Spring

_Items = Iterator[Outline | Dimension | Callout]
_MOST_DISCS, _AT_EACH_END = 40, 6


class _Cone(NamedTuple):
    """Its outer and inner radius, its height, and the thickness that it really has."""

    outer: float
    inner: float
    height: float
    thickness: float

    def outlines(self, base: float, way: int) -> Iterator[Outline]:
        """Its outer edge stands on `base`, or with a `way` of -1 hangs from it."""
        outer, inner, height, thickness = self
        half = (outer, 0.0), (outer, thickness), (inner, height), (inner, height - thickness)
        yield Outline.box((-inner, base + way * (height - thickness)), (inner, base + way * height))
        for side in (-1, 1):
            yield Outline([(side * x, base + way * y) for x, y in half], "focus")


def disc_views(spring: Spring, disc: Disc | None) -> list[View]:
    outer, inner = (spring.outer_diameter or 0.0) / 2, (spring.inner_diameter or 0.0) / 2
    thickness = spring.reduced_thickness or spring.thickness or 0.0
    cone = _Cone(outer, inner, spring.free_length or 0.0, thickness)
    series, parallel = spring.in_series or 1, spring.in_parallel or 1
    working, one = _working(spring, disc), list(_one(spring, cone))
    if series * parallel == 1:
        return [View("", [*one, *_load(working, cone.height, cone.outer)])]
    stack = list(_stack(cone, series, parallel, working))
    return [View(Text("one disc"), one), View(Text("stack"), stack)]


def _working(spring: Spring, disc: Disc | None) -> Working:
    if disc is None or disc.travel is None:
        return Working.of(spring, None, None)
    ways = [min(each, disc.cone_height) for each in disc.travel]
    load = Cycle(*(disc_force(each, *disc.shape, spring.in_parallel or 1) for each in ways))
    travel = Cycle(*(stack_travel(spring.in_series or 1, each) for each in disc.travel))
    return Working.of(spring, load, travel)


def _one(spring: Spring, cone: _Cone) -> _Items:
    outer, inner, height, thickness = cone
    yield from cone.outlines(0, 1)
    yield Dimension((-outer, 0), (outer, 0), "below", "D_e")
    yield Dimension((-inner, height - thickness), (inner, height - thickness), "below", "D_i")
    yield Dimension((-outer, 0), (-inner, height), "left", "l_0")
    symbol = "t′" if spring.reduced_thickness else "t"
    yield Dimension((outer, 0), (outer, thickness), "right", symbol)


def _stack(cone: _Cone, series: int, parallel: int, working: Working) -> _Items:
    pack = stack_length(1, parallel, cone.height, cone.thickness)
    length, count = stack_length(series, parallel, cone.height, cone.thickness), series * parallel
    drawn = [*range(count if count <= _MOST_DISCS else _AT_EACH_END)]
    if count > _MOST_DISCS:
        drawn += range(count - _AT_EACH_END, count)
        yield Outline.box((-cone.outer, 0), (cone.outer, length), "hidden")
    for number, nested in (divmod(each, parallel) for each in drawn):
        base = number * pack + nested * cone.thickness
        yield from cone.outlines(base + cone.height, -1) if number % 2 else cone.outlines(base, 1)
    yield centre_line((0, 0), (0, length))
    yield Dimension((-cone.outer, 0), (-cone.outer, length), "left", "L_0")
    yield Callout("", (cone.outer, 0), "edge", {"i": str(series), "n": str(parallel)})
    yield from _load(working, length, cone.outer)


def _load(working: Working, top: float, radius: float) -> _Items:
    if working.values:
        yield Callout("", (0, top), "push", working.values)
    if way := working.farthest:
        yield Outline([(-1.1 * radius, top - way), (1.1 * radius, top - way)], "hidden")
