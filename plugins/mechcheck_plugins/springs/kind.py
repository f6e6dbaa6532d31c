"""The `spring` kind."""

from mechcheck import Kind
from mechcheck_plugins.springs.analysis.spring import analyse
from mechcheck_plugins.springs.drawing import draw
from mechcheck_plugins.springs.model import Spring

SPRING = Kind(
    name="spring",
    model=Spring,
    analyse=analyse,
    values={
        "spring_index": "",
        "rate": "N/mm",
        "force": "N",
        "travel": "mm",
        "torsional_rate": "N*mm/rad",
        "moment": "N*mm",
        "angle": "rad",
    },
    notation="general",
    draw=draw,
    example="""\
title: Return spring
components:
  - name: return-spring
    kind: spring
    type: compression            # or extension, torsion, disc
    wire: {material: DH, diameter: 2 mm}   # by EN 13906; A228 and other ASTM wires by Shigley
    mean_diameter: 20 mm         # or outer_diameter, inner_diameter
    active_coils: 8
    ends: squared_ground
    free_length: 70 mm
    seating: fixed-fixed         # or fixed-pinned, pinned-pinned, fixed-free, guided
    load: 50 .. 90 N             # or travel
    frequency: 10 Hz             # of the strokes
""",
)
