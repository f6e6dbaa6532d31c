"""What the families' drawings share."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import cos, sin
from typing import Literal

from mechcheck import Callout, Dimension, Outline, Text
from mechcheck.model import Load
from mechcheck.units import Value

Point = tuple[float, float]
Item = Outline | Dimension | Callout
Values = Mapping[str, Value | str]
_MOST_STEPS = 4


def shown(load: Load | float, unit: str) -> Value | str:
    """A load beside its arrow: one value or its range, and any peak.

    >>> shown(Load(5, 3, 20), "N")
    '2 N … 8 N, peak 20 N'
    """
    if not isinstance(load, Load):
        return Value(load, unit)
    running: Value | str = Value(load.mean, unit)
    if load.amplitude and not load.mean:
        running = Text("±{high}", high=Value(load.max, unit))
    elif load.amplitude:
        low, high = (Value(each, unit if each else "") for each in (load.min, load.max))
        running = Text("{low} … {high}", low=low, high=high)
    if load.peak is None:
        return running
    return Text("{load}, peak {peak}", load=running, peak=Value(load.peak, unit))


def centre_line(start: Point, end: Point) -> Outline:
    """It reaches a little beyond its ends."""
    x, y = ((b - a) / 50 for a, b in zip(start, end, strict=True))
    return Outline([(start[0] - x, start[1] - y), (end[0] + x, end[1] + y)], "centre")


def both_sides(outline: Outline) -> list[Outline]:
    """Of a part that is turned about the x axis."""
    return [outline, outline._replace(points=[(x, -y) for x, y in outline.points])]


def chain_of_dimensions(
    places: Sequence[Point], axis: int, side: Literal["below", "left"]
) -> Iterator[Dimension]:
    """From each place to the next along an axis; or, of many, from the first to the last."""
    nearest = {round(x[axis], 6): x for x in sorted(places, key=lambda each: -each[1 - axis])}
    steps = [nearest[key] for key in sorted(nearest)]
    if len(steps) > _MOST_STEPS + 1:
        steps = [steps[0], steps[-1]]
    return (Dimension(start, end, side) for start, end in pairwise(steps))


def sign_of(load: Load) -> int:
    """That of its largest value.

    >>> sign_of(Load(-1, 5)), sign_of(Load(0, 5)), sign_of(Load(-1, 0, 3))
    (-1, 1, 1)
    """
    least, greatest = load.extremes
    return 1 if greatest >= -least else -1


def known(unit: str, **loads: Load | float | None) -> dict[str, Value | str]:
    """By their symbols, without those that are nil or not given."""
    return {symbol: shown(each, unit) for symbol, each in loads.items() if each}


def pressing(at: Point, inwards: Point, sign: int, values: Values) -> Callout:
    """An arrow outside a face. It pushes if the sign is positive, and else pulls."""
    towards = sign * inwards[0], sign * inwards[1]
    return Callout("", at, "push" if sign > 0 else "pull", values, towards)


def turning(at: Point, torque: Load | None, values: Values, label: str = "") -> Callout:
    """A positive torque turns anticlockwise."""
    if torque is None:
        return Callout(label, at, "dot", values)
    return Callout(label, at, "anticlockwise" if sign_of(torque) > 0 else "clockwise", values)


def way_of(load: Load | None) -> int:
    """The sign of its largest value, or 0 if there is none.

    >>> way_of(Load(-1, 3)), way_of(Load(0, 3)), way_of(Load(0)), way_of(None)
    (-1, 1, 0, 0)
    """
    return sign_of(load) if load and load.largest else 0


def arc(centre: Point, radius: float, start: float, end: float, steps: int = 12) -> list[Point]:
    turns = (start + (end - start) * step / steps for step in range(steps + 1))
    return [(centre[0] + radius * cos(each), centre[1] + radius * sin(each)) for each in turns]


def held_end(how: str, x: float, low: float, inwards: int) -> Iterator[Callout]:
    """Of a bar along x, whose lower edge is at `low`. A free end has no sign."""
    if how == "fixed":
        yield Callout("", (x, 0), "wall", towards=(inwards, 0))
    elif how == "pinned":
        yield Callout("", (x, low), "support", towards=(0, 1))
