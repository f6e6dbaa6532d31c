"""`pin.pressure`."""

from mechcheck import Limit, MinSafety, Parameters, Text, Worksheet, at_least, need, rule
from mechcheck.mechanics import (
    axial_stress,
    rectangle_area,
    safety,
)
from mechcheck_plugins.contacts.analysis import allowable_pressure
from mechcheck_plugins.pins.analysis.joint import LoadedLug

_AREA = rectangle_area.named("bearing_area", width="d", height="t")
_PRESSURE = axial_stress.named("pressure", "p", force="F")
_SAFETY = safety.named("safety", capacity="p_em", demand="p")
_YIELDING = safety.named("yield_safety", demand="p")


class PressureParameters(Parameters):
    min_safety: MinSafety = 1.0
    """The least ratio of allowable pressure to pressure."""


@rule(
    "pin.pressure",
    title="Pin: pressure in the hole",
    subject="lug",
    source="Mean pressure on the projected area",
    optional=("material", "sliding"),
    parameters=PressureParameters,
    values={"pressure": "MPa", "allowable_pressure": "MPa", "safety": ""},
    advice="thicken the lug or enlarge the pin",
    opt_in=True,
    notation="general",
)
def pressure(loaded: LoadedLug, parameters: PressureParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the pressure on d·t with what the weaker of pin and lug allows.

    That is the material's `allowable_pressure`, or else the catalogue's for the kind of force and
    for a joint at rest or `sliding`. It never exceeds a yield strength. Wear is not checked.
    """
    own = loaded.component
    area = sheet.calc(_AREA, own.pin.diameter, loaded.lug.thickness)
    found, force = sheet.calc(_PRESSURE, loaded.force, area), need(own.force, "force")
    allowed = []
    for name, part in (("pin", own.pin), (loaded.name, loaded.lug)):
        with sheet.labelled(name) as on:
            field = f"{name}.material"
            limit = allowable_pressure(lambda: own.sliding, part.material, force, field, on)
        allowed.append((limit, name))
    limit, name = min(allowed)
    sheet.given(
        "allowable_pressure", "p_em", limit, "MPa", Text("the weakest part: {part}", part=name)
    )
    limits = [at_least("safety", sheet.calc(_SAFETY, limit, found), parameters.min_safety)]
    materials = (
        loaded.material(Worksheet()),
        own.pin.material.at_size(own.pin.diameter, Worksheet()),
    )
    strength = min(each.yield_strength or limit for each in materials)
    if strength < limit:
        margin = sheet.calc(_YIELDING, strength, found)
        limits.append(at_least("yield_safety", margin, parameters.min_safety))
    return limits
