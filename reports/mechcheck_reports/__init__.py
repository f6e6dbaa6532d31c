"""The built-in reporters. They render a review and compute nothing. None of this is public."""

from collections.abc import Iterable
from functools import partial
from importlib import import_module
from typing import Any

from mechcheck import Reporter, ReportOptions, hookimpl

_MODULES = {
    "text": "text",
    "json": "json_result",
    "html": "html",
    "summary": "summary",
    "words": "words",
    "notebook": "notebook",
    "junit": "junit",
    "sarif": "sarif",
    "gitlab": "gitlab",
    "github": "github",
}


def _render(module: str, document: Any, options: ReportOptions) -> Iterable[str]:
    pieces: Iterable[str] = import_module(f"{__name__}.{module}").render(document, options)
    return pieces


@hookimpl
def mechcheck_reporters() -> list[Reporter]:
    return [Reporter(name, partial(_render, module)) for name, module in _MODULES.items()]
