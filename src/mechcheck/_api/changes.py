"""What has changed since a baseline."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mechcheck._api.status import Status


class Changes(NamedTuple):
    """Of a component that the baseline has too."""

    inputs: Sequence[tuple[str, str | None, str | None]] | None
    """Field, old text and new text; `None` if the baseline holds no inputs."""
    results: Mapping[tuple[str, str | None], tuple[Status, float | None]]
    """Every old status and utilisation, by rule and station, before any policy accepted it."""


class Baseline(NamedTuple):
    """An earlier result, beside this run's components."""

    file: str
    revision: str
    changes: Mapping[tuple[str, str], Changes]
    """By a component's file and name. A new one is absent."""
    removed: Sequence[str]
    """The components that the checked files no longer have."""
