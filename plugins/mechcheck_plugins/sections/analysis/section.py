"""What all the rules of a section share: its material at size, its properties, its stresses."""

from collections.abc import Mapping, Sequence
from math import hypot
from typing import TYPE_CHECKING, Any, Literal, cast

from mechcheck import (
    Context,
    Doubt,
    Formula,
    Incomplete,
    InvalidInput,
    NotApplicable,
    OutOfRange,
    Text,
    Worksheet,
)
from mechcheck.mechanics import (
    axial_stress,
    bending_stress,
    stress_sum,
    torsional_stress,
    transverse_shear_stress,
)
from mechcheck.model import (
    AngleProfile,
    Channel,
    Circle,
    History,
    IBeam,
    Load,
    Material,
    Rectangle,
    SectionProperties,
    Tube,
)
from mechcheck_plugins.sections.model import (
    OF_A_TENSOR,
    PRESSURES,
    Section,
    SectionLevel,
    SectionLoads,
    StationSection,
    set_aside_speeds,
)

if TYPE_CHECKING:
    from mechcheck_plugins.sections.analysis.history import MeasuredLoad

StressKind = Literal["axial", "bending", "torsion", "shear"]
_SOURCES: dict[StressKind, tuple[str, str, Formula[[float, float]]]] = {
    "axial": ("axial_force", "area", axial_stress),
    "bending": ("bending_moment", "section_modulus", bending_stress),
    "torsion": ("torque", "torsion_modulus", torsional_stress),
    "shear": ("shear_force", "shear_area", transverse_shear_stress),
}
_MEAN = {k: f.named(f"{k}_mean", f.symbol + "m") for k, (_, _, f) in _SOURCES.items()}
_AMPLITUDE = {k: f.named(f"{k}_amplitude", f.symbol + "a") for k, (_, _, f) in _SOURCES.items()}
_ADDED_NORMAL = stress_sum.named("axial_stress", "σ_z", first="σ_z", second="σ_x")
_ADDED_SHEAR = stress_sum.named("torsional_stress", "τ_b", first="τ_b", second="τ_xy")
_WITH_SHEAR = stress_sum.named("total_shear_stress", "τ", first="τ_b", second="τ_V")
_MULTIAXIAL = OF_A_TENSOR | PRESSURES
_NORMAL = "axial_force", "normal_stress", "normal_stress_y", "normal_stress_z", *PRESSURES
_LATERAL = "lateral_bending_moment", "lateral_shear_force"
_FORCES = (*(field for field, _, _ in _SOURCES.values()), *_LATERAL, *PRESSURES)
NO_STRESS = Load(0.0)
_NO_LOADS = SectionLoads.model_construct()
_NO_PROPERTIES = SectionProperties()
_RIPPLE = 0.1
_EVERYWHERE = "The peak of transverse shear is taken to act where the bending stress peaks too."


class SectionAnalysis:
    """
    Attributes:
        component: With its material at size.
        loads: Of a duty or a history, the envelope: from the least value to the greatest.
        levels: The duty's levels, each with all the loads that act in it.
        has_spectrum: Whether `loads` is the envelope of a duty or a history.
        is_multiaxial: Whether there is more than the one normal and one shear stress of a beam.
    """

    __slots__ = (
        "_is_listed",
        "component",
        "has_spectrum",
        "is_brittle",
        "is_multiaxial",
        "levels",
        "loads",
        "properties",
        "varies",
    )

    def __init__(
        self, component: Section, properties: SectionProperties, loads: SectionLoads
    ) -> None:
        self.component, self.properties, self.loads = component, properties, loads
        self.levels = cast("tuple[SectionLevel, ...]", component.duty or ())
        self.is_brittle = component.material is not None and component.material.is_brittle
        self._is_listed = False
        self.varies, self.has_spectrum, self.is_multiaxial = False, bool(self.levels), False
        for name, load in vars(loads).items():
            if load is not None:
                self.varies |= load.amplitude != 0
                self.has_spectrum |= type(load) is not Load
                self.is_multiaxial |= name in _MULTIAXIAL

    @property
    def material(self) -> Material:
        if (material := self.component.material) is None:
            raise Incomplete("material")
        if material.strength_by_size and not self._is_listed:
            self._check_size(material)
        return material

    def _check_size(self, material: Material) -> None:
        """Raises `OutOfRange` if the part is larger than its material is listed for."""
        size, wall, width = _stock(self.component)
        if size and (width or size > material.strength_by_size[-1].up_to):
            material.at_size(size, Worksheet(), wall, width)
        self._is_listed = True

    @property
    def histories(self) -> dict[str, "MeasuredLoad"]:
        """The loads that are measured, by field."""
        return {name: load for name, load in vars(self.loads).items() if hasattr(load, "samples")}

    @property
    def has_cycles(self) -> bool:
        """Whether there are load cycles to count. A change from level to level is none."""
        if not self.levels:
            return self.varies
        return any(
            isinstance(load, Load) and load.amplitude
            for level in self.levels
            if level.share and level.speed != 0
            for load in vars(level).values()
        )

    @property
    def has_finite_life(self) -> bool:
        """Whether `life.miner` judges the varying load, so that it need not be endured for ever."""
        return self.component.required_life is not None and self.has_cycles

    @property
    def may_turn_under_steady_moment(self) -> bool:
        """Whether a speed beside a steady moment hints that ± was meant. A shaft knows."""
        own, loads = self.component, self.loads
        if not (loads.bending_moment or loads.lateral_bending_moment):
            return False
        if type(own) is StationSection:
            return False
        if not self.levels:
            return bool(own.speed) and _is_bent_steadily(own, loads)
        return any(
            _is_bent_steadily(own, level)
            for level in self.levels
            if level.share and (own.speed if level.speed is None else level.speed)
        )

    @property
    def has_pressure(self) -> bool:
        return bool(self.loads.internal_pressure or self.loads.external_pressure)

    @property
    def has_lateral_loads(self) -> bool:
        return bool(self.loads.lateral_bending_moment or self.loads.lateral_shear_force)

    @property
    def shears_everywhere(self) -> bool:
        """Whether transverse shear may be near its peak where the bending stress is."""
        loads = self.loads
        if not (loads.shear_force or loads.lateral_shear_force):
            return False
        is_open = isinstance(self.component.section, IBeam | Channel | AngleProfile)
        return is_open or self.has_lateral_loads

    def axial_extremes(self) -> tuple[float, float]:
        """The least and the greatest σ_x, without bending and pressure."""
        force, given = self.loads.axial_force, self.loads.normal_stress or NO_STRESS
        low, high = (x / self.resistance("axial") for x in force.extremes) if force else (0.0, 0.0)
        return low + given.extremes[0], high + given.extremes[1]

    def resistance(self, kind: StressKind) -> float:
        """The area or modulus that carries one kind of load."""
        name = _SOURCES[kind][1]
        value: float | None = getattr(self.properties, name)
        if value is None:
            raise Incomplete(f"section.{name}" if self.component.section else "section")
        return value

    def largest_stresses(self, sheet: Worksheet) -> tuple[float, float, float, float]:
        """The axial, bending, torsional and transverse shear stress at the largest loads."""
        loads, found = self.loads, []
        for kind, (field, _, formula) in _SOURCES.items():
            load = getattr(loads, field)
            found.append(sheet.calc(formula, load.largest, self.resistance(kind)) if load else 0.0)
        axial, bending, torsion, shear = found
        if self.has_lateral_loads:
            from mechcheck_plugins.sections.analysis.lateral import with_lateral

            moment, force = (x.largest if (x := getattr(loads, f)) else 0.0 for f in _LATERAL)
            bending = with_lateral(self.component, "bending", bending, moment, "stress", sheet)
            shear = with_lateral(self.component, "shear", shear, force, "stress", sheet)
        if shear and self.shears_everywhere:
            sheet.assume(_EVERYWHERE)
            torsion, shear = sheet.calc(_WITH_SHEAR, torsion, shear), 0.0
        if loads.normal_stress:
            axial = sheet.calc(_ADDED_NORMAL, axial, loads.normal_stress.largest)
        if loads.shear_stress:
            torsion = sheet.calc(_ADDED_SHEAR, torsion, loads.shear_stress.largest)
        return axial, bending, torsion, shear

    def stress_cycles(self, sheet: Worksheet) -> dict[StressKind, Load]:
        """The nominal stress cycle of each kind that is there. Only the axial mean keeps its sign.

        A given normal stress counts as axial, which has the lower limit; a shear as torsion. So
        does the equivalent of a multiaxial stress.
        """
        cycles: dict[StressKind, Load] = {}
        for kind, (field, _, _) in _SOURCES.items():
            if (load := getattr(self.loads, field)) and (load.mean or load.amplitude):
                resistance = self.resistance(kind)
                mean = load.mean if kind == "axial" else abs(load.mean)
                cycles[kind] = Load(
                    mean and sheet.calc(_MEAN[kind], mean, resistance),
                    load.amplitude and sheet.calc(_AMPLITUDE[kind], load.amplitude, resistance),
                )
        if self.has_lateral_loads:
            self._add_lateral(cycles, sheet)
        if "shear" in cycles and self.shears_everywhere:
            if not self.histories.keys().isdisjoint(("shear_force", "lateral_shear_force")):
                raise OutOfRange("here a history of shear force is not taken; give one of stress")
            sheet.assume(_EVERYWHERE)
            shear, torsion = cycles.pop("shear"), cycles.get("torsion", NO_STRESS)
            cycles["torsion"] = Load(torsion.mean + shear.mean, torsion.amplitude + shear.amplitude)
        if given := self.loads.normal_stress:
            other = cycles.get("axial", NO_STRESS)
            cycles["axial"] = Load(other.mean + given.mean, other.amplitude + given.amplitude)
        if given := self.loads.shear_stress:
            other = cycles.get("torsion", NO_STRESS)
            mean = other.mean + abs(given.mean)
            cycles["torsion"] = Load(mean, other.amplitude + given.amplitude)
        if self.is_multiaxial:
            from mechcheck_plugins.sections.analysis.multiaxial import normal_cycle, shear_cycle

            self.refuse_tensor_with_forces()
            axial = cycles.get("axial", NO_STRESS)
            cycles["axial"] = normal_cycle(self.component, self.loads, axial, sheet)
            if self.loads.shear_stress_yz or self.loads.shear_stress_zx:
                cycles["torsion"] = shear_cycle(self.loads, cycles.get("torsion", NO_STRESS), sheet)
        return cycles

    def _add_lateral(self, cycles: dict[StressKind, Load], sheet: Worksheet) -> None:
        from mechcheck_plugins.sections.analysis.lateral import with_lateral

        kinds: tuple[StressKind, ...] = "bending", "shear"
        for kind, field in zip(kinds, _LATERAL, strict=True):
            if (load := getattr(self.loads, field)) and (load.mean or load.amplitude):
                own, cycle = self.component, cycles.get(kind, NO_STRESS)
                cycles[kind] = Load(
                    with_lateral(own, kind, cycle.mean, load.mean, "mean", sheet),
                    with_lateral(own, kind, cycle.amplitude, load.amplitude, "amplitude", sheet),
                )

    def refuse_tensor_with_forces(self) -> None:
        given = self.loads.peek()
        if any(given[name] for name in OF_A_TENSOR) and any(given[name] for name in _FORCES):
            remedy = "give the whole stress state as stresses"
            raise InvalidInput("a stress tensor cannot be combined with forces", "loads", remedy)

    def refuse_tensor(self) -> None:
        if self.is_multiaxial:
            raise OutOfRange("this method takes one normal and one shear stress, not a full tensor")

    def leave_finite_life_to_miner(self, sheet: Worksheet, reductions: Sequence[str] = ()) -> None:
        """For a rule that proves unlimited life, with any parameters that lower the strength."""
        if self.has_finite_life and reductions:
            text = (
                "life.miner judges this life, and does not take this rule's {names}; "
                "allow for that in the section's sn_curve, surface.factor or reliability instead"
            )
            raise Incomplete(reason=Text(text, names=", ".join(reductions)))
        if self.has_finite_life:
            reason = "a finite life is required, which life.miner judges"
            raise NotApplicable(reason, judged_by="life.miner")
        if self.has_spectrum:
            sheet.assume("No finite life is judged: the whole range of the loads must be endured.")


def _is_bent_steadily(section: Section, loads: SectionLoads | SectionLevel) -> bool:
    """A round part turns under the resultant of both moments."""
    moment, lateral = loads.bending_moment or NO_STRESS, loads.lateral_bending_moment
    if _is_steady(moment):
        return True
    if not (lateral and isinstance(section.section, Circle | Tube)):
        return False
    mean = hypot(moment.mean, lateral.mean)
    return _is_steady(Load(mean, hypot(moment.amplitude, lateral.amplitude)))


def _is_steady(load: Load | None) -> bool:
    """A ripple does not make a moment one that a turning fibre could feel."""
    return bool(load and load.mean and load.amplitude <= _RIPPLE * abs(load.mean))


def prepare(section: Section, sheet: Worksheet, context: Context) -> Section:
    stated = section
    if section.loads and any(map(section.loads.peek().get, ("lever", "mass", "piston"))):
        from mechcheck_plugins.sections.analysis.directions import ask_about_a_section
        from mechcheck_plugins.sections.analysis.forces import SummedSection, as_internal_forces

        summed = as_internal_forces(section.loads, sheet)
        ask_about_a_section(stated, section.loads, summed, sheet)
        fields = {**section.peek(), "loads": summed, "stated_loads": section.loads}
        section = SummedSection.model_construct(section.model_fields_set, **fields)
    if isinstance(profile := section.peek()["section"], IBeam | Channel | AngleProfile):
        from mechcheck_plugins.sections.analysis.twisted_fatigue import ask_about_twisting

        ask_about_twisting(section, profile, sheet)
    loads = vars(section.loads).values() if section.loads else ()
    if section.loads and not any(loads):
        section = section.replace(loads=None)
    if section.duty is not None or section.earlier_duty is not None or History in map(type, loads):
        from mechcheck_plugins.sections.analysis.spectrum import with_envelope

        section = with_envelope(section, sheet, context)
    if section.loads and any(map(section.loads.peek().get, _MULTIAXIAL)):
        _ask_about_multiaxial_loads(stated, section.loads.peek(), sheet)
    shape, blank = section.section, section.peek()["blank_diameter"]
    least = (shape.stock.wall or shape.stock.size) if blank and shape else None
    if least and blank < least * (1 - 1e-9):
        raise InvalidInput("is smaller than the part", "blank_diameter", "correct it, or remove it")
    if section.material is None:
        return section
    is_listed = section.material.strength_by_size or section.material.flat_strength_by_size
    size, wall, width = _stock(section) if is_listed else (None, None, None)
    try:
        material = section.material.at_size(size, sheet, wall, width)
    except OutOfRange:
        return section  # only the rules that take the listed strengths are out of range
    return section if material is section.material else section.replace(material=material)


def _ask_about_multiaxial_loads(
    stated: Section, loads: Mapping[str, Any], sheet: Worksheet
) -> None:
    given = stated.peek()
    if given["closed_ends"] is None and any(map(loads.get, PRESSURES)):
        sheet.assume("The tube is open: its wall does not hold the pressure on its ends.")
        message = Text("the tube is taken as open, but its wall may hold the ends")
        variant = stated.replace(closed_ends=True)
        sheet.doubt(Doubt("closed_ends", "closed_ends", message, Text("give closed_ends"), variant))
    normal = (loads[name] for name in _NORMAL)
    if given["in_phase"] is None and len([x for x in normal if x and x.amplitude]) > 1:
        message = Text("its stresses are taken to grow together, but they may not")
        variant = stated.replace(in_phase=False)
        sheet.doubt(Doubt("phase", "in_phase", message, Text("give in_phase"), variant))


def _stock(section: Section) -> tuple[float | None, float | None, float | None]:
    """The size by which strengths are looked up, a tube's wall, and a flat's width."""
    shape, notch = section.section, section.notch
    if (blank := section.blank_diameter) or shape is None:
        # A flat is as wide as ever, unless it is cut from a round bar.
        is_flat = blank and isinstance(shape, Rectangle) and blank < max(shape.width, shape.height)
        return blank, None, shape.stock.width if shape and is_flat else None
    if isinstance(shape, Rectangle) and notch:
        given = notch.peek()
        width = max(shape.width, given["larger_width"] or 0.0)
        shape = shape.replace(width=width, height=max(shape.height, given["larger_height"] or 0.0))
    if not isinstance(shape, Circle | Tube):
        return shape.stock
    size = max(shape.diameter, (notch and notch.peek()["larger_diameter"]) or 0.0)
    return size, (size - shape.bore) / 2 if isinstance(shape, Tube) else None, None


def analyse(section: Section, sheet: Worksheet) -> SectionAnalysis:
    properties = section.section.properties(sheet) if section.section else _NO_PROPERTIES
    if section.section and section.notch and section.notch.peek()["type"] == "cross_hole":
        from mechcheck_plugins.sections.analysis.cross_hole import net_properties

        properties = net_properties(section.section, section.notch, properties, sheet)
    if type(section) is not StationSection:
        set_aside_speeds(section.peek(), sheet)
    loads = cast("SectionLoads", section.loads or _NO_LOADS)
    given = section.peek()
    moment, may_turn = loads.bending_moment, given["speed"] or given["required_life"]
    if may_turn and type(section) is not StationSection and moment and moment.mean:
        sheet.assume("The bending moment is the one that a fibre feels: turning adds no cycles.")
    analysis = SectionAnalysis(section, properties, loads)
    if section.section and analysis.has_lateral_loads:
        from mechcheck_plugins.sections.analysis.lateral import lateral_properties

        lateral_properties(section.section, section.notch, sheet)
    if isinstance(section.section, AngleProfile):
        sheet.assume("Nothing holds the angle sideways, so it bends about its principal axes.")
    return analysis
