"""`bolt.shear`."""

from mechcheck import Limit, MinSafety, Parameters, When, Worksheet, at_least, rule
from mechcheck.mechanics import safety, transverse_shear_stress
from mechcheck_plugins.bolts.analysis.geometry import section_area
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.analysis.loads import LAYOUT
from mechcheck_plugins.bolts.analysis.strength import shear_strength
from mechcheck_plugins.bolts.analysis.temperature import hot_strength


class ShearParameters(Parameters):
    min_safety: MinSafety = 1.1
    """The least ratio of shear strength to shear stress."""


@rule(
    "bolt.shear",
    title="Bolt shear",
    subject="bolted_joint",
    source="Shear of the bolt once the joint slips, VDI 2230-1, R12",
    applies=When("a transverse load can shear the bolt", lambda joint: joint.loads.shear),
    optional=("loads", "bolt", "clamped.layers", *LAYOUT),
    parameters=ShearParameters,
    values={"shear_stress": "MPa", "shear_strength": "MPa", "safety": ""},
    advice="use more, larger or stronger bolts, and keep the thread out of the interface",
    vary=("loads.torque", "loads.shear_force"),
    opt_in=True,
    notation="general",
)
def shear(joint: JointAnalysis, parameters: ShearParameters, sheet: Worksheet) -> Limit:
    """Keeps the bolt from shearing off in an overload that makes the joint slip.

    One section takes the whole load. This is no proof of a joint that is meant to bear on its
    bolts: hole pressure, bending, fatigue in shear and the tension in the bolt are left out.
    """
    diameter = _sheared_diameter(joint, sheet)
    area = section_area("shear_area", "A_τ", "d_τ", diameter, joint.bolt.bore, sheet)
    across = transverse_shear_stress.named("shear_stress", "τ_Q", force="F_Q", shear_area="A_τ")
    stress = sheet.calc(across.cited("VDI 2230-1, R12/5"), joint.loads.shear, area)
    cold = shear_strength(joint, sheet)
    strength = hot_strength(joint.component, "shear_strength", "τ_B", cold, sheet)
    against = safety.named("safety", "S_A", capacity="τ_B", demand="τ_Q")
    ratio = sheet.calc(against.cited("VDI 2230-1, R12/7"), strength, stress)
    return at_least("safety", ratio, parameters.min_safety)


def _sheared_diameter(joint: JointAnalysis, sheet: Worksheet) -> float:
    given, clamped, bolt = joint.component.bolt, joint.component.clamped, joint.bolt
    if given.type == "bolt" and clamped and given.shank_length and not given.segments:
        deepest = clamped.total_length
        if len(clamped.layers) > 1 and joint.component.tapped is None:
            deepest -= clamped.layers[-1].thickness
        if given.shank_length >= deepest * (1 - 1e-9):
            sheet.note("The shank crosses every interface.")
            return given.shank_diameter or bolt.diameter
    sheet.assume("The bolt is sheared at its smallest diameter.")
    return min(bolt.minor_diameter, bolt.weakest_diameter)
