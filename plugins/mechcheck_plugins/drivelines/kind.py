"""The `driveline` kind."""

from mechcheck import Context, Kind, Text, Worksheet
from mechcheck_plugins.drivelines.analysis.driveline import analyse
from mechcheck_plugins.drivelines.model import Driveline


def prepare(driveline: Driveline, sheet: Worksheet, context: Context) -> Driveline:
    if driveline.peek()["wheel_split"] is not None:
        sources = (
            getattr(each.peek().get("duty"), "from_", None)
            for each in context.naming(driveline.name)
        )
        if f"{driveline.name}.axle" not in sources:
            sheet.set_aside("wheel_split", Text("no component takes the duty of the axle"))
    return driveline


DRIVELINE = Kind(
    name="driveline",
    model=Driveline,
    prepare=prepare,
    analyse=analyse,
    values={
        "greatest_propeller_torque": "N*mm",
        "greatest_axle_torque": "N*mm",
        "top_wheel_speed": "rpm",
        "top_propeller_speed": "rpm",
    },
    notation="general",
    example="""\
title: Driveline of a van
components:
  - name: van
    kind: driveline
    engine:                          # at full load
      - {speed: 1000 rpm, torque: 150 Nm}
      - {speed: 2500 rpm, torque: 220 Nm}
      - {speed: 4500 rpm, torque: 170 Nm}
    gears:                           # by distance_share or by time_share
      - {name: first, ratio: 3.8, travel_speed: 10 .. 35 km/h, distance_share: 5 %}
      - {name: second, ratio: 1.9, travel_speed: 25 .. 70 km/h, distance_share: 25 %}
      - {name: top, ratio: 1, travel_speed: 50 .. 120 km/h, distance_share: 70 %}
    final_drive: 4.1
    wheel_diameter: 700 mm
    shock_factor: 2                  # the rare peak, for the static rules
    cardan:
      angle: 5 deg
      second_angle: 4.5 deg
      inertia: 0.01 kg*m^2
      max_angle: 25 deg              # this and the next from the joint's maker
      max_speed_times_angle: 26000 rpm*deg

  - name: propeller-tube
    kind: section
    material: S355
    section: {shape: tube, diameter: 70 mm, bore: 64 mm}
    surface: {finish: cold_drawn}
    duty: {from: van.propeller_shaft}  # or van.axle
    required_life: 300000 km
""",
)
