title: Bolted joints of every build
components:
  - name: cover
    kind: bolted_joint
    count: 6
    bolt: {size: M12, grade: "8.8", length: 60 mm, shank_length: 30 mm}
    clamped: {length: 40 mm, outer_diameter: 50 mm, material: E295}
    bolt_circle: 160 mm
    loads: {axial_force: 0 .. 60 kN, torque: 300 Nm}
    preload: 30 kN
  - name: sealed
    kind: bolted_joint
    count: 12
    bolt: {size: M10, grade: "10.9", head: socket, length: 40 mm}
    clamped: {layers: [{thickness: 2 mm}, {thickness: 20 mm}], outer_diameter: 30 mm, hole_diameter: 11 mm, material: E295}
    tapped: {material: E295, length: 22 mm}
    gasket: {outer_diameter: 170 mm, inner_diameter: 140 mm, seating_pressure: 20 MPa, thickness: 2 mm, elastic_modulus: 900 MPa}
    bolt_circle: 200 mm
    loads: {pressure: 0 .. 2 MPa, bending_moment: 500 Nm, shear_force: 3 kN}
    tightening_torque: 60 Nm
    friction: {thread: 0.12, head: 0.12, interface: 0.12}
  - name: bracket
    kind: bolted_joint
    bolt: {size: M16, grade: "8.8", type: stud, length: 90 mm, shank_length: 20 mm, shank_diameter: 12 mm}
    clamped: {length: 40 mm, material: S235}
    pattern: [{x: 0 mm, y: 0 mm}, {x: 300 mm, y: 0 mm}, {x: 120 mm, y: 100 mm}, {x: 120 mm, y: 0 mm}]
    moment_axis: x
    loads: {bending_moment: 900 Nm, torque: -700 Nm, shear_force: 4 kN}
    preload: 40 kN
  - name: rod-cap
    kind: bolted_joint
    bolt: {size: M8, grade: "12.9", length: 55 mm}
    clamped: {length: 45 mm, outer_diameter: 20 mm, material: C45}
    tapped: {material: C45, outer_diameter: 24 mm}
    eccentricity: {load: 9.6 mm, bolt: 0.5 mm, edge: 6 mm}
    interface: {width: 25 mm, depth: 12 mm}
    loads: {axial_force: 0 .. 5 kN, shear_force: 2.4 kN}
    preload: 25 kN
  - name: tie-rods
    kind: bolted_joint
    count: 4
    bolt: {size: M12, grade: "8.8", type: tie_rod, length: 1250 mm}
    clamped: {length: 1220 mm, tube: {diameter: 95 mm, bore: 80 mm}, material: S355}
    bolt_circle: 125 mm
    loads: {pressure: 0 .. 16 MPa}
    preload: 35 kN
  - name: segments
    kind: bolted_joint
    count: 8
    bolt:
      size: 5/8-11 UNC
      grade: SAE 5
      bore: 4 mm
      segments: [{diameter: 16 mm, length: 8 mm}, {diameter: 12 mm, length: 40 mm}, {stiffness: 900 kN/mm}]
    clamped: {length: 45 mm, outer_diameter: 40 mm, body_diameter: 60 mm, material: S235}
    loads: {axial_force: -40 kN}
    preload: 50 %
  - name: slewing-ring
    kind: bolted_joint
    count: 1000
    bolt: {size: M3, grade: "8.8", length: 5 mm}
    clamped: {length: 1 mm, outer_diameter: 200 mm, material: S235}
    bolt_circle: 9000 mm
    loads: {bending_moment: ±90 kNm}
    preload: 2 kN
  - {name: bare, kind: bolted_joint, bolt: {size: M39, grade: "8.8"}, friction_radius: 35 mm, loads: {torque: 100 Nm}}
