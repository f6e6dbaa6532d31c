"""`weld.stress`."""

from mechcheck import (
    Doubt,
    Incomplete,
    Limit,
    MinSafety,
    Needed,
    Parameters,
    Text,
    When,
    Worksheet,
    at_least,
    need,
    rule,
)
from mechcheck.mechanics import safety, shear_strength
from mechcheck_plugins.welds import formulas
from mechcheck_plugins.welds.analysis import parent
from mechcheck_plugins.welds.analysis.handbook import handbook_limits
from mechcheck_plugins.welds.analysis.weld import ANY_LOAD, WeldAnalysis, by_handbook, by_resultant
from mechcheck_plugins.welds.model import StraightSeam
from mechcheck_plugins.welds.tables.electrodes import ELECTRODES

_SHORTEST = 6
"""In throats, as in EN 1993-1-8, second-hand."""
_USUAL_FILLER = "E70"
_BY_HANDBOOK = When(
    "a handbook's strength or factors are given", lambda w: by_handbook(w.component)
)


class WeldParameters(Parameters):
    min_safety: MinSafety = 1.5
    """The least ratio of the seam's strength to its equivalent stress, static and in fatigue."""


@rule(
    "weld.stress",
    title="Stress in a weld",
    subject="weld",
    source="Nominal throat stress against yield, or against a handbook's strength with Soderberg",
    inputs=(ANY_LOAD, "strength | material", Needed("factors.seam", _BY_HANDBOOK)),
    optional=("seam", "endurance_limit", "factors.quality", "application_factor"),
    parameters=WeldParameters,
    values={
        "normal_stress": "MPa",
        "shear_stress": "MPa",
        "equivalent_stress": "MPa",
        "seam_strength": "MPa",
        "safety": "",
        "fatigue_safety": "",
    },
    advice="thicken or lengthen the seam, or lower the load",
    vary=("seam.throat", "seam.leg"),
    opt_in=True,
    notation="general",
    reads=("weld.fatigue",),
)
def stress(weld: WeldAnalysis, parameters: WeldParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the nominal stress in the throat with the seam's strength.

    With a material alone, a fillet's resultant counts as shear against the yield strength over √3,
    and a butt weld goes by von Mises. `weld.fatigue` then judges a load that varies.

    With a handbook's factors, σ/2 + √(σ²/4 + τ²) stays below v_1·v_2 times the strength. Where a
    load varies, Soderberg's line from `endurance_limit` to `strength` proves unlimited life too.
    Neither is a proof to a structural code.
    """
    if by_handbook(weld.component):
        limits = handbook_limits(weld, parameters.min_safety, sheet)
    else:
        limits = [at_least("safety", _against_yield(weld, sheet), parameters.min_safety)]
    _ask_about_short_seams(weld, sheet)
    if weld.varies and weld.lines:
        _ask_about_fatigue(sheet)
    return limits


def _against_yield(weld: WeldAnalysis, sheet: Worksheet) -> float:
    strength = need(parent.parent_metal(weld, sheet).yield_strength, "material.yield_strength")
    parent.ask_about_the_part(weld, strength / parent.USUAL_MARGIN, sheet, 1.0)
    if filler := parent.filler_strength(weld, sheet):
        sheet.assume("The filler metal yields at 0.8 of its tensile strength.")
        yields = formulas.scaled_stress.named("filler_yield_strength", "σ_AK,w", stress="F_EXX")
        strength = min(strength, sheet.calc(yields, parent.FILLER_YIELD, filler))
    elif strength > parent.FILLER_YIELD * ELECTRODES[_USUAL_FILLER]:
        message = Text("the usual filler metal is weaker than these parts")
        variant = weld.component.replace(electrode=_USUAL_FILLER)
        remedy = Text("give {name}", name="electrode")
        sheet.doubt(Doubt("electrode", "electrode", message, remedy, variant))
    if weld.is_butt:
        stresses, _ = weld.worst(parent.by_von_mises, sheet)
        stress = sheet.calc(formulas.butt_stress.named("equivalent_stress"), *stresses)
        return sheet.calc(safety, strength, stress)
    stresses, _ = weld.worst(by_resultant, sheet)
    stress = sheet.calc(formulas.resultant_stress.named("equivalent_stress"), *stresses)
    seam = formulas.scaled_stress.named("seam_strength", "σ_w", factor="β_Lw", stress="τ_AK")
    strength = sheet.calc(
        seam, parent.lap_factor(weld, sheet), sheet.calc(shear_strength, strength)
    )
    return sheet.calc(safety.named("safety", capacity="σ_w", demand="τ_r"), strength, stress)


def _ask_about_fatigue(sheet: Worksheet) -> None:
    try:
        sheet.value("reference_range", of="weld.fatigue")
    except Incomplete:
        message = Text("a load on the weld varies, and no detail category judges it")
        sheet.open_point("fatigue", "loads", message, Text("switch on weld.fatigue"))


def _ask_about_short_seams(weld: WeldAnalysis, sheet: Worksheet) -> None:
    seam = weld.component.seam
    if weld.is_butt or seam.shape == "ring":
        return
    if isinstance(seam, StraightSeam):
        is_short, field = seam.length < _SHORTEST * weld.size, "seam.length"
    else:
        runs, field = weld.throat.group.runs(), "seam"
        is_short = any(length < _SHORTEST * thickest for length, _, thickest in runs)
    if is_short:
        message = Text("the seam is shorter than 6 throats, and may not carry at all")
        sheet.open_point("seam_length", field, message, Text("lengthen it"))
