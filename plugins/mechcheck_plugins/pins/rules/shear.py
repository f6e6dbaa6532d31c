"""`pin.shear`."""

from mechcheck import Limit, Worksheet, at_least, need, rule
from mechcheck.mechanics import (
    axial_stress,
    safety,
    shear_strength,
    transverse_shear_stress,
)
from mechcheck_plugins.pins import formulas
from mechcheck_plugins.pins.analysis.joint import JointAnalysis
from mechcheck_plugins.pins.analysis.parameters import YieldParameters

_MEAN = axial_stress.named("shear_stress", "τ", force="F_1")
_PEAK = transverse_shear_stress.named("peak_shear_stress", "τ_max", force="F_1")
_SAFETY = safety.named("safety", capacity="τ_AK", demand="τ_max")


@rule(
    "pin.shear",
    title="Pin: shear",
    subject="pin_joint",
    source="Double shear, with the peak of the elastic distribution",
    inputs=("force", "pin.material.yield_strength"),
    optional=("pin",),
    parameters=YieldParameters,
    values={"shear_stress": "MPa", "peak_shear_stress": "MPa", "safety": ""},
    advice="enlarge the pin or choose a stronger material",
    vary=("pin.diameter",),
    opt_in=True,
    notation="general",
)
def shear(joint: JointAnalysis, parameters: YieldParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the peak shear stress in the two shear planes with S_y/√3.

    `shear_stress` is the mean. The peak is 4/3 of it in a solid pin, and more in a hollow one.
    """
    force, found = sheet.calc(formulas.half_force, joint.force.largest), joint.properties
    sheet.calc(_MEAN, force, need(found.area, "pin"))
    peak = sheet.calc(_PEAK, force, need(found.shear_area, "pin"))
    strength = sheet.calc(shear_strength, joint.pin_strength(sheet))
    return [at_least("safety", sheet.calc(_SAFETY, strength, peak), parameters.min_safety)]
