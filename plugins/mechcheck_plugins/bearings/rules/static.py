"""`bearing.static`."""

from mechcheck import Limit, MinSafety, Parameters, Text, Worksheet, at_least, at_most, need, rule
from mechcheck.mechanics import force_safety
from mechcheck_plugins.bearings import formulas
from mechcheck_plugins.bearings.analysis.equivalent import static_load
from mechcheck_plugins.bearings.analysis.forces import forces_in, levels_of
from mechcheck_plugins.bearings.analysis.mounted import MountedBearing
from mechcheck_plugins.bearings.model import Bearing, BearingLevel
from mechcheck_plugins.bearings.tables.dimensions import designated
from mechcheck_plugins.bearings.tables.types import SMALLEST_ORDINARY_RATING, TYPES

_SAFETY = force_safety.named("safety", "S_0", capacity="C_0", demand="P_0")
_SMALL_BORE = 12.0
_DEMANDING = {
    "needle_roller": "drawn_cup_needle_roller",
    "thrust_roller": "thrust_spherical_roller",
}
"""What a type may also stand for."""


class StaticParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of static rating to static equivalent load."""
    min_roller_safety: MinSafety = 1.5
    """The same for roller bearings, if it is the higher of the two."""


@rule(
    "bearing.static",
    title="Static safety of a bearing",
    subject="bearing",
    source="ISO 76: static equivalent load",
    inputs=("static_rating", "loads | duty | mounted_on"),
    optional=("type", "factors", "application_factor", "max_axial_force"),
    parameters=StaticParameters,
    values={"static_load": "N", "safety": ""},
    advice="choose a bearing with a higher static rating, or lower the peak load",
    vary=("static_rating",),
    opt_in=True,
    notation="general",
)
def static(bearing: Bearing, parameters: StaticParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the static rating with X_0·F_r + Y_0·F_a at the greatest load.

    Peaks count, and so does every level of a duty, at standstill too. A deep-groove ball bearing
    may take at most half its static rating as axial force, and a small one a quarter. The limits
    suit normal running; shocks and quiet running call for more.
    """
    rating = need(bearing.static_rating, "static_rating")
    levels: list[BearingLevel | None] = [None, *levels_of(bearing)]
    forces = [forces_in(bearing, level, Worksheet(), peak=True) for level in levels]
    loads = [static_load(bearing, each, Worksheet()) for each in forces]
    worst = loads.index(max(loads))
    if level := levels[worst]:
        sheet.note(Text("Level {name} gives the greatest load.", name=level.name or str(worst)))
    load = static_load(bearing, forces_in(bearing, level, sheet, peak=True), sheet)
    least = max(parameters.min_safety, parameters.min_roller_safety * bearing.has_rollers)
    margin = sheet.calc(_SAFETY, rating, load)
    limits = [at_least("safety", margin, max(least, TYPES[str(bearing.type)].static_safety))]
    if (variant := _DEMANDING.get(str(bearing.type))) and least <= margin < TYPES[
        variant
    ].static_safety:
        message = Text("as a {name} bearing it would need more static safety", name=variant)
        sheet.open_point("static_safety", "type", message, Text("give that type if it is one"))
    axial = max(each.axial for each in forces)
    if axial and bearing.max_axial_force:
        limits.append(at_most("axial_force", axial, bearing.max_axial_force, "N"))
    elif axial and bearing.type == "deep_groove_ball":
        limits.append(at_most("axial_force", axial, _allowed(bearing, rating, axial, sheet), "N"))
    return limits


def _allowed(bearing: Bearing, rating: float, axial: float, sheet: Worksheet) -> float:
    """Small and light bearings take half of what others do."""
    told = designated(bearing.designation or "")
    is_small = rating < SMALLEST_ORDINARY_RATING
    if bore := bearing.bore or (isinstance(bearing, MountedBearing) and bearing.seat_diameter):
        is_small = bore <= _SMALL_BORE or (is_small and not told)
    if is_small or (told and told.is_light):
        return sheet.calc(
            formulas.allowable_axial_force_of_light_series.named("allowable_axial_force"), rating
        )
    allowed = sheet.calc(formulas.allowable_axial_force, rating)
    if not told and formulas.allowable_axial_force_of_light_series(rating) < axial <= allowed:
        message = Text("its axial force is too high for a light series, such as 60 or 618")
        remedy = Text("give {name}", name="max_axial_force")
        sheet.open_point("axial_force", "max_axial_force", message, remedy)
    return allowed
