"""Lays a plot out: where its panels, paths and labels go. The template draws them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from mechcheck import Mark, Panel, Picture, Plot, Series
from mechcheck_reports.html.scales import Scale, fit_scale
from mechcheck_reports.wording import Wording

_LEFT, _RIGHT, _TITLE, _BOTTOM = 58, 26, 26, 42
_LETTER, _LINE = 6.6, 14
_LONGEST_LABEL = 28
_MOST_POINTS = 2000
_ROOM = 62
"""Above and below a drawing, for arrows, supports and their labels."""
_REACH = {"up": (0, 26), "down": (0, -26), "left": (0, -8), "right": (0, -8), "turn": (0, -12)}
_REACH |= {"support": (0, 14), "wall": (0, 14)}
"""Where a shape ends, seen from its spot; its label goes beyond."""
Rectangle = tuple[float, float, float, float]


class Shape(NamedTuple):
    style: str
    tone: str
    path: str


class Spot(NamedTuple):
    shape: str
    tone: str
    x: float
    y: float
    label: str
    label_x: float
    label_y: float
    leader: bool


class Frame(NamedTuple):
    y: Scale
    is_drawing: bool
    shapes: list[Shape]
    spots: list[Spot]
    zero: float | None


class Figure(NamedTuple):
    title: str
    width: int
    height: float
    x: Scale
    frames: list[Frame]
    legend: list[tuple[str, str, str]]
    """Label, style and tone."""


class Image(NamedTuple):
    label: str
    width: int
    height: int
    address: str
    spots: list[Spot]


class Gallery(NamedTuple):
    title: str
    images: list[Image]
    legend: list[tuple[str, str]]
    """Label and colour."""
    remark: str


def lay_out(plot: Plot, say: Wording) -> Figure | Gallery:
    if plot.pictures:
        from mechcheck_reports.html.colours import legend

        images = [_image(picture, say) for picture in plot.pictures]
        remark = say.text("A hot spot in brackets lies behind what is seen.")
        return Gallery(say.text(plot.title), images, legend(say), remark)
    stacked = len(plot.panels) > 1
    width = 760 if stacked else 440
    xs = [x for panel in plot.panels for x, _ in _points(panel)]
    bars = [s for panel in plot.panels for s in panel.series if s.style == "bars" and s.points]
    pitch = _pitch(bars)
    if bars and not plot.x.log:
        xs += [min(xs) - pitch / 2, max(xs) + pitch / 2]
    x = fit_scale(plot.x, xs, (_LEFT, width - _RIGHT), 9 if stacked else 6, say)
    frames, top = [], 0.0
    for panel in plot.panels:
        if panel.to_scale:
            y, top = _drawing_scale(panel, x, top)
        else:
            height, ys = 92 if stacked else 210, [y for _, y in _points(panel)]
            ys += [0.0] * any(each.style == "bars" for each in panel.series)
            y = fit_scale(
                panel.y, ys, (top + _TITLE + height, top + _TITLE), 3 if stacked else 5, say
            )
            top = y.start + 6
        frames.append(_frame(panel, x, y, pitch, width, say))
    entries = (
        (say.text(s.label), s.style, s.tone) for p in plot.panels for s in p.series if s.label
    )
    return Figure(say.text(plot.title), width, top + _BOTTOM, x, frames, [*dict.fromkeys(entries)])


def _image(picture: Picture, say: Wording) -> Image:
    from mechcheck_reports.html.colours import png_address

    width, height = picture.width, len(picture.light) // picture.width
    placer = _Placer((0, 0, width, height), ())
    for mark in picture.marks:
        placer.reserve(mark.shape, mark.x, mark.y)
    spots = [placer.place(mark, say.text(mark.label), mark.x, mark.y) for mark in picture.marks]
    return Image(say.text(picture.label), width, height, png_address(picture), spots)


def _points(panel: Panel) -> Iterator[tuple[float, float]]:
    for series in panel.series:
        yield from series.points
    yield from ((mark.x, mark.y) for mark in panel.marks)


def _pitch(bars: Sequence[Series]) -> float:
    xs = sorted({x for series in bars for x, _ in series.points})
    return min((b - a for a, b in pairwise(xs)), default=1.0)


def _drawing_scale(panel: Panel, x: Scale, top: float) -> tuple[Scale, float]:
    """As many pixels to the unit as along x, unless the drawing would then fill the page."""
    ys = [y for _, y in _points(panel)] or [0.0]
    low, high = min(ys), max(*ys, min(ys) + 1e-9)
    height = min((high - low) * (x.end - x.start) / (x.high - x.low), 320)
    return Scale(low, high, top + _ROOM + height, top + _ROOM), top + height + 2 * _ROOM - 10


def _frame(panel: Panel, x: Scale, y: Scale, pitch: float, width: int, say: Wording) -> Frame:
    shapes, lines = [], []
    for series in panel.series:
        shown = [(x(a), y(b)) for a, b in series.points if x.shows(a) and y.shows(b)]
        if series.style in ("points", "bars"):
            shown = list(dict.fromkeys(shown))[:_MOST_POINTS]
        elif not panel.to_scale:
            lines += _samples(shown)
        if shown:
            shapes.append(Shape(series.style, series.tone, _path(series.style, shown, x, y, pitch)))
    margin = _ROOM if panel.to_scale else 4
    placer = _Placer(
        (2 if panel.to_scale else _LEFT + 2, y.end - margin, width - 2, y.start + margin), lines
    )
    marks = [mark for mark in panel.marks if x.shows(mark.x) and y.shows(mark.y)]
    for mark in marks:
        placer.reserve(mark.shape, x(mark.x), y(mark.y))
    spots = [placer.place(mark, say.text(mark.label), x(mark.x), y(mark.y)) for mark in marks]
    zero = y(0) if not y.log and y.low < 0 < y.high and not panel.to_scale else None
    return Frame(y, panel.to_scale, shapes, spots, zero)


def _samples(points: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    """Points every few pixels along a line, for labels to keep clear of."""
    found = []
    for (x0, y0), (x1, y1) in pairwise(points[:_MOST_POINTS]):
        count = int(max(abs(x1 - x0), abs(y1 - y0)) / 7) + 1
        found += [(x0 + (x1 - x0) * i / count, y0 + (y1 - y0) * i / count) for i in range(count)]
    return found


def _path(
    style: str, points: Sequence[tuple[float, float]], x: Scale, y: Scale, pitch: float
) -> str:
    if style == "points":
        return "".join(f"M{a} {b}h0" for a, b in points)
    if style == "bars":
        wide = 6.0 if x.log else min(60, max(1, 0.8 * pitch * (x.end - x.start) / (x.high - x.low)))
        base = y.start if y.log else y(0)
        return "".join(f"M{a - wide / 2:.1f} {base}V{b}h{wide:.1f}V{base}z" for a, b in points)
    return "M" + "L".join(f"{a} {b}" for a, b in points) + "z" * (style == "area")


def _meet(one: Rectangle, other: Rectangle) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


class _Placer:
    """Puts each label at the nearest place where it covers no other label, shape or line."""

    def __init__(self, bounds: Rectangle, lines: Sequence[tuple[float, float]]) -> None:
        self.bounds, self.lines = bounds, lines
        self.taken: list[Rectangle] = []
        self.labels: list[Rectangle] = []

    def reserve(self, shape: str, x: float, y: float) -> None:
        reach = _REACH.get(shape, (0, 0))[1]
        if shape != "text":
            self.taken.append((x - 4, min(y, y + reach) - 2, x + 4, max(y, y + reach) + 2))

    def place(self, mark: Mark, label: str, x: float, y: float) -> Spot:
        label = label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"
        half = len(label) * _LETTER / 2 + 2
        reach = _REACH.get(mark.shape, (0, 0))[1]
        if reach:
            away = 1 if reach > 0 else -1
            rows = [reach + away * (10 + _LINE * i) for i in range(3)]
            offsets = [(shift * half, dy) for shift in (0, 0.8, -0.8, 1.8, -1.8) for dy in rows]
        else:
            rows = [-11, 12, -25, 26, -39, 40]
            offsets = [(shift * (half + 4), dy) for dy in rows for shift in (1, -1, 0)]
            offsets = [(0, -11), *offsets] if mark.shape == "text" else offsets
        left, _, right, _ = self.bounds
        centres = [(min(max(x + dx, left + half), right - half), y + dy) for dx, dy in offsets]
        boxes = [(cx - half, cy - _LINE / 2, cx + half, cy + _LINE / 2) for cx, cy in centres]
        best = min(range(len(boxes)), key=lambda index: self.cost(boxes[index]))
        if self.cost(boxes[best]) > 1 and (mark.shape == "text" or self.is_crowded(boxes[best])):
            label = ""  # of many bars or loads, those that come first keep their names
        if label:
            self.taken.append(boxes[best])
            self.labels.append(boxes[best])
        cx, cy = centres[best]
        far = bool(label) and (abs(cy - y - reach) > 20 or abs(cx - x) > half + 10)
        return Spot(mark.shape, mark.tone, x, y, label, round(cx, 1), round(cy + 4, 1), far)

    def is_crowded(self, box: Rectangle) -> bool:
        return any(_meet(box, each) for each in self.labels)

    def cost(self, box: Rectangle) -> int:
        left, top, right, bottom = box
        outside = top < self.bounds[1] or bottom > self.bounds[3]
        covered = sum(_meet(box, each) for each in self.taken)
        crossed = any(left < x < right and top < y < bottom for x, y in self.lines)
        return 10 * outside + 4 * covered + crossed
