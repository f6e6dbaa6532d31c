"""The JSON result: strict, the same bytes for the same input, one component a line."""

import json
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain, islice, repeat
from operator import attrgetter
from typing import Any, NamedTuple

from mechcheck import (
    Calculation,
    ComponentReview,
    Limit,
    OpenPoint,
    Problem,
    ReportOptions,
    Result,
    Review,
    RuleInfo,
    UnusedInput,
)
from mechcheck_reports.json_columns import Numbers, Piece, texts, write

_dump = json.JSONEncoder(allow_nan=False, default=str).encode
_sentences = lru_cache(maxsize=1024)(_dump)
_LAYOUT, _RESULTS = attrgetter("layout"), attrgetter("results")
_MESSAGE = attrgetter("message")
_OF_A_FINDING = ("missing", "suggestion", "original_status", "accepted_by", "waiver")
_FINDING = attrgetter(*_OF_A_FINDING)
_RESULTS_PER_FORM, _MOST_RESULTS = 120, 15_000
_CHARACTERS_AT_ONCE = 40_000


def render(review: Review, options: ReportOptions) -> Iterator[str]:
    head = {
        "format": 1,
        "verdict": review.verdict,
        "exit_code": review.exit_code,
        "title_block": dict(review.title_block),
        "versions": dict(review.versions),
        "packs": dict(review.packs),
        "sources": [source._asdict() for source in review.sources],
        "problems": [_problem(problem) for problem in review.all_problems],
        "waivers": [waiver._asdict() for waiver in review.waivers],
    }
    yield _dump(head)[:-1] + ', "components": ['
    comma, pieces, size = "\n", list[str](), 0
    for chunk in _chunks(review.components):
        for start, results in chunk.parts():
            pieces += comma, start, results, "]}"
            comma, size = ",\n", size + len(results)
            if size >= _CHARACTERS_AT_ONCE:
                yield "".join(pieces)
                pieces, size = [], 0
    yield "".join(pieces)
    yield "\n]}\n"


def _problem(problem: Problem) -> dict[str, Any]:
    return {**problem._asdict(), "message": problem.message}


def _inputs(data: Mapping[str, Any] | None) -> str:
    """Bad input may hold what JSON cannot."""
    try:
        return _dump(data)
    except (ValueError, TypeError, RecursionError):
        return "null"


@lru_cache(maxsize=256)
def _points(points: tuple[OpenPoint, ...]) -> str:
    keys = "id", "field", "message", "accepted"
    return _dump([{key: getattr(each, key) for key in keys} for each in points])


@lru_cache(maxsize=256)
def _unused(inputs: tuple[UnusedInput, ...]) -> str:
    return _dump([each._asdict() for each in inputs])


def _chunks(components: Sequence[ComponentReview]) -> Iterator["_Chunk"]:
    """Small chunks stay in the processor's cache, but each form in one has its cost."""
    known = _Known({}, {})
    chunk = _Chunk(known)
    for start in range(0, len(components), 100):
        chunk.add(components[start : start + 100])
        if len(chunk.results) >= min(_RESULTS_PER_FORM * (len(chunk.forms) + 6), _MOST_RESULTS):
            yield chunk
            chunk = _Chunk(known)
    yield chunk


class _Known(NamedTuple):
    """Text that recurs from chunk to chunk."""

    rules: dict[int, str]
    values: dict[Hashable, list[tuple[int, str, str]]]
    """By the layouts of some calculations: each value's place, and the text around it."""


class _Chunk:
    def __init__(self, known: _Known) -> None:
        self.components: list[ComponentReview] = []
        self.results: list[Result] = []
        self.forms: dict[Hashable, int] = {}
        self._keys: list[int] = []
        self._known, self._numbers = known, Numbers()

    def add(self, components: Sequence[ComponentReview]) -> None:
        """Results of one form differ only in what is written as a column."""
        self.components += components
        results = list(chain.from_iterable(map(_RESULTS, components)))
        self.results += results
        forms, keys = self.forms, self._keys
        basis: object = None
        for result in results:
            if result.basis is not basis:  # the results of one part follow each other
                basis, layouts = result.basis, tuple(map(_LAYOUT, result.basis))
            limit = result.limit
            form = id(result.info), limit and limit.sense, result.calculation.layout, layouts
            keys.append(forms.setdefault(form, len(forms)))

    def parts(self) -> Iterator[tuple[str, str]]:
        """The start of each component, and its results."""
        components = self.components
        starts = write(components, [each.calculation.layout for each in components], self._starts)
        written = iter(write(self.results, self._keys, self._results))
        own = map(islice, repeat(written), map(len, map(_RESULTS, components)))
        return zip(starts, map(", ".join, own), strict=True)

    def _starts(self, alike: list[ComponentReview]) -> Iterator[Piece]:
        """All of a component but its results."""
        yield from ('{"name": ', texts([each.name for each in alike]))
        yield from (', "kind": ', texts([each.kind for each in alike]))
        yield from (', "file": ', texts([each.file for each in alike]))
        yield from (', "line": ', self._numbers.lines(tuple([each.line for each in alike])))
        yield from (', "status": ', texts([each.status for each in alike]), ', "problems": ')
        yield [_dump(list(map(_problem, c.problems))) if c.problems else "[]" for c in alike]
        yield from (', "inputs": ', [_inputs(each.data) for each in alike])
        yield ', "open_points": '
        yield [_points(each.open_points) if each.open_points else "[]" for each in alike]
        yield ', "unused_inputs": '
        yield [_unused(each.unused_inputs) if each.unused_inputs else "[]" for each in alike]
        first = alike[0].calculation
        yield f', "assumptions": {_sentences(first.assumptions)}'
        yield f', "notes": {_sentences(first.notes)}'
        yield from self._values([[each.calculation for each in alike]])
        yield ', "results": ['

    def _results(self, alike: list[Result]) -> Iterator[Piece]:
        first, number = alike[0], self._numbers
        field = dict(zip(Result._fields, zip(*alike, strict=True), strict=True))
        yield from (f'{{"rule": {_dump(first.rule)}, "at": ', texts(field["at"]))
        yield from (', "status": ', texts(field["status"]), ', "utilisation": ')
        if first.limit:
            names, values, bounds, units, senses, utilisations, _ = zip(
                *field["limit"], strict=True
            )
            yield "null" if first.utilisation is None else number(utilisations)
            messages = (
                map(_MESSAGE, alike)
                if any(field["reason"])
                else map(Limit.describe, field["limit"])
            )
            yield from (', "message": ', texts(list(messages)))
            yield from (
                ', "line": ',
                number.lines(field["line"]),
                ', "limit": {"name": ',
                texts(names),
            )
            yield from (', "value": ', number(values), ', "bound": ', number(bounds))
            yield from (', "unit": ', texts(units), ', "sense": ', texts(senses))
            yield from (', "set_by": ', texts(field["limit_set_by"]), "}")
        else:
            yield from ('null, "message": ', texts(field["reason"]))
            yield from (', "line": ', number.lines(field["line"]), ', "limit": null')
        yield f', "assumptions": {_sentences(first.assumptions)}'
        yield f', "notes": {_sentences(first.calculation.notes)}'
        if any(any(field[name]) for name in _OF_A_FINDING):
            yield list(map(_of_a_finding, alike))
        of_parts = list(zip(*field["basis"], strict=True))[1:]
        yield from self._values([*of_parts, field["calculation"]])
        rules, info = self._known.rules, first.info
        yield rules.get(id(info)) or rules.setdefault(id(info), f", {_rule(info)}}}")

    def _values(self, calculations: Sequence[Sequence[Calculation]]) -> Iterator[Piece]:
        """Of two steps with one name, the later lines."""
        firsts = [alike[0] for alike in calculations]
        if (key := tuple(map(_LAYOUT, firsts))) not in self._known.values:
            steps = [step for each in firsts for step in each.steps]
            last = sorted({step.name: index for index, step in enumerate(steps)}.values())
            self._known.values[key] = [
                (
                    index,
                    f'{comma}{_dump(steps[index].name)}: {{"value": ',
                    f', "unit": {_dump(steps[index].unit)}}}',
                )
                for index, comma in zip(last, chain([""], repeat(", ")), strict=False)
            ]
        columns = [each for alike in calculations for each in Calculation.columns(alike)]
        yield ', "values": {'
        for index, before, after in self._known.values[key]:
            yield from (before, self._numbers(columns[index]), after)
        yield "}"


def _of_a_finding(result: Result) -> str:
    if not any(values := _FINDING(result)):
        return ""
    fields = dict(zip(_OF_A_FINDING, values, strict=True))
    fields["waiver"] = result.waiver and result.waiver._asdict()
    return "".join(f', "{key}": {_dump(value)}' for key, value in fields.items() if value)


def _rule(info: RuleInfo) -> str:
    parameters = {
        each.name: {"value": each.value, "unit": each.unit, "set_by": each.set_by}
        for each in info.parameters
    }
    return _dump({"parameters": parameters, "locked_by": info.locked_by})[1:-1]
