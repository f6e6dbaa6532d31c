"""A key in its shaft and hub: across the shaft, and from above."""

from collections.abc import Iterator
from math import pi

from mechcheck import Callout, Dimension, Drawing, Incomplete, Outline, Text, View, Worksheet
from mechcheck_plugins._drawn import Item, arc, both_sides, centre_line, known, turning
from mechcheck_plugins.keys.analysis.key import KeyAnalysis, MountedKey, size_of
from mechcheck_plugins.keys.model import Key
from mechcheck_plugins.sections.drawing.shapes import Extent, axes
from mechcheck_plugins.sections.tables.din6885 import KeySize


def draw(key: Key, analysis: KeyAnalysis | None) -> Drawing | None:
    if not (diameter := key.shaft_diameter):
        return None
    try:
        size = analysis.size if analysis else size_of(key, diameter, Worksheet())
    except Incomplete:
        size = None
    views = [View(Text("cross-section"), list(_across(key, diameter / 2, size)))]
    if not (size and key.length):
        return Drawing(views)
    bearing = analysis.length if analysis else None
    views.append(View(Text("from above"), list(_above(key, diameter / 2, size, bearing))))
    if not key.mounted_on:
        return Drawing(views)
    return Drawing(views, _keys(key, diameter / 2, size, key.length), {key.mounted_on: (0, 0)})


def _keys(key: Key, radius: float, size: KeySize, breadth: float) -> list[Outline]:
    """A second key lies opposite."""
    floor = radius - size.groove_depth
    one = Outline.box((-breadth / 2, floor), (breadth / 2, floor + size.height), "focus")
    return both_sides(one)[: key.count]


def _across(key: Key, radius: float, size: KeySize | None) -> Iterator[Item]:
    hub = 1.2 * radius + (max(size.height - size.groove_depth, 0.0) if size else 0.0)
    yield Outline.circle((0, 0), 2 * hub, "mate")
    yield Outline.circle((0, 0), 2 * radius, "cut")
    yield Dimension((-radius, 0), (radius, 0), "below", "⌀")
    if isinstance(key, MountedKey) and (bore := key.seat.bore):
        yield Outline.circle((0, 0), bore, "hole")
        yield Dimension((-bore / 2, 0), (bore / 2, 0), "below", "⌀")
    if size:
        half, floor = size.width / 2, radius - size.groove_depth
        top = floor + size.height
        yield from _keys(key, radius, size, size.width)
        if not key.length:
            yield Dimension((-half, top), (half, top), "above", "b")
        yield Dimension((half, floor), (half, top), "right", "h")
        yield Dimension((-half, floor), (0, radius), "left", "t_1")
    yield from axes(Extent(-hub, -hub, hub, hub))
    if torque := key.loads and key.loads.torque:
        yield turning(
            (0, 0), torque, known("N*mm", M_b=torque) | known("", K_A=key.application_factor)
        )


def _above(key: Key, radius: float, size: KeySize, bearing: float | None) -> Iterator[Item]:
    end, half = (key.length or 0.0) / 2, size.width / 2
    hub = key.hub.length if key.hub else None
    reach = max(end, (hub or 0.0) / 2) + radius / 3
    if hub:
        yield Outline.box((-hub / 2, -1.3 * radius), (hub / 2, 1.3 * radius), "mate")
        yield Dimension((-hub / 2, -1.3 * radius), (hub / 2, -1.3 * radius), "below", "l_N")
    yield Outline.box((-reach, -radius), (reach, radius))
    straight = end if key.ends == "square" or end < half else end - half
    if straight == end:
        yield Outline.box((-end, -half), (end, half), "focus")
    else:
        nose = arc((straight, 0), half, -pi / 2, pi / 2)
        yield Outline(nose + [(-x, -y) for x, y in nose], "focus")
    yield centre_line((-reach, 0), (reach, 0))
    yield Dimension((-end, 0), (end, 0), "below", "l")
    yield Dimension((straight, -half), (straight, half), "right", "b")
    if bearing and bearing < 2 * end:
        yield Dimension((-bearing / 2, -half), (bearing / 2, -half), "below", "l_tr")
    name = Text("taper key") if key.type == "taper" else Text("parallel key")
    yield Callout(name, (0, half), "edge", known("", i=key.count) if key.count > 1 else {})
