"""`press_fit.torque`."""

from mechcheck import (
    Incomplete,
    Limit,
    MinSafety,
    Needed,
    Parameters,
    Text,
    When,
    Worksheet,
    at_least,
    need,
    rule,
)
from mechcheck.mechanics import force_safety
from mechcheck_plugins.fits import formulas
from mechcheck_plugins.fits.analysis.fit import FitAnalysis
from mechcheck_plugins.fits.analysis.mounting import MountedFit

_SMOOTHS = When("smoothing is not 0", lambda fit: fit.component.smoothing != 0)
_SLIP_FORCE = formulas.friction_force.named("slip_force", pressure="p_min")
_SAFETY = force_safety.named("safety", capacity="F_s")


class SlipParameters(Parameters):
    min_safety: MinSafety = 1.5
    """The least ratio of the friction force to the load."""


@rule(
    "press_fit.torque",
    title="Press fit: slip",
    subject="press_fit",
    source="Friction on the joint face at the least interference",
    inputs=(
        "length",
        "friction",
        Needed("shaft.roughness", _SMOOTHS),
        Needed("hub.roughness", _SMOOTHS),
    ),
    optional=("loads", "diameter", "fit", "interference", "speed", "operating_temperature"),
    parameters=SlipParameters,
    values={"slip_force": "N", "slip_torque": "N*mm", "safety": ""},
    advice="choose a tighter fit or a longer hub",
    vary=("length",),
    opt_in=True,
    notation="general",
)
def torque(fit: FitAnalysis, parameters: SlipParameters, sheet: Worksheet) -> Limit:
    """Compares the friction at the least interference with torque and axial force together.

    The interference is what speed and temperature leave. A fit that can come out with clearance
    carries nothing, and fails. Without a load, the slip torque is reported and nothing passes.
    """
    given = fit.component
    face = fit.diameter, need(given.length, "length"), need(given.friction, "friction")
    capacity = sheet.calc(_SLIP_FORCE, fit.min_pressure, *face)
    sheet.calc(formulas.slip_torque, capacity, fit.diameter)
    loads = given.loads
    if not (loads and (loads.torque or loads.axial_force)):
        reason = "the slip torque is reported, and there is no load to compare it with"
        raise Incomplete("loads.torque | loads.axial_force", reason=reason)
    moment, push = (load.largest if load else 0.0 for load in (loads.torque, loads.axial_force))
    demand = sheet.calc(formulas.resultant_force, moment, fit.diameter, push)
    if isinstance(given, MountedFit) and capacity:
        across = given.seat.radial_force.largest, given.seat.tilting_moment
        if (
            any(across)
            and sheet.calc(formulas.relieved_pressure, *across, *face[:2]) > fit.min_pressure
        ):
            message = Text("the force across the hub opens the joint on one side, so it may creep")
            sheet.open_point("opening", "length", message, Text("lengthen or tighten the fit"))
    if not capacity:
        sheet.note("No interference is left at the least, so the hub is loose.")
        return at_least(
            "safety", sheet.given("safety", "S", 0, "", "a loose hub"), parameters.min_safety
        )
    return at_least("safety", sheet.calc(_SAFETY, capacity, demand), parameters.min_safety)
