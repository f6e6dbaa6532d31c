"""`bearing.shaft_rotation`."""

from mechcheck import Incomplete, Limit, Parameters, When, Worksheet, demand, rule
from mechcheck_plugins.bearings.analysis.forces import Forces, forces_in, levels_of
from mechcheck_plugins.bearings.analysis.mounted import MountedBearing
from mechcheck_plugins.bearings.model import Bearing
from mechcheck_plugins.shafts.analysis.agreement import ROUNDED


def _turns_on_a_shaft(bearing: Bearing) -> bool:
    in_a_level = any(level.speed != 0 for level in levels_of(bearing))
    turns = bearing.speed or bearing.required_life or in_a_level
    return isinstance(bearing, MountedBearing) and bool(turns)


@rule(
    "bearing.shaft_rotation",
    title="Rotation of a bearing's shaft",
    subject="bearing",
    source="The part and its shaft must agree",
    applies=When("it turns and is mounted on a shaft", _turns_on_a_shaft),
    optional=("mounted_on", "speed"),
    opt_in=True,
    notation="general",
)
def shaft_rotation(bearing: MountedBearing, parameters: Parameters, sheet: Worksheet) -> Limit:
    """A shaft with no sign of turning gets no fatigue check, which a turning bearing puts in doubt.

    The result is `incomplete` until the shaft has a `speed`, or `rotating: false` as an axle has.
    It is `incomplete` too if the bearing has a duty that never reaches the shaft's speed or load.
    """
    if bearing.seat.is_taken_to_rest:
        raise Incomplete(
            reason="the bearing turns; give its shaft a speed, or `rotating: false` for an axle"
        )
    speeds = [level.speed for level in levels_of(bearing) if level.share]
    if speeds and all(
        n is not None and n < (1 - ROUNDED) * bearing.seat.running_speed for n in speeds
    ):
        raise Incomplete(
            reason="no level of the duty is as fast as the shaft; correct one of the speeds"
        )
    if levels_of(bearing) and not _reaches_its_reactions(bearing):
        raise Incomplete(
            reason="no level of the duty turns under the shaft's whole load; "
            "a load_factor of 1 is the shaft's heaviest level"
        )
    if any(n is not None and n < bearing.seat.running_speed for n in speeds):
        sheet.assume("The shaft slows down as the bearing's duty says.")
    return demand(True, "it is known whether the shaft turns")


def _reaches_its_reactions(bearing: MountedBearing) -> bool:
    plain = bearing.replace(application_factor=None)
    turning = (level for level in levels_of(bearing) if level.share and level.speed != 0)
    levels = (forces_in(plain, level, Worksheet(), peak=False) for level in turning)
    greatest = map(max, zip(Forces(0.0, 0.0), *levels, strict=True))
    pairs = zip(greatest, bearing.shaft_forces, strict=True)
    return all(own >= (1 - ROUNDED) * reaction for own, reaction in pairs)
