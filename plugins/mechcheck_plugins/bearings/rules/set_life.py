"""`bearing_set.life`."""

from mechcheck import Incomplete, Limit, NotApplicable, Text, Worksheet, at_least, rule
from mechcheck.model import Life
from mechcheck.units import Value
from mechcheck_plugins._sums import add_up
from mechcheck_plugins.bearings import formulas
from mechcheck_plugins.bearings.analysis.life import (
    LifeParameters,
    demand_range,
    reached_life,
    reliability_factor,
)
from mechcheck_plugins.bearings.analysis.members import SolvedSet
from mechcheck_plugins.bearings.analysis.shaft_life import ways_it_runs
from mechcheck_plugins.bearings.model import Bearing
from mechcheck_plugins.life.analysis.usage import LIFE_NAMES

_SLOPES = {False: 10 / 9, True: 9 / 8}
"""By whether all have rollers. JTEKT's example confirms the second. The first, which is
unconfirmed, gives the shorter life."""
_IN_UNIT = {"h": formulas.set_life_hours, "km": formulas.set_life_distance}


@rule(
    "bearing_set.life",
    title="Life of a set of bearings",
    subject="bearing_set",
    source="Weibull's sum of the bearings' lives by ISO 281",
    optional=("bearings", "required_life", "reliability"),
    parameters=LifeParameters,
    values={"life_hours": "h", "life_distance": "km", "life_repeats": ""},
    advice="strengthen the bearing with the shortest life",
    opt_in=True,
    notation="general",
)
def set_life(whole: SolvedSet, parameters: LifeParameters, sheet: Worksheet) -> Limit:
    """Compares the time until the first bearing fails with `required_life`.

    That is a_1·(Σ L^−e)^(−1/e), with each bearing's life L at 90 %, modified if it has a lubricant.
    e is 9/8 if all have rollers, and else 10/9. A bearing on a shaft runs through that shaft's
    duty; if it has a duty or a speed of its own, the shorter life counts.
    """
    required = whole.required_life
    unit = required.unit if required else "h"
    shown = unit if unit in _IN_UNIT else ""
    slope = _SLOPES[all(each.has_rollers for each in whole.members)]
    sheet.given("weibull_slope", "e", slope, "", "Weibull")
    weights, is_too_heavy = [], False
    for member in whole.members:
        life, too_heavy = _life_of(member, Life(1.0, unit))
        source = Text("from {name}", name=member.name)
        with sheet.labelled(member.name) as own:
            own.given(LIFE_NAMES[unit], "L", life, shown, source)
            weights.append(own.calc(formulas.failure_weight, life, slope))
        is_too_heavy = is_too_heavy or too_heavy
    total = sheet.given("failure_weight", "Σw", add_up(weights), "", Text("the sum"))
    factor = reliability_factor(whole.reliability, parameters.reliability, sheet)
    how = _IN_UNIT.get(unit, formulas.set_life).named(LIFE_NAMES[unit])
    life = sheet.calc(how, factor, total, slope)
    limit = at_least(LIFE_NAMES[unit], life, required.value, shown) if required else None
    demand_range(is_too_heavy, limit, sheet)
    if limit:
        return limit
    text = "its life is {value}, and nothing says how long it must last"
    remedy = Text("give {name}", name="required_life")
    sheet.open_point("life", "required_life", Text(text, value=Value(life, "h")), remedy)
    raise NotApplicable("no required_life is given; the life is reported")


def _life_of(bearing: Bearing, one: Life) -> tuple[float, bool]:
    """In that unit, and whether its load is beyond the range of the formula."""
    try:
        if not (bearing.loads or bearing.duty):
            raise Incomplete("loads")
        found = [reached_life(each, Worksheet()) for each in ways_it_runs(bearing)]
        life = min(each.cycles / each.usage.cycles_in(one) for each in found)
    except Incomplete as lacking:
        text = "the life of {name} cannot be told without its {fields}"
        reason = Text(text, name=bearing.name, fields=", ".join(lacking.fields))
        raise Incomplete(reason=reason) from None
    return life, any(each.is_too_heavy for each in found)
