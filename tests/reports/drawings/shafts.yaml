components:
  - &shaft
    name: hair
    kind: shaft
    material: C45+N
    segments: [{length: 8 m, diameter: 6 mm}, {length: 2 mm, diameter: 4 mm, radius: 0.5 mm}]
    supports: [{at: 0 mm}, {at: 3 mm}, {at: 8 m}]
    loads:
      - {at: 1 mm, force_y: 1 N}
      - {name: a very long name for a rather small load, at: 2 mm, force_z: ±2 N}
      - {at: 4 m, to: 8 m, line_load_y: -0.001 N/mm}
  - <<: *shaft
    name: disc
    segments: [{length: 10 mm, diameter: 900 mm, bore: 850 mm}, {length: 4 mm, diameter: 880 mm}]
    supports: [{at: 0 mm, type: clamped}]
    loads: [{at: 14 mm, force_y: -5 kN, axial_force: 2 kN, moment_z: 0 .. 3 kNm}]
  - <<: *shaft
    name: crowded
    segments:
      - {length: 5 mm, diameter: 30 mm}
      - {length: 3 mm, diameter: 28 mm, radius: 0.4 mm}
      - {length: 2 mm, diameter: 35 mm, radius: 0.4 mm}
      - {length: 900 mm, diameter: 40 mm, bore: 20 mm, radius: 1 mm}
      - {length: 3 mm, diameter: 30 mm, radius: 1 mm}
      - {length: 3 mm, diameter: 25 mm, radius: 1 mm}
    supports: [{at: 2 mm, locating: true}, {at: 914 mm}]
    stations: [{at: 600 mm, notch: {type: ring_groove, depth: 1.5 mm, radius: 0.2 mm}}]
    loads:
      - {at: 100 mm, force_y: 100 N, force_z: 50 N, torque: 20 Nm}
      - {at: 101 mm, force_y: -100 N, torque: -20 Nm}
      - {at: 102 mm, force_y: {min: 10 N, max: 100 N, peak: 300 N}}
      - {at: 103 mm, axial_force: -100 N}
      - {at: 104 mm, force_z: 100 N}
      - {at: 105 mm, force_y: 100 N}
      - {at: 106 mm, force_y: 100 N}
      - {at: 107 mm, force_y: 100 N}
      - {at: 108 mm, force_y: 100 N}
      - {at: 109 mm, force_y: 100 N}
      - {at: 110 mm, force_y: 100 N}
      - {at: 111 mm, force_y: 100 N}
  - <<: *shaft
    name: load typed in metres for millimetres
    segments: [{length: 400 mm, diameter: 40 mm}]
    supports: [{at: 0 mm}, {at: 400 mm}]
    loads: [{at: 2 m, force_y: -1 kN}]
