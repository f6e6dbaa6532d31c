"""`key.shaft_notch`."""

from mechcheck import Limit, NotApplicable, Parameters, Worksheet, rule
from mechcheck_plugins.keys.analysis.key import KeyAnalysis, MountedKey
from mechcheck_plugins.shafts.analysis.agreement import (
    carry_keyway,
    carry_material,
    carry_notch,
    demand_notch,
    demand_torque,
)


@rule(
    "key.shaft_notch",
    title="Keyway in the shaft",
    subject="key",
    source="The part and its shaft must agree",
    optional=("mounted_on",),
    opt_in=True,
    notation="general",
)
def shaft_notch(part: KeyAnalysis, parameters: Parameters, sheet: Worksheet) -> Limit:
    """A keyway can halve a shaft's endurance, so its station needs a `notch` as long.

    Without one the result is `incomplete`, if the shaft turns, is brittle or its loads vary.
    For two keys the notch must give its own factors.
    It is `incomplete` too if the part gives itself a torque that the shaft is not checked for, or
    if the shaft fails with the material that the key gives it, or with the keyway in its wall.
    """
    own = part.component
    if not isinstance(own, MountedKey):
        raise NotApplicable("it is not mounted on a shaft")
    demand_torque(own.seat, own.mounted_on, own.own_torque)
    carry_material(own.seat, own.shaft.material if own.shaft else None, sheet)
    carry_keyway(own.seat, part.size.width, part.size.groove_depth, own.length or 0.0, sheet)
    carry_notch(own.seat, "keyway", own.length, sheet)
    return demand_notch(own.seat, own.mounted_on, own.length, "keyway", own.count)
