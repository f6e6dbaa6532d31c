title: Sections of every shape, and of extreme proportions
components:
  - &bar
    name: every-force
    kind: section
    material: C45
    section: {shape: circle, diameter: 40 mm}
    loads:
      axial_force: -20 kN
      shear_force: 2 .. 8 kN
      bending_moment: ±400 Nm
      torque: {mean: 500 Nm, peak: 900 Nm}
      lateral_shear_force: 1 kN
      lateral_bending_moment: 100 Nm
  - {<<: *bar, name: i-beam, section: {shape: i_beam, width: 100 mm, height: 200 mm, flange: 8.5 mm, web: 5.6 mm}}
  - {<<: *bar, name: channel, section: {shape: channel, width: 50 mm, height: 100 mm, flange: 8 mm, web: 6 mm},
     loads: {shear_force: -3 kN, bending_moment: 1 kNm}}
  - {<<: *bar, name: angle, section: {shape: angle, width: 40 mm, height: 80 mm, thickness: 6 mm},
     loads: {mass: 200 kg}}
  - {<<: *bar, name: foil, section: {shape: rectangle, width: 2000 mm, height: 0.5 mm}}
  - {<<: *bar, name: blade, section: {shape: rectangle, width: 0.5 mm, height: 900 mm}}
  - {<<: *bar, name: pierced-box, section: {shape: box, width: 60 mm, height: 40 mm, wall: 4 mm},
     notch: {type: cross_hole, hole_diameter: 10 mm, hole_through: width}, loads: {axial_force: 0 .. 9 kN}}
  - {<<: *bar, name: pierced-bar, notch: {type: cross_hole, hole_diameter: 6 mm},
     loads: {piston: {pressure: 16 MPa, diameter: 80 mm, rod_diameter: 40 mm}}}
  - {<<: *bar, name: keyed, notch: {type: keyway, radius: 0.4 mm}, loads: {torque: -300 Nm}}
  - {<<: *bar, name: pipe, section: {shape: tube, diameter: 100 mm, bore: 80 mm},
     loads: {internal_pressure: 0 .. 25 MPa, external_pressure: 2 MPa}}
  - {<<: *bar, name: crank, notch: {type: shoulder, larger_diameter: 50 mm, radius: 3 mm},
     loads: {lever: {force: 2 kN, arm: 150 mm, offset: 80 mm}}}
  - {<<: *bar, name: boom, loads: {lever: {mass: 5 kg, arm: 6 m}}}
  - {<<: *bar, name: grooved, notch: {type: groove, larger_diameter: 48 mm, radius: 2 mm},
     duty: [{cycles: 1000, bending_moment: ±300 Nm}, {cycles: 10, bending_moment: 100 .. 500 Nm}], loads: {torque: 50 Nm}}
  - {<<: *bar, name: ring-groove, section: {shape: tube, diameter: 37.5 mm, bore: 15 mm},
     notch: {type: ring_groove, larger_diameter: 40 mm, radius: 0.1 mm, width: 1.85 mm}, loads: {torque: 50 Nm}}
  - {<<: *bar, name: flat, section: {shape: rectangle, width: 30 mm, height: 8 mm},
     notch: {type: shoulder, larger_width: 45 mm, radius: 10 mm}, loads: {axial_force: ±9 kN}}
  - {<<: *bar, name: given, section: {shape: given, area: 1200 mm^2, section_modulus: 30000 mm^3, shear_area: 400 mm^2},
     loads: {lever: {force: -1 kN, arm: 500 mm}}}
  - name: tensor
    kind: section
    material: C45
    loads: {normal_stress: 80 MPa, normal_stress_y: -40 MPa, shear_stress: 25 MPa, normal_stress_z: 10 MPa, shear_stress_yz: 5 MPa}
