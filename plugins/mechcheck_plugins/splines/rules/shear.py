"""`spline.shear`."""

from mechcheck import Limit, MinSafety, Parameters, Worksheet, at_least, need, rule
from mechcheck.mechanics import safety, shear_strength
from mechcheck_plugins.splines import formulas
from mechcheck_plugins.splines.analysis.spline import SplineAnalysis, bodies, strength_of

_STRESS = formulas.tooth_shear.named("shear_stress")
_SAFETY = safety.named("safety", capacity="τ_AK", demand="τ")


class ShearParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of shear strength to shear stress."""


@rule(
    "spline.shear",
    title="Shear of a spline's teeth",
    subject="spline",
    source="Dudley: mean shear stress, with half the teeth carrying",
    inputs=("length", "loads.torque"),
    optional=("teeth", "tooth_width", "load_share", "shaft", "hub", "application_factor"),
    parameters=ShearParameters,
    values={"shear_stress": "MPa", "safety": ""},
    advice="lengthen the spline up to 1.3 diameters, enlarge it or strengthen the weaker part",
    vary=("length",),
    opt_in=True,
    notation="general",
)
def shear(spline: SplineAnalysis, parameters: ShearParameters, sheet: Worksheet) -> Limit:
    """Compares the shear in the thinner teeth with the yield strength in shear of the weaker part.

    The greatest torque counts. Fatigue of the teeth is not checked.
    """
    terms = spline.profile.mean, spline.component.teeth, spline.thickness, spline.length
    stress = sheet.calc(_STRESS, spline.torque, *terms, spline.share)
    parts = bodies(spline, sheet)
    least = min(need(strength_of(body), f"{body.field}.yield_strength") for body in parts)
    margin = sheet.calc(_SAFETY, sheet.calc(shear_strength, least), stress)
    return at_least("safety", margin, parameters.min_safety)
