"""The `fe_result` kind."""

from mechcheck import Kind
from mechcheck_plugins.fe.analysis.prepare import analyse, prepare
from mechcheck_plugins.fe.model import FeResult

FE_RESULT = Kind(
    name="fe_result",
    model=FeResult,
    prepare=prepare,
    analyse=analyse,
    values=dict.fromkeys(
        ("nodes", "elements", "step_count", "nodes_without_stress", "nodes_left_out"), ""
    ),
    notation="general",
    example="""\
title: Tie bar, from a finite-element run
components:
  - name: tie
    kind: fe_result
    file: sample                 # yours: an .frd, a .vtu or a table of stresses
    accept: {sample: It only shows how a result is checked}
    units: {stress: MPa, length: mm}
    model: plane_stress          # only for flat elements
    material: S355
    stock_size: 10 mm            # the thickness that the strengths go by
    surface: {roughness: 25 um}
    steps:
      - {step: 1, factor: 0 .. 1}   # the step's loads come and go
    # finer: fine.frd            # a finer mesh, to prove that the peaks have settled
    # regions:
    #   - {name: grip, box: {x: 78 .. 80 mm}, leave_out: The support is too stiff}
""",
)
