"""The `gear_pair` kind."""

from collections.abc import Iterator

from mechcheck import Kind, Part, Text
from mechcheck_plugins.gears.analysis.mounting import prepare
from mechcheck_plugins.gears.analysis.pair import GearInMesh, PairAnalysis, analyse
from mechcheck_plugins.gears.drawing import draw
from mechcheck_plugins.gears.model import GEARS, GearPair


def _expand(pair: PairAnalysis) -> Iterator[Part]:
    for index, name in enumerate(GEARS):
        yield Part("gear", GearInMesh(pair, index), at=Text(name), field=name)


GEAR_PAIR = Kind(
    name="gear_pair",
    model=GearPair,
    prepare=prepare,
    analyse=analyse,
    draw=draw,
    expand=_expand,
    parts=("gear",),
    values={
        "centre_distance": "mm",
        "working_pressure_angle": "rad",
        "gear_ratio": "",
        "contact_ratio": "",
        "overlap_ratio": "",
        "total_contact_ratio": "",
        "tangential_force": "N",
        "pitch_line_speed": "m/s",
        "power_loss": "W",
        "reference_diameter.*": "mm",
        "tip_diameter.*": "mm",
        "root_diameter.*": "mm",
        "span.*": "mm",
    },
    part_values={"gear": {"teeth": "", "profile_shift": "", "reference_diameter": "mm"}},
    given_by_mount=("power", "speed", "pinion_shaft"),
    notation="standard",
    example="""\
title: Helical gear pair
components:
  - name: stage
    kind: gear_pair
    module: 3 mm
    helix_angle: 15 deg
    face_width: 45 mm
    centre_distance: 150 mm      # the wheel takes the profile shift that is left
    rack: {dedendum: 1.25, root_radius: 0.38}   # in modules
    accuracy_grade: 7            # ISO 1328-1
    quality_number: 10           # this and the enclosure are AGMA's, for the pack shigley
    enclosure: precision
    pinion:
      teeth: 21
      profile_shift: 0.25
      treatment: carburised      # with the hardness and the quality, it gives the strengths
      hardness: 60 HRC
      material_quality: MQ
      flank_roughness: 5 um
    wheel:
      teeth: 75
      treatment: carburised
      hardness: 60 HRC
      material_quality: MQ
      flank_roughness: 5 um
    lubricant: {viscosity: 220 mm^2/s}          # at 40 °C
    power: 18 kW                 # or mount both gears on shafts, which give these four lines
    speed: 1450 rpm              # of the pinion
    pinion_shaft: {span: 130 mm, offset: 10 mm, diameter: 50 mm}
    application_factor: 1.25
    required_life: 20000 h
""",
)
