"""The `press_fit` kind."""

from mechcheck import Kind
from mechcheck_plugins.fits.analysis.fit import analyse, prepare
from mechcheck_plugins.fits.drawing import draw
from mechcheck_plugins.fits.model import PressFit

PRESS_FIT = Kind(
    name="press_fit",
    model=PressFit,
    prepare=prepare,
    analyse=analyse,
    draw=draw,
    values={
        "min_interference": "mm",
        "max_interference": "mm",
        "min_pressure": "MPa",
        "max_pressure": "MPa",
        "min_operating_pressure": "MPa",
        "max_operating_pressure": "MPa",
        "joining_force": "N",
        "joining_temperature": "°C",
    },
    given_by_mount=("loads", "diameter", "shaft.material"),
    notation="general",
    example="""\
title: Gear on its shaft
components:
  - name: gear-seat
    kind: press_fit
    diameter: 50 mm
    length: 60 mm
    fit: H7/s6                   # or interference: 18 .. 59 um
    shaft: {material: C45, roughness: 4 um}      # add bore for a hollow shaft
    hub: {material: 42CrMo4, roughness: 6 um, outer_diameter: 100 mm}
    friction: 0.12
    loads: {torque: 300 Nm}      # and axial_force; or take them from a shaft with mounted_on
    joining: shrink              # also speed and operating_temperature
""",
)
