"""A power screw from the side: its nut ends at x = 0, and the load acts at the right end."""

from collections.abc import Iterator
from math import ceil, tan

from mechcheck import Callout, Dimension, Drawing, Outline, Text, View
from mechcheck.units import Value
from mechcheck_plugins._drawn import Point, both_sides, centre_line, held_end, shown, sign_of
from mechcheck_plugins.screws.analysis.screw import ScrewAnalysis
from mechcheck_plugins.screws.model import PowerScrew

_Items = Iterator[Outline | Dimension | Callout]
_MOST_TEETH = 120
"""A longer thread is drawn as its outer and root lines."""


def draw(screw: PowerScrew, analysis: ScrewAnalysis | None) -> Drawing:
    size = screw.thread.diameter
    nut, end = screw.nut.length if screw.nut else None, screw.length or 3 * size
    start = -(nut or size) - size / 2
    items: list[Outline | Dimension | Callout] = [
        *both_sides(Outline.box((-(nut or size), size / 4), (0, size), "cut" if nut else "mate")),
        *_spindle(screw, analysis, start, end),
        *_collar(screw, end),
        centre_line((start, 0), (end, 0)),
        *_held(screw, end),
        *_loads(screw, analysis, start, end + (size / 3 if screw.collar else 0)),
    ]
    if nut:
        items.append(Dimension((-nut, -size), (0, -size), "below", "m"))
    return Drawing([View("", items)])


def _spindle(screw: PowerScrew, analysis: ScrewAnalysis | None, start: float, end: float) -> _Items:
    thread = screw.thread
    outer, root = thread.diameter / 2, analysis.root_diameter if analysis else thread.root_diameter
    if analysis and end - start <= _MOST_TEETH * thread.pitch:
        upper = _profile(analysis, start, end, 0.0)
        lower = _profile(analysis, start, end, thread.starts % 2 / 2)
        yield Outline([*upper, *((x, -y) for x, y in reversed(lower))], "focus")
    else:
        yield Outline.box((start, -outer), (end, outer), "focus")
        if root:
            yield from both_sides(Outline([(start, root / 2), (end, root / 2)], "hidden"))
    yield Dimension((0.3 * end, -outer), (0.3 * end, outer), "across", "d")
    if root:
        yield Dimension((0.7 * end, -root / 2), (0.7 * end, root / 2), "across", "d_3")
    values: dict[str, Value | str] = {"P": Value(thread.pitch, "mm")}
    if thread.starts > 1:
        values["n"] = str(thread.starts)
    names = {"trapezoidal": Text("trapezoidal thread"), "square": Text("square thread")}
    yield Callout(names.get(thread.form, Text("Acme thread")), (end / 2, outer), "edge", values)


def _profile(screw: ScrewAnalysis, start: float, end: float, shift: float) -> list[Point]:
    """The upper edge, with a tooth `shift` pitches from the start."""
    thread = screw.component.thread
    pitch, points = thread.pitch, []
    crest, root = thread.diameter / 2, screw.root_diameter / 2
    narrow, wide = (
        min(pitch / 4 + (screw.pitch_diameter / 2 - y) * tan(screw.flank_angle), pitch / 2)
        for y in (crest, root)
    )
    for tooth in range(ceil((end - start) / pitch) + 1):
        x = start + (tooth + shift) * pitch
        points += [(x - wide, root), (x - narrow, crest), (x + narrow, crest), (x + wide, root)]
    return [(start, root), *((min(max(x, start), end), y) for x, y in points), (end, root)]


def _collar(screw: PowerScrew, end: float) -> _Items:
    if screw.collar:
        size, mean = screw.thread.diameter, screw.collar.diameter / 2
        rim, face = max(1.25 * mean, 0.6 * size), end + size / 3
        yield Outline.box((end, -rim), (face, rim), "mate")
        yield Dimension((face, -mean), (face, mean), "right", "d_K")


def _held(screw: PowerScrew, end: float) -> _Items:
    radius = screw.thread.diameter / 2
    if screw.length is None:
        return
    note = Text("{name}", name=f"({screw.ends})") if screw.ends else ""
    yield Dimension((0, -radius), (end, -radius), "below", "l", note)
    for how, x, way in zip((screw.ends or "").split("-"), (0, end), (1, -1), strict=False):
        yield from held_end(how, x, -radius, way)


def _loads(screw: PowerScrew, analysis: ScrewAnalysis | None, start: float, end: float) -> _Items:
    """Until the screw is prepared, its load lacks the weight."""
    load = screw.load
    values = {"F": shown(load, "N")} if load else {}
    if screw.mass and analysis is None:
        values[""] = Value(screw.mass, "kg")
    if load and sign_of(load) < 0:
        yield Callout("", (end, 0), "pull", values, (1, 0))
    elif values:
        yield Callout("", (end, 0), "push", values, (-1, 0))
    if analysis and analysis.torques:
        torque = {"M_A": Value(analysis.torques[0], "N*mm")}
        yield Callout("", (start, 0), "twist", torque, (1, 0))
