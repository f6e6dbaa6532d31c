"""`bolt.assembly_stress`."""

from mechcheck import Limit, Worksheet, rule
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.analysis.loads import PRELOAD
from mechcheck_plugins.bolts.analysis.strength import VALUES, YieldParameters, judge, stresses
from mechcheck_plugins.bolts.formulas import plastic_torsion_modulus


@rule(
    "bolt.assembly_stress",
    title="Bolt stress at assembly",
    subject="bolted_joint",
    source="Von Mises on the weakest section, as in VDI 2230-1, R7",
    inputs=(PRELOAD, "friction.thread"),
    optional=("bolt",),
    parameters=YieldParameters,
    values=VALUES,
    advice="lower the preload or the thread friction, or choose a larger or stronger bolt",
    vary=("preload", "tightening_torque"),
    opt_in=True,
    notation="general",
)
def assembly_stress(joint: JointAnalysis, parameters: YieldParameters, sheet: Worksheet) -> Limit:
    """Keeps the bolt below yield under the largest preload and the thread torque together.

    The torque acts on the plastic torsion modulus, so the `permissible` preload gives 1.11.
    """
    bolt = joint.bolt
    modulus = sheet.calc(plastic_torsion_modulus, bolt.weakest_diameter, bolt.bore)
    normal, shear = stresses(joint, joint.preload, modulus, sheet)
    return judge(normal, shear, bolt.strengths.yield_strength, parameters.min_safety, sheet)
