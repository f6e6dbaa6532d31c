"""`press_fit.joining_temperature`."""

from mechcheck import (
    Incomplete,
    Limit,
    NotApplicable,
    Parameters,
    Worksheet,
    at_most,
    demand,
    need,
    rule,
)
from mechcheck.units import Positive, Temperature
from mechcheck_plugins.fits.analysis.fit import FitAnalysis
from mechcheck_plugins.fits.analysis.service import assembly_temperature

_HOTTEST: dict[str | None, float] = {
    "structural_steel": 350,
    "cast_steel": 350,
    "ductile_cast_iron": 350,
    "quenched_tempered_steel": 300,
    "nitriding_steel": 250,
    "case_hardening_steel": 200,
}
"""°C by DIN 7190-1, table 8, as in yetu99/eng-core. Nitrided steel counts as surface-hardened."""


class JoiningParameters(Parameters):
    max_temperature: Positive[Temperature] | None = None
    """Of the hub. Default: the standard's value for its family of material."""


@rule(
    "press_fit.joining_temperature",
    title="Press fit: joining temperature",
    subject="press_fit",
    source="DIN 7190-1, table 8",
    optional=("joining", "hub.material", "shaft.joining_temperature", "assembly_temperature"),
    parameters=JoiningParameters,
    values={"max_temperature": "°C"},
    advice="cool the shaft, or choose a looser fit",
    opt_in=True,
    notation="general",
)
def joining_temperature(fit: FitAnalysis, parameters: JoiningParameters, sheet: Worksheet) -> Limit:
    """Keeps a hub that is shrunk on below the temperature at which it would lose its strength.

    It judges where the design says `joining: shrink`, or gives the shaft a joining temperature.
    """
    own = fit.component
    if own.joining != "shrink" and own.shaft.joining_temperature is None:
        raise NotApplicable("the design does not say that the hub is shrunk on")
    needed = need(fit.joining_temperature, "hub.material.thermal_expansion")
    if needed <= assembly_temperature(own):
        return demand(True, "the hub needs no heating")
    hottest = parameters.max_temperature
    if hottest is None:
        family = need(own.hub.material, "hub.material").family
        if family not in _HOTTEST:
            reason = "or set this rule's max_temperature: DIN 7190-1 lists steels and ductile iron"
            raise Incomplete("hub.material.family", reason=reason)
        hottest = sheet.given("max_temperature", "ϑ_max", _HOTTEST[family], "°C", "DIN 7190-1")
    return at_most("joining_temperature", max(needed, 0.0), hottest, "°C")
