"""`screw.thread_pressure`."""

from mechcheck import Limit, MinSafety, Parameters, Text, Worksheet, at_least, need, rule
from mechcheck.mechanics import safety
from mechcheck_plugins.screws import formulas
from mechcheck_plugins.screws.analysis.screw import ScrewAnalysis

_FEWEST_TURNS = 2
_STRIPPING = 0.5
"""Of the nut's yield strength: the flank pressure at which its roots have a safety of 1.5."""
_SAFETY = safety.named("safety", capacity="p_em", demand="p")


class ThreadPressureParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of allowable pressure to pressure."""


@rule(
    "screw.thread_pressure",
    title="Pressure on a nut's threads",
    subject="power_screw",
    source="Mean pressure on the projected flanks",
    inputs=("load", "nut.length", "nut.material.allowable_pressure"),
    optional=("thread", "material.allowable_pressure"),
    parameters=ThreadPressureParameters,
    values={"pressure": "MPa", "allowable_pressure": "MPa", "safety": ""},
    advice="lengthen the nut up to 2.5 diameters, or choose a larger thread",
    vary=("nut.length", "load"),
    opt_in=True,
    notation="general",
)
def thread_pressure(
    screw: ScrewAnalysis, parameters: ThreadPressureParameters, sheet: Worksheet
) -> Limit:
    """Compares the mean pressure on the flanks with the allowable pressure of nut and spindle.

    The turns within 2.5 diameters share the load evenly. Wear and heating are not
    checked: the allowable pressure has to suit the sliding speed.
    """
    own = screw.component
    nut = need(own.nut, "nut")
    length = need(nut.length, "nut.length")
    if length > formulas.effective_length(own.thread.diameter):
        sheet.note("The nut is longer than 2.5 diameters: only that length is taken to carry.")
        length = sheet.calc(formulas.effective_length, own.thread.diameter)
    force = need(own.load, "load").largest
    named = formulas.thread_pressure.named("pressure")
    pressure = sheet.calc(named, force, screw.pitch_diameter, length)
    materials = {"nut": nut.material, "spindle": own.material}
    limit, part = min(
        (material.allowable_pressure, name)
        for name, material in materials.items()
        if material and material.allowable_pressure
    )
    strength = nut.material and (nut.material.yield_strength or nut.material.tensile_strength)
    is_short = length < _FEWEST_TURNS * own.thread.pitch
    if is_short or (strength and _STRIPPING * strength < pressure <= limit):
        message = Text("the nut's threads may strip, although the pressure is allowed")
        sheet.open_point("stripping", "nut.length", message, Text("lengthen the nut"))
    source = Text("the weakest part: {part}", part=part)
    allowable = sheet.given("allowable_pressure", "p_em", limit, "MPa", source)
    return at_least("safety", sheet.calc(_SAFETY, allowable, pressure), parameters.min_safety)
