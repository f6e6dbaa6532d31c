"""Cross-sections and their properties."""

from math import inf
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from mechcheck._api.base import Model
from mechcheck._api.text import Text
from mechcheck._api.worksheet import Worksheet
from mechcheck.mechanics import geometry, profiles
from mechcheck.units import Area, Length, NonNegative, Positive, SecondMoment, SectionModulus

_CIRCLE_AREA = geometry.circle_area.named("area")
_CIRCLE_MOMENT = geometry.circle_second_moment.named("second_moment")
_RING_AREA = geometry.ring_area.named("area")
_RING_MOMENT = geometry.ring_second_moment.named("second_moment")
_ROUND_MODULUS = geometry.section_modulus.named("section_modulus", depth="d")
_ROUND_TORSION = geometry.round_torsion_modulus.named("torsion_modulus")
_SOLID_SHEAR = geometry.solid_shear_area.named("shear_area")
_RING_SHEAR = geometry.ring_shear_area.named("shear_area")
_RECTANGLE_AREA = geometry.rectangle_area.named("area")
_RECTANGLE_MOMENT = geometry.rectangle_second_moment.named("second_moment")
_RECTANGLE_TORSION = geometry.rectangle_torsion_modulus.named("torsion_modulus")
_RECTANGLE_SHEAR = geometry.rectangle_shear_area.named("shear_area")
_BOX_AREA = geometry.box_area.named("area")
_BOX_MOMENT = geometry.box_second_moment.named("second_moment")
_BOX_TORSION = geometry.box_torsion_modulus.named("torsion_modulus")
_BOX_SHEAR = geometry.box_shear_area.named("shear_area")
_OPEN_TORSION = profiles.open_torsion_modulus.named("torsion_modulus")
_LEAST_MOMENT = profiles.least_second_moment.named("least_second_moment")
_FLANGE_SHEAR = profiles.flange_shear_area.named("lateral_shear_area")
_LATERAL_MODULUS = geometry.section_modulus.named(
    "lateral_section_modulus", "W_y", second_moment="I_y", depth="b"
)


class SectionProperties(NamedTuple):
    """What is known of a section. Only a section of given properties leaves any open."""

    area: float | None = None
    section_modulus: float | None = None
    torsion_modulus: float | None = None
    shear_area: float | None = None


class Stock(NamedTuple):
    """What `Material.at_size` goes by."""

    size: float | None
    wall: float | None = None
    width: float | None = None


class Circle(Model):
    """A solid round bar."""

    shape: Literal["circle"] = "circle"
    diameter: Positive[Length]

    @property
    def thickness(self) -> float:
        """The size by which strengths are looked up."""
        return self.diameter

    @property
    def stock(self) -> Stock:
        return Stock(self.diameter)

    def properties(self, sheet: Worksheet) -> SectionProperties:
        area = sheet.calc(_CIRCLE_AREA, self.diameter)
        moment = sheet.calc(_CIRCLE_MOMENT, self.diameter)
        modulus = sheet.calc(_ROUND_MODULUS, moment, self.diameter)
        torsion = sheet.calc(_ROUND_TORSION, modulus)
        return SectionProperties(area, modulus, torsion, sheet.calc(_SOLID_SHEAR, area))

    def weak_axis(self, sheet: Worksheet) -> tuple[float | None, float | None]:
        """The area and the least second moment."""
        return sheet.calc(_CIRCLE_AREA, self.diameter), sheet.calc(_CIRCLE_MOMENT, self.diameter)


class Tube(Model):
    """A round tube, or a bored bar."""

    shape: Literal["tube"] = "tube"
    diameter: Positive[Length]
    bore: NonNegative[Length]

    @model_validator(mode="after")
    def _has_a_wall(self) -> Self:
        if self.bore >= self.diameter * (1 - 1e-9):
            raise ValueError("the bore must be smaller than the diameter")
        return self

    @property
    def thickness(self) -> float:
        """The diameter, since a tube may be bored from a bar."""
        return self.diameter

    @property
    def stock(self) -> Stock:
        return Stock(self.diameter, wall=(self.diameter - self.bore) / 2)

    def properties(self, sheet: Worksheet) -> SectionProperties:
        area, moment = self.weak_axis(sheet)
        modulus = sheet.calc(_ROUND_MODULUS, moment, self.diameter)
        torsion = sheet.calc(_ROUND_TORSION, modulus)
        shear = sheet.calc(_RING_SHEAR, area, self.diameter, self.bore)
        return SectionProperties(area, modulus, torsion, shear)

    def weak_axis(self, sheet: Worksheet) -> tuple[float, float]:
        sizes = self.diameter, self.bore
        return sheet.calc(_RING_AREA, *sizes), sheet.calc(_RING_MOMENT, *sizes)


class Rectangle(Model):
    """A solid rectangle."""

    shape: Literal["rectangle"] = "rectangle"
    width: Positive[Length]
    height: Positive[Length]
    """In the plane of bending."""

    @property
    def thickness(self) -> float:
        return min(self.width, self.height)

    @property
    def stock(self) -> Stock:
        return Stock(self.thickness, width=max(self.width, self.height))

    def properties(self, sheet: Worksheet) -> SectionProperties:
        area = sheet.calc(_RECTANGLE_AREA, self.width, self.height)
        moment = sheet.calc(_RECTANGLE_MOMENT, self.width, self.height)
        modulus = sheet.calc(geometry.section_modulus, moment, self.height)
        torsion = sheet.calc(_RECTANGLE_TORSION, max(self.width, self.height), self.thickness)
        return SectionProperties(area, modulus, torsion, sheet.calc(_RECTANGLE_SHEAR, area))

    def weak_axis(self, sheet: Worksheet) -> tuple[float, float]:
        sizes = max(self.width, self.height), self.thickness
        return sheet.calc(_RECTANGLE_AREA, *sizes), sheet.calc(_RECTANGLE_MOMENT, *sizes)


class Box(Model):
    """A rectangular hollow section with sharp corners."""

    shape: Literal["box"] = "box"
    width: Positive[Length]
    height: Positive[Length]
    """In the plane of bending."""
    wall: Positive[Length]

    @model_validator(mode="after")
    def _is_hollow(self) -> Self:
        if not 1e-9 * max(self.width, self.height) < 2 * self.wall < min(self.width, self.height):
            raise ValueError("the wall must be thinner than half the width and height, and not nil")
        return self

    @property
    def thickness(self) -> float:
        return self.wall

    @property
    def stock(self) -> Stock:
        return Stock(self.wall, width=inf)

    def properties(self, sheet: Worksheet) -> SectionProperties:
        sizes = self.width, self.height, self.wall
        area, moment = sheet.calc(_BOX_AREA, *sizes), sheet.calc(_BOX_MOMENT, *sizes)
        modulus = sheet.calc(geometry.section_modulus, moment, self.height)
        torsion = sheet.calc(_BOX_TORSION, *sizes)
        solid = max(self.width, self.height), min(self.width, self.height)
        if geometry.rectangle_torsion_modulus(*solid) < torsion:  # Bredt overrates a thick wall
            torsion = sheet.calc(_RECTANGLE_TORSION, *solid)
        return SectionProperties(area, modulus, torsion, sheet.calc(_BOX_SHEAR, moment, *sizes))

    def weak_axis(self, sheet: Worksheet) -> tuple[float, float]:
        sizes = max(self.width, self.height), min(self.width, self.height), self.wall
        return sheet.calc(_BOX_AREA, *sizes), sheet.calc(_BOX_MOMENT, *sizes)


class _Flanged(Model):
    width: Positive[Length]
    """Of a flange."""
    height: Positive[Length]
    """Over the flanges, in the plane of bending."""
    flange: Positive[Length]
    """The thickness of each."""
    web: Positive[Length]
    """Its thickness."""

    @model_validator(mode="after")
    def _is_a_profile(self) -> Self:
        if 2 * self.flange >= self.height or max(self.web, self.flange) * 2 > self.width:
            raise ValueError("flange and web are thicknesses: at most half the height and width")
        return self

    @property
    def thickness(self) -> float:
        return max(self.flange, self.web)

    @property
    def stock(self) -> Stock:
        return Stock(self.thickness, width=inf)

    @property
    def _sizes(self) -> tuple[float, float, float, float]:
        return self.width, self.height, self.flange, self.web

    def properties(self, sheet: Worksheet) -> SectionProperties:
        area = sheet.calc(profiles.flanged_area.named("area"), *self._sizes)
        moment = sheet.calc(profiles.flanged_second_moment.named("second_moment"), *self._sizes)
        return SectionProperties(
            area,
            sheet.calc(geometry.section_modulus, moment, self.height),
            sheet.calc(_OPEN_TORSION, self.torsion_constant(sheet), self.thickness),
            sheet.calc(profiles.web_shear_area.named("shear_area"), moment, *self._sizes),
        )

    def torsion_constant(self, sheet: Worksheet) -> float:
        named = profiles.flanged_torsion_constant.named("torsion_constant")
        return sheet.calc(named, *self._sizes)

    def second_moments(self, sheet: Worksheet) -> tuple[float, float, float]:
        """For bending in the plane of the height, in that of the width, and their product."""
        moment = sheet.calc(profiles.flanged_second_moment.named("second_moment"), *self._sizes)
        return moment, self._lateral_moment(sheet), 0.0

    def weak_axis(self, sheet: Worksheet) -> tuple[float, float]:
        area = sheet.calc(profiles.flanged_area.named("area"), *self._sizes)
        return area, sheet.calc(_LEAST_MOMENT, *self.second_moments(sheet))

    def _lateral_moment(self, sheet: Worksheet) -> float:
        return sheet.calc(profiles.i_lateral_moment.named("lateral_second_moment"), *self._sizes)


class IBeam(_Flanged):
    """An I or H profile with equal, parallel flanges and sharp corners."""

    shape: Literal["i_beam"] = "i_beam"

    def lateral(self, sheet: Worksheet) -> tuple[float, float]:
        """The section modulus and the shear area for loads in the plane of the width."""
        moment = self._lateral_moment(sheet)
        modulus = sheet.calc(_LATERAL_MODULUS, moment, self.width)
        return modulus, sheet.calc(_FLANGE_SHEAR, moment, self.width / 2)


class Channel(_Flanged):
    """A U profile with parallel flanges and sharp corners."""

    shape: Literal["channel"] = "channel"

    def centroid(self, sheet: Worksheet) -> float:
        """From the back of the web."""
        area = profiles.flanged_area(*self._sizes)
        return sheet.calc(profiles.channel_centroid.named("centroid"), *self._sizes, area)

    def lateral(self, sheet: Worksheet) -> tuple[float, float]:
        """The section modulus and the shear area for loads in the plane of the width."""
        moment, centroid = self._lateral_moment(sheet), self.centroid(Worksheet())
        named = profiles.tip_modulus.named("lateral_section_modulus")
        modulus = sheet.calc(named, moment, self.width, centroid)
        return modulus, sheet.calc(_FLANGE_SHEAR, moment, self.width - centroid)

    def _lateral_moment(self, sheet: Worksheet) -> float:
        named = profiles.channel_lateral_moment.named("lateral_second_moment")
        area = profiles.flanged_area(*self._sizes)
        return sheet.calc(named, *self._sizes, area, self.centroid(sheet))


class AngleProfile(Model):
    """An L profile with sharp corners, which is free to bend sideways."""

    shape: Literal["angle"] = "angle"
    width: Positive[Length]
    height: Positive[Length]
    """Of the leg in the plane of bending."""
    thickness: Positive[Length]

    @model_validator(mode="after")
    def _has_legs(self) -> Self:
        if 2 * self.thickness > min(self.width, self.height):
            raise ValueError("the thickness must be at most half of either leg")
        return self

    @property
    def stock(self) -> Stock:
        return Stock(self.thickness, width=inf)

    @property
    def _sizes(self) -> tuple[float, float, float]:
        return self.width, self.height, self.thickness

    def centroid(self, sheet: Worksheet) -> tuple[float, float]:
        """From the heel, along the width and along the height."""
        named = profiles.angle_centroid.named("lateral_centroid", "x_s", width="h", height="b")
        x = sheet.calc(named, self.height, self.width, self.thickness)
        return x, sheet.calc(profiles.angle_centroid.named("centroid"), *self._sizes)

    def second_moments(self, sheet: Worksheet) -> tuple[float, float, float]:
        """For bending in the plane of the height, in that of the width, and their product."""
        area, (x, y) = profiles.angle_area(*self._sizes), self.centroid(sheet)
        moment = profiles.angle_second_moment.named("second_moment")
        lateral = moment.named(
            "lateral_second_moment", "I_y", width="h", height="b", centroid="x_s"
        )
        return (
            sheet.calc(moment, *self._sizes, area, y),
            sheet.calc(lateral, self.height, self.width, self.thickness, area, x),
            sheet.calc(profiles.angle_product_moment.named("product_moment"), *self._sizes),
        )

    def torsion_constant(self, sheet: Worksheet) -> float:
        return sheet.calc(profiles.angle_torsion_constant.named("torsion_constant"), *self._sizes)

    def properties(self, sheet: Worksheet) -> SectionProperties:
        area = sheet.calc(profiles.angle_area.named("area"), *self._sizes)
        terms = *self._sizes, *self.centroid(Worksheet()), *self.second_moments(sheet)
        return SectionProperties(
            area,
            sheet.calc(profiles.angle_modulus.named("section_modulus"), *terms),
            sheet.calc(_OPEN_TORSION, self.torsion_constant(sheet), self.thickness),
            sheet.calc(profiles.leg_shear_area.named("shear_area"), self.height, self.thickness),
        )

    def weak_axis(self, sheet: Worksheet) -> tuple[float, float]:
        area = sheet.calc(profiles.angle_area.named("area"), *self._sizes)
        return area, sheet.calc(_LEAST_MOMENT, *self.second_moments(sheet))


class GivenSection(Model):
    """Any profile, by its properties from a table or a CAD model. Give those its loads need."""

    shape: Literal["given"] = "given"
    area: Positive[Area] | None = None
    section_modulus: Positive[SectionModulus] | None = None
    """The smaller one, if the profile is not symmetric."""
    torsion_modulus: Positive[SectionModulus] | None = None
    shear_area: Positive[Area] | None = None
    """Shear force over the peak shear stress; for an I-beam, about the web's area."""
    lateral_section_modulus: Positive[SectionModulus] | None = None
    """For loads at right angles to the plane of bending."""
    lateral_shear_area: Positive[Area] | None = None
    second_moment: Positive[SecondMoment] | None = None
    """About the weak axis."""
    thickness: Positive[Length] | None = None
    """The thickest part, by which strengths are looked up."""

    @property
    def stock(self) -> Stock:
        return Stock(self.thickness, width=inf)

    def why_unused(self, field: str) -> str | None:
        return Text("no load of this part needs that property of the section")

    def properties(self, sheet: Worksheet) -> SectionProperties:
        moduli = self.section_modulus, self.torsion_modulus
        return SectionProperties(self.area, *moduli, self.shear_area)

    def weak_axis(self, sheet: Worksheet) -> tuple[float | None, float | None]:
        return self.area, self.second_moment


CrossSection = Annotated[
    Circle | Tube | Rectangle | Box | IBeam | Channel | AngleProfile | GivenSection,
    Field(discriminator="shape"),
]
