"""`lug.net_section`."""

from mechcheck import Limit, Worksheet, at_least, at_most, rule
from mechcheck.mechanics import (
    axial_stress,
    safety,
)
from mechcheck_plugins.pins import formulas
from mechcheck_plugins.pins.analysis.joint import LoadedLug
from mechcheck_plugins.pins.analysis.parameters import LugParameters

_STRESS = axial_stress.named("net_stress", "σ_n", force="F", area="A_n")
_SAFETY = safety.named("safety", demand="σ_n")


@rule(
    "lug.net_section",
    title="Lug: net section",
    subject="lug",
    source="Yielding; fracture as in ASME BTH-1, 3-3.3",
    optional=("width", "thickness", "hole_diameter", "material"),
    parameters=LugParameters,
    values={"net_stress": "MPa", "allowable_tension": "N", "safety": ""},
    advice="widen or thicken the lug",
    opt_in=True,
    notation="general",
)
def net_section(loaded: LoadedLug, parameters: LugParameters, sheet: Worksheet) -> list[Limit]:
    """Proves the metal beside the hole against yielding and against fracture.

    Against fracture only an effective width carries, and play in the hole lowers the strength.
    The largest force counts as a pull, whatever its sign.
    """
    thickness, hole = loaded.lug.thickness, loaded.hole
    stress = sheet.calc(
        _STRESS, loaded.force, sheet.calc(formulas.net_area, loaded.side, thickness)
    )
    yields, breaks = loaded.strengths(sheet)
    clearance = sheet.calc(formulas.clearance_factor, loaded.component.pin.diameter, hole)
    width = sheet.calc(formulas.effective_width, loaded.side, thickness, hole, breaks, yields)
    terms = clearance, breaks, parameters.design_factor, thickness, width
    return [
        at_most("force", loaded.force, sheet.calc(formulas.allowable_tension, *terms), "N"),
        at_least("safety", sheet.calc(_SAFETY, yields, stress), parameters.min_safety),
    ]
