"""Where a shaft is checked as a section: each station's sides, with the notches on them."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from mechcheck import InvalidInput, Text
from mechcheck.model import Notch
from mechcheck_plugins.shafts.analysis.beam import MOMENT
from mechcheck_plugins.shafts.analysis.layout import Layout, Place
from mechcheck_plugins.shafts.analysis.peaks import place_of_moment_peak
from mechcheck_plugins.shafts.analysis.shaft import ShaftAnalysis
from mechcheck_plugins.shafts.analysis.state import State
from mechcheck_plugins.shafts.formulas import resultant
from mechcheck_plugins.shafts.model import ShaftLoad, ShaftNotch

_NO_NOTCH = Notch.model_construct()


class Side(NamedTuple):
    """One cross-section, at `x` from the start of a piece."""

    piece: int
    x: float
    diameter: float
    notch: Notch | None = None
    field: str = ""
    """Where the design gives the notch."""


class Site(NamedTuple):
    """A station. The worst of its sides is reported."""

    name: str
    field: str
    position: float
    sides: list[Side]


def find_sites(shaft: ShaftAnalysis) -> list[Site]:
    """From left to right."""
    layout = shaft.layout
    nodes, pieces = layout.nodes, layout.pieces
    at_node: dict[int, list[Place]] = {}
    for place in layout.places.values():
        at_node.setdefault(place.node, []).append(place)
    labels = {node: [(p.name, p.field) for p in places] for node, places in at_node.items()}
    for node, label in _unnamed(shaft):
        if node not in labels:
            labels[node] = [(unused(label[0], layout), label[1])]
    sites = []
    for node, names in labels.items():
        sides = _sides(layout, node, at_node.get(node, []))
        sites += [Site(name, field, nodes[node], sides) for name, field in names]
    for number, (index, x) in enumerate(
        sorted([*_peaks(shaft), *_peaks_at_joints(shaft, labels)]), 1
    ):
        piece = pieces[index]
        name, side = unused(f"peak {number}", layout), Side(index, x, piece.segment.diameter)
        sides = [*_under_long_notches(layout, side), side]
        sites.append(Site(name, f"segments.{piece.number}", piece.start + x, sides))
    return sorted(sites, key=lambda site: site.position)


def unused(name: str, layout: Layout) -> str:
    """A station's name that the design has not taken."""
    while name in layout.places:
        name += "′"
    return name


def _unnamed(shaft: ShaftAnalysis) -> Iterator[tuple[int, tuple[str, str]]]:
    """The steps and the ends of line loads, by node, each with a name and a field."""
    layout = shaft.layout
    for node in range(1, len(layout.pieces)):
        if _is_step(layout, node):
            number = layout.pieces[node].number
            yield node, (f"step {number}", f"segments.{number}")
    for place in layout.loads:
        if isinstance(place.given, ShaftLoad) and place.given.to is not None:
            yield layout.node_at(place.given.to), (Text("{at} end", at=place.name), place.field)


def _is_step(layout: Layout, node: int) -> bool:
    if not 0 < node < len(layout.pieces):
        return False
    left, right = layout.pieces[node - 1], layout.pieces[node]
    if left.number == right.number:
        return False
    one, other = left.segment, right.segment
    return one.diameter != other.diameter or one.bore != other.bore or other.notch is not None


def _ends(layout: Layout, first: int, last: int) -> Iterator[Side]:
    """Both ends of the pieces between two nodes."""
    for index in range(first, last):
        piece = layout.pieces[index]
        yield Side(index, 0.0, piece.segment.diameter)
        yield Side(index, piece.length, piece.segment.diameter)


def _sides(layout: Layout, node: int, places: list[Place]) -> list[Side]:
    pieces = layout.pieces
    plain = []
    if node:
        plain.append(Side(node - 1, pieces[node - 1].length, pieces[node - 1].segment.diameter))
    if node < len(pieces):
        plain.append(Side(node, 0.0, pieces[node].segment.diameter))
    notches = {f"{each.field}.notch": each for each in places if each.given.notch}
    sides: list[Side] = []
    if _is_step(layout, node):
        segment = pieces[node].segment
        field, given = f"segments.{pieces[node].number}", segment.notch
        if (
            given is None
        ):  # a station's own shoulder, or a K_t where there is no radius, describes the step
            for key, place in notches.items():
                own = place.given.notch
                is_bare = key.startswith("stations") and segment.peek()["radius"] is None
                has_kt = own and own.type is None and own.factors("bending").kt
                if own and not own.length and (own.type == "shoulder" or (is_bare and has_kt)):
                    field, given = key, _plain(own)
                    del notches[key]
                    break
        sides += _step(layout, plain, given or _NO_NOTCH, field)
    for field, place in notches.items():
        assert place.given.notch is not None
        along = list(_ends(layout, *map(layout.node_at, place.span))) if place.span else []
        sides += [_notched(layout, side, place.given.notch, field) for side in along or plain]
    return sides + plain


def _step(layout: Layout, plain: list[Side], given: Notch, field: str) -> Iterator[Side]:
    """A shoulder is on the thinner side. A step in the bore has no geometry that gives K_t."""
    left, right = (layout.pieces[side.piece].segment for side in plain)
    if left.diameter != right.diameter:
        thinner = plain[right.diameter < left.diameter]
        shoulder = given.replace(
            type="groove" if _is_narrow(layout, thinner.piece) else "shoulder",
            larger_diameter=max(left.diameter, right.diameter, given.larger_diameter or 0.0),
            radius=min(
                filter(None, (right.peek()["radius"], given.peek()["radius"])), default=None
            ),
        )
        yield thinner._replace(notch=shoulder, field=field)
    if left.bore != right.bore:
        yield plain[right.bore > left.bore]._replace(notch=given.replace(type=None), field=field)
    elif left.diameter == right.diameter:
        yield from (side._replace(notch=given, field=field) for side in plain)


def _is_narrow(layout: Layout, piece: int) -> bool:
    """Whether two shoulders are so close that they act as a groove, which is the sharper notch."""
    first, last = layout.same_diameter(piece)
    if first == 0 or last == len(layout.pieces):
        return False
    left, own, right = (layout.pieces[each].segment for each in (first - 1, first, last))
    depth = (min(left.diameter, right.diameter) - own.diameter) / 2
    fillets = (own.peek()["radius"] or 0.0) + (right.peek()["radius"] or 0.0)
    return depth > 0 and layout.nodes[last] - layout.nodes[first] < 4 * depth + fillets


def _plain(notch: ShaftNotch) -> Notch:
    return _NO_NOTCH.replace(**{name: notch.peek()[name] for name in _NO_NOTCH.peek()})


def _notched(layout: Layout, side: Side, given: ShaftNotch, field: str) -> Side:
    notch, diameter = _plain(given), side.diameter
    bore = layout.pieces[side.piece].segment.bore
    if given.depth:
        notch, diameter = notch.replace(larger_diameter=diameter), diameter - 2 * given.depth
        if diameter <= bore + 1e-6 * side.diameter:
            raise InvalidInput("the groove cuts through the shaft", f"{field}.depth")
    if given.hole_diameter and given.hole_diameter > diameter / 2:
        raise InvalidInput("the hole is over half the diameter", f"{field}.hole_diameter")
    return Side(side.piece, side.x, diameter, notch, field)


def _under_long_notches(layout: Layout, side: Side) -> Iterator[Side]:
    position = layout.pieces[side.piece].start + side.x
    for place in layout.places.values():
        notch = place.given.notch
        if notch and place.span and place.span[0] <= position <= place.span[1]:
            yield _notched(layout, side, notch, f"{place.field}.notch")


def _peaks(shaft: ShaftAnalysis) -> Iterator[tuple[int, float]]:
    """Only a line load can lift the moment inside a piece above that at its ends."""
    for index, piece in enumerate(shaft.layout.pieces):
        planes = [
            (state.y, state.z)
            for state in shaft.states
            if state.loading.line_loads[0][index] or state.loading.line_loads[1][index]
        ]
        if planes and (x := place_of_moment_peak(planes, index, piece.length)):
            yield index, x


def _peaks_at_joints(shaft: ShaftAnalysis, named: Container[int]) -> Iterator[tuple[int, float]]:
    """A peak may also fall just where two pieces meet, with no station there."""
    pieces = shaft.layout.pieces
    for node in range(1, len(pieces)):
        before, after = pieces[node - 1].length * (1 - 1e-3), pieces[node].length * 1e-3
        if node not in named and any(
            _moment(state, node, 0.0)
            > max(_moment(state, node - 1, before), _moment(state, node, after))
            for state in shaft.states
            if any(any(plane[node - 1 : node + 1]) for plane in state.loading.line_loads)
        ):
            yield node, 0.0


def _moment(state: State, piece: int, x: float) -> float:
    return resultant(*state.extremes(MOMENT, piece, x))
