"""The torque, the speed and the cycles of each level at which a pair works."""

from collections.abc import Sequence
from typing import NamedTuple, cast

from mechcheck import Incomplete, InvalidInput, Text, Worksheet
from mechcheck.model import DutyLevel, Life
from mechcheck_plugins._sums import add_up
from mechcheck_plugins.gears.analysis.geometry import Geometry
from mechcheck_plugins.gears.analysis.mounting import Mount, PreparedPair
from mechcheck_plugins.gears.formulas import life as counting
from mechcheck_plugins.gears.formulas import load
from mechcheck_plugins.gears.model import GearLevel
from mechcheck_plugins.shafts.analysis.flow import cases_of
from mechcheck_plugins.shafts.analysis.ranges import Range, of, steady
from mechcheck_plugins.shafts.formulas import torque_from_power

_ENDLESS = 1e10


class Level(NamedTuple):
    label: str
    force: float
    """Tangential, at the reference circle, and without the application factor."""
    speed: float
    """Of the pinion."""
    velocity: float
    cycles: float
    """Turns of the pinion. A peak has none."""
    top_speed: float = 0.0
    """Up to which it may run with the same torque."""


class Running(NamedTuple):
    levels: list[Level]
    reverses: bool
    top_speed: float
    """That the pinion can reach, under a duty too; or 0."""
    stated: Sequence["Stated"]
    """The pinion's torque and speed in each level."""


class Stated(NamedTuple):
    label: str
    level: DutyLevel | None
    torque: Range
    speed: float
    is_earlier: bool = False


def running_of(pair: PreparedPair, geometry: Geometry, sheet: Worksheet) -> Running:
    stated = _from_shafts(pair, geometry, sheet) if pair.mounts else _own(pair, sheet)
    future = [each for each in stated if not each.is_earlier]
    cycles = _cycles(pair, future, sheet)
    cycles += [(each.level and each.level.cycles) or 0.0 for each in stated if each.is_earlier]
    top = (pair.mounts and pair.mounts[0].seat.shaft.max_speed) or 0.0
    diameter, levels = geometry.gears[0].diameter, []
    for (label, level, torque, speed, _), count in zip(stated, cycles, strict=True):
        cases = [(label, torque.running, count)]
        if abs(torque.extreme) > torque.running:
            cases.append((f"{label} peak".strip(), abs(torque.extreme), 0.0))
        for name, moment, turns in (case for case in cases if case[1]):
            with sheet.labelled(name) as own:
                force = own.calc(load.tangential_force, moment, diameter)
                velocity = own.calc(load.pitch_line_speed, diameter, speed)
            levels.append(Level(name, force, speed, velocity, turns, 0.0 if level else top))
    if not levels:
        raise Incomplete(reason="no torque passes through the pair")
    if any(each.torque.amplitude for each in stated):
        sheet.assume("A torque that varies acts with its greatest value in every cycle.")
    ways = (any(each.torque.high > 0 for each in stated), any(x.torque.low < 0 for x in stated))
    return Running(levels, all(ways), top, stated)


def _own(pair: PreparedPair, sheet: Worksheet) -> list[Stated]:
    common = of(pair.torque)
    if pair.power:
        common = _by_power(pair.power, pair.speed, "torque", sheet)
    if pair.duty is None:
        if not (pair.torque or pair.power):
            raise Incomplete("torque | power")
        return [Stated("", None, common, _needed(pair.speed))]
    found = []
    for number, level in enumerate(cast("Sequence[GearLevel]", pair.duty), 1):
        label = level.name or str(number)
        speed = _needed(pair.speed if level.speed is None else level.speed)
        if level.torque:
            torque = of(level.torque)
        elif level.power is not None:
            torque = _by_power(level.power, speed, f"torque.{label}", sheet)
        elif pair.torque or pair.power:
            torque = common.times(1.0 if level.load_factor is None else level.load_factor)
        else:
            raise Incomplete("torque | power", reason="a level of the duty has no load of its own")
        found.append(Stated(label, level, torque, speed))
    own = cast("Sequence[GearLevel]", pair.duty)
    if (pair.torque or pair.power) and all(x.torque or x.power is not None for x in own):
        cause = "every level of the duty has a load of its own"
        raise InvalidInput(cause, "torque" if pair.torque else "power", "make it a level too")
    return found


def _needed(speed: float | None) -> float:
    if speed is None:
        raise Incomplete("speed")
    return speed


def _by_power(power: float, speed: float | None, name: str, sheet: Worksheet) -> Range:
    if not power:
        return steady(0.0)
    if not _needed(speed):
        raise InvalidInput("gears at rest carry no power", "speed", "give the torque")
    return steady(sheet.calc(torque_from_power.named(name), power, _needed(speed)))


def _from_shafts(pair: PreparedPair, geometry: Geometry, sheet: Worksheet) -> list[Stated]:
    pinion, wheel = cast("tuple[Mount, Mount]", pair.mounts)
    shaft, ratio, found = pinion.seat.shaft, geometry.ratio, []
    sources = [Text("from {name}", name=each.seat.shaft.name) for each in (pinion, wheel)]
    for (field, number), level in cases_of(shaft).items():
        label = (level.name or str(number)) if level else ""
        label = f"earlier {label}" if field == "earlier_duty" else label
        speed = level.speed if level and level.speed is not None else shaft.speed
        if (speed := shaft.max_speed if speed is None else speed) is None:
            raise Incomplete(reason="none of the linked shafts has a speed")
        first, second = (each.mesh.torques[field, number] for each in (pinion, wheel))
        with sheet.labelled(label) as own:
            own.given("speed.pinion", "n_1", speed, "rpm", sources[0])
            own.calc(load.wheel_speed.named("speed.wheel"), speed, ratio)
            torques = (
                own.given("torque.pinion", "M_1", first.extreme, "N*mm", sources[0]),
                own.given("torque.wheel", "M_2", second.extreme, "N*mm", sources[1]),
            )
            greatest = own.calc(load.torque_at_pinion.named("torque"), *torques, ratio)
            own.calc(load.power_loss, greatest, speed, pair.efficiency or 1.0)
        # Of a torque that reverses, each gear drives in turn.
        other = second.times(1 / ratio)
        both = Range(*(max(x, y, key=abs) for x, y in zip(first, other, strict=True)))
        found.append(Stated(label, level, both, speed, field == "earlier_duty"))
    return found


def _cycles(pair: PreparedPair, stated: list[Stated], sheet: Worksheet) -> list[float]:
    """The turns of the pinion in each level, over the longest life that is asked."""
    shaft = pair.mounts[0].seat.shaft if pair.mounts else None
    lives = [pair.required_life, *pair.lives]
    if shaft and shaft.max_speed and not shaft.duty and shaft.max_speed > stated[0].speed:
        stated = [stated[0]._replace(speed=shaft.max_speed)]
    weights = [_turns(each) for each in stated]
    is_counted = not any(weights) and any(life and life.unit == "cycles" for life in lives)
    if is_counted or any(each.torque.amplitude and not each.speed for each in stated):
        raise Incomplete(reason="load cycles on gears at rest are not counted; give a speed")
    if not (whole := add_up(weights)):
        sheet.note("The gears stand still: only their static strength is judged.")
        return weights
    travel = shaft.travel_speed if shaft else None
    totals = [_total(life, stated, weights, travel, sheet) for life in lives if life]
    if not totals:
        sheet.assume("No life is given: the pinion must last 10¹⁰ turns, where the curves end.")
        totals = [sheet.given("revolutions", "N", _ENDLESS, "", "the end of the life curves")]
    total = max(totals)
    if stated[0].level is None:
        return [total]
    return [
        sheet.calc(counting.share_of_cycles.named(f"revolutions.{x.label}"), total, weight / whole)
        for x, weight in zip(stated, weights, strict=True)
    ]


def _turns(stated: Stated) -> float:
    """In one repeat of the duty, or in one minute of it."""
    level = stated.level
    if level and level.basis != "time_share":
        return level.share if stated.speed else 0.0
    return stated.speed * (level.share if level else 1.0)


def _total(
    life: Life, stated: list[Stated], turns: list[float], travel: float | None, sheet: Worksheet
) -> float:
    first, whole = stated[0].level, add_up(turns)
    if life.unit == "cycles":
        return sheet.given("revolutions", "N", life.value, "", "the required life")
    if life.unit == "repeats":
        if not (first and first.basis == "cycles"):
            cause = "only a duty whose levels have `cycles` has repeats"
            raise InvalidInput(cause, "required_life", "give the life in h or cycles")
        return sheet.calc(counting.repeated_cycles.named("revolutions"), life.value, whole)
    minutes = [
        each.level.share
        if each.level and each.level.basis == "time_share"
        else count and count / each.speed
        for each, count in zip(stated, turns, strict=True)
    ]
    hours, time = life.value, add_up(minutes)
    if life.unit == "km":
        own = [each.level.travel_speed if each.level else None for each in stated]
        speeds = [travel if each is None else each for each in own]
        way = add_up(share * (speed or 0.0) for share, speed in zip(minutes, speeds, strict=True))
        if any(speed is None for speed in speeds) or not way:
            raise Incomplete(reason="a life in km needs a travel_speed in every level of a duty")
        hours = sheet.calc(counting.running_hours, life.value, way / time)
    return sheet.calc(counting.revolutions, hours, whole / time)
