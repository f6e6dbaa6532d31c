"""`spring.stress`."""

from mechcheck import Incomplete, Limit, Worksheet, at_least, need, rule
from mechcheck.mechanics import safety
from mechcheck_plugins.springs import formulas
from mechcheck_plugins.springs.analysis.disc import Disc, pivot_stress
from mechcheck_plugins.springs.analysis.spring import ANY_LOAD, SpringAnalysis, StaticParameters
from mechcheck_plugins.springs.analysis.stresses import body_of, hooks_of
from mechcheck_plugins.springs.tables.wires import Method

_DISC_STRENGTH, _SET_GAIN = 1600.0, 1.05
"""DIN 2092 asks for about 1600 MPa, and the standard size A 12.5 has 1666 MPa."""
_LEAST_MODULUS = 199e3
"""MPa. 29·10⁶ psi is still tempered steel, and stainless steel is softer."""
_SAFETY = safety.named("safety", capacity="σ_zul", demand="σ")


@rule(
    "spring.stress",
    title="Stress in a spring",
    subject="spring",
    source="Shigley, chapter 10; EN 13906; DIN 2092",
    inputs=(ANY_LOAD,),
    optional=("wire", "hook", "initial_tension", "yield_strength"),
    parameters=StaticParameters,
    values={"stress": "MPa", "allowable_stress": "MPa", "safety": ""},
    advice="use a thicker or stronger wire, a smaller coil or less load",
    vary=("wire.diameter", "thickness"),
    opt_in=True,
    notation="general",
)
def stress(spring: SpringAnalysis, parameters: StaticParameters, sheet: Worksheet) -> list[Limit]:
    """Keeps the spring from taking a set under its largest load.

    Shigley counts the wire's curvature, and EN 13906 does not. The hooks of an extension spring
    go by Shigley under both. A disc must bear being pressed flat.
    """
    if isinstance(spring, Disc):
        return [at_least("safety", _of_disc(spring, sheet), parameters.min_safety)]
    method, load = spring.method(parameters.method, sheet), need(spring.load, ANY_LOAD)
    limits = []
    for place in (body_of(spring, method == "shigley", sheet), *hooks_of(spring, sheet)):
        by: Method = "shigley" if place.name else method
        with sheet.labelled(place.name) as own:
            allowed = spring.allowable_stress(place.name or spring.component.type, by, own)
            ratio = own.calc(_SAFETY, allowed, place.stress("stress", load.largest, own))
        limits.append(at_least(place.called("safety"), ratio, parameters.minimum(by)))
    return limits


def _of_disc(disc: Disc, sheet: Worksheet) -> float:
    strength = disc.component.yield_strength
    if strength is None:
        if (disc.component.elastic_modulus or _LEAST_MODULUS) < _LEAST_MODULUS:
            raise Incomplete("yield_strength", reason="the modulus is not that of spring steel")
        sheet.assume("The discs are of tempered spring steel, which yields at 1600 MPa.")
    scale, _, thickness, _ = disc.shape
    flat = sheet.calc(pivot_stress.named("stress"), scale, disc.cone_height, thickness)
    allowable = formulas.allowable_stress.named("allowable_stress", tensile="R_e")
    return sheet.calc(_SAFETY, sheet.calc(allowable, _SET_GAIN, strength or _DISC_STRENGTH), flat)
