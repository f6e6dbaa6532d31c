"""`bearing.shaft_loads`."""

from mechcheck import Limit, Parameters, When, Worksheet, demand, rule
from mechcheck_plugins.bearings.analysis.centres import carry_load_centres
from mechcheck_plugins.bearings.analysis.forces import forces_in, levels_of
from mechcheck_plugins.bearings.analysis.mounted import MountedBearing
from mechcheck_plugins.bearings.model import Bearing
from mechcheck_plugins.shafts.analysis.agreement import (
    ROUNDED,
    carry_axial_force,
    carry_radial_force,
    carry_slower_speeds,
    carry_speed,
)
from mechcheck_plugins.shafts.analysis.seat import Seat
from mechcheck_plugins.shafts.formulas import buckling_load


def _is_slight(seat: Seat, thrust: float) -> bool:
    layout, material = seat.solved.layout, seat.material
    if not (material and material.elastic_modulus and material.yield_strength):
        return False
    thinnest = min(piece.second_moment for piece in layout.pieces)
    buckling = buckling_load(material.elastic_modulus, thinnest, 2 * layout.nodes[-1])
    yielding = material.yield_strength * min(piece.area for piece in layout.pieces)
    return thrust < ROUNDED * min(buckling, yielding)


def _adds_to_its_shaft(bearing: Bearing) -> bool:
    if not isinstance(bearing, MountedBearing):
        return False
    stated = bearing.stated.peek()
    has_own = any(stated[name] for name in ("loads", "duty", "speed"))
    return has_own or bearing.is_opposed


@rule(
    "bearing.shaft_loads",
    title="A bearing's own loads on its shaft",
    subject="bearing",
    source="The part and its shaft must agree",
    applies=When("it is mounted on a shaft and has its own loads or speed", _adds_to_its_shaft),
    opt_in=True,
    notation="general",
)
def shaft_loads(bearing: MountedBearing, parameters: Parameters, sheet: Worksheet) -> Limit:
    """A force or speed that a bearing has beyond its shaft's passes through that shaft too.

    The shaft and its parts are checked again with it, and the result is `incomplete` if they fail.
    For a radial force, all the shaft's loads are raised in proportion. The thrust between opposed
    bearings counts too, and so do their load centres.
    """
    plain, levels = bearing.replace(application_factor=None), levels_of(bearing)
    forces = [forces_in(plain, level, Worksheet(), peak=True) for level in (None, *levels)]
    seat, factor = bearing.seat, bearing.application_factor or 1.0
    carry_radial_force(seat, max(each.radial for each in forces), factor, sheet)
    axial = max(each.axial for each in forces)
    if bearing.shares_thrust and _is_slight(seat, factor * axial):
        sheet.note("The thrust is under 1 % of what would yield or buckle the shaft.")
    else:
        carry_axial_force(seat, axial, bearing.is_opposed, sheet)
    speeds = [level.speed for level in levels if level.speed and level.share]
    carry_speed(seat, max((bearing.speed or 0.0, *speeds)), sheet)
    carry_slower_speeds(seat, speeds, sheet)
    if bearing.is_shifted:
        carry_load_centres(seat, sheet)
    return demand(True, "its shaft bears its forces and its speed")
