"""The calculation report: one offline HTML file."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import jinja2

from mechcheck import MechcheckError, Page, Problem, ReportOptions, Review
from mechcheck_reports.html.view import ReportView, View
from mechcheck_reports.wording import printable

_TEMPLATES = Path(__file__).parent / "templates"
_COMPANY = "company template"


class _CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Compiling the templates takes longer than checking a part. Failing to cache is no error."""

    def load_bytecode(self, bucket: Any) -> None:
        with suppress(OSError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Any) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def _visible(value: Any) -> Any:
    return printable(value) if isinstance(value, str) and not hasattr(value, "__html__") else value


def environment(company: Path | None, more: Path | None = None) -> jinja2.Environment:
    """With a `company`'s template, or with a folder of `more` templates; then nothing is cached."""
    folders = [_TEMPLATES, more] if more else [_TEMPLATES]
    loaders: list[jinja2.BaseLoader] = [jinja2.FileSystemLoader(folders)]
    cache = None
    if company:
        loaders.append(jinja2.DictLoader({_COMPANY: _read(company).decode("utf-8-sig", "replace")}))
    elif not more:
        with suppress(OSError, RuntimeError):
            cache = _CompiledTemplates(pattern=f"mechcheck-1-{jinja2.__version__}-%s.cache")
    return jinja2.Environment(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_visible,
        trim_blocks=True,
        lstrip_blocks=True,
        bytecode_cache=cache,
    )


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        cause = f"cannot be read: {error.strerror}"
        raise MechcheckError(Problem(cause, "check the settings", str(path))) from None


def _logo(path: Path) -> str:
    from base64 import b64encode

    kinds = {".svg": "svg+xml", ".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".webp": "webp"}
    if path.suffix.lower() not in kinds:
        raise MechcheckError(Problem("not a logo", "use SVG, PNG, JPEG or WebP", str(path)))
    return f"data:image/{kinds[path.suffix.lower()]};base64,{b64encode(_read(path)).decode()}"


def render(
    document: Review | Page, options: ReportOptions, is_summary: bool = False
) -> Iterator[str]:
    if isinstance(document, Page):
        name, view, company = "page.html", View(options), None
    else:
        company = options.template
        name, view = _COMPANY if company else "report.html", ReportView(document, options)
    context = {
        "page" if isinstance(document, Page) else "review": document,
        "view": view,
        "say": view.say,
        "_": view.say.text,
        "options": options,
        "is_summary": is_summary,
        "logo": _logo(options.logo) if options.logo else None,
    }
    try:
        yield from environment(company).get_template(name).generate(context)
    except jinja2.TemplateError as error:
        line = getattr(error, "lineno", None)
        problem = Problem(
            f"the template fails: {error}", "correct it", company.name if company else name, line
        )
        raise MechcheckError(problem) from None
