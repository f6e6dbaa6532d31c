"""`weld.en1993`."""

from collections.abc import Sequence
from math import copysign, sqrt
from typing import Annotated, Literal

from mechcheck import (
    Limit,
    MinSafety,
    OutOfRange,
    Parameters,
    Stricter,
    Text,
    Worksheet,
    at_least,
    formula,
    need,
    rule,
)
from mechcheck.mechanics import safety, shear_strength
from mechcheck.model import Material
from mechcheck.units import Bounds, Number, Stress
from mechcheck_plugins.welds import formulas
from mechcheck_plugins.welds.analysis import parent
from mechcheck_plugins.welds.analysis.group import Spot
from mechcheck_plugins.welds.analysis.throat import Stresses
from mechcheck_plugins.welds.analysis.weld import ANY_LOAD, WeldAnalysis, by_resultant

_Factor = Annotated[Number, Bounds(at_least=1), Stricter("higher")]
_CORRELATION = (235, 0.80), (275, 0.85), (355, 0.90), (460, 1.00)
"""β_w up to a nominal yield strength: EN 1993-1-8 table 4.1, as listed at steelcalculator.app."""
_THINNEST, _SHORTEST, _SHORTEST_IN_THROATS = 3.0, 30.0, 6
_DIRECTIONAL = "EN 1993-1-8, 4.5.3.2"


class EnParameters(Parameters):
    method: Annotated[
        Literal["directional", "simplified"], Stricter(("directional", "simplified"))
    ] = "directional"
    """By the stresses on the throat's plane, or by their resultant."""
    load_factor: _Factor = 1.5
    """Takes the loads to design values. Give 1 where they are factored already."""
    partial_factor: _Factor = 1.25
    """γ_M2."""
    min_safety: MinSafety = 1.0
    """The least ratio of design resistance to design stress."""


@formula("f_w,d", _DIRECTIONAL, lap="β_Lw", tensile="f_u", correlation="β_w", partial="γ_M2")
def design_strength(lap: Number, tensile: Stress, correlation: Number, partial: Number) -> Stress:
    """
    >>> design_strength(1, 430, 0.85, 1.25)
    404.7
    """
    return lap * tensile / (correlation * partial)


@formula("σ_⊥", _DIRECTIONAL, normal="σ_n", outward="τ_t")
def throat_normal_stress(normal: Stress, outward: Stress) -> Stress:
    """`outward` points from the attached part to the fillet's side.

    >>> throat_normal_stress(-252.4, 72.07)
    -229.4
    """
    return (normal - outward) / sqrt(2)


@formula("τ_⊥", _DIRECTIONAL, normal="σ_n", outward="τ_t")
def throat_shear_stress(normal: Stress, outward: Stress) -> Stress:
    """
    >>> throat_shear_stress(-252.4, 72.07)
    -127.5
    """
    return (normal + outward) / sqrt(2)


@formula("σ_v", _DIRECTIONAL, normal="σ_⊥", across="τ_⊥", along="τ_∥")
def directional_stress(normal: Stress, across: Stress, along: Stress) -> Stress:
    """
    >>> directional_stress(-229.44, -127.54, -33.22)
    323.65
    """
    return sqrt(normal**2 + 3 * (across**2 + along**2))


@formula("σ_⊥,max", _DIRECTIONAL, normal="σ_n", outward="τ_t", free="τ_V")
def greatest_normal_stress(normal: Stress, outward: Stress, free: Stress) -> Stress:
    """
    >>> greatest_normal_stress(100, -30, 11.42)
    100.0
    """
    return (abs(normal - outward) + free) / sqrt(2)


@rule(
    "weld.en1993",
    title="Weld by EN 1993-1-8",
    subject="weld",
    source="EN 1993-1-8, 4.5.3 and 4.7.1",
    inputs=(ANY_LOAD, "material"),
    optional=("seam", "thickness", "electrode", "application_factor"),
    parameters=EnParameters,
    values={"equivalent_stress": "MPa", "design_strength": "MPa", "safety": ""},
    advice="thicken or lengthen the seam, or lower the load",
    vary=("seam.throat", "seam.leg"),
    opt_in=True,
    notation="standard",
)
def en1993(weld: WeldAnalysis, parameters: EnParameters, sheet: Worksheet) -> Sequence[Limit]:
    """Proves the throat of a fillet by the directional or the simplified method.

    The loads are shared elastically. A butt weld has the strength of the weaker part. The steel
    is a structural one up to S460, and the faces of a fillet meet at right angles.
    """
    correlation = _correlation(need(weld.component.material, "material"))
    material, filler = parent.parent_metal(weld, sheet), parent.filler_strength(weld, sheet)
    yields = need(material.yield_strength, "material.yield_strength")
    factor = sheet.given("load_factor", "γ_F", parameters.load_factor, "", "the rule's parameter")
    if weld.is_butt:
        stresses, _ = weld.worst(parent.by_von_mises, sheet, factor)
        stress = sheet.calc(formulas.butt_stress.named("equivalent_stress"), *stresses)
        strength = min(yields, parent.FILLER_YIELD * filler) if filler else yields
        sheet.given("design_strength", "f_w,d", strength, "MPa", "EN 1993-1-8, 4.7.1: γ_M0 = 1")
        ratio = sheet.calc(safety.named("safety", capacity="f_w,d"), strength, stress)
        return [at_least("safety", ratio, parameters.min_safety)]
    parent.ask_about_the_part(weld, yields / factor, sheet)
    tensile = need(material.tensile_strength, "material.tensile_strength")
    if filler and filler < tensile:
        sheet.note("The filler metal is weaker than the parts, and its strength counts.")
        tensile = filler
    sheet.given("correlation_factor", "β_w", correlation, "", "EN 1993-1-8, table 4.1")
    lap, partial = parent.lap_factor(weld, sheet), parameters.partial_factor
    strength = sheet.calc(design_strength, lap, tensile, correlation, partial)
    if parameters.method == "simplified":
        ratios = {"safety": _simplified(weld, strength, factor, sheet)}
    else:
        across = design_strength.named("design_normal_strength", "f_⊥,d", lap="0.9·β_Lw")
        ratios = {
            "safety": _directional(weld, strength, factor, sheet),
            "normal_safety": _across(
                weld, sheet.calc(across, 0.9 * lap, tensile, 1, partial), factor, sheet
            ),
        }
    limits = [at_least(name, ratio, parameters.min_safety) for name, ratio in ratios.items()]
    return parent.unless_failed(limits, _too_small(weld))


def _correlation(material: Material) -> float:
    nominal = need(material.at_size(0, Worksheet()).yield_strength, "material.yield_strength")
    factor = next((factor for up_to, factor in _CORRELATION if nominal <= up_to), None)
    if factor is None or material.family not in (None, "structural_steel"):
        raise OutOfRange("EN 1993-1-8 holds for structural steels up to S460")
    return factor


def _too_small(weld: WeldAnalysis) -> str | None:
    for length, thinnest, thickest in weld.throat.group.runs():
        if thinnest < _THINNEST * (1 - 1e-9):
            return Text("EN 1993-1-8 asks for a throat of at least 3 mm")
        if length < max(_SHORTEST, _SHORTEST_IN_THROATS * thickest) * (1 - 1e-9):
            return Text("by EN 1993-1-8, a seam under 30 mm or 6 throats carries nothing")
    return None


def _simplified(weld: WeldAnalysis, strength: float, factor: float, sheet: Worksheet) -> float:
    stresses, _ = weld.worst(by_resultant, sheet, factor)
    stress = sheet.calc(formulas.resultant_stress.named("equivalent_stress"), *stresses)
    shear = shear_strength.named("design_shear_strength", "f_vw,d", strength="f_w,d")
    limit = sheet.calc(shear.cited("EN 1993-1-8, 4.5.3.3"), strength)
    return sheet.calc(safety.named("safety", capacity="f_vw,d", demand="τ_r"), limit, stress)


def _resolved(stresses: Stresses, spot: Spot) -> tuple[float, float]:
    """Outward and along the seam, with an unknown side and a free force at their worst.

    The equivalent stress is concave in the share of the free force that acts outward.
    """
    normal, across, along, free = stresses
    outward = spot.side * across if spot.side else copysign(across, normal)
    pull = 4 * outward + 2 * normal
    low, high = 0.0, 1.0
    for _ in range(30 if free else 0):
        s = (low + high) / 2
        rises = abs(pull) > 2 * free * s + 6 * abs(along) * s / sqrt(1 - s**2)
        low, high = (s, high) if rises else (low, s)
    return outward + copysign(free * low, pull), abs(along) + free * sqrt(1 - low**2)


def _equivalent(stresses: Stresses, spot: Spot, sheet: Worksheet) -> float:
    outward, along = _resolved(stresses, spot)
    normal = sheet.calc(throat_normal_stress, stresses.normal, outward)
    across = sheet.calc(throat_shear_stress, stresses.normal, outward)
    return sheet.calc(directional_stress.named("equivalent_stress"), normal, across, along)


def _directional(weld: WeldAnalysis, strength: float, factor: float, sheet: Worksheet) -> float:
    stresses, spot = weld.worst(lambda s, at: _equivalent(s, at, Worksheet()), sheet, factor)
    if not spot.side:
        sheet.assume("The fillet lies on the worse side of its line.")
    stress = _equivalent(stresses, spot, sheet)
    return sheet.calc(safety.named("safety", capacity="f_w,d"), strength, stress)


def _across(weld: WeldAnalysis, strength: float, factor: float, sheet: Worksheet) -> float:
    def arguments(s: Stresses, spot: Spot) -> tuple[float, float, float]:
        return (
            s.normal,
            spot.side * s.across if spot.side else -copysign(s.across, s.normal),
            s.free,
        )

    worst = weld.worst(lambda s, at: greatest_normal_stress(*arguments(s, at)), Worksheet(), factor)
    stress = sheet.calc(greatest_normal_stress, *arguments(*worst))
    against = safety.named("normal_safety", "S_⊥", capacity="f_⊥,d", demand="σ_⊥,max")
    return sheet.calc(against, strength, stress)
