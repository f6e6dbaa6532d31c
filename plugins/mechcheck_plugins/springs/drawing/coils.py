"""Helical springs, with their axes along x."""

from collections.abc import Iterator
from math import cos, isclose, pi, sin, tau
from typing import NamedTuple

from mechcheck import Callout, Dimension, Outline, Text, View
from mechcheck.units import Value
from mechcheck_plugins._drawn import Point, centre_line
from mechcheck_plugins.springs import formulas
from mechcheck_plugins.springs.analysis.coil import DEAD_COILS, Coil
from mechcheck_plugins.springs.drawing.wire import bent, helix, straight
from mechcheck_plugins.springs.drawing.working import Working
from mechcheck_plugins.springs.model import Spring

_Items = Iterator[Outline | Dimension | Callout]


class _Winding(NamedTuple):
    spring: Spring
    material: str
    wire: float
    mean: float
    working: Working

    def sizes(self, x: float, **counts: float | None) -> _Items:
        """Of the turn whose top is at x. The diameter is the one that was typed."""
        spring = self.spring
        symbol = "D_e" if spring.outer_diameter else "D_i" if spring.inner_diameter else "D"
        radius = (spring.outer_diameter or spring.inner_diameter or self.mean) / 2
        yield Dimension((x, -radius), (x, radius), "left", symbol)
        values = {"d": Value(self.wire, "mm")}
        values |= {name: Value(count, "") for name, count in counts.items() if count}
        yield Callout(
            Text("{name}", name=self.material), (x, (self.mean + self.wire) / 2), "edge", values
        )

    def close_wound(self) -> tuple[list[Outline], float]:
        """The body from x = 0 on, and its length."""
        turns, wire = self.spring.body_coils or 0.0, self.wire
        body = helix(lambda turn: (turn + 0.5) * wire, turns, self.mean, wire)
        return list(body), (turns + 1) * wire


def coil_views(spring: Spring, coil: Coil | None) -> list[View]:
    if spring.wire is None:
        return []
    wire, given = spring.wire.diameter, spring.outer_diameter or spring.inner_diameter or 0.0
    sense = -1 if spring.outer_diameter else 1
    mean = spring.mean_diameter or formulas.mean_diameter(given, sense, wire)
    if mean <= 0:
        return []
    working = Working.of(spring, coil.load if coil else None, coil.travel if coil else None)
    winding = _Winding(spring, spring.wire.material, wire, mean, working)
    if spring.type == "torsion":
        return [View("", [*_on_its_arbor(winding)]), View("", [*_legs(winding)])]
    items = _compression(winding) if spring.type == "compression" else _extension(winding)
    return [View("", [*items])]


def _compression(winding: _Winding) -> _Items:
    spring, _, wire, mean, working = winding
    dead = DEAD_COILS[spring.ends] if spring.ends else 0
    total = spring.total_coils or (spring.active_coils or 0.0) + dead
    active = spring.active_coils or max(total - dead, 0.0)
    length = spring.free_length or (total + 1) * wire + max(active * wire, 1.3 * working.farthest)
    first = 0.0 if (spring.ends or "").endswith("ground") else wire / 2
    closed = 0.0 if (spring.ends or "").startswith("plain") else (total - active) / 2
    opened = total - 2 * closed
    spare = length - 2 * first - total * wire

    def place(turn: float) -> float:
        share = min(max((turn - closed) / opened, 0.0), 1.0) if opened > 0 else turn / total
        return first + turn * wire + share * spare

    for each in helix(place, total, mean, wire):
        points = [(min(max(x, 0.0), length), y) for x, y in each.points]
        is_guessed = spring.free_length is None and each.style != "hidden"
        yield Outline(points, "mate" if is_guessed else each.style)
    yield centre_line((0, 0), (length, 0))
    is_told = spring.ends is not None
    yield from winding.sizes(
        first,
        n=active if is_told else spring.active_coils,
        n_t=total if is_told else spring.total_coils,
    )
    yield Callout("", (0, 0), "wall", towards=(1, 0))
    if working.values:
        values = working.beside_its_travel if spring.free_length else working.values
        yield Callout("", (length, 0), "push", values, (-1, 0))
    if spring.free_length:
        low = -(mean + wire) / 2
        note = Text("{name}", name=f"({spring.seating})") if spring.seating else ""
        yield Dimension((0, low), (length, low), "below", "L_0", note)
        yield from _travel(length, -working.farthest, low)
        if spring.stop_travel:
            stop = length - spring.stop_travel, low
            yield Dimension(stop, (length, low), "below", "", Text("to the stop"))


def _travel(free: float, way: float, low: float) -> _Items:
    """Where the end is under the largest load."""
    if way:
        yield Outline([(free + way, 1.1 * low), (free + way, -1.1 * low)], "hidden")
        yield Dimension((free, low), (free + way, low), "below", "s")


def _extension(winding: _Winding) -> _Items:
    spring, _, wire, mean, working = winding
    body, length = winding.close_wound()
    hook = spring.hook
    radius = (hook.radius if hook else None) or mean / 2
    inside, low = radius - wire / 2, -(mean + wire) / 2
    yield Outline(bent((-inside, 0), radius, 0, 1.6 * pi, wire), "focus")
    yield Outline(bent((length + inside, 0), radius, pi, 2.6 * pi, wire), "focus")
    yield from body
    left, right = -2 * inside, length + 2 * inside
    yield centre_line((left, 0), (right, 0))
    yield from winding.sizes(wire / 2, n_b=spring.body_coils)
    if isclose(2 * radius, mean, rel_tol=1e-3):  # the free length is known for such hooks alone
        yield Dimension((left, 0), (right, 0), "below", "L_0")
    yield from _travel(right, working.farthest, low)
    radii = {"r_1": hook.radius, "r_2": hook.bend_radius} if hook else {}
    if given := {symbol: Value(each, "mm") for symbol, each in radii.items() if each}:
        yield Callout("", (length + inside, radius), "edge", given)
    values = working.beside_its_travel
    if spring.initial_tension:
        values["F_0"] = Value(spring.initial_tension, "N")
    if values or working.travel:
        yield Callout("", (left - wire, 0), "pull", towards=(-1, 0))
        yield Callout("", (right + wire, 0), "pull", values, (1, 0))


def _on_its_arbor(winding: _Winding) -> _Items:
    body, length = winding.close_wound()
    yield from (each for each in body if each.style != "focus")
    if arbor := winding.spring.arbor_diameter:
        end = length + 2 * winding.wire
        yield Outline.box((-2 * winding.wire, -arbor / 2), (end, arbor / 2), "mate")
        yield Dimension((end, -arbor / 2), (end, arbor / 2), "right", "⌀")
    yield from (each for each in body if each.style == "focus")
    yield centre_line((0, 0), (length, 0))
    yield from winding.sizes(winding.wire / 2, n_b=winding.spring.body_coils)


def _legs(winding: _Winding) -> _Items:
    """From the end. The wire comes in at the bottom, and winds anticlockwise."""
    spring, _, wire, mean, working = winding
    last = tau * (spring.body_coils or 0.0) - pi / 2

    def along(turn: float, length: float, beside: float = 0.0) -> Point:
        radius = mean / 2 + beside
        return radius * cos(turn) - length * sin(turn), radius * sin(turn) + length * cos(turn)

    yield Outline.circle((0, 0), mean + wire, "focus")
    if mean > wire:
        yield Outline.circle((0, 0), mean - wire, "hole")
    if spring.arbor_diameter:
        yield Outline.circle((0, 0), spring.arbor_diameter, "mate")
    first, second = spring.legs or (mean, mean)
    for symbol, turn, length in (("l_1", -pi / 2, -first), ("l_2", last, second)):
        leg = straight(along(turn, 0), along(turn, length), wire)
        yield Outline(leg, "focus" if spring.legs else "mate")
        if spring.legs and length:
            beside = wire / 2 + max(mean, first, second) / 7
            yield Dimension(along(turn, 0, beside), along(turn, length, beside), "across", symbol)
    if turned := working.farthest:
        yield Outline([along(last + turned, 0), along(last + turned, second)], "hidden")
    if working.values:
        yield Callout("", (0, 0), "anticlockwise", working.values)
