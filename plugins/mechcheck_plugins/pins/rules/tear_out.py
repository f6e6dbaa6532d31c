"""`lug.tear_out`."""

from mechcheck import Limit, Worksheet, at_least, at_most, rule
from mechcheck.mechanics import (
    axial_stress,
    safety,
    shear_strength,
)
from mechcheck_plugins.pins import formulas
from mechcheck_plugins.pins.analysis.joint import LoadedLug
from mechcheck_plugins.pins.analysis.parameters import LugParameters

_STRESS = axial_stress.named("shear_stress", "τ", force="F", area="A_v")
_SAFETY = safety.named("safety", capacity="τ_AK", demand="τ")


@rule(
    "lug.tear_out",
    title="Lug: tear-out",
    subject="lug",
    source="Yielding; fracture as in ASME BTH-1, 3-3.3",
    optional=("end_distance", "end", "thickness", "hole_diameter", "material"),
    parameters=LugParameters,
    values={
        "shear_stress": "MPa",
        "allowable_splitting": "N",
        "allowable_shear": "N",
        "safety": "",
    },
    advice="lengthen the end of the lug, or thicken it",
    opt_in=True,
    notation="general",
)
def tear_out(loaded: LoadedLug, parameters: LugParameters, sheet: Worksheet) -> list[Limit]:
    """Proves the metal beyond the hole: it must not split, nor yield or shear out on two planes.

    The largest force counts as a pull, whatever its sign.
    """
    lug, pin, hole, end = loaded.lug, loaded.component.pin.diameter, loaded.hole, loaded.end
    angle, loss = sheet.calc(formulas.shear_plane_angle, pin, hole), 0.0
    if lug.end is None:
        sheet.assume("The end of the lug is taken as round, which is the weaker.")
    if lug.end != "square":
        loss = sheet.calc(formulas.rounding_loss, lug.end_distance, pin, angle)
    area = sheet.calc(formulas.tear_out_area, end, pin, angle, loss, lug.thickness)
    stress = sheet.calc(_STRESS, loaded.force, area)
    yields, breaks = loaded.strengths(sheet)
    strength = breaks, parameters.design_factor
    clearance = sheet.calc(formulas.clearance_factor, pin, hole)
    sizes = lug.thickness, end, loaded.side, hole
    splitting = sheet.calc(formulas.allowable_splitting, clearance, *strength, *sizes)
    shearing = sheet.calc(formulas.allowable_shear, *strength, area)
    margin = sheet.calc(_SAFETY, sheet.calc(shear_strength, yields), stress)
    return [
        at_most("force", loaded.force, min(splitting, shearing), "N"),
        at_least("safety", margin, parameters.min_safety),
    ]
