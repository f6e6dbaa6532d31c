"""The springs that a design gives in the place of its bolt, end to end."""

from collections.abc import Iterator

from mechcheck import Callout, Dimension, Outline
from mechcheck.units import Value
from mechcheck_plugins._drawn import centre_line
from mechcheck_plugins.bolts.model import Bolt

_MOST_LABELLED = 6


def load_path(bolt: Bolt, diameter: float) -> Iterator[Outline | Dimension | Callout]:
    x = 0.0
    for number, each in enumerate(bolt.segments, 1):
        end, radius = x + (each.length or diameter), (each.diameter or diameter) / 2
        yield Outline.box((x, -radius), (end, radius), "focus" if each.length else "mate")
        if len(bolt.segments) <= _MOST_LABELLED:
            size = {"⌀": Value(2 * radius, "mm")}
            if each.stiffness:
                size = {f"c_{number}": Value(each.stiffness, "N/mm")}
            else:
                yield Dimension((x, -radius), (end, -radius), "below")
            yield Callout("", ((x + end) / 2, radius), "edge", size)
        x = end
    yield centre_line((0, 0), (x, 0))
    if len(bolt.segments) > _MOST_LABELLED and all(each.length for each in bolt.segments):
        yield Dimension((0, 0), (x, 0), "below")
