"""The loads that a joint's drawing names."""

from mechcheck import Incomplete, OutOfRange
from mechcheck.units import Value
from mechcheck_plugins._drawn import shown
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.model import BoltedJoint

Values = dict[str, Value | str]
_TYPED = {
    "axial_force": ("ΣF_A", "N"),
    "shear_force": ("ΣF_Q", "N"),
    "bending_moment": ("M", "N*mm"),
    "torque": ("M_Y", "N*mm"),
    "pressure": ("p", "MPa"),
}


def on_the_joint(joint: BoltedJoint) -> Values:
    given = joint.loads.peek() if joint.loads else {}
    found: Values = {"z": str(joint.bolt_count)} if joint.bolt_count > 1 else {}
    for field, (symbol, unit) in _TYPED.items():
        if load := given.get(field):
            found[symbol] = shown(load, unit)
    return found


def on_the_worst_bolt(analysis: JointAnalysis | None) -> Values:
    """The largest along it and across it."""
    if analysis is None:
        return {}
    loads = {"F_A": analysis.loads.tension, "F_Q": analysis.loads.transverse}
    return {symbol: Value(force, "N") for symbol, force in loads.items() if force}


def tightening(joint: BoltedJoint, analysis: JointAnalysis | None) -> Values:
    torque = joint.tightening_torque
    found: Values = {"M_A": Value(torque, "N*mm")} if torque else {}
    try:
        return found | ({"F_V": Value(analysis.preload, "N")} if analysis else {})
    except (Incomplete, OutOfRange):
        return found
