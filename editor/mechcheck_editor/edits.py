"""What one change in the form does to the text, with what must follow from it."""

from collections.abc import Iterable, Mapping
from typing import Any

from mechcheck import Kind
from mechcheck._api.inputs import leaves
from mechcheck._engine.links import name_of
from mechcheck._fields import fields_of, split_path, types_at, value_at
from mechcheck_editor import shapes
from mechcheck_editor.text.nodes import Path
from mechcheck_editor.text.splicing import GONE, read, with_value


def edited(text: str, path: Path, value: Any, kind: Kind | None) -> str:
    """`kind` is that of the component in which the path lies."""
    before = read(text)
    text = with_value(text, path, value)
    if kind is None or value is GONE or len(path) < 3:
        return text
    if path[-1] == "name":
        return _with_mounts_renamed(text, before["components"], path, str(value))
    return _without_keys_of_another_shape(text, path, kind)


def _with_mounts_renamed(text: str, components: list[Any], path: Path, name: str) -> str:
    """Only where neither name leaves a doubt about what is meant."""
    owner = name_of(components[int(path[1])])
    if len(path) == 3:
        was, names = owner, [name_of(each) for each in components]
        old, new = f"{owner}.", f"{name}."
    else:
        was = str(value_at(components, path[1:]))
        names = [
            str(x) for at, x in leaves(components[int(path[1])]) if at[-1] == "name" and at[1:]
        ]
        old, new = f"{owner}.{was}", f"{owner}.{name}"
    is_clear = names.count(was) == 1 and name not in names
    for at, place in leaves(components) if is_clear else ():
        if at[-1] == "mounted_on" and old in (place, str(place).rpartition(".")[0] + "."):
            text = with_value(text, ("components", *at), new + str(place).removeprefix(old))
    return text


def example_loads(kind: Kind, data: Any) -> set[Path]:
    """The values of a new component that a shaft would give in their place."""
    fields = [split_path(each) for each in kind.given_by_mount]
    return {path for path, _ in leaves(data) if any(path[: len(x)] == x for x in fields)}


def without(text: str, component: Path, values: Iterable[Path]) -> str:
    """A group that is left empty goes too."""
    for path in sorted(values, key=str):
        while len(path) > 1 and len(value_at(read(text), (*component, *path[:-1])) or ()) == 1:
            path = path[:-1]
        text = with_value(text, (*component, *path), GONE)
    return text


def others_changed(old: str, new: str, path: Path) -> list[str]:
    """The components that an edit has reached beside its own, through anchors or names."""
    before, after = (read(each).get("components") or [] for each in (old, new))
    if len(before) != len(after):
        return []
    pairs = enumerate(zip(before, after, strict=True))
    return [name_of(b) for at, (a, b) in pairs if a != b and path[:2] != ("components", at)]


def _without_keys_of_another_shape(text: str, path: Path, kind: Kind) -> str:
    types, data = types_at(kind.model, path[2:-1]), value_at(read(text), path[:-1])
    models = shapes.models_of(types)
    if not (isinstance(data, Mapping) and path[-1] == shapes.tag_of(models)):
        return text
    model = shapes.model_for(types, data) or models[0]
    foreign = {key for each in models for key in fields_of(each)} - fields_of(model).keys()
    for key in data.keys() & foreign:
        text = with_value(text, (*path[:-1], key), GONE)
    return text
