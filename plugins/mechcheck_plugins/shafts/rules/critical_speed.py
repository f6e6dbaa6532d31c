"""`shaft.critical_speed`."""

from collections.abc import Iterator
from math import pi
from typing import Annotated

from mechcheck import (
    Incomplete,
    Limit,
    NotApplicable,
    OutOfRange,
    Parameters,
    Stricter,
    Text,
    Worksheet,
    at_least,
    at_most,
    need,
    rule,
)
from mechcheck.units import Bounds, Number
from mechcheck_plugins._sums import add_up
from mechcheck_plugins.shafts import formulas
from mechcheck_plugins.shafts.analysis.prepare import levels_of
from mechcheck_plugins.shafts.analysis.shaft import ShaftAnalysis
from mechcheck_plugins.shafts.analysis.thrust import recorded_share
from mechcheck_plugins.shafts.analysis.vibration import critical_speeds

_MOST_MODES = 5
_SOURCE = "eigenvalue of the shaft with its own mass and the masses on it"


class CriticalSpeedParameters(Parameters):
    margin: Annotated[Number, Bounds(above=0, below=1), Stricter("higher")] = 0.2
    """How far the speed must stay from each critical speed, as a share of that."""
    supercritical: Annotated[bool, Stricter((True, False))] = True
    """Whether the shaft may run above its first critical speed."""


@rule(
    "shaft.critical_speed",
    title="Critical speed of a shaft",
    subject="shaft",
    source="Natural frequencies in bending, by transfer matrices",
    optional=("speed", "max_speed", "duty", "material", "segments", "supports"),
    parameters=CriticalSpeedParameters,
    values={"critical_speed": "rpm"},
    advice="change the speed, thicken the shaft or shorten its span",
    vary=("speed",),
    opt_in=True,
    notation="general",
)
def critical_speed(
    shaft: ShaftAnalysis, parameters: CriticalSpeedParameters, sheet: Worksheet
) -> list[Limit]:
    """Keeps every running speed away from every critical speed in bending, on either side.

    The shaft's own mass is distributed, and each load's `mass` is a point. Shear and compression
    lower a critical speed, and the speed must stay clear of it with and without them. Bearings are
    rigid, and gyroscopic moments are left out. Soft bearings lower the critical speed.
    A shaft with a `max_speed` may dwell at any speed up to it, so that must stay below the first.
    Torsional vibration is not checked.
    """
    own, speeds = shaft.component, shaft.speeds
    lacking = _lacking(shaft)
    if lacking and own.rotating:
        raise Incomplete(*lacking)
    if lacking and speeds:
        message = Text("it has a speed, and its critical speed cannot be told")
        sheet.open_point(
            "critical_speed", lacking[0], message, Text("give {name}", name=lacking[0])
        )
    if lacking:
        raise NotApplicable("the shaft does not turn")
    masses = _masses(shaft, sheet)
    modes = critical_speeds(shaft.layout, masses, *_constants(shaft))
    found = [sheet.given("critical_speed", "n_k", next(modes), "rpm", _SOURCE)]
    if not (own.rotating or speeds):
        raise NotApplicable("the shaft does not turn")
    levels = levels_of(own.duty)
    is_known = own.speed is not None or own.max_speed
    if not is_known and (not levels or any(level.speed is None for level in levels)):
        raise Incomplete("speed")
    if not speeds:
        raise NotApplicable("the shaft does not turn")
    margin, fastest = parameters.margin, max(speeds)
    lowered = _lowered(shaft, masses, found, fastest / (1 - margin), sheet)
    below = [sheet.calc(formulas.highest_speed_below, next(lowered), margin)]
    if fastest <= below[0] or not parameters.supercritical:
        return [at_most("speed", fastest, below[0], "rpm")]
    if own.max_speed and own.max_speed > below[0]:
        return [at_most("speed", own.max_speed, below[0], "rpm")]
    while fastest > below[-1]:
        if len(found) == _MOST_MODES:
            raise OutOfRange("the speed nears the fifth critical speed, where shear counts")
        number = len(found) + 1
        found.append(sheet.given(f"critical_speed.{number}", "n_k", next(modes), "rpm", _SOURCE))
        named = formulas.highest_speed_below.named(f"highest_speed_below.{number}")
        below.append(sheet.calc(named, next(lowered), margin))
    if fastest > found[0]:
        sheet.assume("The shaft passes quickly through the critical speeds below its own.")
    limits = []
    for number, (critical, highest) in enumerate(zip(found, below, strict=True), 1):
        name = "lowest_speed_above" + f".{number}" * (number > 1)
        lowest = sheet.calc(formulas.lowest_speed_above.named(name), critical, margin)
        for speed in speeds:
            sides = at_most("speed", speed, highest, "rpm"), at_least("speed", speed, lowest, "rpm")
            limits.append(min(sides, key=lambda limit: limit.utilisation))
    return limits


def _lacking(shaft: ShaftAnalysis) -> list[str]:
    material = shaft.component.material
    names = "elastic_modulus", "density"
    return [f"material.{name}" for name in names if getattr(material, name, None) is None]


def _constants(shaft: ShaftAnalysis) -> tuple[float, float]:
    material = need(shaft.component.material, "material")
    return material.elastic_modulus or 0.0, material.density or 0.0


def _masses(shaft: ShaftAnalysis, sheet: Worksheet) -> dict[int, float]:
    masses = dict[int, float]()
    need(shaft.component.material, "material").record(sheet, "density")
    for place, load in zip(shaft.layout.loads, shaft.component.loads, strict=True):
        if load.mass:
            masses[place.node] = masses.get(place.node, 0.0) + load.mass
        else:
            sheet.assume("A load without `mass` adds none.")
    sheet.assume("The supports are rigid.")
    return masses


def _lowered(
    shaft: ShaftAnalysis,
    masses: dict[int, float],
    found: list[float],
    needed: float,
    sheet: Worksheet,
) -> Iterator[float]:
    """The critical speeds with shear and compression, as `found` grows with those without."""
    share, (modulus, density) = recorded_share(shaft, sheet), _constants(shaft)
    layout = shaft.sheared_layout
    length, pieces = layout.nodes[-1], layout.pieces
    mass = add_up(masses.values()) + density * 1e-9 * add_up(p.area * p.length for p in pieces)
    # Dunkerley's bound, with all the mass where shear could let it sink most.
    sinks = max(p.shear for p in pieces) / modulus * length**2 / min(layout.spans, default=length)
    if needed**2 * (1 + (found[0] * pi / 30) ** 2 * mass * sinks / 1000) < found[0] ** 2 * (
        1 - share
    ):
        sheet.note("Shear and compression cannot bring the critical speed near this speed.")
        yield found[0]
    modes = critical_speeds(layout, masses, modulus, density, shaft.compressions)
    for number, speed in enumerate(modes, 1):
        name = "lowered_critical_speed" + f".{number}" * (number > 1)
        yield sheet.given(name, "n_k", speed, "rpm", "the same with shear and compression")
