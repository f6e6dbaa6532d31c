title: Keys of both types, and of extreme proportions
components:
  - &key
    name: plain
    kind: key
    shaft_diameter: 30 mm
    length: 40 mm
    material: C45
    loads: {torque: 150 Nm}
    application_factor: 1.25
  - {<<: *key, name: two, count: 2, ends: square, hub: {length: 25 mm}, loads: {torque: -200 .. 50 Nm}}
  - {<<: *key, name: taper, type: taper, friction: 0.1, shaft_diameter: 500 mm, length: 110 mm}
  - {<<: *key, name: long, shaft_diameter: 6 mm, length: 400 mm}
  - {<<: *key, name: tiny, shaft_diameter: 300 mm, width: 2 mm, height: 2 mm, groove_depth: 1 mm, length: 5 mm}
