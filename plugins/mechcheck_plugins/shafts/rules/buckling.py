"""`shaft.buckling`."""

from mechcheck import Limit, MinSafety, Parameters, When, Worksheet, at_least, need, rule
from mechcheck.mechanics import force_safety, safety
from mechcheck_plugins.sections.formulas import johnson_stress
from mechcheck_plugins.shafts.analysis.shaft import ShaftAnalysis
from mechcheck_plugins.shafts.analysis.thrust import euler_load

_SAFETY = force_safety.named("safety", capacity="F_kr", demand="N")


class BucklingParameters(Parameters):
    min_safety: MinSafety = 3.0
    """The least ratio of the buckling load to the compression."""


@rule(
    "shaft.buckling",
    title="Buckling of a shaft",
    subject="shaft",
    source="A lower bound of Euler's load",
    applies=When("it is in axial compression", lambda shaft: shaft.compression > 0),
    inputs=("material.elastic_modulus",),
    optional=("segments", "supports"),
    parameters=BucklingParameters,
    values={"buckling_load": "N", "safety": ""},
    advice="thicken the shaft, shorten its span or take the axial force nearer to where it acts",
    opt_in=True,
    notation="general",
)
def buckling(shaft: ShaftAnalysis, parameters: BucklingParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the greatest compression with Euler's load for the longest span and the overhangs.

    The whole shaft is taken to be as thin as its thinnest part, and to carry that compression all
    along. A stocky shaft must also have half that safety on Johnson's parabola. For a closer
    figure, check it as a `column`.
    """
    load = euler_load(shaft, sheet)
    limits = [
        at_least("safety", sheet.calc(_SAFETY, load, shaft.compression), parameters.min_safety)
    ]
    material, pieces = need(shaft.component.material, "material"), shaft.layout.pieces
    strength = material.at_size(shaft.component.blank_diameter, Worksheet()).yield_strength
    stress = max(force / each.area for force, each in zip(shaft.compressions, pieces, strict=True))
    if strength and shaft.buckling_share and 2 * stress > strength * shaft.buckling_share:
        critical = sheet.calc(johnson_stress, strength, stress / shaft.buckling_share)
        margin = sheet.calc(safety.named("inelastic_safety", capacity="σ_kr"), critical, stress)
        limits.append(at_least("inelastic_safety", margin, parameters.min_safety / 2))
    return limits
