"""Prepares and analyses the components of a design, each once, in the order that they need."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from mechcheck._api.base import Component
from mechcheck._api.calculation import Calculation
from mechcheck._api.crash import CRASH
from mechcheck._api.drawing import Sitter
from mechcheck._api.kind import Context, Kind
from mechcheck._api.outcomes import Incomplete, InvalidInput
from mechcheck._api.problem import MechcheckError, Problem
from mechcheck._api.reading import Read, Watch
from mechcheck._api.table import DataTable, TableLayout
from mechcheck._api.text import Text
from mechcheck._api.worksheet import Worksheet
from mechcheck._column import RUNNING
from mechcheck._engine.data_files import noted
from mechcheck._engine.evaluate import Subject, refuse_nan
from mechcheck._engine.links import closure, name_of
from mechcheck._engine.validation import Validated, Validator, as_problems
from mechcheck._read.files import locate
from mechcheck._spelling import quote, suggest


class Solved(NamedTuple):
    """A component after validation and analysis. Without a subject, `problems` says why."""

    kind: Kind | None
    model: Component | None
    subject: Subject | None
    problems: tuple[Problem, ...]
    reads: tuple[Read, ...] = ()

    @property
    def sitter(self) -> Sitter | None:
        if not (self.kind and self.kind.draw and self.model):
            return None
        data, analysis = self.subject[:2] if self.subject else (self.model, None)
        return Sitter(self.kind.draw, data, analysis)


def analyse(
    kind: Kind,
    data: Any,
    context: Context,
    basis: tuple[Calculation, ...] = (),
    start: Calculation | None = None,
) -> Subject:
    """Of a component; or of a part, which has a `basis` and may `start` with a calculation."""
    sheet, stated = Worksheet(), data
    if start:
        sheet.include(start)
    try:
        if kind.prepare:
            data = kind.prepare(data, sheet, context)
        analysis = kind.analyse(data, sheet) if kind.analyse else data
        return Subject(data, analysis, (*basis, refuse_nan(sheet.close())), None, stated)
    except CRASH as stop:
        try:
            return Subject(data, None, (*basis, refuse_nan(sheet.close())), stop)
        except Exception as fault:
            return Subject(data, None, (*basis, Calculation()), fault)


class Solver:
    """
    Attributes:
        users: For each component, those that have asked for it or its analysis so far.
        asked: For each component, those that it has seen, in turn, and whether as analysed.
    """

    def __init__(
        self, validator: Validator, variants: Mapping[int, Component] | None = None
    ) -> None:
        self.validator, self.design, self.policy = validator, validator.design, validator.policy
        self.users: dict[int, set[int]] = {}
        self.solving: list[int] = []
        self.files: dict[Path, list[int]] = {}
        self.context = DesignContext(self)
        self._variants = variants or {}
        self._solved: dict[int, Solved] = {}
        self._original: Solver | None = None
        self.asked: dict[int, list[tuple[int, bool]]] = {}

    def with_variant(self, position: int, variant: Component) -> "Solver":
        """A solver for the same design with one component replaced.

        What the variant leaves untouched, as far down a train of gears, is the very same `Solved`.
        """
        other = Solver(self.validator, {position: variant})
        other._original = None if RUNNING else self
        changed = self.resting_on(position)
        for each, users in self.users.items():
            if position in users and each in self._solved and each not in changed:
                other._solved[each] = self._solved[each]
        return other

    def resting_on(self, position: int) -> list[int]:
        """This component, and all those solved so far that rest on it."""
        return closure([position], lambda each: self.users.get(each, ()))

    def validated(self, position: int) -> Validated:
        found = self.validator(position)
        variant = self._variants.get(position)
        return found if variant is None else found._replace(model=variant)

    def solve(self, position: int) -> Solved:
        if position not in self._solved:
            self.solving.append(position)
            try:
                self._solved[position] = self._solve_or_reuse(position)
            finally:
                self.solving.pop()
        return self._solved[position]

    def _solve_or_reuse(self, position: int) -> Solved:
        """Only of a built-in kind is it known that its rules see no more than `prepare` gives."""
        original = self._original
        before = original._solved.get(position) if original else None
        if not (original and before and before.kind) or position in self._variants:
            return self._solve(position)
        if not self.policy.registry.is_built_in(before.kind):
            return self._solve(position)
        if not any(
            other in self._variants
            or (is_analysed and self._is_changed(other, original._solved.get(other)))
            for other, is_analysed in original.asked.get(position, ())
        ):
            return before
        after = self._solve(position)
        return before if _are_alike(before.subject, after.subject) else after

    def _is_changed(self, position: int, before: Solved | None) -> bool:
        return position in self.solving or self.solve(position) is not before

    def _solve(self, position: int) -> Solved:
        kind, model, problems = validated = self.validated(position)
        if kind is None or not validated.is_usable:
            return Solved(kind, model, None, problems)
        reads: set[Read] = set()
        with Watch(reads), self.context.of(position), self.validator.tables.noting() as said:
            subject = analyse(kind, model, self.context)
        if said:
            subject = subject._replace(basis=(*subject.basis[:-1], noted(subject.basis[-1], said)))
        if isinstance(subject.stopped, InvalidInput | MechcheckError):
            problems += as_problems(subject.stopped, self.design.file, self.design.data(position))
            return Solved(kind, model, None, problems)
        return Solved(kind, model, subject, problems, tuple(reads))

    @property
    def data_files(self) -> dict[Path, bool]:
        """The files that components named, and whether a verdict rests on each."""
        return {
            path: any(self._solved[each].subject for each in readers)
            for path, readers in self.files.items()
        }

    @property
    def met_bad_input(self) -> bool:
        return any(solved.subject is None for solved in self._solved.values())


def _are_alike(old: Subject | None, new: Subject | None) -> bool:
    if not (old and new) or old.stopped or new.stopped:
        return False
    try:
        return bool(old.basis[0]._numbers == new.basis[0]._numbers and old.data == new.data)
    except ValueError:  # arrays do not compare
        return False


def _demand_kind(found: Kind | None, wanted: str, name: str, field: str) -> None:
    if found and found.name != wanted:
        raise InvalidInput(f"{quote(name)} is a {found.name}", field, f"name a {wanted}")


def _not_solved(name: str) -> Incomplete:
    return Incomplete(reason=Text("it rests on {name}, which is not solved", name=name))


class DesignContext:
    """The `Context` of a design. `position` is that of the component whose code is running."""

    def __init__(self, solver: Solver) -> None:
        self.solver, self.position = solver, -1

    @contextmanager
    def of(self, position: int) -> Iterator[None]:
        before, self.position = self.position, position
        try:
            yield
        finally:
            self.position = before

    def _positions(self, name: str, field: str) -> list[int]:
        positions = self.solver.design.links.positions
        if name not in positions:
            remedy = suggest(name, positions, "name a component of this file")
            raise InvalidInput(f"there is no component {quote(name)}", field, remedy)
        return positions[name]

    def analysis(self, name: str, kind: str, field: str) -> Any:
        solver, design = self.solver, self.solver.design
        position, *others = self._positions(name, field)
        if position in solver.solving:
            chain = [name_of(design.components[each]) for each in solver.solving]
            cause = "circular reference: " + " -> ".join([*chain[chain.index(name) :], name])
            raise InvalidInput(cause, field, "break the circle")
        solver.users.setdefault(position, set()).add(self.position)
        solver.asked.setdefault(self.position, []).append((position, True))
        other = solver.solve(position)
        _demand_kind(other.kind, kind, name, field)
        if others or other.subject is None or other.subject.stopped:
            raise _not_solved(name)
        return other.subject.analysis

    def stated(self, name: str, kind: str, field: str) -> Any:
        position, *others = self._positions(name, field)
        _demand_kind(self._stated(position).kind, kind, name, field)
        if others:
            raise _not_solved(name)
        return self._rest_on(position)

    def _stated(self, position: int) -> Validated:
        self.solver.asked.setdefault(self.position, []).append((position, False))
        return self.solver.validated(position)

    def _rest_on(self, position: int) -> Component:
        if position != self.position:
            self.solver.users.setdefault(position, set()).add(self.position)
        found = self._stated(position)
        if not (found.model and found.is_usable):
            raise _not_solved(name_of(self.solver.design.components[position]))
        return found.model

    def naming(self, name: str, kind: str | None = None) -> list[Component]:
        design = self.solver.design
        with Watch(None):
            positions: Iterable[int] = design.links.naming(name, kind)
        if kind:
            return [self._rest_on(each) for each in positions if each != self.position]
        found = (self._stated(each) for each in positions if each != self.position)
        return [each.model for each in found if each.model and each.is_usable]

    def listed(self, kind: str, name: str) -> tuple[Any, str] | None:
        return self.solver.policy.listed(kind, name)

    def path(self, name: str, field: str) -> Path:
        path = locate(self.solver.design.folder, name)
        if not (os.path.isfile(path) and os.access(path, os.R_OK)):  # noqa: PTH113
            remedy = "give its path from the design's folder"
            raise InvalidInput(f"cannot read the file {quote(name)}", field, remedy)
        self.solver.files.setdefault(path, []).append(self.position)
        return path

    def table(self, name: str, field: str, layout: TableLayout | None = None) -> DataTable:
        return self.solver.validator.tables.open(self.path(name, field), layout)
