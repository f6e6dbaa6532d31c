"""`bearing.life`."""

from itertools import product

from mechcheck import (
    Incomplete,
    Limit,
    NotApplicable,
    Text,
    When,
    Worksheet,
    at_least,
    rule,
)
from mechcheck.units import Value
from mechcheck_plugins.bearings import formulas
from mechcheck_plugins.bearings.analysis.forces import turns
from mechcheck_plugins.bearings.analysis.life import (
    LifeParameters,
    demand_range,
    reached_life,
    reliability_factor,
)
from mechcheck_plugins.bearings.analysis.mounted import MountedBearing
from mechcheck_plugins.bearings.analysis.shaft_life import (
    as_its_shaft_runs,
    ways_it_runs,
)
from mechcheck_plugins.bearings.formulas import HIGHEST_RELIABILITY
from mechcheck_plugins.bearings.model import Bearing
from mechcheck_plugins.life.analysis.fleet import record_spares
from mechcheck_plugins.life.analysis.usage import LIFE_NAMES

_MODIFIED = formulas.life_cycles.named("life_cycles", "L_nm", rating_life="L_10m")
_MODIFIED_RATING = formulas.required_rating.named("required_rating", factor="a_1·a_ISO")


def _concerns_life(bearing: Bearing) -> bool:
    asked = bearing.required_life or bearing.reliability or bearing.fleet
    return bool(asked or bearing.dynamic_rating)


@rule(
    "bearing.life",
    title="Bearing life",
    subject="bearing",
    source="ISO 281: rating life, with the factors for reliability and lubrication",
    applies=When("a dynamic rating or a required life is given", _concerns_life),
    inputs=("dynamic_rating", "loads | duty | mounted_on"),
    optional=(
        "type",
        "static_rating",
        "f0",
        "factors",
        "lubricant",
        "fatigue_limit",
        "application_factor",
        "speed",
        "travel_speed",
        "required_life",
        "reliability",
        "fleet",
    ),
    parameters=LifeParameters,
    values={
        "equivalent_load": "N",
        "rating_life_cycles": "",
        "viscosity_ratio": "",
        "life_factor": "",
        "reliability_factor": "",
        "life_cycles": "",
        "life_hours": "h",
        "life_distance": "km",
        "life_repeats": "",
        "required_rating": "N",
        "survival_probability": "",
        "expected_replacements": "",
        "spares": "",
    },
    advice="choose a bearing with a higher dynamic rating, or lower its load",
    vary=("dynamic_rating",),
    opt_in=True,
    notation="general",
)
def life(bearing: Bearing, parameters: LifeParameters, sheet: Worksheet) -> Limit:
    """Compares a_1·(C/P)^p million revolutions with `required_life`.

    The exponent p is 3 for balls and 10/3 for rollers, and P = X·F_r + Y·F_a. The levels of a duty
    add their damage by Miner's rule. A load above C/2, or above the static rating of a radial
    or ball bearing, never passes: the formula does not hold there.

    A bearing without a `required_life` must last as long as its shaft, level by level of the
    shaft's duty, or else as long as its set. Without any, the life is reported with an open point.

    With a `lubricant`, each level's life is multiplied by a_ISO, from the viscosity at its speed
    and temperature, the contamination and the fatigue limit. Without one, these are not checked.
    """
    own = _judged(_at_its_worst(bearing, parameters, sheet), parameters, sheet)
    of_shaft = _for_its_shaft(bearing, parameters, sheet)
    if own and of_shaft and own.holds and not of_shaft.holds:
        message = Text("it does not last with its shaft's required_life and duty")
        sheet.open_point("shaft_life", "required_life", message, Text("choose a larger bearing"))
    if limit := own or of_shaft:
        return limit
    if bearing.reliability:
        raise Incomplete("required_life", reason="a reliability is that of reaching a life")
    values = sheet.close().values
    reached = values.get("life_hours") or Value(values["life_cycles"].value, "rev")
    is_at_rest = isinstance(bearing, MountedBearing) and not (
        turns(bearing) or bearing.seat.shaft.rotating
    )
    if not is_at_rest:
        message = Text("its life is {value}, and nothing says how long it must last", value=reached)
        sheet.open_point(
            "life", "required_life", message, Text("give {name}", name="required_life")
        )
    raise NotApplicable("no required_life is given; the life is reported")


def _at_its_worst(bearing: Bearing, parameters: LifeParameters, sheet: Worksheet) -> Bearing:
    """With a lubricant, the heaviest and fastest level of a shaft's duty may not be the worst.

    A set's life is asked for here too, since this rule's reliability may be above the set's.
    """
    ways = ways_it_runs(bearing) if bearing.lubricant and not bearing.duty else [bearing]
    if isinstance(bearing, MountedBearing) and bearing.set_lives:
        sheet.note("The required_life of its set holds for this bearing too.")
        pairs = product(ways_it_runs(bearing), bearing.set_lives)
        ways = [way.replace(required_life=asked) for way, asked in pairs]
    if len(ways) == 1:
        return ways[0]

    def utilisation(way: Bearing) -> float:
        limit = _judged(way, parameters, Worksheet())
        return limit.utilisation if limit else 0.0

    return max(ways, key=utilisation)


def _for_its_shaft(bearing: Bearing, parameters: LifeParameters, sheet: Worksheet) -> Limit | None:
    found = []
    for variant in as_its_shaft_runs(bearing) if isinstance(bearing, MountedBearing) else ():
        own = Worksheet()
        try:
            found += [(limit, own) for limit in [_judged(variant, parameters, own)] if limit]
        except Incomplete:
            message = Text("its life cannot be told in the terms of its shaft's required_life")
            sheet.open_point(
                "shaft_life", "required_life", message, Text("give it a required_life")
            )
    if not found:
        return None
    limit, own = max(found, key=lambda pair: pair[0].utilisation)
    sheet.note("The shaft's required_life and duty hold for its bearings too.")
    with sheet.labelled("shaft") as labelled:
        labelled.include(own.close())
    return limit


def _judged(bearing: Bearing, parameters: LifeParameters, sheet: Worksheet) -> Limit | None:
    """The life against the required one, if there is one."""
    found = reached_life(bearing, sheet)
    factor = reliability_factor(bearing.reliability, parameters.reliability, sheet)
    how = _MODIFIED if bearing.lubricant else formulas.life_cycles
    lives = found.usage.express(sheet.calc(how, factor, found.cycles), sheet)
    if bearing.fleet:
        mean = sheet.calc(formulas.mean_life_cycles, found.cycles)
        record_spares(bearing.fleet, mean, 0.0, found.usage, sheet)
    limit = None
    if required := bearing.required_life:
        cycles = found.usage.cycles_in(required)
        sheet.given("required_cycles", "L", cycles, "", "the required life, in revolutions")
        rating = _MODIFIED_RATING if bearing.lubricant else formulas.required_rating
        sheet.calc(rating, found.load, cycles, factor * found.modification, found.exponent)
        sheet.calc(formulas.survival_probability, cycles, found.cycles, HIGHEST_RELIABILITY)
        unit = required.unit if required.unit in ("h", "km") else ""
        limit = at_least(LIFE_NAMES[required.unit], lives[required.unit], required.value, unit)
    demand_range(found.is_too_heavy, limit, sheet)
    return limit
