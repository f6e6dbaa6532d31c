"""What one change in the form does to the text, with what must follow from it."""

from collections.abc import Mapping
from typing import Any

from mechcheck import Kind
from mechcheck._api.inputs import leaves
from mechcheck._engine.links import name_of
from mechcheck._fields import fields_of, split_path, types_at, value_at
from mechcheck_editor import shapes
from mechcheck_editor.text.examples import example_of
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
    if path[-1] == "mounted_on":
        return _without_example_loads(text, path[:2], kind)
    return _without_keys_of_another_shape(text, path, kind)


def _with_mounts_renamed(text: str, components: list[Any], path: Path, name: str) -> str:
    """Only where the old name left no doubt about what was meant."""
    owner = name_of(components[int(path[1])])
    if len(path) == 3:
        is_clear = [name_of(each) for each in components].count(owner) == 1
        old, new = f"{owner}.", f"{name}."
    else:
        was = value_at(components, path[1:])
        names = [x for at, x in leaves(components[int(path[1])]) if at[-1] == "name" and at[1:]]
        is_clear, old, new = names.count(was) == 1, f"{owner}.{was}", f"{owner}.{name}"
    for at, place in leaves(components) if is_clear else ():
        if at[-1] == "mounted_on" and old in (place, str(place).rpartition(".")[0] + "."):
            text = with_value(text, ("components", *at), new + str(place).removeprefix(old))
    return text


def _without_example_loads(text: str, component: Path, kind: Kind) -> str:
    """A value of the user's own stays, since it may be more than the shaft gives."""
    own = next(x for x in read(example_of(kind))["components"] if x.get("kind") == kind.name)
    for path in map(split_path, kind.given_by_mount):
        if value_at(read(text), (*component, *path)) == value_at(own, path):
            text = with_value(text, (*component, *path), GONE)
    return text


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
