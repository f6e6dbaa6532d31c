"""The terminal report: what is wrong comes first, with what to change."""

from collections import Counter
from collections.abc import Iterator

from mechcheck import ComponentReview, OpenPoint, ReportOptions, Result, Review, Status
from mechcheck_reports.findings import (
    count_points,
    describe,
    status_of,
    status_of_point,
    subject_of,
    way_out,
)
from mechcheck_reports.wording import Wording, printable

_COLORS = {
    Status.PASS: "32",
    Status.NOT_APPLICABLE: "2",
    Status.WAIVED: "36",
    Status.WARN: "33",
    Status.INCOMPLETE: "35",
    Status.OUT_OF_RANGE: "35",
    Status.FAIL: "31",
    Status.ERROR: "31",
}
_MOST_NAMES = 5
_MOST_PASSES = 30
"""Beyond this many, passing components are counted and not listed."""


def render(review: Review, options: ReportOptions) -> Iterator[str]:
    return (line + "\n" for line in _Terminal(options).lines(review))


def _one_line(text: str) -> str:
    return printable(text).replace("\n", "\\n")


class _Terminal:
    def __init__(self, options: ReportOptions) -> None:
        self.options = options
        self.say = Wording(options)

    def badge(self, status: Status, word: str = "") -> str:
        word = word or self.say.status(status)
        word = (word.replace("i", "İ") if self.say.lang == "tr" else word).upper()
        return f"\x1b[1;{_COLORS[status]}m{word}\x1b[0m" if self.options.color else word

    def lines(self, review: Review) -> Iterator[str]:
        problems, findings = review.all_problems, review.findings()
        for problem in sorted(problems, key=lambda problem: problem.severity):
            yield f"{self.badge(status_of(problem))} {_one_line(self.say.placed(problem))}"
        if problems:
            yield ""
        for component, result in findings:
            yield from self.finding(component, result)
        yield from self.open_points(review)
        yield from self.passes(review)
        if self.options.verbose:
            yield from self.notes(review)
            yield from self.unused_inputs(review)
        yield self.summary(review)

    def finding(self, component: ComponentReview, result: Result) -> Iterator[str]:
        place = f"{component.file}:{result.line}" if result.line else component.file
        heading = f"{place}: {subject_of(component, result, self.say)}: {result.rule}"
        yield f"{self.badge(result.status)} {_one_line(heading)}"
        yield f"  {_one_line(describe(result, self.say))}"
        yield from (f"  → {_one_line(remark)}" for remark in self.say.remarks(result))
        yield ""

    def open_points(self, review: Review) -> Iterator[str]:
        """A point that many components share in the same words is said once."""
        say, alike = self.say, dict[tuple[str, ...], list[tuple[ComponentReview, OpenPoint]]]()
        for component, point in review.open_points():
            if point.accepted is None or self.options.verbose:
                key = component.file, point.id, point.message, point.accepted or ""
                alike.setdefault(key, []).append((component, point))
        for (component, point), *others in alike.values():
            word = say.text("open" if point.accepted is None else "accepted")
            place = f"{component.file}:{point.line}" if point.line else component.file
            names = [component.name, *(each.name for each, _ in others[: _MOST_NAMES - 1])]
            if (more := len(others) + 1 - len(names)) > 0:
                names.append(say.text("{count} more", count=more))
            line = f"{place}: {', '.join(names)}: {say.text(point.message)}"
            yield f"{self.badge(status_of_point(component, point), word)} {_one_line(line)}"
            yield f"  → {_one_line(way_out(point, say))}"
            yield ""

    def notes(self, review: Review) -> Iterator[str]:
        """Such as what was read from a file."""
        rows = [(c.name, note) for c in review.components for note in c.calculation.notes]
        badge = self.badge(Status.NOT_APPLICABLE, self.say.text("note"))
        yield from (f"{badge} {_one_line(f'{name}: {self.say.text(note)}')}" for name, note in rows)
        if rows:
            yield ""

    def unused_inputs(self, review: Review) -> Iterator[str]:
        rows = [(c.name, each) for c in review.components for each in c.unused_inputs]
        badge = self.badge(Status.NOT_APPLICABLE, self.say.text("unused"))
        for name, each in rows:
            yield f"{badge} {_one_line(f'{name}: {each.field}: {self.say.text(each.reason)}')}"
        if rows:
            yield ""

    def passes(self, review: Review) -> Iterator[str]:
        harmless = Status.PASS, Status.NOT_APPLICABLE
        if self.options.verbose:
            rows = [(c, result) for c, result in review.results() if result.status in harmless]
        else:
            passing = [c for c in review.components if c.status in harmless]
            listed = passing if len(passing) <= _MOST_PASSES else []
            rows = [(c, result) for c in listed if (result := c.governing)]
        for component, result in rows:
            subject, said = subject_of(component, result, self.say), describe(result, self.say)
            line = f"{subject}: {result.rule}: {said}"
            yield f"{self.badge(result.status)} {_one_line(line)}"
        if rows:
            yield ""

    def summary(self, review: Review) -> str:
        counts = Counter(result.status for _, result in review.results())
        parts = [
            f"{counts[each]} {self.say.status(each)}" for each in reversed(Status) if counts[each]
        ]
        if errors := sum(problem.severity == "error" for problem in review.all_problems):
            parts.insert(0, self.say.text("input errors: {count}", count=errors))
        parts += count_points(review, self.say)
        total = len(review.components)
        components = self.say.text(
            "1 component" if total == 1 else "{count} components", count=total
        )
        return f"{self.badge(review.verdict)}: {', '.join([components, *parts])}"
