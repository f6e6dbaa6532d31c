"""The `pin_joint` kind."""

from mechcheck import Kind
from mechcheck_plugins.pins.analysis.joint import analyse, prepare
from mechcheck_plugins.pins.analysis.parts import expand
from mechcheck_plugins.pins.drawing import draw
from mechcheck_plugins.pins.model import PinJoint

PIN_JOINT = Kind(
    name="pin_joint",
    model=PinJoint,
    prepare=prepare,
    analyse=analyse,
    expand=expand,
    parts=("lug", "section"),
    values={"area": "mm^2", "section_modulus": "mm^3"},
    notation="general",
    draw=draw,
    example="""\
title: Clevis of a tie
components:
  - name: clevis
    kind: pin_joint
    pin: {diameter: 25 mm, material: 42CrMo4+QT}
    eye: {thickness: 24 mm, width: 60 mm, end_distance: 36 mm, material: S355}
    fork: {thickness: 12 mm, width: 60 mm, end_distance: 36 mm, material: S355}  # each cheek
    gap: 1 mm                    # on each side of the eye
    force: 40 kN                 # or 0 .. 40 kN, which checks fatigue too; or a mass, or a piston
    sliding: false               # whether it swivels under load
""",
)
