"""`driveline.cardan`."""

from typing import Annotated

from mechcheck import (
    Incomplete,
    Limit,
    Parameters,
    Stricter,
    Text,
    When,
    Worksheet,
    at_most,
    need,
    rule,
)
from mechcheck.units import Angle, Moment, Number, Positive
from mechcheck_plugins.drivelines import formulas
from mechcheck_plugins.drivelines.analysis.driveline import DrivelineAnalysis
from mechcheck_plugins.drivelines.formulas import SpeedAngle

_SHAFT = formulas.irregularity.named("shaft_irregularity", "U_P")
_OUTPUT = formulas.irregularity.named("irregularity", angle="α_res")
_QUIET = 17_000
"""In rpm·deg: the least of the guide values in Dana's catalogue of commercial drive shafts."""


class CardanParameters(Parameters):
    max_angle: Annotated[Positive[Angle] | None, Stricter("lower")] = None
    """Of either joint."""
    max_speed_times_angle: Annotated[Positive[SpeedAngle] | None, Stricter("lower")] = None
    """At the top speed."""
    max_irregularity: Annotated[Positive[Number], Stricter("lower")] = 0.0027
    """Behind the last joint. The default is Elbe's, and is that of one joint at about 3°."""
    max_inertia_torque: Annotated[Positive[Moment] | None, Stricter("lower")] = None
    """At the top speed."""


@rule(
    "driveline.cardan",
    title="Cardan joints",
    subject="driveline",
    source="Kinematics of the cardan joint",
    applies=When("a cardan joint is given", lambda driveline: driveline.component.cardan),
    inputs=("cardan.angle",),
    optional=("cardan", "gears", "final_drive", "wheel_diameter"),
    parameters=CardanParameters,
    values={
        "joint_angle": "rad",
        "speed_times_angle": "rpm*deg",
        "least_speed": "rpm",
        "greatest_speed": "rpm",
        "least_torque": "N*mm",
        "greatest_torque": "N*mm",
        "shaft_irregularity": "",
        "irregularity": "",
        "angular_acceleration": "rad/s^2",
        "inertia_torque": "N*mm",
    },
    advice="reduce the angle, or cancel it with a second joint at the same angle",
    vary=("cardan.angle",),
    opt_in=True,
    notation="general",
)
def cardan(
    driveline: DrivelineAnalysis, parameters: CardanParameters, sheet: Worksheet
) -> list[Limit]:
    """Limits the joints' angle, the irregularity that reaches the axle, and the inertia torque.

    Behind a joint at the angle α, the speed swings between ω·cos α and ω/cos α twice a turn: an
    irregularity of sin α·tan α. A second joint at the same angle cancels it for the axle. The shaft
    between them still turns unevenly, which takes the torque I·dω/dt, greatest at the top speed.

    Only the irregularity has a default limit. The others depend on the joint: give its maker's
    under `cardan` or as parameters; the stricter counts. The strength and the bearing life of the
    joints, and torsional resonance, are not checked.
    """
    joints = need(driveline.component.cardan, "cardan")
    angle = sheet.given("joint_angle", "α", driveline.angles.greater, "rad", "the design")
    product = sheet.calc(formulas.speed_times_angle, driveline.top_speed, angle)
    sheet.calc(formulas.least_speed, driveline.top_speed, angle)
    sheet.calc(formulas.greatest_speed, driveline.top_speed, angle)
    sheet.calc(formulas.least_torque, driveline.drive_torque, angle)
    sheet.calc(formulas.greatest_torque, driveline.drive_torque, angle)
    sheet.calc(_SHAFT, angle)
    irregularity = sheet.calc(_OUTPUT, driveline.angles.resulting)
    acceleration = sheet.calc(formulas.angular_acceleration, driveline.top_speed, angle)
    torque = joints.inertia and sheet.calc(formulas.inertia_torque, joints.inertia, acceleration)
    limits = []
    for name, value, unit, field in (
        ("irregularity", irregularity, "", "max_irregularity"),
        ("joint_angle", angle, "rad", "max_angle"),
        ("speed_times_angle", product, "rpm*deg", "max_speed_times_angle"),
        ("inertia_torque", torque, "N*mm", "max_inertia_torque"),
    ):
        if bounds := [bound for each in (joints, parameters) if (bound := getattr(each, field))]:
            if value is None:
                raise Incomplete("cardan.inertia", reason="the inertia torque has a limit")
            limits.append(at_most(name, value, min(bounds), unit))
    is_limited = any(
        each.max_speed_times_angle or each.max_inertia_torque for each in (joints, parameters)
    )
    if product > _QUIET and not is_limited:
        message = Text("speed times angle is more than large joints bear, and has no limit")
        remedy = Text("give the maker's max_speed_times_angle")
        sheet.open_point("joint_speed", "cardan.angle", message, remedy)
    if len(limits) == 1:
        sheet.note("Only the irregularity is judged: the joints' own limits are not given.")
    return limits
