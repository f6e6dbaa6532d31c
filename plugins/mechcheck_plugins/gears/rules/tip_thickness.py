"""`gear.tip_thickness`."""

from mechcheck import Limit, MinSafety, Parameters, Worksheet, at_least, rule
from mechcheck_plugins.gears.analysis.pair import GearInMesh
from mechcheck_plugins.gears.analysis.steel import is_hardened
from mechcheck_plugins.gears.formulas import geometry as formulas


class TipParameters(Parameters):
    min_thickness: MinSafety = 0.2
    """In modules."""
    min_hardened_thickness: MinSafety = 0.4
    """A thin tip hardens through, and chips."""


@rule(
    "gear.tip_thickness",
    title="Tip thickness",
    subject="gear",
    source="ISO 21771",
    parameters=TipParameters,
    values={"tip_thickness": "mm"},
    advice="lower the profile shift or the tip diameter",
    opt_in=True,
)
def tip_thickness(gear: GearInMesh, parameters: TipParameters, sheet: Worksheet) -> Limit:
    """Much profile shift makes a tooth pointed.

    It judges the normal thickness at the tip. A gear without a treatment counts as hardened.
    """
    geometry, shape = gear.pair.geometry, gear.shape
    angles = geometry.normal_angle, geometry.transverse_angle
    circles = shape.base, shape.tip
    half = sheet.calc(formulas.half_tooth_angle, shape.teeth, shape.made_shift, *angles, *circles)
    thickness = sheet.calc(formulas.tip_thickness, shape.tip, half, geometry.helix, shape.diameter)
    least = parameters.min_thickness
    if gear.stated.treatment is None or is_hardened(gear):
        least = max(least, parameters.min_hardened_thickness)
    return at_least("tip_thickness", thickness, least * geometry.module, "mm")
