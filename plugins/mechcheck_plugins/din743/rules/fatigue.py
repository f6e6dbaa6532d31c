"""`fatigue.din743`."""

from typing import Annotated, NamedTuple

from mechcheck import Count, Limit, OutOfRange, Text, When, Worksheet, at_least, need, rule
from mechcheck.mechanics import estimated_endurance_limit
from mechcheck.model import Load, LoadKind
from mechcheck.units import Bounds
from mechcheck_plugins.din743 import formulas
from mechcheck_plugins.din743.analysis import notches, proof
from mechcheck_plugins.din743.analysis.plots import haigh_diagram
from mechcheck_plugins.din743.analysis.steel import Steel, steel_of
from mechcheck_plugins.life.analysis.unlimited import with_other_proofs
from mechcheck_plugins.sections.analysis.endurance_factors import (
    below_given_bending,
    given_endurance_limit,
)
from mechcheck_plugins.sections.analysis.mean_stress import neutral_axis_cycle
from mechcheck_plugins.sections.analysis.section import NO_STRESS, SectionAnalysis
from mechcheck_plugins.sections.model import StationSection

_RATIOS = {"axial": 0.4, "bending": 0.5, "torsion": 0.3}
"""The endurance limit over the tensile strength: DIN 743-3, equations 1 to 3."""
_SMALLEST_DIAMETER = 7.5


class FatigueParameters(proof.ProofParameters):
    overload_case: Annotated[Count, Bounds(at_most=2)] = 2
    """1: under overload the mean stress stays as it is. 2: it grows with the amplitude."""


class _Strength(NamedTuple):
    limit: float
    sensitivity: float
    yield_limit: float


@rule(
    "fatigue.din743",
    title="Fatigue endurance (DIN 743)",
    subject="section",
    source="DIN 743-1:2012, 4, with the factors of DIN 743-2",
    applies=When("a load varies", lambda section: section.varies),
    inputs=proof.INPUTS,
    optional=proof.OPTIONAL,
    parameters=FatigueParameters,
    values={
        "part_tensile_strength": "MPa",
        "equivalent_mean_stress": "MPa",
        **{f"{kind}_{name}_factor": "" for kind in proof.KINDS for name in ("notch", "total")},
        **{f"{kind}_part_endurance_limit": "MPa" for kind in proof.KINDS},
        **{f"{kind}_endurable_amplitude": "MPa" for kind in proof.KINDS},
        "safety": "",
    },
    advice="enlarge the section, soften the notch or smooth the surface",
    vary=("section.diameter",),
    opt_in=True,
    notation="standard",
)
def fatigue(
    section: SectionAnalysis, parameters: FatigueParameters, sheet: Worksheet
) -> list[Limit]:
    """Proves unlimited life of a round steel section under axial load, bending and torsion.

    Size, notch, roughness and hardening give each kind of load its part endurance limit. The
    equivalent mean stress of all loads lowers it, and the yield limit cuts it off. The loads are
    taken to be in phase. Where the design gives a `required_life`, `life.miner` judges instead.
    """
    section.leave_finite_life_to_miner(sheet)
    section.refuse_tensor()
    steel = steel_of(section, sheet)
    if steel.diameter < _SMALLEST_DIAMETER:
        raise OutOfRange("the size factors of DIN 743 hold from a diameter of 7.5 mm")
    if section.component.peek()["size_factor"] is not None:
        sheet.note("DIN 743 takes its own size factors, and not the given size_factor.")
    notch = section.component.notch
    if (
        type(section.component) is not StationSection
        and notch
        and notch.peek()["type"] in ("keyway", "press_fit")
        and not notch.has_factors
    ):
        sheet.set_aside(
            "surface.roughness", Text("the notch's factor from tests holds the surface")
        )
    given = section.stress_cycles(sheet)
    cycles = {kind: given.get(kind, NO_STRESS) for kind in proof.KINDS}
    shear = given.get("shear")
    strengths = {
        kind: _strength(section, steel, kind, sheet)
        for kind, cycle in cycles.items()
        if cycle.amplitude or (kind == "torsion" and shear and shear.amplitude)
    }
    case = parameters.overload_case
    outer, neutral = _ratios(cycles, strengths, steel, case, "", sheet), None
    if shear:
        cycles |= {
            "bending": NO_STRESS,
            "torsion": neutral_axis_cycle(cycles["torsion"], shear, sheet),
        }
        neutral = _ratios(cycles, strengths, steel, case, "neutral_axis_", sheet)
    safety = proof.combined_safety(outer, neutral, "DIN 743-1, equation 2", sheet)
    return with_other_proofs(section, at_least("safety", safety, parameters.min_safety), sheet)


def _strength(
    section: SectionAnalysis, steel: Steel, kind: LoadKind, sheet: Worksheet
) -> _Strength:
    letter, name = "τ" if kind == "torsion" else "σ", f"{kind}_endurance_limit"
    material = need(section.component.material, "material")
    specimen = given_endurance_limit(material, kind, sheet, name, f"{letter}_W")
    if specimen is None:
        estimate = estimated_endurance_limit.named(name, f"{letter}_W", reference="σ_B(dB)")
        estimate = estimate.cited("DIN 743-3, equations 1 to 3")
        specimen = sheet.calc(estimate, _RATIOS[kind], steel.reference_strength)
        if kind == "axial":
            share = _RATIOS["axial"] / _RATIOS["bending"]
            specimen = below_given_bending(material, specimen, share, estimate, sheet)
    notch, name = notches.notch_factor(section, steel, kind, sheet), f"{kind}_size_factor"
    if kind == "axial":
        size = sheet.given(name, "K_2", 1.0, "", "DIN 743-2, equation 15")
    else:
        size = sheet.calc(formulas.geometric_factor.named(name), steel.diameter)
    roughness = notches.surface_factor(section, steel, kind, sheet)
    surface = section.component.surface
    factors = notch, size, roughness, (surface and surface.hardening_factor) or 1.0
    total = sheet.calc(formulas.total_factor.named(f"{kind}_total_factor"), *factors)
    part = formulas.part_endurance_limit.named(
        f"{kind}_part_endurance_limit", f"{letter}_WK", limit=f"{letter}_W"
    )
    limit = sheet.calc(part, specimen, steel.size_factor, total)
    if limit >= steel.tensile_strength:
        raise OutOfRange("the factors lift the endurance limit above the tensile strength")
    slope = formulas.mean_stress_sensitivity.named(f"{kind}_sensitivity", limit=part.symbol)
    sensitivity = sheet.calc(slope, limit, steel.tensile_strength)
    plain = proof.has_plain_shaft_beside(section)
    return _Strength(limit, sensitivity, proof.yield_limit(section, steel, kind, sheet, plain))


def _ratios(
    cycles: dict[LoadKind, Load],
    strengths: dict[LoadKind, _Strength],
    steel: Steel,
    case: int,
    place: str,
    sheet: Worksheet,
) -> dict[LoadKind, float]:
    """Each amplitude over what is endured at the equivalent mean stress."""
    equivalent = formulas.equivalent_mean_stress.named(place + "equivalent_mean_stress")
    normal = sheet.calc(equivalent, *(cycle.mean for cycle in cycles.values()))
    ratios = {}
    for kind, (limit, sensitivity, cut_off) in strengths.items():
        if not (amplitude := cycles[kind].amplitude):
            continue
        mean, letter, prefix = normal, "σ", f"{place}{kind}_"
        if kind == "torsion":
            in_shear = formulas.equivalent_mean_shear_stress
            mean, letter = sheet.calc(in_shear.named(place + in_shear.name), normal), "τ"
        if mean < 0 and kind == "bending":
            sheet.assume("In compression, the plain yield strength cuts the amplitude off.")
            cut_off = steel.yield_strength
        symbols = {"limit": f"{letter}_WK", "mean": f"{letter}_mv", "yield_limit": f"{letter}_FK"}
        naming = prefix + "endurable_amplitude", f"{letter}_ADK"
        if case == 1:
            fixed = formulas.amplitude_at_fixed_mean.named(*naming, **symbols)
            endured = sheet.calc(fixed, limit, sensitivity, mean, cut_off)
        else:
            ray = formulas.amplitude_at_fixed_ratio.named(
                *naming, amplitude=f"{letter}_a", **symbols
            )
            endured = sheet.calc(ray, limit, sensitivity, mean, amplitude, cut_off)
        symbols = {"stress": f"{letter}_a", "limit": f"{letter}_ADK"}
        ratio = formulas.stress_ratio.named(prefix + "ratio", proof.RATIO_SYMBOLS[kind], **symbols)
        ratios[kind] = sheet.calc(ratio, amplitude, endured)
        if not place:
            sheet.plot(haigh_diagram, kind, Load(mean, amplitude), limit, sensitivity, cut_off)
    return ratios
