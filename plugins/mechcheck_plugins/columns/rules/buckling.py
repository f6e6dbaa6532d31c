"""`buckling.column`."""

from typing import Literal

from mechcheck import Limit, MinSafety, Needed, Parameters, Text, When, Worksheet, need, rule
from mechcheck_plugins.columns.analysis.bar import Bar, Demands
from mechcheck_plugins.columns.analysis.stepped import critical_load
from mechcheck_plugins.columns.model import Column, Segment

_IS_EVEN = When("it has no segments", lambda column: not column.segments)


class BucklingParameters(Parameters):
    min_safety: MinSafety = 3.0
    """The least ratio of critical load to load."""
    inelastic: Literal["johnson", "tetmajer"] = "johnson"
    """The curve for columns too short for Euler's."""
    min_tension_safety: MinSafety = 1.5
    """The least ratio of yield strength to stress, where the load also pulls."""


def _needs_yield(column: Column) -> bool:
    return not (column.segments or (column.material and column.material.is_brittle))


@rule(
    "buckling.column",
    title="Column buckling",
    subject="column",
    source="Euler; Johnson's parabola or Tetmajer's line for short columns",
    inputs=(
        Needed("material.elastic_modulus", _IS_EVEN),
        Needed("material.yield_strength", When("it is ductile", _needs_yield)),
        Needed("section", _IS_EVEN),
        Needed("length", _IS_EVEN),
        "ends",
        "load",
    ),
    optional=("material.grade", "segments", "eccentricity", "bow", "offset_along"),
    parameters=BucklingParameters,
    values={
        "slenderness": "",
        "critical_stress": "MPa",
        "critical_load": "N",
        "max_stress": "MPa",
        "yield_load": "N",
        "safety": "",
    },
    advice="enlarge the section about its weak axis, shorten the column or fix its ends",
    vary=("section.diameter", "length"),
    opt_in=True,
    notation="general",
)
def buckling(column: Column, parameters: BucklingParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the load with the critical load about the weak axis.

    Slender columns follow Euler. Shorter ones follow Johnson or Tetmajer, and never exceed the
    yield strength. An eccentric or bowed column must also keep this safety to the load at which it
    yields. Of a stepped column, the weakest segment counts. Where the load also pulls, that must
    not make the bar yield. Thin walls count with the stress at which they buckle, and an open
    profile may twist. Fatigue is not checked.
    """
    by_tetmajer = parameters.inelastic == "tetmajer"
    demands = Demands(parameters.min_safety, parameters.min_tension_safety, by_tetmajer)
    if column.segments:
        return _stepped(column, column.segments, demands, sheet)
    assert column.section is not None
    return Bar(column, column.section, need(column.material, "material"), sheet).limits(demands)


def _stepped(
    column: Column, segments: tuple[Segment, ...], demands: Demands, sheet: Worksheet
) -> list[Limit]:
    """The segment that governs gets the plain names."""
    materials, rows = [need(each.material, "material") for each in segments], []
    for index, (segment, material) in enumerate(zip(segments, materials, strict=True)):
        field = f"segments.{index}.section.second_moment"
        weak = need(segment.section.weak_axis(Worksheet())[1], field)
        modulus = need(material.elastic_modulus, "material.elastic_modulus")
        rows.append((segment.length, modulus * weak, segment.joint_stiffness))
    if not all(joint for *_, joint in rows[1:]):
        sheet.assume("Where no joint_stiffness is given, the segments are joined rigidly.")
    source = "the lowest eigenvalue of EI·w″ + F·w = M_0, with the steps and joints"
    euler = critical_load(rows, need(column.ends, "ends"))
    sheet.given("elastic_load", "F_E", euler, "N", source)
    found = []
    for number, (segment, material) in enumerate(zip(segments, materials, strict=True), 1):
        own = Worksheet()
        limits = Bar(column, segment.section, material, own, euler).limits(demands)
        found.append((max(each.utilisation for each in limits), number, limits, own.close()))
    _, governing, limits, calculation = max(found, key=lambda each: each[0])
    for _, number, _, other in found:
        if number != governing:
            with sheet.labelled(str(number)) as own:
                own.include(other)
    sheet.note(Text("Segment {name} governs.", name=str(governing)))
    sheet.include(calculation)
    return limits
