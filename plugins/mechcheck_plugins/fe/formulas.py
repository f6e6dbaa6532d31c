"""Fatigue by local stresses, after the FKM guideline."""

from math import inf, log10, pow, sqrt
from typing import Annotated

from mechcheck import formula
from mechcheck.units import Length, Measure, Number, Stress

Gradient = Annotated[float, Measure("1/mm")]
_FKM = "after FKM"


@formula("q", _FKM, shear_ratio="f_W,τ")
def brittleness(shear_ratio: Number) -> Number:
    """
    >>> brittleness(0.577), brittleness(0.65), brittleness(0.75), brittleness(1)
    (0, 0.264, 0.545, 1.0)
    """
    return max(0, (sqrt(3) - 1 / shear_ratio) / (sqrt(3) - 1))


@formula("σ_a", _FKM, first="σ_1", third="σ_3", distortion="σ_M", brittleness="q")
def stress_amplitude(
    first: Stress, third: Stress, distortion: Stress, brittleness: Number
) -> Stress:
    """Each principal amplitude must be endured, and so must their combination.

    >>> stress_amplitude(100, 0, 90, 0), stress_amplitude(100, -100, 173.2, 0.264)
    (100, 153.9)
    """
    n = max(abs(first), abs(third))
    return max(n, brittleness * n + (1 - brittleness) * distortion)


@formula("σ_m", first="σ_1", third="σ_3", amplitude="σ_a")
def proportional_mean_stress(first: Stress, third: Stress, amplitude: Stress) -> Stress:
    """The first principal stress, going over to the third as compression prevails.

    Compression beyond the amplitude helps no further, while a pull across it harms the more.

    >>> pairs = (80, 0), (80, -80), (0, -80), (-20, -80), (60, -300)
    >>> [proportional_mean_stress(*pair, 100) for pair in pairs]
    [80, 80, -80, -80, -60.0]
    """
    if first <= -third / 1000000:
        return third
    m = min(first, 2 * first + third)
    if m >= 0:
        return m
    return m * amplitude / max(amplitude, -third)


@formula("σ_m", first="σ_1")
def tensile_mean_stress(first: Stress) -> Stress:
    """
    >>> tensile_mean_stress(50), tensile_mean_stress(-50)
    (50, 0)
    """
    return max(0, first)


@formula("K_R", _FKM, a="a_R", roughness="R_z", tensile_strength="R_m", least="R_m,min")
def roughness_factor(
    a: Number, roughness: Length, tensile_strength: Stress, least: Stress
) -> Number:
    """
    >>> roughness_factor(0.22, 0.025, 473, 400), roughness_factor(0.06, 0.2, 210, 100)
    (0.885, 0.914)
    """
    if roughness <= 0.001 or 2 * tensile_strength <= least:
        return 1.0
    return 1 - a * log10(1000 * roughness) * log10(2 * tensile_strength / least)


@formula("G_σ", surface="σ_a", below="σ_a,i", depth="Δs")
def stress_gradient(surface: Stress, below: Stress, depth: Length) -> Gradient:
    """
    >>> stress_gradient(200, 180, 0.5)
    0.2
    """
    return (1 - below / surface) / depth


@formula("n_σ", _FKM, gradient="G_σ", a="a_G", b="b_G", tensile_strength="R_m")
def support_factor(gradient: Gradient, a: Number, b: Stress, tensile_strength: Stress) -> Number:
    """
    >>> support_factor(0.172, 0.5, 2700, 473), support_factor(0.5, -0.05, 3200, 210)
    (1.088, 1.682)
    >>> support_factor(0.05, 0.5, 2700, 1350), support_factor(16, 0.5, 2700, 1350)
    (1.0158, 1.2)
    """
    c = pow(10, -(a + tensile_strength / b))
    if gradient <= 0.1:
        return 1 + sqrt(10) * gradient * c
    if gradient <= 1:
        return 1 + sqrt(gradient) * c
    return 1 + pow(min(gradient, 100), 0.25) * c


@formula("K_WK", _FKM, roughness="K_R", notch="K_f", support="n_σ", iron="K_NL,E")
def design_factor(roughness: Number, notch: Number, support: Number, iron: Number) -> Number:
    """
    >>> design_factor(0.885, 2, 1.088, 1), design_factor(0.914, 1, 1.682, 1.05)
    (0.979, 0.619)
    """
    return (1 + (1 / roughness - 1) / notch) / (support * iron)


@formula("M", _FKM, a="a_M", b="b_M", tensile_strength="R_m")
def mean_stress_sensitivity(a: Number, b: Number, tensile_strength: Stress) -> Number:
    """
    >>> mean_stress_sensitivity(0.35, -0.1, 1000), mean_stress_sensitivity(0.35, -0.1, 200)
    (0.25, 0)
    """
    return max(0, a * tensile_strength / 1000 + b)


@formula("K_AK", _FKM, sensitivity="M", mean="σ_m", amplitude="σ_a")
def mean_stress_factor(sensitivity: Number, mean: Stress, amplitude: Stress) -> Number:
    """For an overload that keeps the ratio of the stresses.

    >>> [mean_stress_factor(0.5, mean, 10) for mean in (-30, 0, 11, 40)]
    [2.0, 1.0, 0.657, 0.519]
    """
    if mean >= 3 * amplitude:
        return (3 + sensitivity) / (3 * (1 + sensitivity) ** 2)
    if mean <= -amplitude:
        return 1 / (1 - sensitivity)
    if mean <= amplitude:
        return 1 / (1 + sensitivity * mean / amplitude)
    return (3 + sensitivity) / ((1 + sensitivity) * (3 + sensitivity * mean / amplitude))


@formula("σ_AK", _FKM, limit="σ_W", design="K_WK", mean="K_AK")
def endurable_amplitude(limit: Stress, design: Number, mean: Number) -> Stress:
    """
    >>> endurable_amplitude(71.4, 0.6195, 0.8785)
    101.25
    """
    return mean * limit / design


@formula("v_i", "Miner", share="h_i", factor="f_i", largest="f_max")
def level_weight(share: Number, factor: Number, largest: Number) -> Number:
    """A level's damage, against that of all cycles at the largest level.

    >>> level_weight(0.8, 1, 2)
    0.025
    """
    return share * (factor / largest) ** 5


@formula("K_BK", _FKM, cycles="N", weight="v", damage="D", floor="K_∞")
def life_factor(cycles: Number, weight: Number, damage: Number, floor: Number) -> Number:
    """By Miner's elementary rule, and no worse than with all cycles at the largest level.

    >>> life_factor(1e5, 1, 0.3, 1), life_factor(1e7, 0.003, 0.3, 1), life_factor(1e7, 1, 1, 0.74)
    (1.585, 1.585, 0.858)
    """
    n = max(10000, cycles * min(1, weight / damage))
    return max(floor, pow(1000000 / n, 1 / 5), min(1, pow(1000000 / cycles, 1 / 15)))


@formula("σ_BK", _FKM, amplitude="σ_AK", life="K_BK", strength="σ_S")
def fatigue_strength(amplitude: Stress, life: Number, strength: Stress) -> Stress:
    """
    >>> fatigue_strength(200, 1.5, 600), fatigue_strength(200, 2.5, 600)
    (300.0, 450.0)
    """
    return min(life * amplitude, 0.75 * strength)


@formula(
    "N_L",
    "Miner",
    stress="σ_a",
    margin="S_min",
    amplitude="σ_AK",
    weight="v",
    damage="D",
    floor="K_∞",
)
def life_cycles(
    stress: Stress, margin: Number, amplitude: Stress, weight: Number, damage: Number, floor: Number
) -> Number:
    """The cycles that are endured with the required safety.

    >>> life_cycles(200, 1, 100, 1, 0.3, 1), life_cycles(200, 1, 100, 0.03, 0.3, 1)
    (31250.0, 312500.0)
    >>> life_cycles(90, 1, 100, 1, 1, 1), life_cycles(90, 1, 100, 1, 1, 0.74) / 1e6
    (inf, 4.857)
    """
    a = margin * stress / amplitude
    if a <= floor:
        return inf
    n = 1000000 * max(1, damage / weight) / a**5
    if a < 1:
        return max(n, 1000000 / a**15)
    return n


@formula("S_min", margin="j_F", casting="j_G")
def required_safety(margin: Number, casting: Number) -> Number:
    """
    >>> required_safety(1.5, 1.4)
    2.1
    """
    return margin * casting


@formula("g", fine="a_f", coarse="a_c")
def growth(fine: Number, coarse: Number) -> Number:
    """Of a peak, from the coarser mesh to the finer.

    >>> growth(1.2, 0.9), growth(1, 0)
    (1.333, inf)
    """
    if coarse == 0:
        return inf
    return fine / coarse
