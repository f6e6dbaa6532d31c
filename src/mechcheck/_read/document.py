"""Reads a file by its suffix."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from mechcheck._api.problem import Problem
from mechcheck._api.review import Source
from mechcheck._read.files import decode, read_bytes, source_of
from mechcheck._read.yaml_text import parse_yaml
from mechcheck.units import DecimalMark

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


class Document(NamedTuple):
    data: Any
    source: Source
    problems: list[Problem]
    """Faults that spoil only a part. One that spoils the whole raises `MechcheckError`."""


def read_document(
    path: Path,
    role: str,
    decimal: DecimalMark = None,
    find_kind: Callable[[str], object] = lambda word: None,
    draft: bytes | None = None,
) -> Document:
    """Read YAML, JSON, TOML or, as a design, a parts list. An unknown suffix is read as YAML.

    A `draft` stands in for the file's content.
    """
    content, suffix = read_bytes(path) if draft is None else draft, path.suffix.lower()
    source = source_of(path, role, content)
    name = source.file
    problems: list[Problem] = []
    if role == "design" and (suffix in TABLE_SUFFIXES or content.startswith(b"PK\x03\x04")):
        from mechcheck._read.parts_list import parse_parts_list

        data = parse_parts_list(content, name, decimal, problems, find_kind)
    elif suffix in (".json", ".toml"):
        from mechcheck._read.json_toml import parse_json, parse_toml

        parse = parse_json if suffix == ".json" else parse_toml
        data = parse(decode(content, name), name, problems)
    else:
        data = parse_yaml(decode(content, name), name, problems)
    return Document(data, source, problems)
