"""What the families' drawings share."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal

from mechcheck import Dimension, Outline, Text
from mechcheck.model import Load
from mechcheck.units import Value

Point = tuple[float, float]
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
