"""What a report marks as changed since a baseline."""

from collections.abc import Iterator
from typing import NamedTuple

from mechcheck import Baseline, Changes, ComponentReview, Result, Status
from mechcheck_reports.labels import field_label
from mechcheck_reports.wording import Wording

_SLIGHT = 0.0005


class Difference(NamedTuple):
    what: str
    old: str
    new: str


class Comparison:
    def __init__(self, baseline: Baseline | None, say: Wording) -> None:
        self._changes, self._say = baseline.changes if baseline else {}, say
        self.lacks_inputs = any(each.inputs is None for each in self._changes.values())

    def _of(self, component: ComponentReview) -> Changes | None:
        return self._changes.get((component.file, component.name))

    def old_inputs(self, component: ComponentReview) -> dict[str, str]:
        changes = self._of(component)
        inputs = changes.inputs or () if changes else ()
        return {field: old or "" for field, old, new in inputs if new is not None}

    def old_result(self, component: ComponentReview, result: Result) -> str:
        """Empty where it has not changed."""
        changes = self._of(component)
        if changes is None:
            return ""
        now = result.original_status or result.status, result.utilisation
        if (was := changes.results.get((result.rule, result.at))) is None:
            return "" if now[0] is Status.NOT_APPLICABLE else "–"
        is_near = was[1] == now[1] or abs((was[1] or 0.0) - (now[1] or 0.0)) < _SLIGHT
        return "" if was[0] is now[0] and is_near else self._margin(*was)

    def _margin(self, status: Status, utilisation: float | None) -> str:
        share, word = self._say.percent(utilisation), self._say.status(status)
        return share if share and status is Status.PASS else f"{share} {word}".strip()

    def differences(self, component: ComponentReview) -> Iterator[Difference]:
        """Every input; and each rule at its worst station, then and now."""
        say, changes = self._say, self._of(component)
        if changes is None:
            yield Difference(say.text("new component"), "–", say.status(component.status))
            return
        for field, old, new in changes.inputs or ():
            yield Difference(field_label(field, component, say), old or "–", new or "–")
        titles = {each.rule: say.text(each.info.title) for each in component.results}
        before: dict[str, list[tuple[Status, float | None]]] = {}
        after: dict[str, list[tuple[Status, float | None]]] = {}
        for (rule, _), was in changes.results.items():
            before.setdefault(rule, []).append(was)
        for each in component.results:
            now = each.original_status or each.status, each.utilisation
            after.setdefault(each.rule, []).append(now)
        for rule in {**after, **before}:
            old, new = (self._worst(each.get(rule, [])) for each in (before, after))
            if old != new:
                yield Difference(titles.get(rule, rule), old, new)

    def _worst(self, found: list[tuple[Status, float | None]]) -> str:
        judged = [each for each in found if each[0] is not Status.NOT_APPLICABLE]
        return self._margin(*max(judged, key=lambda x: (x[0].rank, x[1] or 0))) if judged else "–"
