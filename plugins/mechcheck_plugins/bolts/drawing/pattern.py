"""The bolts in the plane of the joint, about their centre and seen from the heads."""

from collections.abc import Iterator, Sequence
from math import cos, hypot, sin, tau
from typing import Literal

from mechcheck import Callout, Dimension, Outline, Text
from mechcheck_plugins._drawn import Point, centre_line, chain_of_dimensions, way_of
from mechcheck_plugins._sums import add_up
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.drawing import values
from mechcheck_plugins.bolts.drawing.sizes import Sizes
from mechcheck_plugins.bolts.model import BoltedJoint, JointLoads

_Items = Iterator[Outline | Dimension | Callout]
_MOST_ROUND, _MOST_ON_A_CIRCLE = 24, 120


def _places(joint: BoltedJoint) -> list[Point]:
    """A circle starts at the top. Of very many bolts on it, only those near the top are drawn."""
    if joint.bolt_circle:
        count, radius = joint.count, joint.bolt_circle / 2
        numbers = range(count) if count <= _MOST_ON_A_CIRCLE else sorted(range(-10, 11), key=abs)
        return [(radius * sin(tau * n / count), radius * cos(tau * n / count)) for n in numbers]
    if not joint.pattern:
        return [(0.0, 0.0)] * (joint.count == 1)
    x = add_up(each.x for each in joint.pattern) / joint.bolt_count
    y = add_up(each.y for each in joint.pattern) / joint.bolt_count
    return [(each.x - x, each.y - y) for each in joint.pattern]


def _most_pulled(places: Sequence[Point], axis: str | None) -> tuple[Point, Point]:
    """The bolt that a bending moment loads most, and the direction of a moment that pulls it.

    >>> _most_pulled([(-10, -10), (10, -10), (0, 20)], "x")[0]
    (0, 20)
    """
    xx, yy = add_up(x * x for x, _ in places), add_up(y * y for _, y in places)
    xy = add_up(x * y for x, y in places)
    is_a_row = xx * yy - xy**2 <= 1e-12 * (xx + yy) ** 2

    def moment(place: Point) -> Point:
        x, y = place
        about_x, about_y = (y, -x) if is_a_row else (xx * y - xy * x, xy * y - yy * x)
        return about_x * (axis != "y"), about_y * (axis != "x")

    most = max(hypot(*moment(each)) for each in places)
    alike = [each for each in places if hypot(*moment(each)) >= most * (1 - 1e-9)]
    worst = _farthest(alike)
    return worst, moment(worst) if most else (float(axis != "y"), float(axis == "y"))


def _farthest(places: Sequence[Point]) -> Point:
    """Of equals, the uppermost."""
    most = max(hypot(*each) for each in places)
    alike = (each for each in places if hypot(*each) >= most * (1 - 1e-9))
    return max(alike, key=lambda each: each[::-1])


class Pattern:
    def __init__(self, joint: BoltedJoint, analysis: JointAnalysis | None, sizes: Sizes) -> None:
        self.joint, self.analysis, self.sizes = joint, analysis, sizes
        self.loads, self.places = joint.loads or JointLoads(), _places(joint)

    @property
    def is_known(self) -> bool:
        """Whether there is a part of a known size to draw."""
        gasket, parts = self.joint.gasket, self.joint.clamped
        return len(self.places) > 1 or bool(gasket or (parts and parts.tube))

    def _rings(self) -> _Items:
        gasket, parts = self.joint.gasket, self.joint.clamped
        if parts and (tube := parts.tube):
            yield from _ring(tube.diameter, tube.bore, "cut", ("⌀", "⌀"))
        if gasket:
            yield from _ring(gasket.outer_diameter, gasket.inner_diameter, "part", ("D_G", "d_G"))
        if size := self.loads.pressure_diameter:
            yield Outline.circle((0, 0), size, "hidden")
            yield Dimension((0, -size / 2), (0, size / 2), "left", "D_p")

    def items(self) -> _Items:
        yield from self._rings()
        if size := self.joint.bolt_circle:
            yield Outline.circle((0, 0), size, "centre")
            yield Dimension((-size / 2, 0), (size / 2, 0), "below", "D_t")
        else:
            yield from chain_of_dimensions(self.places, 0, "below")
            yield from chain_of_dimensions(self.places, 1, "left")
        worst = self._worst()
        yield from (self._head(each, each in worst) for each in self.places)
        yield from (Callout(Text("worst bolt"), at, "edge", own) for at, own in worst.items())
        yield from self._loads()

    def _head(self, at: Point, is_worst: bool) -> Outline:
        corners = 72 if len(self.places) <= _MOST_ROUND else 6
        points = Outline.circle(at, self.sizes.drawn_head).points[: -1 : 72 // corners]
        return Outline(points, "focus" if is_worst else "part")

    def _pulled(self) -> tuple[Point, Point]:
        if self.joint.pattern:
            return _most_pulled(self.places, self.joint.moment_axis)
        return self.places[0] if self.places else (0.0, 0.0), (1.0, 0.0)

    def _worst(self) -> dict[Point, values.Values]:
        """The checks put both forces on one bolt, although two may carry them."""
        own = values.on_the_worst_bolt(self.analysis)
        if not (own and self.places):
            return {}
        pulled = sheared = _farthest(self.places)
        if way_of(self.loads.bending_moment):
            pulled = self._pulled()[0]
            if not way_of(self.loads.torque) or hypot(*pulled) >= hypot(*sheared) * (1 - 1e-9):
                sheared = pulled
        found: dict[Point, values.Values] = {}
        for symbol, value in own.items():
            found.setdefault(pulled if symbol == "F_A" else sheared, {})[symbol] = value
        return found

    def _loads(self) -> _Items:
        """The design gives shear and bending no direction, so they are drawn in the worst."""
        loads, centre = self.loads, (0.0, 0.0)
        axial = way_of(loads.axial_force) or way_of(loads.pressure)
        shape: Literal["out", "into", "dot"] = "out" if axial > 0 else "into" if axial else "dot"
        yield Callout(Text("whole joint"), centre, shape, values.on_the_joint(self.joint))
        if turn := way_of(loads.torque):
            yield Callout("", centre, "anticlockwise" if turn > 0 else "clockwise")
        if way_of(loads.shear_force):
            marked = [at for at, own in self._worst().items() if "F_Q" in own and any(at)]
            (x, y), turn = marked[0] if marked and turn else (-1.0, 0.0), turn or 1
            yield Callout("", centre, "pull", towards=(-turn * y, turn * x))
        if way_of(loads.bending_moment):
            x, y = self._pulled()[1]
            reach = max((hypot(*each) for each in self.places), default=0.0) + self.sizes.drawn_head
            end = 1.15 * reach * x / hypot(x, y), 1.15 * reach * y / hypot(x, y)
            yield centre_line((-end[0], -end[1]), end)
            yield Callout("", end, "twist", towards=(x, y))


def _ring(
    outer: float, inner: float, style: Literal["cut", "part"], symbols: tuple[str, str]
) -> _Items:
    yield Outline.circle((0, 0), outer, style)
    yield Outline.circle((0, 0), inner, "hole")
    for size, symbol in zip((outer, inner), symbols, strict=True):
        yield Dimension((-size / 2, 0), (size / 2, 0), "below", symbol)
