"""From a drawing's views to paths and words."""

from collections.abc import Iterable, Sequence
from math import dist, isfinite
from typing import NamedTuple

from mechcheck import Callout, Dimension, Outline, View
from mechcheck_reports.html.drawing import words
from mechcheck_reports.html.drawing.glyphs import Point, Stroke, glyph
from mechcheck_reports.html.drawing.margins import (
    SIDES,
    Label,
    Margins,
    Measure,
    Words,
    arrows,
    bounds,
)
from mechcheck_reports.wording import Wording

_OPEN = "line", "hidden", "centre"
_FIXED = "support", "wall", "dot"


class Path(NamedTuple):
    style: str
    data: str
    link: str = ""
    title: str = ""


class Sheet(NamedTuple):
    """One view, as an SVG."""

    label: str
    box: tuple[int, int, int, int]
    paths: list[Path]
    words: list[Words]
    is_dimensioned: bool = False


def trace(strokes: Iterable[Stroke], closed: bool = False) -> str:
    return "".join(
        "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in each) + "z" * closed for each in strokes
    )


def in_pixels(point: Point, scale: float) -> Point:
    return scale * point[0], -scale * point[1]


def outline_path(outline: Outline, scale: float) -> Path:
    points = [in_pixels(each, scale) for each in outline.points]
    return Path(outline.style, trace([points], outline.style not in _OPEN))


def fitting_scale(points: Sequence[Point], width: float, height: float) -> float:
    if not all(isfinite(x + y) for x, y in points):
        raise ValueError("a point of the drawing is not finite")
    (left, low), (right, high) = bounds(points)
    return 1 / (max((right - left) / width, (high - low) / height) or 1)


def _points(view: View) -> list[Point]:
    found: list[Point] = []
    for item in view.items:
        if isinstance(item, Callout):
            found.append(item.at)
        else:
            found += item.points if isinstance(item, Outline) else item[:2]
    return found


def _is_dimensioned(view: View) -> bool:
    return any(isinstance(each, Dimension) for each in view.items)


def _room(view: View, count: int) -> tuple[float, float]:
    """A plain view is drawn smaller, and a slender one is given more of the width."""
    is_slender = fitting_scale(_points(view), 260, 50) == fitting_scale(_points(view), 260, 1e9)
    height = min(60 + 7 * len(view.items), 200 if _is_dimensioned(view) else 90)
    return 700 if count == 1 else 420 if is_slender else 240, height


def lay_out(views: Sequence[View], say: Wording) -> list[Sheet]:
    """Views of about one size share their scale."""
    views = [each for each in views if each.items]
    scales = [fitting_scale(_points(each), *_room(each, len(views))) for each in views]
    least = min(scales, default=1.0)
    return [
        _sheet(view, least if scale < 2 * least else scale, say)
        for view, scale in zip(views, scales, strict=True)
    ]


def _sheet(view: View, scale: float, say: Wording) -> Sheet:
    paths = [outline_path(each, scale) for each in view.items if isinstance(each, Outline)]
    callouts = [each for each in view.items if isinstance(each, Callout)]
    glyphs = [glyph(x.shape, in_pixels(x.at, scale), in_pixels(x.towards, 1)) for x in callouts]
    taken = [bounds(each.points) for each in glyphs if each.strokes]
    margins = Margins([*(in_pixels(x, scale) for x in _points(view)), *sum(taken, ())])
    labels: dict[str, list[Label]] = {side: [] for side in SIDES}
    measures: dict[str, list[Measure]] = {side: [] for side in SIDES}
    for callout, (strokes, anchor, outwards) in zip(callouts, glyphs, strict=True):
        if strokes:
            paths.append(Path("fixed" if callout.shape in _FIXED else "load", trace(strokes)))
        if lines := words.of_callout(callout, say):
            side = _side_towards(outwards) if outwards else margins.nearest_side(anchor)
            labels[side].append(Label(lines, anchor))
    inside = []
    for each in (each for each in view.items if isinstance(each, Dimension)):
        start, end = in_pixels(each.start, scale), in_pixels(each.end, scale)
        line = words.of_dimension(each, _measured(each), say)
        if each.side != "across":
            measures[each.side].append(Measure(start, end, line))
            continue
        margins.strokes += arrows(start, end)
        if found := _on_its_line(Measure(start, end, line), taken):
            taken.append(found.corners)
            inside.append(found)
        else:
            anchor = min(start, end, key=lambda point: point[1])
            labels[margins.nearest_side(anchor)].append(Label([line], anchor))
    for found in inside:
        margins.write(found)
    for side in ("left", "right"):
        margins.add_measures(side, measures[side])
        margins.add_labels(side, labels[side])
    for side in ("above", "below"):
        margins.add_labels(side, labels[side])
        margins.add_measures(side, measures[side])
    return finish(say.text(view.label), paths, margins)._replace(
        is_dimensioned=_is_dimensioned(view)
    )


def finish(label: str, paths: list[Path], margins: Margins) -> Sheet:
    (left, top), (right, bottom) = margins.box
    box = round(left) - 4, round(top) - 4, round(right - left) + 8, round(bottom - top) + 8
    thin = [Path("thin", trace(margins.strokes))] if margins.strokes else []
    return Sheet(label, box, [*paths, *thin], margins.words)


def _measured(dimension: Dimension) -> float:
    start, end, side = dimension[:3]
    if side == "across":
        return dist(start, end)
    along = 1 - SIDES[side][0]
    return abs(end[along] - start[along])


def _side_towards(direction: Point) -> str:
    x, y = direction
    return ("left", "right")[x > 0] if abs(x) > 1.5 * abs(y) else ("above", "below")[y > 0]


def _on_its_line(measure: Measure, taken: Sequence[tuple[Point, Point]]) -> Words | None:
    (x, y), (to_x, to_y), line = measure
    length = dist(measure.start, measure.end)
    spare = (length - line.width - 8) / 2
    for shift in (0, spare - 3, 3 - spare, spare / 2, -spare / 2) if spare > 0 else ():
        share = 0.5 + shift / length
        centre = x + share * (to_x - x), y + share * (to_y - y)
        found = Words([line], centre, abs(to_y - y) > 2 * abs(to_x - x))
        (left, top), (right, bottom) = found.corners
        if not any(a < right and left < c and b < bottom and top < d for (a, b), (c, d) in taken):
            return found
    return None
