"""Reads a measured history, block by block."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from math import isclose
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from mechcheck import (
    Axis,
    Context,
    Incomplete,
    InvalidInput,
    Panel,
    Plot,
    Series,
    Text,
    Worksheet,
    formula,
)
from mechcheck.model import History, Load, Material
from mechcheck.units import Number, Stress, UnitError, convert, format_unit
from mechcheck_plugins.sections.model import Envelope

Samples = NDArray[np.float64]

MOST_SAMPLES = 1_000_000_000
"""In a .npy file, over all its columns."""
BLOCK = 2**17
"""Samples worked on at a time: few enough to stay in the processor's cache."""
_MOST_COLUMNS = 1000
_LARGEST = 1e18
_STRETCHES = 300
"""In which the plot shows the least and the greatest sample."""
_SIGNALS = "V", "mV", "mV/V", "Volts", "counts"
"""A sensor's own units, which the design's `scale` takes to its `unit`."""


class _Array(NamedTuple):
    """One column of a .npy file, which is read when it is needed and never held whole."""

    path: Path
    dtype: np.dtype[Any]
    offset: int
    rows: int
    stride: int
    column: int

    def blocks(self) -> Iterator[Samples]:
        step = BLOCK // self.stride
        with self.path.open("rb") as file:
            file.seek(self.offset)
            for start in range(0, self.rows, step):
                count = min(step, self.rows - start) * self.stride
                block = np.fromfile(file, self.dtype, count)
                if len(block) != count:
                    raise InvalidInput(f"{self.path.name} changed while it was read", "loads")
                yield block[self.column :: self.stride].astype(np.float64, copy=False)


@dataclass(frozen=True, slots=True)
class MeasuredLoad(Envelope):
    """A history's envelope, with the way to its samples."""

    source: History = field(kw_only=True)
    samples: Samples | _Array = field(kw_only=True, compare=False, repr=False)
    factor: float = field(kw_only=True)
    """Takes a sample to the load's unit."""

    def blocks(self) -> Iterator[Samples]:
        """The samples as the file has them."""
        return _blocks(self.samples)

    def __reduce__(self) -> tuple[Any, ...]:
        return Envelope, (self.mean, self.amplitude)  # no samples travel to another process


def _blocks(samples: Samples | _Array) -> Iterator[Samples]:
    if isinstance(samples, _Array):
        return samples.blocks()
    return (samples[start : start + BLOCK] for start in range(0, len(samples), BLOCK))


def read_history(
    history: History,
    unit: str,
    place: str,
    context: Context,
    sheet: Worksheet,
    material: Material | None = None,
) -> MeasuredLoad:
    """Check every sample, and say what was read. With a `material`, a strain gives its stress."""
    file = f"{place}.history"
    if not history.scale:
        raise InvalidInput("a scale of 0 leaves no load", f"{place}.scale", "correct it")
    samples: Samples | _Array
    if history.history.lower().endswith(".npy"):
        samples, own = _open_array(history, place, context), ""
        origin: str = Text("{name}", name=history.history)
        if history.column:
            origin = Text("{origin}, column {name}", origin=origin, name=history.column)
    else:
        table = context.table(history.history, file, history)
        samples, own, origin = table.channel(history.column, history.unit or "")
    own = _unit_of(history, own, unit, place, sheet)
    factor = _factor(own, unit, material, sheet, file if own != history.unit else f"{place}.unit")
    factor *= history.scale
    count = samples.rows if isinstance(samples, _Array) else len(samples)
    if count < 2:
        raise InvalidInput("a history needs at least two samples", file, "check the file")
    stretches = _stretches(samples, count, history, file)
    low, high = min(each[1] for each in stretches), max(each[2] for each in stretches)
    if max(-low, high) * max(abs(factor), 1) > _LARGEST:
        raise InvalidInput("a sample is too large to be meant", file, "check it and its unit")
    text = "Read {origin}, {count} samples, {low} to {high} {name}."
    sheet.note(Text(text, origin=origin, count=count, low=low, high=high, name=format_unit(own)))
    sheet.plot(_plot, stretches, factor, unit, place.rpartition(".")[2].replace("_", " "))
    whole = Load.between(low * factor, high * factor)
    return MeasuredLoad(whole.mean, whole.amplitude, source=history, samples=samples, factor=factor)


def _unit_of(history: History, own: str, unit: str, place: str, sheet: Worksheet) -> str:
    """The file's goes before the design's."""
    given = history.unit
    if given and (not own or (own in _SIGNALS and "scale" in history.model_fields_set)):
        return given
    if not own:
        remedy = f"add it, as in {{history: {history.history}, unit: {unit}}}"
        raise InvalidInput(f"{history.history} does not say its unit", place, remedy)
    try:
        agrees = not given or isclose(convert(1.0, given, own), 1.0)
    except UnitError:
        agrees = False
    if not agrees:
        text = "the design gives the unit {name}, and the file's own, {other}, is used"
        message = Text(text, name=given, other=own)
        sheet.open_point("unit", f"{place}.unit", message, Text("correct one of them"))
    return own


def _factor(own: str, unit: str, material: Material | None, sheet: Worksheet, field: str) -> float:
    try:
        return convert(1.0, own, unit)
    except UnitError as error:
        cause = str(error)
    try:
        strain = convert(1.0, own, "")
    except UnitError:
        remedy = "give `unit` and `scale`" if own in _SIGNALS else ""
        raise InvalidInput(cause, field, remedy) from None
    if material is None:
        raise InvalidInput("a strain is read only as a normal_stress, with a material", field)
    if not material.elastic_modulus:
        raise Incomplete("material.elastic_modulus", reason="the history is a strain")
    material.record(sheet, "elastic_modulus")
    sheet.assume("The strain is elastic, and measured along the only stress.")
    return sheet.calc(stress_per_strain, material.elastic_modulus, strain)


@formula("σ/ε", "Hooke", modulus="E", strain="ε_1")
def stress_per_strain(modulus: Stress, strain: Number) -> Stress:
    """Of one unit of the file.

    >>> stress_per_strain(200e3, 1e-6)
    0.2
    """
    return modulus * strain


def _stretches(
    samples: Samples | _Array, count: int, history: History, file: str
) -> list[tuple[int, float, float]]:
    """Where each starts, with its least and its greatest sample."""
    step, done, found = -(-count // _STRETCHES), 0, list[tuple[int, float, float]]()
    for block in _blocks(samples):
        starts = np.arange(0, len(block), step)
        lows, highs = np.minimum.reduceat(block, starts), np.maximum.reduceat(block, starts)
        if not (np.isfinite(lows).all() and np.isfinite(highs).all()):
            index = done + int(np.isfinite(block).argmin())
            cause = f"row {index + 1} (index {index}) of {history.history} is not a finite number"
            raise InvalidInput(cause, file, "fill the gap, or cut it out")
        found += zip((starts + done + 1).tolist(), lows.tolist(), highs.tolist(), strict=True)
        done += len(block)
    return found


def _plot(stretches: list[tuple[int, float, float]], factor: float, unit: str, name: str) -> Plot:
    tops = [(float(at), high * factor) for at, _, high in stretches]
    bottoms = [(float(at), low * factor) for at, low, _ in stretches]
    line = Series("", tops) if tops == bottoms else Series("", tops + bottoms[::-1], "area")
    return Plot("Measured history", Axis("sample"), [Panel(Axis(name, unit), [line])])


def _open_array(history: History, place: str, context: Context) -> _Array:
    """Read the header alone, so that nothing is ever unpickled."""
    from numpy.lib import format as npy

    name, at = history.history, f"{place}.history"
    path = context.path(name, at)
    try:
        with path.open("rb") as file:
            first = npy.read_magic(file) == (1, 0)
            read = npy.read_array_header_1_0 if first else npy.read_array_header_2_0
            shape, by_columns, dtype = read(file)
            offset = file.tell()
    except Exception:  # numpy's parser raises errors of many types
        raise InvalidInput(f"{name} is not a .npy file", at, "write it with numpy.save") from None
    if dtype.kind not in "fiu":
        what = "pickled objects, which are never loaded" if dtype.hasobject else f"{dtype.name}"
        raise InvalidInput(f"{name} holds {what}", at, "save an array of real numbers")
    if len(shape) not in (1, 2) or min(shape) < 1:
        raise InvalidInput(f"{name} has the shape {shape}", at, "save one sample a row")
    rows, columns = shape[0], shape[1] if len(shape) == 2 else 1
    if rows * columns > MOST_SAMPLES:
        cause = f"{name} has {rows * columns} samples, more than the limit of {MOST_SAMPLES}"
        raise InvalidInput(cause, at, "keep the turning points alone, or split it")
    if rows < columns:
        cause = f"{name} has the shape {shape}: its channels may be its rows"
        raise InvalidInput(cause, at, "save one sample a row, as array.T")
    if columns > _MOST_COLUMNS:
        cause = f"{name} has more than the limit of {_MOST_COLUMNS} columns"
        raise InvalidInput(cause, at, "save one sample a row")
    if path.stat().st_size != offset + rows * columns * dtype.itemsize:
        cause = f"{name} is not as long as its header says"
        raise InvalidInput(cause, at, "write it again, with one call of numpy.save")
    typed = history.column or ("0" if columns == 1 else "")
    if not (typed.isdecimal() and int(typed) < columns):
        remedy = f"give `column`, from 0 to {columns - 1}"
        raise InvalidInput("it is not clear which column holds the load", place, remedy)
    if by_columns:
        return _Array(path, dtype, offset + int(typed) * rows * dtype.itemsize, rows, 1, 0)
    return _Array(path, dtype, offset, rows, columns, int(typed))
