title: Contacts of every shape
components:
  - {name: foot, kind: contact, geometry: {shape: flat, width: 20 mm, length: 30 mm}, force: 15 kN, bodies: &soft [{material: {allowable_pressure: 30 MPa}}]}
  - {name: strip, kind: contact, geometry: {shape: flat, width: 2 mm, length: 3000 mm}, force: 1 .. 15 kN, bodies: *soft}
  - {name: washer, kind: contact, geometry: {shape: flat, diameter: 90 mm, bore: 80 mm}, mass: 500 kg, force: 1 kN, bodies: *soft}
  - {name: patch, kind: contact, geometry: {shape: flat, area: 500 mm^2}, force: 5 kN, bodies: *soft}
  - {name: bush, kind: contact, geometry: {shape: plain_bearing, diameter: 40 mm, length: 50 mm}, force: 5 kN, bodies: *soft}
  - {name: hinge, kind: contact, geometry: {shape: pin, diameter: 3 mm, length: 900 mm}, force: ±50 N, bodies: *soft}
  - name: wheel
    kind: contact
    geometry: {shape: cylinders, diameter: 200 mm, other_diameter: flat, length: 40 mm}
    force: 20 kN
    bodies: &hard
      - {material: {grade: C45, allowable_contact_pressure: 600 MPa}}
      - {material: {grade: C45, allowable_contact_pressure: 600 MPa}}
  - {name: balls, kind: contact, geometry: {shape: spheres, diameter: 20 mm, other_diameter: 30 mm}, force: 10 N, bodies: *hard}
  - {name: socket, kind: contact, geometry: {shape: spheres, diameter: 20 mm, other_diameter: -22 mm}, force: 100 N, bodies: *hard}
  - {name: on-a-grain, kind: contact, geometry: {shape: spheres, diameter: 500 mm, other_diameter: 1 mm}, force: 1 N, bodies: *hard}
  - {name: on-a-drum, kind: contact, geometry: {shape: cylinders, diameter: 100 mm, other_diameter: 900 mm, length: 4000 mm}, force: 90 kN, bodies: *hard}
