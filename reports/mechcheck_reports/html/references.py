"""Numbers the sources in the order in which a report cites them."""

import re
from typing import NamedTuple

from mechcheck_reports.wording import CITATION, Wording

_LONGEST_ORIGIN = 30
_RULE = re.compile(r"[a-z0-9_]+(\.[a-z0-9_]+)+")


class Citation(NamedTuple):
    number: int | None
    words: str
    """What stands in its place: an origin such as `the design`, or a place in the source."""
    source: str = ""


class References:
    def __init__(self, say: Wording) -> None:
        self._say = say
        self.numbers: dict[str, int] = {}

    def cite(self, source: str, is_method: bool = False) -> Citation:
        is_short = len(source) <= _LONGEST_ORIGIN and not any(map(str.isdigit, source))
        if not is_method and (is_short or _RULE.fullmatch(source)):
            return Citation(None, self._say.source(source))
        whole, place = self._say.source(source), ""
        if CITATION.fullmatch(source) and ", " in whole:
            whole, _, place = whole.rpartition(", ")
        if "unconfirmed" in source:  # a reviewer must see that where the number is used
            place = self._say.text("unconfirmed, or partly so")
        return Citation(self.numbers.setdefault(whole, len(self.numbers) + 1), place, whole)
