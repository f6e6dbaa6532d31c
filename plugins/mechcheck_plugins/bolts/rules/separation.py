"""`bolt.separation`."""

from math import inf

from mechcheck import Limit, MinSafety, Worksheet, at_least, formula, rule
from mechcheck.units import Force, Number
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis, ModelParameters
from mechcheck_plugins.bolts.analysis.loads import ANY_LOAD, LAYOUT, PRELOAD


class SeparationParameters(ModelParameters):
    min_safety: MinSafety = 1.0
    """The least ratio of the remaining preload to what the load and the seal take."""


@formula("F_KR", "VDI 2230-1, R12/1", preload="F_V,R", relief="F_PA")
def residual_clamp_force(preload: Force, relief: Force) -> Force:
    """
    >>> residual_clamp_force(19000, 8000)
    11000
    """
    return preload - relief


@formula("S", "Shigley, equation 8-30, with a required clamp force", preload="F_V,R", relief="F_PA",
         clamp="F_K")  # fmt: skip
def separation_safety(preload: Force, relief: Force, clamp: Force) -> Number:
    """
    >>> separation_safety(19000, 8000, 1500), separation_safety(0, 0, 0)
    (2.0, 0.0)
    """
    if preload <= 0:
        return 0.0
    if relief + clamp == 0:
        return inf
    return preload / (relief + clamp)


@rule(
    "bolt.separation",
    title="Joint separation",
    subject="bolted_joint",
    source="The joint diagram at the least preload",
    inputs=(ANY_LOAD, PRELOAD, "tightening_factor", "clamped"),
    optional=(
        "required_clamp_force",
        "gasket",
        "eccentricity",
        "interface",
        "embedding",
        "load_introduction",
        "load_point",
        "operating_temperature",
        *LAYOUT,
    ),
    parameters=SeparationParameters,
    values={"min_preload": "N", "residual_clamp_force": "N", "safety": ""},
    advice="raise the preload, tighten more precisely or use more bolts",
    vary=("preload", "tightening_torque"),
    opt_in=True,
    notation="general",
)
def separation(joint: JointAnalysis, parameters: SeparationParameters, sheet: Worksheet) -> Limit:
    """Keeps the required clamp force at the least preload, after embedding, at the largest load.

    That force also keeps a gasket tight, and the edge of an eccentric joint closed.
    Preload that the operating temperature takes away counts; preload that it adds does not.
    """
    joint = joint.by(parameters.stiffness_model, sheet)
    forces = joint.least_preload(sheet), joint.sharing.relief
    sheet.calc(residual_clamp_force, *forces)
    ratio = sheet.calc(separation_safety.named("safety"), *forces, joint.sharing.clamp_force)
    return at_least("safety", ratio, parameters.min_safety)
