"""A bearing cut along its axis. Its rolling elements are signs for its type, and have no size."""

from collections.abc import Iterator
from math import cos, pi, sin
from typing import NamedTuple

from mechcheck import Callout, Dimension, Drawing, Outline, Text, View, Worksheet
from mechcheck.model import Load
from mechcheck_plugins._drawn import Item, Point, both_sides, centre_line, known, pressing, sign_of
from mechcheck_plugins.bearings.analysis.forces import forces_in, levels_of
from mechcheck_plugins.bearings.analysis.mounted import MountedBearing
from mechcheck_plugins.bearings.analysis.pairs import is_pair, is_single_acting
from mechcheck_plugins.bearings.model import Bearing
from mechcheck_plugins.bearings.tables.dimensions import designated
from mechcheck_plugins.bearings.tables.types import ANGLED
from mechcheck_plugins.sections.analysis.spectrum import envelope
from mechcheck_plugins.shafts.analysis.locating import way_of

_TWO_ROWS = "self_aligning_ball", "spherical_roller"


class _Rings(NamedTuple):
    inner: float
    outer: float
    width: float
    """Of one bearing."""
    end: float
    """Half the width of all."""
    is_to_scale: bool


_BACKS = {"back_to_back": (1, -1), "face_to_face": (-1, 1)}
"""For the left and the right bearing of a pair, the side on which its outer ring has its back."""


def draw(bearing: Bearing, analysis: Bearing | None) -> Drawing:
    bearing = _as_designated(bearing)
    seat = bearing.seat_diameter if isinstance(bearing, MountedBearing) else None
    rings, way = _rings(bearing, seat), _thrust_way(bearing)
    inner, outer, width, end, is_to_scale = rings
    shaft, reach = seat / 2 if seat else inner, end + outer * (0.5 if is_to_scale else 1.5)
    halves = both_sides(Outline.box((-end, inner), (end, outer), "cut" if is_to_scale else "mate"))
    items: list[Item] = [Outline.box((-reach, -shaft), (reach, shaft), "mate"), *halves]
    items += (half for each in _elements(bearing, rings, way) for half in both_sides(each))
    items.append(centre_line((-reach, 0), (reach, 0)))
    radial, axial, speed = _loads(bearing)
    values = known("N", F_a=axial) | known("rpm", n=speed)
    values |= known("", K_A=bearing.application_factor)
    if analysis or not is_pair(bearing):  # only a prepared pair has the ratings of both
        values |= known("N", C=bearing.dynamic_rating, C_0=bearing.static_rating)
    if is_to_scale:
        items += (Dimension((-end, -r), (-end, r), "left", "⌀") for r in (inner, outer))
        items.append(Dimension((-end, -outer), (width - end, -outer), "below", "B"))
        if bearing.load_centre and is_single_acting(bearing) and not is_pair(bearing):
            centre = way * (end - bearing.load_centre), 0.0
            items += (
                Callout("", centre, "dot"),
                Dimension((way * end, -outer), centre, "below", "a"),
            )
    else:
        values |= known("mm", d=bearing.bore, D=bearing.outer_diameter, B=bearing.width)
    name = Text("{name}", name=bearing.designation) if bearing.designation else ""
    if radial:
        items.append(pressing((0, outer), (0, -1), 1, known("N", F_r=radial)))
    thrust = pressing((reach, 0), (-1, 0), -way, values)
    items.append(
        thrust._replace(label=name) if axial else Callout(name, (reach, 0), "edge", values)
    )
    views = [View("" if is_to_scale else Text("schematic, not to scale"), items)]
    if not (bearing.mounted_on and (bearing.bore or seat)):
        return Drawing(views)
    return Drawing(views, halves, {bearing.mounted_on: (0, 0)})


def _as_designated(bearing: Bearing) -> Bearing:
    """One that has not been prepared lacks what its designation tells."""
    told = designated(bearing.designation or "")
    if not told or bearing.type not in (None, told.type) or bearing.bore not in (None, told.bore):
        return bearing
    names = "type", "bore", "outer_diameter", "width"
    return bearing.replace(**{x: getattr(bearing, x) or getattr(told, x) for x in names})


def _rings(bearing: Bearing, seat: float | None) -> _Rings:
    """Usual proportions stand in for what is not known."""
    bore, outer, width = bearing.bore, bearing.outer_diameter, bearing.width
    is_to_scale = bool(bore and outer and width and outer > bore)
    bore = bore or seat or (outer or 3 * (width or 1.0)) / 1.8
    outer = outer if outer and outer > bore else 1.8 * bore
    width = width or 0.45 * (outer - bore)
    return _Rings(bore / 2, outer / 2, width, width if is_pair(bearing) else width / 2, is_to_scale)


def _thrust_way(bearing: Bearing) -> int:
    """In which the shaft pushes the bearing, and where a single row has its back."""
    if not isinstance(bearing, MountedBearing):
        force = bearing.loads and bearing.loads.axial_force
        return sign_of(force) if force else 1
    reactions = [action.axial_force.extreme for _, action in bearing.seat.in_levels()]
    return way_of(bearing.seat.place.given) or (-1 if max(reactions, key=abs) > 0 else 1)


def _elements(bearing: Bearing, rings: _Rings, way: int) -> Iterator[Outline]:
    """Of the upper half. A line through an element shows how it carries."""
    inner, outer, width, end, _ = rings
    y, depth = (inner + outer) / 2, outer - inner
    backs: tuple[int, ...] = _BACKS.get(str(bearing.arrangement), (way, way))
    if bearing.type in _TWO_ROWS or bearing.arrangement == "double_row":
        backs, end, width = _BACKS["back_to_back"], width / 2, width / 2
    elif is_pair(bearing):
        yield Outline([(0, inner), (0, outer)], "line")
    else:
        backs = (way,)
    for index, back in enumerate(backs if bearing.type else ()):
        x, tilt = width * (index + 0.5) - end, 0.0
        if bearing.type in ANGLED:
            tilt = back * (0.25 if bearing.has_rollers else 0.5)
        elif bearing.type in _TWO_ROWS:
            tilt = -back * 0.17
        elif bearing.is_thrust:
            tilt = pi / 4 * back if bearing.type == "thrust_spherical_roller" else pi / 2
        room = min(depth, width)
        if not bearing.has_rollers:
            yield Outline.circle((x, y), 0.6 * room, "focus")
        else:
            along = 0.33 * (room if bearing.is_thrust else min(width, 2.5 * depth))
            across = room * (0.1 if "needle" in str(bearing.type) else 0.2)
            corners = (-along, -across), (along, -across), (along, across), (-along, across)
            yield Outline([_tilted((x, y), each, tilt) for each in corners], "focus")
        yield Outline([_tilted((x, y), (0, side * room / 2), tilt) for side in (-1, 1)], "line")


def _tilted(centre: Point, point: Point, tilt: float) -> Point:
    """Clockwise."""
    x, y = point
    return centre[0] + x * cos(tilt) + y * sin(tilt), centre[1] + y * cos(tilt) - x * sin(tilt)


def _loads(bearing: Bearing) -> list[Load | None]:
    """The radial and the axial force, without the application factor, and the speed.

    Of a duty, each runs from its least level to its greatest.
    """
    if not isinstance(bearing.duty, tuple | None):
        return [None, None, None]
    loads, speed = bearing.loads, Load(bearing.speed) if bearing.speed else None
    radial, axial = (loads.radial_force, loads.axial_force) if loads else (None, None)
    if levels := levels_of(bearing):
        nominal = bearing.replace(application_factor=None)
        running, peaks = (
            [forces_in(nominal, level, Worksheet(), peak=peak) for level in levels]
            for peak in (False, True)
        )
        radial, axial = (
            envelope([Load(x[n], 0.0, peak[n]) for x, peak in zip(running, peaks, strict=True)])
            for n in (0, 1)
        )
        speeds = (bearing.speed if each.speed is None else each.speed for each in levels)
        speed = envelope(given) if (given := [Load(x) for x in speeds if x is not None]) else None
    return [each if each and each.largest else None for each in (radial, axial, speed)]
