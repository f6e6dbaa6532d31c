"""Reads the translations."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path


@cache
def catalogue(lang: str, folder: str = "") -> Mapping[str, str]:
    """A language's gettext catalogues: one for the report, and one for each family.

    The labels and help of `inputs`, and the `errors`, have a folder each.
    """
    files = sorted((Path(__file__).parent / "locale" / lang / folder).glob("*.po"))
    if not files:
        return {}
    from babel.messages.pofile import read_po

    messages: dict[str, str] = {}
    for path in files:
        with path.open("rb") as file:
            messages |= {str(m.id): str(m.string) for m in read_po(file) if m.id and m.string}
    return messages
