"""What the families' drawings share."""

from mechcheck import Outline, Text
from mechcheck.model import Load
from mechcheck.units import Value

Point = tuple[float, float]


def shown(load: Load | float, unit: str) -> Value | str:
    """A load beside its arrow: one value or its range, and any peak.

    >>> shown(Load(5, 3, 20), "N")
    '2 N … 8 N, peak 20 N'
    """
    if not isinstance(load, Load):
        return Value(load, unit)
    running: Value | str = Value(load.mean, unit)
    if load.amplitude:
        running = Text("{low} … {high}", low=Value(load.min, unit), high=Value(load.max, unit))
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
