"""`static.din743`."""

from mechcheck import Limit, Worksheet, at_least, rule
from mechcheck.mechanics import principal_stress, safety, stress_sum
from mechcheck.model import LoadKind
from mechcheck_plugins.din743 import formulas
from mechcheck_plugins.din743.analysis import proof
from mechcheck_plugins.din743.analysis.steel import Steel, steel_of
from mechcheck_plugins.sections.analysis.section import SectionAnalysis
from mechcheck_plugins.sections.analysis.static import (
    ADVICE,
    NEUTRAL_SHEAR,
    at_notch,
    other_failures,
)

_DUCTILE_UP_TO = 1300.0
_NORMAL = stress_sum.named("normal_stress", "σ", first="σ_z", second="σ_e")
_CRACKING = safety.named("cracking_safety", capacity="σ_B", demand="σ_1")


@rule(
    "static.din743",
    title="Static strength (DIN 743)",
    subject="section",
    source="DIN 743-1:2012, 5.1",
    inputs=proof.INPUTS,
    optional=proof.OPTIONAL,
    parameters=proof.ProofParameters,
    values={
        "part_yield_strength": "MPa",
        **{f"{kind}_yield_limit": "MPa" for kind in proof.KINDS},
        "safety": "",
        "cracking_safety": "",
    },
    advice=ADVICE,
    vary=("section.diameter",),
    opt_in=True,
    notation="standard",
)
def static(
    section: SectionAnalysis, parameters: proof.ProofParameters, sheet: Worksheet
) -> list[Limit]:
    """Proves a round steel section against permanent deformation under its peak loads.

    The yield strength falls with size (K_1). It rises with the support of the core (K_2F), and at
    a notch that runs all round (γ_F). Under a hard layer, or above a tensile strength of 1300 MPa,
    the principal stress at the notch must also stay below the tensile strength.
    """
    section.refuse_tensor()
    steel, minimum = steel_of(section, sheet), parameters.min_safety
    axial, bending, torsion, shear = section.largest_stresses(sheet)
    stresses: dict[LoadKind, float] = {"axial": axial, "bending": bending, "torsion": torsion}
    found = [at_least("safety", _yielding(section, steel, stresses, shear, sheet), minimum)]
    own = Worksheet()
    if smooth := proof.plain_shaft_beside(section, own):
        *largest, across = smooth.largest_stresses(own)
        there = dict(zip(proof.KINDS, largest, strict=True))
        plain = _yielding(smooth, steel, there, across, own, plain=True)
        if plain < found[0].value:
            sheet.note("The plain shaft beside the notch yields first: γ_F is 1 there.")
            with sheet.labelled("γF=1") as beside:
                beside.include(own.close())
            found.append(at_least("plain_safety", plain, minimum))
    if steel.has_hard_layer or steel.reference_strength > _DUCTILE_UP_TO:
        cracking = _cracking(section, steel, stresses | {"torsion": torsion + shear}, sheet)
        found.append(at_least("cracking_safety", cracking, minimum))
    return found + other_failures(section, minimum, sheet)


def _yielding(
    section: SectionAnalysis,
    steel: Steel,
    stresses: dict[LoadKind, float],
    shear: float,
    sheet: Worksheet,
    plain: bool = False,
) -> float:
    limits, ratios = {}, {}
    for kind, stress in stresses.items():
        if stress or (kind == "torsion" and shear):
            limits[kind] = proof.yield_limit(section, steel, kind, sheet, plain)
            ratios[kind] = _ratio(f"{kind}_ratio", kind, stress, limits[kind], sheet)
    neutral: dict[LoadKind, float] | None = None
    if shear:
        torsion = sheet.calc(NEUTRAL_SHEAR, stresses["torsion"], shear)
        in_shear = _ratio("neutral_axis_ratio", "torsion", torsion, limits["torsion"], sheet)
        neutral = {**ratios, "bending": 0.0, "torsion": in_shear}
    return proof.combined_safety(ratios, neutral, "DIN 743-1, equation 25", sheet)


def _ratio(name: str, kind: LoadKind, stress: float, limit: float, sheet: Worksheet) -> float:
    letter = "τ" if kind == "torsion" else "σ"
    symbols = {"stress": f"{letter}_max", "limit": f"{letter}_FK"}
    ratio = formulas.stress_ratio.named(name, proof.RATIO_SYMBOLS[kind], **symbols)
    return sheet.calc(ratio, stress, limit)


def _cracking(
    section: SectionAnalysis, steel: Steel, stresses: dict[LoadKind, float], sheet: Worksheet
) -> float:
    sheet.assume("The principal stress at the notch stands for the proof against cracking, 5.1.2.")
    axial, bending, torsion = (at_notch(section, *each, sheet) for each in stresses.items())
    stress = sheet.calc(principal_stress, sheet.calc(_NORMAL, axial, bending), torsion)
    surface = section.component.surface
    strength = surface.layer_strength if surface and steel.has_hard_layer else None
    if strength is None and steel.has_hard_layer:
        sheet.assume("No surface.layer_strength is given: the layer is as strong as the core.")
    return sheet.calc(_CRACKING, strength or steel.tensile_strength, stress)
