title: Pin joints of every proportion
components:
  - name: clevis
    kind: pin_joint
    pin: {diameter: 25 mm, material: 42CrMo4+QT}
    eye: {thickness: 24 mm, width: 60 mm, end_distance: 36 mm, material: S355}
    fork: {thickness: 12 mm, width: 60 mm, end_distance: 36 mm, material: S355}
    gap: 1 mm
    force: 0 .. 40 kN
  - name: hollow-and-pushed
    kind: pin_joint
    pin: {diameter: 40 mm, bore: 20 mm, material: 42CrMo4+QT}
    eye: {thickness: 30 mm, width: 120 mm, end_distance: 45 mm, hole_diameter: 48 mm, material: S355}
    fork: {thickness: 15 mm, width: 80 mm, end_distance: 60 mm, end: square, material: S355}
    gap: 6 mm
    force: -60 kN
  - name: long-pin
    kind: pin_joint
    pin: {diameter: 6 mm, material: C45}
    eye: {thickness: 400 mm, width: 20 mm, end_distance: 10 mm, material: S235}
    fork: {thickness: 2 mm, width: 20 mm, end_distance: 10 mm, material: S235}
    gap: 0.2 mm
    mass: 20 kg
  - name: thin-sheets
    kind: pin_joint
    pin: {diameter: 10 mm, material: C45}
    eye: {thickness: 1 mm, width: 900 mm, end_distance: 300 mm, material: S235}
    fork: {thickness: 0.5 mm, width: 14 mm, end_distance: 400 mm, material: S235}
    gap: 0.1 mm
    force: ±200 N
