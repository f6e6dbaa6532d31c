title: Welds of every shape
components:
  - {name: hub, kind: weld, seam: {shape: ring, diameter: 40 mm, throat: 4 mm, count: 2}, material: S235, loads: {torque: 0 .. 400 Nm}}
  - {name: tube, kind: weld, seam: {shape: ring, type: butt, diameter: 60 mm, throat: 5 mm}, material: S235, loads: {axial_force: -20 kN, shear_force: 5 kN, bending_moment: ±300 Nm, torque: -100 Nm}}
  - {name: post, kind: weld, seam: {shape: ring, diameter: 50 mm, leg: 6 mm}, material: S235, loads: {force_y: -2 kN}, load_point: {z: 200 mm}}
  - {name: rib, kind: weld, seam: {shape: straight, length: 100 mm, throat: 4 mm, count: 2, spacing: 14 mm}, material: S235, loads: {shear_force: 10 kN, bending_moment: 500 Nm}}
  - {name: long, kind: weld, seam: {shape: straight, length: 6000 mm, throat: 3 mm}, material: S235, loads: {force_y: 100 kN}}
  - name: channel
    kind: weld
    seam:
      shape: outline
      leg: 6 mm
      lines:
        - {from: [0 mm, 0 mm], to: [0 mm, 190 mm], side: left}
        - {from: [0 mm, 0 mm], to: [56 mm, 0 mm], side: right}
        - {from: [0 mm, 190 mm], to: [56 mm, 190 mm], side: left}
    material: S235
    loads: {force_y: -25 kN}
    load_point: {x: -100 mm}
  - name: everything
    kind: weld
    seam:
      shape: outline
      throat: 4 mm
      lines:
        - {from: [0 mm, 0 mm], to: [120 mm, 0 mm], throat: 6 mm}
        - {from: [0 mm, 0 mm], to: [40 mm, 90 mm]}
      circles: [{diameter: 30 mm, centre: [90 mm, 60 mm]}]
    material: S355
    loads: {force_x: 3 kN, force_y: -4 kN, axial_force: 5 kN, moment_x: -100 Nm, moment_y: 80 Nm, torque: 60 Nm}
    load_point: {x: 160 mm, y: 120 mm, z: 80 mm}
  - {name: far-load, kind: weld, seam: {shape: ring, diameter: 10 mm, throat: 3 mm}, material: S235, loads: {force_x: 5 N, force_y: 5 N}, load_point: {x: 2000 mm, z: -900 mm}}
  - name: levels
    kind: weld
    seam: {shape: straight, type: butt, length: 80 mm, throat: 10 mm}
    material: S235
    duty:
      - {cycle_share: 90 %, axial_force: 0 .. 20 kN}
      - {cycle_share: 10 %, axial_force: -10 .. 40 kN}
    required_life: 1e6 cycles
