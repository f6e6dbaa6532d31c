"""Settles doubts, by checking the design again as it may be in truth."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import zip_longest

from mechcheck._api.base import Component
from mechcheck._api.points import Doubt, OpenPoint, Remark, UnusedInput
from mechcheck._api.reading import unwatched
from mechcheck._api.review import Result
from mechcheck._api.status import Status
from mechcheck._api.text import Text
from mechcheck._column import each
from mechcheck._engine.given import Given, hook, models_in, with_value
from mechcheck._engine.judge import Judged, judge
from mechcheck._engine.links import name_of
from mechcheck._engine.solver import Solver
from mechcheck._fields import Path, join_path, split_path


class Doubts:
    """Of one component. `judged` gives any component of the design as it stands."""

    def __init__(self, solver: Solver, position: int, judged: Callable[[int], Judged]) -> None:
        self._solver, self._position, self._judged = solver, position, judged

    def bind(self, result: Result) -> Result:
        """A rule is incomplete if the design fails with what that rule says to be true."""
        for doubt in result.calculation._points:
            if type(doubt) is Doubt and doubt.binds and (message := self._confirmed(doubt)):
                reason = Text("{reason}; {remedy}", reason=message, remedy=doubt.remedy)
                if result.status != Status.FAIL:
                    return result._replace(status=Status.INCOMPLETE, limit=None, reason=reason)
        return result

    def of_remarks(self, remarks: Iterable[Remark]) -> Iterator[OpenPoint]:
        """The open points that rules and analyses have raised, outright or as a doubt."""
        known = set()
        for one in remarks:
            if isinstance(one, UnusedInput) or one.id in known:
                continue
            if isinstance(one, OpenPoint):
                known.add(one.id)
                yield one
            elif not one.binds and (message := self._confirmed(one)):
                known.add(one.id)
                yield OpenPoint(one.id, one.field, message, one.remedy)

    def of_models(self, model: Component, fields: list[Given]) -> Iterator[OpenPoint]:
        """Those of the models inside a component. One doubt of each is tried with the others."""
        by_model = [
            [
                (path, doubt._replace(field=_below(path, doubt.field)))
                for doubt in hook(one, "doubts")()
            ]
            for path, one in (((), model), *models_in(fields))
        ]
        for row in zip_longest(*filter(None, by_model)):
            for doubt, failure in self._blamed(model, list(filter(None, row))):
                yield OpenPoint(doubt.id, doubt.field, _then(doubt, failure), doubt.remedy)

    def _blamed(self, model: Component, found: list[tuple[Path, Doubt]]) -> list[tuple[Doubt, str]]:
        """The doubts that fail the design alone; or all, if they do so only together."""
        together = self._failure(_with_all(model, found))
        if not together or len(found) == 1:
            return [(found[0][1], together)] if together else []
        alone = [(pair[1], self._failure(_with_all(model, [pair]))) for pair in found]
        blamed = [pair for pair in alone if pair[1]]
        provable = [pair for pair in found if pair[1].needs_proof]
        if not blamed and 0 < len(provable) < len(found):  # the others may just leave the range
            together = self._failure(_with_all(model, found)._replace(needs_proof=False))
            together = together or self._failure(_with_all(model, provable))
        return blamed or [(doubt, together) for doubt, _ in alone if together]

    def _confirmed(self, doubt: Doubt) -> str:
        failure = self._failure(doubt)
        return failure and _then(doubt, failure)

    def _failure(self, doubt: Doubt) -> str:
        """A check that passes, and would not with the variant."""
        solver, design = self._solver, self._solver.design
        target = self._position if doubt.of is None else design.links.positions[doubt.of][0]
        other = solver.with_variant(target, doubt.variant)
        for position in solver.resting_on(target):
            owner = "" if position == self._position else name_of(design.components[position])
            before = self._judged(position)
            with unwatched():
                if other.solve(position) is before.solved:
                    continue
                after = judge(other, position)
            if doubt.needs_proof and before.solved.subject and not after.solved.subject:
                return owner or "the analysis"
            for rule in _lost(before.results, after.results, doubt.needs_proof):
                return f"{owner}: {rule}" if owner else rule
        return ""


def _lost(before: Sequence[Result], after: Sequence[Result], needs_proof: bool) -> Iterator[str]:
    earlier = {(result.rule, result.at): result.status for result in before}
    for result in after:
        was = earlier.get((result.rule, result.at), Status.PASS)
        if each(_is_lost, was, result.status, needs_proof):
            yield result.rule


def _is_lost(was: Status, now: Status, needs_proof: bool) -> bool:
    return not was.exit_code and (now is Status.FAIL or (needs_proof and bool(now.exit_code)))


def _with_all(model: Component, found: Sequence[tuple[Path, Doubt]]) -> Doubt:
    """One doubt that stands for several. Outer models are replaced before those inside them."""
    for path, doubt in found:
        model = with_value(model, path, doubt.variant)
    return Doubt("", "", "", "", model, needs_proof=any(doubt.needs_proof for _, doubt in found))


def _then(doubt: Doubt, failure: str) -> Text:
    return Text("{reason}, and {name} would then not pass", reason=doubt.message, name=failure)


def _below(path: Path, field: str) -> str:
    return join_path((*path, *split_path(field)))
