"""`fatigue.endurance`."""

from typing import Annotated, Literal

from mechcheck import (
    Limit,
    MinSafety,
    Needed,
    Parameters,
    Stricter,
    When,
    Worksheet,
    at_least,
    rule,
)
from mechcheck.units import Bounds, Number
from mechcheck_plugins.life.analysis.unlimited import with_other_proofs
from mechcheck_plugins.sections.analysis.endurance_proof import EnduranceProof
from mechcheck_plugins.sections.analysis.section import SectionAnalysis


class EnduranceParameters(Parameters):
    min_safety: MinSafety = 1.5
    """The least ratio of strength to equivalent stress."""
    criterion: Annotated[
        Literal["soderberg", "goodman", "gerber"], Stricter(("gerber", "goodman", "soderberg"))
    ] = "soderberg"
    """How mean stress lowers the amplitude that is endured."""
    compressive_mean: Annotated[Literal["ignore", "credit"], Stricter(("credit", "ignore"))] = (
        "ignore"
    )
    """Whether a compressive mean stress raises that amplitude."""
    endurance_margin: Annotated[Number, Bounds(at_least=1), Stricter("higher")] = 1.0
    """Divides the part's endurance limit, on top of `min_safety`."""


@rule(
    "fatigue.endurance",
    title="Fatigue endurance",
    subject="section",
    source="Machine-elements method: factors for size, surface and notch, "
    "with Soderberg, Goodman or Gerber",
    applies=When("a load varies", lambda section: section.varies),
    inputs=(
        "material",
        Needed("material.yield_strength", When("it is ductile", lambda s: not s.is_brittle)),
    ),
    optional=("loads", "section", "size_factor", "surface", "notch", "blank_diameter"),
    parameters=EnduranceParameters,
    values={
        "mean_stress": "MPa",
        "stress_amplitude": "MPa",
        "size_factor": "",
        "surface_factor": "",
        "notch_factor": "",
        "part_endurance_limit": "MPa",
        "pulsating_endurance_limit": "MPa",
        "equivalent_stress": "MPa",
        "safety": "",
    },
    advice="enlarge the section, soften the notch or smooth the surface",
    vary=("section.diameter", "section.height"),
    opt_in=True,
    notation="general",
)
def endurance(
    section: SectionAnalysis, parameters: EnduranceParameters, sheet: Worksheet
) -> list[Limit]:
    """Proves unlimited life under one repeating load cycle.

    Each kind of load has its own part endurance limit S′_e·K_size·K_surf/K_f. The normal and the
    shear cycle each become an equivalent steady stress, and these combine by von Mises. Soderberg
    compares the result with the yield strength; Goodman and Gerber compare it with the tensile
    strength, and leave yielding to the static rule. All loads are taken to be in phase.
    A pressure or a full tensor counts by the von Mises stress of its means and of its amplitudes.

    Of a duty or a history it takes the envelope, from the least load to the greatest. Where the
    design gives a `required_life`, `life.miner` judges instead. Where it gives an `sn_curve`, the
    stress must also stay below its knee.
    """
    reductions = ["endurance_margin"] if parameters.endurance_margin > 1 else []
    section.leave_finite_life_to_miner(sheet, reductions)
    credit = parameters.compressive_mean == "credit"
    proof = EnduranceProof(
        section, sheet, parameters.criterion, credit, parameters.endurance_margin
    )
    limit = at_least("safety", proof.safety(), parameters.min_safety)
    return with_other_proofs(section, limit, sheet)
