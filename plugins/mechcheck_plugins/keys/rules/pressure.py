"""`key.pressure`."""

from mechcheck import Limit, MinSafety, Parameters, Worksheet, at_least, need, rule
from mechcheck.mechanics import safety
from mechcheck_plugins.keys import formulas
from mechcheck_plugins.keys.analysis.allowable import allowable_pressure
from mechcheck_plugins.keys.analysis.key import KeyAnalysis

_ON_BACK = formulas.pressure.named("pressure", force="F_N", breadth="b")
_EFFECTIVE = formulas.pressure.named("effective_pressure", "p_ef", length="l_ef")
_SAFETY = safety.named("safety", capacity="p_em", demand="p")


class PressureParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of allowable pressure to pressure."""


@rule(
    "key.pressure",
    title="Pressure on a key",
    subject="key",
    source="DIN 6892 method C; for a taper key, the pressure that friction needs",
    inputs=("shaft_diameter", "length", "loads.torque", "material"),
    optional=(
        "type",
        "mounted_on",
        "width",
        "height",
        "groove_depth",
        "ends",
        "count",
        "shaft",
        "hub",
        "friction",
        "application_factor",
        "reversal_factor",
    ),
    parameters=PressureParameters,
    values={"pressure": "MPa", "allowable_pressure": "MPa", "safety": ""},
    advice="lengthen the key up to 1.3 diameters, add a second one or strengthen the weakest part",
    vary=("length",),
    opt_in=True,
    notation="general",
)
def pressure(key: KeyAnalysis, parameters: PressureParameters, sheet: Worksheet) -> Limit:
    """Compares the pressure on a key with what the weakest of key, shaft and hub allows.

    A parallel key bears on h − t_1 over its straight length, of which 1.3 shaft diameters count at
    most. A part allows 0.9 of its yield strength, or its `allowable_pressure` if that is lower. A
    taper key carries by friction, and bears on its top and bottom.

    The hub does not slide under load. Its bursting and the shaft's fatigue are not checked here.
    """
    if key.component.type == "taper":
        acting = sheet.calc(_ON_BACK, key.force, key.size.width, key.length)
    else:
        acting = _flank_pressure(key, sheet)
    allowable = allowable_pressure(key, sheet)
    return at_least("safety", sheet.calc(_SAFETY, allowable, acting), parameters.min_safety)


def _flank_pressure(key: KeyAnalysis, sheet: Worksheet) -> float:
    height = sheet.calc(formulas.bearing_height, key.size.height, key.size.groove_depth)
    mean = sheet.calc(formulas.pressure, key.force, height, key.length)
    diameter = need(key.component.shaft_diameter, "shaft_diameter")
    if key.length <= formulas.effective_length(diameter):
        return mean
    sheet.note("The key is longer than 1.3 shaft diameters: only that length is taken to carry.")
    length = sheet.calc(formulas.effective_length, diameter)
    return sheet.calc(_EFFECTIVE, key.force, height, length)
