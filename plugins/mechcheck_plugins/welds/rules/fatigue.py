"""`weld.fatigue`."""

from collections.abc import Sequence
from math import sqrt
from typing import Annotated

from mechcheck import (
    Doubt,
    Limit,
    NotApplicable,
    OutOfRange,
    Parameters,
    Stricter,
    Text,
    When,
    Worksheet,
    at_least,
    rule,
)
from mechcheck.mechanics import safety
from mechcheck.model import Life, Load
from mechcheck.units import Bounds, Number
from mechcheck_plugins.welds.analysis.category import Category, category_of, range_at
from mechcheck_plugins.welds.analysis.plots import category_curves
from mechcheck_plugins.welds.analysis.ranges import Ranges, ranges_at, widest_ranges
from mechcheck_plugins.welds.analysis.weld import ANY_LOAD, WeldAnalysis

_Factor = Annotated[Number, Bounds(at_least=1), Stricter("higher")]
_FEWEST = 1e4
_MILD_STEEL, _WIDEST = 235.0, 1.5
"""The curves hold up to this many times the yield strength: EN 1993-1-9, 8."""


class FatigueParameters(Parameters):
    partial_factor: _Factor = 1.35
    """γ_Mf. Safe life: 1.35, or 1.15 if a failure matters little. Inspected: 1.15 or 1."""
    min_safety: _Factor = 1.0
    """The weld must also endure ranges that are this many times as wide."""
    damage_limit: Annotated[Number, Bounds(above=0, at_most=1), Stricter("lower")] = 1.0
    """The damage sum at which the weld fails."""


@rule(
    "weld.fatigue",
    title="Weld fatigue",
    subject="weld",
    source="Nominal stress ranges by detail category, EN 1993-1-9",
    applies=When("a load on the weld varies", lambda weld: weld.varies),
    inputs=(ANY_LOAD,),
    optional=("detail_category", "shear_category", "required_life", "speed", "travel_speed"),
    parameters=FatigueParameters,
    values={
        "stress_range": "MPa",
        "shear_range": "MPa",
        "safety": "",
        "damage_per_repeat": "",
        "life_cycles": "",
    },
    advice="thicken or lengthen the seam, lower the range of the load, or use a butt weld",
    vary=("seam.throat", "seam.leg"),
    opt_in=True,
    notation="general",
)
def fatigue(weld: WeldAnalysis, parameters: FatigueParameters, sheet: Worksheet) -> Sequence[Limit]:
    """Compares the ranges of stress in the throat with the curve of a detail category.

    The steel and the mean stress do not matter, and compression counts in full. Without a
    `required_life`, no range may exceed the constant amplitude limit. With one, Miner's sum runs
    over the load, the duty or the rainflow count of a history, with shear added to normal stress.
    """
    if weld.lines is None:
        raise NotApplicable(
            "no detail_category is given, and weld.stress takes the handbook's limit"
        )
    category, factor = category_of(weld, parameters.partial_factor, sheet), weld.shock(sheet)
    if (life := weld.component.required_life) is None:
        return _unlimited(weld, category, factor, parameters.min_safety, sheet)
    if parameters.min_safety > 1:
        sheet.note("The life must also be reached with all stresses raised by min_safety.")
    limit = _finite(weld, life, category, factor * parameters.min_safety, parameters, sheet)
    material, widest = weld.component.material, widest_ranges(weld, factor)
    strength = _WIDEST * ((material and material.yield_strength) or _MILD_STEEL)
    found = (ranges_at(weld.throat, each, widest) for each in weld.throat.responses)
    if limit.holds and any(max(normal, sqrt(3) * shear) > strength for normal, shear in found):
        raise OutOfRange("the curves hold for ranges up to 1.5 times the yield strength")
    return [limit]


def _unlimited(
    weld: WeldAnalysis, category: Category, factor: float, minimum: float, sheet: Worksheet
) -> Sequence[Limit]:
    sheet.assume("No required_life is given: the weld must last for ever.")
    throat, loads = weld.throat, widest_ranges(weld, factor)

    def use(ranges: Ranges) -> float:
        return max(ranges.normal / category.limit, ranges.shear / category.shear_cut_off)

    worst = max(throat.responses, key=lambda each: use(ranges_at(throat, each, loads)))
    throat.locate(worst.spot, sheet)
    normal, shear = ranges_at(throat, worst, loads, sheet)
    against, pair = (
        safety.named("safety", "S_D", capacity="Δσ_D", demand="Δσ"),
        (category.limit, normal),
    )
    if shear / category.shear_cut_off > normal / category.limit:
        against = safety.named("safety", "S_D", capacity="Δτ_L", demand="Δτ")
        pair = category.shear_cut_off, shear
    _plot(category, [(1e9, pair[1])], True, sheet)
    return [at_least("safety", sheet.calc(against, *pair), minimum)]


def _finite(
    weld: WeldAnalysis,
    required: Life,
    category: Category,
    factor: float,
    parameters: FatigueParameters,
    sheet: Worksheet,
) -> Limit:
    from mechcheck_plugins.life import formulas
    from mechcheck_plugins.life.analysis.usage import LIFE_NAMES
    from mechcheck_plugins.welds.analysis.damage import duty_damage

    if any(type(load) is not Load and load.amplitude for load in weld.levels[0].values()):
        from mechcheck_plugins.welds.analysis.measured import history_damage

        rate, usage, bands = history_damage(weld, category, factor, sheet)
    else:
        rate, usage, bands = duty_damage(weld, category, factor, sheet)
    if usage.cycles_per_repeat:
        sheet.calc(formulas.damage_per_repeat, usage.cycles_per_repeat, rate)
    life = usage.express(sheet.calc(formulas.life_cycles, parameters.damage_limit, rate), sheet)
    cycles = usage.cycles_in(required)
    if cycles < _FEWEST:
        message = Text("it lasts only because its life is under 10⁴ cycles, where the curves begin")
        variant = weld.component.replace(required_life=None)
        sheet.doubt(
            Doubt("few_cycles", "required_life", message, Text("confirm the count"), variant)
        )
    _set_aside_the_speeds(weld, required, sheet)
    _plot(category, [(share * cycles, size) for share, size in bands], False, sheet)
    unit = required.unit if required.unit in ("h", "km") else ""
    return at_least(LIFE_NAMES[required.unit], life[required.unit], required.value, unit)


def _set_aside_the_speeds(weld: WeldAnalysis, required: Life, sheet: Worksheet) -> None:
    idle = [] if required.unit == "km" else ["travel_speed"]
    is_timed = any(level.time_share is not None for level in weld.duty)
    if required.unit in ("cycles", "repeats") and not is_timed:
        idle.append("speed")
    for field in (*idle, *(f"duty.{name}" for name in idle)):
        sheet.set_aside(field, Text("the required life is not told by it"))


def _plot(
    category: Category, ranges: list[tuple[float, float]], is_unlimited: bool, sheet: Worksheet
) -> None:
    floor = category.limit if is_unlimited else category.cut_off
    normal = [
        (1e4, range_at(category.normal, 2e6, 1e4, 3)),
        (5e6, category.limit),
        (1e8, floor),
        (1e9, floor),
    ]
    least = category.shear_cut_off
    shear = [(1e4, range_at(category.shear, 2e6, 1e4, 5)), (1e8, least), (1e9, least)]
    sheet.plot(category_curves, normal, shear, [each for each in ranges if each[1] > 0])
