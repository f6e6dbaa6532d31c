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
from mechcheck_reports.html.changes import Comparison, Difference
from mechcheck_reports.html.checks import Checks
from mechcheck_reports.html.drawing.shown import Drawings
from mechcheck_reports.html.drawing.views import Sheet
from mechcheck_reports.html.figure import Figure, Gallery, lay_out
from mechcheck_reports.html.inputs import Inputs
from mechcheck_reports.html.mathml import number, operator, row
from mechcheck_reports.html.references import References
from mechcheck_reports.html.steps import Equation, equations, math_of
from mechcheck_reports.labels import field_label
from mechcheck_reports.wording import Wording

MOST_FINDINGS = 200
"""Components with findings that show their calculations, unless all are asked for."""
_HARMLESS = Status.PASS, Status.NOT_APPLICABLE
_HALF_A_LINE = 42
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
    def is_held(self) -> bool:
        """Whether an open point fails the run, though its checks do not."""
        return self.component.exit_code > self.status.exit_code


class ReportView(View):
    checks = Checks
    status_of = staticmethod(status_of)
    status_of_point = staticmethod(status_of_point)

    def __init__(self, review: Review, options: ReportOptions) -> None:
        super().__init__(options)
        rows = [Row(c, c.status, c.governing, f"c{i}") for i, c in enumerate(review.components)]
        ranked = sorted(rows, key=_urgency, reverse=True)
        found = [row for row in ranked if not _is_quiet(row)]
        quiet = [row for row in ranked if _is_quiet(row)]
        self.rows = rows
        self._typed: dict[int, set[str]] = {}
        self.is_held = review.exit_code == 1 and not any(row.status.exit_code for row in rows)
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

        self.references, self.since = References(self.say), Comparison(review.baseline, self.say)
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

    def equations(self, step: Step, notation: str = "own") -> list[Equation]:
        return equations(step, self.say.in_notation(notation))

    @staticmethod
    def is_short(step: Sequence[Equation]) -> bool:
        """Whether two such steps fit side by side."""
        return all(each.width <= _HALF_A_LINE for each in step)

    def inputs(self, component: ComponentReview) -> Inputs:
        return Inputs(component, self.say, self.since.old_inputs(component))

    def typed(self, component: ComponentReview) -> set[str]:
        """The user's own words, which are never translated."""
        if id(component) not in self._typed:
            self._typed[id(component)] = {each.text for each in component.inputs}
        return self._typed[id(component)]

    def remarks(self, component: ComponentReview, result: Result) -> list[str]:
        """A suggestion names its subject as the drawing does."""
        field = getattr(result.suggestion, "values", {}).get("name")
        return self.say.remarks(result, field_label(field, component, self.say) if field else "")

    def label(self, component: ComponentReview, field: str) -> str:
        return field_label(field, component, self.say)

    def differences(self) -> list[tuple[ComponentReview, Difference]]:
        rows = (*self.detailed, *self.others)
        return [(x.component, one) for x in rows for one in self.since.differences(x.component)]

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


def _is_quiet(row: Row) -> bool:
    return row.status in _HARMLESS and not (row.component.problems or row.is_held)


def _urgency(row: Row) -> tuple[bool, float, int]:
    """What blocks the build comes first; then by utilisation, an unknown one being the worst."""
    blocks = row.component.exit_code > 0
    utilisation = row.governing.utilisation if row.governing else None
    unknown = math.inf if blocks else -1.0
    return blocks, unknown if utilisation is None else utilisation, row.status.rank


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
