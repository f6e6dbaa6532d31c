"""The picture of a weld's fatigue strength."""

from collections.abc import Sequence

from mechcheck import Axis, Panel, Plot, Series

_Points = Sequence[tuple[float, float]]


def category_curves(normal: _Points, shear: _Points, ranges: _Points) -> Plot:
    """Each as cycles and ranges. `ranges` are those that the weld must endure."""
    series = [
        Series("normal stress", normal, "line", "limit"),
        Series("shear stress", shear, "dashed", "limit"),
        Series("stress ranges", ranges, "points"),
    ]
    panel = Panel(Axis("stress range", "MPa", log=True), [x for x in series if x.points])
    return Plot("Detail category", Axis("cycles", log=True), [panel])
