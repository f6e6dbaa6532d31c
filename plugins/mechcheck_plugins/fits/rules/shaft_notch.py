"""`press_fit.shaft_notch`."""

from mechcheck import Incomplete, Limit, NotApplicable, Parameters, Worksheet, rule
from mechcheck_plugins.fits.analysis.fit import FitAnalysis
from mechcheck_plugins.fits.analysis.mounting import MountedFit
from mechcheck_plugins.shafts.analysis.agreement import (
    carry_axial_force,
    carry_hub_speed,
    carry_material,
    carry_notch,
    carry_roughness,
    demand_notch,
    demand_torque,
)


@rule(
    "press_fit.shaft_notch",
    title="Press fit: notch in the shaft",
    subject="press_fit",
    source="The part and its shaft must agree",
    optional=("mounted_on",),
    opt_in=True,
    notation="general",
)
def shaft_notch(part: FitAnalysis, parameters: Parameters, sheet: Worksheet) -> Limit:
    """The edge of a hub can halve a shaft's endurance, so its station needs a `notch` as long.

    Without one the result is `incomplete`, if the shaft turns, is brittle or its loads vary.
    It is `incomplete` too if the part gives itself a torque that the shaft is not checked for,
    or a `speed` while nothing tells whether the shaft turns, or if the shaft fails with the fit's
    own axial force, speed or shaft material.
    """
    own = part.component
    if not isinstance(own, MountedFit):
        raise NotApplicable("it is not mounted on a shaft")
    stated, loads = own.stated, own.stated.loads
    demand_torque(own.seat, own.mounted_on, loads.torque if loads else None)
    if own.speed and own.seat.is_taken_to_rest:
        raise Incomplete(
            reason="the hub turns; give its shaft a speed, or `rotating: false` if loads turn too"
        )
    if loads and loads.axial_force:
        carry_axial_force(own.seat, loads.axial_force.largest, False, sheet)
    carry_hub_speed(own.seat, stated.speed, sheet)
    carry_notch(own.seat, "press_fit", own.length, sheet)
    carry_roughness(own.seat, stated.shaft.roughness, sheet)
    carry_material(own.seat, stated.shaft.material, sheet)
    return demand_notch(own.seat, own.mounted_on, own.length, "press_fit")
