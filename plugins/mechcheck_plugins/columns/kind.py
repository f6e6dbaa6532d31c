"""The `column` kind."""

from mechcheck import Context, Kind, Worksheet
from mechcheck_plugins.columns.drawing import draw
from mechcheck_plugins.columns.model import Column


def prepare(column: Column, sheet: Worksheet, context: Context) -> Column:
    if column.peek()["mass"] or column.peek()["piston"]:
        from mechcheck_plugins.sections.analysis.forces import with_piston, with_weight

        load = with_weight(column.load, column.mass, sheet)
        column = column.replace(load=with_piston(load, column.piston, sheet, 1))
    if column.segments:
        return _with_materials(column, sheet)
    if column.material is None:
        return column
    column.material.record(sheet, "elastic_modulus")
    size, wall, width = column.section.stock if column.section else (None, None, None)
    return column.replace(material=column.material.at_size(size, sheet, wall, width))


def _with_materials(column: Column, sheet: Worksheet) -> Column:
    """Each segment has the strengths of its own size."""
    segments = []
    for number, segment in enumerate(column.segments or (), 1):
        with sheet.labelled(str(number)) as own:
            if material := segment.material or column.material:
                material.record(own, "elastic_modulus")
                size, wall, width = segment.section.stock
                material = material.at_size(size, own, wall, width)
        segments.append(segment.replace(material=material))
    return column.replace(segments=tuple(segments))


COLUMN = Kind(
    name="column",
    model=Column,
    prepare=prepare,
    notation="general",
    draw=draw,
    example="""\
title: Piston rod
components:
  - name: rod
    kind: column
    material: E335               # or {yield_strength: 335 MPa, elastic_modulus: 210 GPa}
    section: {shape: circle, diameter: 40 mm}   # it buckles about its weak axis
    length: 900 mm
    ends: pinned-pinned          # or fixed-free, fixed-pinned, fixed-fixed
    load: 50 kN                  # the compression; or a mass, or a piston
    # eccentricity: 2 mm         # or a bow; `segments` give a stepped column
""",
)
