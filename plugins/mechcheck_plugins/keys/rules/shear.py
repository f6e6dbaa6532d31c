"""`key.shear`."""

from mechcheck import Limit, MinSafety, Parameters, When, Worksheet, at_least, need, rule
from mechcheck.mechanics import safety, shear_strength
from mechcheck_plugins.keys import formulas
from mechcheck_plugins.keys.analysis.key import KeyAnalysis

_STRESS = formulas.pressure.named("shear_stress", "τ", breadth="b")
_SAFETY = safety.named("safety", capacity="τ_AK", demand="τ")


class ShearParameters(Parameters):
    min_safety: MinSafety = 1.5
    """The least ratio of shear strength to shear stress."""


@rule(
    "key.shear",
    title="Shear of a key",
    subject="key",
    source="Mean shear stress between shaft and hub",
    applies=When("it is a parallel key", lambda key: key.component.type == "parallel"),
    inputs=("shaft_diameter", "length", "loads.torque", "material"),
    optional=("mounted_on", "width", "ends", "count", "hub.length", "application_factor"),
    parameters=ShearParameters,
    values={"shear_stress": "MPa", "safety": ""},
    advice="lengthen the key, add a second one or choose a stronger material",
    vary=("length",),
    opt_in=True,
    notation="general",
)
def shear(key: KeyAnalysis, parameters: ShearParameters, sheet: Worksheet) -> Limit:
    """Compares the force over width times bearing length with the key's yield strength in shear.

    The greatest torque counts. Fatigue of the key is not checked.
    """
    stress = sheet.calc(_STRESS, key.force, key.size.width, key.length)
    material = need(key.component.material, "material")
    material = material.at_size(key.size.height, sheet, width=key.size.width)
    strength = sheet.calc(shear_strength, need(material.yield_strength, "material.yield_strength"))
    return at_least("safety", sheet.calc(_SAFETY, strength, stress), parameters.min_safety)
