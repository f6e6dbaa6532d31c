"""Reviews the members of a batch, by checking one design that stands for them all.

A batch answers only for members whose check is plain. Bad input, a warning, a crash or anything
that a column cannot do leaves them to be checked singly, which then says what is wrong.
"""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from operator import itemgetter
from pathlib import Path
from typing import Any

from mechcheck._api.base import Component
from mechcheck._api.crash import CRASH
from mechcheck._api.kind import Kind
from mechcheck._api.nodes import line_at
from mechcheck._api.problem import Problem
from mechcheck._api.review import ComponentReview
from mechcheck._api.status import Status
from mechcheck._column import Apart, Batch, Column, column, each, stream
from mechcheck._engine.batch.gather import common_keys, gather
from mechcheck._engine.batch.members import LABELS, Group, Member, lone_components, whole_designs
from mechcheck._engine.batch.scatter import ANY_FILE, Scatter, Share
from mechcheck._engine.design import Design
from mechcheck._engine.judge import setups_for
from mechcheck._engine.reviewer import Findings, Reviewer
from mechcheck._engine.solver import Solver
from mechcheck._engine.validation import Validator, find_kind
from mechcheck._fields import FieldType, descend, split_path
from mechcheck._policy.facts import FactRule
from mechcheck._policy.policy import Policy

_MOST = 2500
"""Longer columns are no faster, and would hold up the progress bar."""
_NO_FOLDER = Path(os.devnull)
"""No data file is found in it, so a component that names one is checked singly."""
Reviews = list[tuple[int, int, ComponentReview]]
"""Each with the index of its job and its position there."""


def review_in_batches(
    jobs: Sequence[tuple[Design, Policy, Sequence[int]]], fewest: int, without_points: bool
) -> Iterator[Reviews]:
    """The reviews of each batch. A component may be in none."""
    taken: set[int] = set()
    for group in whole_designs(jobs):
        for reviews in _in_batches(group, fewest, without_points):
            taken.update(map(itemgetter(0), reviews))
            yield reviews
    for group in lone_components(jobs, taken):
        yield from _in_batches(group, fewest, without_points)


def _in_batches(group: Group, fewest: int, without_points: bool) -> Iterator[Reviews]:
    everyone = list(range(len(group.members)))
    waiting = [everyone[start : start + _MOST] for start in range(0, len(everyone), _MOST)]
    while waiting:
        if len(members := waiting.pop()) >= fewest:
            batch = Batch(members)
            yield _review(batch, group, without_points)
            # A group that parted will likely dwindle as those did that went on.
            left = len(batch.members)
            waiting += (g for g, size in batch.parted if 2 * len(g) * left >= fewest * size)


def _review(batch: Batch, group: Group, without_points: bool) -> Reviews:
    try:
        with batch.running():
            design = _gathered(batch, [group.members[each] for each in batch.members], group.policy)
            solver = Solver(_Validator(design, group.policy))
            reviewer, positions = Reviewer(solver, without_points=without_points), design.positions
            _demand_tested_code(solver, design)
            reviewer.solve(positions)
            found = [reviewer.findings(position) for position in positions]
            if not all(map(_is_plain, found)):
                return []
    except (Apart, *CRASH):
        return []
    members = [group.members[each] for each in batch.members]
    is_strict = members[0].design.is_strict or group.policy.is_strict
    scatter = Scatter([member.design.file for member in members])
    reviews: Reviews = []
    for position, one in enumerate(found):
        data = design.records[position].values
        made = map(
            ComponentReview,
            design.labels[position]["name"].values,
            repeat(design.kinds[position].name),
            scatter.files,
            map(getattr, data, repeat("line"), repeat(None)),
            scatter.results(one.results),
            scatter.calculation(one.calculation),
            repeat(()),
            data,
            map(Share, repeat(one.solved.model), range(len(members))),
            stream(one.open_points),
            stream(one.unused_inputs),
            repeat(is_strict),
            stream(one.withheld),
            map(Share, repeat(one.solved.sitter), range(len(members))),
            repeat(one.solved.kind and one.solved.kind.notation),
        )
        places = (member.positions[position] for member in members)
        reviews += zip(map(itemgetter(0), members), places, made, strict=True)
    return reviews


def _is_plain(found: Findings) -> bool:
    """Members share their sentences and labels, so hashing those ends a batch that has a column."""
    for result in found.results:
        hash((result.at, *(one.layout for one in (*result.basis, result.calculation))))
    has_crashed = any(result.status is Status.ERROR for result in found.results)
    return bool(found.solved.subject) and not (found.problems or has_crashed)


def _demand_tested_code(solver: Solver, design: "_Gathered") -> None:
    """Only built-in code, which YAML rules run on too, is tested to take a column for a float."""
    is_built_in = solver.policy.registry.is_built_in
    for position, kind in enumerate(design.kinds):
        setups, _ = setups_for(solver, position, kind)
        rules = (setup.rule for subject in setups for setup in subject)
        if not all(is_built_in(rule) or type(rule) is FactRule for rule in rules):
            raise Apart


@dataclass(frozen=True, kw_only=True)
class _Gathered(Design):
    """The design that stands for all members. Each list has an item for each component."""

    kinds: list[Kind]
    records: list[Column]
    labels: list[dict[str, Column]]
    _lines: dict[tuple[int, str], Any] = field(default_factory=dict)

    @property
    def positions(self) -> range:
        return range(len(self.components))

    def line(self, position: int, field: str = "") -> Any:
        if (position, field) not in self._lines:
            records = self.records[position]
            lines = map(line_at, records.values, repeat(split_path(field)))
            self._lines[position, field] = column(records.batch, list(lines))
        return self._lines[position, field]


def _gathered(batch: Batch, members: list[Member], policy: Policy) -> _Gathered:
    first = members[0]
    decimal = first.design.decimal_of(first.positions[0])
    if any(first.design.decimal_of(position) != decimal for position in first.positions):
        raise Apart
    everything = [
        Column(batch, [member.design.components[member.positions[index]] for member in members])
        for index in range(len(first.positions))
    ]
    kinds, components, labels = [], [], []
    for records in everything:
        keys = common_keys(records)
        kinds.append(kind := find_kind(policy, {}, records.values[0]))
        if not policy.registry.is_built_in(kind):
            raise Apart
        name = str(records.values[0]["name"]).strip() if len(everything) > 1 else "batch"
        data, types = {"name": name}, [FieldType(kind.model)]
        for key in (key for key in keys if key not in LABELS):
            data[key] = gather(each(itemgetter(key), records), descend(types, key), decimal)
        components.append(data)
        labels.append(
            {
                key: Column(batch, [str(record[key]).strip() for record in records.values])
                for key in keys
                if key in LABELS
            }
        )
    files = {member.design.file for member in members}
    file = files.pop() if len(files) == 1 else ANY_FILE
    return _Gathered(
        file, _NO_FOLDER, components, decimal, kinds=kinds, records=everything, labels=labels
    )


class _Validator(Validator):
    design: _Gathered

    def context(self, position: int) -> dict[str, Any]:
        context = super().context(position)
        del context["seen"]
        return context

    def _model(self, position: int, kind: Kind, problems: list[Problem]) -> Component:
        labels = self.design.labels[position]
        if len(self.design.components) > 1:  # they have the same names
            labels = {key: value for key, value in labels.items() if key != "name"}
        return super()._model(position, kind, problems).replace(**labels)
