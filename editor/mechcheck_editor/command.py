"""The command line. `mechcheck --help` imports this module, so the work is imported late."""

from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import click

from mechcheck import MechcheckError, Problem, ReportOptions, Text, translate
from mechcheck._cli.shared import project_options
from mechcheck._runs.session import open_project


@click.command()
@click.argument("file", type=click.Path(path_type=Path, dir_okay=False))
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="Default: a free one.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.option("--lang", type=click.Choice(["en", "tr"]), help="The language of the page.")
@click.option("--units", type=click.Choice(["si", "us"]), help="The units of drawing and results.")
@project_options
def edit(file: Path, port: int, no_browser: bool, config: str | None, **given: Any) -> None:
    """Edit a YAML design in the browser, beside its drawing and verdict. FILE may be new."""
    project = partial(open_project, [file], given["packs"], (), config or True)
    settings = project().settings
    options = ReportOptions(
        lang=given["lang"] or settings.lang,
        units=given["units"] or settings.units,
        logo=settings.logo,
        template=settings.template,
    )
    click.get_current_context().meta["mechcheck.lang"] = options.lang
    if file.suffix.lower() not in (".yaml", ".yml"):
        remedy = "name a file that ends in .mech.yaml"
        raise MechcheckError(Problem("only YAML designs can be edited", remedy, str(file)))
    if not all(map(find_spec, ("starlette", "uvicorn", "ruamel"))):
        cause = "the editor needs libraries that are not installed"
        raise MechcheckError(Problem(cause, "install mechcheck with the extra `edit`"))
    from mechcheck_editor.draft import Draft
    from mechcheck_editor.editor import Editor
    from mechcheck_editor.server import serve

    def announce(address: str) -> None:
        click.echo(f"Editing {file} at {address}\nCtrl+C stops it.")
        if not no_browser:
            click.launch(address)

    draft = Draft(file)
    serve(Editor(draft, project, options), port, announce)
    if draft.is_changed:
        click.echo(translate(Text("The last changes were not saved."), options.lang), err=True)
