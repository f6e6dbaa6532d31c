"""`screw.self_locking`."""

from mechcheck import Limit, MinSafety, Parameters, Worksheet, at_least, need, rule
from mechcheck_plugins.screws import formulas
from mechcheck_plugins.screws.analysis.screw import ScrewAnalysis


class SelfLockingParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of friction angle to lead angle."""


@rule(
    "screw.self_locking",
    title="Self-locking of a power screw",
    subject="power_screw",
    source="The lead angle against the friction angle",
    inputs=("friction.thread",),
    optional=("thread", "friction.least_thread"),
    parameters=SelfLockingParameters,
    values={"lead_angle": "rad", "friction_angle": "rad", "safety": ""},
    advice="choose a shorter lead, or hold the load with a brake and switch this rule off",
    vary=("thread.pitch",),
    opt_in=True,
    notation="general",
)
def self_locking(
    screw: ScrewAnalysis, parameters: SelfLockingParameters, sheet: Worksheet
) -> Limit:
    """Keeps the lead angle below the friction angle, so that the load cannot turn the screw.

    The collar's friction gets no credit. Vibration can undo a screw that locks at rest.
    """
    friction = need(screw.component.friction, "friction")
    if friction.least_thread is None:
        sheet.assume("The thread's friction never falls below the value given.")
    least = friction.least_thread or friction.thread
    lead = sheet.given("lead_angle", "α", screw.lead_angle, "rad", "the thread")
    angle = sheet.calc(formulas.friction_angle, least, screw.flank_angle)
    margin = sheet.calc(formulas.locking_safety.named("safety"), angle, lead)
    return at_least("safety", margin, parameters.min_safety)
