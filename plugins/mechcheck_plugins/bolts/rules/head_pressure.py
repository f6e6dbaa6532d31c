"""`bolt.head_pressure`."""

from math import inf

from mechcheck import (
    Incomplete,
    InvalidInput,
    Limit,
    MinSafety,
    NotApplicable,
    Text,
    Worksheet,
    at_least,
    formula,
    rule,
)
from mechcheck.mechanics import axial_stress, ring_area, safety
from mechcheck.units import Length, Value
from mechcheck_plugins._sums import add_up
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis, ModelParameters, settled_preload
from mechcheck_plugins.bolts.analysis.materials import Plate, limiting_pressure, plates
from mechcheck_plugins.bolts.analysis.temperature import TOO_HOT, parts_are_hot
from mechcheck_plugins.bolts.formulas import max_bolt_force
from mechcheck_plugins.bolts.model import BoltedJoint
from mechcheck_plugins.bolts.tables.seats import NUT_DIAMETERS

_CRUSHING = 3.5
"""Times the yield strength: no limiting pressure of a metal is higher."""
_RING = ring_area.named("bearing_area", "A_p", diameter="d_W", bore="d_ha")
_PRESSURE = axial_stress.named("pressure", "p", force="F", area="A_p").cited(
    "VDI 2230-1, R10/1 and R10/2"
)
_SAFETY = safety.named("safety", "S_P", capacity="p_G", demand="p").cited("VDI 2230-1, R10/4")


@formula("d_Wa", face="d_W", depth="h_S")
def spread_diameter(face: Length, depth: Length) -> Length:
    """
    >>> spread_diameter(14.6, 2)
    17.8
    """
    return face + 1.6 * depth


class PressureParameters(ModelParameters):
    min_safety: MinSafety = 1.0
    """The least ratio of the limiting pressure to the pressure under head or nut."""


@rule(
    "bolt.head_pressure",
    title="Pressure under the head",
    subject="bolted_joint",
    source="Limiting surface pressure, VDI 2230-1, R10",
    optional=("preload", "clamped", "bolt.head", "bolt.head_diameter"),
    parameters=PressureParameters,
    values={"bearing_area": "mm^2", "pressure": "MPa", "safety": ""},
    advice="use a hardened washer or a flange head, a smaller hole or less preload",
    vary=("preload", "tightening_torque"),
    opt_in=True,
    notation="general",
)
def head_pressure(joint: JointAnalysis, parameters: PressureParameters, sheet: Worksheet) -> Limit:
    """Keeps the parts from creeping under head and nut, at assembly and at work.

    The limit is `clamped.allowable_pressure`, or follows from the material of the outer layers.
    A material's own `allowable_pressure` counts if it is lower.
    The weaker of them is taken with the smaller face. A layer beneath them, as under a washer,
    bears on a face that is wider by 1.6 times its depth. A layer may give its own limit.
    """
    own, seat = joint.component, joint.bolt.seat
    layers = plates(own.clamped) if own.clamped else []
    limit, beneath = _outer_limit(own, layers, sheet), _beneath(own, layers, sheet)
    face = _face(joint, sheet)
    area = sheet.calc(_RING, face, seat.bore)
    try:
        force = _force(joint.by(parameters.stiffness_model, sheet), sheet)
    except Incomplete:
        if limit is not None or beneath:
            raise
    else:
        pressure = sheet.calc(_PRESSURE, force, area)
        unknown = [each for each in layers[1:-1] if not (each.material or each.allowable_pressure)]
        if (limit is None or unknown) and pressure > _surely_borne(unknown if limit else layers):
            text = "the pressure under the head is {value}, and nothing gives its limit"
            message = Text(text, value=Value(pressure, "MPa"))
            remedy = Text("give clamped.material or clamped.allowable_pressure")
            sheet.open_point("head_pressure", "clamped.allowable_pressure", message, remedy)
        if any(
            x.material and pressure > _CRUSHING * (x.material.yield_strength or inf)
            for x in layers[:1]
        ):
            message = Text("the pressure under the head is far above the part's yield strength")
            sheet.open_point(
                "head_pressure",
                "clamped.material",
                message,
                Text("give {name}", name="clamped.allowable_pressure"),
            )
    if limit is None and not beneath:
        raise NotApplicable("neither clamped.allowable_pressure nor clamped.material is given")
    if limit is None:
        sheet.assume("The outer layers, which have no material, bear the pressure.")
    at_face = _SAFETY.named("face_safety") if beneath else _SAFETY
    ratios = [] if limit is None else [sheet.calc(at_face, limit, pressure)]
    for index, depth in beneath:
        with sheet.labelled(str(index)) as layer:
            wider = _on_the_parts(own, layer.calc(spread_diameter, face, depth))
            if wider <= seat.hole_diameter:
                raise InvalidInput("is too wide for the washer to bridge", "clamped.hole_diameter")
            ring = layer.calc(_RING, wider, max(seat.bore, seat.hole_diameter))
            bears = _limit(own, layers[index], layers[index].material == layers[0].material, layer)
            ratios.append(layer.calc(_SAFETY, bears, layer.calc(_PRESSURE, force, ring)))
    if beneath:
        sheet.given("safety", "S_P", min(ratios), "", "the least of the layers")
    return at_least("safety", min(ratios), parameters.min_safety)


def _surely_borne(layers: list[Plate]) -> float:
    """By the weakest steel or light metal of the catalogue, as far as a modulus tells which."""
    modulus = min((each.elastic_modulus or 0.0 for each in layers), default=0.0)
    return 400.0 if modulus >= 190e3 else 160.0 if modulus >= 65e3 else 0.0


def _beneath(joint: BoltedJoint, layers: list[Plate], sheet: Worksheet) -> list[tuple[int, float]]:
    """The inner layers that are described, each with its depth below the nearer face."""
    found = []
    for index, plate in enumerate(layers[1 : None if joint.tapped else -1], 1):
        sides = [layers[:index]] if joint.tapped else [layers[:index], layers[index + 1 :]]
        if plate.material or plate.allowable_pressure:
            found.append((index, min(add_up(each.thickness for each in side) for side in sides)))
        else:
            sheet.assume("An inner layer whose limiting pressure is not known bears its load.")
    return found


def _outer_limit(joint: BoltedJoint, layers: list[Plate], sheet: Worksheet) -> float | None:
    outer = layers[:1] if joint.tapped or len(layers) < 2 else [layers[0], layers[-1]]
    common = joint.clamped and joint.clamped.allowable_pressure
    if common and not any(plate.allowable_pressure for plate in outer):
        outer = outer[:1]
    if not common and not any(plate.material or plate.allowable_pressure for plate in outer):
        return None
    return min(_limit(joint, plate, True, sheet) for plate in outer)


def _limit(joint: BoltedJoint, plate: Plate, is_like_outer: bool, sheet: Worksheet) -> float:
    """`clamped.allowable_pressure` speaks of the outer layers' material only."""
    common = joint.clamped.allowable_pressure if joint.clamped and is_like_outer else None
    stated = (
        plate.allowable_pressure or common,
        plate.material.allowable_pressure if plate.material else None,
    )
    if given := min(filter(None, stated), default=None):
        return sheet.given("allowable_pressure", "p_G", given, "MPa", "the design")
    field = f"{'clamped' if is_like_outer else plate.field}.allowable_pressure"
    if parts_are_hot(joint):
        raise Incomplete(field, reason=TOO_HOT)
    return limiting_pressure(plate.material, field, sheet)


def _face(joint: JointAnalysis, sheet: Worksheet) -> float:
    given, seat = joint.component, joint.bolt.seat
    outer = seat.head_diameter
    nut = NUT_DIAMETERS.get(joint.bolt.diameter, outer)
    if nut < outer and given.tapped is None and given.bolt.head_diameter is None:
        outer = sheet.given("nut_diameter", "d_W", nut, "mm", "ISO 4032")
    outer = _on_the_parts(given, outer)
    if outer <= seat.bore:
        raise InvalidInput("leaves no face for the nut to bear on", "clamped.hole_diameter")
    return outer


def _on_the_parts(joint: BoltedJoint, diameter: float) -> float:
    parts = joint.clamped
    return min(diameter, (parts and (parts.body_diameter or parts.outer_diameter)) or diameter)


def _force(joint: JointAnalysis, sheet: Worksheet) -> float:
    """The larger of the preload and the force at work. A guessed embedding gets no credit."""
    given, assembled = joint.component, joint.preload
    sharing, preload = joint.sharing, joint.greatest_preload(sheet)
    if given.embedding or (given.clamped and given.clamped.roughness):
        preload = sheet.calc(
            settled_preload.named("settled_preload", preload="F_V"), preload, sharing.loss
        )
    working = max_bolt_force.named("working_force", preload="F_V,R")
    return max(assembled, sheet.calc(working, preload, sharing.load_factor, joint.loads.tension))
