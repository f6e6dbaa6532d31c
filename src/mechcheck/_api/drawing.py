"""Drawing data, in mm with y upwards. A plugin says what is where; the report places the words."""

from collections.abc import Callable, Mapping, Sequence
from math import cos, sin, tau
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from mechcheck.units import Value

Point = tuple[float, float]
Style = Literal["part", "cut", "focus", "mate", "hole", "line", "hidden", "centre"]
_NONE: Mapping[str, Any] = MappingProxyType({})


class Outline(NamedTuple):
    """A polygon, drawn over those before it.

    It is a `part`, a hatched `cut` through one, the `focus` of the checks, a pale `mate` that is
    not checked here, or a white `hole`. `line`, dashed `hidden` and `centre` stay open.
    """

    points: Sequence[Point]
    style: Style = "part"

    @classmethod
    def box(cls, corner: Point, opposite: Point, style: Style = "part") -> "Outline":
        (left, low), (right, high) = corner, opposite
        return cls([corner, (right, low), opposite, (left, high), corner], style)

    @classmethod
    def circle(cls, centre: Point, diameter: float, style: Style = "part") -> "Outline":
        (x, y), radius = centre, diameter / 2
        turns = (tau * step / 72 for step in range(73))
        return cls([(x + radius * cos(each), y + radius * sin(each)) for each in turns], style)


class Dimension(NamedTuple):
    """Its figure is measured between its ends, so it cannot disagree with the drawing.

    `above` and `below` measure along x, `left` and `right` along y. `across` stays in its place.
    """

    start: Point
    end: Point
    side: Literal["above", "below", "left", "right", "across"]
    symbol: str = ""
    """As in the formulas; or `⌀`."""
    note: str = ""
    """After the figure, such as a fit."""


class Callout(NamedTuple):
    """Words and values for a spot, such as a load with its name.

    The tip of a `push` or a `support`, the tail of a `pull` and the face of a `wall` are at the
    spot, and point `towards` a direction. `twist` is a torque about that direction. `into` and
    `out` are forces across the page. An `edge` is only pointed at.
    """

    label: str
    at: Point
    shape: Literal[
        "edge",
        "dot",
        "push",
        "pull",
        "into",
        "out",
        "clockwise",
        "anticlockwise",
        "twist",
        "support",
        "wall",
    ] = "edge"
    values: Mapping[str, Value | str] = _NONE
    """A line for each, by its symbol."""
    towards: Point = (0.0, -1.0)


class View(NamedTuple):
    """One projection, to one scale."""

    label: str
    items: Sequence[Outline | Dimension | Callout]


class Drawing(NamedTuple):
    """A component's views; and, for an assembly drawing, its silhouette and seats.

    Silhouettes are moved until seats of one name meet. A seat is named as `mounted_on` names it.
    """

    views: Sequence[View]
    silhouette: Sequence[Outline] = ()
    seats: Mapping[str, Point] = _NONE


class Sitter(NamedTuple):
    """What a kind's `draw` will need. It runs only for a report."""

    draw: Callable[[Any, Any], Drawing | None]
    component: Any
    analysis: Any
