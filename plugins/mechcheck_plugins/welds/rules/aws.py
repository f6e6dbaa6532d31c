"""`weld.aws`."""

from collections.abc import Sequence
from math import sqrt

from mechcheck import (
    Limit,
    MinSafety,
    OutOfRange,
    Parameters,
    Text,
    Worksheet,
    at_least,
    formula,
    need,
    rule,
)
from mechcheck.mechanics import safety
from mechcheck.units import Number, Stress, Value
from mechcheck_plugins.welds import formulas
from mechcheck_plugins.welds.analysis import parent
from mechcheck_plugins.welds.analysis.weld import ANY_LOAD, WeldAnalysis, by_resultant

_LEAST_LEGS = (6.35, 3.0), (13.0, 4.76), (19.05, 6.0)
_THICKEST_LEAST_LEG = 7.93
"""The least leg up to a thickness of the thinner part, in mm. Of the inch and the metric figure
of AISC 360 table J2.4, second-hand, the milder is taken."""
_SHORTEST_IN_LEGS, _LONGEST_IN_LEGS = 4, 100


class AwsParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of allowable stress to stress. The allowables hold a factor of 2 already."""


@formula("β", "AISC 360, J2.2b", slenderness="l/w")
def end_load_factor(slenderness: Number) -> Number:
    """
    >>> end_load_factor(200), end_load_factor(360)
    (0.8, 0.5)
    """
    if slenderness > 300:
        return 180 / slenderness
    return 1.2 - 0.002 * slenderness


@formula("τ_zul", "AISC 360, J2.4, with Ω = 2", length="β", electrode="F_EXX")
def allowable_stress(length: Number, electrode: Stress) -> Stress:
    """
    >>> allowable_stress(1, 70)
    21.0
    """
    return 0.3 * length * electrode


@formula("τ_P,zul", "Shigley, table 9-4", length="β", yields="S_y", tensile="S_ut")
def parent_allowable_stress(length: Number, yields: Stress, tensile: Stress) -> Stress:
    """
    >>> parent_allowable_stress(1, 36, 58)
    14.4
    """
    return length * min(0.4 * yields, 0.3 * tensile)


@formula("σ_zul", "AISC 360, D2, with Ω = 1.67 and 2", yields="S_y", tensile="S_ut")
def butt_allowable_stress(yields: Stress, tensile: Stress) -> Stress:
    """
    >>> butt_allowable_stress(36, 58)
    21.6
    """
    return min(0.6 * yields, 0.5 * tensile)


@formula("τ_P", stress="τ_r")
def leg_stress(stress: Stress) -> Stress:
    """On the face where the fillet meets the part.

    >>> leg_stress(14.14)
    10.0
    """
    return stress / sqrt(2)


@rule(
    "weld.aws",
    title="Weld by AWS and AISC",
    subject="weld",
    source="Allowable stress design of AWS D1.1 and AISC 360, J2",
    inputs=(ANY_LOAD, "electrode", "material"),
    optional=("seam", "thickness", "application_factor"),
    parameters=AwsParameters,
    values={
        "equivalent_stress": "MPa",
        "allowable_stress": "MPa",
        "safety": "",
        "parent_safety": "",
    },
    advice="thicken or lengthen the seam, or lower the load",
    vary=("seam.leg", "seam.throat"),
    opt_in=True,
    notation="standard",
)
def aws(weld: WeldAnalysis, parameters: AwsParameters, sheet: Worksheet) -> Sequence[Limit]:
    """Takes a fillet's resultant as shear, on its throat and on the parent metal at its leg.

    The loads are service loads. A seam that is loaded across gets no credit for it. A butt weld
    has the allowable stress of the weaker part.
    """
    material = parent.parent_metal(weld, sheet)
    if material.family and (not material.is_steel or material.family == "stainless_steel"):
        raise OutOfRange("AWS D1.1 holds for carbon and low-alloy steels")
    electrode = need(parent.filler_strength(weld, sheet), "electrode")
    yields = need(material.yield_strength, "material.yield_strength")
    tensile = need(material.tensile_strength, "material.tensile_strength")
    if weld.is_butt:
        stresses, _ = weld.worst(parent.by_von_mises, sheet)
        stress = sheet.calc(formulas.butt_stress.named("equivalent_stress"), *stresses)
        weaker = min(yields, parent.FILLER_YIELD * electrode), min(tensile, electrode)
        allowed = sheet.calc(butt_allowable_stress.named("allowable_stress"), *weaker)
        sheet.note("The allowable stress of a butt weld is unconfirmed.")
        ratio = sheet.calc(safety.named("safety", capacity="σ_zul"), allowed, stress)
        return [at_least("safety", ratio, parameters.min_safety)]
    parent.ask_about_the_part(weld, yields / parent.USUAL_MARGIN, sheet)
    stresses, _ = weld.worst(by_resultant, sheet)
    stress = sheet.calc(formulas.resultant_stress.named("equivalent_stress"), *stresses)
    length, legs = 1.0, parent.lap_slenderness(weld) / sqrt(2)
    if legs > _LONGEST_IN_LEGS:
        sheet.assume("The long seam is a lap joint, whose ends take most of the force.")
        length = sheet.calc(end_load_factor, legs)
    in_weld = safety.named("safety", capacity="τ_zul", demand="τ_r")
    own = sheet.calc(in_weld, sheet.calc(allowable_stress, length, electrode), stress)
    beside = safety.named("parent_safety", "S_P", capacity="τ_P,zul", demand="τ_P")
    allowed = sheet.calc(parent_allowable_stress, length, yields, tensile)
    limits = [
        at_least("safety", own, parameters.min_safety),
        at_least(
            "parent_safety",
            sheet.calc(beside, allowed, sheet.calc(leg_stress, stress)),
            parameters.min_safety,
        ),
    ]
    return parent.unless_failed(limits, _too_small(weld, sheet))


def _too_small(weld: WeldAnalysis, sheet: Worksheet) -> str | None:
    thickness = weld.component.thickness or 0.0
    least = next(
        (leg for up_to, leg in _LEAST_LEGS if thickness <= up_to * (1 + 1e-9)), _THICKEST_LEAST_LEG
    )
    if not thickness:
        sheet.assume("The leg is no less than the code asks for the thickness of the parts.")
    for length, thinnest, thickest in weld.throat.group.runs():
        if sqrt(2) * thinnest < least * (1 - 1e-9):
            return Text("the code asks for a leg of at least {size}", size=Value(least, "mm"))
        if length < _SHORTEST_IN_LEGS * sqrt(2) * thickest * (1 - 1e-9):
            return Text("the code asks for a seam of at least 4 legs")
    return None
