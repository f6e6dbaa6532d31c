"""`bolt.fatigue`."""

from mechcheck import Limit, MinSafety, OutOfRange, Parameters, Worksheet, at_least, formula, rule
from mechcheck.mechanics import safety
from mechcheck.units import Area, Force, Length, Number, Stress
from mechcheck_plugins.bolts.analysis.cycle import (
    VARIES,
    fatigue_factor,
    mean_bolt_force,
    stress_amplitude,
)
from mechcheck_plugins.bolts.analysis.joint import MEAN_STRESS, JointAnalysis
from mechcheck_plugins.bolts.analysis.loads import LAYOUT, PRELOAD
from mechcheck_plugins.bolts.analysis.temperature import hot_strength
from mechcheck_plugins.bolts.tables.grades import is_stainless

_LEAST_STRENGTH, _LEAST_DIAMETER = 800.0, 4.0
"""Class 8.8 and M4."""


class BoltFatigueParameters(Parameters):
    min_safety: MinSafety = 1.5
    """The least ratio of endurance amplitude to stress amplitude."""


@formula("σ_A", "VDI 2230-1, R9/5-1", diameter="d")
def endurance_amplitude(diameter: Length) -> Stress:
    """Of a thread that is rolled before heat treatment.

    >>> endurance_amplitude(12)
    48.875
    """
    return 0.85 * (150 / diameter + 45)


@formula("m", mean="F_m", yield_strength="R_p0.2", area="A_s")
def mean_load_ratio(mean: Force, yield_strength: Stress, area: Area) -> Number:
    """
    >>> mean_load_ratio(47000, 940, 100)
    0.5
    """
    return mean / (yield_strength * area)


@formula("σ_A", "VDI 2230-1, R9/5-2", ratio="m", plain="σ_ASV")
def rolled_endurance_amplitude(ratio: Number, plain: Stress) -> Stress:
    """Of a thread that is rolled after heat treatment.

    >>> rolled_endurance_amplitude(0.5, 48)
    72.0
    """
    return (2 - ratio) * plain


@rule(
    "bolt.fatigue",
    title="Bolt fatigue",
    subject="bolted_joint",
    source="Endurance amplitude of the thread, VDI 2230-1, R9",
    applies=VARIES,
    inputs=(PRELOAD, "tightening_factor", "clamped"),
    optional=("loads", "bolt", "load_introduction", "load_point", *LAYOUT),
    parameters=BoltFatigueParameters,
    values={"force_amplitude": "N", "stress_amplitude": "MPa", "mean_stress": "MPa", "safety": ""},
    advice="use more or more elastic bolts, stiffen the clamped parts, and keep the joint closed",
    vary=("loads.axial_force", "loads.bending_moment", "loads.pressure"),
    opt_in=True,
    notation="general",
)
def fatigue(joint: JointAnalysis, parameters: BoltFatigueParameters, sheet: Worksheet) -> Limit:
    """Compares the bolt's stress amplitude with the thread's endurance amplitude.

    If the joint opens at the least preload, the bolt takes the load's full swing beyond that point.
    An eccentric load adds the bolt's bending, and its joint must stay closed.
    The amplitude holds for rolled threads from M4 and class 8.8 up. For others, and for hot-dip
    galvanised bolts, give `bolt.endurance_amplitude`.
    """
    stress = stress_amplitude(joint, fatigue_factor(joint, sheet), "VDI 2230-1, R9/1", sheet)
    mean = mean_bolt_force(joint, joint.greatest_preload(sheet), joint.sharing.load_factor, sheet)
    sheet.calc(MEAN_STRESS, mean, joint.bolt.stress_area)
    limit = joint.component.bolt.endurance_amplitude or _endurance(joint, mean, sheet)
    against = safety.named("safety", "S_D", capacity="σ_A", demand="σ_a")
    ratio = sheet.calc(against.cited("VDI 2230-1, R9/4"), limit, stress)
    return at_least("safety", ratio, parameters.min_safety)


def _endurance(joint: JointAnalysis, mean: float, sheet: Worksheet) -> float:
    bolt = joint.bolt
    if joint.component.bolt.peek()["endurance_limit"]:
        sheet.assume("bolt.endurance_limit is for bolt.goodman, and is not used here.")
    if is_stainless(joint.component.bolt.grade):
        raise OutOfRange(
            "no endurance is listed for a stainless bolt; give bolt.endurance_amplitude"
        )
    if bolt.strengths.tensile_strength < _LEAST_STRENGTH or bolt.diameter < _LEAST_DIAMETER:
        raise OutOfRange(
            "the endurance amplitude holds from M4 and class 8.8 up; give bolt.endurance_amplitude"
        )
    if joint.component.bolt.type != "bolt":
        sheet.assume("The thread is rolled, not cut.")
    if not bolt.thread.is_metric:
        sheet.assume("The Unified thread endures what a metric one of its diameter does.")
    limit = sheet.calc(endurance_amplitude, bolt.diameter)
    if joint.component.bolt.rolled_after_heat_treatment:
        ratio = sheet.calc(mean_load_ratio, mean, bolt.strengths.yield_strength, bolt.stress_area)
        if not 0.3 <= ratio < 1:
            raise OutOfRange("the gain of rolling holds for a mean force of 0.3 to 1 of yield")
        limit = sheet.calc(rolled_endurance_amplitude.named("endurance_amplitude"), ratio, limit)
    return hot_strength(joint.component, "endurance_amplitude", "σ_A", limit, sheet)
