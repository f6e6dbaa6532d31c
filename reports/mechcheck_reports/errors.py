"""Translates a message about bad input, which arrives as finished English text.

Such messages come from pydantic, YAML and the system as well as from our own code, and are joined
from pieces. So the catalogue holds patterns, and the reading that explains most letters wins.
Only whole phrases are in it: a key, being one word, is never translated.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from string import Formatter
from typing import NamedTuple

from mechcheck_reports.catalogues import catalogue

_LONGEST = 700
_JOINTS = re.compile(r"; |: |, ")
_MOST_JOINTS = 12


class _Pattern(NamedTuple):
    literals: list[str]
    translation: str


class _Reading(NamedTuple):
    explained: int
    text: str


def _pattern(english: str, translation: str) -> _Pattern:
    """A piece that starts with a joint follows some text, and one that ends in a blank leads on."""
    literals = [""]
    for literal, field, _, _ in Formatter().parse(english):
        literals[-1] += literal
        literals += [""] * (field is not None)
    if english[0] in " ,;":
        shifted = re.sub(r"\{(\d)\}", lambda found: f"{{{int(found[1]) + 1}}}", translation)
        literals, translation = ["", *literals], "{0}" + shifted
    if english.endswith(" "):
        literals, translation = [*literals, ""], f"{translation}{{{len(literals) - 1}}}"
    return _Pattern(literals, translation)


@cache
def _patterns(lang: str) -> list[_Pattern]:
    return [_pattern(*pair) for pair in catalogue(lang, "errors").items()]


def _values(text: str, literals: list[str]) -> list[str] | None:
    """What stands between the literals."""
    first, *inner, last = literals
    if not (text.startswith(first) and text.endswith(last)) or len(text) < len(first + last):
        return None
    rest, values = text[len(first) : len(text) - len(last)], []
    for literal in inner:
        value, found, after = rest.partition(literal) if literal else ("", "", rest)
        if literal and not found:
            return None
        values.append(value)
        rest = after
    return [*values, rest]


def _readings(text: str, lang: str) -> Iterator[_Reading]:
    yield _Reading(0, text)
    if " " not in text.strip() or (text[0] == text[-1] == "'" and text.count("'") == 2):
        return
    for literals, translation in _patterns(lang):
        if len(literals) == 1:
            if literals[0] == text:
                yield _Reading(2 * len(text) - 1, translation.format())
        elif (values := _values(text, literals)) is not None:
            parts = [
                _Reading(0, value) if before.endswith("'") else _best(value, lang)
                for before, value in zip(literals, values, strict=False)
            ]
            # Of two readings that explain the same letters, the one with fewer pieces wins.
            explained = 2 * sum(map(len, literals)) + sum(each.explained for each in parts) - 1
            yield _Reading(explained, translation.format(*(each.text for each in parts)))
    for joint in list(_JOINTS.finditer(text))[:_MOST_JOINTS]:
        if text.count("'", 0, joint.start()) % 2 == 0 or "'s " in text:
            left, right = _best(text[: joint.start()], lang), _best(text[joint.end() :], lang)
            yield _Reading(left.explained + right.explained, left.text + joint[0] + right.text)


@lru_cache(maxsize=4096)
def _best(text: str, lang: str) -> _Reading:
    return max(_readings(text, lang), key=lambda reading: reading.explained)


def translate(text: str, lang: str) -> str:
    """
    >>> translate("unknown material 'a list'; did you mean 'C45'?", "tr")
    "bilinmeyen malzeme 'a list'; 'C45' mı demek istediniz?"
    """
    return _best(text, lang).text if len(text) <= _LONGEST else text
