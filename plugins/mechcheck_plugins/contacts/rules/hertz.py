"""`pressure.hertz`."""

from mechcheck import (
    Incomplete,
    Limit,
    MinSafety,
    OutOfRange,
    Parameters,
    Text,
    When,
    Worksheet,
    at_least,
    need,
    rule,
)
from mechcheck.mechanics import safety
from mechcheck_plugins.contacts import formulas
from mechcheck_plugins.contacts.analysis import ask_about_yielding
from mechcheck_plugins.contacts.model import Contact, Cylinders, Spheres

_SAFETY = safety.named("safety", capacity="p_em", demand="p_max")
_ALLOWABLE = "material.allowable_contact_pressure"
_FIRST_YIELD = 1.6
"""The peak pressure over the yield strength at which the metal beneath begins to yield."""
_WIDEST = 0.2
"""The contact's half width over the smaller body's radius, up to which it counts as small."""


class HertzParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of allowable contact pressure to peak pressure."""


@rule(
    "pressure.hertz",
    title="Hertz contact pressure",
    subject="contact",
    source="Hertz's theory of elastic contact",
    applies=When("spheres or cylinders touch", lambda contact: contact.is_hertzian),
    inputs=("force", "bodies.*.material.elastic_modulus", "bodies.*.material.poisson_ratio"),
    optional=("geometry", "bodies"),
    parameters=HertzParameters,
    values={"contact_radius": "mm", "half_width": "mm", "pressure": "MPa", "safety": ""},
    advice="enlarge the radii, lower the force or choose a harder material",
    vary=("geometry.diameter", "force"),
    opt_in=True,
    notation="general",
)
def hertz(contact: Contact, parameters: HertzParameters, sheet: Worksheet) -> Limit:
    """Compares the peak pressure with the `allowable_contact_pressure` of the weaker body.

    The bodies are elastic, smooth and without friction, and cylinders are parallel: the peaks at
    a roller's ends are not included. A contact whose half width exceeds a fifth of the smaller
    radius never passes. The safety is one of pressure; that of force is its square for cylinders
    and its cube for spheres.
    """
    geometry = contact.geometry
    assert isinstance(geometry, Spheres | Cylinders)
    force, modulus = need(contact.force, "force").largest, _modulus(contact, sheet)
    smaller, other = geometry.diameter, geometry.other_diameter
    if other == "flat":
        radius = sheet.calc(formulas.radius_on_plane.named("reduced_radius"), smaller)
    else:
        radius = sheet.calc(formulas.reduced_radius, smaller, other)
        smaller = min(smaller, abs(other))
    if isinstance(geometry, Cylinders):
        size = sheet.calc(formulas.half_width, force, geometry.length, radius, modulus)
        pressure = sheet.calc(formulas.line_pressure.named("pressure"), size, radius, modulus)
    else:
        size = sheet.calc(formulas.contact_radius, force, radius, modulus)
        pressure = sheet.calc(formulas.point_pressure.named("pressure"), size, radius, modulus)
    margin = sheet.calc(_SAFETY, _allowable(contact, sheet), pressure)
    limit = at_least("safety", margin, parameters.min_safety)
    if limit.holds and size > _WIDEST * smaller / 2:
        raise OutOfRange("the contact is too wide for Hertz's theory; check it as a pin or a seat")
    if limit.holds:
        ask_about_yielding(contact, pressure, _FIRST_YIELD, sheet)
    return limit


def _modulus(contact: Contact, sheet: Worksheet) -> float:
    if len(contact.bodies) < 2:
        raise Incomplete("bodies.1", reason="the pressure depends on the stiffness of both bodies")
    constants = []
    for body in contact.bodies:
        body.material.record(sheet, "elastic_modulus", "poisson_ratio")
        constants += [body.material.elastic_modulus, body.material.poisson_ratio]
    return sheet.calc(formulas.contact_modulus, *(need(each, "bodies") for each in constants))


def _allowable(contact: Contact, sheet: Worksheet) -> float:
    limits = [
        need(body.material.allowable_contact_pressure, f"bodies.{index}.{_ALLOWABLE}")
        for index, body in enumerate(contact.bodies)
    ]
    weaker = limits.index(min(limits))
    source = Text("the weaker body: {name}", name=contact.bodies[weaker].name or weaker + 1)
    return sheet.given("allowable_pressure", "p_em", limits[weaker], "MPa", source)
