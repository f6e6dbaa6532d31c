"""Loads on a cut face. Positive are tension, a shear force downwards or to the right, the moments
that such forces have from in front of the page, and an anticlockwise torque.
"""

from collections.abc import Iterator, Mapping
from math import sqrt

from mechcheck import Callout, Outline
from mechcheck.model import Circle, CrossSection, Load, Tube
from mechcheck.units import Value
from mechcheck_plugins._drawn import Item, pressing, shown, sign_of, turning
from mechcheck_plugins.sections.analysis.spectrum import LOAD_SYMBOLS, LOAD_UNITS
from mechcheck_plugins.sections.drawing.shapes import Extent

Loads = Mapping[str, Load]
STRESSES = [name for name in LOAD_UNITS if "stress" in name]
_DIAGONALS = [(x / sqrt(2), y / sqrt(2)) for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1))]


def _values(loads: Loads, *names: str) -> dict[str, Value | str]:
    return {LOAD_SYMBOLS[x]: shown(loads[x], LOAD_UNITS[x]) for x in names if x in loads}


def on_a_face(loads: Loads, shape: CrossSection | None, extent: Extent) -> Iterator[Callout]:
    left, low, right, high = extent
    clear = max(high - low, (right - left) / 2) / 8
    beside = max(right, clear) + clear
    if axial := loads.get("axial_force"):
        yield Callout("", (0, 0), "out" if sign_of(axial) > 0 else "into")
    if central := _values(loads, "axial_force", "torque", *STRESSES):
        torque = loads.get("torque")
        yield turning((0, 0), torque, central) if torque else Callout("", (0, 0), "edge", central)
    for name, at, inwards in (
        ("shear_force", (0.0, high), (0, -1)),
        ("lateral_shear_force", (left, 0.0), (1, 0)),
    ):
        if name in loads:
            yield pressing(at, inwards, sign_of(loads[name]), _values(loads, name))
    for name, at, (x, y) in (
        ("bending_moment", (beside, 0.0), (1, 0)),
        (
            "lateral_bending_moment",
            (beside if "shear_force" in loads else 0.0, high + clear),
            (0, 1),
        ),
    ):
        if name in loads:
            sign = sign_of(loads[name])
            yield Callout("", at, "twist", _values(loads, name), (sign * x, sign * y))
    yield from _pressures(loads, shape)


def _pressures(loads: Loads, shape: CrossSection | None) -> Iterator[Callout]:
    outer = shape.diameter if isinstance(shape, Circle | Tube) else 0.0
    inner = shape.bore if isinstance(shape, Tube) else 0.0
    for name, diameter, way in (("external_pressure", outer, -1), ("internal_pressure", inner, 1)):
        if name not in loads:
            continue
        for x, y in _DIAGONALS if diameter else ():
            at = x * diameter / 2, y * diameter / 2
            yield pressing(at, (way * x, way * y), sign_of(loads[name]), {})
        face = -way * 0.3 * diameter, 0.4 * diameter
        yield Callout("", face, "edge", _values(loads, name))


def on_an_element(loads: Loads) -> Iterator[Item]:
    """Stresses alone, with x to the right and y upwards."""
    yield Outline.box((-1, -1), (1, 1), "mate")
    for side in (1, -1):
        for name, (x, y) in (("normal_stress", (side, 0)), ("normal_stress_y", (0, side))):
            if name in loads:
                values = _values(loads, name) if side > 0 else {}
                yield pressing((x, y), (-x, -y), -sign_of(loads[name]), values)
        if shear := loads.get("shear_stress"):
            beside, along, sign = 1.1 * side, 0.85 * side, sign_of(shear)
            yield pressing((beside, along), (0, side), sign, {})
            yield pressing((along, beside), (side, 0), sign, {})
    if "shear_stress" in loads:
        yield Callout("", (1.1, 0.85), "edge", _values(loads, "shear_stress"))
    if across := _values(loads, "normal_stress_z", "shear_stress_yz", "shear_stress_zx"):
        normal = loads.get("normal_stress_z")
        yield Callout("", (0, 0), ("into", "out")[sign_of(normal) > 0] if normal else "dot", across)
