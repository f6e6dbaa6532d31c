"""Chooses and orders what the templates show."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from mechcheck import (
    Axis,
    Calculation,
    ComponentReview,
    Input,
    OpenPoint,
    Panel,
    ParameterValue,
    Plot,
    ReportOptions,
    Result,
    Review,
    Series,
    Status,
    Step,
    Table,
)
from mechcheck.units import Value
from mechcheck_reports.findings import count_points, status_of, status_of_point, way_out
from mechcheck_reports.html.drawing.shown import Drawings
from mechcheck_reports.html.drawing.views import Sheet
from mechcheck_reports.html.figure import Figure, Gallery, lay_out
from mechcheck_reports.html.mathml import number, operator, row, symbol
from mechcheck_reports.html.steps import Equation, equations, math_of
from mechcheck_reports.wording import Wording

MOST_FINDINGS = 200
"""Components with findings that show their calculations, unless all are asked for."""
_HARMLESS = Status.PASS, Status.NOT_APPLICABLE
_FEW_RESULTS = 12
_ICONS = dict(zip(Status, "–✓§!?↔✗‼", strict=True))


class View:
    """What both a report and a plain page need."""

    def __init__(self, options: ReportOptions) -> None:
        self.say = Wording(options)

    def figure(self, plot: Plot) -> Figure | Gallery:
        return lay_out(plot, self.say)

    def cell(self, value: object) -> str:
        if isinstance(value, Value):
            return self.say.quantity(*value)
        return self.say.number(value) if isinstance(value, float) else self.say.text(str(value))

    @staticmethod
    def block_type(block: object) -> str:
        return "text" if isinstance(block, str) else type(block).__name__.lower()


class Row(NamedTuple):
    """A component with its place in the ranking. Without an anchor, it has no calculation."""

    component: ComponentReview
    status: Status
    governing: Result | None
    anchor: str

    @property
    def statuses(self) -> str:
        """All that the filter should find it under."""
        return " ".join(sorted({self.status, *(each.status for each in self.component.results)}))


class ReportView(View):
    status_of = staticmethod(status_of)
    status_of_point = staticmethod(status_of_point)

    def __init__(self, review: Review, options: ReportOptions) -> None:
        super().__init__(options)
        rows = [Row(c, c.status, c.governing, f"c{i}") for i, c in enumerate(review.components)]
        ranked = sorted(rows, key=_urgency, reverse=True)
        found = [row for row in ranked if row.status not in _HARMLESS or row.component.problems]
        quiet = [row for row in ranked if row.status in _HARMLESS and not row.component.problems]
        if options.detail is not None:
            found, quiet = found[: max(MOST_FINDINGS, options.detail)], quiet[: options.detail]
        self.shown_findings, self.shown_passes = len(found), len(quiet)
        chosen = {row.anchor for row in (*found, *quiet)}
        self.ranked = [row for row in ranked if row.anchor in chosen]
        self.detailed = [row for row in rows if row.anchor in chosen]
        self.others = [row._replace(anchor="") for row in ranked if row.anchor not in chosen]
        self._anchors = {id(row.component): row.anchor for row in self.ranked}
        counts = Counter(result.status for _, result in review.results())
        counts[Status.ERROR] += sum(each.severity == "error" for each in review.all_problems)
        self.counts = [(status, counts[status]) for status in reversed(Status) if counts[status]]
        self.points, self.point_counts = review.open_points(), [*count_points(review, self.say)]

        self.drawings = Drawings(self.say)
        self.drawing, self.shades = self.drawings.sheets, self.drawings.legend

    def assemblies(self) -> list[Sheet]:
        return self.drawings.assemblies((row.component, row.anchor) for row in self.detailed)

    def way_out(self, point: OpenPoint) -> str:
        return way_out(point, self.say)

    @staticmethod
    def icon(status: Status) -> str:
        return _ICONS[status]

    @staticmethod
    def bar(utilisation: float) -> int:
        """The bar's length in percent; the limit is at four fifths."""
        return round(80 * min(utilisation, 1.25))

    def anchor(self, component: ComponentReview, result: Result | None = None) -> str:
        anchor = self._anchors.get(id(component), "")
        if not anchor or result is None:
            return anchor
        return f"{anchor}-{next(i for i, each in enumerate(component.results) if each is result)}"

    @staticmethod
    def checks(component: ComponentReview) -> list[tuple[Result, bool]]:
        """The results, worst first, and whether each starts unfolded.

        Of a shaft's many stations, that is the worst for each rule.
        """
        results = sorted(component.results, key=_rank, reverse=True)
        worst = {result.rule: result for result in reversed(results)}
        few = len(results) <= _FEW_RESULTS
        return [
            (each, each.status is not Status.NOT_APPLICABLE and (few or worst[each.rule] is each))
            for each in results
        ]

    def equations(self, step: Step) -> list[Equation]:
        return equations(step, self.say)

    def inputs(self, component: ComponentReview) -> list[tuple[Input, Markup | str, str]]:
        """Each input with the symbol that it has in the formulas, and its value in their units."""
        inputs, symbols = component.inputs, _argument_symbols(component)
        repeats = Counter(each.value for each in inputs)
        rows = []
        for each in inputs:
            is_plain = each.value and repeats[each.value] == 1 and not each.amplitude
            names = symbols.get(each.value, ()) if each.value and is_plain else ()
            letter = math_of(symbol(next(iter(names)))) if len(names) == 1 else ""
            rows.append((each, letter, self._in_formula_units(each)))
        return rows

    def _in_formula_units(self, given: Input) -> str:
        """Empty where that is just what was typed."""
        if given.value is None or not given.value.unit:
            return ""
        say, (value, unit) = self.say, given.value
        mean, amplitude = say.in_system(value, unit), say.in_system(given.amplitude, unit).value
        swing = f" ± {say.number(amplitude)}" if given.amplitude else ""
        text = f"{say.number(mean.value)}{swing} {say.unit(mean.unit)}"
        return "" if text == given.text else text

    @staticmethod
    def inputs_of(result: Result, inputs: Sequence[Any]) -> list[Input]:
        """Those that the rule declares. A station's inputs come from its shaft, as steps."""
        fields = [field.partition(".*")[0] + "." for field in result.info.fields]
        own = inputs if len(result.basis) < 2 else ()
        return [each for each, _, _ in own if f"{each.field}.".startswith(tuple(fields))]

    def comparison(self, result: Result) -> Markup | None:
        limit = result.limit
        if limit is None or limit.sense == "true":
            return None
        sign = {"min": "<≥", "max": ">≤"}[limit.sense][limit.holds]
        value, bound = (self.say.handy(each, limit.unit) for each in (limit.value, limit.bound))
        alike = self.say.number(value.value) == self.say.number(bound.value)
        digits = 9 if alike and not limit.holds else 4
        sides = number(*value, self.say, digits), operator(sign), number(*bound, self.say, digits)
        return math_of(row(*sides))

    def parameter(self, parameter: ParameterValue) -> str:
        value = parameter.value
        if isinstance(value, float):
            return self.say.quantity(value, parameter.unit)
        return str(value).lower() if isinstance(value, bool) else str(value)

    def figures(self, calculation: Calculation, results: Sequence[Result] = ()) -> Iterator[Any]:
        """Each table or plot's figure, or a sentence where a plugin fails to give its data."""
        for plotter in calculation.plotters:
            try:
                shown = plotter()
                yield (
                    shown
                    if isinstance(shown, Table)
                    else self.figure(_with_utilisation(shown, results))
                )
            except Exception as error:
                yield self.say.text("A plot could not be drawn: {name}", name=repr(error))


def _rank(result: Result) -> tuple[int, float]:
    return result.status.rank, -1.0 if result.utilisation is None else result.utilisation


def _urgency(row: Row) -> tuple[bool, float, int]:
    """What blocks the build comes first; then by utilisation, an unknown one being the worst."""
    blocks = row.status.exit_code > 0
    utilisation = row.governing.utilisation if row.governing else None
    unknown = math.inf if blocks else -1.0
    return blocks, unknown if utilisation is None else utilisation, row.status.rank


def _argument_symbols(component: ComponentReview) -> dict[Value, set[str]]:
    """The symbols under which numbers enter the formulas, other than as earlier steps' results."""
    calculations = [component.calculation, *(each.calculation for each in component.results)]
    steps = [step for calculation in calculations for step in calculation.steps]
    computed = {step.value for step in steps if step.formula}
    symbols: dict[Value, set[str]] = {}
    for step in steps:
        if step.formula is None:
            if step.symbol and step.source == "the design":
                symbols.setdefault(Value(step.value, step.unit), set()).add(step.symbol)
            continue
        for name, value in zip(step.formula.parameters, step.arguments, strict=False):
            if isinstance(value, float) and value not in computed and value not in (0, 1):
                key = Value(value, step.formula.unit_of(name))
                symbols.setdefault(key, set()).add(step.formula.symbols.get(name, name))
    return symbols


def _with_utilisation(plot: Plot, results: Sequence[Result]) -> Plot:
    """Under a drawing, add the worst utilisation at each station that has a `position`."""
    worst: dict[float, float] = {}
    for result in results if any(panel.to_scale for panel in plot.panels) else ():
        place = result.values.get("position")
        if place and place.unit == plot.x.unit and result.utilisation is not None:
            worst[place.value] = max(worst.get(place.value, 0.0), 100 * min(result.utilisation, 10))
    if not worst:
        return plot
    xs = [x for panel in plot.panels for series in panel.series for x, _ in series.points]
    series = [
        *(Series("", [(x, 0), (x, share)], "line", "muted") for x, share in worst.items()),
        Series("worst check at a station", sorted(worst.items()), "points"),
        Series("limit", [(min(xs), 100), (max(xs), 100)], "dashed", "limit"),
    ]
    return plot._replace(panels=[*plot.panels, Panel(Axis("utilisation", "%"), series)])
