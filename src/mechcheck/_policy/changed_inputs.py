"""Compares a component's inputs with those of an earlier revision."""

from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from mechcheck._api.inputs import as_typed
from mechcheck._fields import Path, join_path

Change = tuple[str, str | None, str | None]


def changed_inputs(old: Any, new: Any, path: Path = ()) -> Iterator[Change]:
    """A list's items are matched, so that one that is put in does not change all after it.

    >>> list(changed_inputs({"a": [{"x": 1}, {"x": 2}]}, {"a": [{"x": 0}, {"x": 1}, {"x": 2}]}))
    [('a.0.x', None, '0')]
    """
    if old == new:
        return
    if old is not None and new is not None and _shape(old) != _shape(new):
        yield from changed_inputs(old, None, path)
        yield from changed_inputs(None, new, path)
    elif (shape := _shape(old) or _shape(new)) == "mapping":
        old, new = old or {}, new or {}
        for key in {**old, **new}:
            yield from changed_inputs(old.get(key), new.get(key), (*path, key))
    elif shape == "list":
        for index, before, after in _matched(old or (), new or ()):
            yield from changed_inputs(before, after, (*path, index))
    else:
        before, after = (None if each is None else as_typed(each) for each in (old, new))
        if before != after:
            yield join_path(path), before, after


def _shape(value: Any) -> str:
    if isinstance(value, Mapping):
        return "mapping"
    return "list" if isinstance(value, list) or type(value) is tuple else ""


def _matched(old: Sequence[Any], new: Sequence[Any]) -> Iterator[tuple[Any, Any, Any]]:
    """With the position in the new list; an item that is gone has its name or old position."""
    old_keys, new_keys = (
        [repr((isinstance(x, Mapping) and x.get("name")) or x) for x in each] for each in (old, new)
    )
    for _, start, end, to_start, to_end in SequenceMatcher(None, old_keys, new_keys).get_opcodes():
        for was, now in zip_longest(range(start, end), range(to_start, to_end)):
            before = None if was is None else old[was]
            gone = before.get("name", was) if isinstance(before, Mapping) else was
            yield (gone, before, None) if now is None else (now, before, new[now])
