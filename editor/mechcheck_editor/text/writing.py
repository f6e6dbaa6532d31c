"""Values as YAML, as people would type them."""

import json
import re
from collections.abc import Mapping
from typing import Any

from mechcheck._read.yaml_text import scalar

_PLAIN = re.compile(r"(?:[\w±+(/.]|-(?=\S))(?:[\w ±+\-*/^%°µ.()·×~=]*\S)?")


def flow(value: Any) -> str:
    """On one line.

    >>> print(flow({"at": "5 mm", "q": "0,8", "held": True, "names": ["null", 2, "a: b"]}))
    {at: 5 mm, q: "0,8", held: true, names: ["null", 2, "a: b"]}
    """
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{flow(key)}: {flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, str):
        is_plain = _PLAIN.fullmatch(value) and _PLAIN.fullmatch(f"a{value}a")
        if is_plain and str(scalar(value)) == value and not isinstance(scalar(value), bool):
            return value
        quoted = json.dumps(value, ensure_ascii=False)
        return "".join(each if each.isprintable() else f"\\U{ord(each):08x}" for each in quoted)
    return json.dumps(value)


def after_key(value: Any, indent: int, newline: str) -> str:
    """What follows the colon in a block. A list of mappings takes a line for each."""
    if isinstance(value, list) and value and all(isinstance(each, Mapping) for each in value):
        return "".join(f"{newline}{' ' * indent}  - {flow(each)}" for each in value)
    return " " + flow(value)
