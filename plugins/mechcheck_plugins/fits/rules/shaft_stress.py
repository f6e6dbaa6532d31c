"""`press_fit.shaft_stress`."""

from itertools import product

from mechcheck import Limit, When, Worksheet, at_least, need, rule
from mechcheck.mechanics import safety
from mechcheck.model import Material
from mechcheck_plugins.fits import formulas
from mechcheck_plugins.fits.analysis.fit import FitAnalysis
from mechcheck_plugins.fits.analysis.mounting import MountedFit
from mechcheck_plugins.fits.analysis.strength import (
    VALUES,
    StrengthParameters,
    judge,
    sized_material,
    strength_inputs,
)


def _materials(fit: FitAnalysis) -> tuple[Material | None, Material | None]:
    """The one that the fit goes by, and its shaft's if that is another with a known strength."""
    own = fit.component
    other = own.seat.material if isinstance(own, MountedFit) else None
    is_second = other is not own.shaft.material and other and _strength(other)
    return own.shaft.material, other if is_second else None


def _strength(material: Material) -> float | None:
    if material.is_brittle:
        return material.compressive_strength or material.tensile_strength
    return material.yield_strength


def _may_govern(fit: FitAnalysis) -> bool:
    material, other = _materials(fit)
    known = material and (material.yield_strength or material.tensile_strength)
    return bool(fit.shaft_ratio or known or other)


@rule(
    "press_fit.shaft_stress",
    title="Press fit: shaft stress",
    subject="press_fit",
    source="Lamé's thick-walled cylinder at the greatest interference",
    applies=When("the shaft is hollow, or its strength is given", _may_govern),
    inputs=strength_inputs("shaft"),
    optional=("diameter", "fit", "interference", "shaft"),
    parameters=StrengthParameters,
    values=VALUES,
    advice="choose a looser fit, a smaller bore or a stronger shaft material",
    vary=("shaft.bore",),
    opt_in=True,
    notation="general",
)
def shaft_stress(fit: FitAnalysis, parameters: StrengthParameters, sheet: Worksheet) -> list[Limit]:
    """Keeps the shaft elastic under the joint pressure. A hollow shaft is worst at its bore.

    Where the fit and the shaft that it is mounted on each give a material, the weaker counts. That
    shaft's own axial force, bending and torque under the hub are added by von Mises.
    """
    material, other = sized_material(fit, "shaft", sheet), _materials(fit)[1]
    if other:
        listed = Worksheet()
        other = other.at_size(fit.diameter, listed)
        if _limit_pressure(fit, other, Worksheet()) < _limit_pressure(fit, material, Worksheet()):
            sheet.note("The shaft's own material is weaker than the one given here, and counts.")
            sheet.include(listed.close())
            material = other
        if other.is_brittle:
            least = max(parameters.min_safety, parameters.min_brittle_safety)
            parameters = parameters.replace(min_safety=least)
    limit = _limit_pressure(fit, material, sheet)
    alone = judge(fit, "shaft", (limit, fit.max_pressure), parameters, sheet)
    if not isinstance(fit.component, MountedFit):
        return [alone]
    stress = _with_the_shafts_loads(fit, fit.component, sheet)
    strength = need(material.yield_strength or material.tensile_strength, "shaft.material")
    margin = sheet.calc(safety.named("combined_safety"), strength, stress)
    return [alone, at_least("combined_safety", margin, alone.bound)]


def _with_the_shafts_loads(fit: FitAnalysis, own: MountedFit, sheet: Worksheet) -> float:
    """The greatest equivalent stress under the hub: outside or at the bore, pulled or pressed."""
    tension, compression, moment, torque = own.seat.greatest_loads(own.length or 0.0)
    diameter, ratio = fit.diameter, fit.shaft_ratio
    places = [(formulas.stress_under_hub, 1.0)]
    places += [(formulas.stress_at_bore, ratio)] if ratio else []
    found = []
    for (formula, fibre), loads in product(places, ((tension, moment), (-compression, -moment))):
        tried = Worksheet()
        normal = tried.calc(formulas.shaft_normal_stress, *loads, diameter, ratio, fibre)
        shear = tried.calc(formulas.shaft_shear_stress, torque, diameter, ratio, fibre)
        found.append((tried.calc(formula, fit.max_pressure, ratio, normal, shear), tried))
    stress, worst = max(found, key=lambda pair: pair[0])
    sheet.include(worst.close())
    return stress


def _limit_pressure(fit: FitAnalysis, material: Material, sheet: Worksheet) -> float:
    is_brittle = material.is_brittle
    chosen = formulas.brittle_shaft_pressure if is_brittle else formulas.ductile_shaft_pressure
    terms = fit.shaft_ratio, need(_strength(material), "shaft.material")
    return sheet.calc(chosen.named("limit_pressure"), *terms)
