"""Lists a component's inputs for a report: as typed, as understood, and where they stand."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from mechcheck._api.base import Component
from mechcheck._api.nodes import line_at
from mechcheck._fields import Path, join_path, types_at, value_at
from mechcheck.units import Value, format_number

_NOT_INPUTS = ("name", "kind", "description", "rules", "accept")


class Input(NamedTuple):
    """One value of a design: as it was typed, as it was understood, and where it stands."""

    field: str
    text: str
    value: Value | None
    line: int | None
    amplitude: float = 0.0
    """Of a load, whose mean is `value`."""


def leaves(data: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    """Every scalar below some data, with its path."""
    if isinstance(data, Mapping):
        for key, value in data.items():
            yield from leaves(value, (*path, key))
    elif isinstance(data, list) or type(data) is tuple:
        for index, value in enumerate(data):
            yield from leaves(value, (*path, index))
    elif data is not None:
        yield path, data


def list_inputs(data: Mapping[str, Any], model: Component | None) -> list[Input]:
    own = {key: value for key, value in data.items() if key not in _NOT_INPUTS}
    inputs = []
    for path, typed in leaves(own):
        value, amplitude = _understood(model, path)
        inputs.append(
            Input(join_path(path), as_typed(typed), value, line_at(data, path), amplitude)
        )
    return inputs


def as_typed(value: object) -> str:
    """A spreadsheet's number reaches its field in full exponent form; show it as the sheet does."""
    text = str(value).lower() if isinstance(value, bool) else str(value)
    number, _, unit = text.partition(" ")
    if len(number) > 16 and number[-4] == "e" and number.lstrip("-")[1] == ".":
        try:
            return f"{format_number(float(number), 12)} {unit}"
        except ValueError:
            pass
    return text


def _understood(model: Component | None, path: Path) -> tuple[Value | None, float]:
    value, amplitude = value_at(model, path), 0.0
    if hasattr(value, "extremes"):
        value, amplitude = value.mean, value.amplitude
    if model is None or not isinstance(value, float):
        return None, 0.0
    units = (each.unit for each in types_at(type(model), path) if each.unit is not None)
    unit = next(units, None)
    return None if unit is None else Value(value, unit), amplitude
