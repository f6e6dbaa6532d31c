"""The command line. Each command's module is imported only when it runs."""

from importlib import import_module

import click

from mechcheck._api.crash import describe_crash
from mechcheck._api.problem import MechcheckError
from mechcheck._registry.registry import Registry
from mechcheck._spelling import visible
from mechcheck._version import __version__

_COMMANDS = {
    "check": "check",
    "diff": "diff",
    "explain": "reference",
    "init": "reference",
    "materials": "reference",
    "rules": "reference",
    "schema": "reference",
    "size": "size",
    "sweep": "sweep",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted({*_COMMANDS, *Registry().commands})

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return Registry().commands.get(cmd_name)
        command: click.Command = getattr(
            import_module(f"mechcheck._cli.{_COMMANDS[cmd_name]}"), cmd_name
        )
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """Of an option that is given twice, click would drop the first value without a word."""
        name, command, rest = super().resolve_command(ctx, args)
        if command and not ctx.resilient_parsing:
            settings = {**command.context_settings, "resilient_parsing": True}
            own = click.Context(command, ctx, name, **settings)
            *_, given = command.make_parser(own).parse_args(rest.copy())
            for option in given:
                is_single = isinstance(option, click.Option) and not (
                    option.multiple or option.is_flag or option.count
                )
                if is_single and given.count(option) > 1:
                    raise click.UsageError(f"{option.opts[-1]} can be given only once", own)
        return name, command, rest

    def invoke(self, ctx: click.Context) -> object:
        """Whatever goes wrong ends in a message and exit code 2, never in a traceback."""
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except MechcheckError as error:
            from mechcheck._runs.render import translate

            lang = ctx.meta.get("mechcheck.lang", "en")  # a command may have set it
            messages = [translate(problem, lang) for problem in error.problems]
        except KeyboardInterrupt:
            click.echo("error: interrupted; no verdict was reached", err=True)
            ctx.exit(130)
        except Exception as error:
            messages = [f"mechcheck crashed: {describe_crash(error)}"]
        for message in messages:
            click.echo(visible(f"error: {message}", "\n"), err=True)
        raise click.exceptions.Exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="mechcheck %(version)s")
def main() -> None:
    """Check machine elements from text files, write the calculation report, gate the build.

    Exit code 0: the design passes. 1: it does not. 2: it could not be checked.
    """
