"""The `shaft` kind."""

from collections.abc import Iterator

from mechcheck import Kind, Part
from mechcheck_plugins.shafts.analysis.prepare import prepare
from mechcheck_plugins.shafts.analysis.sections import section_parts
from mechcheck_plugins.shafts.analysis.shaft import ShaftAnalysis, analyse
from mechcheck_plugins.shafts.analysis.stations import station_parts
from mechcheck_plugins.shafts.drawing import draw
from mechcheck_plugins.shafts.model import Shaft


def _expand(shaft: ShaftAnalysis) -> Iterator[Part]:
    yield from section_parts(shaft)
    yield from station_parts(shaft)


SHAFT = Kind(
    name="shaft",
    model=Shaft,
    prepare=prepare,
    analyse=analyse,
    expand=_expand,
    draw=draw,
    parts=("section", "shaft_station"),
    values={"motor_power": "W", "reaction.*": "N", "axial_reaction.*": "N"},
    part_values={
        "shaft_station": {"position": "mm", "diameter": "mm", "deflection": "mm", "slope": "rad"}
    },
    notation="general",
    example="""\
title: Gear shaft
components:
  - name: shaft
    kind: shaft
    material: 42CrMo4
    surface: {finish: ground, roughness: 6 um}
    speed: 900 rpm               # it turns, so bending is fully reversed
    segments:                    # from the left; add bore for a hollow one
      - {length: 100 mm, diameter: 35 mm}
      - {length: 200 mm, diameter: 42 mm, radius: 1.5 mm}   # the fillet where the segment starts
      - {length: 30 mm, diameter: 35 mm, radius: 1.5 mm}
    supports:                    # or one with type: clamped
      - {name: left, at: 85 mm, locating: true, max_slope: 0.002 rad}
      - {name: right, at: 315 mm, max_slope: 0.002 rad}
    loads:                       # also force_y, force_z, axial_force, torque, mass, pulley, ...
      - {name: coupling, at: 25 mm, power: 18 kW, notch: {type: keyway}}
      - name: pinion             # it has no torque of its own, so it takes the balance
        at: 180 mm
        gear: {diameter: 110 mm, direction: 0 deg}
        notch: {type: keyway, length: 50 mm}
        max_deflection: 0.05 mm
    rules:
      shaft.twist: {max_twist: 1.5 deg/m}
""",
)
