"""`bolt.proof_load`."""

from mechcheck import Limit, Worksheet, at_least, rule
from mechcheck.mechanics import force_safety
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.analysis.loads import ANY_LOAD, LAYOUT, PRELOAD
from mechcheck_plugins.bolts.analysis.strength import ShigleyParameters, proof_capacity


@rule(
    "bolt.proof_load",
    title="Bolt yielding factor",
    subject="bolted_joint",
    source="Shigley, equation 8-28",
    inputs=(ANY_LOAD, PRELOAD, "clamped"),
    optional=("bolt", "tapped", *LAYOUT),
    parameters=ShigleyParameters,
    values={"max_bolt_force": "N", "safety": ""},
    advice="lower the preload, or use more, larger or stronger bolts",
    vary=("preload", "tightening_torque"),
    opt_in=True,
    notation="general",
)
def proof_load(joint: JointAnalysis, parameters: ShigleyParameters, sheet: Worksheet) -> Limit:
    """Keeps the bolt's largest force below its proof load. The thread torque is left out."""
    joint = joint.by(parameters.stiffness_model, sheet)
    force = joint.max_force(sheet)
    joint.require_closed(joint.preload)
    against = force_safety.named("safety", "n_p", capacity="F_P", demand="F_max")
    ratio = sheet.calc(against.cited("Shigley, equation 8-28"), proof_capacity(joint, sheet), force)
    return at_least("safety", ratio, parameters.min_safety)
