"""The inputs of the kinds `bearing` and `bearing_set`."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from mechcheck import Component, Model, Name, Text
from mechcheck.model import Duty, DutyLevel, Fleet, ForceLoad, Life, Reliability
from mechcheck.units import (
    Angle,
    Bounds,
    Force,
    Fraction,
    Length,
    NonNegative,
    Number,
    Positive,
    Speed,
    Temperature,
    Velocity,
)
from mechcheck_plugins.bearings.formulas import Viscosity

BearingType = Literal[
    "deep_groove_ball",
    "angular_contact_ball",
    "self_aligning_ball",
    "thrust_ball",
    "cylindrical_roller",
    "needle_roller",
    "tapered_roller",
    "spherical_roller",
    "thrust_roller",
    "thrust_spherical_roller",
    "drawn_cup_needle_roller",
]


Cleanliness = Literal[
    "extreme",
    "high",
    "normal",
    "slight_contamination",
    "typical_contamination",
    "severe_contamination",
]
_Viscosity = Annotated[Viscosity, Bounds(at_least=1, at_most=1e6)]


def _without_decimals(given: str) -> str:
    """A spreadsheet holds 6205 as the number 6205.0."""
    return given.removesuffix(".0")


_Designation = Annotated[Name, AfterValidator(_without_decimals)]


class BearingLoads(Model):
    radial_force: ForceLoad | None = None
    axial_force: ForceLoad | None = None
    """With the thrust of the bearing opposite, unless both are mounted on a shaft."""


class BearingLevel(DutyLevel):
    """One level of a bearing's duty. Its forces add to those of the bearing or its shaft."""

    radial_force: ForceLoad | None = None
    axial_force: ForceLoad | None = None
    load_factor: NonNegative[Number] | None = None
    """Multiplies, in this level, the forces under `loads` or from the shaft."""
    temperature: Temperature | None = None
    """In place of the lubricant's."""


class Lubricant(Model):
    """With it, the life is the modified one of ISO 281. Of a grease, give the base oil."""

    viscosity: _Viscosity | None = None
    """At 40 °C."""
    viscosity_100: _Viscosity | None = None
    """At 100 °C. Default: a low estimate for a mineral oil."""
    temperature: Temperature | None = None
    """Of the bearing in operation."""
    operating_viscosity: _Viscosity | None = None
    """In place of the viscosities and the temperature."""
    cold_viscosity: _Viscosity | None = None
    """At the coldest start, for the least load."""
    contamination_factor: Fraction | None = None
    """e_C."""
    cleanliness: Cleanliness | None = None
    """In place of that factor."""

    @model_validator(mode="after")
    def _thins_with_heat(self) -> Self:
        if self.viscosity and self.viscosity_100 and self.viscosity_100 >= self.viscosity:
            raise ValueError("viscosity_100 must be below the viscosity, which is that at 40 °C")
        return self

    def why_unused(self, field: str) -> str | None:
        if field == "cold_viscosity":
            return Text("only the least load from a least_load_factor depends on it")
        if field == "viscosity_100":
            return Text("the viscosity in operation is given")
        return None


class LoadFactors(Model):
    """The catalogue's factors for combined load."""

    e: Positive[Number] | None = None
    """The ratio of axial to radial force above which `x` and `y` hold."""
    x: Positive[Number] | None = None
    y: Positive[Number] | None = None
    y1: NonNegative[Number] | None = None
    """Y up to `e`, of a double-row bearing."""
    x0: Positive[Number] | None = None
    y0: Positive[Number] | None = None
    induced: Annotated[Number, Bounds(at_least=0.45, at_most=1)] | None = None
    """The thrust that it induces, over F_r/Y. Default: 0.5. NSK takes 0.6."""


class BearingData(Model):
    """What a catalogue tells of one bearing."""

    designation: _Designation | None = None
    """Such as 6205 or NU 206. It gives the type, the dimensions and what a pack lists for it."""
    type: BearingType | None = None
    """Needed unless the designation tells it."""
    bore: Positive[Length] | None = None
    outer_diameter: Positive[Length] | None = None
    width: Positive[Length] | None = None
    """Overall."""
    load_centre: Positive[Length] | None = None
    """a: from the back face of a tapered or angular-contact bearing to where its reaction acts."""
    dynamic_rating: Positive[Force] | None = None
    """C, for a million revolutions."""
    static_rating: Positive[Force] | None = None
    """C_0."""
    fatigue_limit: Positive[Force] | None = None
    """C_u or P_u, for the modified life. Default: an estimate from C_0."""
    f0: Annotated[Number, Bounds(at_least=5, at_most=20)] | None = None
    """The catalogue's calculation factor of a deep-groove ball bearing."""
    factors: LoadFactors | None = None
    """Needed under axial force, except for deep-groove ball and thrust bearings."""
    limiting_speed: Positive[Speed] | None = None
    """From the catalogue. Without it, the type's usual value is tried."""
    least_load: NonNegative[Force] | None = None
    max_axial_force: Positive[Force] | None = None
    max_slope: Positive[Angle] | None = None
    """Of the shaft in the bearing."""
    least_load_factor: Annotated[Number, Bounds(above=0, at_most=1)] | None = None
    """k_r, for a least load in kN that depends on the speed."""
    reference_speed: Positive[Speed] | None = None
    """Of a cylindrical roller bearing, for that least load."""


class ListedBearing(BearingData):
    """A row of a company's list."""

    designation: _Designation


class Bearing(BearingData, Component):
    """A rolling bearing, by its catalogue ratings."""

    kind: Literal["bearing"] = "bearing"
    arrangement: (
        Literal["single", "back_to_back", "face_to_face", "tandem", "double_row"] | None
    ) = None
    """Of tapered or angular-contact bearings. For a pair, give the ratings of one bearing."""
    lubricant: Lubricant | None = None
    mounted_on: Name | None = None
    """A support, as `shaft.station`. It gives the forces and the speed."""
    loads: BearingLoads | None = None
    application_factor: Annotated[Number, Bounds(at_least=1)] | None = None
    """Multiplies every force, for shocks."""
    speed: Positive[Speed] | None = None
    travel_speed: Positive[Velocity] | None = None
    """Of the vehicle, for a life in km."""
    duty: Duty[BearingLevel] | None = None
    """A list of levels, or `{table: FILE}`."""
    required_life: Life | None = None
    """In h, rev, km or repeats of the duty."""
    reliability: Reliability | None = None
    """The share of bearings that must reach that life. Default: 90 %."""
    fleet: Fleet | None = None

    @property
    def has_rollers(self) -> bool:
        return str(self.type).endswith("roller")

    @property
    def is_thrust(self) -> bool:
        return str(self.type).startswith("thrust")

    def why_unused(self, field: str) -> str | None:
        if field in ("bore", "outer_diameter", "width"):
            return Text("no check of this bearing depends on that dimension")
        if field == "f0":
            return Text("no factors for axial force are taken from the table")
        if field == "fatigue_limit":
            return Text("without a lubricant, the life is not modified")
        if field == "load_centre":
            return Text("only the reactions at opposed bearings on a shaft depend on it")
        if field == "reference_speed":
            return Text("only the least load from a least_load_factor depends on it")
        return None


class BearingSet(Component):
    """Bearings that must all last, such as those of a gearbox."""

    kind: Literal["bearing_set"] = "bearing_set"
    bearings: Annotated[tuple[Name, ...], Field(min_length=1, max_length=200)]
    """The names of `bearing` components."""
    required_life: Life | None = None
    """Until the first of them fails: in h, km or repeats of their duty."""
    reliability: Reliability | None = None
    """The share of sets that must reach that life. Default: 90 %."""
