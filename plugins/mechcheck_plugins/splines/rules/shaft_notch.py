"""`spline.shaft_notch`."""

from mechcheck import (
    Doubt,
    Incomplete,
    Limit,
    NotApplicable,
    Parameters,
    Text,
    Worksheet,
    demand,
    rule,
)
from mechcheck_plugins.shafts.analysis.agreement import carry_material, demand_torque
from mechcheck_plugins.shafts.analysis.seat import Seat
from mechcheck_plugins.shafts.model import Shaft, ShaftNotch, Station
from mechcheck_plugins.splines.analysis.spline import MountedSpline, SplineAnalysis

_USUAL_FACTOR = 2.0
"""Our own estimate. It only raises an open point."""


@rule(
    "spline.shaft_notch",
    title="Spline in the shaft",
    subject="spline",
    source="The part and its shaft must agree",
    optional=("mounted_on",),
    opt_in=True,
    notation="general",
)
def shaft_notch(spline: SplineAnalysis, parameters: Parameters, sheet: Worksheet) -> Limit:
    """The teeth weaken a shaft, so its station needs a `notch` as long, with its factors.

    Without one the result is `incomplete`, if the shaft turns, is brittle or its loads vary. The
    shaft is checked again with the root diameter, to which the factors refer, and the result is
    `incomplete` if it then fails. So it is if the spline gives itself a torque that the shaft is
    not checked for, or a material with which the shaft fails.
    """
    own = spline.component
    if not isinstance(own, MountedSpline):
        raise NotApplicable("it is not mounted on a shaft")
    seat, length, root = own.seat, own.length or 0.0, spline.profile.root
    demand_torque(seat, own.mounted_on, own.own_torque)
    carry_material(seat, own.shaft.material if own.shaft else None, sheet)
    notches = [ShaftNotch.model_construct(factor=1.0, length=length)]
    if seat.feels_fatigue or (seat.material and seat.material.is_brittle):
        notches = _stated_notches(seat, length, own.mounted_on)
        usual = ShaftNotch.model_construct(factor=_USUAL_FACTOR, length=length)
        message = Text(
            "the shaft's notch factors there may be below those of a {name}", name="spline"
        )
        remedy, variant = Text("check them against a standard"), _at_root(seat, [usual], root)
        doubt = Doubt("notch", "mounted_on", message, remedy, variant, seat.shaft.name)
        sheet.doubt(doubt._replace(needs_proof=False))
    if root < seat.diameter:
        name, variant = "root_diameter", _at_root(seat, notches, root)
        sheet.note(Text("The shaft is checked again with this part's {name}.", name=name))
        message = Text("the shaft is thinner under the teeth")
        remedy = Text("enlarge the spline, or choose a stronger shaft")
        sheet.doubt(Doubt(name, name, message, remedy, variant, seat.shaft.name, binds=True))
    return demand(True, "its shaft is checked with its teeth")


def _stated_notches(seat: Seat, length: float, reference: str | None) -> list[ShaftNotch]:
    own = [each for each in seat.notches if each.type is None and each.has_factors]
    if not own:
        text = (
            "the shaft is checked without the teeth; give {name} a notch with factors and no type"
        )
        raise Incomplete(reason=Text(text, name=reference))
    own = [each for each in own if (each.length or 0.0) * (1 + 1e-9) >= length]
    if not own:
        text = "the notch acts at the ends of this part; give it that `length` at {name}"
        raise Incomplete(reason=Text(text, name=reference))
    return own


def _at_root(seat: Seat, notches: list[ShaftNotch], root: float) -> Shaft:
    """A groove as long as the teeth has the section that they leave."""
    if root < seat.diameter:
        depth = (seat.diameter - root) / 2
        notches = [each.replace(type="groove", depth=depth) for each in notches]
    added = (
        Station.model_construct(
            name=f"{seat.place.name} spline {n}", at=seat.place.given.at, notch=x
        )
        for n, x in enumerate(notches, 1)
    )
    return seat.shaft.replace(stations=(*seat.shaft.stations, *added))
