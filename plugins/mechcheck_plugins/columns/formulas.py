"""Buckling of a column, and the stress in one that is eccentric or bowed."""

from math import cos, inf, pi, sqrt

from mechcheck import formula
from mechcheck.units import Area, Force, Length, Number, SecondMoment, SectionModulus, Stress


@formula("λ", factor="K", length="l", radius="i")
def slenderness(factor: Number, length: Length, radius: Length) -> Number:
    """
    >>> slenderness(1, 2000, 10)
    200.0
    """
    return factor * length / radius


@formula("λ_0", "Johnson", elastic_modulus="E", yield_strength="σ_AK")
def limit_slenderness(elastic_modulus: Stress, yield_strength: Stress) -> Number:
    """Where Johnson's parabola touches Euler's curve, at half the yield strength.

    >>> limit_slenderness(210000, 335)
    111.2
    """
    return sqrt(2 * pi**2 * elastic_modulus / yield_strength)


@formula("σ_kr", "Euler", elastic_modulus="E", slenderness="λ")
def euler_stress(elastic_modulus: Stress, slenderness: Number) -> Stress:
    """
    >>> euler_stress(210000, 200)
    51.82
    """
    return pi**2 * elastic_modulus / slenderness**2


@formula("σ_kr", "Johnson", yield_strength="σ_AK", elastic_modulus="E", slenderness="λ")
def johnson_stress(yield_strength: Stress, elastic_modulus: Stress, slenderness: Number) -> Stress:
    """
    >>> johnson_stress(335, 210000, 60)
    286.3
    """
    return yield_strength - (yield_strength * slenderness / (2 * pi)) ** 2 / elastic_modulus


@formula("σ_kr", "Tetmajer", a="a", b="b", slenderness="λ")
def tetmajer_stress(a: Stress, b: Stress, slenderness: Number) -> Stress:
    """
    >>> tetmajer_stress(335, 0.62, 60)
    297.8
    """
    return a - b * slenderness


@formula("σ_kr", stress="σ_kr", ceiling="σ_max")
def critical_stress(stress: Stress, ceiling: Stress) -> Stress:
    """
    >>> critical_stress(300, 235)
    235
    """
    return min(stress, ceiling)


@formula("F_kr", stress="σ_kr", area="A")
def critical_load(stress: Stress, area: Area) -> Force:
    """
    >>> critical_load(50, 1200)
    60000
    """
    return stress * area


@formula("λ", elastic_modulus="E", load="F_E", area="A")
def equivalent_slenderness(elastic_modulus: Stress, load: Force, area: Area) -> Number:
    """Of the plain column that has this elastic critical load.

    >>> equivalent_slenderness(210000, 51815, 1000)
    200.0
    """
    return pi * sqrt(elastic_modulus * area / load)


@formula("F_E", "Euler", elastic_modulus="E", second_moment="I", factor="K", length="l")
def euler_load(
    elastic_modulus: Stress, second_moment: SecondMoment, factor: Number, length: Length
) -> Force:
    """
    >>> euler_load(210000, 100000, 2, 1000)
    51815.4
    """
    return pi**2 * elastic_modulus * second_moment / (factor * length) ** 2


_OFFSETS = {
    "euler": "F_E",
    "area": "A",
    "modulus": "W",
    "eccentricity": "e",
    "bow": "a",
    "shape": "k",
}


@formula("σ_max", "The secant formula; Perry", load="F", **_OFFSETS)
def max_stress(
    load: Force,
    euler: Force,
    area: Area,
    modulus: SectionModulus,
    eccentricity: Length,
    bow: Length,
    shape: Number,
) -> Stress:
    """`shape` is 1 for an even bar, which bends as a sine.

    >>> max_stress(400, 900, 10, 20, 1, 0, 1), max_stress(400, 800, 10, 20, 0, 1, 1)
    (80.0, 80.0)
    """
    if load >= euler:
        return inf
    e = eccentricity * (1 + shape * (1 / cos(pi / 2 * sqrt(load / euler)) - 1))
    return load / area + load * (e + bow / (1 - load / euler)) / modulus


@formula("F_y", "The load at which σ_max reaches yield", strength="σ_AK", **_OFFSETS)
def yield_load(
    strength: Stress,
    euler: Force,
    area: Area,
    modulus: SectionModulus,
    eccentricity: Length,
    bow: Length,
    shape: Number,
) -> Force:
    """By bisection below Euler's load, above which the secant changes its sign.

    >>> yield_load(80, 900, 10, 20, 1, 0, 1)
    400.0
    """
    low, high = 0.0, min(euler, strength * area)
    for _ in range(60):
        load = (low + high) / 2
        stress = max_stress.function(load, euler, area, modulus, eccentricity, bow, shape)
        low, high = (load, high) if stress <= strength else (low, load)
    return low


@formula("F_lim", critical="F_kr", yielding="F_y")
def limit_load(critical: Force, yielding: Force) -> Force:
    """
    >>> limit_load(900, 400)
    400
    """
    return min(critical, yielding)


@formula("σ", force="F", area="A", eccentricity="e", bow="a", modulus="W")
def offset_tension(
    force: Force, area: Area, eccentricity: Length, bow: Length, modulus: SectionModulus
) -> Stress:
    """Without credit for the pull that straightens the bar.

    >>> offset_tension(400, 10, 1, 1, 20)
    80.0
    """
    return force / area + force * (eccentricity + bow) / modulus
