"""Builds a form from the models' fields and the data as they are typed, valid or not."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from mechcheck import Kind
from mechcheck._api.inputs import as_typed
from mechcheck._fields import FieldType, descend, field_docs, fields_of, join_path
from mechcheck._policy.policy import Policy
from mechcheck._runs.designs import DesignFile
from mechcheck.model import Life, Material
from mechcheck.units import convert, format_quantity, format_unit
from mechcheck_editor import shapes
from mechcheck_editor.text.nodes import Path
from mechcheck_reports.labels import item_label, key_label
from mechcheck_reports.wording import Wording

Types = Sequence[FieldType]
_TEXT = [FieldType(str)]
_SWITCHES = {"enabled": [FieldType(bool)]}
_NOT_IN_THE_FORM = "kind", "components", "format"
_LAST = "description", "rules", "accept"
_USUAL = {"N*mm": "Nm", "W": "kW", "rad": "deg", "rad/mm": "deg/m"}


@dataclass
class Part:
    """A `field` for one value; a `group` or `list` of parts; or a group that is `absent`."""

    shape: str
    path: Path
    label: str
    help: str = ""
    is_required: bool = False
    value: str = ""
    hint: str = ""
    """The default, or the unit to type."""
    has_unit: bool = False
    options: list[tuple[str, str]] = field(default_factory=list)
    """All that it may be: as JSON, and as shown."""
    catalogue: list[str] = field(default_factory=list)
    is_shared: bool = False
    is_removable: bool = False
    parts: list["Part"] = field(default_factory=list)
    further: list["Part"] = field(default_factory=list)
    """Those that are neither given nor required."""
    additions: list[tuple[str, Path, str]] = field(default_factory=list)
    """Buttons: their words, and the path and JSON that they set."""

    @property
    def id(self) -> str:
        return element_id(self.path)

    def walk(self) -> Iterator["Part"]:
        yield self
        for each in (*self.parts, *self.further):
            yield from each.walk()


def element_id(path: Path) -> str:
    return "f-" + "".join(
        c if c.isalnum() or c == "_" else f"-{ord(c):x}-" for c in join_path(path)
    )


@dataclass
class Forms:
    policy: Policy
    say: Wording
    seats: Sequence[str]
    """What `mounted_on` may name."""
    is_shared: Callable[[Path], bool]
    kind: Kind | None = None

    def of_design(self, data: Mapping[str, Any]) -> Part:
        part = Part("group", (), self.say.text("Title block and settings"))
        self._fill(part, [FieldType(DesignFile)], data)
        part.parts, part.further = [*part.parts, *part.further], []
        return part

    def of_component(self, position: int, data: Any) -> Part:
        data = data if isinstance(data, Mapping) else {}
        self.kind = self.policy.registry.find_kind(str(data.get("kind")))
        label = self.say.text(self.kind.name.replace("_", " ")) if self.kind else ""
        part = Part("group", ("components", position), label, is_removable=True)
        if self.kind:
            self._fill(part, [FieldType(self.kind.model)], data)
        else:
            kinds = self._part(
                (*part.path, "kind"), key_label("kind", self.say), _TEXT, data.get("kind")
            )
            self._choose(kinds, sorted(self.policy.registry.kinds()), data.get("kind"))
            part.parts.append(kinds)
        return part

    def _fill(self, group: Part, types: Types, data: Mapping[str, Any]) -> None:
        model = shapes.model_for(types, data)
        fields, docs = (
            self._fields(group.path, types, model, data),
            field_docs(model) if model else {},
        )
        is_top = len(group.path) in (0, 2)
        for key in sorted({**fields, **data}, key=lambda each: is_top and each in _LAST):
            if is_top and key in _NOT_IN_THE_FORM and (key in fields or not group.path):
                continue
            is_own_word = model is None and group.path[-1] in ("rules", "accept")
            label = key if is_own_word else key_label(key, self.say, model)
            part = self._part((*group.path, key), label, fields.get(key, _TEXT), data.get(key))
            part.help = docs.get(key, docs.get(f"{key}_", ""))
            part.is_required = shapes.is_required(model, key)
            part.is_removable = key in data and (part.shape != "field" or key not in fields)
            part.is_removable |= key in data and (is_own_word or data[key] == "")
            part.hint = _default(model, key, fields.get(key, _TEXT)) or part.hint
            is_open = key in data or part.is_required or key in ("name", "mounted_on")
            (group.parts if is_open or len(fields) < 6 else group.further).append(part)

    def _fields(
        self, path: Path, types: Types, model: type[BaseModel] | None, data: Mapping[str, Any]
    ) -> Mapping[str, Types]:
        if self.kind and path[2:] == ("rules",):
            subjects = self.kind.name, *self.kind.parts
            rules = (rule for each in subjects for rule in self.policy.rules(each))
            return {rule.id: [FieldType(rule.parameters)] for rule in rules}
        if model is None:
            return shapes.parts_of(types) or dict.fromkeys(data, _TEXT)
        fields: dict[str, Types] = dict(fields_of(model))
        if tag := shapes.tag_of(shapes.models_of(types)):
            del fields[tag]
            fields = {tag: descend(types, tag), **fields}
        return fields | _SWITCHES if path[2:3] == ("rules",) and len(path) == 4 else fields

    def _part(self, path: Path, label: str, types: Types, value: Any) -> Part:
        part = Part("field", path, label, is_shared=self.is_shared(path))
        if isinstance(value, Mapping):
            part.shape = "group"
            self._fill(part, types, value)
        elif isinstance(value, list):
            self._list(part, types, value)
        elif value in (None, "") and not shapes.takes_one_value(types):
            part.shape = "absent"
            words = self.say.text("Add {name}", name=label)
            part.additions.append((words, path, json.dumps(shapes.blank(types))))
        else:
            self._field(part, types, value)
        if part.shape in ("field", "absent"):
            part.additions += (
                (key_label(key, self.say), path, json.dumps(start))
                for key, start in shapes.other_shapes(types, value)
            )
        return part

    def _list(self, part: Part, types: Types, items: list[Any]) -> None:
        part.shape, key = "list", str(part.path[-1])
        inner = descend([each for each in types if each.is_list], 0) or _TEXT
        is_open = shapes.fixed_length(types) != len(items)
        for index, item in enumerate(items):
            label = (
                item_label(key, index, None, self.say) if not key.isdecimal() else f"{index + 1}"
            )
            part.parts.append(self._part((*part.path, index), label, inner, item))
            part.parts[-1].is_removable = is_open
        if is_open:
            words = self.say.text("Add {name}", name=key_label(key.removesuffix("s"), self.say))
            part.additions.append(
                (words, (*part.path, len(items)), json.dumps(shapes.blank(inner)))
            )

    def _field(self, part: Part, types: Types, value: Any) -> None:
        part.value = "" if value is None else as_typed(value)
        key = str(part.path[-1])
        options = [x for one in types for x in ((True, False) if one.base is bool else one.options)]
        if key == "mounted_on":
            self._choose(part, self.seats, value)
        elif all(each.options or each.base is bool for each in types):
            self._choose(part, options, value)
        else:
            part.catalogue = [*map(as_typed, options), *self._catalogue(part.path, types)]
            unit = next((each.unit for each in types if each.unit), "")
            part.has_unit = bool(unit) or any(each.base is Life for each in types)
            part.hint = format_unit(_USUAL.get(unit, unit))

    def _choose(self, part: Part, options: Sequence[Any], value: Any) -> None:
        shown = {as_typed(each): json.dumps(each) for each in options}
        if value not in (None, ""):
            part.value = shown.setdefault(as_typed(value), json.dumps(value))
        part.options = [("", ""), *((code, words) for words, code in shown.items())]

    def _catalogue(self, path: Path, types: Types) -> list[str]:
        is_own = self.kind and len(path) == 3
        listed = self.kind and is_own and self.policy.listed_names(self.kind.name, str(path[2]))
        named = shapes.named_by(types)
        names = [*(listed or ()), *(named[1].names() if named else ())]
        is_material = any(each.base is Material for each in types) or path[-2:] == _GRADE
        return [*self.policy.materials, *names] if is_material else names


_GRADE = "material", "grade"


def _default(model: type[BaseModel] | None, key: str, types: Types) -> str:
    info = model.model_fields.get(key) if model else None
    default = info.default if info else None
    if isinstance(default, float):
        unit = next((each.unit for each in types if each.unit), "")
        usual = _USUAL.get(unit, unit)
        return format_quantity(convert(default, unit, usual) if unit else default, usual)
    return as_typed(default) if isinstance(default, str | int) else ""
