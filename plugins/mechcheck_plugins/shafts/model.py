"""The `shaft` kind's inputs. x runs along the shaft from its left end; x, y, z are right-handed."""

from collections.abc import Iterator, Mapping, Sequence
from math import pi, radians
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from mechcheck import Component, Doubt, Model, Name, Text
from mechcheck.model import (
    Duty,
    DutyLevel,
    Fleet,
    ForceLoad,
    Life,
    Material,
    MomentLoad,
    Notch,
    Reliability,
    SnCurve,
    Surface,
)
from mechcheck.units import (
    Angle,
    Bounds,
    Force,
    Length,
    LineLoad,
    Mass,
    NonNegative,
    Number,
    Positive,
    Power,
    Speed,
    Velocity,
)
from mechcheck_plugins._sums import add_up
from mechcheck_plugins.sections.model import SizeFactor, why_a_section_ignores

_WHEEL = 2e-7
"""In kg/mm³ of its diameter cubed: our estimate of a light steel wheel, 13 kg at 400 mm."""
_AT_A_POINT = (
    "force_y",
    "force_z",
    "axial_force",
    "moment_y",
    "moment_z",
    "torque",
    "power",
    "mass",
    "drive",
    "balance",
    "pulley",
    "sprocket",
    "gear",
)


class Segment(Model):
    """A length of one diameter. Segments follow each other from the left."""

    length: Positive[Length]
    diameter: Positive[Length]
    bore: NonNegative[Length] = 0.0
    radius: Positive[Length] | None = None
    """Of the fillet at the step where this segment starts."""
    notch: Notch | None = None
    """The factors of that step, in place of those from its geometry."""

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self.bore >= self.diameter * (1 - 1e-9):
            raise ValueError("the bore must be smaller than the diameter")
        if notch := self.notch:
            if notch.type not in (None, "shoulder") or notch.larger_diameter:
                raise ValueError(
                    "a segment's notch is its step, by radius or factors; "
                    "put any other on a support, load or station"
                )
            if notch.radius and self.radius:
                raise ValueError("give the radius once")
        return self

    def doubts(self) -> Iterator[Doubt]:
        if self.notch and self.notch.has_factors and (radius := self.radius or self.notch.radius):
            message = Text("the notch's factors go before its geometry, which may count")
            variant = self.replace(notch=None, radius=radius)
            yield Doubt(
                "notch", "notch", message, Text("keep one of them"), variant, needs_proof=False
            )


class ShaftNotch(Notch):
    """A notch as on a section, but a groove is given by its depth."""

    depth: Positive[Length] | None = None
    """Of a groove, below the segment's surface."""
    length: Positive[Length] | None = None
    """Of a keyway or a hub, centred on the station. The notch is then checked all along it."""

    @model_validator(mode="after")
    def _grooves_have_a_depth(self) -> Self:
        is_groove = self.type in ("groove", "ring_groove")
        if is_groove and (self.depth is None or self.larger_diameter):
            raise ValueError("on a shaft, give a groove's depth, and no larger_diameter")
        if self.depth and not is_groove:
            raise ValueError("only a groove or ring_groove has a depth")
        return self

    @property
    def has_geometry(self) -> bool:
        return bool(self.radius) if self.depth else super().has_geometry


class Station(Model):
    """A place on the shaft that is checked, and that a part may be `mounted_on`."""

    name: Name | None = None
    """Unique on its shaft. Default: `support 1`, `load 1`, `station 1` and so on."""
    at: Length
    """From the left end."""
    notch: ShaftNotch | None = None
    max_deflection: Positive[Length] | None = None
    max_slope: Positive[Angle] | None = None


class Support(Station):
    """A rigid bearing or a clamp."""

    type: Literal["simple", "clamped"] = "simple"
    """A clamp also takes moments, torque and axial force."""
    locating: bool | Literal["-x", "+x"] = False
    """Whether it takes the axial force; or the one direction in which it does."""


class Drive(Model):
    """A motor with its reducer. Without `power` or `torque` it gives what the other loads take."""

    speed: Positive[Speed]
    """Of the motor."""
    power: Positive[Power] | None = None
    torque: MomentLoad | None = None
    """Of the motor."""
    ratio: Positive[Number] = 1.0
    """The motor's speed over the shaft's."""
    efficiency: Annotated[Number, Bounds(above=0, at_most=1)] = 1.0

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if self.power and self.torque:
            raise ValueError("give either power or torque")
        return self


class Wheel(Model):
    """What sprockets, pulleys and gears share."""

    diameter: Positive[Length]
    """The pitch diameter."""
    direction: Angle
    """Towards the other wheel, or along a chain's tight strand: 0 deg is +y, and 90 deg is +z."""


class Pulley(Wheel):
    """Give `tight` and `slack` with `role`; or, beside a torque, `tension_ratio` or `slack`."""

    tight: Positive[Force] | None = None
    slack: NonNegative[Force] | None = None
    role: Literal["input", "output"] | None = None
    """Whether the belt drives the shaft, or the shaft the belt."""
    tension_ratio: Annotated[Number, Bounds(above=1)] | None = None
    """Tight over slack."""
    wrap: Annotated[Angle, Bounds(above=0, below=2 * pi)] = pi
    """The angle of contact. At 180 deg the strands are parallel."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        names = ("tight", "slack", "role", "tension_ratio")
        given = {name for name in names if getattr(self, name) is not None}
        if given not in ({"tight", "slack", "role"}, {"tension_ratio"}, {"slack"}):
            raise ValueError(
                "give tight, slack and role (input or output); or tension_ratio; or slack alone"
            )
        if self.tight and self.slack and self.tight < self.slack:
            raise ValueError("the tight strand cannot pull less than the slack one")
        return self


class Sprocket(Wheel):
    """Give `tight` and `slack` with `role`; or, beside a torque, `slack` or neither."""

    tight: Positive[Force] | None = None
    slack: NonNegative[Force] | None = None
    """It is taken as parallel to the tight strand."""
    role: Literal["input", "output"] | None = None
    """Whether the chain drives the shaft, or the shaft the chain."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        given = {name for name in ("tight", "slack", "role") if getattr(self, name) is not None}
        if given not in ({"tight", "slack", "role"}, {"slack"}, set()):
            raise ValueError("give tight, slack and role (input or output); or slack alone")
        if self.tight and self.slack and self.tight < self.slack:
            raise ValueError("the tight strand cannot pull less than the slack one")
        return self


class Gear(Wheel):
    """An external spur or helical gear."""

    pressure_angle: Annotated[Angle, Bounds(above=0, at_most=pi / 4)] = radians(20)
    """In the normal section."""
    helix_angle: Annotated[Angle, Bounds(at_least=0, at_most=pi / 3)] = 0.0
    hand: Literal["left", "right"] | None = None
    """Of the helix."""

    @model_validator(mode="after")
    def _helix_has_a_hand(self) -> Self:
        if bool(self.helix_angle) != bool(self.hand):
            raise ValueError("a helical gear needs both helix_angle and hand")
        return self


class RingGear(Gear):
    """An internal gear. Its `direction` is that of the contact."""


class LinkEnd(NamedTuple):
    """One gear of a pair, as its shaft sees it."""

    place: str
    """As `shaft.load`."""
    field: str
    """Where the pair names that place."""
    teeth: int
    """Negative for a ring."""
    gear: Gear
    """At its working pitch circle."""
    made_of: tuple[float, ...]
    """Numbers in which two descriptions of one gear must agree."""
    is_integral: bool


class Link(NamedTuple):
    """A gear pair that joins two shafts."""

    name: str
    ends: tuple[LinkEnd, LinkEnd]
    efficiency: float
    application_factor: float | None


class ShaftLoad(Station):
    """What acts on the shaft at one place, or from `at` to `to`. Its parts add up."""

    force_y: ForceLoad | None = None
    force_z: ForceLoad | None = None
    axial_force: ForceLoad | None = None
    """Positive towards the right end."""
    moment_y: MomentLoad | None = None
    moment_z: MomentLoad | None = None
    """Positive from x towards y."""
    torque: MomentLoad | None = None
    """Positive about +x."""
    power: Power | None = None
    """Positive where it enters the shaft."""
    drive: Drive | None = None
    balance: bool = False
    """Whether it takes the torque that the others leave. A wheel or drive without a torque does."""
    pulley: Pulley | None = None
    sprocket: Sprocket | None = None
    gear: Gear | None = None
    mass: Positive[Mass] | None = None
    """It weighs on the shaft, and lowers the critical speed."""
    to: Length | None = None
    """Where a line load ends."""
    line_load_y: LineLoad | None = None
    line_load_z: LineLoad | None = None

    @property
    def wheel(self) -> Wheel | None:
        return self.pulley or self.sprocket or self.gear

    @property
    def strands(self) -> Pulley | Sprocket | None:
        """The belt or chain, if both of its tensions are given."""
        wheel = self.pulley or self.sprocket
        return wheel if wheel and wheel.tight else None

    @property
    def gives_torque(self) -> bool:
        """Whether its torque is known without the other loads."""
        drive = self.drive
        by_parts = (drive and (drive.power or drive.torque)) or self.strands
        return bool(self.torque or self.power is not None or by_parts)

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        if self.to is not None or self.line_load_y is not None or self.line_load_z is not None:
            self._check_line_load()
        if self.wheel and sum(map(bool, (self.pulley, self.sprocket, self.gear))) > 1:
            raise ValueError("give one of pulley, sprocket and gear; make two loads of two")
        ways = self.torque, self.power is not None, self.drive, self.strands, self.balance
        if sum(map(bool, ways)) > 1:
            raise ValueError("give only one of torque, power, drive, balance and two belt tensions")
        return self

    def _check_line_load(self) -> None:
        if self.to is None or (self.line_load_y is None and self.line_load_z is None):
            raise ValueError("a line load needs `to`, and line_load_y or line_load_z")
        if self.to <= self.at:
            raise ValueError("`to` must lie to the right of `at`")
        if others := [name for name in _AT_A_POINT if getattr(self, name)]:
            raise ValueError(f"{others[0]} acts at a point; make it a load of its own")


class ShaftLevel(DutyLevel):
    """One level of a shaft's duty."""

    load_factor: NonNegative[Number] | None = None
    """Multiplies every load but the weights and this level's `torque`."""
    torque: MomentLoad | None = None
    """In place of the torque of the load that `driven_at` names."""


class Shaft(Component):
    """A stepped shaft on its supports. Every station is checked as a section."""

    kind: Literal["shaft"] = "shaft"
    material: Material | None = None
    segments: Annotated[tuple[Segment, ...], Field(min_length=1, max_length=200)]
    supports: Annotated[tuple[Support, ...], Field(max_length=30)]
    loads: Annotated[tuple[ShaftLoad, ...], Field(max_length=200)] = ()
    stations: Annotated[tuple[Station, ...], Field(max_length=200)] = ()
    """Further places to check: notches, seals, or where a limit holds."""
    speed: NonNegative[Speed] | None = None
    """Default: from a `drive`."""
    max_speed: Positive[Speed] | None = None
    """Of a drive that may run at any speed up to this. Default: from a driveline's duty."""
    rotating: bool | None = None
    """Whether it turns under its loads. Default: yes with a speed, a wheel, a duty or a life."""
    turns_about: Literal["+x", "-x"] = "+x"
    """By the right hand. It gives the sign to a torque from power, a drive or belt tensions."""
    self_weight: bool = False
    gravity: Literal["-y", "-z", "-x", "+x", "none"] = "-y"
    """The direction of the weights: along x for an upright shaft. `none` leaves them out."""
    application_factor: Annotated[Number, Bounds(at_least=1)] | None = None
    """K_A. It multiplies every load and weight, for shocks, also on the parts that are mounted."""
    blank_diameter: Positive[Length] | None = None
    """The size at heat treatment. Default: the largest diameter."""
    size_factor: SizeFactor | None = None
    """The size factor. Default: from each station's diameter."""
    surface: Surface | None = None
    duty: Duty[ShaftLevel] | None = None
    """A list of levels, `{table: FILE}` or `{from: DRIVELINE.OUTPUT}`."""
    driven_at: Name | None = None
    """The load at which the torque of a level enters."""
    travel_speed: Positive[Velocity] | None = None
    """Of the vehicle, for a life in km."""
    sn_curve: SnCurve | None = None
    required_life: Life | None = None
    reliability: Reliability | None = None
    earlier_damage: NonNegative[Number] | None = None
    earlier_duty: Duty[ShaftLevel] | None = None
    fleet: Fleet | None = None

    def why_unused(self, field: str) -> str | None:
        if field == "segments.radius":
            return Text("no stress varies at that step, or the notch's factors are given")
        return why_a_section_ignores(self.material, self.sn_curve, field)

    def doubts(self) -> Iterator[Doubt]:
        yield from self.smooth_seats()
        light = [index for index, each in enumerate(self.loads) if each.wheel and not each.mass]
        if light:
            yield self.mass_doubt({i: x.wheel for i, x in enumerate(self.loads) if x.wheel}, light)

    def mass_doubt(self, wheels: Mapping[int, Wheel], light: Sequence[int]) -> Doubt:
        """That some loads, by their index, have the mass of a light wheel."""
        loads = (
            x.replace(mass=_WHEEL * wheels[i].diameter ** 3) if i in light else x
            for i, x in enumerate(self.loads)
        )
        message, remedy = Text("a wheel is taken to have no mass"), Text("give {name}", name="mass")
        variant = self.replace(loads=tuple(loads))
        return Doubt("mass", f"loads.{light[0]}", message, remedy, variant, needs_proof=False)

    def smooth_seats(self, hubs: Sequence[int] = ()) -> Iterator[Doubt]:
        """A torque takes a key or a hub, unless it enters at an end, as through a flange.

        `hubs` are further loads at which one enters.
        """
        end = add_up(each.length for each in self.segments) * (1 - 1e-9)
        notched = [each.at for each in (*self.supports, *self.loads, *self.stations) if each.notch]
        bare = [
            index
            for index, each in enumerate(self.loads)
            if (each.gives_torque or each.wheel or each.drive or each.balance or index in hubs)
            and not each.notch
            and 0 < each.at < end
            and each.at not in notched
        ]
        if bare:
            keyway = ShaftNotch.model_construct(type="keyway")
            loads = (x.replace(notch=keyway) if i in bare else x for i, x in enumerate(self.loads))
            message = Text(
                "a torque enters where it is taken as smooth, but that may take a keyway"
            )
            remedy = Text("give its notch, or `notch: {{factor: 1}}` if it is smooth")
            variant = self.replace(loads=tuple(loads))
            yield Doubt("notch", f"loads.{bare[0]}", message, remedy, variant, needs_proof=False)
