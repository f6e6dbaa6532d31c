"""`spring.buckling`."""

from math import inf, pi, sqrt

from mechcheck import (
    Incomplete,
    InvalidInput,
    Limit,
    MinSafety,
    NotApplicable,
    Parameters,
    When,
    Worksheet,
    at_least,
    formula,
    need,
    rule,
)
from mechcheck.units import Length, Number, Stress
from mechcheck_plugins.springs.analysis.coil import Coil, modulus
from mechcheck_plugins.springs.analysis.spring import ANY_LOAD

_SEATINGS = {"fixed-fixed": 0.5, "fixed-pinned": 0.707, "pinned-pinned": 1.0, "fixed-free": 2.0}
"""Shigley, table 10-2."""


class BucklingParameters(Parameters):
    min_safety: MinSafety = 1.2
    """The least ratio of the travel at which it buckles to the largest travel."""


@formula("L_cr", "Shigley, equation 10-12", mean="D", seating="ν", elastic="E", shear="G")
def stable_length(mean: Length, seating: Number, elastic: Stress, shear: Stress) -> Length:
    """A shorter spring buckles at no travel.

    >>> stable_length(0.4005, 0.5, 29, 11.85)
    2.03
    """
    return pi * mean / seating * sqrt(2 * (elastic - shear) / (2 * shear + elastic))


@formula("s_K", "EN 13906-1", free="L_0", stable="L_cr", elastic="E", shear="G")
def buckling_travel(free: Length, stable: Length, elastic: Stress, shear: Stress) -> Length:
    """
    >>> buckling_travel(80, 51.62, 206000, 81500), buckling_travel(50, 51.62, 206000, 81500)
    (15.62, inf)
    """
    if free < stable:
        return inf
    return free * 0.5 / (1 - shear / elastic) * (1 - sqrt(1 - (stable / free) ** 2))


@formula("S", critical="s_K", way="s")
def travel_safety(critical: Length, way: Length) -> Number:
    """
    >>> travel_safety(40, 20), travel_safety(40, 0)
    (2.0, inf)
    """
    if way == 0:
        return inf
    return critical / way


@rule(
    "spring.buckling",
    title="Buckling of a spring",
    subject="spring",
    source="Haringx's buckling travel, as in EN 13906-1 and Shigley, equation 10-10",
    applies=When(
        "it is a compression spring", lambda spring: spring.component.type == "compression"
    ),
    inputs=(ANY_LOAD, "free_length"),
    optional=("seating",),
    parameters=BucklingParameters,
    values={"stable_length": "mm", "buckling_travel": "mm", "safety": ""},
    advice="guide the spring, hold its ends squarely, or use a shorter or wider one",
    vary=("free_length",),
    opt_in=True,
    notation="general",
)
def buckling(spring: Coil, parameters: BucklingParameters, sheet: Worksheet) -> Limit:
    """Keeps the largest travel below that at which the spring bows out sideways."""
    own = spring.component
    if own.seating == "guided":
        raise NotApplicable("the spring is guided")
    elastic, shear = (modulus(spring.wire, x, sheet) for x in ("elastic_modulus", "shear_modulus"))
    if elastic <= 2 * shear:
        raise InvalidInput("the elastic modulus must be over twice the shear modulus", "wire")
    if own.seating is None:
        sheet.assume("No seating is given: one end is taken as free to move sideways.")
    seating = _SEATINGS[own.seating or "fixed-free"]
    if own.seating and seating < 1 and own.ends == "plain":
        sheet.assume("Plain ends do not sit squarely, and count as pinned.")
        seating = 1.0
    stable = sheet.calc(stable_length, spring.mean, seating, elastic, shear)
    critical = sheet.calc(
        buckling_travel, need(own.free_length, "free_length"), stable, elastic, shear
    )
    ratio = sheet.calc(
        travel_safety.named("safety"), critical, need(spring.travel, ANY_LOAD).largest
    )
    limit = at_least("safety", ratio, parameters.min_safety)
    if own.seating is None and not limit.holds:
        raise Incomplete("seating", reason="with a free end, the spring would buckle")
    return limit
