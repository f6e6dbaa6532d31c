"""The `bolted_joint` kind."""

from mechcheck import Kind
from mechcheck_plugins.bolts.analysis.joint import analyse
from mechcheck_plugins.bolts.analysis.prepare import prepare
from mechcheck_plugins.bolts.drawing import draw
from mechcheck_plugins.bolts.model import BoltedJoint

BOLTED_JOINT = Kind(
    name="bolted_joint",
    model=BoltedJoint,
    prepare=prepare,
    analyse=analyse,
    values={
        "pitch": "mm",
        "stress_area": "mm^2",
        "proof_load": "N",
        "working_load": "N",
        "transverse_load": "N",
        "bolt_stiffness": "N/mm",
        "clamped_stiffness": "N/mm",
        "load_factor": "",
        "required_preload": "N",
        "preload": "N",
        "max_bolt_force": "N",
        "tightening_torque": "N*mm",
        "mean_stress": "MPa",
        "opening_clamp_force": "N",
    },
    notation="general",
    draw=draw,
    example="""\
title: Cover bolts
components:
  - name: cover
    kind: bolted_joint
    count: 6
    bolt: {size: M12, grade: "8.8", length: 60 mm, shank_length: 30 mm}
    clamped: {length: 40 mm, outer_diameter: 50 mm, material: E295}
    # tapped: {material: E295, length: 20 mm}          # in place of a nut
    bolt_circle: 160 mm          # or pattern: [{x: 0 mm, y: 0 mm}, ...]
    loads: {axial_force: 0 .. 60 kN, torque: 300 Nm}   # on the whole joint
    preload: 75 %                # of the proof load; or 36 kN, required, permissible
    tightening_factor: 1.6       # the largest preload over the least
    friction: {thread: 0.12, head: 0.12, interface: 0.12}
""",
)
