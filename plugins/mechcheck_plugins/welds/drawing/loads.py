"""A weld's loads at their lever, and its worst point. Seen from +z, and from −x."""

from collections.abc import Iterator

from mechcheck import Callout, Dimension, InvalidInput, Outline, Text, Worksheet
from mechcheck.model import Load
from mechcheck.units import Value
from mechcheck_plugins._drawn import Point, shown, way_of
from mechcheck_plugins.welds.analysis.group import group_of
from mechcheck_plugins.welds.analysis.throat import DIRECTED
from mechcheck_plugins.welds.analysis.weld import WeldAnalysis, by_resultant
from mechcheck_plugins.welds.drawing.seams import Items, Seams
from mechcheck_plugins.welds.model import LOAD_UNITS, OutlineSeam, RingSeam, StraightSeam, Weld

_SYMBOLS = DIRECTED | {"shear_force": "V", "bending_moment": "M_e"}
_OUT_OF_PLANE = {"axial_force", "bending_moment", "moment_x"}
_FORCES = {"axial_force", "shear_force", "force_x", "force_y"}
_ALIKE_ALL_ROUND = {"axial_force", "shear_force", "bending_moment", "torque"}


def _loads(weld: Weld, analysis: WeldAnalysis | None) -> dict[str, Load]:
    """Over all levels; or, unsolved, what was typed as a number."""
    if analysis is None:
        typed = weld.loads.peek() if weld.loads else {}
        found = {field: load for field, load in typed.items() if isinstance(load, Load)}
    else:
        from mechcheck_plugins.sections.analysis.spectrum import envelope

        found = {
            field: envelope([level.get(field, Load(0.0)) for level in analysis.levels])
            for field in LOAD_UNITS
        }
    return {field: load for field, load in found.items() if load.largest}


def _centroid(seams: Seams, analysis: WeldAnalysis | None) -> Point | None:
    if analysis and analysis.lines:
        return analysis.lines.group.centre
    try:
        return group_of(seams.seam, seams.throat, "area", Worksheet()).centre
    except InvalidInput:
        return None


class Loading:
    def __init__(self, weld: Weld, analysis: WeldAnalysis | None, seams: Seams) -> None:
        self.weld, self.analysis, self.seams = weld, analysis, seams
        self.loads, self.centroid = _loads(weld, analysis), _centroid(seams, analysis)
        (left, low), (right, high), point = seams.low, seams.high, weld.load_point
        x, y = self.centroid or ((left + right) / 2, (low + high) / 2)
        self.x = x if point is None or point.x is None else point.x
        self.y = y if point is None or point.y is None else point.y
        self.z = point.z if point else 0.0

    @property
    def leaves_the_plane(self) -> bool:
        return bool(self.z or _OUT_OF_PLANE & self.loads.keys())

    def _way(self, field: str) -> int:
        return way_of(self.loads.get(field))

    def _value(self, field: str) -> dict[str, Value | str]:
        by_handbook = field == "torque" and self.analysis and self.analysis.lines is None
        return {
            "M_b" if by_handbook else _SYMBOLS[field]: shown(self.loads[field], LOAD_UNITS[field])
        }

    def in_plan(self) -> Items:
        at = self.x, self.y
        yield from self._lever()
        if way := self._way("force_x"):
            yield Callout("", at, "pull", self._value("force_x"), (way, 0))
        if way := self._way("force_y"):
            yield Callout("", at, "pull", self._value("force_y"), (0, way))
        if "shear_force" in self.loads:
            values = self._value("shear_force") | {"": Text("worst direction")}
            yield Callout("", at, "pull", values, (1, -1) if self._way("force_y") else (0, -1))
        if way := self._way("axial_force"):
            yield Callout("", at, "out" if way > 0 else "into")
        if way := self._way("torque"):
            yield Callout(
                "", at, "anticlockwise" if way > 0 else "clockwise", self._value("torque")
            )
        if way := self._way("moment_y"):
            top = (self.seams.low[0] + self.seams.high[0]) / 2, self.seams.high[1]
            yield Callout("", top, "twist", self._value("moment_y"), (0, way))
        yield from self._worst_point()

    def _lever(self) -> Items:
        if self.centroid is None:
            return
        (x, y), at = self.centroid, (self.x, self.y)
        if isinstance(self.weld.seam, OutlineSeam):
            yield Callout(Text("centroid"), (x, y), "dot")
        if at != (x, y):
            yield Outline([(x, y), at], "centre")
        if abs(self.x - x) > 1e-6:
            yield Dimension((x, y), at, "below", "e_x")
        if abs(self.y - y) > 1e-6:
            yield Dimension((x, y), at, "right", "e_y")

    def _worst_point(self) -> Iterator[Callout]:
        """Where the force on a length of seam is greatest, unless it is alike everywhere."""
        analysis = self.analysis
        if not (analysis and analysis.lines and self.loads):
            return
        seam, fields, lever = self.weld.seam, self.loads.keys(), analysis.lines.lever
        if isinstance(seam, RingSeam) and fields <= _ALIKE_ALL_ROUND and not any(lever[:2]):
            return
        if not isinstance(seam, OutlineSeam) and fields <= _FORCES and not any(lever):
            return
        _, spot = analysis.worst(lambda s, at: at.throat * by_resultant(s, at), Worksheet())
        x, y = analysis.lines.group.centre
        yield Callout(Text("worst point"), (x + spot.x, y + spot.y), "dot")

    def from_the_side(self) -> Items:
        """x points into the page. A load without a lever is shown at the part's end."""
        has_lever = self.weld.load_point is not None
        at, end = (self.z, self.y), (self.seams.reach(self.z), self.y)
        if self.z:
            yield Outline([(0, self.y), at], "centre")
            yield Dimension((0, self.seams.low[1]), at, "below", "e_z")
        if has_lever and (way := self._way("force_y")):
            yield Callout("", at, "pull", towards=(0, way))
        if has_lever and (way := self._way("force_x")):
            yield Callout("", at, "into" if way > 0 else "out")
        if way := self._way("axial_force"):
            yield Callout(
                "", end, "pull" if way > 0 else "push", self._value("axial_force"), (way, 0)
            )
        moments: dict[str, Value | str] = {}
        if way := self._way("moment_x"):
            moments |= self._value("moment_x")
        if "bending_moment" in self.loads:
            moments |= self._value("bending_moment")
            if not isinstance(self.weld.seam, StraightSeam):
                moments[""] = Text("worst direction")
        if moments:
            yield Callout("", end, "anticlockwise" if way < 0 else "clockwise", moments)
