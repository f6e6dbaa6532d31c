"""A draft with its review, as `mechcheck check` would give it for that text."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path as File
from typing import Any

from mechcheck import ComponentReview, Kind, MechcheckError, Result
from mechcheck._fields import index_of, split_path, value_at
from mechcheck._read.files import display_name
from mechcheck._registry.registry import Registry
from mechcheck._runs.check import review_designs
from mechcheck._runs.session import Project, Session
from mechcheck._runs.sizing.suggest import with_suggestions
from mechcheck.units import Value, format_number
from mechcheck_editor.text.nodes import Path
from mechcheck_editor.text.splicing import read
from mechcheck_reports.wording import Wording


def _stamp(file: File) -> tuple[int, int] | None:
    try:
        found = file.stat()
    except (OSError, ValueError):
        return None
    return found.st_mtime_ns, found.st_size


class Checked:
    """
    Attributes:
        lacks_advice: Whether suggestions are still to be searched, which may take a second.
    """

    def __init__(self, file: File, text: str, project: Project, registry: Registry | None) -> None:
        self.text = text
        self._session = session = Session(project, registry)
        self._designs = session.designs([file], text.encode())
        self.policy = session.policy(self._designs[0] if self._designs else None)
        self.review = review_designs(session, self._designs)
        self.lacks_advice = any(each.status == "fail" for each in self.review.components)

        named = [each.file for each in self.review.sources]
        named += (each.file for each in self.review.all_problems if each.file)
        self._files = set(map(File, named)) - {File(display_name(file))}
        self._stamps = self._stamped()

    def _stamped(self) -> list[tuple[int, int] | None]:
        return [_stamp(each) for each in sorted(self._files)]

    @property
    def is_outdated(self) -> bool:
        """Whether a pack, a data file, a plugin or the settings have changed since."""
        return self._stamped() != self._stamps

    def advise(self) -> None:
        if self.lacks_advice:
            self.review = with_suggestions(self.review, self._session, self._designs)
            self.lacks_advice = False

    @cached_property
    def data(self) -> Mapping[str, Any] | None:
        """None where the text has a fault that no form can show."""
        try:
            data = read(self.text)
        except MechcheckError:
            return None
        is_sound = isinstance(data, Mapping) and isinstance(data.get("components") or [], list)
        return data if is_sound else None

    @property
    def components(self) -> list[Any]:
        return (self.data or {}).get("components") or []

    def kind_at(self, path: Path) -> Kind | None:
        name = value_at(self.data, (*path[:2], "kind")) if path[0] == "components" else None
        return self.policy.registry.find_kind(str(name)) if name else None

    def change_for(
        self, component: ComponentReview, result: Result, say: Wording
    ) -> tuple[Path, str] | None:
        """The path and the text that take over a suggestion."""
        values = getattr(result.suggestion, "values", {})
        if not isinstance(value := values.get("value"), Value):
            return None
        keys = split_path(values["name"])
        if getattr(value_at(component.model, keys), "amplitude", 0):
            return None  # one number would lose the load's cycle
        position = next(i for i, each in enumerate(self.review.components) if each is component)
        path: Path = ("components", position)
        for key in keys:
            here = value_at(self.data, path)
            path = (*path, (index_of(here, key) or 0) if isinstance(here, list) else key)
        number, unit = value if say.us or value.unit == "rad" else say.handy(*value)
        mark = "," if self._session.settings.decimal == "comma" else "."
        return path, f"{format_number(number, 9).replace('.', mark)} {unit}".rstrip()
