"""Resolves a section's duty or history, and gives the other rules its envelope."""

from collections.abc import Sequence
from typing import Protocol

from mechcheck import Context, InvalidInput, Worksheet
from mechcheck.model import DutySource, History, Load, duty_levels
from mechcheck_plugins.sections.model import Section, SectionLevel, SectionLoads

LOAD_UNITS = {
    "axial_force": "N",
    "shear_force": "N",
    "bending_moment": "N*mm",
    "torque": "N*mm",
    "normal_stress": "MPa",
    "shear_stress": "MPa",
    "lateral_shear_force": "N",
    "lateral_bending_moment": "N*mm",
    "internal_pressure": "MPa",
    "external_pressure": "MPa",
    "normal_stress_y": "MPa",
    "normal_stress_z": "MPa",
    "shear_stress_yz": "MPa",
    "shear_stress_zx": "MPa",
}
"""The loads that a level or a history may give."""
_LETTERS = "N V M_e M_b σ_x τ_xy V_y M_y p_i p_o σ_y σ_z τ_yz τ_zx"
LOAD_SYMBOLS = dict(zip(LOAD_UNITS, _LETTERS.split(), strict=True))
_NONE = Load(0.0)


class DutyGiver(Protocol):
    """The analysis of a driveline, as those see it that take their duty from it."""

    def duty(self, output: str) -> Sequence[SectionLevel]: ...

    def top_speed_of(self, output: str) -> float: ...


def with_envelope(section: Section, sheet: Worksheet, context: Context) -> Section:
    """The section with its levels listed, and with the envelope as its `loads`."""
    own = dict(vars(section.loads)) if section.loads else {}
    measured = {name: load for name, load in own.items() if isinstance(load, History)}
    if measured and section.duty is not None:
        remedy = "give one of them, or check each as a section of its own"
        raise InvalidInput("a duty and a measured history cannot be combined", "duty", remedy)
    if section.earlier_duty is not None:
        earlier = duty_levels(section.earlier_duty, SectionLevel, context, "earlier_duty")
        if earlier[0].basis != "cycles":
            raise InvalidInput("shares do not say how long it ran", "earlier_duty", "give cycles")
        common = own if section.duty is not None else {}
        section = section.replace(earlier_duty=tuple(_with(each, common) for each in earlier))
    found: dict[str, Load] = {}
    if measured:
        from mechcheck_plugins.sections.analysis.history import read_history

        for name, history in measured.items():
            elastic = section.material if name == "normal_stress" else None
            unit, place = LOAD_UNITS[name], f"loads.{name}"
            found[name] = read_history(history, unit, place, context, sheet, elastic)
    elif section.duty is not None:
        levels = tuple(_with(level, own) for level in _levels(section.duty, context))
        section = section.replace(duty=levels)
        for name in LOAD_UNITS:
            if any(loads := [getattr(level, name) for level in levels]):
                found[name] = envelope([load or _NONE for load in loads])
    for name, load in found.items():
        source = "the measured history" if measured else "all levels of the duty"
        for word, mark, value in zip(
            ("least", "greatest"), ("min", "max"), load.extremes, strict=True
        ):
            symbol = LOAD_SYMBOLS[name] + ("," if "_" in LOAD_SYMBOLS[name] else "_") + mark
            sheet.given(f"{word}_{name}", symbol, value, LOAD_UNITS[name], source)
    own |= found
    return section.replace(loads=SectionLoads.model_construct(**own) if own else None)


def _levels(
    duty: Sequence[SectionLevel] | DutySource, context: Context
) -> tuple[SectionLevel, ...]:
    if isinstance(duty, DutySource) and duty.from_ is not None:
        driveline, output = driveline_output(duty.from_, context)
        duty = driveline.duty(output)
    return duty_levels(duty, SectionLevel, context)


def driveline_output(reference: str, context: Context) -> tuple[DutyGiver, str]:
    component, _, output = reference.rpartition(".")
    if not component:
        remedy = "write it as in truck.propeller_shaft"
        raise InvalidInput("name a driveline and one of its outputs", "duty.from", remedy)
    return context.analysis(component, "driveline", "duty.from"), output


def _with(level: SectionLevel, common: dict[str, Load | None]) -> SectionLevel:
    added = {name: load for name in LOAD_UNITS if (load := common.get(name))}
    return level.replace(
        **{name: together(getattr(level, name) or _NONE, load) for name, load in added.items()}
    )


def together(first: Load, second: Load) -> Load:
    """Two loads in phase, whose peaks may coincide.

    >>> together(Load(10, 5), Load(0, 20, 50))
    Load(mean=10, amplitude=25, peak=65)
    """
    cycle = Load(first.mean + second.mean, first.amplitude + second.amplitude)
    if first.peak is None and second.peak is None:
        return cycle
    low, high = (a + b for a, b in zip(first.extremes, second.extremes, strict=True))
    return Load(cycle.mean, cycle.amplitude, max(high, low, key=abs))


def envelope(loads: Sequence[Load]) -> Load:
    """One cycle that holds them all. Of peaks on both sides, the lesser widens the cycle.

    >>> envelope([Load(10, 5), Load(0, 8, 40)])
    Load(mean=3.5, amplitude=11.5, peak=40)
    """
    low, high = min(load.min for load in loads), max(load.max for load in loads)
    least = min(load.extremes[0] for load in loads)
    greatest = max(load.extremes[1] for load in loads)
    if greatest >= -least:
        cycle, peak = Load.between(least, high), greatest if greatest > high else None
    else:
        cycle, peak = Load.between(low, greatest), least if least < low else None
    return Load(cycle.mean, cycle.amplitude, peak)
