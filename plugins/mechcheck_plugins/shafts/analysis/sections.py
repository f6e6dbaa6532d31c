"""Turns a shaft's stations into sections, for the rules that check sections."""

from collections.abc import Iterator
from typing import NamedTuple

from mechcheck import Calculation, Part, Text, Worksheet
from mechcheck.model import Circle, DutyLevel, Load, Notch, Tube
from mechcheck_plugins.sections.model import Section, SectionLevel, SectionLoads, StationSection
from mechcheck_plugins.shafts.analysis import cuts
from mechcheck_plugins.shafts.analysis.beam import MOMENT
from mechcheck_plugins.shafts.analysis.shaft import SLIGHT_SHEAR, ShaftAnalysis
from mechcheck_plugins.shafts.analysis.sites import Side, Site, find_sites, unused
from mechcheck_plugins.shafts.analysis.state import State
from mechcheck_plugins.shafts.analysis.thrust import (
    Magnifier,
    magnifier,
    recorded_share,
)
from mechcheck_plugins.shafts.formulas import resultant, thrust_moment

_HANDED_ON = (
    "material",
    "blank_diameter",
    "size_factor",
    "surface",
    "travel_speed",
    "sn_curve",
    "required_life",
    "reliability",
    "earlier_damage",
    "fleet",
)
_SECTION, _LOADS = StationSection.model_construct(), SectionLoads.model_construct()
_CIRCLE, _TUBE = Circle.model_construct(), Tube.model_construct()
_LEVEL, _OF_A_LEVEL = SectionLevel.model_construct(), tuple(DutyLevel.model_fields)
_THIN = 0.9
"""Of the diameter: beyond this bore, a shear force may buckle the wall."""
Loads = dict[str, Load | None]


class _Loaded(NamedTuple):
    side: Side
    bore: float
    cuts: list[cuts.Cut]
    loads: list[Loads]
    """In each level, and then in each earlier one."""
    thrusts: list[Magnifier | None]


def section_parts(shaft: ShaftAnalysis) -> Iterator[Part]:
    yield from _parts(shaft, find_sites(shaft))
    if not shaft.layout.is_determinate:  # shear shifts the reactions
        sites = [site for site in find_sites(shaft.sheared) if _is_worse_in_shear(shaft, site)]
        renamed = [
            site._replace(name=unused(Text("{at} with shear", at=site.name), shaft.layout))
            for site in sites
        ]
        yield from _parts(shaft.sheared, renamed)


def _is_worse_in_shear(shaft: ShaftAnalysis, site: Site) -> bool:
    for side in site.sides:
        for state, other in zip(shaft.states, shaft.sheared.states, strict=True):
            before, after = (
                resultant(*x.extremes(MOMENT, side.piece, side.x)) for x in (state, other)
            )
            if after > (1 + SLIGHT_SHEAR) * before:
                return True
    return False


def _parts(shaft: ShaftAnalysis, sites: list[Site]) -> Iterator[Part]:
    own, layout = shaft.component, shaft.layout
    given = {name: value for name in _HANDED_ON if (value := own.peek()[name]) is not None}
    length, speed = layout.nodes[-1], own.speed or None
    common = _SECTION.replace(name=own.name, speed=speed, length=length, **given)
    states, rotating = shaft.states + shaft.earlier, bool(own.rotating)
    limits = own.material.peek()["endurance_limit"] if own.material else None
    has_own_limits = bool(limits and limits.peek()["torsion"])
    thrusts = [magnifier(shaft, state) for state in states]
    for site in sites:
        kept: list[_Loaded] = []
        sides: list[_Loaded] = []
        for side in site.sides:
            found = [cuts.cut(state, side.piece, side.x) for state in states]
            bore = layout.pieces[side.piece].segment.bore
            with_shear = (
                has_own_limits
                or bore > _THIN * side.diameter
                or _has_own_factors(side.notch)
                or any(each.shear_counts(side.diameter, bore) for each in found)
            )
            loads = [each.loads(rotating, with_shear) for each in found]
            acting = [x if x and x.start <= side.piece < x.end else None for x in thrusts]
            for level, thrust in zip(loads, acting, strict=True):
                if thrust and (moment := level["bending_moment"]):
                    level["bending_moment"] = thrust.added_to(moment, rotating)
            if len(loads) > 1 and not rotating:
                cuts.keep_reversals(found, loads)
            new = _Loaded(side, bore, found, loads, acting)
            sides.append(new)
            if not any(_covers(each, new) for each in kept):
                kept = [*(each for each in kept if not _covers(new, each)), new]
        interact = len({side.field for side in site.sides if side.notch}) > 1
        sizes = [(each.side.diameter, each.bore) for each in kept]
        others = [each for each in sides if (each.side.diameter, each.bore) not in sizes]
        for index, each in enumerate(kept + others):
            section, calculation = _section(shaft, common, each, interact)
            vary = (f"segments.{layout.pieces[each.side.piece].number}.diameter",)
            field = each.side.field or site.field
            yield Part("section", section, site.name, calculation, field, vary, index >= len(kept))
    if shaft.buckling_share >= 1 and any(state.y.terms or state.z.terms for state in states):
        recorded_share(shaft, Worksheet())


def _has_own_factors(notch: Notch | None) -> bool:
    """Whether the design may make a notch far worse in torsion than in bending."""
    return bool(notch and (notch.peek()["torsion"] or notch.peek()["bending"]))


def _covers(one: _Loaded, other: _Loaded) -> bool:
    """Whether no built-in rule can find `other` worse than `one`."""
    first, second = one.side, other.side
    if first.diameter > second.diameter or one.bore < other.bore:
        return False
    is_alike = first.notch and second.notch and first.notch.peek() == second.notch.peek()
    if second.notch and not (is_alike and first.diameter == second.diameter):
        return False
    if len(one.loads) > 1:  # smaller loads may still differ more from level to level
        return one.loads == other.loads
    mine, theirs = one.loads[0], other.loads[0]
    return all(_holds(mine[name], load, name == "axial_force") for name, load in theirs.items())


def _holds(one: Load | None, other: Load | None, signed: bool) -> bool:
    if signed or one is None or other is None:
        return one == other or (other is None and not signed)
    in_cycle = abs(one.mean) >= abs(other.mean) and one.amplitude >= other.amplitude
    return in_cycle and (other.peak is None or one.largest >= other.largest)


def _section(
    shaft: ShaftAnalysis, common: Section, loaded: _Loaded, interact: bool
) -> tuple[Section, Calculation]:
    side, bore, found, loads, thrusts = loaded
    sheet, count = Worksheet(), len(shaft.states)
    position = shaft.layout.pieces[side.piece].start + side.x
    sheet.given("position", "x", position, "mm", "from the left end")
    diameter = sheet.given("diameter", "d", side.diameter, "mm", "the shaft at this station")
    if not loads[0]["shear_force"] and (any(found[0].shear_y) or any(found[0].shear_z)):
        sheet.note("The shear force is too small to govern: the outer fibre is checked.")
    if interact:
        sheet.assume("Notches at one place are checked each on its own.")
    shape = (
        _TUBE.replace(diameter=diameter, bore=bore) if bore else _CIRCLE.replace(diameter=diameter)
    )
    changes: dict[str, object] = {"section": shape, "notch": side.notch}
    if shaft.is_loaded and shaft.component.duty is not None:
        changes["duty"] = _levels(shaft.states, loads[:count])
        _record_levels(shaft.states, found[:count], sheet)
    elif shaft.is_loaded:
        changes["loads"] = _LOADS.replace(**loads[0])
        cuts.record(found[0], sheet)
    if thrust := max(filter(None, thrusts), key=lambda each: each.compression, default=None):
        sheet.note("The compression magnifies the bending: its moment is added.")
        sheet.calc(thrust_moment, thrust.compression, thrust.lever, thrust.share)
    if shaft.earlier:
        changes["earlier_duty"] = _levels(shaft.earlier, loads[count:])
    return common.replace(**changes), sheet.close()


def _levels(states: list[State], loads: list[Loads]) -> tuple[SectionLevel, ...]:
    return tuple(
        _LEVEL.replace(**{name: state.level.peek()[name] for name in _OF_A_LEVEL}, **own)
        for state, own in zip(states, loads, strict=True)
        if state.level
    )


def _record_levels(states: list[State], found: list[cuts.Cut], sheet: Worksheet) -> None:
    for number, (state, each) in enumerate(zip(states, found, strict=True), 1):
        with sheet.labelled((state.level and state.level.name) or str(number)) as own:
            cuts.record(each, own)
