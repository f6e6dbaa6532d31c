"""Which of the shapes that a field allows its data has, and how each of the others starts."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, get_args

from pydantic import BaseModel

from mechcheck import Choices
from mechcheck._fields import FieldType, descend, fields_of
from mechcheck.model.load import parse_load
from mechcheck.units import convert

Models = Sequence[type[BaseModel]]


def models_of(types: Sequence[FieldType]) -> list[type[BaseModel]]:
    return [each.model for each in types if each.model]


def tag_of(models: Models) -> str | None:
    """The key that tells several models apart, such as a section's `shape`."""
    keys = fields_of(models[0]) if len(models) > 1 else ()
    return next((k for k in keys if all(_tags(model, k) for model in models)), None)


def _tags(model: type[BaseModel], key: str) -> list[Any]:
    return [option for each in fields_of(model).get(key, ()) for option in each.options]


def model_for(types: Sequence[FieldType], data: Mapping[str, Any]) -> type[BaseModel] | None:
    """None for a load's parts, or for a mapping with free keys."""
    models = models_of(types)
    if tag := tag_of(models):
        return next((each for each in models if data.get(tag) in _tags(each, tag)), models[0])
    best = max(models, key=lambda each: len(data.keys() & fields_of(each).keys()), default=None)
    if best and parts_of(types) and not data.keys() & fields_of(best).keys():
        return None
    return best


def parts_of(types: Sequence[FieldType]) -> dict[str, Sequence[FieldType]]:
    """Such as a load's mean, amplitude and peak."""
    found = {key: x for each in types if not each.model for key, x in each.children().items()}
    return {key: each for key, each in found.items() if key != "largest"}


@cache
def _takes_text(model: type[BaseModel]) -> bool:
    """As a material takes its name. Its schema tells."""
    schema = model.model_json_schema()
    return any("string" in each.get("type", ()) for each in schema.get("anyOf", ()))


def takes_one_value(types: Sequence[FieldType]) -> bool:
    return any(
        _takes_text(each.model) if each.model else not (each.is_list or is_free(each))
        for each in types
    )


def is_free(field: FieldType) -> bool:
    """A mapping whose keys are the user's."""
    return not field.is_list and bool(descend([field], "")) and not field.model


def named_by(types: Sequence[FieldType]) -> tuple[str, Choices] | None:
    """A catalogue for the field; with the key that takes the name, if the field is a model."""
    for each in types:
        if choices := each.mark(Choices):
            return "", choices
        for key, inner in fields_of(each.model).items() if each.model else ():
            if choices := next(filter(None, (one.mark(Choices) for one in inner)), None):
                return key, choices
    return None


def fixed_length(types: Sequence[FieldType]) -> int | None:
    """Of a pair, such as a point."""
    members = next((get_args(each.base) for each in types if each.is_list), ())
    return len(members) if len(members) > 1 and ... not in members else None


def blank(types: Sequence[FieldType]) -> Any:
    """What a new item or group starts as."""
    if takes_one_value(types):
        return ""
    if any(each.is_list for each in types):
        return [blank(descend(types, 0))] * (fixed_length(types) or 1)
    models = models_of(types)
    return {tag: _tags(models[0], tag)[0]} if (tag := tag_of(models)) else {}


def other_shapes(types: Sequence[FieldType], value: Any) -> list[tuple[str, Any]]:
    """Beside the shape that the form shows: a key to name each by, and its start."""
    models, has_value = models_of(types), value not in (None, "")
    if not takes_one_value(types):
        is_list = any(each.is_list for each in types)
        return [("details", {})] if is_list and models and not has_value else []
    if parts_of(types):
        own = [(next(iter(_required(each))), each) for each in models if _required(each)]
        if has_value:
            return [("details", parts)] if (parts := _in_parts(types, value)) else []
        return [("details", {}), *((key, {key: ""}) for key, _ in own)]
    if models and has_value:
        return [("details", {named[0]: value})] if (named := named_by(types)) else []
    return [("details", {})] if models else []


def _in_parts(types: Sequence[FieldType], value: Any) -> dict[str, str]:
    """A load's mean and amplitude, in the unit that was typed."""
    unit = next((each.unit for each in types if each.unit), "")
    typed = found[0] if unit and (found := re.search(r"[^\d\s.,][^\s]*$", str(value))) else ""
    try:
        load = parse_load(value, unit)
        parts = {"mean": load.mean, "amplitude": load.amplitude}
        return {
            key: f"{convert(x, unit, typed) if unit else x:.12g} {typed}".strip()
            for key, x in parts.items()
        }
    except ValueError:
        return {}


def _required(model: type[BaseModel]) -> list[str]:
    return [info.alias or name for name, info in model.model_fields.items() if info.is_required()]


def is_required(model: type[BaseModel] | None, key: str) -> bool:
    return model is not None and key in _required(model)
