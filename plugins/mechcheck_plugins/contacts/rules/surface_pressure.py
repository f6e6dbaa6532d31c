"""`pressure.surface`."""

from mechcheck import (
    Limit,
    MinSafety,
    Parameters,
    Text,
    When,
    Worksheet,
    at_least,
    formula,
    need,
    rule,
)
from mechcheck.mechanics import axial_stress, rectangle_area, ring_area, safety
from mechcheck.units import Area, Force, Number, Stress
from mechcheck_plugins.contacts.analysis import allowable_pressure, ask_about_yielding, pin_limits
from mechcheck_plugins.contacts.model import Contact, Flat, Journal

_PRESSURE = axial_stress.named("pressure", "p", force="F")
_SAFETY = safety.named("safety", capacity="p_em", demand="p")


class PressureParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of allowable pressure to pressure."""


@formula("F_em", pressure="p_em", area="A", safety="S_min")
def allowable_force(pressure: Stress, area: Area, safety: Number) -> Force:
    """
    >>> allowable_force(30, 600, 1)
    18000.0
    """
    return pressure * area / safety


@rule(
    "pressure.surface",
    title="Surface pressure",
    subject="contact",
    source="Mean pressure on the projected area",
    applies=When("the surfaces conform", lambda contact: not contact.is_hertzian),
    inputs=("force", "bodies.*.material"),
    optional=("geometry", "bodies", "sliding"),
    parameters=PressureParameters,
    values={"area": "mm^2", "pressure": "MPa", "allowable_force": "N", "safety": ""},
    advice="enlarge the bearing area or choose a harder material",
    vary=("geometry.length", "force"),
    opt_in=True,
    notation="general",
)
def surface_pressure(
    contact: Contact, parameters: PressureParameters, sheet: Worksheet
) -> list[Limit]:
    """Compares force over area with the allowable pressure of the weaker body.

    For flat seats, pins and plain bearings. The pressure is taken as even. A steel or cast iron
    with no `allowable_pressure` takes the catalogue's, except in a plain bearing. A pin that is
    highly sheared or bent raises an open point, and fails if even the stronger body would in double
    shear.
    """
    assert isinstance(contact.geometry, Flat | Journal)
    area = _area(contact.geometry, sheet)
    pressure = sheet.calc(_PRESSURE, need(contact.force, "force").largest, area)
    limits = [_allowable(contact, index, sheet) for index in range(len(contact.bodies))]
    weaker = limits.index(min(limits))
    if len(limits) == 1:
        sheet.assume("One body is given: the other is taken to be no weaker.")
    source = Text("the weaker body: {name}", name=contact.bodies[weaker].name or weaker + 1)
    allowable = sheet.given("allowable_pressure", "p_em", limits[weaker], "MPa", source)
    sheet.calc(allowable_force, allowable, area, parameters.min_safety)
    found = [at_least("safety", sheet.calc(_SAFETY, allowable, pressure), parameters.min_safety)]
    if found[0].holds:
        ask_about_yielding(contact, pressure, 1.0, sheet)
    if isinstance(contact.geometry, Journal):
        found += pin_limits(contact, contact.geometry, need(contact.force, "force"), sheet)
    return found


def _allowable(contact: Contact, index: int, sheet: Worksheet) -> float:
    material, field = contact.bodies[index].material, f"bodies.{index}.material"
    if contact.geometry.shape == "plain_bearing":
        return need(material.allowable_pressure, f"{field}.allowable_pressure")
    force = need(contact.force, "force")
    with sheet.labelled(str(index + 1)) as own:
        return allowable_pressure(lambda: contact.sliding, material, force, field, own)


def _area(geometry: Flat | Journal, sheet: Worksheet) -> float:
    if isinstance(geometry, Journal):
        projected = rectangle_area.named("area", width="d", height="l")
        return sheet.calc(projected, geometry.diameter, geometry.length)
    if geometry.width and geometry.length:
        return sheet.calc(rectangle_area.named("area", height="l"), geometry.width, geometry.length)
    if geometry.diameter:
        return sheet.calc(ring_area.named("area"), geometry.diameter, geometry.bore or 0.0)
    return sheet.given("area", "A", need(geometry.area, "geometry.area"), "mm^2", "the design")
