title: Columns with every end, and of extreme proportions
components:
  - &rod
    name: eccentric
    kind: column
    material: E335
    section: {shape: circle, diameter: 40 mm}
    length: 900 mm
    ends: pinned-pinned
    load: 50 kN
    eccentricity: 12 mm
    bow: 2 mm
  - {<<: *rod, name: bracket, ends: fixed-free, eccentricity: 300 mm, offset_along: width, load: 1 kN,
     section: {shape: channel, width: 50 mm, height: 100 mm, flange: 8 mm, web: 6 mm}}
  - {name: wire, kind: column, material: E335, section: {shape: circle, diameter: 0.5 mm}, length: 20 m,
     ends: fixed-fixed, mass: 0.001 kg}
  - {name: block, kind: column, material: E335, section: {shape: box, width: 300 mm, height: 400 mm, wall: 20 mm},
     length: 50 mm, ends: pinned-fixed, load: 100 .. 900 kN}
  - {name: given, kind: column, material: E335, section: {shape: given, area: 1200 mm^2, second_moment: 300000 mm^4, thickness: 8 mm},
     length: 2 m, ends: fixed-pinned, load: 20 kN}
  - name: cylinder
    kind: column
    material: E335
    ends: pinned-pinned
    piston: {pressure: 16 MPa, diameter: 63 mm}
    segments:
      - {length: 700 mm, section: {shape: tube, diameter: 75 mm, bore: 63 mm}}
      - {length: 600 mm, section: {shape: circle, diameter: 36 mm}, joint_stiffness: 2e8 N*mm/rad}
  - name: mast
    kind: column
    material: E335
    ends: fixed-free
    load: 2 kN
    segments:
      - {length: 600 mm, section: {shape: circle, diameter: 120 mm}}
      - {length: 550 mm, section: {shape: circle, diameter: 110 mm}}
      - {length: 500 mm, section: {shape: circle, diameter: 100 mm}}
      - {length: 450 mm, section: {shape: circle, diameter: 90 mm}}
      - {length: 400 mm, section: {shape: circle, diameter: 80 mm}}
      - {length: 350 mm, section: {shape: circle, diameter: 70 mm}}
      - {length: 300 mm, section: {shape: circle, diameter: 60 mm}}
      - {length: 250 mm, section: {shape: circle, diameter: 50 mm}}
      - {length: 200 mm, section: {shape: circle, diameter: 40 mm}}
      - {length: 200 mm, section: {shape: circle, diameter: 40 mm}}
