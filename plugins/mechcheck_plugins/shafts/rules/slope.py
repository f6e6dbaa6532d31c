"""`shaft.slope`."""

from typing import Annotated

from mechcheck import Limit, NotApplicable, Parameters, Stricter, Worksheet, rule
from mechcheck.units import Angle, Positive
from mechcheck_plugins.shafts.analysis.beam import SLOPE
from mechcheck_plugins.shafts.analysis.stations import ShaftStation, judge_station


class SlopeParameters(Parameters):
    max_slope: Annotated[Positive[Angle] | None, Stricter("lower")] = None
    """At every station."""


@rule(
    "shaft.slope",
    title="Slope of a shaft",
    subject="shaft_station",
    source="The elastic line of a beam, integrated exactly",
    optional=("max_slope",),
    parameters=SlopeParameters,
    values={"position": "mm", "slope": "rad"},
    advice="thicken the shaft, or move the loads and the supports closer together",
    opt_in=True,
    notation="general",
)
def slope(station: ShaftStation, parameters: SlopeParameters, sheet: Worksheet) -> Limit:
    """Compares the resultant slope under the greatest loads with `max_slope`.

    It runs at the same stations as `shaft.deflection`. Of a station's own limit and the parameter,
    the lower counts. Misalignment of the housing is not included.
    """
    limits = station.max_slope, parameters.max_slope
    if limit := judge_station(station, SLOPE, limits, sheet):
        return limit
    raise NotApplicable("no max_slope is given")
