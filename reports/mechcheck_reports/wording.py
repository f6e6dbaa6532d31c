"""Words, numbers and units in the reader's language and unit system."""

import re
from collections.abc import Container
from copy import copy

from mechcheck import Problem, ReportOptions, Result, Status, Text, Waiver
from mechcheck.units import Value, convert, format_number, format_unit
from mechcheck_reports.catalogues import catalogue
from mechcheck_reports.symbols import in_language

_US = {
    "mm": "in",
    "μm": "thou",
    "mm^2": "in^2",
    "mm^3": "in^3",
    "mm^4": "in^4",
    "N": "lbf",
    "N*mm": "lbf*in",
    "N*m": "lbf*ft",
    "N*mm/rad": "lbf*in/rad",
    "N*mm^2": "lbf*in^2",
    "MPa": "psi",
    "N/mm": "lbf/in",
    "mm/N": "in/lbf",
    "1/mm": "1/in",
    "rad/mm": "rad/in",
    "km": "mi",
    "km/h": "mph",
    "W": "hp",
    "kg": "lb",
    "kg/m^3": "lb/in^3",
    "kg*m^2": "lb*in^2",
    "°C": "°F",
    "1/K": "1/°F",
}
_HANDIER = {
    "N": ("kN", 1e4),
    "N*mm": ("N*m", 1e3),
    "N/mm": ("kN/mm", 1e4),
    "W": ("kW", 1e3),
    "psi": ("ksi", 1e4),
    "lbf": ("kip", 1e4),
    "rad": ("°", 0),
    "rad/mm": ("°/m", 0),
    "rad/in": ("°/ft", 0),
}
"""For a unit, the one that engineers would rather read, and from which size."""
_THOUSANDS = re.compile(r"(?<=[0-9])(?=(?:[0-9]{3})+$)")
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)

STATUS_WORDS = {
    Status.PASS: "pass",
    Status.NOT_APPLICABLE: "not applicable",
    Status.WAIVED: "waived",
    Status.WARN: "warning",
    Status.INCOMPLETE: "incomplete",
    Status.OUT_OF_RANGE: "out of range",
    Status.FAIL: "fail",
    Status.ERROR: "error",
}


def printable(text: str) -> str:
    """Make control characters visible, so that users' text cannot steer a terminal or break XML.

    >>> printable("a\\x1b[0m")
    'a\\\\x1b[0m'
    """
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


class Wording:
    def __init__(self, options: ReportOptions) -> None:
        self.lang = options.lang
        self.us = options.units == "us"
        self._messages = catalogue(options.lang)
        self._notation = "own"

    def text(self, text: str, /, **values: object) -> str:
        """Translate a sentence and fill in its values. What has no translation stays as it is."""
        if isinstance(text, Text):
            values = dict(text.values)
            text = text.template
        elif not values:
            return self._messages.get(text, text)
        shown = {key: self._value(key, value) for key, value in values.items()}
        return self._messages.get(text, text).format_map(shown)

    def _value(self, key: str, value: object) -> str:
        if isinstance(value, Value):
            return self.quantity(*value)
        if isinstance(value, float):
            return self.number(value)
        if isinstance(value, str) and key in ("at", "fault"):
            return self.station(value) if key == "at" else self.fault(value)
        if isinstance(value, Text) or (isinstance(value, str) and key not in ("name", "fields")):
            return self.text(value)
        return str(value)

    def label(self, name: str, typed: Container[str] = ()) -> str:
        """A value's name in words. What follows a dot is a place, perhaps one that was `typed`."""
        name, _, place = name.partition(".")
        if place not in typed:
            place = self.text(place.replace("_", " ")) if place in _MEMBERS else self.station(place)
        return f"{self.text(name.replace('_', ' '))} {place}".rstrip()

    def fault(self, text: str) -> str:
        """What is wrong with an input, or its remedy."""
        if self.lang == "en" or isinstance(text, Text) or text in self._messages:
            return self.text(text)
        from mechcheck_reports.errors import translate

        return translate(text, self.lang)

    def problem(self, problem: Problem) -> str:
        """Its message. The field stays as it is typed."""
        words = {key: self.fault(getattr(problem, key)) for key in ("cell", "cause", "remedy")}
        return Problem(**{**problem._asdict(), **words}).message

    def placed(self, problem: Problem) -> str:
        return (
            f"{problem.place}: {self.problem(problem)}" if problem.file else self.problem(problem)
        )

    def message(self, result: Result) -> str:
        is_fault = result.status is Status.ERROR
        return self.fault(result.message) if is_fault else self.text(result.message)

    def input(self, label: str) -> str:
        return catalogue(self.lang, "inputs").get(label) or self.text(label)

    def station(self, name: str) -> str:
        """A name that mechcheck gave, such as `step 2`, is translated; a user's is not."""
        if found := _STATION.fullmatch(name):
            return self.text(f"{found[1]} {{count}}", count=found[2]) + found[3]
        return self.text(name) if isinstance(name, Text) or name in _PLACES else name

    def in_notation(self, notation: str) -> "Wording":
        """For the symbols of one rule or kind."""
        other = copy(self)
        other._notation = notation
        return other

    def symbol(self, symbol: str) -> str:
        return in_language(symbol, self.lang, self._notation)

    def source(self, source: str) -> str:
        """A citation such as "DIN 743-2, table 1" is translated word by word."""
        if self.lang == "en" or source in self._messages or not CITATION.fullmatch(source):
            return self.fault(source)
        return " ".join(map(self.text, source.replace(" to ", "–").split(" ")))

    def status(self, status: Status) -> str:
        return self.text(STATUS_WORDS[status])

    def number(self, number: float, digits: int = 4) -> str:
        text = format_number(number, digits)
        if len(text.lstrip("-")) > 4 and text.lstrip("-").isdigit():
            text = _THOUSANDS.sub("\u202f", text)
        return text.replace(".", ",") if self.lang == "tr" else text

    def in_system(self, number: float, unit: str) -> Value:
        """In the reader's coherent units, in which formulas hold."""
        target = _US.get(unit, unit) if self.us else unit
        return Value(number if target == unit else convert(number, unit, target), target)

    def handy(self, number: float, unit: str) -> Value:
        """In the unit that is easiest to read."""
        number, unit = self.in_system(number, unit)
        target, start = _HANDIER.get(unit, (unit, 0))
        if target == unit or abs(number) < start:
            return Value(number, unit)
        return Value(convert(number, unit, target), target)

    def quantity(self, number: float, unit: str) -> str:
        number, unit = self.handy(number, unit)
        return f"{self.number(number)} {self.unit(unit)}".rstrip()

    def unit(self, unit: str) -> str:
        return self._messages.get(unit, unit) if unit in _WORD_UNITS else format_unit(unit)

    def percent(self, utilisation: float | None) -> str:
        """Never shows a missed limit as 100 %."""
        if utilisation is None:
            return ""
        shown = 100 * utilisation
        if 1 + 1e-9 < utilisation < 1.001:
            shown = 100.1
        number = self.number(round(shown, 1) if shown < 1e6 else shown)
        return f"%{number}" if self.lang == "tr" else f"{number} %"

    def waiver(self, waiver: Waiver) -> str:
        terms = {"name": waiver.reason, "approver": _Verbatim(waiver.approved_by)}
        sentence = {
            "expired": "the waiver by {approver} expired on {date}: {name}",
            "outgrown": "the waiver by {approver} covers a utilisation of {cap} at most: {name}",
            "unused": "the waiver by {approver} is not used: {name}",
        }.get(waiver.state, "waived by {approver} until {date}: {name}")
        return self.text(sentence, date=waiver.expires, cap=waiver.max_utilisation, **terms)

    def remarks(self, result: Result, subject: str = "") -> list[str]:
        """What a finding's message does not say: what to change, and why it was let through.

        A `subject` stands for the field that a suggestion names.
        """
        remarks = []
        if change := result.suggestion:
            if subject and isinstance(change, Text):
                change = Text(change.template, **{**change.values, "name": subject})
            remarks.append(self.text("would pass with {change}", change=change))
        if result.status is Status.FAIL and result.info.advice:
            remarks.append(self.text(result.info.advice))
        if result.waiver:
            remarks.append(self.waiver(result.waiver))
        if result.accepted_by == "baseline":
            remarks.append(self.text("known from the baseline, and no worse"))
        return remarks


CITATION = re.compile(r"[\w ,-]+, (equations?|table|figure|R\d)( and | to |[ \dR/-])*")
_STATION = re.compile(r"(step|peak|support|load|station|segment) ([0-9]+)(′*)")
_PLACES = "greatest deflection", "greatest deflection with shear"
_MEMBERS = {"pin", "eye", "fork", "pinion", "wheel", "shaft", "hub", "pair", "torsion", "widest"}
_MEMBERS |= {"lower", "upper", "hook_bending", "hook_torsion", "finer"}
_WORD_UNITS = ("cycles", "repeats", "rpm", "h")


class _Verbatim:
    """Users' text, which is never looked up in a catalogue."""

    def __init__(self, text: str) -> None:
        self._text = text

    def __str__(self) -> str:
        return self._text
