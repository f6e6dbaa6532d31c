"""A weld's throat section and its loads."""

from collections.abc import Sequence
from typing import NamedTuple

from mechcheck import InvalidInput, OutOfRange, Worksheet, need
from mechcheck.mechanics import round_torsion_modulus
from mechcheck.model import Load
from mechcheck_plugins.welds import formulas
from mechcheck_plugins.welds.analysis.group import Group, Spot, group_of, throat_of
from mechcheck_plugins.welds.analysis.throat import Loads, Measure, Stresses, Throat
from mechcheck_plugins.welds.model import (
    LOAD_UNITS,
    OutlineSeam,
    RingSeam,
    StraightSeam,
    Weld,
    WeldLevel,
)

ANY_LOAD = "loads | duty"
_PLAIN_LOADS = {"axial_force", "shear_force", "bending_moment", "torque"}
_PENETRATED = 0.99
"""Of the thickness, to allow for rounding."""


class Moduli(NamedTuple):
    """Of the throats folded into the plane of the joint, as handbooks take them."""

    area: float
    section_modulus: float
    torsion_modulus: float


class WeldAnalysis(NamedTuple):
    component: Weld
    size: float
    """The seam's throat, or 0 if each piece has its own."""
    duty: Sequence[WeldLevel]
    levels: Sequence[Loads]
    """Of the duty, or else the weld's own loads."""
    moduli: Moduli | None
    """Of a ring or straight fillet under loads that have no direction."""
    lines: Throat | None
    """`None` for a weld that only the handbook method can judge."""

    @property
    def throat(self) -> Throat:
        return need(self.lines, "material")

    @property
    def is_butt(self) -> bool:
        return self.component.seam.type == "butt"

    @property
    def envelope(self) -> Loads:
        """Each load between its ends in all levels. A level that lacks a load has 0."""
        found = {}
        for field in LOAD_UNITS:
            if any(field in level for level in self.levels):
                loads = [level.get(field, Load(0.0)) for level in self.levels]
                found[field] = Load.between(min(x.min for x in loads), max(x.max for x in loads))
        return found

    @property
    def varies(self) -> bool:
        return any(load.amplitude for load in self.envelope.values())

    def shock(self, sheet: Worksheet) -> float:
        if self.component.application_factor is None:
            sheet.assume("The loads include any shocks: the application factor is 1.")
        return self.component.application_factor or 1.0

    def worst(
        self, measure: Measure, sheet: Worksheet, factor: float = 1.0
    ) -> tuple[Stresses, Spot]:
        """The stresses where a measure of them is greatest, with the loads times a factor."""
        return self.throat.worst(self.levels, factor * self.shock(sheet), measure, sheet)


def by_handbook(weld: Weld) -> bool:
    given = weld.peek()
    return any(given[field] for field in ("strength", "factors", "endurance_limit"))


def by_resultant(stresses: Stresses, spot: Spot) -> float:
    return formulas.resultant_stress(*stresses)


def analyse(weld: Weld, sheet: Worksheet) -> WeldAnalysis:
    seam, given = weld.seam, weld.peek()
    if seam.count > 1:
        sheet.assume("The seams share the loads equally.")
    if not isinstance(seam, RingSeam):
        sheet.assume("The seam has its full throat over the whole length given.")
    size = throat_of(seam, sheet) or 0.0
    duty: Sequence[WeldLevel] = given["duty"] or ()
    own = {field: load for field, load in vars(weld.loads).items() if load} if weld.loads else {}
    levels = [
        own | {field: load for field in LOAD_UNITS if (load := getattr(level, field))}
        for level in duty
    ] or [own]
    fields = {field for level in levels for field, load in level.items() if load.largest}
    moduli = None
    is_plain = fields <= _PLAIN_LOADS and seam.type == "fillet" and not (duty or weld.load_point)
    if (
        is_plain
        and not isinstance(seam, OutlineSeam)
        and (by_handbook(weld) or not given["material"])
    ):
        moduli = _moduli(seam, size, sheet)
    coded = "material", "electrode", "detail_category", "shear_category", "required_life"
    if moduli and by_handbook(weld) and not any(given[field] for field in coded):
        return WeldAnalysis(weld, size, duty, levels, moduli, None)
    group = group_of(seam, size, "throat_area" if moduli else "area", sheet)
    thinnest = min(piece.throat for piece in group.pieces)
    if seam.type == "butt" and thinnest < _PENETRATED * (given["thickness"] or 0.0):
        raise OutOfRange("a butt weld that is thinner than its parts is not covered")
    sheet.assume("The parts are rigid, and the seams carry compression too.")
    throat = Throat(group, _lever(weld, group, fields), fields, isinstance(seam, StraightSeam))
    analysis = WeldAnalysis(weld, size, duty, levels, moduli, throat)
    if fields:
        stresses, spot = analysis.worst(lambda s, at: at.throat * by_resultant(s, at), sheet)
        resultant = sheet.calc(formulas.resultant_stress, *stresses)
        sheet.calc(formulas.line_force, resultant, spot.throat)
    return analysis


def _lever(weld: Weld, group: Group, fields: set[str]) -> tuple[float, float, float]:
    point = weld.load_point
    if point is None:
        return 0.0, 0.0, 0.0
    if "shear_force" in fields:
        remedy = "give the force as force_x and force_y"
        raise InvalidInput("a shear_force has no direction, and so no lever", "load_point", remedy)
    x, y = group.centre
    return 0.0 if point.x is None else point.x - x, 0.0 if point.y is None else point.y - y, point.z


def _moduli(seam: RingSeam | StraightSeam, throat: float, sheet: Worksheet) -> Moduli:
    if isinstance(seam, RingSeam):
        ring = sheet.calc(formulas.outer_diameter, seam.diameter, throat), seam.diameter
        area = sheet.calc(formulas.rings_area.named("area"), seam.count, *ring)
        bending = sheet.calc(formulas.rings_modulus.named("section_modulus"), seam.count, *ring)
        torsion = sheet.calc(round_torsion_modulus.named("torsion_modulus"), bending)
    else:
        area = sheet.calc(formulas.seams_area.named("area"), seam.count, throat, seam.length)
        bending = sheet.calc(formulas.seams_modulus.named("section_modulus"), area, seam.length)
        polar = formulas.seams_torsion_modulus.named("torsion_modulus")
        torsion = sheet.calc(polar, area, seam.length, seam.spacing or 0.0)
    return Moduli(area, bending, torsion)
