title: Bearings of every build, and of extreme proportions
components:
  - &bearing
    name: ball
    kind: bearing
    designation: 6308
    dynamic_rating: 42 kN
    static_rating: 24 kN
    speed: 800 rpm
    loads: {radial_force: 3.5 kN, axial_force: 1 kN}
  - {<<: *bearing, name: roller, designation: NU 208, loads: {radial_force: 2 .. 4 kN}}
  - &sized
    name: tapered
    kind: bearing
    type: tapered_roller
    bore: 40 mm
    outer_diameter: 80 mm
    width: 20 mm
    load_centre: 17 mm
    dynamic_rating: 60 kN
    static_rating: 65 kN
    factors: {e: 0.37, y: 1.6, y0: 0.9}
    speed: 800 rpm
    loads: {radial_force: 5 kN, axial_force: -2 kN}
  - {<<: *sized, name: o-pair, arrangement: back_to_back}
  - {<<: *bearing, name: x-pair, designation: 7208 B, arrangement: face_to_face}
  - {<<: *bearing, name: spherical, designation: 22210}
  - {<<: *bearing, name: thrust, designation: 51110, loads: {axial_force: 9 kN}}
  - {name: slewing, kind: bearing, type: thrust_roller, bore: 3000 mm, outer_diameter: 3100 mm, width: 40 mm,
     static_rating: 900 kN, loads: {axial_force: 200 kN}}
  - {name: needles, kind: bearing, type: needle_roller, bore: 3 mm, outer_diameter: 6.5 mm, width: 60 mm,
     static_rating: 1 kN, loads: {radial_force: 200 N}}
  - name: duty
    kind: bearing
    type: deep_groove_ball
    dynamic_rating: 42 kN
    static_rating: 24 kN
    application_factor: 1.5
    loads: {radial_force: 1 kN}
    duty:
      - {time_share: 70 %, radial_force: 2 kN, speed: 900 rpm}
      - {time_share: 30 %, radial_force: {mean: 4 kN, peak: 7 kN}, axial_force: 500 N, speed: 300 rpm}
