"""A pin joint in section, and its lugs from the side. The pin's axis is at y = 0."""

from collections.abc import Iterator
from math import acos, cos, pi, sin

from mechcheck import Callout, Dimension, Drawing, Outline, Text, View
from mechcheck.units import Value
from mechcheck_plugins._drawn import both_sides, centre_line, shown, sign_of
from mechcheck_plugins.pins.analysis.joint import JointAnalysis
from mechcheck_plugins.pins.model import Lug, PinJoint

_Items = Iterator[Outline | Dimension | Callout]


def draw(joint: PinJoint, analysis: JointAnalysis | None) -> Drawing:
    section = View("", [*_section(joint), *_forces(joint, analysis is not None)])
    eye, fork = (list(_lug(each, joint.pin.diameter)) for each in (joint.eye, joint.fork))
    if eye == fork:
        return Drawing([section, View(Text("eye and fork"), eye)])
    return Drawing([section, View(Text("eye"), eye), View(Text("fork"), fork)])


def _reach(joint: PinJoint) -> float:
    """How far the shanks are drawn: beyond the end of the other lug."""
    return 1.15 * max(joint.eye.end_distance, joint.fork.end_distance, joint.pin.diameter)


def _section(joint: PinJoint) -> _Items:
    """The eye comes from above, and the fork from below."""
    pin, eye, fork, reach = joint.pin, joint.eye, joint.fork, _reach(joint)
    half = eye.thickness / 2
    inner = half + (joint.gap or 0.0)
    outer = inner + fork.thickness
    yield Outline.box((-outer, -1.25 * reach), (outer, -reach), "mate")
    plates = [(eye, -half, half, -eye.end_distance, reach)]
    plates += [(fork, side * inner, side * outer, -reach, fork.end_distance) for side in (-1, 1)]
    for lug, left, right, low, high in plates:
        hole = (lug.hole_diameter or pin.diameter) / 2
        yield Outline.box((left, low), (right, high), "cut")
        yield Outline.box((left, -hole), (right, hole), "hole")
    radius, end = pin.diameter / 2, outer + pin.diameter / 8
    if pin.bore:
        yield Outline.box((-end, -radius), (end, radius), "hole")
        yield from both_sides(Outline.box((-end, pin.bore / 2), (end, radius), "focus"))
        yield Dimension((end, -pin.bore / 2), (end, pin.bore / 2), "right", "d_i")
    else:
        yield Outline.box((-end, -radius), (end, radius), "focus")
    yield centre_line((-end, 0), (end, 0))
    yield Dimension((-end, -radius), (-end, radius), "left", "d")
    yield Dimension((-half, -eye.end_distance), (half, -eye.end_distance), "below", "b")
    yield Dimension((inner, -reach), (outer, -reach), "below", "a")
    if joint.gap:
        spot = (half + inner) / 2, fork.end_distance / 2 + radius / 2
        yield Callout("", spot, "edge", {"c": Value(joint.gap, "mm")})


def _forces(joint: PinJoint, is_summed: bool) -> Iterator[Callout]:
    """Until the joint is prepared, its force lacks those of a mass and a piston."""
    force, reach = joint.force, _reach(joint)
    values = {"F": shown(force, "N")} if force else {}
    if joint.mass and not is_summed:
        values["m"] = Value(joint.mass, "kg")
    if joint.piston and not is_summed:
        values["p"] = shown(joint.piston.pressure, "MPa")
    if not values:
        return
    pushes = sign_of(force) < 0 if force else not joint.mass
    for y, words in ((reach, values), (-1.25 * reach, {})):
        yield Callout("", (0, y), "push" if pushes else "pull", words, (0, -y if pushes else y))


def _lug(lug: Lug, pin: float) -> _Items:
    half, end, hole = lug.width / 2, lug.end_distance, lug.hole_diameter or pin
    foot, is_an_arc = -max(end, hole), lug.end != "square" and end >= half
    top = [(half, end), (-half, end)]
    if lug.end != "square":
        start = acos(min(half / end, 1.0))
        turns = (start + (pi - 2 * start) * step / 36 for step in range(37))
        top = [(max(half, end) * cos(each), end * sin(each)) for each in turns]
    yield Outline([(half, foot), *top, (-half, foot)])
    yield Outline.circle((0, 0), hole, "hole")
    yield Outline.circle((0, 0), pin, "focus")
    yield centre_line((-half, 0), (half, 0))
    yield Dimension((-half, foot), (half, foot), "below", "w")
    yield Dimension((half, 0), (0, end), "right", "R" if is_an_arc else "")
    if lug.hole_diameter:
        yield Dimension((-hole / 2, 0), (hole / 2, 0), "below", "d_h")
