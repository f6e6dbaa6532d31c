"""Cross-sections about their centroid, with the height upwards."""

from collections.abc import Iterator
from typing import NamedTuple

from mechcheck import Dimension, Outline, Worksheet
from mechcheck.model import (
    AngleProfile,
    Box,
    Channel,
    Circle,
    CrossSection,
    GivenSection,
    IBeam,
    Rectangle,
    Tube,
)
from mechcheck_plugins._drawn import Values, centre_line, known

Shaped = Circle | Tube | Rectangle | Box | IBeam | Channel | AngleProfile


class Extent(NamedTuple):
    left: float
    low: float
    right: float
    high: float

    @property
    def size(self) -> float:
        return max(self.right - self.left, self.high - self.low)


def extent_of(shape: Shaped) -> Extent:
    if isinstance(shape, Circle | Tube):
        radius = shape.diameter / 2
        return Extent(-radius, -radius, radius, radius)
    x, y = shape.width / 2, shape.height / 2
    if isinstance(shape, AngleProfile):
        x, y = shape.centroid(Worksheet())
    elif isinstance(shape, Channel):
        x = shape.centroid(Worksheet())
    return Extent(-x, -y, shape.width - x, shape.height - y)


def axes(extent: Extent) -> list[Outline]:
    left, low, right, high = extent
    return [centre_line((left, 0), (right, 0)), centre_line((0, low), (0, high))]


def outlines(shape: Shaped) -> Iterator[Outline]:
    left, low, right, high = extent_of(shape)
    if isinstance(shape, Circle | Tube):
        yield Outline.circle((0, 0), shape.diameter, "cut")
        if isinstance(shape, Tube) and shape.bore:
            yield Outline.circle((0, 0), shape.bore, "hole")
    elif isinstance(shape, Rectangle | Box):
        yield Outline.box((left, low), (right, high), "cut")
        if isinstance(shape, Box):
            wall = shape.wall
            yield Outline.box((left + wall, low + wall), (right - wall, high - wall), "hole")
    elif isinstance(shape, AngleProfile):
        x, y = left + shape.thickness, low + shape.thickness
        yield Outline(
            [(left, low), (right, low), (right, y), (x, y), (x, high), (left, high)], "cut"
        )
    else:
        x, y = _web(shape)[1], high - shape.flange
        side = [(right, low), (right, -y), (x, -y), (x, y), (right, y), (right, high)]
        back = [(-a, -b) for a, b in side] if isinstance(shape, IBeam) else []
        yield Outline(side + (back or [(left, high), (left, low)]), "cut")


def _web(shape: IBeam | Channel) -> tuple[float, float]:
    back = -shape.web / 2 if isinstance(shape, IBeam) else extent_of(shape).left
    return back, back + shape.web


def dimensions(shape: Shaped) -> Iterator[Dimension]:
    """Below and on the left, which leaves the other sides to the loads."""
    left, low, right, high = extent_of(shape)
    if isinstance(shape, Circle | Tube):
        yield Dimension((left, 0), (right, 0), "below", "⌀")
        if isinstance(shape, Tube) and shape.bore:
            yield Dimension((-shape.bore / 2, 0), (shape.bore / 2, 0), "below", "⌀")
        return
    yield Dimension((left, low), (right, low), "below", "b")
    yield Dimension((left, low), (left, high), "left", "h")
    if isinstance(shape, Box | AngleProfile):
        wall = shape.thickness
        yield Dimension((left, low), (left + wall, low), "below", "t")
    elif isinstance(shape, IBeam | Channel):
        back, front = _web(shape)
        yield Dimension((back, low + shape.flange), (front, low + shape.flange), "below", "t_w")
        yield Dimension((left, low), (left, low + shape.flange), "left", "t_f")


def sizes(shape: CrossSection) -> Values:
    """In words, where there is no room for dimensions or no shape to put them on."""
    if isinstance(shape, GivenSection):
        moduli = shape.section_modulus, shape.torsion_modulus, shape.lateral_section_modulus
        return (
            known("mm^2", A=shape.area, A_s=shape.shear_area)
            | known("mm^2", **{"A_s,y": shape.lateral_shear_area})
            | known("mm^3", **dict(zip(("W", "W_t", "W_y"), moduli, strict=True)))
            | known("mm^4", I=shape.second_moment)
        )
    if isinstance(shape, Circle | Tube):
        return known("mm", d=shape.diameter, d_i=shape.bore if isinstance(shape, Tube) else None)
    found = known("mm", b=shape.width, h=shape.height)
    if isinstance(shape, IBeam | Channel):
        return found | known("mm", t_f=shape.flange, t_w=shape.web)
    return found if isinstance(shape, Rectangle) else found | known("mm", t=shape.thickness)
