"""`bolt.preload_ratio`."""

from typing import Annotated

from mechcheck import Limit, Stricter, Worksheet, at_least, at_most, formula, rule
from mechcheck.units import Force, NonNegative, Number, Positive
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis, ModelParameters
from mechcheck_plugins.bolts.analysis.loads import PRELOAD


class RatioParameters(ModelParameters):
    min_ratio: Annotated[NonNegative[Number], Stricter("higher")] = 0.6
    """The least preload over proof load."""
    max_ratio: Annotated[Positive[Number], Stricter("lower")] = 0.9
    """The greatest preload over proof load."""


@formula("r", preload="F_V", reference="F_P")
def force_ratio(preload: Force, reference: Force) -> Number:
    """
    >>> force_ratio(36600, 48874)
    0.7489
    """
    return preload / reference


@rule(
    "bolt.preload_ratio",
    title="Bolt preload ratio",
    subject="bolted_joint",
    source="Preload over the proof load of ISO 898-1 or SAE J429",
    inputs=(PRELOAD,),
    optional=("bolt.size", "bolt.grade"),
    parameters=RatioParameters,
    values={"preload_ratio": "", "preload_to_working_load": ""},
    advice="change the preload, or the bolt's size or class",
    vary=("preload", "tightening_torque"),
    opt_in=True,
    notation="general",
)
def preload_ratio(
    joint: JointAnalysis, parameters: RatioParameters, sheet: Worksheet
) -> list[Limit]:
    """Keeps the preload in a band of the proof load: too little loosens, too much yields."""
    if joint.component.preload == "required" or joint.component.peek()["stiffness_model"]:
        joint = joint.by(parameters.stiffness_model, sheet)
    ratio = sheet.calc(force_ratio.named("preload_ratio"), joint.preload, joint.bolt.proof_load)
    if joint.loads.tension:
        to_load = force_ratio.named("preload_to_working_load", "r_A", reference="F_A")
        sheet.calc(to_load, joint.preload, joint.loads.tension)
    return [
        at_least("preload_ratio", ratio, parameters.min_ratio),
        at_most("preload_ratio", ratio, parameters.max_ratio),
    ]
