"""`bolt.slip`."""

from mechcheck import Limit, MinSafety, When, Worksheet, at_least, rule
from mechcheck.mechanics import force_safety
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis, ModelParameters
from mechcheck_plugins.bolts.analysis.loads import LAYOUT, PRELOAD
from mechcheck_plugins.bolts.analysis.sharing import clamp_against_slip
from mechcheck_plugins.bolts.rules.separation import residual_clamp_force


class SlipParameters(ModelParameters):
    min_safety: MinSafety = 1.2
    """The least ratio of the residual clamp force to the one that friction needs."""
    min_alternating_safety: MinSafety = 1.8
    """Where the shear force or the torque varies. The higher of the two limits counts."""


@rule(
    "bolt.slip",
    title="Slip of the joint",
    subject="bolted_joint",
    source="Friction at the residual clamp force, VDI 2230-1, R12",
    applies=When("the joint carries a shear force or a torque", lambda j: j.loads.transverse),
    inputs=(PRELOAD, "tightening_factor", "clamped", "friction.interface"),
    optional=("loads", "embedding", "slip_planes", "friction_radius", *LAYOUT),
    parameters=SlipParameters,
    values={"residual_clamp_force": "N", "slip_clamp_force": "N", "safety": ""},
    advice="raise the preload or the interface friction, use more bolts or a larger bolt circle",
    vary=("loads.torque", "loads.shear_force"),
    opt_in=True,
    notation="general",
)
def slip(joint: JointAnalysis, parameters: SlipParameters, sheet: Worksheet) -> Limit:
    """Holds the worst bolt's transverse load by friction, at the least clamp force.

    The largest axial and transverse loads are taken to meet in one bolt. Compression gets no
    credit, and neither do pins or fitted shanks.
    """
    joint = joint.by(parameters.stiffness_model, sheet)
    left = sheet.calc(residual_clamp_force, joint.least_preload(sheet), joint.sharing.relief)
    needed = clamp_against_slip(joint.component, joint.loads, sheet)
    against = force_safety.named("safety", "S_G", capacity="F_KR", demand="F_KQ")
    ratio = sheet.calc(against.cited("VDI 2230-1, R12/4"), max(left, 0.0), needed)
    minimum = parameters.min_safety
    if joint.loads.transverse_varies:
        sheet.note("The transverse load varies: the limit for alternating load applies.")
        minimum = max(minimum, parameters.min_alternating_safety)
    return at_least("safety", ratio, minimum)
