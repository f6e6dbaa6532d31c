"""`spline.pressure`."""

from mechcheck import (
    Incomplete,
    Limit,
    MinSafety,
    Parameters,
    Text,
    Worksheet,
    at_least,
    need,
    rule,
)
from mechcheck.mechanics import safety
from mechcheck_plugins.keys.formulas import pressure_limit
from mechcheck_plugins.splines import formulas
from mechcheck_plugins.splines.analysis.spline import (
    Body,
    MountedSpline,
    SplineAnalysis,
    bodies,
    strength_of,
)

_SAFETY = safety.named("safety", capacity="p_em", demand="p")
_PRESSURE = formulas.flank_pressure.named("pressure")


class PressureParameters(Parameters):
    min_safety: MinSafety = 1.5
    """The least ratio of allowable pressure to pressure."""


@rule(
    "spline.pressure",
    title="Pressure on a spline's flanks",
    subject="spline",
    source="Mean flank pressure, against the limit that DIN 6892 gives for keys",
    inputs=("length", "loads.torque"),
    optional=(
        "type",
        "mounted_on",
        "teeth",
        "minor_diameter",
        "major_diameter",
        "module",
        "reference_diameter",
        "chamfer",
        "load_share",
        "sliding",
        "shaft",
        "hub",
        "application_factor",
        "reversal_factor",
    ),
    parameters=PressureParameters,
    values={"pressure": "MPa", "allowable_pressure": "MPa", "safety": ""},
    advice="lengthen the spline up to 1.3 diameters, enlarge it or strengthen the weaker part",
    vary=("length",),
    opt_in=True,
    notation="general",
)
def pressure(spline: SplineAnalysis, parameters: PressureParameters, sheet: Worksheet) -> Limit:
    """Compares 2·T/(d_m·z·h·l·φ) with what the weaker of shaft and hub allows.

    A part allows 0.9 of its yield strength, or its `allowable_pressure` if that is lower. A hub
    that slides under load wears at far less, so it needs an `allowable_pressure`. Fretting and the
    bursting of a thin hub are not checked.
    """
    own, profile = spline.component, spline.profile
    terms = profile.mean, own.teeth, profile.height, spline.length, spline.share
    acting = sheet.calc(_PRESSURE, spline.torque, *terms)
    parts = bodies(spline, sheet)
    if own.sliding and not any(body.material.allowable_pressure for body in parts):
        reason = "for a sliding hub it does not follow from the strength"
        raise Incomplete("hub.material.allowable_pressure", reason=reason)
    if not own.sliding:
        sheet.assume("The hub neither slides nor rocks under load, and is too thick to burst.")
    least, name = min((_limit(spline, body, sheet), body.name) for body in parts)
    sheet.given(
        "allowable_pressure", "p_em", least, "MPa", Text("the weakest part: {part}", part=name)
    )
    limit = at_least("safety", sheet.calc(_SAFETY, least, acting), parameters.min_safety)
    if limit.holds and isinstance(own, MountedSpline):
        torque = _with_side_load(spline, own)
        if formulas.flank_pressure(torque, *terms) * parameters.min_safety > least * (1 + 1e-9):
            message = Text("its flanks are overloaded if they also carry the force across the hub")
            remedy = Text("centre the hub on a diameter, or enlarge the spline")
            sheet.open_point("side_load", "mounted_on", message, remedy)
    return limit


def _limit(spline: SplineAnalysis, body: Body, sheet: Worksheet) -> float:
    strength, stated = strength_of(body), body.material.allowable_pressure
    if strength is None:
        return need(stated, f"{body.field}.yield_strength | {body.field}.allowable_pressure")
    reversal = spline.component.reversal_factor
    if spline.reverses and not (reversal or stated):
        raise Incomplete("reversal_factor", reason="the limit holds for torque in one direction")
    symbol = "σ_K" if body.material.is_brittle else "σ_AK"
    named = pressure_limit.named(f"pressure_limit.{body.name}", strength=symbol)
    limit = sheet.calc(named, strength, reversal or 1.0)
    return min(limit, stated or limit)


def _with_side_load(spline: SplineAnalysis, own: MountedSpline) -> float:
    """The reaction of a support passes through its bearing, and not through the flanks."""
    seat = own.seat
    if seat.is_support:
        return spline.torque
    more = (own.application_factor or 1.0) / seat.application_factor
    side = more * seat.radial_force.largest, more * seat.tilting_moment
    return formulas.torque_with_side_load(spline.torque, *side, spline.profile.mean, spline.length)
