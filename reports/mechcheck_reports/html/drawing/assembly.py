"""Joins the silhouettes of linked parts at their seats."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mechcheck import Drawing, Outline
from mechcheck_reports.html.drawing.glyphs import Point
from mechcheck_reports.html.drawing.margins import SIDES, Label, Margins, bounds
from mechcheck_reports.html.drawing.views import (
    Path,
    Sheet,
    finish,
    fitting_scale,
    in_pixels,
    outline_path,
)
from mechcheck_reports.html.drawing.words import Line, name_line

_SOLID = "part", "cut", "focus", "mate"


class Member(NamedTuple):
    """A component, with the style, words and link of its part in the assembly."""

    name: str
    drawing: Drawing
    style: str
    remark: str
    link: str


class _Placed(NamedTuple):
    member: Member
    outlines: list[Outline]
    seats: dict[str, Point]

    @property
    def box(self) -> tuple[Point, Point]:
        return bounds(point for each in self.outlines for point in each.points)


def _moved(member: Member, own: Point, to: Point, flip: int = 1) -> _Placed:
    def move(point: Point) -> Point:
        return point[0] - own[0] + to[0], flip * (point[1] - own[1]) + to[1]

    _, silhouette, seats = member.drawing
    outlines = [each._replace(points=[*map(move, each.points)]) for each in silhouette]
    return _Placed(member, outlines, {name: move(at) for name, at in seats.items()})


def _groups(members: Sequence[Member]) -> Iterator[list[_Placed]]:
    waiting = [each for each in members if each.drawing.silhouette and each.drawing.seats]
    while waiting:
        group = [_moved(waiting.pop(0), (0, 0), (0, 0))]
        for host in group:
            for guest in [x for x in waiting if x.drawing.seats.keys() & host.seats.keys()]:
                waiting.remove(guest)
                group.append(_joined(guest, host, group))
        if len(group) > 1:
            yield group


def _joined(guest: Member, host: _Placed, group: Sequence[_Placed]) -> _Placed:
    """A part that links two is turned over if it would lead to a place that is taken."""
    name = next(each for each in guest.drawing.seats if each in host.seats)
    known = {key: at for each in group for key, at in each.seats.items()}

    def room(placed: _Placed) -> float:
        if astray := [abs(at[1] - known[x][1]) for x, at in placed.seats.items() if x in known][1:]:
            return -round(max(astray), 6)
        fresh = [at for key, at in placed.seats.items() if key not in known]
        return round(min((abs(a[1] - b[1]) for a in fresh for b in known.values()), default=0), 6)

    ways = (_moved(guest, guest.drawing.seats[name], host.seats[name], flip) for flip in (1, -1))
    return max(ways, key=room)


def assemblies(members: Sequence[Member]) -> Iterator[Sheet]:
    """One for each group of one design's parts that are linked."""
    return map(_sheet, _groups(members))


def _sheet(group: list[_Placed]) -> Sheet:
    corners = [corner for each in group for corner in each.box]
    scale = fitting_scale(corners, 640, 300)
    margins = Margins(in_pixels(each, scale) for each in corners)
    (left, top), (right, bottom) = margins.box
    is_flat = right - left > 2 * (bottom - top)
    paths: list[Path] = []
    labels: dict[str, list[Label]] = {side: [] for side in SIDES}
    for placed in sorted(group, key=_size, reverse=True):
        name, _, style, remark, link = placed.member
        for each in placed.outlines:
            path = outline_path(each, scale)
            if each.style in _SOLID:
                path = Path(f"solid {style}", path.data, link, f"{name}: {remark}")
            paths.append(path)
        points = [in_pixels(at, scale) for at in bounds(_first_solid(placed).points)]
        middle = (points[0][0] + points[1][0]) / 2, (points[0][1] + points[1][1]) / 2
        if is_flat:
            is_up = middle[1] < (top + bottom) / 2 - 1
            side, anchor = ("below", "above")[is_up], (middle[0], points[is_up][1])
        else:
            is_right = middle[0] > (left + right) / 2
            side, anchor = ("left", "right")[is_right], (points[is_right][0], middle[1])
        line = name_line(name)
        labels[side].append(Label([Line(line.before, "", f" {remark}", True)], anchor, link))
    for side in SIDES:
        margins.add_labels(side, labels[side])
    return finish("", paths, margins)


def _size(placed: _Placed) -> tuple[int, float]:
    """What carries most is drawn first, and so lies beneath."""
    (left, low), (right, high) = placed.box
    return len(placed.seats), (right - left) * (high - low)


def _first_solid(placed: _Placed) -> Outline:
    return next((each for each in placed.outlines if each.style in _SOLID), placed.outlines[0])
