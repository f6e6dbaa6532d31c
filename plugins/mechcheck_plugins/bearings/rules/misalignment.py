"""`bearing.misalignment`."""

from mechcheck import Limit, NotApplicable, Parameters, Text, When, Worksheet, at_most, rule
from mechcheck_plugins.bearings.analysis.mounted import MountedBearing
from mechcheck_plugins.bearings.tables.types import TYPES
from mechcheck_plugins.shafts.analysis.beam import SLOPE
from mechcheck_plugins.shafts.analysis.stations import point_at


@rule(
    "bearing.misalignment",
    title="Slope of the shaft in a bearing",
    subject="bearing",
    source="The elastic line, against the usual limit of the bearing's type",
    applies=When("it is mounted on a shaft", lambda bearing: isinstance(bearing, MountedBearing)),
    optional=("type", "max_slope", "mounted_on"),
    values={"slope": "rad"},
    advice="stiffen the shaft, or choose a self-aligning bearing",
    opt_in=True,
    notation="general",
)
def misalignment(bearing: MountedBearing, parameters: Parameters, sheet: Worksheet) -> Limit:
    """Compares the slope of the shaft at the bearing with `max_slope`, or with its type's limit.

    A housing that lets the bearing tilt calls for a `max_slope` of its own. Errors of alignment are
    not included.
    """
    seat = bearing.seat
    if not (seat.material and seat.material.elastic_modulus):
        message = Text("the slope of its shaft cannot be told")
        remedy = Text("give the shaft's material its elastic_modulus")
        sheet.open_point("slope", "mounted_on", message, remedy)
        raise NotApplicable("the shaft has no elastic modulus")
    slope = point_at(seat.solved, seat.place.node).worst(SLOPE, sheet)
    limit = bearing.max_slope or sheet.given(
        "max_slope", "θ_max", TYPES[str(bearing.type)].slope, "rad", "the type of bearing"
    )
    return at_most("slope", slope, limit, "rad")
