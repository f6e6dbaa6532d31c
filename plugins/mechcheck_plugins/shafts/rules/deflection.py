"""`shaft.deflection`."""

from typing import Annotated

from mechcheck import Limit, NotApplicable, Parameters, Stricter, Worksheet, rule
from mechcheck.units import Length, Positive
from mechcheck_plugins.shafts.analysis.beam import DEFLECTION
from mechcheck_plugins.shafts.analysis.stations import ShaftStation, judge_station


class DeflectionParameters(Parameters):
    max_deflection: Annotated[Positive[Length] | None, Stricter("lower")] = None
    """Anywhere on the shaft."""


@rule(
    "shaft.deflection",
    title="Deflection of a shaft",
    subject="shaft_station",
    source="The elastic line of a beam, integrated exactly",
    optional=("max_deflection",),
    parameters=DeflectionParameters,
    values={"position": "mm", "deflection": "mm"},
    advice="thicken the shaft, or move the loads and the supports closer together",
    opt_in=True,
    notation="general",
)
def deflection(station: ShaftStation, parameters: DeflectionParameters, sheet: Worksheet) -> Limit:
    """Compares the resultant deflection under the greatest loads with `max_deflection`.

    It runs at every support, load and station, and where the deflection is greatest. Of a
    station's own limit and the parameter, the lower counts. Deformation by shear and the
    magnification by a compression are added. Bearings and housing are rigid.
    """
    limits = station.max_deflection, parameters.max_deflection
    if limit := judge_station(station, DEFLECTION, limits, sheet):
        return limit
    raise NotApplicable("no max_deflection is given")
