"""What a zone's material and surface endure, after the FKM guideline."""

import re
from typing import NamedTuple

import numpy as np

from mechcheck import Incomplete, InvalidInput, OutOfRange, Text, Worksheet, need
from mechcheck.mechanics import estimated_endurance_limit
from mechcheck.model import FactorsByLoad, Material
from mechcheck_plugins.fe import formulas
from mechcheck_plugins.fe.analysis.regions import Zone
from mechcheck_plugins.fe.readers.solution import Array
from mechcheck_plugins.fe.tables import fkm

_ROUGHEST = 0.2
_STRONGEST = 1400.0
"""Beyond this tensile strength in MPa, the endurance limit of steel is taken to rise no more."""
_ALUMINIUM = 2400, 3000
_FLOOR = 0.74
_ESTIMATE = estimated_endurance_limit.named(
    "endurance_limit", "σ_W", ratio="f_W,σ", reference="R_m"
)


class Endurance(NamedTuple):
    constants: fkm.Constants
    is_cast: bool
    tensile_strength: float
    static_strength: float
    limit: float
    roughness: float
    notch: float
    iron: float
    sensitivity: float
    brittleness: float
    floor: float
    """The share of the strength at the knee that is left for unlimited life."""

    def endurable(self, amplitude: Array, mean: Array, gradient: Array | None) -> Array:
        """For many rows, what `formulas.endurable_amplitude` gives for one."""
        m = self.sensitivity
        ratio = np.clip(mean / np.maximum(amplitude, 1e-200), -1, 3)
        factor = np.where(ratio <= 1, 1 / (1 + m * ratio), (3 + m) / (1 + m) / (3 + m * ratio))
        found = factor * (
            self.limit / formulas.design_factor(self.roughness, self.notch, 1, self.iron)
        )
        if gradient is None:
            return found
        c = formulas.support_factor(1, *self.support_terms) - 1
        steep = np.minimum(gradient, 100) ** np.where(gradient <= 1, 0.5, 0.25)
        return np.asarray(found * (1 + c * np.minimum(10**0.5 * gradient, steep)))

    @property
    def support_terms(self) -> tuple[float, float, float]:
        return self.constants.gradient_a, self.constants.gradient_b, self.tensile_strength


def endurance_of(zone: Zone, sheet: Worksheet) -> Endurance:
    path = f"{zone.material_path}material"
    material = need(zone.material, path)
    group = _group(zone, material)
    own, source = fkm.GROUPS[group], Text("{source}: {name}", source=fkm.SOURCE, name=group)
    breaks = float(need(material.tensile_strength, f"{path}.tensile_strength"))
    is_brittle = material.is_brittle or group == "grey_iron"
    yields = breaks if is_brittle else need(material.yield_strength, f"{path}.yield_strength")
    if group not in ("steel", "grey_iron"):
        sheet.assume("The constants of this group of materials are confirmed by no worked example.")
    shear_ratio = sheet.given("shear_ratio", "f_W,τ", own.shear_ratio, "", source)
    limit = _limit(material, own, breaks, sheet)
    roughness, notch = _surface(zone, own, breaks, sheet)
    notch = sheet.given("notch_estimate", "K_f", notch, "", source)
    iron = 1.0
    if group == "grey_iron":
        grade = re.search(r"GJL-(\d+)", material.grade or "")
        iron = fkm.GREY_IRON_FACTORS.get(grade[1] if grade else "", fkm.LEAST_GREY_IRON_FACTOR)
        sheet.given("grey_iron_factor", "K_NL,E", iron, "", source)
    sensitivity = sheet.calc(formulas.mean_stress_sensitivity, own.mean_a, own.mean_b, breaks)
    if sensitivity > 0.8 or roughness < 0.2:
        raise OutOfRange("the material is too strong for the constants of its group")
    if group in fkm.WITHOUT_LIMIT:
        sheet.assume(
            "Unconfirmed: beyond 10⁶ cycles the strength falls to 74 %, with the slope 15."
        )
    return Endurance(
        own,
        group in fkm.CAST,
        breaks,
        float(yields),
        limit,
        roughness,
        notch,
        iron,
        sensitivity,
        sheet.calc(formulas.brittleness, shear_ratio),
        _FLOOR if group in fkm.WITHOUT_LIMIT else 1.0,
    )


def _group(zone: Zone, material: Material) -> str:
    family, stated, path = material.family, zone.of_material.group, zone.material_path
    if family is None:
        return need(stated, f"{path}material.family")
    density = material.density if family == "light_metal" else None
    if family not in fkm.BY_FAMILY or (density and not _ALUMINIUM[0] < density < _ALUMINIUM[1]):
        raise OutOfRange("the method is for steel, cast iron and aluminium")
    groups = fkm.BY_FAMILY[family]
    if stated and stated not in groups:
        cause = f"a material of the family {family} is not of this group"
        raise InvalidInput(cause, f"{path}group", "give " + " or ".join(groups))
    if not stated and family == "light_metal" and not (material.grade or "").startswith("EN AW"):
        raise Incomplete(f"{path}group", reason="wrought and cast aluminium differ")
    return stated or groups[0]


def _limit(material: Material, own: fkm.Constants, breaks: float, sheet: Worksheet) -> float:
    """Given limits for bending or torsion hold a gradient's support, so they can only lower it."""
    given = material.endurance_limit
    direct = [float(x) for x in (given.axial, given.normal) if x] if given else []
    if not direct:
        if breaks > _STRONGEST:
            sheet.assume("A tensile strength above 1400 MPa is not taken to raise the endurance.")
        direct = [sheet.calc(_ESTIMATE, own.endurance_ratio, min(breaks, _STRONGEST))]
    if given is None:
        return direct[0]
    others = given.bending, given.torsion and given.torsion / own.shear_ratio
    least = min(*direct, *(float(each) for each in others if each), direct[0])
    for field in ("axial", "normal", "bending", "torsion"):
        value = given.peek()[field]
        if value and value / (own.shear_ratio if field == "torsion" else 1) > least:
            sheet.set_aside(f"material.endurance_limit.{field}", Text("a lower limit governs"))
    source = Text("the lowest of the material's limits, as for axial load")
    return sheet.given("endurance_limit", "σ_W", least, "MPa", source)


def _least(given: float | FactorsByLoad, path: str) -> float:
    """A node's stress tells no kind of load. The factor for torsion alone would be too mild."""
    if not isinstance(given, FactorsByLoad):
        return float(given)
    need(given.axial or given.bending, f"{path}.bending")
    return min(float(each) for each in (given.axial, given.bending, given.torsion) if each)


def _surface(
    zone: Zone, own: fkm.Constants, breaks: float, sheet: Worksheet
) -> tuple[float, float]:
    """K_R, and the notch factor that softens it. A given factor counts in full."""
    surface = zone.of_surface.surface
    if surface and surface.factor:
        factor = _least(surface.factor, f"{zone.surface_path}surface.factor")
        if factor > 1:
            sheet.assume("A surface factor above 1 is given no credit.")
        return sheet.given("roughness_factor", "K_R", min(1.0, factor), "", "the design"), 1.0
    if surface and surface.roughness:
        roughness = float(surface.roughness)
    elif surface is None or surface.finish in (None, "hot_rolled", "forged"):
        sheet.assume("The surface is as rolled, forged or cast: Rz is 200 µm.")
        roughness = _ROUGHEST
    elif surface.finish == "polished":
        roughness = 0.001
    else:
        raise Incomplete(f"{zone.surface_path}surface.roughness", reason="a finish tells no Rz")
    terms = own.roughness_a, roughness, breaks, own.least_strength
    return sheet.calc(formulas.roughness_factor, *terms), own.notch_estimate
