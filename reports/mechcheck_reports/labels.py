"""The keys of a design in words, and its places as the drawing names them."""

from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import BaseModel

from mechcheck_reports.wording import Wording

_ENGLISH = {
    "accept": "accepted open points",
    "at": "position",
    "bodie": "body",
    "e": "limit e",
    "f0": "factor f0",
    "force_x": "force in x",
    "force_y": "force in y",
    "force_z": "force in z",
    "from": "taken from",
    "kt": "stress concentration",
    "line_load_y": "line load in y",
    "line_load_z": "line load in z",
    "max_deflection": "allowed deflection",
    "max_slope": "allowed slope",
    "moment_x": "moment about x",
    "moment_y": "moment about y",
    "moment_z": "moment about z",
    "q": "notch sensitivity",
    "slack": "slack strand",
    "sn_curve": "Wöhler curve",
    "tight": "tight strand",
    "to": "end position",
    "x0": "factor X0",
    "y0": "factor Y0",
    "y1": "factor Y1",
}
"""Where a key does not read as words."""


def key_label(key: str, say: Wording, model: type[BaseModel] | None = None) -> str:
    """A field's `title` goes before its key."""
    info = model.model_fields.get(key) if model else None
    return say.input((info and info.title) or _ENGLISH.get(key) or key.replace("_", " "))


def item_label(key: str, index: int, item: Any, say: Wording) -> str:
    name = item.get("name") if isinstance(item, Mapping) else None
    return str(name) if name else f"{key_label(key.removesuffix('s'), say)} {index + 1}"


def path_labels(path: Sequence[str], data: Any, model: Any, say: Wording) -> list[str]:
    """`segments.1.diameter` is the diameter of segment 2."""
    labels: list[str] = []
    for position, key in enumerate(path):
        if position and path[0] in ("rules", "accept"):
            return [*labels, ".".join(path[position:])]
        if position and key.isdecimal():
            data, model = _item(data, int(key)), _item(model, int(key))
            item = item_label(path[position - 1], int(key), data, say)
            labels[-1] = f"{labels[-1]}, {int(key) + 1}" if path[position - 1].isdecimal() else item
        elif isinstance(data, list) and position:  # an item by its name
            labels[-1], data, model = key, None, None
        else:
            labels.append(
                key_label(key, say, type(model) if isinstance(model, BaseModel) else None)
            )
            data = data.get(key) if isinstance(data, Mapping) else None
            model = getattr(model, key, None)
    return labels


def _item(items: Any, index: int) -> Any:
    return items[index] if isinstance(items, list | tuple) and index < len(items) else None


def field_label(field: str, component: Any, say: Wording) -> str:
    return ": ".join(path_labels(field.split("."), component.data, component.model, say))
