"""`shaft.twist`."""

from typing import Annotated

from mechcheck import (
    Incomplete,
    Limit,
    NotApplicable,
    Parameters,
    Stricter,
    When,
    Worksheet,
    at_most,
    rule,
)
from mechcheck.mechanics import shear_modulus
from mechcheck.model import Material
from mechcheck.units import Angle, Positive, TwistRate
from mechcheck_plugins.shafts import formulas
from mechcheck_plugins.shafts.analysis.shaft import ShaftAnalysis

_POISSON_RATIO = 0.3


class TwistParameters(Parameters):
    max_twist: Annotated[Positive[TwistRate] | None, Stricter("lower")] = None
    """For each length, such as `0.25 deg/m`."""
    max_angle: Annotated[Positive[Angle] | None, Stricter("lower")] = None
    """Between any two sections."""


def _carries_torque(shaft: ShaftAnalysis) -> bool:
    return any(any(map(any, state.torsion.carried)) for state in shaft.states)


@rule(
    "shaft.twist",
    title="Twist of a shaft",
    subject="shaft",
    source="Elastic torsion of round sections",
    applies=When("it carries a torque", _carries_torque),
    optional=("segments", "material"),
    parameters=TwistParameters,
    values={"twist_rate": "rad/mm", "twist_angle": "rad"},
    advice="thicken the segments that carry the torque",
    vary=("segments.0.diameter",),
    opt_in=True,
    notation="general",
)
def twist(shaft: ShaftAnalysis, parameters: TwistParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the twist under the greatest torque with `max_twist` and `max_angle`.

    The rate is that of the segment that twists most. Keyways and steps add no flexibility, and hubs
    no stiffness.
    """
    modulus = _shear_modulus(shaft.component.material, sheet)
    if modulus is None:
        if parameters.max_twist or parameters.max_angle:
            raise Incomplete("material.shear_modulus | material.elastic_modulus")
        raise NotApplicable("there is no limit, and no elastic modulus to tell the value")
    pieces = shaft.layout.pieces
    torque, second_moment = max(
        (
            (abs(torque.extreme), piece.second_moment)
            for state in shaft.states
            for torque, piece in zip(state.torsion.carried, pieces, strict=True)
        ),
        key=lambda pair: pair[0] / pair[1],
    )
    source = "the segment that twists most"
    sheet.given("torque", "M_b", torque, "N*mm", source)
    sheet.given("second_moment", "I", second_moment, "mm^4", source)
    rate = sheet.calc(formulas.twist_rate, torque, modulus, second_moment)
    angle = _greatest_angle(shaft, modulus)
    sheet.given("twist_angle", "φ", angle, "rad", "Σ ϑ·l between the sections that twist most")
    limits = []
    if parameters.max_twist:
        limits.append(at_most("twist_rate", rate, parameters.max_twist, "rad/mm"))
    if parameters.max_angle:
        limits.append(at_most("twist_angle", angle, parameters.max_angle, "rad"))
    if not limits:
        raise NotApplicable("no max_twist or max_angle is given")
    return limits


def _shear_modulus(material: Material | None, sheet: Worksheet) -> float | None:
    if material is None:
        return None
    if material.shear_modulus or not material.elastic_modulus:
        material.record(sheet, "shear_modulus")
        return material.shear_modulus
    material.record(sheet, "poisson_ratio")
    ratio = material.poisson_ratio
    if ratio is None:
        sheet.assume("Poisson's ratio is taken as 0.3.")
        ratio = _POISSON_RATIO
    return sheet.calc(shear_modulus, material.elastic_modulus, ratio)


def _greatest_angle(shaft: ShaftAnalysis, modulus: float) -> float:
    """The greatest sum over adjoining pieces, in either sense."""
    greatest = 0.0
    for state in shaft.states:
        forward = backward = 0.0
        for torque, piece in zip(state.torsion.carried, shaft.layout.pieces, strict=True):
            flexibility = piece.length * formulas.twist_rate(1.0, modulus, piece.second_moment)
            forward = max(forward + torque.greatest * flexibility, 0.0)
            backward = max(backward - torque.least * flexibility, 0.0)
            greatest = max(greatest, forward, backward)
    return greatest
