"""One bolt in section, along x. Its head bears at x = 0, and an eccentric load acts above."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from math import copysign

from mechcheck import Callout, Dimension, Outline, Text
from mechcheck.units import Value
from mechcheck_plugins._drawn import both_sides, centre_line, way_of
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.drawing import values
from mechcheck_plugins.bolts.drawing.sizes import Sizes
from mechcheck_plugins.bolts.model import BoltedJoint, Eccentricity, JointLoads

_Items = Iterator[Outline | Dimension | Callout]
_MOST_LAYERS = 5
"""That are dimensioned one by one."""


class Section:
    def __init__(self, joint: BoltedJoint, analysis: JointAnalysis | None, sizes: Sizes) -> None:
        self.joint, self.analysis, self.sizes = joint, analysis, sizes
        bolt, parts, size = joint.bolt, joint.clamped, sizes.diameter
        self.start = 0.0 if bolt.type == "bolt" else -sizes.drawn_nut
        room = self.start + bolt.length - 1.3 * size if bolt.length else 3 * size
        self.grip = sizes.clamped or max(room, size / 4)
        self.tip = self.start + bolt.length if bolt.length else self.grip + 1.3 * size
        self.end = self.grip
        if joint.tapped:
            self.end = max(self.grip + (joint.tapped.length or 0.0), self.tip) + size / 2
        layers = [each.thickness for each in parts.layers] if parts else []
        self.faces = [0.0, *accumulate(layers or [self.grip])]
        outer = parts.outer_diameter if parts else None
        self.high = (outer or 2 * sizes.drawn_head) / 2
        self.low, self.has_width = -self.high, outer is not None
        at, face = joint.eccentricity, joint.interface
        if isinstance(at, Eccentricity) and face:
            edge = at.edge - at.bolt
            self.low, self.high = sorted((edge, edge - copysign(face.depth, at.edge)))
            self.has_width = True

    def items(self, with_loads: bool) -> _Items:
        """`with_loads` names the loads here, for a joint that has no other view."""
        yield from (
            self._tube() if self.joint.clamped and self.joint.clamped.tube else self._plates()
        )
        yield from self._tapped()
        yield from self._bolt()
        yield from self._gasket()
        yield from self._eccentricity()
        yield from self._arrows()
        if with_loads:
            yield from self._loads()
        joint = self.joint
        is_unplaced = joint.count > 1 and not (joint.bolt_circle or joint.pattern)
        if is_unplaced and (own := values.on_the_worst_bolt(self.analysis)):
            yield Callout(Text("each bolt"), (self.grip, self.high), "edge", own)

    def _plates(self) -> _Items:
        hole, parts, grip = self.sizes.drawn_hole / 2, self.joint.clamped, self.grip
        if parts and parts.body_diameter:
            body = parts.body_diameter / 2
            yield Outline.box((0, -body), (grip, body), "hidden")
            yield Dimension((grip, -body), (grip, body), "right", "D_A′")
        for left, right in pairwise(self.faces):
            yield Outline.box(
                (left, self.low), (right, self.high), "cut" if self.has_width else "mate"
            )
            if 2 < len(self.faces) <= _MOST_LAYERS + 1:
                yield Dimension((left, self.low), (right, self.low), "below")
        yield Outline.box((0, -hole), (grip, hole), "hole")
        if parts is None:
            return
        yield Dimension((0, self.low), (grip, self.low), "below", "l_K")
        if self.has_width:
            symbol = "c_T" if self.joint.interface else "D_A"
            yield Dimension((0, self.low), (0, self.high), "left", symbol)
        if parts.hole_diameter:
            spot = 0.85 * grip, hole
            yield Callout("", spot, "edge", {"d_h": Value(parts.hole_diameter, "mm")})

    def _tube(self) -> _Items:
        """Only its wall is to scale here, between end plates. The other view has its place."""
        parts, head, grip = self.joint.clamped, self.sizes.drawn_head, self.grip
        if parts and parts.tube:
            low = -head - (parts.tube.diameter - parts.tube.bore) / 2
            plate = min(self.sizes.diameter, grip / 8)
            yield Outline.box((0, low), (grip, -head), "cut")
            for left in (0, grip - plate):
                yield Outline.box((left, -head), (left + plate, self.high), "mate")
            yield Dimension((0, low), (grip, low), "below", "l_K")

    def _tapped(self) -> _Items:
        if (tapped := self.joint.tapped) is None:
            return
        outer, grip, radius = tapped.outer_diameter, self.grip, self.sizes.diameter / 2
        width = outer or tapped.seat_diameter
        low, high = (-width / 2, width / 2) if width else (1.15 * self.low, 1.15 * self.high)
        yield Outline.box((grip, low), (self.end, high), "cut" if width else "mate")
        if width:
            yield Dimension((self.end, low), (self.end, high), "right", "⌀")
        if tapped.length:
            bottom = grip + tapped.length
            yield Outline.box((grip, -radius), (bottom, radius), "hole")
            yield Dimension((grip, -radius), (bottom, -radius), "below")

    def _bolt(self) -> _Items:
        bolt, sizes, grip = self.joint.bolt, self.sizes, self.grip
        radius, head, start = sizes.diameter / 2, sizes.drawn_head / 2, self.start
        if bolt.type == "bolt":
            start = -sizes.diameter * (1 if bolt.head == "socket" else 0.65)
            yield Outline.box((start, -head), (0, head), "focus")
            if bolt.head == "socket":
                yield Outline.box((start, -0.8 * radius), (start / 2, 0.8 * radius), "hidden")
            else:
                yield from both_sides(Outline([(start, head / 2), (0, head / 2)], "line"))
        for left in [start] * (bolt.type != "bolt") + [grip] * (self.joint.tapped is None):
            corners = (left, -head), (left + sizes.drawn_nut, head)
            yield Outline.box(*corners, "part" if sizes.nut_height else "mate")
        yield from self._shank_and_thread()
        if bolt.bore:
            yield Outline.box((start, -bolt.bore / 2), (self.tip, bolt.bore / 2), "hole")
        yield centre_line((start, 0), (max(self.tip, self.end), 0))
        if bolt.length:
            symbol = "L" if bolt.type == "bolt" else "L_0"
            yield Dimension((self.start, -radius), (self.tip, -radius), "below", symbol)
        if sizes.head:
            yield Dimension((start, -head), (start, head), "left", "d_W")
        given = {"d_1": bolt.shank_diameter, "d_b": bolt.bore}
        words: values.Values = {key: Value(each, "mm") for key, each in given.items() if each}
        words |= values.tightening(self.joint, self.analysis)
        name = Text("{name}", name=f"{bolt.size} – {bolt.grade}")
        yield Callout(name, (start / 2, head), "edge", words)

    def _shank_and_thread(self) -> _Items:
        """The thread is drawn with its root lines. A stud's shank lies midway."""
        bolt, sizes = self.joint.bolt, self.sizes
        radius, root = sizes.diameter / 2, sizes.minor_diameter / 2
        length = min(0.8 * self.grip, self.tip) if sizes.shank is None else sizes.shank
        left = 0.0 if bolt.type == "bolt" else (self.grip - length) / 2
        for start, end in ((self.start, left), (left + length, self.tip)):
            if start < end:
                yield Outline.box((start, -radius), (end, radius), "focus")
                yield from both_sides(Outline([(start, root), (end, root)], "line"))
        plain = (bolt.shank_diameter or sizes.diameter) / 2
        if length:
            yield Outline.box(
                (left, -plain), (left + length, plain), "mate" if sizes.shank is None else "focus"
            )
        if sizes.shank:
            yield Dimension((left, -plain), (left + length, -plain), "below", "l_1")

    def _gasket(self) -> _Items:
        """It is no layer, so it is drawn over the face on which the parts may meet."""
        if (gasket := self.joint.gasket) is None:
            return
        x = min(self.faces[1:-1] or [self.grip / 2], key=lambda face: abs(face - self.grip / 2))
        x = self.grip if self.joint.tapped else x
        half, hole = (gasket.thickness or self.grip / 25) / 2, self.sizes.drawn_hole / 2
        for near, far in ((hole, self.high), (-hole, self.low)):
            yield Outline.box(
                (x - half, near), (x + half, far), "part" if gasket.thickness else "mate"
            )
        thickness = {"l": Value(gasket.thickness, "mm")} if gasket.thickness else {}
        yield Callout(Text("gasket"), (x, self.high), "edge", thickness)

    def _load_line(self) -> float | None:
        at = self.joint.eccentricity
        return at.load - at.bolt if isinstance(at, Eccentricity) else at or None

    def _eccentricity(self) -> _Items:
        at, line, x = self.joint.eccentricity, self._load_line(), self.end
        if line is None:
            return
        axis = -at.bolt if isinstance(at, Eccentricity) else 0.0
        marks = {"a": line}
        if isinstance(at, Eccentricity):
            marks |= {"s_sym": 0.0, "u": at.edge + axis}
        for y in {axis, line} - {0.0}:
            yield centre_line((0, y), (x, y))
        for symbol, y in marks.items():
            if y != axis:
                yield Dimension((x, axis), (x, y), "right", symbol)

    def _arrows(self) -> _Items:
        """The axial load on the clamped parts: on its line, or else on both sides of the bolt."""
        loads, line = self.joint.loads or JointLoads(), self._load_line()
        sign = way_of(loads.axial_force) or way_of(loads.pressure)
        if self.analysis and self.analysis.loads.tension:
            sign = 1
        for y in () if not sign else (0.9 * self.low, 0.9 * self.high) if line is None else (line,):
            for x, outwards in ((0.0, -1), (self.end, 1)):
                yield Callout("", (x, y), "pull" if sign > 0 else "push", {}, (sign * outwards, 0))
        if way_of(loads.shear_force) or (way_of(loads.torque) and self.joint.bolt_count > 1):
            yield Callout("", (self.faces[1] / 4, self.high), "pull", towards=(0, 1))
            far = (self.grip + self.end) / 2 if self.joint.tapped else 0.85 * self.grip
            yield Callout("", (far, self.low), "pull", towards=(0, -1))

    def _loads(self) -> _Items:
        joint, top = self.joint, max(self.high, self._load_line() or 0.0)
        typed = values.on_the_joint(joint)
        if joint.loads and joint.loads.pressure_diameter:
            typed["D_p"] = Value(joint.loads.pressure_diameter, "mm")
        if typed:
            yield Callout(Text("whole joint"), (self.grip / 2, top), "edge", typed)
        if joint.loads and (sign := way_of(joint.loads.torque)):
            yield Callout("", (max(self.tip, self.end), 0), "twist", towards=(sign, 0))
        if radius := joint.friction_radius:
            yield Dimension((self.end, 0), (self.end, -radius), "right", "L_T")
