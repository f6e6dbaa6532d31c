"""`bolt.permissible_preload`."""

from typing import Annotated

from mechcheck import Limit, Parameters, Stricter, Worksheet, at_most, rule
from mechcheck.units import Bounds, Number
from mechcheck_plugins.bolts.analysis.joint import YIELD_SHARE, JointAnalysis, permissible
from mechcheck_plugins.bolts.analysis.loads import PRELOAD


class PermissibleParameters(Parameters):
    max_yield_share: Annotated[Number, Bounds(above=0, at_most=1), Stricter("lower")] = YIELD_SHARE
    """ν: how much of the yield strength tightening may use."""


@rule(
    "bolt.permissible_preload",
    title="Permissible assembly preload",
    subject="bolted_joint",
    source="Assembly stress, VDI 2230-1, R7",
    inputs=(PRELOAD, "friction.thread"),
    optional=("bolt",),
    parameters=PermissibleParameters,
    values={"permissible_preload": "N"},
    advice="lower the preload or the thread friction, or choose a larger or stronger bolt",
    vary=("preload", "tightening_torque"),
    opt_in=True,
    notation="general",
)
def permissible_preload(
    joint: JointAnalysis, parameters: PermissibleParameters, sheet: Worksheet
) -> Limit:
    """Keeps the largest preload within what tension and thread torque together permit.

    Tightening to or beyond the yield point is not covered.
    """
    share = parameters.max_yield_share
    limit = permissible(joint.component, joint.bolt, share, "permissible_preload", sheet)
    return at_most("preload", joint.preload, limit, "N")
