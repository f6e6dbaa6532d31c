title: Power screws of every proportion
components:
  - name: jack
    kind: power_screw
    thread: Tr40x7
    load: 40 kN
    friction: {thread: 0.12}
    collar: {diameter: 45 mm, friction: 0.1}
    nut: {length: 70 mm, material: {allowable_pressure: 15 MPa}}
    material: E295
    length: 300 mm
    ends: fixed-free
  - {name: long, kind: power_screw, thread: Tr12x6P3, load: 0 .. 200 N, friction: {thread: 0.1}, nut: {length: 20 mm}, length: 4000 mm, ends: pinned-pinned}
  - {name: pulled, kind: power_screw, thread: {form: square, diameter: 32 mm, pitch: 4 mm, starts: 2}, load: -6.4 kN, friction: {thread: 0.08}}
  - name: stub
    kind: power_screw
    thread: {form: acme, diameter: 200 mm, pitch: 40 mm}
    mass: 90000 kg
    friction: {thread: 0.1}
    collar: {diameter: 600 mm, friction: 0.01}
    nut: {length: 400 mm}
    length: 50 mm
    ends: fixed-fixed
  - {name: bare, kind: power_screw, thread: Tr8x1.5}
