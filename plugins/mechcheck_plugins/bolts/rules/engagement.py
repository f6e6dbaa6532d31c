"""`bolt.engagement`."""

from mechcheck import (
    Incomplete,
    Limit,
    MinSafety,
    NotApplicable,
    OutOfRange,
    Parameters,
    Worksheet,
    at_least,
    formula,
    need,
    rule,
)
from mechcheck.units import Length, Number
from mechcheck_plugins.bolts.analysis import materials, stripping
from mechcheck_plugins.bolts.analysis.bolt_stiffness import thread_allowance
from mechcheck_plugins.bolts.analysis.joint import JointAnalysis
from mechcheck_plugins.bolts.analysis.strength import shear_strength
from mechcheck_plugins.bolts.analysis.temperature import TOO_HOT, parts_are_hot
from mechcheck_plugins.bolts.model import Tapped
from mechcheck_plugins.bolts.tables.seats import NUT_HEIGHTS

_NUT_RATIO = 0.94
"""The tallest nut of the table, over the diameter."""
_THINNEST_WALL = 1.4
"""The least outer diameter over the thread's for which C_1 holds."""


class EngagementParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of the engaged length to the required one."""


@formula("m_vorh", bolt="L", clamped="l_K")
def protruding_length(bolt: Length, clamped: Length) -> Length:
    """
    >>> protruding_length(60, 42)
    18
    """
    return bolt - clamped


@formula("S", engaged="m_vorh", required="m_min")
def length_safety(engaged: Length, required: Length) -> Number:
    """
    >>> length_safety(18, 12)
    1.5
    """
    return engaged / required


@rule(
    "bolt.engagement",
    title="Thread engagement",
    subject="bolted_joint",
    source="Least length of engagement, VDI 2230-1, R11",
    optional=("tapped", "bolt", "clamped.length"),
    parameters=EngagementParameters,
    values={"engaged_length": "mm", "required_engagement": "mm", "safety": ""},
    advice="use a longer bolt and a deeper thread, or a thread insert",
    vary=("tapped.length", "bolt.length"),
    opt_in=True,
    notation="general",
)
def engagement(joint: JointAnalysis, parameters: EngagementParameters, sheet: Worksheet) -> Limit:
    """Makes the bolt break before a thread strips, whatever the load.

    In a tapped part, both threads are checked at the loosest 6H/6g fit. A standard nut of the
    bolt's class is strong enough, so there the bolt only has to reach through it. That the bolt
    does not touch the bottom of a blind hole is not checked.
    """
    given = joint.component
    engaged = _engaged_length(joint, sheet)
    _check_run_out(joint)
    if given.tapped:
        required = _against_stripping(joint, given.tapped, sheet)
    else:
        sheet.assume("The nut is a standard one of the bolt's class.")
        required = _nut_height(joint, "required_engagement", "m_min", sheet)
    ratio = sheet.calc(length_safety.named("safety"), engaged, required)
    return at_least("safety", ratio, parameters.min_safety)


def _nut_height(joint: JointAnalysis, name: str, symbol: str, sheet: Worksheet) -> float:
    listed = NUT_HEIGHTS.get(joint.bolt.diameter)
    source = "ISO 4032" if listed else "assumed"
    return sheet.given(name, symbol, listed or _NUT_RATIO * joint.bolt.diameter, "mm", source)


def _check_run_out(joint: JointAnalysis) -> None:
    bolt, clamped = joint.component.bolt, need(joint.component.clamped, "clamped")
    if bolt.type == "bolt" and bolt.length and bolt.shank_length is None and not bolt.segments:
        threaded = 2 * joint.bolt.diameter + thread_allowance(joint.bolt.thread, bolt.length)
        if bolt.length - threaded > clamped.total_length * (1 + 1e-9):
            reason = "a standard thread would run out before the joint is tight"
            raise Incomplete("bolt.shank_length", reason=reason)


def _engaged_length(analysis: JointAnalysis, sheet: Worksheet) -> float:
    joint = analysis.component
    length, clamped = joint.bolt.length, joint.clamped
    if joint.tapped is None and not (length and clamped):
        raise NotApplicable("the joint has a nut, and the bolt's length is not given")
    lengths = need(length, "bolt.length"), need(clamped, "clamped").total_length
    if joint.bolt.type != "bolt":
        below_nut = protruding_length.named("length_below_nut", "L", bolt="L_0", clamped="m")
        nut = _nut_height(analysis, "nut_height", "m", sheet)
        lengths = sheet.calc(below_nut, lengths[0], nut), lengths[1]
    engaged = sheet.calc(protruding_length.named("engaged_length"), *lengths)
    if joint.tapped is None:
        return engaged
    if joint.tapped.length is None:
        sheet.assume("The hole has full thread as far as the bolt reaches.")
    elif joint.tapped.length < engaged:
        return sheet.given("engaged_length", "m_vorh", joint.tapped.length, "mm", "the design")
    return engaged


def _against_stripping(joint: JointAnalysis, tapped: Tapped, sheet: Worksheet) -> float:
    bolt, material = joint.bolt, tapped.material
    diameter, pitch, flank = bolt.diameter, bolt.pitch, bolt.pitch_diameter
    tensile = materials.property_of(material, "tensile_strength", "tapped.material", sheet)
    if tapped.shear_strength is None and parts_are_hot(joint.component):
        raise Incomplete("tapped.shear_strength", reason=TOO_HOT)
    internal = tapped.shear_strength or materials.shear_strength(material, sheet)
    if not bolt.thread.is_metric:
        sheet.assume("The Unified thread has the tolerances of a metric 6H/6g fit.")
    minor = sheet.calc(stripping.nut_minor_diameter, diameter, pitch)
    fit = stripping.loosest_fit(diameter, flank, minor, pitch, sheet)
    own = bolt.strengths.tensile_strength
    ratio = sheet.calc(stripping.strength_ratio, diameter, flank, minor, pitch, tensile, own)
    force = sheet.calc(stripping.breaking_force, own, bolt.weakest_area)
    shared = force, pitch, _dilation(tapped, diameter, sheet)

    tooth = stripping.tooth_width.named("nut_tooth_width", outer="d_min", inner="D_2,max")
    width = sheet.calc(tooth, pitch, fit.major, fit.nut_flank)
    bending = sheet.calc(stripping.nut_bending_factor, ratio)
    length = stripping.stripping_length.named(
        "length_for_tapped_thread", "m_M", bending="C_3", strength="τ_BM", diameter="d_min"
    )
    for_nut = sheet.calc(length, *shared, bending, internal, width, fit.major)

    tooth = stripping.tooth_width.named("bolt_tooth_width", outer="d_2,min", inner="D_1,max")
    width = sheet.calc(tooth, pitch, fit.bolt_flank, fit.nut_minor)
    bending, external = (
        sheet.calc(stripping.bolt_bending_factor, ratio),
        shear_strength(joint, sheet),
    )
    length = stripping.stripping_length.named(
        "length_for_bolt_thread", "m_S", bending="C_2", diameter="D_1,max"
    )
    for_bolt = sheet.calc(length, *shared, bending, external, width, fit.nut_minor)
    required = max(for_nut, for_bolt)
    return sheet.given("required_engagement", "m_min", required, "mm", "the longer of the two")


def _dilation(tapped: Tapped, diameter: float, sheet: Worksheet) -> float:
    outer = tapped.outer_diameter or tapped.seat_diameter
    if outer is None:
        sheet.assume("No tapped.outer_diameter is given: the thinnest wall, 1.4·d, is taken.")
        outer = _THINNEST_WALL * diameter
    if outer < _THINNEST_WALL * diameter * (1 - 1e-9):
        raise OutOfRange("the material round the thread is thinner than 1.4·d")
    return sheet.calc(stripping.dilation_factor, outer, diameter)
