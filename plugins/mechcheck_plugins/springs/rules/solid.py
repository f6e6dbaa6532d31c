"""`spring.solid`."""

from math import pi

from mechcheck import (
    InvalidInput,
    Limit,
    NotApplicable,
    Worksheet,
    at_least,
    at_most,
    formula,
    need,
    rule,
)
from mechcheck.mechanics import safety
from mechcheck.units import Angle, Length, Number
from mechcheck_plugins.springs import formulas
from mechcheck_plugins.springs.analysis.coil import DEAD_COILS, Coil
from mechcheck_plugins.springs.analysis.disc import Disc
from mechcheck_plugins.springs.analysis.spring import (
    ANY_LOAD,
    FEW_STROKES,
    SpringAnalysis,
    StaticParameters,
    strokes,
)
from mechcheck_plugins.springs.analysis.stresses import body_of
from mechcheck_plugins.springs.tables.wires import Method

_OVERRUN, _DISC_TRAVEL = 0.15, 0.75


@formula("L_c", "Shigley, table 10-1", total="n_t", extra="e", diameter="d")
def solid_length(total: Number, extra: Number, diameter: Length) -> Length:
    """Ends that are not ground add one wire diameter.

    >>> solid_length(12.5, 1, 0.037)
    0.4995
    """
    return (total + extra) * diameter


@formula("s_c", free="L_0", solid="L_c")
def solid_travel(free: Length, solid: Length) -> Length:
    """
    >>> solid_travel(80, 20)
    60
    """
    return free - solid


@formula("S_a", "EN 13906-1", dynamic="k", coils="n", mean="D", diameter="d")
def least_gap(dynamic: Number, coils: Number, mean: Length, diameter: Length) -> Length:
    """Of all the coils together.

    >>> least_gap(1, 8, 20, 2)
    4.0
    """
    return dynamic * coils * (0.0015 * mean**2 / diameter + 0.1 * diameter)


@formula("s_n", "EN 13906-1", solid="s_c", gap="S_a")
def allowed_travel(solid: Length, gap: Length) -> Length:
    """
    >>> allowed_travel(60, 4)
    56
    """
    return solid - gap


@formula("s_n", "Shigley, equation 10-21", solid="s_c", overrun="ξ")
def travel_with_overrun(solid: Length, overrun: Number) -> Length:
    """
    >>> travel_with_overrun(46, 0.15)
    40.0
    """
    return solid / (1 + overrun)


@formula("D_i′", "Shigley, equation 10-53", mean="D", body="n_b", coils="n", turn="α", diameter="d")
def wound_inner_diameter(
    mean: Length, body: Number, coils: Number, turn: Angle, diameter: Length
) -> Length:
    """The body takes its share of the angle. Example 10-8: 0.494 in less the wire.

    >>> wound_inner_diameter(0.5218, 4.25, 4.657, 1.625, 0.072)
    0.422
    """
    return mean * body / (body + turn * body / (2 * pi * coils)) - diameter


@rule(
    "spring.solid",
    title="Spring at the end of its travel",
    subject="spring",
    source="Shigley, chapter 10; EN 13906-1; DIN 2092",
    inputs=(ANY_LOAD,),
    optional=("free_length", "ends", "total_coils", "stop_travel", "arbor_diameter"),
    parameters=StaticParameters,
    values={"solid_length": "mm", "solid_stress": "MPa", "allowed_travel": "mm", "safety": ""},
    advice="change the free length or the number of coils, or add a stop",
    vary=("free_length", "arbor_diameter"),
    opt_in=True,
    notation="general",
)
def solid(spring: SpringAnalysis, parameters: StaticParameters, sheet: Worksheet) -> list[Limit]:
    """Keeps the coils apart at work, and the spring unharmed when it is pressed solid.

    Shigley asks for 15 % more force to close it, and EN 13906-1 for a least gap. A disc may use
    75 % of its cone height. A torsion spring must not wind tight on its arbor.
    """
    own = spring.component
    if own.type == "extension":
        raise NotApplicable("an extension spring does not close under load")
    travel = need(spring.travel, ANY_LOAD).largest
    if isinstance(spring, Disc):
        most = _DISC_TRAVEL * spring.cone_height
        sheet.given("allowed_travel", "s_n", most, "mm", "DIN 2092: 0.75·h_0")
        return [at_most("disc_travel", travel, most, "mm")]
    if own.type == "compression":
        return _compressed(spring, travel, parameters, sheet)
    coils = need(own.body_coils, "body_coils"), spring.coils
    inner = sheet.calc(wound_inner_diameter, spring.mean, *coils, travel, spring.wire.diameter)
    if own.arbor_diameter is None:
        raise NotApplicable(
            "no arbor_diameter is given; the diameter that it must clear is reported"
        )
    return [at_least("wound_inner_diameter", inner, own.arbor_diameter, "mm")]


def _compressed(
    coil: Coil, travel: float, parameters: StaticParameters, sheet: Worksheet
) -> list[Limit]:
    own, method = coil.component, coil.method(parameters.method, sheet)
    ends, free = need(own.ends, "ends"), need(own.free_length, "free_length")
    total = own.total_coils or coil.coils + DEAD_COILS[ends]
    length = sheet.calc(
        solid_length, total, 0 if ends.endswith("ground") else 1, coil.wire.diameter
    )
    if free <= length:
        raise InvalidInput(f"is no more than the solid length of {length:.4g} mm", "free_length")
    way = sheet.calc(solid_travel, free, length)
    limits = [at_most("travel", travel, _allowed(coil, method, way, sheet), "mm")]
    if own.stop_travel:
        sheet.note("The stop takes the place of the solid length, if it comes first.")
        limits.append(at_most("travel", travel, own.stop_travel, "mm"))
        way = min(way, own.stop_travel)
    force = sheet.calc(formulas.force.named("solid_force", "F_c", way="s_c"), 0.0, coil.rate, way)
    stress = body_of(coil, method == "shigley", sheet).stress("solid_stress", force, sheet, "_c")
    allowed = coil.allowable_stress("compression", method, sheet)
    ratio = sheet.calc(safety.named("safety", capacity="σ_zul", demand="τ_c"), allowed, stress)
    return [*limits, at_least("safety", ratio, parameters.minimum(method))]


def _allowed(coil: Coil, method: Method, way: float, sheet: Worksheet) -> float:
    if method == "shigley":
        return sheet.calc(travel_with_overrun.named("allowed_travel"), way, _OVERRUN)
    count = strokes(coil.component)
    dynamic = 1.5 if coil.varies and (count is None or count > FEW_STROKES) else 1.0
    gap = sheet.calc(least_gap, dynamic, coil.coils, coil.mean, coil.wire.diameter)
    return sheet.calc(allowed_travel, way, gap)
