"""A component's inputs for a reader: single values by their labels, and a table for each list."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from mechcheck import ComponentReview, Input
from mechcheck.units import Value
from mechcheck_reports.html.mathml import symbol
from mechcheck_reports.html.steps import math_of
from mechcheck_reports.labels import path_labels
from mechcheck_reports.wording import Wording

_MOST_COLUMNS = 7
Path = tuple[str, ...]


class Entry(NamedTuple):
    field: str
    label: str
    text: str
    in_formulas: str
    """In their units; empty where that is just what was typed."""
    symbol: Markup | str
    line: int | None
    old: str | None
    """What a baseline had, if it differs; empty if it had nothing."""


class Item(NamedTuple):
    number: int
    cells: list[Entry | None]
    further: dict[str, list[Entry]]
    """By the group that they stand in, if any."""
    line: int | None


class Listed(NamedTuple):
    title: str
    headers: list[str]
    items: list[Item]


class Inputs:
    def __init__(self, component: ComponentReview, say: Wording, old: Mapping[str, str]) -> None:
        self._component, self._model, self._say, self._old = component, component.model, say, old
        self.all = _with_plain_lists_joined(component.inputs)
        self._symbols = _argument_symbols(component, say)
        self._repeats = Counter(each.value for each in self.all)
        self.single: list[Entry] = []
        lists: dict[Path, dict[int, dict[Path, Input]]] = {}
        for each in self.all:
            path = tuple(each.field.split("."))
            at = next((i for i, key in enumerate(path) if key.isdecimal() and i), None)
            if at is None:
                self.single.append(self.entry(each))
            else:
                lists.setdefault(path[:at], {}).setdefault(int(path[at]), {})[path[at + 1 :]] = each
        self.lists = [self._listed(path, items) for path, items in lists.items()]

    def _labels(self, path: Sequence[str]) -> list[str]:
        return path_labels(path, self._component.data, self._model, self._say)

    def entry(self, given: Input, skipped: int = 0) -> Entry:
        is_plain = given.value and self._repeats[given.value] == 1 and not given.amplitude
        names = self._symbols.get(given.value, ()) if given.value and is_plain else ()
        letter = math_of(symbol(next(iter(names)))) if len(names) == 1 else ""
        label = ": ".join(self._labels(given.field.split("."))[skipped:])
        converted, old = self._in_formula_units(given), self._old.get(given.field)
        return Entry(given.field, label, given.text, converted, letter, given.line, old)

    def _listed(self, path: Path, items: Mapping[int, Mapping[Path, Input]]) -> Listed:
        """What most items give is a column. The rest is listed beside them."""
        counts = Counter(key for item in items.values() for key in item if len(key) < 2)
        columns = [key for key, count in counts.items() if 2 * count > len(items)][:_MOST_COLUMNS]
        headers, rows = dict[Path, str](), []
        for index, item in items.items():
            entries = {key: self.entry(each, len(path)) for key, each in item.items()}
            headers |= {key: entries[key].label for key in columns if key in entries}
            further: dict[str, list[Entry]] = {}
            for key, each in entries.items():
                if key not in columns:
                    group, _, label = (
                        each.label.partition(": ") if key[1:] else ("", "", each.label)
                    )
                    further.setdefault(group, []).append(each._replace(label=label or group))
            line = next(iter(item.values())).line
            rows.append(Item(index + 1, list(map(entries.get, columns)), further, line))
        labels = [headers[key] or self._say.text("Value") for key in columns]
        return Listed(": ".join(self._labels(path)), labels, rows)

    def _in_formula_units(self, given: Input) -> str:
        if given.value is None or not given.value.unit:
            return ""
        say, (value, unit) = self._say, given.value
        mean, amplitude = say.in_system(value, unit), say.in_system(given.amplitude, unit).value
        swing = f" ± {say.number(amplitude)}" if given.amplitude else ""
        text = f"{say.number(mean.value)}{swing} {say.unit(mean.unit)}"
        return "" if text.replace("\u202f", "") == given.text else text


def _with_plain_lists_joined(inputs: Iterable[Input]) -> list[Input]:
    """A list of plain values, such as a point, is one value."""
    joined: dict[str, Input] = {}
    for each in inputs:
        field, _, last = each.field.rpartition(".")
        if not (field and last.isdecimal()):
            joined[each.field] = each
        else:
            text = f"{joined[field].text}; {each.text}" if field in joined else each.text
            joined[field] = Input(field, text, None, joined.get(field, each).line)
    return list(joined.values())


def _argument_symbols(component: ComponentReview, say: Wording) -> dict[Value, set[str]]:
    """The symbols under which numbers enter the formulas, other than as earlier steps' results."""
    calculations = [(component.calculation, component.notation)]
    calculations += ((each.calculation, each.info.notation) for each in component.results)
    steps = [(step, say.in_notation(x)) for one, x in calculations for step in one.steps]
    computed = {step.value for step, _ in steps if step.formula}
    symbols: dict[Value, set[str]] = {}
    for step, own in steps:
        if step.formula is None:
            if step.symbol and step.source == "the design":
                symbols.setdefault(Value(step.value, step.unit), set()).add(own.symbol(step.symbol))
            continue
        for name, value in zip(step.formula.parameters, step.arguments, strict=False):
            if isinstance(value, float) and value not in computed and value not in (0, 1):
                key = Value(value, step.formula.unit_of(name))
                symbols.setdefault(key, set()).add(own.symbol(step.formula.symbols.get(name, name)))
    return symbols
