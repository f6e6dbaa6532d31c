"""A component's results, as its table and its calculation show them."""

from typing import NamedTuple

from mechcheck import ComponentReview, Result, Status

_FEW_RESULTS = 12


class Check(NamedTuple):
    result: Result
    elsewhere: list[Result]
    """The same rule at the other stations where it passes."""


class Checks:
    """Worst first. A finding always has its own row; so has the worst station of each rule."""

    def __init__(self, component: ComponentReview) -> None:
        results = sorted(component.results, key=_rank, reverse=True)
        self.judged = [each for each in results if each.status is not Status.NOT_APPLICABLE]
        self.rows: list[Check] = []
        last: dict[str, Check] = {}
        for each in self.judged:
            if each.status is Status.PASS and each.rule in last:
                last[each.rule].elsewhere.append(each)
            else:
                self.rows.append(row := Check(each, []))
                last[each.rule] = row
        self._worst = {each.rule: each for each in reversed(self.judged)}
        idle = (each for each in results if each.status is Status.NOT_APPLICABLE)
        self.idle = list({(each.rule, each.message): each for each in idle}.values())
        """One for each rule and reason."""
        self.idle_titles = [*{x.info.title: None for x in self.idle if x.rule not in last}]
        """Of the rules that apply at no station."""

    def is_unfolded(self, result: Result) -> bool:
        return len(self.judged) <= _FEW_RESULTS or self._worst[result.rule] is result


def _rank(result: Result) -> tuple[int, float]:
    return result.status.rank, -1.0 if result.utilisation is None else result.utilisation
