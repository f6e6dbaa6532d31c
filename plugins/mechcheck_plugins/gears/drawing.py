"""A gear pair along its axes and from above, with the pinion on the left."""

from collections.abc import Iterator
from contextlib import suppress
from math import tan
from typing import NamedTuple

from mechcheck import (
    Callout,
    Dimension,
    Drawing,
    Incomplete,
    InvalidInput,
    Outline,
    Text,
    View,
    Worksheet,
)
from mechcheck.model import Load
from mechcheck_plugins._drawn import Item, Values, both_sides, centre_line, known, turning
from mechcheck_plugins.gears.analysis.geometry import geometry_of
from mechcheck_plugins.gears.analysis.mounting import PreparedPair
from mechcheck_plugins.gears.analysis.pair import PairAnalysis
from mechcheck_plugins.gears.formulas.geometry import reference_diameter
from mechcheck_plugins.gears.model import GearPair, Toothing
from mechcheck_plugins.sections.analysis.spectrum import envelope


class _Gear(NamedTuple):
    """With radii, which are positive for a ring too."""

    stated: Toothing
    x: float
    reference: float
    tip: float
    root: float
    shift: float | None
    seat: float
    """Of its shaft; 0 if that is not known."""

    @property
    def back(self) -> float:
        """Where its body ends, away from the teeth."""
        rim = self.stated.rim_thickness
        if self.stated.internal:
            return self.root + (rim or self.root / 12)
        return max(self.root - rim, self.seat) if rim else self.seat


def draw(pair: GearPair, analysis: PairAnalysis | None) -> Drawing:
    (pinion, wheel), meshes = _gears(pair, analysis)
    facing = [*_disc(wheel), *_disc(pinion), *_pitch_circles(pinion, wheel)]
    if meshes or pair.centre_distance:
        facing.append(Dimension((0, 0), (wheel.x, 0), "below", "a"))
    torque, running = _running(pair, analysis)
    facing += (
        turning((0, 0), torque, {**_teeth(pinion), **running}, "pinion"),
        Callout("wheel", (wheel.x, wheel.tip), "edge", _teeth(wheel)),
    )
    views = [View("", facing), View(Text("from above"), list(_above(pair, pinion, wheel, meshes)))]
    first, second = pair.pinion.mounted_on, pair.wheel.mounted_on
    if not (first and second):
        return Drawing(views)
    silhouette = [x for gear in (wheel, pinion) for x in _halves(gear, pair, meshes)]
    return Drawing(views, silhouette, {first: (0, 0), second: (0, wheel.x)})


def _gears(pair: GearPair, analysis: PairAnalysis | None) -> tuple[list[_Gear], bool]:
    """And whether they can mesh. If not, they have their reference circles alone."""
    geometry = analysis.geometry if analysis else None
    with suppress(InvalidInput, ArithmeticError, ValueError):
        geometry = geometry or geometry_of(pair, Worksheet())
    mounts = pair.mounts if isinstance(pair, PreparedPair) else ()
    seats = [each.seat.diameter / 2 for each in mounts] or [0.0, 0.0]
    stated = pair.pinion, pair.wheel
    radii = [reference_diameter(x.signed_teeth, pair.module, pair.helix_angle) / 2 for x in stated]
    distance = abs(geometry.distance if geometry else pair.centre_distance or radii[0] + radii[1])
    gears = []
    for index, (gear, radius) in enumerate(zip(stated, map(abs, radii), strict=True)):
        tip, root, shift = radius, radius, gear.profile_shift
        if geometry:
            shape = geometry.gears[index]
            tip, root, shift = abs(shape.tip) / 2, abs(shape.root) / 2, shape.shift
        gears.append(_Gear(gear, index * distance, radius, tip, root, shift, seats[index]))
    return gears, geometry is not None


def _running(pair: GearPair, analysis: PairAnalysis | None) -> tuple[Load | None, Values]:
    """The pinion's, over every level; or what was typed."""
    torque = pair.torque if pair.duty is None else None
    speed: Load | float | None = pair.speed if pair.duty is None else None
    with suppress(Incomplete):
        if analysis:
            levels = analysis.running.stated
            torque = envelope([each.torque.load() for each in levels])
            speed = envelope([Load(each.speed) for each in levels])
    values = known("N*mm", M_b=torque) | known("rpm", n=speed)
    values |= known("W", P=pair.power if pair.duty is None else None)
    return torque, values | known("", K_A=pair.application_factor)


def _teeth(gear: _Gear) -> Values:
    values = known("", z=gear.stated.teeth, x=gear.shift and round(gear.shift, 4))
    return values | known("mm", d=2 * gear.reference, s_R=gear.stated.rim_thickness)


def _disc(gear: _Gear) -> Iterator[Outline]:
    """The teeth are the band between the tip and the root circle."""
    centre, has_rim = (gear.x, 0.0), gear.stated.rim_thickness
    if gear.stated.internal:
        yield Outline.circle(centre, 2 * gear.back, "part" if has_rim else "mate")
        yield Outline.circle(centre, 2 * gear.root, "focus")
        yield Outline.circle(centre, 2 * gear.tip, "hole")
        return
    yield Outline.circle(centre, 2 * gear.tip, "focus")
    yield Outline.circle(centre, 2 * gear.root)
    if gear.back > gear.seat:
        yield Outline.circle(centre, 2 * gear.back, "mate")
    if gear.seat:
        yield Outline.circle(centre, 2 * gear.seat, "mate")


def _pitch_circles(*gears: _Gear) -> Iterator[Item]:
    for gear in gears:
        yield Outline.circle((gear.x, 0), 2 * gear.reference, "centre")
        yield centre_line((gear.x, -gear.tip), (gear.x, gear.tip))
    left, right = min(x.x - x.tip for x in gears), max(x.x + x.tip for x in gears)
    yield centre_line((left, 0), (right, 0))


def _above(pair: GearPair, pinion: _Gear, wheel: _Gear, meshes: bool) -> Iterator[Item]:
    """A ring is cut open."""
    half = pair.face_width / 2
    for gear in (wheel, pinion):
        x, tip = gear.x, gear.tip
        if gear.stated.internal:
            for way in (-1, 1):
                root, back = (x + way * gear.root, half), (x + way * gear.back, -half)
                yield Outline.box(root, back, "cut" if gear.stated.rim_thickness else "mate")
                yield Outline.box(root, (x + way * tip, -half), "focus")
        else:
            yield Outline.box((x - tip, -half), (x + tip, half))
            yield from _helix(pair, gear)
        yield centre_line((x, -1.3 * half), (x, 1.3 * half))
        if meshes:
            yield Dimension((x - tip, -half), (x + tip, -half), "below", "d_a")
    right = wheel.x + max(wheel.tip, wheel.back)
    yield Dimension((right, -half), (right, half), "right", "b")
    values = known("mm", m_n=pair.module) | known("rad", α_n=pair.pressure_angle)
    values |= known("rad", β=pair.helix_angle)
    if hand := pair.helix_angle and _hand(pair, pinion):
        values[""] = Text("right-hand pinion") if hand > 0 else Text("left-hand pinion")
    yield Callout("", (0, half), "dot", values)


def _hand(pair: GearPair, gear: _Gear) -> int:
    """1 for right, -1 for left, and 0 if neither gear tells."""
    own, other = pair.pinion, pair.wheel
    if gear.stated is not own:
        own, other = other, own
    signs = {"right": 1, "left": -1, None: 0}
    return signs[own.hand] or signs[other.hand] * (1 if pair.wheel.internal else -1)


def _helix(pair: GearPair, gear: _Gear) -> Iterator[Outline]:
    """Three teeth. On an upright axis, right-hand ones rise to the right."""
    slope = _hand(pair, gear) * tan(pair.helix_angle)
    if not slope:
        return
    half = min(pair.face_width / 2, 0.6 * gear.tip / abs(slope))
    for share in (-0.3, 0, 0.3):
        x = gear.x + share * gear.tip
        yield Outline([(x - slope * half, -half), (x + slope * half, half)], "line")


def _halves(gear: _Gear, pair: GearPair, meshes: bool) -> Iterator[Outline]:
    """In the assembly. Where the shaft's size is not known, only the teeth."""
    inner = gear.back if gear.stated.internal else min(gear.seat or gear.root, gear.root)
    if not (meshes or gear.seat or gear.stated.internal):
        inner -= pair.module
    half = pair.face_width / 2
    for each in both_sides(Outline.box((-half, inner), (half, gear.tip))):
        yield each._replace(points=[(x, y + gear.x) for x, y in each.points])
