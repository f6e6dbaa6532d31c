"""Finds design files and reads their top level."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from fnmatch import fnmatch
from itertools import islice
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator

from mechcheck._api.base import Model
from mechcheck._api.nodes import problem_at
from mechcheck._api.problem import MechcheckError, Problem
from mechcheck._api.review import Source
from mechcheck._engine.design import Design
from mechcheck._policy.settings import Settings
from mechcheck._read.document import TABLE_SUFFIXES, read_document
from mechcheck._read.files import display_name, portable, refuse
from mechcheck._read.validate import validate

SUFFIXES = tuple(f".mech{end}" for end in (".yaml", ".yml", ".json", ".toml", *TABLE_SUFFIXES))
_LIKE_A_DESIGN = re.compile(r"(?i)\.mech(?:$|[. (])")
_OF_TOOLS = re.compile(r"\.(?:git|hg|svn|tox|nox|venv|hypothesis|.*cache)")
_NAME_IT = "name it, or exclude it in the settings"
_LOCKS = "~$", ".~lock.", "._", ".#"
_BY_PRODUCT = re.compile(
    r"(?i)(?:\.(?:bak|orig|old|swp|tmp|html?|pdf|png|svg|md|xml|sarif|log)|~)$"
)
_Label = Annotated[str | None, BeforeValidator(lambda v: v.isoformat() if _is_date(v) else v)]


def _is_date(value: object) -> bool:
    return hasattr(value, "isoformat")


class TitleBlock(Model):
    title: _Label = None
    project: _Label = None
    part: _Label = None
    drawing: _Label = None
    revision: _Label = None
    author: _Label = None
    checker: _Label = None
    approver: _Label = None
    date: _Label = None
    description: _Label = None


class DesignFile(TitleBlock):
    """A mechcheck design."""

    components: Any
    format: Literal[1] = 1
    packs: tuple[str, ...] = ()
    """Packs to apply beside the project's: installed names, or paths relative to this file."""
    strict: bool = False
    """Whether an open point that is not accepted fails the run."""


class LoadedDesign(NamedTuple):
    design: Design
    packs: list[tuple[str, Problem]]
    """Each with the place that names it."""
    title_block: dict[str, str]
    source: Source | None
    problems: list[Problem]


def is_design(name: str) -> bool:
    return name.lower().endswith(SUFFIXES) and not name.startswith(("~$", "."))


def find_designs(paths: Iterable[Path], settings: Settings, problems: list[Problem]) -> list[Path]:
    """Files as they are named, and the designs in folders; each once."""
    found: dict[str, Path] = {}
    for path in paths:
        files = sorted(_walk(path, settings, problems)) if os.path.isdir(path) else [path]  # noqa: PTH112
        if not files:
            remedy = "name a file, or end design files in .mech.yaml"
            problems.append(Problem("no design file in this folder", remedy, display_name(path)))
        for file in files:
            found.setdefault(os.path.realpath(file), file)
    return list(found.values())


def is_excluded(path: Path, settings: Settings) -> bool:
    try:
        inside = portable(os.path.relpath(path, settings.folder)) if settings.exclude else ""
    except ValueError:  # on another drive or share, so not in the project
        return False
    return any(fnmatch(inside, portable(pattern).rstrip("/")) for pattern in settings.exclude)


def is_in_excluded(path: Path, settings: Settings) -> bool:
    """Whether a search of the project would skip it."""
    whole, top = path.absolute(), settings.folder.absolute()
    inner = (each for each in whole.parents if top in each.parents)
    return any(is_excluded(each, settings) for each in (whole, *inner))


def _skipped(path: Path) -> Problem:
    """A backup, a report or a hidden file is a warning. Any other may be a design."""
    is_harmless = path.name.startswith(".") or _BY_PRODUCT.search(path.name)
    remedy = "save it as YAML, CSV or xlsx; or rename it, or exclude it in the settings"
    problem = Problem(
        "this file is named like a design, and was not checked", remedy, display_name(path)
    )
    return problem._replace(severity="warning") if is_harmless else problem


def _walk(top: Path, settings: Settings, problems: list[Problem]) -> Iterator[Path]:
    def unreadable(error: OSError) -> None:
        place = display_name(Path(error.filename))
        problems.append(Problem(f"cannot be searched: {error.strerror}", "", place))

    def wanted(path: Path) -> bool:
        return not is_excluded(path, settings)

    seen = {os.path.realpath(top)}
    for name, folders, files in os.walk(top, onerror=unreadable, followlinks=True):
        folder = Path(name)
        inner = {os.path.realpath(folder / each): each for each in sorted(folders)}
        problems += (
            Problem(
                "this hidden folder has designs, which were not checked",
                _NAME_IT,
                display_name(each),
                severity="warning",
            )
            for each in map(folder.joinpath, folders)
            if _hides_designs(each) and wanted(each)
        )
        folders[:] = [
            each
            for real, each in inner.items()
            if real not in seen and _may_hold_designs(folder / each) and wanted(folder / each)
        ]
        seen.update(inner)
        for each in sorted(files):
            if (
                _LIKE_A_DESIGN.search(each)
                and not each.startswith(_LOCKS)
                and wanted(folder / each)
            ):
                if is_design(each):
                    yield folder / each
                else:
                    problems.append(_skipped(folder / each))


def _hides_designs(folder: Path) -> bool:
    if not folder.name.startswith(".") or _OF_TOOLS.fullmatch(folder.name):
        return False
    files = (name for _, _, names in islice(os.walk(folder), 100) for name in names)
    return any(map(is_design, files))


def _may_hold_designs(folder: Path) -> bool:
    hidden = folder.name.startswith(".") or folder.name in ("node_modules", "__pycache__")
    return not hidden and not os.path.exists(folder / "pyvenv.cfg")  # noqa: PTH110


def load_design(
    path: Path, settings: Settings, find_kind: Callable[[str], object], draft: bytes | None = None
) -> LoadedDesign:
    """Read a design. A fault at its top level still leaves its components to be checked."""
    decimal = settings.decimal
    data, source, problems = read_document(path, "design", decimal, find_kind, draft)
    file = source.file
    if not isinstance(data, dict):
        cause = "the file is empty" if data is None else "the file is not a mapping"
        raise refuse(file, 1, cause, "start it with `components:`; see `mechcheck init section`")
    if str(data.get("format", 1)) != "1":
        cause, remedy = "this release reads format 1", "upgrade mechcheck"
        raise MechcheckError(problem_at(file, data, ("format",), cause, remedy))
    try:
        head = validate(DesignFile, data, file)
    except MechcheckError as error:
        problems += error.problems
        head = DesignFile(components=None)
    components = data.get("components")
    if "components" in data and not (isinstance(components, list) and components):
        cause, remedy = "nothing was checked: a list of components is wanted", "start each with `-`"
        problems.append(problem_at(file, data, ("components",), cause, remedy))
    packs = [(name, problem_at(file, data, ("packs", i), "")) for i, name in enumerate(head.packs)]
    block = {key: value for key in TitleBlock.model_fields if (value := getattr(head, key))}
    listed = components if isinstance(components, list) else []
    design = Design(file, path.parent, listed, decimal, head.strict or settings.strict)
    return LoadedDesign(design, packs, block, source, problems)
