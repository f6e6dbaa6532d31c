"""The shaft cut into uniform pieces, at every step and every named place."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from difflib import get_close_matches
from itertools import accumulate, pairwise
from typing import NamedTuple

from mechcheck import InvalidInput
from mechcheck.mechanics import ring_area, ring_second_moment
from mechcheck_plugins.shafts.model import Segment, Shaft, ShaftLoad, Station

_SAME_PLACE = 1e-9
"""Of the shaft's length: the rounding of a sum of lengths."""
_CLOSEST_SUPPORTS = 1e-4
"""Of the shaft's length. Between closer ones the equations lose their digits."""


class Piece(NamedTuple):
    start: float
    length: float
    area: float
    second_moment: float
    segment: Segment
    number: int
    """Of the segment, from 0."""
    shear: float = 0.0
    """E/(κ·G·A), where deformation by shear counts."""


class Place(NamedTuple):
    """A support, load or station. Node i is where piece i starts."""

    name: str
    field: str
    given: Station
    node: int
    span: tuple[float, float] | None
    """From where to where its notch reaches, if that has a length."""


class Layout(NamedTuple):
    nodes: list[float]
    pieces: list[Piece]
    supports: list[Place]
    loads: list[Place]
    places: dict[str, Place]
    """The supports, loads and stations, by name."""
    clamps: list[int]

    @property
    def spans(self) -> list[float]:
        """From support to support."""
        places = sorted(self.nodes[support.node] for support in self.supports)
        return [right - left for left, right in pairwise(places)]

    @property
    def overhang(self) -> float:
        """At both ends together."""
        held = [support.node for support in self.supports]
        return self.nodes[min(held)] + self.nodes[-1] - self.nodes[max(held)]

    @property
    def is_determinate(self) -> bool:
        return len(self.supports) + len(self.clamps) == 2

    def node_at(self, position: float) -> int:
        return _node_at(self.nodes, position)

    def locate(self, position: float) -> tuple[int, float]:
        """The piece, and the distance from its start."""
        index = min(bisect_right(self.nodes, position), len(self.pieces)) - 1
        return index, position - self.pieces[index].start

    def beside(self, node: int) -> list[Piece]:
        """The one or two pieces that meet at a node."""
        return self.pieces[max(node - 1, 0) : node + 1]

    def same_diameter(self, piece: int) -> tuple[int, int]:
        """The nodes between which the shaft keeps the diameter of a piece."""
        return _equal_run([each.segment.diameter for each in self.pieces], piece)


def named_places(shaft: Shaft) -> list[tuple[str, str, Station]]:
    """The supports, loads and stations, each with its name and field."""
    groups = {"support": shaft.supports, "load": shaft.loads, "station": shaft.stations}
    return [
        (each.name or f"{word} {index + 1}", f"{word}s.{index}", each)
        for word, group in groups.items()
        for index, each in enumerate(group)
    ]


def lay_out(shaft: Shaft) -> Layout:
    if (first := shaft.segments[0]).radius or first.notch:
        field = "segments.0.radius" if first.radius else "segments.0.notch"
        remedy = "give it on the segment to the right of the step"
        raise InvalidInput("the first segment starts at no step", field, remedy)
    ends = list(accumulate(segment.length for segment in shaft.segments))
    named = named_places(shaft)
    spans = [_span(shaft, ends, each) for _, _, each in named]
    nodes = _nodes(ends, named, [x for span in spans if span for x in span])
    places: dict[str, Place] = {}
    for (name, field, each), span in zip(named, spans, strict=True):
        if name in places:
            cause = f"'{name}' is also the name of {places[name].field}"
            raise InvalidInput(cause, f"{field}.name", "give each its own name")
        places[name] = Place(name, field, each, _node_at(nodes, each.at), span)
    listed, count = list(places.values()), len(shaft.supports)
    supports, loads = listed[:count], listed[count : count + len(shaft.loads)]
    clamps = [p.node for p, s in zip(supports, shaft.supports, strict=True) if s.type == "clamped"]
    _check_supports(supports, clamps, nodes)
    return Layout(nodes, _pieces(shaft, ends, nodes), supports, loads, places, clamps)


def reach(at: float, length: float, seat: tuple[float, float]) -> tuple[float, float]:
    """What a part may cover: its length about `at`, and the same moved wholly onto its seat.

    >>> reach(50, 80, (0, 400)), reach(10, 80, (0, 400)), reach(10, 80, (0, 60))
    ((10.0, 90.0), (-30.0, 80), (-30.0, 60))
    """
    (start, end), half = seat, length / 2
    return min(at - half, max(end - length, start)), max(at + half, min(start + length, end))


def _span(shaft: Shaft, ends: list[float], station: Station) -> tuple[float, float] | None:
    if not (station.notch and station.notch.length):
        return None
    diameters, slack = [each.diameter for each in shaft.segments], _SAME_PLACE * ends[-1]
    beside = (min(bisect_left(ends, station.at + way * slack), len(ends) - 1) for way in (-1, 1))
    first, last = _equal_run(diameters, min(beside, key=diameters.__getitem__))
    seat = ends[first - 1] if first else 0.0, ends[last - 1]
    start, end = reach(station.at, station.notch.length, seat)
    return max(start, 0.0), min(end, ends[-1])


def _equal_run(values: list[float], index: int) -> tuple[int, int]:
    first, last = index, index + 1
    while first and values[first - 1] == values[index]:
        first -= 1
    while last < len(values) and values[last] == values[index]:
        last += 1
    return first, last


def _nodes(
    ends: list[float], named: list[tuple[str, str, Station]], more: list[float]
) -> list[float]:
    length = ends[-1]
    slack = _SAME_PLACE * length
    positions = [*ends, *more]
    for _, field, each in named:
        own = {"at": each.at}
        if isinstance(each, ShaftLoad) and each.to is not None:
            own["to"] = each.to
        for key, position in own.items():
            if not -slack <= position <= length + slack:
                cause = f"{position:.9g} mm is off the shaft, which runs from 0 to {length:.9g} mm"
                raise InvalidInput(cause, f"{field}.{key}", "measure from the left end")
            positions.append(min(max(position, 0.0), length))
    nodes = [0.0]
    for position in sorted(positions):
        if position > nodes[-1] + slack:
            nodes.append(position)
    return nodes


def _node_at(nodes: list[float], position: float) -> int:
    """The nearest node."""
    index = min(bisect_left(nodes, position), len(nodes) - 1)
    return index - 1 if index and position - nodes[index - 1] < nodes[index] - position else index


def _pieces(shaft: Shaft, ends: list[float], nodes: list[float]) -> list[Piece]:
    sections = [
        (ring_area(each.diameter, each.bore), ring_second_moment(each.diameter, each.bore), each)
        for each in shaft.segments
    ]
    pieces = []
    for start, end in pairwise(nodes):
        number = bisect_left(ends, (start + end) / 2)
        pieces.append(Piece(start, end - start, *sections[number], number))
    if lost := set(range(len(ends))) - {piece.number for piece in pieces}:
        raise InvalidInput("is nil beside the shaft's length", f"segments.{min(lost)}.length")
    return pieces


def _check_supports(supports: list[Place], clamps: list[int], nodes: list[float]) -> None:
    if len(supports) < 2 and not clamps:
        cause = "too few supports to hold the shaft"
        raise InvalidInput(cause, "supports", "give two or more, or one with `type: clamped`")
    for left, right in pairwise(sorted(supports, key=lambda each: each.node)):
        if nodes[right.node] - nodes[left.node] < _CLOSEST_SUPPORTS * nodes[-1]:
            cause = f"'{left.name}' and '{right.name}' are at the same place"
            raise InvalidInput(cause, f"{right.field}.at", "move one, or make one support of them")


def suggestion(name: str, known: Iterable[str]) -> str:
    """
    >>> suggestion("geer", ["left", "gear"]), suggestion("x", ["left", "gear"])
    ("did you mean 'gear'?", 'use one of: left, gear')
    """
    names = list(known)
    close = get_close_matches(name, names, n=1)
    return f"did you mean '{close[0]}'?" if close else "use one of: " + ", ".join(names[:12])
