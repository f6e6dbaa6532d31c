"""`fatigue.shigley`."""

from mechcheck import Limit, OutOfRange, When, Worksheet, at_least, rule
from mechcheck.model import Material
from mechcheck_plugins.life.analysis.unlimited import with_other_proofs
from mechcheck_plugins.sections.analysis.section import SectionAnalysis
from mechcheck_plugins.shigley.analysis.parameters import FatigueParameters


@rule(
    "fatigue.shigley",
    title="Fatigue (Shigley)",
    subject="section",
    source="Shigley's Mechanical Engineering Design, chapters 6 and 7",
    applies=When("a load varies", lambda section: section.varies),
    inputs=("loads", "material.yield_strength", "material.tensile_strength"),
    optional=("material", "section", "size_factor", "surface", "notch", "required_life", "speed"),
    parameters=FatigueParameters,
    values={
        "surface_factor": "",
        "size_factor": "",
        "part_endurance_limit": "MPa",
        "stress_amplitude": "MPa",
        "mean_stress": "MPa",
        "fatigue_strength": "MPa",
        "life_cycles": "",
        "safety": "",
        "yield_safety": "",
    },
    advice="enlarge the section, soften the notch or smooth the surface",
    vary=("section.diameter", "section.height"),
    opt_in=True,
    notation="standard",
)
def fatigue(
    section: SectionAnalysis, parameters: FatigueParameters, sheet: Worksheet
) -> list[Limit]:
    """Proves a ductile section against fatigue, and against yielding in the first cycle.

    Marin's factors lower the endurance limit. The notch factors raise both mean and amplitude,
    which combine by von Mises. With a `required_life` under 10⁶ cycles, the fatigue strength at
    that life takes the place of the endurance limit. The finite life under a duty, a history or
    earlier damage is left to `life.miner`.
    """
    from mechcheck_plugins.shigley.analysis.marin import own_reductions
    from mechcheck_plugins.shigley.analysis.proof import Proof

    own, material = section.component, section.material
    if section.has_spectrum or own.earlier_damage or own.earlier_duty:
        section.leave_finite_life_to_miner(sheet, own_reductions(section, parameters))
        own = own.replace(required_life=None)
    if material.is_brittle:
        raise OutOfRange("these criteria are for ductile materials")
    if material.family is None and _may_be_steel(material):
        sheet.assume("The material is a wrought steel.")
        own = own.replace(material=material.replace(family="structural_steel"))
    proof = Proof(SectionAnalysis(own, section.properties, section.loads), parameters, sheet)
    limit = at_least("safety", proof.fatigue_safety(), parameters.min_safety)
    return [
        *with_other_proofs(section, limit, sheet),
        at_least("yield_safety", proof.yield_safety(), parameters.min_yield_safety),
    ]


def _may_be_steel(material: Material) -> bool:
    return (material.elastic_modulus or 2e5) > 1.9e5 and (material.density or 7850) > 7500
