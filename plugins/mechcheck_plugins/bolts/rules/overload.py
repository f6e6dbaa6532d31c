"""`bolt.overload`."""

from mechcheck import Limit, When, Worksheet, at_least, formula, rule
from mechcheck.mechanics import force_safety
from mechcheck.units import Force, Number
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.analysis.loads import LAYOUT, PRELOAD
from mechcheck_plugins.bolts.analysis.strength import ShigleyParameters, proof_capacity


@formula("n_L", "Shigley, equation 8-29", proof="F_P", preload="F_V", factor="Φ", load="F_A")
def overload_factor(proof: Force, preload: Force, factor: Number, load: Force) -> Number:
    """A joint that opens before the proof load is reached puts the whole load on the bolt.

    >>> overload_factor(19.21, 14.4, 0.28, 5), overload_factor(20, 4, 0.2, 5)
    (3.44, 4.0)
    """
    if preload > proof:
        return 0.0
    if proof - preload >= factor * proof:
        return proof / load
    return (proof - preload) / (factor * load)


@rule(
    "bolt.overload",
    title="Bolt overload factor",
    subject="bolted_joint",
    source="Shigley, equation 8-29",
    applies=When("a load pulls on the bolt", lambda joint: joint.loads.tension > 0),
    inputs=(PRELOAD, "clamped"),
    optional=("loads", "bolt", "tapped", *LAYOUT),
    parameters=ShigleyParameters,
    values={"safety": ""},
    advice="lower the preload, or use more, larger or stronger bolts",
    vary=("loads.axial_force", "loads.bending_moment", "loads.pressure"),
    opt_in=True,
    notation="general",
)
def overload(joint: JointAnalysis, parameters: ShigleyParameters, sheet: Worksheet) -> list[Limit]:
    """By how much the working load may grow before the bolt reaches its proof load.

    An eccentric joint must stay closed that far.
    """
    joint = joint.by(parameters.stiffness_model, sheet)
    forces = proof_capacity(joint, sheet), joint.greatest_preload(sheet)
    load = joint.sharing.load_factor, joint.loads.tension
    ratio = sheet.calc(overload_factor.named("safety"), *forces, *load)
    limits = [at_least("safety", ratio, parameters.min_safety)]
    if tilt := joint.sharing.tilt:
        opens = force_safety.named("opening_safety", "n_0", capacity="F_V", demand="F_PA + F_Kab")
        closed = sheet.calc(opens, joint.preload, joint.sharing.relief + tilt.opening)
        limits.append(at_least("opening_safety", closed, parameters.min_safety))
    return limits
