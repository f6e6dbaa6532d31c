"""`press_fit.hub_stress`."""

from typing import Annotated, Literal

from mechcheck import Limit, Stricter, Worksheet, at_least, demand, need, rule
from mechcheck.mechanics import safety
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

_BRITTLE = {
    "principal_stress": formulas.brittle_hub_pressure.named("limit_pressure"),
    "din7190": formulas.din_brittle_hub_pressure.named("limit_pressure"),
}
_DUCTILE = formulas.ductile_hub_pressure.named("limit_pressure")


class HubParameters(StrengthParameters):
    brittle_criterion: Annotated[
        Literal["principal_stress", "din7190"], Stricter(("principal_stress", "din7190"))
    ] = "principal_stress"
    """`din7190` takes the ductile hub's formula, with the tensile strength."""


@rule(
    "press_fit.hub_stress",
    title="Press fit: hub stress",
    subject="press_fit",
    source="Lamé's thick-walled cylinder at the greatest interference",
    inputs=strength_inputs("hub"),
    optional=("diameter", "fit", "interference", "hub", "speed", "operating_temperature"),
    parameters=HubParameters,
    values=VALUES,
    advice="choose a looser fit, a thicker hub or a stronger hub material",
    vary=("hub.outer_diameter",),
    opt_in=True,
    notation="general",
)
def hub_stress(fit: FitAnalysis, parameters: HubParameters, sheet: Worksheet) -> list[Limit]:
    """Keeps the hub elastic at the greatest interference, at rest and at work.

    A brittle hub is checked by its hoop stress against the tensile strength. Where a key sits at
    the same station, what its keyway leaves of the hub must carry the hoop force.
    """
    material = sized_material(fit, "hub", sheet)
    if material.is_brittle:
        strength = need(material.tensile_strength, "hub.material.tensile_strength")
        limit = sheet.calc(_BRITTLE[parameters.brittle_criterion], fit.hub_ratio, strength)
    else:
        strength = need(material.yield_strength, "hub.material.yield_strength")
        limit = sheet.calc(_DUCTILE, fit.hub_ratio, strength)
    pressure = fit.max_pressure
    if fit.spinning:
        k = 1 + fit.hub_ratio**2 if material.is_brittle else 2
        terms = pressure, *fit.spinning, fit.hub_ratio, k
        pressure = sheet.calc(formulas.equivalent_pressure, *terms)
    whole, own = judge(fit, "hub", (limit, pressure), parameters, sheet), fit.component
    if not (isinstance(own, MountedFit) and own.keyway):
        return [whole]
    if 2 * own.keyway >= (own.hub.outer_diameter - fit.diameter) * (1 - 1e-9):
        return [whole, demand(False, "the keyway cuts the hub open")]
    sizes = fit.diameter, own.hub.outer_diameter, own.keyway
    stress = sheet.calc(formulas.stress_over_keyway, pressure, *sizes)
    margin = sheet.calc(safety.named("keyway_safety", demand="σ_k"), strength, stress)
    return [whole, at_least("keyway_safety", margin, whole.bound)]
