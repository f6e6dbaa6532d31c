"""`spline.core`."""

from mechcheck import Limit, MinSafety, Parameters, Text, Worksheet, at_least, need, rule
from mechcheck.mechanics import safety, shear_strength
from mechcheck_plugins.splines import formulas
from mechcheck_plugins.splines.analysis.spline import (
    MountedSpline,
    SplineAnalysis,
    shafts,
    strength_of,
)

_STRESS = formulas.core_shear.named("shear_stress")
_SAFETY = safety.named("safety", capacity="τ_AK", demand="τ_t")
_ENDURED = 0.2
"""Of the strength in shear: our own low estimate of the amplitude that a splined shaft endures."""


class CoreParameters(Parameters):
    min_safety: MinSafety = 1.5
    """The least ratio of shear strength to shear stress."""


@rule(
    "spline.core",
    title="Torsion under a spline's teeth",
    subject="spline",
    source="Torsion of a round bar of the root diameter",
    inputs=("loads.torque",),
    optional=("root_diameter", "shaft", "application_factor"),
    parameters=CoreParameters,
    values={"shear_stress": "MPa", "safety": ""},
    advice="enlarge the spline, or choose a stronger shaft",
    opt_in=True,
    notation="general",
)
def core(spline: SplineAnalysis, parameters: CoreParameters, sheet: Worksheet) -> Limit:
    """Compares the torsion at the root diameter with the shaft's yield strength in shear.

    A splined shaft often twists off before its flanks yield. Bending and fatigue belong to the
    shaft that the spline is `mounted_on`.
    """
    own = spline.component
    stress = sheet.calc(_STRESS, spline.torque, spline.profile.root, spline.bore)
    parts = shafts(spline, sheet)
    least = min(need(strength_of(body), f"{body.field}.yield_strength") for body in parts)
    strength = sheet.calc(shear_strength, least)
    if not isinstance(own, MountedSpline):
        sheet.assume("The shaft is solid, and is not bent at the spline.")
        load = own.loads.torque if own.loads else None
        if load and stress * load.amplitude > _ENDURED * strength * load.largest:
            message = Text("its torque varies much, and the shaft's fatigue is not checked")
            sheet.open_point("fatigue", "mounted_on", message, Text("mount it on its shaft"))
    return at_least("safety", sheet.calc(_SAFETY, strength, stress), parameters.min_safety)
