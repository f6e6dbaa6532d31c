"""Adds the components of a kind's `init` design, with their comments."""

import re
from textwrap import dedent, indent
from typing import Any

from mechcheck import Kind
from mechcheck._api.inputs import leaves
from mechcheck._engine.links import name_of
from mechcheck_editor.text.nodes import locate
from mechcheck_editor.text.splicing import (
    dash_of,
    line_end,
    line_start,
    newline_of,
    read,
    verified,
    with_value,
)

_COMMENTS = re.compile(r"\A(?:\n {3,}#.*)*")
"""Those that go on below a component's last value."""


def example_of(kind: Kind) -> str:
    return kind.example or f"components:\n  - name: {kind.name}\n    kind: {kind.name}\n"


def with_example(text: str, kind: Kind) -> str:
    listed = read(text).get("components") or []
    example = _renamed(example_of(kind), {name_of(each) for each in listed})
    source = locate(example).along(("components",))[-1]
    for item, data in zip(source.children, read(example)["components"], strict=True):
        is_portable = not (source.is_flow or any(x.anchor or x.target for x in item.walk()))
        start = line_start(example, dash_of(example, item)) if is_portable else 0
        end = line_end(example, item.end)
        end += len(_COMMENTS.findall(example[end:])[0])
        lines = dedent(example[start:end]) if is_portable else ""
        text = _with_component(text, data, lines)
    return text


def _renamed(example: str, taken: set[str]) -> str:
    """A name that is taken gets a number, also where the example refers to it."""
    components = read(example)["components"]
    names, new = [name_of(each) for each in components], dict[str, str]()
    for name in (each for each in names if each in taken):
        free = (f"{name}-{number}" for number in range(2, len(taken) + len(names) + 3))
        new[name] = next(each for each in free if each not in {*taken, *names})
    for path, value in leaves(components):
        name, dot, rest = str(value).partition(".")
        is_own = path[1:] == ("name",)
        if name in new and path[-1] != "kind" and (is_own or name != names[int(path[0])]):
            example = with_value(example, ("components", *path), new[name] + dot + rest)
    return example


def _with_component(text: str, data: Any, lines: str) -> str:
    root, count = locate(text), len(read(text).get("components") or [])
    listed, path = root.along(("components",))[-1], ("components", count)
    if not lines or root.is_flow or (count and (listed.is_flow or listed.target)):
        return with_value(text, path, data)
    draft = with_value(text, path, {})
    item = locate(draft).along(path)[-1]
    dash = dash_of(draft, item)
    start = line_start(draft, dash)
    block = "\n" * bool(count) + indent(lines, draft[start:dash])
    new = draft[:start] + block.replace("\n", newline_of(text)) + draft[item.end :]
    return verified(new, text, path, data)
