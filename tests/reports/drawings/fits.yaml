title: Press fits, and of extreme proportions
components:
  - &fit
    name: plain
    kind: press_fit
    diameter: 50 mm
    length: 60 mm
    fit: H7/s6
    shaft: {material: C45}
    hub: {material: C45, outer_diameter: 100 mm}
    friction: 0.12
    loads: {torque: 300 Nm}
  - {<<: *fit, name: hollow, shaft: {material: C45, bore: 30 mm}, speed: 3000 rpm, loads: {torque: ±300 Nm, axial_force: -5 kN}}
  - {<<: *fit, name: disc, length: 3 mm, hub: {material: C45, outer_diameter: 2000 mm}}
  - name: sleeve
    kind: press_fit
    diameter: 8 mm
    length: 900 mm
    interference: 10 .. 25 um
    shaft: {material: C45, bore: 7 mm}
    hub: {material: C45, outer_diameter: 8.5 mm}
    friction: 0.12
    loads: {axial_force: 1 kN}
