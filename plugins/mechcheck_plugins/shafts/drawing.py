"""A shaft from the side, with y upwards and z out of the page."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from mechcheck import Callout, Dimension, Drawing, Outline, Text, View
from mechcheck.model import Load
from mechcheck.units import Value
from mechcheck_plugins._drawn import both_sides, centre_line, shown
from mechcheck_plugins.sections.analysis.spectrum import envelope
from mechcheck_plugins.shafts.analysis.layout import named_places
from mechcheck_plugins.shafts.analysis.shaft import ShaftAnalysis
from mechcheck_plugins.shafts.model import Shaft, ShaftLoad, Station, Support

_ACTIONS = {
    "force_y": ("F_y", "N"),
    "force_z": ("F_z", "N"),
    "axial_force": ("F_x", "N"),
    "moment_y": ("M_y", "N*mm"),
    "moment_z": ("M_z", "N*mm"),
    "torque": ("M_b", "N*mm"),
}


def draw(shaft: Shaft, analysis: ShaftAnalysis | None) -> Drawing:
    body = _Body(shaft)
    outlines = list(body.outlines())
    items: list[Outline | Dimension | Callout] = [*outlines]
    places = named_places(shaft)
    for name, field, place in places:
        items += body.notch(place)
        if isinstance(place, ShaftLoad):
            items += _load(body, name, place, _actions(place, field, analysis))
        else:
            items.append(_station(body, name, place))
    items += (centre_line((0, 0), (body.ends[-1], 0)), *body.dimensions(), *body.fillets())
    seats = {f"{shaft.name}.{name}": (place.at, 0.0) for name, _, place in places}
    return Drawing([View(_with_shocks(shaft, analysis), items)], outlines, seats)


def _with_shocks(shaft: Shaft, analysis: ShaftAnalysis | None) -> str:
    if analysis is None or (shaft.application_factor or 1.0) == 1:
        return ""
    return Text("loads times the application factor of {factor}", factor=shaft.application_factor)


class _Body:
    def __init__(self, shaft: Shaft) -> None:
        self.places = [each.at for _, _, each in named_places(shaft)]
        self.ends = [0.0, *accumulate(each.length for each in shaft.segments)]
        self.segments = list(zip(shaft.segments, pairwise(self.ends), strict=True))

    def radius(self, x: float) -> float:
        """0 beyond its ends, where a wrong position then stands in the air."""
        here = (each for each, (start, end) in self.segments if start - 1e-6 <= x <= end + 1e-6)
        return min((each.diameter for each in here), default=0.0) / 2

    def outlines(self) -> Iterator[Outline]:
        for each, (start, end) in self.segments:
            outer, inner = each.diameter / 2, each.bore / 2
            if inner:
                yield from both_sides(Outline.box((start, inner), (end, outer), "cut"))
            else:
                yield Outline.box((start, -outer), (end, outer))

    def dimensions(self) -> Iterator[Dimension]:
        for number, (each, (start, end)) in enumerate(self.segments, 1):
            low = -each.diameter / 2
            note = Text("(segment {count})", count=number) if len(self.segments) > 1 else ""
            is_short = each.length < self.ends[-1] / 6
            yield Dimension(
                (start, low), (end, low), "below", "", f"({number})" if is_short else note
            )
            inner = sorted({start, end, *(x for x in self.places if start < x < end)})
            left, right = max(pairwise(inner), key=lambda gap: gap[1] - gap[0], default=(end, end))
            for share, size in ((0.35, each.diameter), (0.7, each.bore)):
                x = left + (share if each.bore else 0.5) * (right - left)
                if size:
                    yield Dimension((x, -size / 2), (x, size / 2), "across", "⌀")
        if len(self.segments) > 1:
            yield Dimension((0, 0), (self.ends[-1], 0), "below")

    def fillets(self) -> Iterator[Callout]:
        """A step has the name of any station that is there."""
        for number, ((last, _), (each, (start, _))) in enumerate(pairwise(self.segments), 1):
            if (last.diameter, last.bore) == (each.diameter, each.bore) and not each.notch:
                continue
            is_named = any(abs(x - start) < 1e-6 for x in self.places)
            label = "" if is_named else Text("{at}", at=f"step {number}")
            radius = each.radius or (each.notch and each.notch.radius)
            values = {"R": Value(radius, "mm")} if radius else {}
            yield Callout(label, (start, -self.radius(start)), "edge", values)

    def notch(self, place: Station) -> Iterator[Outline]:
        """Where the notch has no size of its own, a dashed sign stands for it."""
        notch, x, radius = place.notch, place.at, self.radius(place.at)
        if not (notch and radius):
            return
        half = (notch.length or radius) / 2
        if notch.depth:
            half = notch.radius or notch.depth / 2
            groove = Outline.box((x - half, radius - notch.depth), (x + half, radius), "hole")
            yield from both_sides(groove)
        elif notch.type == "keyway":
            corners = (x - half, 0.75 * radius), (x + half, radius)
            yield Outline.box(*corners, "hole" if notch.length else "hidden")
        elif notch.length:
            yield Outline.box((x - half, -radius), (x + half, radius), "hidden")


def _station(body: _Body, name: str, place: Station) -> Callout:
    label, x, values = Text("{at}", at=name), place.at, {"x": Value(place.at, "mm")}
    if not isinstance(place, Support):
        return Callout(label, (x, body.radius(x)), "dot", values)
    if place.type == "clamped":
        return Callout(label, (x, 0), "wall", values, (1 if x < body.ends[-1] / 2 else -1, 0))
    held = {"": Text("locating")} if place.locating else {}
    return Callout(label, (x, -body.radius(x)), "support", values | held, (0, 1))


def _actions(load: ShaftLoad, field: str, analysis: ShaftAnalysis | None) -> dict[str, Load]:
    """All that it puts on the shaft, over every level; or, unsolved, what was typed."""
    if analysis is None:
        found = {key: getattr(load, key) for key in _ACTIONS}
    else:
        actions = [each.loading.actions[int(field.partition(".")[2])] for each in analysis.states]
        found = {key: envelope([getattr(each, key).load() for each in actions]) for key in _ACTIONS}
    forces = max((found[key].largest for key in list(_ACTIONS)[:3] if found[key]), default=0.0)
    return {key: each for key, each in found.items() if each and each.largest > 1e-9 * forces}


def _load(body: _Body, name: str, load: ShaftLoad, actions: dict[str, Load]) -> Iterator[Callout]:
    label, x, radius = Text("{at}", at=name), load.at, body.radius(load.at)
    values: dict[str, Value | str] = {"x": Value(x, "mm")}
    if load.to is not None:
        y, z = load.line_load_y or 0.0, load.line_load_z or 0.0
        values = {"x": shown(Load.between(x, load.to), "mm")}
        values |= {key: Value(q, "N/mm") for key, q in (("q_y", y), ("q_z", z)) if q}
        for step in range(7):
            at = x + (load.to - x) * step / 6
            words = (label, values) if step == 3 else ("", {})
            yield _across(words[0], (at, body.radius(at)), y, z)._replace(values=words[1])
        return
    values |= {_ACTIONS[key][0]: shown(each, _ACTIONS[key][1]) for key, each in actions.items()}
    ways = dict.fromkeys(_ACTIONS, 0.0) | {k: max(x.extremes, key=abs) for k, x in actions.items()}
    yield _across(label, (x, radius), ways["force_y"], ways["force_z"])._replace(values=values)
    if ways["force_y"] and ways["force_z"]:
        yield _across("", (x, 0.0), 0.0, ways["force_z"])
    if ways["axial_force"]:
        yield Callout("", (x, 0.0), "pull", towards=(ways["axial_force"], 0))
    if ways["torque"]:
        yield Callout("", (x, 0.0), "twist", towards=(ways["torque"], 0))
    elif ways["moment_z"]:
        yield Callout("", (x, 0.0), "anticlockwise" if ways["moment_z"] > 0 else "clockwise")


def _across(label: str, at: tuple[float, float], y: float, z: float) -> Callout:
    """Loads stand above the shaft, whichever way they point."""
    if y:
        return Callout(label, at, "pull" if y > 0 else "push", towards=(0, y))
    return Callout(label, at, "out" if z > 0 else "into" if z else "dot")
