"""The shaft to scale, above its diagrams."""

from collections.abc import Iterator
from math import hypot

from mechcheck import Axis, Mark, Panel, Plot, Series, Text
from mechcheck_plugins.shafts.analysis.beam import DEFLECTION, MOMENT, SHEAR
from mechcheck_plugins.shafts.analysis.layout import Layout, Place
from mechcheck_plugins.shafts.analysis.state import State
from mechcheck_plugins.shafts.model import Shaft, ShaftLoad

_POINTS = 120
"""About so many along the shaft, beside the ends of its pieces."""


def shaft_diagrams(shaft: Shaft, layout: Layout, states: list[State]) -> Plot:
    """Of a duty or a varying load, each diagram shows the greatest value at every place."""
    panels = [
        _drawing(shaft, layout, states),
        _in_two_planes(Axis("shear force", "N"), SHEAR, 1.0, layout, states),
        _in_two_planes(Axis("bending moment", "N*mm"), MOMENT, 1.0, layout, states),
        _along(Axis("torque", "N*mm"), layout, [_extremes(s, "torsion", 1) for s in states]),
    ]
    axial = [_extremes(state, "thrust", -1) for state in states]
    if any(map(any, axial)):
        panels.append(_along(Axis("axial force", "N"), layout, axial))
    if shaft.material and (modulus := shaft.material.elastic_modulus):
        axis = Axis("deflection", "mm")
        panels.append(_in_two_planes(axis, DEFLECTION, 1 / modulus, layout, states))
    return Plot("The shaft and its diagrams", Axis("position", "mm"), panels)


def _extremes(state: State, rod: str, sign: int) -> list[float]:
    return [sign * each.extreme for each in getattr(state, rod).carried]


def _along(axis: Axis, layout: Layout, levels: list[list[float]]) -> Panel:
    points = [(0.0, 0.0)]
    for piece, *values in zip(layout.pieces, *levels, strict=True):
        value = max(values, key=abs)
        points += [(piece.start, value), (piece.start + piece.length, value)]
    return Panel(axis, [Series("", [*points, (layout.nodes[-1], 0.0)], "area")])


def _in_two_planes(
    axis: Axis, quantity: int, scale: float, layout: Layout, states: list[State]
) -> Panel:
    length, rows = layout.nodes[-1], []
    for index, piece in enumerate(layout.pieces):
        count = 1 + int(_POINTS * piece.length / length)
        for x in (*(piece.length * step / count for step in range(count)), piece.length):
            pairs = [state.extremes(quantity, index, x) for state in states]
            y, z = max(pairs, key=lambda pair: hypot(*pair))
            rows.append((piece.start + x, scale * y, scale * z))
    if quantity != DEFLECTION:
        rows = [(0.0, 0.0, 0.0), *rows, (length, 0.0, 0.0)]
    in_y, in_z = [(x, y) for x, y, _ in rows], [(x, z) for x, _, z in rows]
    has_y, has_z = any(y for _, y in in_y), any(z for _, z in in_z)
    if not (has_y and has_z):
        points = in_z if has_z else in_y
        return Panel(axis, [Series("", points, "line" if quantity == DEFLECTION else "area")])
    return Panel(
        axis,
        [
            Series("resultant", [(x, hypot(y, z)) for x, y, z in rows]),
            Series("x-y plane", in_y, "dashed", "second"),
            Series("x-z plane", in_z, "dashed", "third"),
        ],
    )


def _drawing(shaft: Shaft, layout: Layout, states: list[State]) -> Panel:
    series, start = [], 0.0
    for segment in shaft.segments:
        end, outer, inner = start + segment.length, segment.diameter / 2, segment.bore / 2
        for low, high in ((-outer, -inner), (inner, outer)) if inner else ((-outer, outer),):
            corners = [(start, low), (end, low), (end, high), (start, high)]
            series.append(Series("", corners, "area", "muted"))
        start = end
    series.append(Series("", [(0.0, 0.0), (start, 0.0)], "dashed", "muted"))
    marks = [mark for place in layout.places.values() for mark in _marks(place, layout, states)]
    return Panel(Axis("", "mm"), series, marks, to_scale=True)


def _marks(place: Place, layout: Layout, states: list[State]) -> Iterator[Mark]:
    """An arrow from above is a force with a part in −y, or wholly in z."""
    x, name, given = layout.nodes[place.node], Text("{at}", at=place.name), place.given
    radius = _radius(layout, x)
    if place in layout.supports:
        is_clamp = place.node in layout.clamps
        yield Mark(name, x, 0.0 if is_clamp else -radius, "wall" if is_clamp else "support")
    elif not isinstance(given, ShaftLoad):
        yield Mark(name, x, radius, "dot", "muted")
    elif given.to is not None:
        side = -1 if (given.line_load_y or 0.0) > 0 else 1
        for step in range(7):
            at = x + (given.to - x) * step / 6
            label, y = name if step == 3 else "", side * _radius(layout, at)
            yield Mark(label, at, y, "down" if side > 0 else "up", "second")
    else:
        actions = [state.loading.actions[layout.loads.index(place)] for state in states]
        y, z, axial, *moments = (
            max((each.extreme for each in column), key=abs) for column in zip(*actions, strict=True)
        )
        if y or z:
            yield Mark(name, x, -radius if y > 0 else radius, "up" if y > 0 else "down", "second")
        if axial:
            yield Mark("" if y or z else name, x, 0.0, "right" if axial > 0 else "left", "second")
        if any(moments):
            yield Mark("" if y or z or axial else name, x, 0.0, "turn", "third")
        elif not (y or z or axial):
            yield Mark(name, x, radius, "dot", "second")


def _radius(layout: Layout, x: float) -> float:
    near = (
        each for each in layout.pieces if each.start - 1e-6 <= x <= each.start + each.length + 1e-6
    )
    return min((each.segment.diameter for each in near), default=0.0) / 2
