"""`spring.fatigue`."""

from typing import Literal

from mechcheck import (
    Doubt,
    Incomplete,
    Limit,
    MinSafety,
    NotApplicable,
    Parameters,
    Text,
    When,
    Worksheet,
    rule,
)
from mechcheck_plugins.springs.analysis.disc import Disc
from mechcheck_plugins.springs.analysis.endurance import Criterion, by_shigley
from mechcheck_plugins.springs.analysis.spring import ANY_LOAD, FEW_STROKES, SpringAnalysis, strokes
from mechcheck_plugins.springs.analysis.stroke import (
    below_the_best_wire,
    by_en13906,
    is_charted,
    of_disc,
)
from mechcheck_plugins.springs.tables.wires import STATIC_WIRES


class FatigueParameters(Parameters):
    method: Literal["zimmerli", "en13906"] | None = None
    """For a helical spring. Default: `en13906` where it has a diagram, and else Shigley's."""
    criterion: Criterion = "goodman"
    """Shigley's line through the cycle that the wire endures."""
    min_safety: MinSafety = 1.2
    """The least factor on the load by Shigley, or on the stroke by the EN diagrams."""


@rule(
    "spring.fatigue",
    title="Spring fatigue",
    subject="spring",
    source="Zimmerli's data as in Shigley, chapter 10; the Goodman diagrams of EN 13906-1",
    applies=When(
        "the spring makes strokes", lambda x: x.varies or x.component.peek().get("frequency")
    ),
    inputs=(ANY_LOAD,),
    optional=("wire.peened", "required_life", "endured_stress"),
    parameters=FatigueParameters,
    values={"stress_amplitude": "MPa", "mean_stress": "MPa", "stroke_stress": "MPa", "safety": ""},
    advice="use a thicker or a peened wire, or narrow the range of the load",
    vary=("wire.diameter", "thickness"),
    opt_in=True,
    notation="general",
)
def fatigue(spring: SpringAnalysis, parameters: FatigueParameters, sheet: Worksheet) -> list[Limit]:
    """Compares the cycle of stress with one that the spring endures.

    Zimmerli's data hold for spring steels up to 10 mm, and cover an extension spring's hooks too.
    A torsion spring goes by its strength in repeated bending. For any other wire and for discs,
    give `endured_stress`. A disc also needs a preload of 15 % of its cone height.
    """
    own, minimum = spring.component, parameters.min_safety
    if not spring.varies:
        reason = "the spring has a frequency, and its load is steady; give it as a range"
        raise Incomplete("load", reason=reason)
    count = strokes(own)
    if own.endured_stress:
        sheet.set_aside("required_life", Text("endured_stress is taken to hold for that life"))
    elif count is not None and count <= FEW_STROKES:
        message = Text("it lasts only because no more than 10⁴ strokes are asked of it")
        said = "few_cycles", "required_life", message, Text("confirm the count")
        sheet.doubt(Doubt(*said, own.replace(required_life=None), needs_proof=False))
        raise NotApplicable("up to 10⁴ strokes, the load counts as static")
    if isinstance(spring, Disc):
        return of_disc(spring, minimum, sheet)
    if spring.wire.material in STATIC_WIRES and own.endured_stress is None:
        message = Text("EN 10270-1 means this wire for static duty")
        sheet.open_point("wire", "wire.material", message, Text("choose DM or DH"))
    if parameters.method == "en13906" or (parameters.method is None and is_charted(spring)):
        spring.method("en13906", sheet)
        return by_en13906(spring, minimum, sheet)
    sheet.note(Text("The criterion is {name}.", name=parameters.criterion))
    limits = by_shigley(spring, parameters.criterion, minimum, sheet)
    return limits if parameters.method else limits + below_the_best_wire(spring, minimum, sheet)
