"""Sets or removes one value, and leaves every other character as it is."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from mechcheck import MechcheckError, Problem
from mechcheck._fields import value_at
from mechcheck._read.files import composed, decode
from mechcheck._read.yaml_text import parse_yaml
from mechcheck_editor.text.nodes import Node, Path, locate
from mechcheck_editor.text.writing import after_key, flow

GONE: Any = object()
"""As a value, it removes the key or item."""
_LINE_END = re.compile(r"\r?\n|\Z")


@lru_cache(maxsize=8)
def read(text: str) -> Any:
    """As `check` reads it, and not to be changed. Raises `MechcheckError` for any fault."""
    problems: list[Problem] = []
    data = parse_yaml(decode(text.encode(), ""), "", problems)
    if problems:
        raise MechcheckError(*problems)
    return data


def changed(data: Any, path: Path, value: Any) -> Any:
    """A copy. An index that is a list's length adds an item."""
    if not path:
        return value
    key, rest = path[0], path[1:]
    if isinstance(key, int):
        items = list(data) if isinstance(data, list) else []
        new = changed(value_at(items, (key,)), rest, value)
        items[key : key + 1] = [] if new is GONE else [new]
        return items
    mapping = dict(data) if isinstance(data, Mapping) else {}
    mapping[key] = changed(mapping.get(key), rest, value)
    return {name: each for name, each in mapping.items() if each is not GONE}


def with_value(text: str, path: Path, value: Any) -> str:
    """Behind an alias or a merge, only this place changes. Under an anchor, its aliases follow."""
    data = read(text)
    if value is GONE and value_at(data, path) is None:
        return text
    return verified(_spliced(text, data, path, value), text, path, value)


def verified(new: str, old: str, path: Path, value: Any) -> str:
    """Refuse a text that does not read back as meant."""
    meant = changed(read(old), path, value)
    try:
        found = read(new)
    except MechcheckError:
        found = None
    own = path[: _shared_from(locate(old), path)]
    if found is None or _as_typed(value_at(found, own)) != _as_typed(value_at(meant, own)):
        cause = "the form cannot make this change without harm to the file's layout"
        raise MechcheckError(Problem(cause, "make it in a text editor"))
    return new


def _as_typed(data: Any) -> Any:
    """A number is the same with quotes or without, and `null` is an absent value."""
    if isinstance(data, Mapping):
        return {key: _as_typed(each) for key, each in data.items() if each is not None}
    return [*map(_as_typed, data)] if isinstance(data, list) else composed(str(data))


def _shared_from(root: Node, path: Path) -> int:
    """The depth of the innermost value on a path that an alias repeats; 0 if there is none."""
    repeated = {each.target for each in root.walk()}
    return max((i for i, node in enumerate(root.along(path)) if node in repeated), default=0)


def is_shared(text: str, path: Path) -> bool:
    """Whether a change here reaches other places too."""
    return _shared_from(locate(text), path) > 0


def newline_of(text: str) -> str:
    return "\r\n" if "\r\n" in text else "\n"


def line_start(text: str, index: int) -> int:
    return max(text.rfind("\n", 0, index) + 1, int(text.startswith("\ufeff")))


def line_end(text: str, index: int) -> int:
    found = _LINE_END.search(text, index)
    return found.start() if found else len(text)


def dash_of(text: str, item: Node) -> int:
    """The one that starts an item of a block."""
    dashes = re.finditer(r"(?m)^[ ]*(?:- +)*(-)(?=\s)", text[: item.start + 1] + " ")
    return [*dashes][-1].start(1)


def _spliced(text: str, data: Any, path: Path, value: Any) -> str:
    root = locate(text)
    chain = root.along(path)
    node, depth = chain[-1], len(chain) - 1
    is_there = depth == len(path)
    if not is_there and node.kind == ("list" if isinstance(path[depth], int) else "mapping"):
        key, new = path[depth], changed(value_at(data, path[: depth + 1]), path[depth + 1 :], value)
        if new is GONE:  # it is merged in, and can only be overridden
            return _with_entry(text, node, key, None)
        if node.children or node.kind == "mapping" or node.anchor or chain[-2].is_flow:
            return _with_entry(text, node, key, new)
    new = changed(value_at(data, path[:depth]), path[depth:], value)
    lost = set(node.walk()) - ({node} if node.kind == "scalar" and new is not GONE else set())
    if (spelt := _with_an_alias_spelt_out(text, root, lost)) is not None:
        return _spliced(spelt, data, path, value)
    if new is not GONE:
        return _replaced(text, chain[-2], node, new)
    parent = chain[-2]
    if len(parent.entries) == 1 and not parent.is_flow:
        return _replaced(text, chain[-3], parent, [] if parent.kind == "list" else {})
    text = _without_entry(text, parent, parent.position(path[-1]) or 0)
    is_merged_in = isinstance(path[-1], str) and value_at(read(text), path) is not None
    return _spliced(text, read(text), path, GONE) if is_merged_in else text


def _as_data(text: str, node: Node) -> Any:
    """What a node holds, with its aliases and merges resolved."""
    if node.target:
        return _as_data(text, node.target)
    if node.kind == "scalar":
        typed = text[node.start : node.end].removeprefix(f"&{node.anchor}").strip()
        return read(f"[{typed}]")[0] if typed == node.text and typed else node.text
    if node.kind == "list":
        return [_as_data(text, each) for each in node.children]
    own = {key.text: _as_data(text, each) for key, each in node.entries}
    merged = own.pop("<<", [])
    for base in merged if isinstance(merged, list) else [merged]:
        own |= {key: each for key, each in base.items() if key not in own}
    return own


def _with_an_alias_spelt_out(text: str, root: Node, lost: set[Node]) -> str | None:
    """Before an anchor goes, its aliases become copies."""
    for alias in root.walk():
        if alias.target in lost and alias not in lost:
            return text[: alias.start] + flow(_as_data(text, alias)) + text[alias.end :]
    return None


def _indent(text: str, block: Node) -> int:
    first = block.children[0]
    start = dash_of(text, first) if block.kind == "list" else first.start
    return start - line_start(text, start)


def _with_entry(text: str, node: Node, key: str | int, value: Any) -> str:
    if node.is_flow:
        at = node.children[-1].end if node.children else node.end - 1
        entry = flow(value) if node.kind == "list" else f"{flow(key)}: {flow(value)}"
        return text[:at] + ", " * bool(node.children) + entry + text[at:]
    at, indent, newline = line_end(text, node.end), _indent(text, node), newline_of(text)
    if node.kind == "list":
        entry = f"- {flow(value)}"
    else:
        entry = f"{flow(key)}:{after_key(value, indent, newline)}"
    if not indent and (position := node.position("components")) is not None:  # the head comes first
        at = line_start(text, node.entries[position][0].start)
        return f"{text[:at]}{entry}{newline}{text[at:]}"
    return f"{text[:at]}{newline}{' ' * indent}{entry}{text[at:]}"


def _replaced(text: str, parent: Node, node: Node, value: Any) -> str:
    start, end, new = node.start, node.end, flow(value)
    if node.anchor and (node.kind == "scalar" or value in ([], {})):
        new = f"&{node.anchor} {new}"
    elif parent.kind == "mapping" and not parent.is_flow:
        colon = text.index(":", parent.children[parent.children.index(node) - 1].end) + 1
        block = after_key(value, _indent(text, parent), newline_of(text))
        if "#" in text[colon:start]:
            new = "  " + new
        elif block[0] != " ":  # a comment stays on the line of its key
            stop = line_end(text, end)
            return text[:colon] + text[end:stop] + block + text[stop:]
        elif "\n" in text[colon:start]:
            start, new = colon, block
    return text[:start] + " " * (start == end) + new + text[end:]


def _without_entry(text: str, parent: Node, position: int) -> str:
    entries = parent.entries
    first, last = entries[position]
    start, end = first.start, last.end
    if parent.is_flow:
        if position + 1 < len(entries) or not position:
            after = re.compile(r"\s*,(?:\s*(?!\s|#))?").match(text, end)
            return text[:start] + text[after.end() if after else end :]
        before = entries[position - 1][1].end
        return text[: start if "#" in text[before:start] else before] + text[end:]
    start = dash_of(text, first) if parent.kind == "list" else start
    end, line = line_end(text, end), line_start(text, start)
    if not text[line:start].strip():
        return text[:line] + text[end:].removeprefix("\r").removeprefix("\n")
    following = entries[position + 1][0].start  # it shares its line with the dash of an item
    return text[:start] + text[end if "#" in text[end:following] else following :]
