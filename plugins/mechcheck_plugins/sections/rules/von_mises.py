"""`static.von_mises`."""

from mechcheck import Limit, Worksheet, rule
from mechcheck.mechanics import von_mises_stress
from mechcheck_plugins.sections.analysis import static
from mechcheck_plugins.sections.analysis.principal import distortion_stress
from mechcheck_plugins.sections.analysis.section import SectionAnalysis

_HYPOTHESIS = static.Hypothesis(von_mises_stress, distortion_stress)


@rule(
    "static.von_mises",
    title="Static strength (von Mises)",
    subject="section",
    source="Distortion energy hypothesis; principal stress for brittle materials",
    inputs=static.INPUTS,
    optional=static.OPTIONAL,
    parameters=static.StaticParameters,
    values=static.VALUES,
    advice=static.ADVICE,
    vary=static.VARY,
    opt_in=True,
    notation="general",
)
def von_mises(
    section: SectionAnalysis, parameters: static.StaticParameters, sheet: Worksheet
) -> list[Limit]:
    """Compares √(σ² + 3τ²) at the largest loads with the yield strength.

    Axial and bending stress add. The outer fibre and the neutral axis, where transverse shear
    peaks, are both checked. A brittle material is checked by its principal stress, at the notch if
    there is one, against the tensile strength. Thin walls must not buckle, nor a part with a
    `length` buckle or tip. A tube under pressure has Lamé's stresses too, and must not collapse.
    """
    return static.check_static(section, parameters, sheet, _HYPOTHESIS)
