"""The `power_screw` kind."""

from mechcheck import Context, Kind, Worksheet
from mechcheck_plugins.screws.analysis.screw import analyse
from mechcheck_plugins.screws.analysis.spindle import expand
from mechcheck_plugins.screws.drawing import draw
from mechcheck_plugins.screws.model import PowerScrew


def prepare(screw: PowerScrew, sheet: Worksheet, context: Context) -> PowerScrew:
    if screw.mass is None:
        return screw
    from mechcheck_plugins.sections.analysis.forces import with_weight

    return screw.replace(load=with_weight(screw.load, screw.mass, sheet))


POWER_SCREW = Kind(
    name="power_screw",
    model=PowerScrew,
    prepare=prepare,
    analyse=analyse,
    expand=expand,
    parts=("column", "section"),
    values={
        "pitch_diameter": "mm",
        "root_diameter": "mm",
        "lead": "mm",
        "lead_angle": "rad",
        "thread_torque": "N*mm",
        "raising_torque": "N*mm",
        "lowering_torque": "N*mm",
        "thread_efficiency": "",
        "efficiency": "",
    },
    notation="general",
    draw=draw,
    example="""\
title: Screw jack
components:
  - name: jack
    kind: power_screw
    thread: Tr40x7               # Tr40x14P7, or {form: square, diameter: 32 mm, pitch: 4 mm}
    load: 40 kN                  # the compression; tension is negative
    friction: {thread: 0.12, least_thread: 0.08}
    collar: {diameter: 45 mm, friction: 0.1}
    nut: {length: 70 mm, material: {allowable_pressure: 15 MPa}}
    material: E295               # the spindle is checked as a column and as a section
    length: 300 mm
    ends: fixed-free
""",
)
