"""`life.miner`."""

from mechcheck import Limit, When, Worksheet, rule
from mechcheck_plugins.life.analysis.parameters import MinerParameters
from mechcheck_plugins.sections.analysis.section import SectionAnalysis


def _concerns_life(section: SectionAnalysis) -> bool:
    own = section.component
    asked = own.required_life or own.sn_curve or own.reliability or own.fleet
    is_used = own.earlier_damage or own.earlier_duty
    return bool(asked or is_used or section.has_spectrum or section.may_turn_under_steady_moment)


@rule(
    "life.miner",
    title="Fatigue life (Miner)",
    subject="section",
    source="Palmgren-Miner damage sum on a Wöhler curve; rainflow counting as in ASTM E1049",
    applies=When("a duty, a history or a required life is given", _concerns_life),
    inputs=("material", "loads"),
    optional=(
        "section",
        "duty",
        "speed",
        "travel_speed",
        "sn_curve",
        "required_life",
        "reliability",
        "earlier_damage",
        "earlier_duty",
        "fleet",
        "size_factor",
        "surface",
        "notch",
        "blank_diameter",
    ),
    parameters=MinerParameters,
    values={
        "knee_stress": "MPa",
        "damage_per_cycle": "",
        "damage_per_repeat": "",
        "life_cycles": "",
        "life_repeats": "",
        "life_hours": "h",
        "life_distance": "km",
        "median_life_cycles": "",
        "earlier_damage": "",
        "reduced_endurance_limit": "MPa",
        "remaining_life_cycles": "",
        "remaining_life_repeats": "",
        "remaining_life_hours": "h",
        "remaining_life_distance": "km",
        "damage": "",
        "survival_probability": "",
        "expected_replacements": "",
        "spares": "",
    },
    advice="enlarge the section, soften the notch or lighten the levels that do most damage",
    vary=("section.diameter", "section.height"),
    opt_in=True,
    notation="general",
)
def miner(section: SectionAnalysis, parameters: MinerParameters, sheet: Worksheet) -> Limit:
    """Compares the fatigue life under a duty, a history or one load cycle with `required_life`.

    Each amplitude is raised by K_f/(K_size·K_surf), combined by von Mises and corrected for its
    mean stress. The Wöhler curve gives its cycles to failure N, and the part fails when Σ n/N
    reaches the damage limit. A history is counted by rainflow, cycle by cycle. Lives are log-normal
    about the curve. Of a part with earlier damage the remaining life is judged: by Miner or by
    Manson, whichever is shorter.

    The loads of a level are taken to be in phase, and the order of the levels to have no effect.
    Lives under 10³ cycles are out of range. Without a `required_life` the life is reported, and
    `fatigue.endurance` judges the loads.
    """
    from mechcheck_plugins.life.analysis.assessment import assess

    return assess(section, parameters, sheet)
