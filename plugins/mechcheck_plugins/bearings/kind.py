"""The kinds `bearing` and `bearing_set`."""

from mechcheck import Kind
from mechcheck_plugins.bearings.analysis.members import with_members
from mechcheck_plugins.bearings.analysis.prepare import prepare
from mechcheck_plugins.bearings.drawing import draw
from mechcheck_plugins.bearings.model import Bearing, BearingSet, ListedBearing

BEARING = Kind(
    name="bearing",
    model=Bearing,
    prepare=prepare,
    draw=draw,
    catalogue=ListedBearing,
    given_by_mount=("loads", "speed"),
    notation="general",
    example="""\
title: Locating bearing
components:
  - name: bearing
    kind: bearing
    type: deep_groove_ball       # or cylindrical_roller, tapered_roller, thrust_ball, ...
                                 # or designation: 6308, with ratings from your pack's list
    dynamic_rating: 50.9 kN      # C, C0 and f0 from the catalogue
    static_rating: 24 kN
    f0: 13.2
    limiting_speed: 8500 rpm
    speed: 800 rpm
    loads: {radial_force: 3.5 kN, axial_force: 1 kN}   # or mounted_on: shaft.support, or a duty
    required_life: 20000 h       # or in rev or km
    reliability: 95 %            # default: 90 %
""",
)

BEARING_SET = Kind(
    name="bearing_set",
    model=BearingSet,
    prepare=with_members,
    notation="general",
    example="""\
title: Two bearings that must both last
components:
  - name: locating
    kind: bearing
    designation: 6308            # it gives the type and the dimensions
    dynamic_rating: 42 kN        # from the maker's catalogue
    static_rating: 24 kN
    fatigue_limit: 1 kN
    speed: 1500 rpm
    loads: {radial_force: 4 kN}
    lubricant:                   # for the modified life of ISO 281
      viscosity: 68 mm^2/s       # at 40 °C
      viscosity_100: 8.5 mm^2/s
      temperature: 70 °C
      cleanliness: normal
    required_life: 20000 h
  - name: floating
    kind: bearing
    designation: NU 208
    dynamic_rating: 55 kN
    static_rating: 50 kN
    speed: 1500 rpm
    loads: {radial_force: 4 kN}
    required_life: 20000 h
  - name: both
    kind: bearing_set
    bearings: [locating, floating]
    required_life: 20000 h       # until the first of them fails
""",
)
