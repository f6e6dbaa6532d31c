"""Takes a component from its results to its review, with what it leaves open."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mechcheck._api.base import Component
from mechcheck._api.calculation import Calculation
from mechcheck._api.crash import CRASH
from mechcheck._api.points import OpenPoint, UnusedInput
from mechcheck._api.problem import Problem
from mechcheck._api.reading import Watch
from mechcheck._api.review import ComponentReview, Result
from mechcheck._api.status import Status
from mechcheck._engine.acceptance import accept_points
from mechcheck._engine.accounting import Ledger, Reads, is_named_by
from mechcheck._engine.doubts import Doubts
from mechcheck._engine.given import given_fields, models_in
from mechcheck._engine.judge import Judged, judge
from mechcheck._engine.links import name_of
from mechcheck._engine.solver import Solved, Solver
from mechcheck._engine.trace import raised_by
from mechcheck._engine.validation import as_problems

_UNKNOWN = Status.INCOMPLETE, Status.OUT_OF_RANGE, Status.ERROR


class Findings(NamedTuple):
    """A review without its labels. In a batch, it holds columns."""

    solved: Solved
    results: Sequence[Result]
    problems: tuple[Problem, ...]
    open_points: tuple[OpenPoint, ...] = ()
    unused_inputs: tuple[UnusedInput, ...] = ()
    withheld: tuple[OpenPoint, ...] = ()

    @property
    def calculation(self) -> Calculation:
        return self.solved.subject.basis[0] if self.solved.subject else Calculation()


class Reviewer:
    """A doubt reaches the components that rest on its own, so `solve` them all first.

    Sizing needs only the verdicts, and goes `without_points`.
    """

    def __init__(self, solver: Solver, *, without_points: bool = False) -> None:
        self.solver, self._without_points = solver, without_points
        self._judged: dict[int, Judged] = {}

    def solve(self, positions: Iterable[int]) -> None:
        for position in positions:
            self.solver.solve(position)

    def review(self, position: int) -> ComponentReview:
        design, found = self.solver.design, self.findings(position)
        data, (kind, model, *_) = design.data(position), found.solved
        return ComponentReview(
            name_of(data) or f"component {position + 1}",
            kind.name if kind else "",
            design.file,
            design.line(position),
            tuple(found.results),
            found.calculation,
            found.problems,
            data,
            model,
            found.open_points,
            found.unused_inputs,
            design.is_strict or self.solver.policy.is_strict,
            found.withheld,
            found.solved.sitter,
            kind.notation if kind else "own",
        )

    def findings(self, position: int) -> Findings:
        solved, results, problems, _ = self._judge(position)
        try:
            with Watch(None):
                doubts = Doubts(self.solver, position, self._judge)
                found = Findings(solved, list(map(doubts.bind, results)), problems)
                if solved.model and solved.subject and not self._without_points:
                    found = self._with_points(position, solved.model, found, doubts)
        except CRASH as error:
            design = self.solver.design
            crash = as_problems(error, design.file, design.data(position))
            found = Findings(solved, results, (*problems, *crash))
        if not self.solver.users:  # nothing will ask for it again
            del self._judged[position]
        return found

    def _judge(self, position: int) -> Judged:
        if position not in self._judged:
            self._judged[position] = judge(self.solver, position)
        return self._judged[position]

    def _with_points(
        self, position: int, model: Component, found: Findings, doubts: Doubts
    ) -> Findings:
        trace, fields = self._judge(position).trace, given_fields(model)
        results = [*found.results, *(visit.result for visit in trace.visits)]
        remarks = raised_by(results)
        points = [*doubts.of_remarks(remarks), *doubts.of_models(model, fields)]
        users = self.solver.resting_on(position)
        used = set().union(*(self._judge(each).trace.used for each in users))
        reads = Reads(used, {id(model), *(id(each) for _, each in models_in(fields))})
        aside = {each.field: each.reason for each in remarks if isinstance(each, UnusedInput)}
        # A rule that stops early has not read all that it would.
        stopped = [each for each in trace.visits if _is_unknown(each.result)]
        unused, unread = [], []
        if not (found.solved.subject and found.solved.subject.stopped):
            for each in Ledger(model, reads, trace.visits, aside).account(fields):
                if isinstance(each, OpenPoint):
                    unread += [] if is_named_by(stopped, each.field) else [each]
                elif not stopped and all(each.field != point.field for point in points):
                    unused.append(each)
        every, warnings = accept_points(self.solver, position, model, points + unread, not stopped)
        later = {each.id for each in unread} if stopped else set()
        return found._replace(
            problems=(*found.problems, *warnings),
            open_points=tuple(each for each in every if each.id not in later),
            unused_inputs=tuple(unused),
            withheld=tuple(each for each in every if each.id in later),
        )


def _is_unknown(result: Result) -> bool:
    return result.limit is None and result.status in _UNKNOWN
