"""`bolt.working_stress`."""

from mechcheck import Limit, Worksheet, rule
from mechcheck_plugins.bolts import formulas
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.analysis.loads import ANY_LOAD, LAYOUT, PRELOAD
from mechcheck_plugins.bolts.analysis.strength import VALUES, YieldParameters, judge, stresses
from mechcheck_plugins.bolts.analysis.temperature import hot_strength

_REMAINING_TORSION = 0.5


@rule(
    "bolt.working_stress",
    title="Bolt stress at work",
    subject="bolted_joint",
    source="Von Mises on the weakest section, as in VDI 2230-1, R8",
    inputs=(ANY_LOAD, PRELOAD, "friction.thread", "clamped"),
    optional=("bolt", "tapped", "operating_temperature", *LAYOUT),
    parameters=YieldParameters,
    values=VALUES,
    advice="lower the preload, or use more, larger or stronger bolts",
    vary=("preload", "tightening_torque"),
    opt_in=True,
    notation="general",
)
def working_stress(joint: JointAnalysis, parameters: YieldParameters, sheet: Worksheet) -> Limit:
    """Keeps the bolt below yield at its largest force, with half the thread torque left in it."""
    bolt, force = joint.bolt, joint.max_force(sheet)
    joint.require_closed(joint.preload)
    modulus = sheet.calc(formulas.torsion_modulus, bolt.weakest_diameter, bolt.bore)
    normal, twist = stresses(joint, force, modulus, sheet)
    left = formulas.scaled_stress.named(
        "effective_torsional_stress", "τ", factor="k_τ", stress="τ_b"
    )
    shear = sheet.calc(left.cited("VDI 2230-1, R8/4"), _REMAINING_TORSION, twist)
    cold = bolt.strengths.yield_strength
    strength = hot_strength(joint.component, "yield_strength", "R_p0.2", cold, sheet)
    return judge(normal, shear, strength, parameters.min_safety, sheet)
