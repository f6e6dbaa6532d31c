"""The `key` kind."""

from mechcheck import Kind
from mechcheck_plugins.keys.analysis.key import analyse, prepare
from mechcheck_plugins.keys.drawing import draw
from mechcheck_plugins.keys.model import Key

KEY = Kind(
    name="key",
    model=Key,
    prepare=prepare,
    analyse=analyse,
    draw=draw,
    values={"bearing_length": "mm", "key_force": "N", "wedge_force": "N", "driving_force": "N"},
    given_by_mount=("loads", "shaft_diameter", "shaft"),
    notation="general",
    example="""\
title: Gear on a parallel key
components:
  - name: gear-key
    kind: key
    shaft_diameter: 30 mm        # DIN 6885 gives the section; or add width, height, groove_depth
    length: 40 mm
    ends: round                  # or square
    material: C45                # the weakest of key, shaft and hub governs the pressure
    shaft: {material: E295}
    hub: {material: S235}
    loads: {torque: 150 Nm}      # or mounted_on: shaft.station, which gives the shaft too
    application_factor: 1.25     # for shocks
""",
)
