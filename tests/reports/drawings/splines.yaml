title: Splines of both types, and of extreme proportions
components:
  - {name: involute, type: involute, reference_diameter: 40 mm, module: 2 mm, teeth: 18, length: 30 mm,
     <<: &spline {kind: spline, shaft: {material: C45}, loads: {torque: 800 Nm}}}
  - {<<: *spline, name: straight, type: straight, teeth: 6, minor_diameter: 26 mm, major_diameter: 32 mm, tooth_width: 6 mm, length: 80 mm}
  - {<<: *spline, name: three, type: straight, teeth: 3, minor_diameter: 4 mm, major_diameter: 9 mm, root_diameter: 3 mm, length: 900 mm}
  - {<<: *spline, name: serrated, type: involute, teeth: 500, module: 1 mm, length: 2 mm}
