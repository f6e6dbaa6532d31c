"""The `section` kind."""

from mechcheck import Kind
from mechcheck_plugins.sections.analysis.section import analyse, prepare
from mechcheck_plugins.sections.drawing import draw
from mechcheck_plugins.sections.model import Section

SECTION = Kind(
    name="section",
    model=Section,
    prepare=prepare,
    analyse=analyse,
    draw=draw,
    values={
        "area": "mm^2",
        "second_moment": "mm^4",
        "section_modulus": "mm^3",
        "torsion_modulus": "mm^3",
    },
    notation="general",
    example="""\
title: Axle at its shoulder
components:
  - name: axle
    kind: section
    material: C45                # see `mechcheck materials`, or {yield_strength: 430 MPa, ...}
    section: {shape: circle, diameter: 40 mm}   # or tube, rectangle, box, i_beam, ...
    surface: {finish: ground}    # or {roughness: 6 um}, or {factor: 0.9}
    notch: {kt: 1.7, q: 0.85}    # or {factor: 1.6}
    loads:
      bending_moment: ±400 Nm    # steady: 400 Nm; a range: 0 .. 400 Nm; or 100 ± 300 Nm
      torque: 500 Nm
    # required_life: 5000 h      # a finite life, with `speed`, a `duty` or a measured history
    rules:                       # optional: limits other than the pack's
      static.von_mises: {min_safety: 2}
""",
)
