"""Arrows that point the way in which a load is greatest, and the values beside them."""

from collections.abc import Mapping

from mechcheck import Callout, Dimension, Outline
from mechcheck.model import Load
from mechcheck.units import Value
from mechcheck_plugins._drawn import Point, shown

Item = Outline | Dimension | Callout
Values = Mapping[str, Value | str]


def sign_of(load: Load) -> int:
    """
    >>> sign_of(Load(-1, 5)), sign_of(Load(0, 5)), sign_of(Load(-1, 0, 3))
    (-1, 1, 1)
    """
    least, greatest = load.extremes
    return 1 if greatest >= -least else -1


def known(unit: str, **loads: Load | float | None) -> dict[str, Value | str]:
    """By their symbols, without those that are nil or not given."""
    return {symbol: shown(each, unit) for symbol, each in loads.items() if each}


def pressing(at: Point, inwards: Point, sign: int, values: Values) -> Callout:
    """An arrow outside a face. It pushes if the sign is positive, and else pulls."""
    towards = sign * inwards[0], sign * inwards[1]
    return Callout("", at, "push" if sign > 0 else "pull", values, towards)


def turning(at: Point, torque: Load | None, values: Values, label: str = "") -> Callout:
    """A positive torque turns anticlockwise."""
    if torque is None:
        return Callout(label, at, "dot", values)
    return Callout(label, at, "anticlockwise" if sign_of(torque) > 0 else "clockwise", values)
