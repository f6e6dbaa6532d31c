"""The words of a drawing, and how much room they take."""

import re
from collections.abc import Sequence
from typing import NamedTuple
from unicodedata import east_asian_width

from mechcheck import Callout, Dimension
from mechcheck.units import Value
from mechcheck_reports.wording import Wording

LINE = 14.0
_LONGEST = 30
_WIDTHS = dict.fromkeys(" \u202f.,:;'′|!iIíıjlft()/-·", 4.0) | dict.fromkeys("mwMW%@…⌀Φ", 11.5)
"""At 11.5 px in Arial and its like, rounded up."""


class Line(NamedTuple):
    """Text, a subscript, and more text."""

    before: str
    below: str = ""
    after: str = ""
    is_name: bool = False

    @property
    def width(self) -> float:
        plain = _width(self.before + self.after) + 0.8 * _width(self.below)
        return plain * (1.08 if self.is_name else 1) + 4


def _width(text: str) -> float:
    return sum(map(_letter, text))


def _letter(letter: str) -> float:
    if east_asian_width(letter) in "WF":
        return 15.0
    return _WIDTHS.get(letter, 8.8 if letter.isupper() else 6.7)


def name_line(text: str) -> Line:
    return Line(text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…", is_name=True)


def _equation(symbol: str, value: str, say: Wording) -> Line:
    if symbol in ("", "⌀", "R"):
        return Line(symbol + value)
    base, _, index = say.symbol(symbol).partition("_")
    return Line(base, index.replace("_", ","), f" = {value}")


def _length(length: float, say: Wording) -> str:
    return say.number(say.in_system(length, "mm").value, 5)


def of_dimension(dimension: Dimension, length: float, say: Wording) -> Line:
    figure = f"{_length(length, say)} {say.text(dimension.note)}".rstrip()
    return _equation(dimension.symbol, figure, say)


def of_callout(callout: Callout, say: Wording) -> list[Line]:
    lines = [name_line(say.text(callout.label))] if callout.label else []
    for symbol, value in callout.values.items():
        if not isinstance(value, Value):
            shown = say.text(value)
        else:
            shown = _length(value.value, say) if value.unit == "mm" else say.quantity(*value)
            shown = re.sub(" °$", "°", shown)
        lines.append(_equation(symbol, shown.replace("-", "−") if symbol else shown, say))
    return lines


def size(lines: Sequence[Line]) -> tuple[float, float]:
    return max(line.width for line in lines), LINE * len(lines)
