"""`spring.surge`."""

from math import pi, sqrt
from typing import Annotated

from mechcheck import (
    Limit,
    NotApplicable,
    Parameters,
    Stricter,
    Text,
    When,
    Worksheet,
    at_least,
    formula,
    rule,
)
from mechcheck.units import Density, Length, Number, Positive, Stress, Value
from mechcheck_plugins.springs.analysis.coil import Coil, modulus
from mechcheck_plugins.springs.analysis.spring import ANY_LOAD, FEW_STROKES, SpringAnalysis
from mechcheck_plugins.springs.model import Frequency

_USUAL_FREQUENCY = 25.0
"""Our own estimate, in Hz: one stroke for each turn of a four-pole motor."""


class SurgeParameters(Parameters):
    min_ratio: Annotated[Positive[Number], Stricter("higher")] = 15.0
    """The least natural frequency over that of the strokes, whose harmonics excite it."""


@formula(
    "f_e", "Shigley, equation 10-25", diameter="d", mean="D", coils="n", shear="G", density="ρ"
)
def natural_frequency(
    diameter: Length, mean: Length, coils: Number, shear: Stress, density: Density
) -> Frequency:
    """Of the coils between two plates. The 10⁶ is for mm, MPa and kg/m³.

    >>> natural_frequency(2, 20, 8, 81500, 7850)
    226.6
    """
    return 1e6 * diameter / (2 * pi * coils * mean**2) * sqrt(shear / (2 * density))


@formula("r", natural="f_e", forcing="f")
def frequency_ratio(natural: Frequency, forcing: Frequency) -> Number:
    """
    >>> frequency_ratio(300, 20)
    15.0
    """
    return natural / forcing


def _may_surge(spring: SpringAnalysis) -> bool:
    own = spring.component
    return own.type in ("compression", "extension") and bool(spring.varies or own.frequency)


@rule(
    "spring.surge",
    title="Surge of a spring",
    subject="spring",
    source="The first natural frequency of the coils, Shigley, 10-8",
    applies=When("a compression or extension spring makes strokes", _may_surge),
    inputs=(ANY_LOAD,),
    optional=("frequency",),
    parameters=SurgeParameters,
    values={"natural_frequency": "Hz", "frequency_ratio": ""},
    advice="use fewer coils, a smaller coil or a thicker wire",
    vary=("frequency",),
    opt_in=True,
    notation="general",
)
def surge(spring: Coil, parameters: SurgeParameters, sheet: Worksheet) -> Limit:
    """Keeps the coils' own frequency far above that of the strokes.

    A mass that bounces on the spring has another, lower frequency, which is not checked.
    """
    own, wire = spring.component, spring.wire
    source = wire.material if spring.grade.is_spring_steel else "unconfirmed"
    density = sheet.given("density", "ρ", spring.grade.density, "kg/m^3", source)
    sizes = wire.diameter, spring.mean, spring.coils
    natural = sheet.calc(natural_frequency, *sizes, modulus(wire, "shear_modulus", sheet), density)
    if own.frequency:
        ratio = sheet.calc(frequency_ratio, natural, own.frequency)
        return at_least("frequency_ratio", ratio, parameters.min_ratio)
    is_rare = own.required_life and own.required_life.value <= FEW_STROKES
    if natural < parameters.min_ratio * _USUAL_FREQUENCY and not is_rare:
        text = "its coils surge at {value}, and nothing says how fast its strokes are"
        remedy = Text("give {name}", name="frequency")
        sheet.open_point("frequency", "frequency", Text(text, value=Value(natural, "Hz")), remedy)
    raise NotApplicable("no frequency is given; the natural frequency is reported")
