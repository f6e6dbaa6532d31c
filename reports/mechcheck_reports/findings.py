"""What the CI formats share: one flat list of what is wrong, each with its place."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from mechcheck import ComponentReview, OpenPoint, Problem, ReportOptions, Result, Review, Status
from mechcheck_reports.wording import Wording

INPUT_RULE = "mechcheck.input"
OPEN_RULE = "mechcheck.open_point"


class Finding(NamedTuple):
    rule: str
    status: Status
    file: str
    line: int
    message: str
    fingerprint: str
    """The same from run to run: it holds no line number and no value."""
    result: Result | None = None


def subject_of(component: ComponentReview, result: Result, say: Wording | None = None) -> str:
    at = say.station(result.at) if say and result.at else result.at
    return f"{component.name} @ {at}" if result.at else component.name


def describe(result: Result, say: Wording) -> str:
    """The verdict in one sentence, without its status."""
    message = say.message(result)
    if result.utilisation is None:
        return message
    return f"{message} ({say.text('utilisation')} {say.percent(result.utilisation)})"


def status_of(problem: Problem) -> Status:
    return Status.ERROR if problem.severity == "error" else Status.WARN


def status_of_point(component: ComponentReview, point: OpenPoint) -> Status:
    """The status of a finding that a CI system should treat alike."""
    if point.accepted is not None:
        return Status.WAIVED
    return Status.INCOMPLETE if component.is_strict else Status.WARN


def way_out(point: OpenPoint, say: Wording) -> str:
    """The reason for which a point is accepted, or else what would close it."""
    if point.accepted is not None:
        return say.text("accepted: {name}", name=point.accepted)
    if not point.may_be_accepted:
        return say.text(point.remedy or "settle it")
    if not point.remedy:
        return say.text("settle it, or accept `{name}`", name=point.id)
    return say.text("{remedy}, or accept `{name}`", remedy=point.remedy, name=point.id)


def describe_point(point: OpenPoint, say: Wording) -> str:
    return f"{say.text('open point')}: {say.text(point.message)}; {way_out(point, say)}"


def count_points(review: Review, say: Wording) -> Iterator[str]:
    """For a summary: how many are open, and how many accepted."""
    points = [point for _, point in review.open_points()]
    accepted = sum(point.accepted is not None for point in points)
    if count := len(points) - accepted:
        yield say.text("1 open point" if count == 1 else "{count} open points", count=count)
    if accepted:
        yield say.text("{count} accepted", count=accepted)


def list_findings(review: Review, options: ReportOptions) -> Iterator[Finding]:
    """Problems, results and open points. One with no file points at the first design."""
    say = Wording(options)
    fallback = next((source.file for source in review.sources), "mechcheck.toml")
    seen: Counter[tuple[str, ...]] = Counter()

    def fingerprint(*parts: str) -> str:
        seen[parts] += 1
        return hashlib.sha256(ascii((*parts, seen[parts])).encode()).hexdigest()[:32]

    owned = [(each.name, problem) for each in review.components for problem in each.problems]
    for name, problem in (*(("", problem) for problem in review.problems), *owned):
        file, mark = problem.file or fallback, fingerprint(problem.file, name, problem.field)
        yield Finding(
            INPUT_RULE, status_of(problem), file, problem.line or 1, say.problem(problem), mark
        )
    for component, result in review.findings():
        verdict = f"{subject_of(component, result, say)}: {say.status(result.status)}"
        message = "; ".join([f"{verdict}: {describe(result, say)}", *say.remarks(result)])
        mark = fingerprint(component.file, component.name, result.rule, result.at or "")
        yield Finding(
            result.rule, result.status, component.file, result.line or 1, message, mark, result
        )
    for component, point in review.open_points():
        mark = fingerprint(component.file, component.name, OPEN_RULE, point.id)
        message = f"{component.name}: {describe_point(point, say)}"
        line = point.line or component.line or 1
        yield Finding(
            OPEN_RULE, status_of_point(component, point), component.file, line, message, mark
        )
