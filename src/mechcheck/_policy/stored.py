"""Reads a JSON result back, for a baseline or a comparison."""

import json
import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from mechcheck._api.review import Source
from mechcheck._api.status import Status
from mechcheck._policy.hot_spots import PREFIX, HotSpots, failing_spots
from mechcheck._read import limits
from mechcheck._read.files import (
    composed,
    decode,
    display_name,
    portable,
    read_bytes,
    refuse,
    source_of,
)

Place = tuple[str, str]
"""A component's file and name."""


class StoredResult(NamedTuple):
    status: Status
    found: Status
    """The status before any policy accepted it."""
    accepted_by: str | None
    utilisation: float | None
    missing: tuple[str, ...]
    spots: HotSpots | None = None


class StoredComponent(NamedTuple):
    status: Status
    results: dict[tuple[str, str | None], StoredResult]
    """By rule and station."""
    open_points: dict[str, bool]
    """By their ids: whether each is accepted."""
    inputs: Any = None


class StoredReview(NamedTuple):
    verdict: Status
    components: dict[Place, StoredComponent]
    source: Source
    revision: str = ""


def _result(data: Any) -> StoredResult:
    status = Status(data["status"])
    found = Status(data.get("original_status") or status)
    utilisation = data.get("utilisation")
    if utilisation is not None and not math.isfinite(utilisation):
        raise ValueError("a utilisation is not finite")
    if utilisation is None and found is Status.FAIL:
        measured = (data.get("limit") or {}).get("sense") in ("min", "max")
        utilisation = math.inf if measured else None
    missing = tuple(map(str, data.get("missing", ())))
    spots = failing_spots(data.get("values") or {})
    return StoredResult(status, found, data.get("accepted_by"), utilisation, missing, spots)


def _keep_little(data: dict[str, Any]) -> Any:
    """Most of a result is its values, of which only those of hot spots are needed here."""
    if data.keys() == {"value", "unit"}:
        return data["value"]
    if isinstance(values := data.get("values"), dict):
        data["values"] = values if f"{PREFIX}separation" in values else None
    return data


def read_stored(path: Path) -> StoredReview:
    content, file = read_bytes(path, limits.BASELINE_BYTES), display_name(path)
    remedy = "write one with `mechcheck check --json FILE`"
    try:
        data = json.loads(decode(content, file), object_hook=_keep_little)
        if data["format"] != 1:
            raise refuse(file, 1, "this release reads results of format 1", "upgrade mechcheck")
        components = {
            (portable(str(each.get("file", ""))), composed(each["name"])): StoredComponent(
                Status(each["status"]),
                {
                    (str(r["rule"]), r.get("at") and composed(r["at"])): _result(r)
                    for r in each["results"]
                },
                {str(p["id"]): bool(p["accepted"]) for p in each.get("open_points", ())},
                each.get("inputs") if isinstance(each.get("inputs"), dict) else None,
            )
            for each in data["components"]
        }
        verdict = Status(data["verdict"])
        revision = str((data.get("title_block") or {}).get("revision", ""))
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError) as e:
        cause = f"not a JSON result of mechcheck ({getattr(e, 'msg', e)})"
        raise refuse(file, getattr(e, "lineno", None), cause, remedy) from None
    return StoredReview(verdict, components, source_of(path, "baseline", content), revision)


def match_places(old: Iterable[Place], new: Iterable[Place]) -> dict[Place, Place]:
    """For each new component, its old self: in the same file, or else the only one of that name."""
    old_places, new_places = dict.fromkeys(old), dict.fromkeys(new)
    by_name: dict[str, tuple[list[Place], list[Place]]] = {}
    for side, places in enumerate((old_places, new_places)):
        for place in places:
            by_name.setdefault(place[1], ([], []))[side].append(place)
    moved = {now[0]: was[0] for was, now in by_name.values() if len(was) == len(now) == 1}
    return moved | {place: place for place in new_places if place in old_places}
