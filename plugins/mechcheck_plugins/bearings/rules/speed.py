"""`bearing.speed`."""

from mechcheck import (
    Formula,
    Limit,
    NotApplicable,
    Parameters,
    Text,
    When,
    Worksheet,
    at_least,
    at_most,
    need,
    rule,
)
from mechcheck.units import Value
from mechcheck_plugins.bearings import formulas
from mechcheck_plugins.bearings.analysis.forces import forces_in, levels_of
from mechcheck_plugins.bearings.analysis.lubrication import coldest_viscosity
from mechcheck_plugins.bearings.analysis.mounted import MountedBearing
from mechcheck_plugins.bearings.analysis.pairs import is_pair, is_single_acting
from mechcheck_plugins.bearings.analysis.shaft_life import has_shaft_duty, under_its_duty
from mechcheck_plugins.bearings.model import Bearing
from mechcheck_plugins.bearings.tables.types import TYPES

_INTENSITY = {False: 5.0, True: 17.0}
"""C_0 over d_m² of a medium series, by whether it has rollers: a 6205 and an NU 206 of SKF's."""
_THRUST_INTENSITY = 3
"""Times that of a radial bearing. Unconfirmed."""
_LEAST_SHARE = {False: 0.01, True: 0.02}
"""Of the dynamic rating: the makers' rule of thumb, as SKF prints it."""
_PAIR_SPEED = 0.8
"""Of one bearing's limiting speed, up to which a pair runs too: our own estimate."""


def _fastest(bearing: Bearing) -> float:
    speeds = bearing.speed, *(level.speed for level in levels_of(bearing))
    return max(filter(None, speeds), default=0.0)


@rule(
    "bearing.speed",
    title="Speed and least load of a bearing",
    subject="bearing",
    source="The catalogue's limits; without them, an estimate from the type and the size",
    applies=When("it has a speed", _fastest),
    optional=("speed", "limiting_speed", "least_load", "least_load_factor", "reference_speed"),
    advice="choose a smaller or faster bearing, or preload it",
    opt_in=True,
    notation="general",
)
def speed(bearing: Bearing, parameters: Parameters, sheet: Worksheet) -> list[Limit]:
    """Compares the speed with `limiting_speed`, and the lightest load with `least_load`.

    Where one is not given, a low estimate for the bearing's type and size takes its place. That
    never fails a bearing: it raises an open point. With a `least_load_factor`, the least load of a
    ball or cylindrical roller bearing follows from each speed at which it runs.
    """
    fastest, limits = _fastest(bearing), []
    top = bearing.limiting_speed or _usual_limit(bearing, sheet) or 0.0
    if bearing.limiting_speed:
        limits.append(at_most("speed", fastest, bearing.limiting_speed, "rpm"))
        if is_pair(bearing) and _PAIR_SPEED * top < fastest <= top:
            message = Text("a pair runs hotter, and may not reach one bearing's limiting speed")
            sheet.open_point("speed", "limiting_speed", message, Text("ask its maker"))
    elif top and fastest > top * (_PAIR_SPEED if is_pair(bearing) else 1):
        text = "its speed of {value} may be above the limiting speed of such a bearing"
        remedy = Text("give {name}", name="limiting_speed")
        sheet.open_point("speed", "limiting_speed", Text(text, value=Value(fastest, "rpm")), remedy)
    running = _running_loads(bearing)
    if has_shaft_duty(bearing):
        running += _running_loads(under_its_duty(bearing))
    by_factor = _by_its_factor(bearing, running, sheet)
    limits += by_factor
    if bearing.least_load is not None and running:
        limits.append(at_least("load", min(load for load, _ in running), bearing.least_load, "N"))
    elif top and bearing.dynamic_rating and not by_factor:
        terms = _LEAST_SHARE[bearing.has_rollers], bearing.dynamic_rating
        if any(load < formulas.usual_least_load(*terms, n, top) for load, n in running):
            message = Text("it may be below its least load at this speed, so that it skids")
            sheet.open_point(
                "least_load", "least_load", message, Text("give {name}", name="least_load")
            )
    if not limits:
        raise NotApplicable("no limiting_speed or least_load is given; the usual ones are tried")
    return limits


def _by_its_factor(
    bearing: Bearing, running: list[tuple[float, float]], sheet: Worksheet
) -> list[Limit]:
    """The least load in the level that comes nearest to it, where all its terms are known."""
    given = bearing.peek()
    if not (running and given["least_load_factor"]):
        return []
    is_ball = not (bearing.has_rollers or bearing.is_thrust or is_single_acting(bearing))
    if not (is_ball or bearing.type == "cylindrical_roller"):
        sheet.set_aside("least_load_factor", Text("no formula with it is built in for this type"))
        return []
    term = coldest_viscosity(bearing, sheet) if is_ball else bearing.reference_speed
    if not (term and bearing.bore and bearing.outer_diameter):
        sheet.set_aside(
            "least_load_factor",
            Text("it needs both diameters, and a lubricant or a reference_speed"),
        )
        return []
    least: Formula[...] = formulas.least_ball_load if is_ball else formulas.least_roller_load
    factor = need(bearing.least_load_factor, "least_load_factor")
    diameter = sheet.calc(formulas.mean_diameter, bearing.bore, bearing.outer_diameter)
    load, turning = min(running, key=lambda one: one[0] / least(factor, term, one[1], diameter))
    bound = sheet.calc(least.named("least_load"), factor, term, turning, diameter)
    return [at_least("load", load, bound, "N")]


def _usual_limit(bearing: Bearing, sheet: Worksheet) -> float | None:
    if bearing.bore and bearing.outer_diameter:
        diameter = sheet.calc(formulas.mean_diameter, bearing.bore, bearing.outer_diameter)
    elif rating := bearing.static_rating or bearing.dynamic_rating:
        more = _THRUST_INTENSITY if bearing.is_thrust else 1
        intensity = _INTENSITY[bearing.has_rollers] * more
        diameter = sheet.calc(formulas.estimated_mean_diameter, rating, intensity)
        if isinstance(bearing, MountedBearing):
            diameter = max(diameter, bearing.seat_diameter)
    else:
        return None
    return sheet.calc(formulas.usual_speed_limit, TYPES[str(bearing.type)].speed_factor, diameter)


def _running_loads(bearing: Bearing) -> list[tuple[float, float]]:
    """The force without shocks, and the speed, wherever it turns."""
    plain, found = bearing.replace(application_factor=None), []
    for level in levels_of(bearing) or [None]:
        turning = bearing.speed if level is None or level.speed is None else level.speed
        if turning and (level is None or level.share):
            found.append((max(forces_in(plain, level, Worksheet(), peak=False)), turning))
    return found
