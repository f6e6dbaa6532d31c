"""Reads figures and arrows off a component's drawing."""

import math
from pathlib import Path

import mechcheck
from mechcheck import Callout, Dimension, Outline

ROOT = Path(__file__).parent.parent


def variants(family):
    return mechcheck.check(ROOT / f"tests/reports/drawings/{family}.yaml", config=False)


def example(name):
    return mechcheck.check(ROOT / f"examples/{name}.mech.yaml", config=False)


def changed(write, path, old, new):
    """A design of the repository, with a text replaced wherever it stands."""
    text = (ROOT / path).read_text(encoding="utf-8")
    assert old in text
    return mechcheck.check(write("changed.yaml", text.replace(old, new)), config=False)


def items(drawing, kind):
    return [item for view in drawing.views for item in view.items if isinstance(item, kind)]


def figures(drawing):
    """The measured lengths by symbol, in rising order."""
    found = {}
    for each in items(drawing, Dimension):
        axis = each.side in ("left", "right")
        found.setdefault(each.symbol, []).append(round(abs(each.end[axis] - each.start[axis]), 3))
    return {symbol: sorted(lengths) for symbol, lengths in found.items()}


def callout(drawing, symbol):
    return next(each for each in items(drawing, Callout) if symbol in each.values)


def value(drawing, symbol):
    """One number; or the ends of a range, and then any peak."""
    numbers = _numbers(callout(drawing, symbol).values[symbol])
    return numbers[0] if len(numbers) == 1 else numbers


def _numbers(shown):
    if isinstance(shown, mechcheck.Text) and shown.template == "±{high}":
        return [-shown.values["high"].value, shown.values["high"].value]
    if isinstance(shown, mechcheck.Text):
        return [number for each in shown.values.values() for number in _numbers(each)]
    return [shown.value]


def symbols(drawing):
    return {symbol for each in items(drawing, Callout) for symbol in each.values}


def shapes(drawing):
    return [each.shape for each in items(drawing, Callout)]


def styled(drawing, style):
    return [each for each in items(drawing, Outline) if each.style == style]


def extent(outline):
    """Left, low, right and high."""
    xs, ys = zip(*outline.points, strict=True)
    return tuple(round(each, 3) for each in (min(xs), min(ys), max(xs), max(ys)))


def area(outline):
    points = outline.points
    pairs = zip(points, [*points[1:], points[0]], strict=True)
    return abs(math.fsum(a * d - b * c for (a, b), (c, d) in pairs)) / 2
