"""The `weld` kind."""

from mechcheck import Kind, Worksheet
from mechcheck_plugins.welds.analysis.doubts import ask_about_the_loads
from mechcheck_plugins.welds.analysis.prepare import prepare
from mechcheck_plugins.welds.analysis.weld import WeldAnalysis, analyse
from mechcheck_plugins.welds.drawing import draw
from mechcheck_plugins.welds.model import Weld


def _analyse(weld: Weld, sheet: Worksheet) -> WeldAnalysis:
    analysis = analyse(weld, sheet)
    ask_about_the_loads(analysis, sheet)
    return analysis


WELD = Kind(
    name="weld",
    model=Weld,
    prepare=prepare,
    analyse=_analyse,
    values={
        "area": "mm^2",
        "section_modulus": "mm^3",
        "torsion_modulus": "mm^3",
        "line_force": "N/mm",
    },
    notation="general",
    draw=draw,
    example="""\
title: Hub welded to its shaft
components:
  - name: hub-weld
    kind: weld
    seam: {shape: ring, diameter: 40 mm, throat: 4 mm, count: 2}   # or straight, or an outline
    material: S235               # of the weaker part
    loads:
      torque: 0 .. 400 Nm        # and axial_force, shear_force, bending_moment
    # required_life: 1e6 cycles  # without it, the life is unlimited
    # rules: {weld.en1993: on}   # or weld.aws, with an electrode
""",
)
