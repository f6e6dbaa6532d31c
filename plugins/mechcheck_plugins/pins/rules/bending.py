"""`pin.bending`."""

from mechcheck import Limit, Worksheet, at_least, need, rule
from mechcheck.mechanics import (
    axial_stress,
    bending_stress,
    safety,
    von_mises_stress,
)
from mechcheck_plugins.pins import formulas
from mechcheck_plugins.pins.analysis.joint import JointAnalysis
from mechcheck_plugins.pins.analysis.parameters import YieldParameters

_SHEAR = axial_stress.named("shear_stress", "τ", force="F_1")
_BOTH = von_mises_stress.named("equivalent_stress", normal="σ_e")


@rule(
    "pin.bending",
    title="Pin: bending",
    subject="pin_joint",
    source="The moment of EN 1993-1-8, 3.13, on an elastic pin",
    inputs=("force", "pin.material.yield_strength"),
    optional=("pin", "gap", "eye.thickness", "fork.thickness"),
    parameters=YieldParameters,
    values={
        "bending_moment": "N*mm",
        "bending_stress": "MPa",
        "equivalent_stress": "MPa",
        "safety": "",
    },
    advice="enlarge the pin, or narrow the lugs and the gap",
    vary=("pin.diameter",),
    opt_in=True,
    notation="general",
)
def bending(joint: JointAnalysis, parameters: YieldParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the bending stress and the mean shear stress together with the yield strength.

    The moment is F·(b + 4c + 2a)/8, for an eye b, a gap c and cheeks a: the pin lies loose in all
    its holes. Unlike EN 1993-1-8, the rule does not let the pin yield.
    """
    own, force, found = joint.component, joint.force.largest, joint.properties
    sizes = own.eye.thickness, own.gap or 0.0, own.fork.thickness
    moment = sheet.calc(formulas.bending_moment, force, *sizes)
    normal = sheet.calc(bending_stress, moment, need(found.section_modulus, "pin"))
    shear = sheet.calc(_SHEAR, sheet.calc(formulas.half_force, force), need(found.area, "pin"))
    stress = sheet.calc(_BOTH, normal, shear)
    margin = sheet.calc(safety, joint.pin_strength(sheet), stress)
    return [at_least("safety", margin, parameters.min_safety)]
