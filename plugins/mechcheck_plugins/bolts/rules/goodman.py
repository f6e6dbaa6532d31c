"""`bolt.goodman`."""

from math import inf

from mechcheck import Limit, MinSafety, OutOfRange, Worksheet, at_least, formula, rule
from mechcheck.mechanics import axial_stress
from mechcheck.units import Number, Stress
from mechcheck_plugins.bolts.analysis.cycle import (
    VARIES,
    fatigue_factor,
    mean_bolt_force,
    stress_amplitude,
)
from mechcheck_plugins.bolts.analysis.joint import MEAN_STRESS, JointAnalysis
from mechcheck_plugins.bolts.analysis.loads import LAYOUT, PRELOAD
from mechcheck_plugins.bolts.analysis.strength import ShigleyParameters
from mechcheck_plugins.bolts.analysis.temperature import hot_strength
from mechcheck_plugins.bolts.formulas import scaled_stress
from mechcheck_plugins.bolts.tables.grades import KSI

_ENDURANCE = {
    "SAE 5": ((6, 26, 18.6 * KSI), (28, 39, 16.3 * KSI)),
    "SAE 7": ((6, 39, 20.6 * KSI),),
    "SAE 8": ((6, 39, 23.2 * KSI),),
    "8.8": ((18, 36, 129.0),),
    "9.8": ((3, 16, 140.0),),
    "10.9": ((5, 36, 162.0),),
    "12.9": ((3, 36, 190.0),),
}
"""S_e of rolled threads between two diameters in mm: Shigley, table 8-17. Its row for 8.8 is that
of a tensile strength of 830 MPa, which ISO 898-1 gives above M16."""
_RATIO = 0.155
"""S_e over the tensile strength, which is 0.155 or 0.156 in every row."""


class GoodmanParameters(ShigleyParameters):
    min_safety: MinSafety = 1.5
    """The least factor on the working load that reaches the Goodman line."""


@formula("n_f", "Shigley, Goodman line from the preload stress", limit="S_e", tensile="R_m",
         initial="σ_i", amplitude="σ_a", mean="σ_m")  # fmt: skip
def goodman_safety(
    limit: Stress, tensile: Stress, initial: Stress, amplitude: Stress, mean: Stress
) -> Number:
    """A mean below the preload stress gets no credit. Example 8-5: 7.55 over 3.10 kpsi.

    >>> goodman_safety(18.6, 120, 63.72, 3.10, 66.82)
    2.44
    """
    if initial >= tensile:
        return 0.0
    if amplitude == 0:
        return inf
    return limit * (tensile - initial) / (tensile * amplitude + limit * max(mean - initial, 0))


@rule(
    "bolt.goodman",
    title="Bolt fatigue by Goodman",
    subject="bolted_joint",
    source="Shigley, equations 8-35, 8-36 and 8-45",
    applies=VARIES,
    inputs=(PRELOAD, "tightening_factor", "clamped"),
    optional=("loads", "bolt", "tapped", *LAYOUT),
    parameters=GoodmanParameters,
    values={"stress_amplitude": "MPa", "mean_stress": "MPa", "safety": ""},
    advice="use more or more elastic bolts, stiffen the clamped parts, and keep the joint closed",
    vary=("loads.axial_force", "loads.bending_moment", "loads.pressure"),
    opt_in=True,
    notation="standard",
)
def goodman(joint: JointAnalysis, parameters: GoodmanParameters, sheet: Worksheet) -> Limit:
    """Follows the load line from the preload stress to the Goodman line.

    The mean is taken at the largest preload. If the joint opens at the least, the bolt takes the
    load's full swing beyond that point. For cut threads, and for grades that the table of
    endurance strengths lacks, give `bolt.endurance_limit`.
    """
    joint = joint.by(parameters.stiffness_model, sheet)
    bolt, given = joint.bolt, joint.component
    factor = fatigue_factor(joint, sheet)
    amplitude = stress_amplitude(joint, factor, "Shigley, equation 8-35", sheet)
    preload = joint.greatest_preload(sheet)
    at_rest = axial_stress.named("preload_stress", "σ_i", force="F_V", area="A_s")
    initial = sheet.calc(at_rest, preload, bolt.stress_area)
    force = mean_bolt_force(joint, preload, factor, sheet)
    mean = sheet.calc(MEAN_STRESS.cited("Shigley, equation 8-36"), force, bolt.stress_area)
    limit = given.bolt.endurance_limit or hot_strength(
        given, "endurance_limit", "S_e", _listed_limit(joint, sheet), sheet
    )
    tensile = hot_strength(given, "tensile_strength", "R_m", bolt.strengths.tensile_strength, sheet)
    ratio = sheet.calc(goodman_safety.named("safety"), limit, tensile, initial, amplitude, mean)
    return at_least("safety", ratio, parameters.min_safety)


def _listed_limit(joint: JointAnalysis, sheet: Worksheet) -> float:
    grade, bolt = joint.component.bolt.grade, joint.bolt
    sheet.assume("The thread is rolled.")
    for least, most, limit in _ENDURANCE.get(grade, ()):
        if least <= bolt.diameter <= most:
            return sheet.given("endurance_limit", "S_e", limit, "MPa", "Shigley, table 8-17")
    if grade == "8.8" and bolt.diameter <= 16:
        sheet.assume("Class 8.8 up to M16 endures 0.155·R_m, as the grades of table 8-17 do.")
        scaled = scaled_stress.named("endurance_limit", "S_e", stress="R_m")
        return sheet.calc(scaled, _RATIO, bolt.strengths.tensile_strength)
    raise OutOfRange("Shigley lists no endurance strength for this bolt; give bolt.endurance_limit")
