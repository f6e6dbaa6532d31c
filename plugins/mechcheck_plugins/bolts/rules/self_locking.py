"""`bolt.self_locking`."""

from mechcheck import Limit, Parameters, Worksheet, at_most, need, rule
from mechcheck_plugins.bolts import formulas
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis


@rule(
    "bolt.self_locking",
    title="Self-locking thread",
    subject="bolted_joint",
    source="The lead angle against the friction angle",
    inputs=("friction.thread",),
    optional=("bolt.size",),
    values={"lead_angle": "rad", "friction_angle": "rad"},
    advice="choose a finer thread, or lock the bolt",
    opt_in=True,
    notation="general",
)
def self_locking(joint: JointAnalysis, parameters: Parameters, sheet: Worksheet) -> Limit:
    """Keeps the lead angle below the friction angle, so that the preload does not undo the nut.

    Loosening by transverse vibration is not covered.
    """
    friction = need(need(joint.component.friction, "friction").thread, "friction.thread")
    lead = sheet.calc(formulas.lead_angle, joint.bolt.pitch, joint.bolt.pitch_diameter)
    return at_most("lead_angle", lead, sheet.calc(formulas.friction_angle, friction), "rad")
