title: Gear pairs, external and internal, and of extreme proportions
components:
  - &pair
    name: helical
    kind: gear_pair
    module: 3 mm
    helix_angle: 15 deg
    face_width: 45 mm
    pinion: {teeth: 21, profile_shift: 0.25, hand: right}
    wheel: {teeth: 75}
    power: 18 kW
    speed: 1450 rpm
    application_factor: 1.25
  - {<<: *pair, name: ring, pinion: {teeth: 24}, wheel: {teeth: 80, internal: true, hand: left, rim_thickness: 15 mm}}
  - {<<: *pair, name: close-ring, helix_angle: 0 deg, pinion: {teeth: 60}, wheel: {teeth: 72, internal: true}}
  - {<<: *pair, name: thousand, module: 20 mm, helix_angle: 0 deg, pinion: {teeth: 14}, wheel: {teeth: 1000, rim_thickness: 200 mm}}
  - {<<: *pair, name: rollers, module: 0.2 mm, helix_angle: 45 deg, face_width: 90 mm, power: 1 W,
     pinion: {teeth: 12, hand: left}, wheel: {teeth: 12}}
  - name: duty
    kind: gear_pair
    module: 2 mm
    face_width: 0.5 mm
    pinion: {teeth: 30}
    wheel: {teeth: 40}
    duty:
      - {time_share: 70 %, torque: 2 Nm, speed: 900 rpm}
      - {time_share: 30 %, torque: -5 Nm, speed: 300 rpm}
