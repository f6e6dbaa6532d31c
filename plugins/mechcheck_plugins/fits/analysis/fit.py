"""The least and greatest interference of a press fit, and their pressures."""

from dataclasses import dataclass

from mechcheck import Context, Incomplete, InvalidInput, OutOfRange, Text, Worksheet, need
from mechcheck.mechanics import thermal_growth
from mechcheck.units import Value
from mechcheck_plugins.fits import formulas
from mechcheck_plugins.fits.analysis.mounting import mount
from mechcheck_plugins.fits.analysis.plots import tolerance_zones
from mechcheck_plugins.fits.analysis.service import assembly_temperature, in_service
from mechcheck_plugins.fits.model import PressFit
from mechcheck_plugins.fits.tables import iso286

_COOLING = 0.77
"""The least ratio of the expansion on cooling to that on heating in DIN 7190-1, table 7."""
_SMOOTHING = 0.4


@dataclass(frozen=True, slots=True)
class FitAnalysis:
    component: PressFit
    diameter: float
    hub_ratio: float
    shaft_ratio: float
    min_pressure: float
    """The least, at rest or at work."""
    max_pressure: float
    spinning: tuple[float, float] | None
    """At speed: the greatest pressure, and the hoop stress of the free hub."""
    joining_temperature: float | None
    interferences: tuple[float, float]
    """The least and the greatest, as made."""


def prepare(fit: PressFit, sheet: Worksheet, context: Context) -> PressFit:
    if fit.mounted_on:
        fit = mount(fit, fit.mounted_on, sheet, context)
    diameter = need(fit.diameter, "diameter")
    if fit.hub.outer_diameter <= diameter * (1 + 1e-9):
        raise InvalidInput("must be larger than the joint's diameter", "hub.outer_diameter")
    if fit.shaft.bore >= diameter * (1 - 1e-9):
        raise InvalidInput("must be smaller than the joint's diameter", "shaft.bore")
    heats = [part.peek()["operating_temperature"] for part in (fit, fit.hub, fit.shaft)]
    heats += fit.peek()["assembly_temperature"], fit.shaft.peek()["joining_temperature"]
    if fit.peek()["joining"] != "shrink" and all(each is None for each in heats):
        reason = Text("it only gives the joining temperature, which is reported")
        sheet.set_aside("hub.material.thermal_expansion", reason)
    for side in ("shaft", "hub"):
        if material := getattr(fit, side).material:
            with sheet.labelled(side) as own:
                material.record(own, "elastic_modulus", "poisson_ratio")
    return fit


def analyse(fit: PressFit, sheet: Worksheet) -> FitAnalysis:
    diameter = need(fit.diameter, "diameter")
    least, greatest = _interferences(fit, diameter, sheet)
    (hub_modulus, hub_poisson), (shaft_modulus, shaft_poisson) = _elasticity(fit)
    of_hub = formulas.diameter_ratio.named("hub_ratio", "Q_h", inner="d")
    of_shaft = formulas.diameter_ratio.named("shaft_ratio", "Q_s", outer="d")
    hub_ratio = sheet.calc(of_hub, diameter, fit.hub.outer_diameter)
    shaft_ratio = sheet.calc(of_shaft, fit.shaft.bore, diameter)
    hub = sheet.calc(formulas.hub_coefficient, hub_ratio, hub_poisson), hub_modulus
    shaft = sheet.calc(formulas.shaft_coefficient, shaft_ratio, shaft_poisson), shaft_modulus
    if fit.smoothing is None:
        sheet.assume("Joining flattens 0.4 of the roughness, as in DIN 7190-1:2017.")
    smoothing = _SMOOTHING if fit.smoothing is None else fit.smoothing
    roughness = fit.shaft.roughness or 0.0, fit.hub.roughness or 0.0

    def pressure(end: str, symbol: str, interference: float) -> float:
        effective = formulas.effective_interference.named(
            f"{end}_effective_interference", f"U_w,{symbol}", interference=f"U_{symbol}"
        )
        left = sheet.calc(effective, interference, smoothing, *roughness)
        joint = formulas.joint_pressure.named(f"{end}_pressure", f"p_{symbol}")
        return sheet.calc(joint, left, diameter, *hub, *shaft)

    def at_work(end: str, symbol: str, interference: float, *changes: float) -> float:
        changed = formulas.changed_interference.named(f"{end}_interference", f"U_{symbol}")
        return pressure(end, symbol, sheet.calc(changed, interference, *changes))

    low, high = pressure("min", "min", least), pressure("max", "max", greatest)
    joining = _joining(fit, diameter, greatest, high, sheet)
    by_heat, by_speed, hoop = in_service(fit, diameter, sheet)
    if min(by_heat, by_speed) < 0:
        low = at_work("min_operating", "min,op", least, min(by_heat, 0), min(by_speed, 0))
    if max(by_heat, by_speed) > 0:
        high = at_work("max_operating", "max,op", greatest, max(by_heat, 0), max(by_speed, 0))
    spinning = None
    if hoop:
        spinning = at_work("max_spinning", "max,n", greatest, max(by_heat, 0), by_speed), hoop
    ratios = hub_ratio, shaft_ratio
    return FitAnalysis(fit, diameter, *ratios, low, high, spinning, joining, (least, greatest))


def _elasticity(fit: PressFit) -> list[tuple[float, float]]:
    """Modulus and Poisson's ratio of the hub, then of the shaft."""
    values = {
        f"{side}.material.{name}": getattr(getattr(fit, side).material, name, None)
        for side in ("hub", "shaft")
        for name in ("elastic_modulus", "poisson_ratio")
    }
    if missing := [field for field, value in values.items() if value is None]:
        raise Incomplete(*missing)
    found = [need(value, field) for field, value in values.items()]
    return [(found[0], found[1]), (found[2], found[3])]


def _interferences(fit: PressFit, diameter: float, sheet: Worksheet) -> tuple[float, float]:
    if given := fit.interference:
        return (
            sheet.given("min_interference", "U_min", given.min, "mm", "the design"),
            sheet.given("max_interference", "U_max", given.max, "mm", "the design"),
        )
    hole, shaft = _zones(fit, diameter)
    source = f"ISO 286 {fit.fit}" if fit.fit else "the design"
    sheet.given("hole_upper_deviation", "ES", hole.upper, "mm", source)
    sheet.given("hole_lower_deviation", "EI", hole.lower, "mm", source)
    sheet.given("shaft_upper_deviation", "es", shaft.upper, "mm", source)
    sheet.given("shaft_lower_deviation", "ei", shaft.lower, "mm", source)
    sheet.plot(tolerance_zones, hole, shaft)
    least = formulas.interference.named("min_interference", "U_min", shaft="ei", hole="ES")
    greatest = formulas.interference.named("max_interference", "U_max", shaft="es", hole="EI")
    return sheet.calc(least, shaft.lower, hole.upper), sheet.calc(greatest, shaft.upper, hole.lower)


def _zones(fit: PressFit, diameter: float) -> tuple[iso286.Zone, iso286.Zone]:
    if fit.fit:
        hole, shaft = iso286.split_fit(fit.fit)
        try:
            return iso286.zone(*hole, diameter), iso286.zone(*shaft, diameter)
        except iso286.NotListed:
            text = "{fit} is not listed at {size}; choose another fit, or give the deviations"
            raise OutOfRange(Text(text, fit=fit.fit, size=Value(diameter, "mm"))) from None
    if fit.hub.deviations is None and fit.shaft.deviations is None:
        raise Incomplete("fit | interference | shaft.deviations")
    bore = need(fit.hub.deviations, "hub.deviations")
    seat = need(fit.shaft.deviations, "shaft.deviations")
    return iso286.Zone(bore.min, bore.max), iso286.Zone(seat.min, seat.max)


def _joining(
    fit: PressFit, diameter: float, interference: float, pressure: float, sheet: Worksheet
) -> float | None:
    """Records the force to press the hub on, and gives the temperature to shrink it on."""
    if fit.length and fit.friction:
        force = formulas.friction_force.named("joining_force", "F_j", pressure="p_max")
        sheet.calc(force, pressure, diameter, fit.length, fit.friction)
    hub, room = fit.hub.material, assembly_temperature(fit)
    if hub is None or hub.thermal_expansion is None:
        sheet.note("For the joining temperature, give hub.material.thermal_expansion.")
        return None
    hub.record(sheet, "thermal_expansion")
    growth = 0.0
    if (cooled := fit.shaft.joining_temperature) is not None:
        material = need(fit.shaft.material, "shaft.material")
        expansion = need(material.thermal_expansion, "shaft.material.thermal_expansion")
        if cooled < room:
            sheet.assume("On cooling, the shaft shrinks by 0.77 of its thermal expansion.")
            expansion *= _COOLING
        shrinking = thermal_growth.named("shaft_joining_growth", "Δd_s", length="d")
        growth = sheet.calc(shrinking, expansion, diameter, cooled, room)
    terms = interference, growth, diameter, hub.thermal_expansion, room
    return sheet.calc(formulas.joining_temperature, *terms)
