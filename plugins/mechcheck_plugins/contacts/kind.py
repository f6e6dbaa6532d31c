"""The `contact` kind."""

from mechcheck import Context, Kind, Worksheet
from mechcheck_plugins.contacts.drawing import draw
from mechcheck_plugins.contacts.model import Contact


def prepare(contact: Contact, sheet: Worksheet, context: Context) -> Contact:
    if contact.mass is None:
        return contact
    from mechcheck_plugins.sections.analysis.directions import ask_about_a_force
    from mechcheck_plugins.sections.analysis.forces import with_weight

    ask_about_a_force(contact, sheet)
    return contact.replace(force=with_weight(contact.force, contact.mass, sheet))


CONTACT = Kind(
    name="contact",
    model=Contact,
    prepare=prepare,
    notation="general",
    draw=draw,
    example="""\
title: Machine foot and crane wheel
components:
  - name: foot
    kind: contact
    geometry: {shape: flat, width: 20 mm, length: 30 mm}   # or pin, plain_bearing, spheres
    force: 15 kN
    bodies:                      # the weaker one governs
      - {name: bronze foot, material: {allowable_pressure: 30 MPa}}
      - {name: steel floor, material: {allowable_pressure: 120 MPa}}

  - name: wheel
    kind: contact
    geometry: {shape: cylinders, diameter: 200 mm, other_diameter: flat, length: 40 mm}
    force: 20 kN
    bodies:                      # both, each with its elastic modulus and Poisson's ratio
      - {name: wheel, material: {grade: C45, allowable_contact_pressure: 600 MPa}}
      - {name: rail, material: {grade: S355, allowable_contact_pressure: 500 MPa}}
""",
)
