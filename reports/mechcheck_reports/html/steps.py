"""A recorded step as equations: symbols, then numbers with units, then the result."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from markupsafe import Markup

from mechcheck import Formula, Step
from mechcheck.units import Value
from mechcheck_reports.html.derive import Untypesettable, derive
from mechcheck_reports.html.mathml import Box, Typesetter, applied, number, operator, row, symbol
from mechcheck_reports.wording import Wording

_LINE = 68
"""About how many characters fit beside a step's label on A4. A wider piece is set smaller."""


class Equation(NamedTuple):
    """Pieces that may go on lines of their own."""

    pieces: list[Markup]
    is_result: bool = False
    width: float = 0.0
    """In characters."""


def math_of(box: Box) -> Markup:
    scale = f' style="font-size:{max(55, round(100 * _LINE / box.width))}%"' * (box.width > _LINE)
    return Markup(f'<math displaystyle="true"{scale}>{box.markup}</math>')


def _equation(name: str, sides: list[Box], is_result: bool = False) -> Equation:
    """`name = a = b = c`, leaving out a side that repeats the one before."""
    kept = [box for i, box in enumerate(sides) if i == 0 or box.markup != sides[i - 1].markup]
    pieces = [row(operator("="), box) for box in kept]
    pieces[0] = row(symbol(name), pieces[0]) if name else kept[0]
    return Equation([math_of(piece) for piece in pieces], is_result, sum(x.width for x in pieces))


def equations(step: Step, say: Wording) -> list[Equation]:
    """Any conditions and helper values, then the step itself."""
    results = [say.in_system(step.value, step.unit), say.handy(step.value, step.unit)]
    if step.formula is None:
        return [
            _equation(say.symbol(step.symbol), [number(*value, say) for value in results], True)
        ]
    formula = step.formula
    values = _arguments(formula, step, say)
    if say.us and not _holds_in(values, formula, results[0].value):
        # An empirical formula holds in the units that it was made for.
        values = _arguments(formula, step, None)
        results.insert(0, Value(step.value, step.unit))
    ends = [number(*value, say) for value in results]
    try:
        return _derived(formula, values, ends, say)
    except Untypesettable:
        name = say.label(formula.function.__name__)
        return [
            _equation(
                say.symbol(step.symbol), [applied(name, _listed(formula, values, say)), *ends], True
            )
        ]


def _arguments(formula: Formula[...], step: Step, say: Wording | None) -> dict[str, Any]:
    values = {}
    for name, given in zip(formula.parameters, step.arguments, strict=False):
        unit = formula.unit_of(name)
        is_number = isinstance(given, int | float)
        values[name] = (say.in_system if say else Value)(given, unit) if is_number else given
    return values


def _plain(values: Mapping[str, Any]) -> list[Any]:
    return [each.value if isinstance(each, Value) else each for each in values.values()]


def _holds_in(values: Mapping[str, Any], formula: Formula[...], result: float) -> bool:
    try:
        return math.isclose(formula.function(*_plain(values)), result, rel_tol=1e-9)
    except (ArithmeticError, ValueError):
        return False


def _listed(formula: Formula[...], values: Mapping[str, Any], say: Wording) -> list[Box]:
    names = {name: symbol(say.symbol(formula.symbols.get(name, name))) for name in values}
    return [
        row(names[name], operator("="), number(*each, say))
        if isinstance(each, Value)
        else names[name]
        for name, each in values.items()
    ]


def _derived(
    formula: Formula[...], values: Mapping[str, Any], ends: list[Box], say: Wording
) -> list[Equation]:
    path = derive(formula, _plain(values))
    if not all(isinstance(value, int | float) for _, _, value in path.helpers):
        raise Untypesettable
    numeric = {name: each for name, each in values.items() if isinstance(each, Value)}
    numeric |= {name: Value(value) for name, _, value in path.helpers}
    letters = {name: symbol(say.symbol(formula.symbols.get(name, name))) for name in numeric}
    figures = {name: number(*each, say) for name, each in numeric.items()}
    in_letters = Typesetter(formula.function, path.scope, letters, say)
    in_figures = Typesetter(formula.function, path.scope, figures, say)
    lines = [
        _equation(say.symbol(name), [in_letters(expression), in_figures(expression), figures[name]])
        for name, expression, _ in path.helpers
    ]
    for test, held in path.conditions:
        if condition := in_letters.condition(test, held):
            lines.append(_equation("", [condition]))
    sides = [in_letters(path.result), in_figures(path.result), *ends]
    return [*lines, _equation(say.symbol(formula.symbol), sides, True)]
