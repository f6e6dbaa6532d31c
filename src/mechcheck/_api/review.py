"""The outcome of a run, as frozen data. Reporters render it and compute nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

from mechcheck._api.base import Component
from mechcheck._api.calculation import Calculation
from mechcheck._api.changes import Baseline
from mechcheck._api.drawing import Drawing, Sitter
from mechcheck._api.formula import Notation
from mechcheck._api.inputs import Input, list_inputs
from mechcheck._api.outcomes import Limit
from mechcheck._api.points import OpenPoint, UnusedInput
from mechcheck._api.problem import Problem
from mechcheck._api.status import Status, worst
from mechcheck.units import Value

_NOTHING = Calculation()
_STATUS = attrgetter("status")


class ParameterValue(NamedTuple):
    """A rule's parameter, and the file that set it."""

    name: str
    value: Any
    unit: str
    set_by: str


class RuleInfo(NamedTuple):
    """A rule as it was set up for a component."""

    id: str
    title: str
    source: str
    description: str
    advice: str
    fields: tuple[str, ...]
    """The paths of the inputs that it reads."""
    parameters: tuple[ParameterValue, ...]
    locked_by: str | None
    vary: Sequence[str] = ()
    notation: Notation = "own"


class Waiver(NamedTuple):
    """A finding that someone in charge has accepted."""

    component: str
    rule: str
    reason: str
    approved_by: str
    expires: date
    max_utilisation: float | None
    at: str | None
    design: str | None
    status: Status
    file: str
    line: int | None
    state: str = "unused"
    """`applied`, `expired`, `outgrown` or `unused`."""


class Result(NamedTuple):
    """One rule's verdict on a component, or on the station `at`."""

    info: RuleInfo
    status: Status
    at: str | None = None
    limit: Limit | None = None
    """The limit that governs."""
    reason: str = ""
    """Why there is no limit, or what the rule has to say in its place."""
    calculation: Calculation = _NOTHING
    basis: tuple[Calculation, ...] = ()
    """The analyses that the rule built on: the component's, then the part's."""
    line: int | None = None
    limit_set_by: str | None = None
    missing: tuple[str, ...] = ()
    original_status: Status | None = None
    """The status before a severity, waiver or baseline accepted the finding."""
    accepted_by: str | None = None
    """`severity`, `waiver` or `baseline`."""
    waiver: Waiver | None = None
    suggestion: str = ""
    """What would pass, where sizing can tell."""
    vary: Sequence[str] = ()
    """For a part, the component's fields that sizing may solve."""

    @property
    def rule(self) -> str:
        return self.info.id

    @property
    def utilisation(self) -> float | None:
        """Above 1 misses the limit."""
        return self.limit.utilisation if self.limit and self.limit.sense != "true" else None

    @property
    def message(self) -> str:
        return self.reason or (self.limit.describe() if self.limit else "")

    @property
    def values(self) -> dict[str, Value]:
        """What the rule computed, after what was computed for its part."""
        values: dict[str, Value] = {}
        for calculation in (*self.basis[1:], self.calculation):
            values |= calculation.values
        return values

    @property
    def assumptions(self) -> tuple[str, ...]:
        """All that the verdict rests on, those of the analyses included."""
        texts: tuple[str, ...] = ()
        for calculation in (*self.basis, self.calculation):
            texts += calculation.assumptions
        return tuple(dict.fromkeys(texts)) if len(texts) > 1 else texts


def accept(result: Result, status: Status, by: str) -> Result:
    """Let a finding through the gate, keeping what it was."""
    original = result.original_status or result.status
    return result._replace(status=status, original_status=original, accepted_by=by)


@dataclass(frozen=True)
class ComponentReview:
    """A component with its results. If it has `problems` that are errors, it has no verdict."""

    name: str
    kind: str
    file: str
    line: int | None
    results: tuple[Result, ...] = ()
    calculation: Calculation = _NOTHING
    problems: tuple[Problem, ...] = ()
    data: Mapping[str, Any] | None = None
    """The component as it stands in its file."""
    _model: Component | Callable[[], Component] | None = field(
        default=None, repr=False, compare=False
    )
    open_points: tuple[OpenPoint, ...] = ()
    unused_inputs: tuple[UnusedInput, ...] = ()
    is_strict: bool = False
    """Whether an open point that is not accepted fails the run."""
    _withheld: tuple[OpenPoint, ...] = field(default=(), repr=False)
    """Unread inputs beside a rule that stopped early. They count once that finding is accepted."""
    _sitter: Sitter | Callable[[], Sitter | None] | None = field(
        default=None, repr=False, compare=False
    )
    notation: Notation = "own"
    """Its kind's."""
    status: Status = field(init=False)

    def __post_init__(self) -> None:
        is_unusable = any(problem.severity == "error" for problem in self.problems)
        status = Status.ERROR if is_unusable else worst(map(_STATUS, self.results))
        object.__setattr__(self, "status", status)

    @property
    def model(self) -> Component | None:
        """The component as it was understood, if it is valid."""
        model = self._model
        return model if model is None or isinstance(model, Component) else model()

    @property
    def values(self) -> dict[str, Value]:
        return self.calculation.values

    @property
    def exit_code(self) -> int:
        """That of its status, or 1 for an open point that `strict` does not let through."""
        is_held = self.is_strict and any(each.accepted is None for each in self.open_points)
        return max(self.status.exit_code, int(is_held))

    @property
    def governing(self) -> Result | None:
        """The result with the worst status, and among those the most utilised."""
        return max(self.results, key=severity_key, default=None)

    @property
    def inputs(self) -> list[Input]:
        return list_inputs(self.data or {}, self.model)

    def drawing(self) -> Drawing | None:
        """Its kind's drawing of it, made now."""
        sitter = self._sitter() if callable(self._sitter) else self._sitter
        return sitter.draw(sitter.component, sitter.analysis) if sitter else None

    def result(self, rule: str, at: str | None = None) -> Result:
        """Look up one result. Raises `KeyError` if there is none."""
        for result in self.results:
            if result.rule == rule and result.at == at:
                return result
        raise KeyError(rule if at is None else f"{rule}@{at}")


def severity_key(result: Result) -> tuple[int, float]:
    """Sorts results from harmless to worst."""
    return result.status.rank, result.limit.utilisation if result.limit else -1.0


class Source(NamedTuple):
    """A file that the review rests on."""

    file: str
    role: str
    """`design`, `data`, `pack`, `plugin`, `settings`, `waivers` or `baseline`."""
    sha256: str


@dataclass(frozen=True, kw_only=True)
class Review:
    """All that a run found."""

    components: tuple[ComponentReview, ...] = ()
    problems: tuple[Problem, ...] = ()
    """Those that belong to no one component."""
    title_block: Mapping[str, str] = field(default_factory=dict)
    waivers: tuple[Waiver, ...] = ()
    sources: tuple[Source, ...] = ()
    versions: Mapping[str, str] = field(default_factory=dict)
    """Of mechcheck and the installed plugins."""
    packs: Mapping[str, str] = field(default_factory=dict)
    """The version of each pack in use."""
    baseline: Baseline | None = field(default=None, repr=False)
    """What has changed since the baseline, if one was given."""
    _in_notebook: Callable[["Review"], str] | None = field(default=None, repr=False, compare=False)

    @cached_property
    def exit_code(self) -> int:
        if any(problem.severity == "error" for problem in self.problems):
            return 2
        strict = (each.exit_code for each in self.components if each.is_strict)
        return max((worst(map(_STATUS, self.components)).exit_code, *strict))

    @property
    def verdict(self) -> Status:
        """`pass`, `fail` or `error`."""
        return (Status.PASS, Status.FAIL, Status.ERROR)[self.exit_code]

    @property
    def all_problems(self) -> list[Problem]:
        """The run's own problems, then each component's."""
        return [*self.problems, *(p for component in self.components for p in component.problems)]

    @property
    def governing(self) -> tuple[ComponentReview, Result] | None:
        """The worst result of all, with its component."""
        return max(self.results(), key=lambda pair: severity_key(pair[1]), default=None)

    def results(self) -> Iterator[tuple[ComponentReview, Result]]:
        """Every result, with its component, in the order of the files."""
        return ((each, result) for each in self.components for result in each.results)

    def findings(self) -> list[tuple[ComponentReview, Result]]:
        """Every result that is neither `pass` nor `not_applicable`, the worst first."""
        harmless = Status.PASS, Status.NOT_APPLICABLE
        found = [pair for pair in self.results() if pair[1].status not in harmless]
        return sorted(found, key=lambda pair: severity_key(pair[1]), reverse=True)

    def open_points(self) -> list[tuple[ComponentReview, OpenPoint]]:
        """Every open point with its component, those that are not accepted first."""
        found = [(each, point) for each in self.components for point in each.open_points]
        return sorted(found, key=lambda pair: pair[1].accepted is not None)

    def component(self, name: str) -> ComponentReview:
        """Look up a component. Raises `KeyError` unless exactly one has the name."""
        found = [component for component in self.components if component.name == name]
        if len(found) != 1:
            raise KeyError(name)
        return found[0]

    def __repr__(self) -> str:
        return f"<Review: {self.verdict}, {len(self.components)} components>"

    def _repr_html_(self) -> str | None:
        return self._in_notebook(self) if self._in_notebook else None
