"""`mechcheck edit`: a design as a form in the browser. None of this is public."""

from typing import TYPE_CHECKING

from mechcheck import hookimpl

if TYPE_CHECKING:
    import click


@hookimpl
def mechcheck_commands() -> "list[click.Command]":
    from mechcheck_editor.command import edit

    return [edit]
