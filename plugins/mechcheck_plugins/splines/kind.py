"""The `spline` kind."""

from mechcheck import Kind
from mechcheck_plugins.splines.analysis.spline import analyse, prepare
from mechcheck_plugins.splines.drawing import draw
from mechcheck_plugins.splines.model import Spline

SPLINE = Kind(
    name="spline",
    model=Spline,
    prepare=prepare,
    analyse=analyse,
    draw=draw,
    values={"mean_diameter": "mm", "bearing_height": "mm"},
    given_by_mount=("loads", "shaft"),
    notation="general",
    example="""\
title: Coupling on an involute spline
components:
  - name: spline
    kind: spline
    type: involute               # or straight, with minor_diameter and major_diameter
    reference_diameter: 40 mm    # DIN 5480: 40 × 2 × 18
    module: 2 mm
    teeth: 18
    length: 30 mm
    shaft: {material: 42CrMo4+QT}
    hub: {material: C45+N}       # the weaker of the two governs
    loads: {torque: 800 Nm}      # or mounted_on: shaft.station, which gives the shaft too
    application_factor: 1.25     # for shocks
""",
)
