"""Hands a review to a reporter, and writes reports safely."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Literal

from mechcheck._api.hooks import Reporter, ReportOptions
from mechcheck._api.plots import Page
from mechcheck._api.problem import MechcheckError, Problem
from mechcheck._api.review import Review
from mechcheck._read.files import display_name, locate, refuse
from mechcheck._registry.registry import Registry
from mechcheck._runs.designs import is_design
from mechcheck._runs.session import File
from mechcheck._spelling import suggest


def find_reporter(registry: Registry, name: str) -> Reporter:
    if name not in registry.reporters:
        raise MechcheckError(Problem(f"unknown format '{name}'", suggest(name, registry.reporters)))
    return registry.reporters[name]


def render(
    document: Review | Page,
    format: str = "text",
    options: ReportOptions | None = None,
    *,
    plugins: Iterable[object] = (),
) -> str:
    """Render a review as `text`, `json`, `html`, `summary`, `junit`, `sarif`, `gitlab` or `github`.

    A `Page` is rendered as `html`. `plugins`, as for `check`, may add formats.
    """
    reporter = find_reporter(
        Registry(tuple(plugins)), "html" if isinstance(document, Page) else format
    )
    return "".join(reporter.render(document, options or ReportOptions()))


def translate(text: str | Problem, lang: Literal["en", "tr"]) -> str:
    """A sentence or a problem as a report would word it, for a command's own output."""
    return str(text) if lang == "en" else "".join(_words().render(text, ReportOptions(lang=lang)))


@cache
def _words() -> Reporter:
    return find_reporter(Registry(), "words")


def in_notebook(review: Review) -> str:
    return render(review, "notebook")


def write_file(path: File, text: str | Iterable[str], inputs: Iterable[File] = ()) -> None:
    """Write a file whole or not at all, and never over a design or one of `inputs`."""
    path = Path(path)
    name = display_name(path)
    if str(path) == "-":
        raise refuse(name, None, "this is not a file's name", "print a report with --format")
    try:
        if path.exists() and (is_design(path.name) or any(_same(path, each) for each in inputs)):
            raise refuse(name, None, "a report would overwrite this input", "choose another name")
        pieces = [text] if isinstance(text, str) else text
        if path.exists() and not path.is_file():  # such as /dev/stdout, which cannot be replaced
            _write(path, pieces, "w")
            return
        path = path.resolve()
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as spare:
            _write(spare, pieces, "x")
    except OSError as error:
        raise refuse(name, None, f"cannot be written: {error.strerror}", "check the path") from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A new name beside a file. What is written there takes the file's place, unless that fails."""
    spare = path.with_name(f".mechcheck-{os.urandom(6).hex()}.tmp")
    try:
        yield spare
        spare.replace(path)
    finally:
        spare.unlink(missing_ok=True)


def _same(path: Path, other: File) -> bool:
    try:
        return path.samefile(locate(Path(), os.fspath(other)))
    except (OSError, ValueError):
        return False


def _write(path: Path, pieces: Iterable[str], mode: str) -> None:
    with path.open(mode, encoding="utf-8", errors="replace", newline="\n") as file:
        file.writelines(pieces)
