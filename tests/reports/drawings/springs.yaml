title: Springs of every type
components:
  - {name: return, kind: spring, type: compression, wire: {material: DH, diameter: 2 mm}, mean_diameter: 20 mm, active_coils: 8, ends: squared_ground, free_length: 70 mm, seating: fixed-fixed, load: 50 .. 90 N}
  - {name: stopped, kind: spring, type: compression, wire: {material: A228, diameter: 1 mm}, outer_diameter: 12 mm, total_coils: 6.25, ends: plain, free_length: 30 mm, stop_travel: 15 mm, travel: 10 mm}
  - {name: many-coils, kind: spring, type: compression, wire: {material: DH, diameter: 1 mm}, inner_diameter: 8 mm, active_coils: 500, ends: squared, free_length: 1500 mm, seating: guided, load: 10 N}
  - {name: no-length, kind: spring, type: compression, wire: {material: DH, diameter: 5 mm}, mean_diameter: 90 mm, active_coils: 2, load: 100 N}
  - {name: pull, kind: spring, type: extension, wire: {material: A227, diameter: 1 mm}, mean_diameter: 8 mm, body_coils: 12, initial_tension: 5 N, load: 8 .. 22 N}
  - {name: small-hooks, kind: spring, type: extension, wire: {material: A227, diameter: 2 mm}, mean_diameter: 24 mm, body_coils: 80, hook: {radius: 7 mm, bend_radius: 4 mm}, load: 20 N}
  - {name: clip, kind: spring, type: torsion, wire: {material: A228, diameter: 2 mm}, mean_diameter: 14 mm, body_coils: 4.25, legs: [25 mm, 30 mm], arbor_diameter: 10 mm, moment: 100 .. 500 Nmm}
  - {name: door, kind: spring, type: torsion, wire: {material: DH, diameter: 5 mm}, mean_diameter: 50 mm, body_coils: 120.4, angle: 1500 deg, preload_angle: 200 deg}
  - {name: long-legs, kind: spring, type: torsion, wire: {material: A228, diameter: 0.5 mm}, mean_diameter: 3 mm, body_coils: 3.5, legs: [0 mm, 150 mm], angle: 30 deg}
  - {name: disc, kind: spring, type: disc, outer_diameter: 40 mm, inner_diameter: 20.4 mm, thickness: 2.25 mm, free_length: 3.15 mm, travel: 0.675 mm}
  - {name: stack, kind: spring, type: disc, outer_diameter: 40 mm, inner_diameter: 20.4 mm, thickness: 1.5 mm, free_length: 2.65 mm, in_series: 4, in_parallel: 2, load: 1 .. 4 kN}
  - {name: many-discs, kind: spring, type: disc, outer_diameter: 200 mm, inner_diameter: 102 mm, thickness: 12 mm, reduced_thickness: 11.25 mm, free_length: 16.2 mm, in_series: 500, load: 100 kN}
