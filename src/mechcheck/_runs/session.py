"""A project's plugins and packs, loaded once for any number of designs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

from mechcheck._api.base import Component
from mechcheck._api.problem import MechcheckError, Problem
from mechcheck._api.review import Source
from mechcheck._engine.design import Design
from mechcheck._policy.pack import Pack, PackLoader, lineage
from mechcheck._policy.policy import Policy
from mechcheck._policy.settings import (
    Settings,
    discover_settings,
    load_settings,
    overlooked_settings,
)
from mechcheck._registry.registry import Registry
from mechcheck._runs.designs import LoadedDesign, find_designs, load_design

File = str | PathLike[str]
Target = File | Component | Mapping[str, Any]


@dataclass(frozen=True)
class Project:
    """All that a worker process needs to build the same session."""

    settings: Settings = field(default_factory=Settings)
    packs: tuple[str, ...] = ()
    plugins: tuple[object, ...] = ()
    folder: Path = field(default_factory=Path)
    """Where the paths among `packs` start."""


def open_project(
    targets: Iterable[Target] = (),
    packs: Iterable[File] = (),
    plugins: Iterable[object] = (),
    config: File | bool = True,
    strict: bool = False,
) -> Project:
    if isinstance(packs, str | PathLike):
        packs = [packs]
    if isinstance(plugins, str | PathLike):
        plugins = [plugins]
    if config is True:
        settings = discover_settings(Path(t) for t in targets if isinstance(t, str | PathLike))
    else:
        settings = load_settings(Path(config) if config else None)
    settings = replace(settings, strict=settings.strict or strict)
    return Project(settings, tuple(map(str, packs)), tuple(plugins), Path.cwd())


class Session:
    def __init__(self, project: Project, registry: Registry | None = None) -> None:
        """A `registry` of an earlier session saves loading the project's plugins again."""
        self.project = project
        self.settings = settings = project.settings
        self.registry = registry or Registry([*settings.plugins, *project.plugins])
        self._problems: list[Problem] = []
        self._loader = PackLoader(self.registry)
        self.policies: dict[tuple[Pack, ...], Policy] = {}
        in_settings = Problem(
            "", file=settings.source.file if settings.source else "", field="packs"
        )
        self._packs = self._load([(name, in_settings) for name in settings.packs], settings.folder)
        self._packs += self._load([(name, Problem("")) for name in project.packs], project.folder)

    def _load(self, named: Sequence[tuple[str, Problem]], folder: Path) -> list[Pack]:
        packs = []
        for reference, place in named:
            try:
                packs.append(self._loader.load(reference, folder, place))
            except MechcheckError as error:
                self._problems += error.problems
        return packs

    def policy(self, loaded: LoadedDesign | None = None) -> Policy:
        """The project's packs with a design's own. Where there is none at all, `default`."""
        packs = self._packs + (self._load(loaded.packs, loaded.design.folder) if loaded else [])
        key = lineage(packs or self._load([("default", Problem(""))], Path()))
        if key not in self.policies:
            self.policies[key] = Policy(self.registry, key)
        return self.policies[key]

    def designs(self, targets: Sequence[Target], draft: bytes | None = None) -> list[LoadedDesign]:
        """Read the files among the targets. Models and mappings form one design of their own.

        A `draft` is the unsaved content of the one file.
        """
        paths = [Path(each) for each in targets if isinstance(each, str | PathLike)]
        models = [each for each in targets if not isinstance(each, str | PathLike)]
        if not targets:
            paths = list(self.settings.paths or [self.settings.folder])
        loaded = []
        found = find_designs(paths, self.settings, self._problems)
        self._problems += overlooked_settings(self.settings, found)
        for path in found:
            try:
                loaded.append(load_design(path, self.settings, self.registry.find_kind, draft))
                self._problems += loaded[-1].problems
            except MechcheckError as error:
                self._problems += error.problems
        if models:
            data = [dict(each) if isinstance(each, Mapping) else each for each in models]
            design = Design("<python>", Path(), data, self.settings.decimal, self.settings.strict)
            loaded.append(LoadedDesign(design, [], {}, None, []))
        return loaded

    @property
    def packs(self) -> list[Pack]:
        """All that are in use so far."""
        return list(dict.fromkeys(pack for key in self.policies for pack in key))

    def sources(self) -> list[Source]:
        """The packs with their catalogues, local plugins and settings."""
        own = [self.settings.source] if self.settings.source else []
        own += (each.source for pack in self.packs for each in pack.catalogues)
        return [*(pack.source for pack in self.packs), *self.registry.sources, *own]

    @property
    def problems(self) -> list[Problem]:
        """The faults so far that belong to no one component."""
        of_packs = (problem for policy in self.policies.values() for problem in policy.problems)
        return list(dict.fromkeys((*self.registry.problems, *of_packs, *self._problems)))
