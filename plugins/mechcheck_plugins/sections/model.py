"""The `section` kind's inputs."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from mechcheck import Component, Doubt, Model, Text, Worksheet
from mechcheck.model import (
    Box,
    CrossSection,
    Duty,
    DutyLevel,
    FactorsByLoad,
    Fleet,
    ForceLoad,
    ForceSignal,
    Life,
    Load,
    Material,
    MomentLoad,
    MomentSignal,
    Notch,
    Rectangle,
    Reliability,
    SnCurve,
    StressLoad,
    StressSignal,
    Surface,
)
from mechcheck.units import Bounds, Length, Mass, NonNegative, Number, Positive, Speed, Velocity

PRESSURES = {"internal_pressure", "external_pressure"}
OF_A_TENSOR = {"normal_stress_y", "normal_stress_z", "shear_stress_yz", "shear_stress_zx"}
_OF_FATIGUE = "type", "factor", "kt", "axial", "bending", "torsion"


SizeFactor = Annotated[
    Annotated[Number, Bounds(above=0, at_most=1.2)] | FactorsByLoad, FactorsByLoad.or_one(1.2)
]


class Lever(Model):
    """A force across the part, at a distance from the section."""

    force: ForceLoad | None = None
    """In the plane of the height. The moments have its sign."""
    mass: Positive[Mass] | None = None
    """Its weight adds to the force."""
    arm: NonNegative[Length]
    """Along the part. The force times this bends it."""
    offset: NonNegative[Length] | None = None
    """Beside the part's axis, as on a crank. The force times this twists it."""

    @model_validator(mode="after")
    def _has_a_force(self) -> Self:
        if self.force is None and self.mass is None:
            raise ValueError("give force or mass")
        return self


class Piston(Model):
    """A pressure that pushes on a piston."""

    pressure: StressLoad
    diameter: Positive[Length]
    rod_diameter: Positive[Length] | None = None
    """Makes it double-acting: in every cycle the pressure also pulls, on the ring round the rod."""

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if (self.rod_diameter or 0) >= self.diameter:
            raise ValueError("the rod must be thinner than the piston")
        return self


class GivenLoads(Model):
    """Internal forces, or stresses as from an FE model. Stresses add to those of the forces."""

    axial_force: ForceSignal | None = None
    """Tension is positive."""
    shear_force: ForceSignal | None = None
    bending_moment: MomentSignal | None = None
    torque: MomentSignal | None = None
    lateral_shear_force: ForceSignal | None = None
    """In the plane of the width."""
    lateral_bending_moment: MomentSignal | None = None
    lever: Lever | None = None
    """Adds to the shear force, the bending moment and the torque."""
    mass: Positive[Mass] | None = None
    """It hangs on the part, and adds to the axial force."""
    piston: Piston | None = None
    """It pushes the part, and adds to the axial force."""
    internal_pressure: StressSignal | None = None
    """In a tube."""
    external_pressure: StressSignal | None = None
    normal_stress: StressSignal | None = None
    """σ_x. Tension is positive."""
    shear_stress: StressSignal | None = None
    """τ_xy."""
    normal_stress_y: StressLoad | None = None
    """One of the further components of a stress tensor."""
    normal_stress_z: StressLoad | None = None
    shear_stress_yz: StressLoad | None = None
    shear_stress_zx: StressLoad | None = None


class SectionLoads(GivenLoads):
    """The same, with a load cycle in the place of any measured history."""

    axial_force: ForceLoad | None = None
    shear_force: ForceLoad | None = None
    bending_moment: MomentLoad | None = None
    torque: MomentLoad | None = None
    normal_stress: StressLoad | None = None
    shear_stress: StressLoad | None = None
    lateral_shear_force: ForceLoad | None = None
    lateral_bending_moment: MomentLoad | None = None
    internal_pressure: StressLoad | None = None
    external_pressure: StressLoad | None = None


class SectionLevel(DutyLevel):
    """One level of a section's duty. Its loads add to those under the section's `loads`."""

    axial_force: ForceLoad | None = None
    shear_force: ForceLoad | None = None
    bending_moment: MomentLoad | None = None
    torque: MomentLoad | None = None
    normal_stress: StressLoad | None = None
    shear_stress: StressLoad | None = None
    lateral_shear_force: ForceLoad | None = None
    lateral_bending_moment: MomentLoad | None = None
    internal_pressure: StressLoad | None = None
    external_pressure: StressLoad | None = None
    normal_stress_y: StressLoad | None = None
    normal_stress_z: StressLoad | None = None
    shear_stress_yz: StressLoad | None = None
    shear_stress_zx: StressLoad | None = None


class Section(Component):
    """One cross-section of a part, with the loads that act on it."""

    kind: Literal["section"] = "section"
    material: Material | None = None
    section: CrossSection | None = None
    """Not needed where the loads are stresses."""
    length: Positive[Length] | None = None
    """The free length, as between pinned ends. It tells whether the part buckles or tips."""
    loads: GivenLoads | None = None
    """With a duty, these act in every level. One may be `{history: FILE}`."""
    closed_ends: bool | None = None
    """Whether a tube's wall holds the pressure on its ends. Not so with tie rods or a piston."""
    in_phase: bool | None = None
    """Whether pressures and normal stresses all grow together. If not, the worst phase counts."""
    blank_diameter: Positive[Length] | None = None
    """The size at heat treatment, by which strengths are looked up. Default: the section's."""
    size_factor: SizeFactor | None = None
    """One number, or `{axial, bending, torsion}`. Default: from the diameter."""
    surface: Surface | None = None
    notch: Notch | None = None
    duty: Duty[SectionLevel] | None = None
    """A list of levels, `{table: FILE}` or `{from: DRIVELINE.OUTPUT}`."""
    speed: Positive[Speed] | None = None
    """Load cycles a minute, where no level gives them."""
    travel_speed: Positive[Velocity] | None = None
    """Of the vehicle, where no level gives it."""
    sn_curve: SnCurve | None = None
    """Default: the semi-log line of the steel."""
    required_life: Life | None = None
    """In cycles, h, km or repeats. With it, `life.miner` judges in place of `fatigue.endurance`."""
    reliability: Reliability | None = None
    """The share of parts that must reach that life. Needs `sn_curve.scatter`. Default: 50 %."""
    earlier_damage: NonNegative[Number] | None = None
    """The Miner sum that the part has already taken."""
    earlier_duty: Duty[SectionLevel] | None = None
    """The levels that it has already run, in their order, each with its `cycles`."""
    fleet: Fleet | None = None

    def why_unused(self, field: str) -> str | None:
        if field == "length":
            return Text("the part neither buckles nor tips under these loads")
        if field == "closed_ends":
            return Text("no pressure acts on the part")
        if field == "in_phase":
            return Text("no two stresses in different directions vary")
        return why_a_section_ignores(self.material, self.sn_curve, field)

    def doubts(self) -> Iterator[Doubt]:
        """Nothing tells which way a hole runs that would fit either way."""
        shape, notch = self.section, self.notch
        if not (notch and isinstance(shape, Rectangle | Box)) or notch.hole_through:
            return
        walls = 2 * shape.wall if isinstance(shape, Box) else 0.0
        if notch.hole_diameter and notch.hole_diameter < 0.8 * (
            min(shape.width, shape.height) - walls
        ):
            other = "width" if shape.height <= shape.width else "height"
            variant = self.replace(notch=notch.replace(hole_through=other))
            message = Text("the hole may run through the longer side")
            yield Doubt(
                "hole",
                "notch.hole_through",
                message,
                Text("give notch.hole_through"),
                variant,
                needs_proof=False,
            )


def why_a_section_ignores(
    material: Material | None, curve: SnCurve | None, field: str
) -> str | None:
    """For `why_unused` of a kind that is checked as a section."""
    if field in ("material.allowable_pressure", "material.allowable_contact_pressure"):
        return Text("nothing presses on this part itself; a part that is mounted on it takes that")
    if field == "blank_diameter":
        return Text("the strengths are given, and hold at every size")
    if field == "size_factor":
        return Text("no check that ran lowers an endurance limit by this factor")
    limits = material.endurance_limit if material else None
    if field.startswith("material.endurance_limit") and limits and curve and curve.knee_stress:
        least = min(filter(None, limits.peek().values()), default=0.0)
        if least >= curve.knee_stress or curve.basis == "part":
            return Text("the given curve is no more favourable, or is the part's own")
    is_in_curve = any(each in field.split(".") for each in ("notch", "surface", "radius"))
    if curve and curve.basis == "part" and is_in_curve:
        return Text("the part's own curve holds it")
    if field.rpartition("notch.")[2].partition(".")[0] in _OF_FATIGUE and "notch." in field:
        return Text("no stress of the kind that it is for varies there")
    return None


def set_aside_speeds(fields: Mapping[str, Any], sheet: Worksheet) -> None:
    """For a component with speeds, a duty and a life."""
    life, levels = fields["required_life"], fields["duty"]
    for field in ("speed", "travel_speed") if type(levels) is tuple else ():
        if fields[field] and all(level.peek()[field] is not None for level in levels):
            sheet.set_aside(field, Text("every level of the duty gives its own"))
    if life and life.unit != "km" and not fields["fleet"]:
        for field in ("travel_speed", "duty.travel_speed"):
            sheet.set_aside(field, Text("no life in km is required; it is reported"))


class StationSection(Section):
    """A section that a shaft or spindle gives, which checks its own buckling as a whole.

    It also stands for the plain shaft beside its notch.
    """


class Envelope(Load):
    """The range of a history."""

    __slots__ = ()
