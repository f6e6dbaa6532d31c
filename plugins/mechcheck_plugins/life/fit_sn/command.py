"""The command line. `mechcheck --help` imports this module, so the work is imported late."""

from functools import partial
from typing import TYPE_CHECKING, Literal

import click

import mechcheck

if TYPE_CHECKING:
    from mechcheck_plugins.life.fit_sn.fit import Fit, Staircase


@click.command("fit-sn")
@click.argument("file")
@click.option(
    "--method",
    type=click.Choice(["likelihood", "probit"]),
    default="likelihood",
    help="For the endurance limit.",
)
@click.option(
    "--stress",
    type=click.Choice(["normal", "shear"]),
    default="normal",
    help="What the table's stresses are.",
)
@click.option(
    "--basis",
    type=click.Choice(["specimen", "part"]),
    default="specimen",
    help="What was tested: plain specimens, or the part with its notch, size and surface.",
)
@click.option("--stress-column", metavar="NAME", help="Where its heading does not tell.")
@click.option("--cycles-column", metavar="NAME", help="Likewise.")
@click.option("--broken-column", metavar="NAME", help="Likewise.")
@click.option("--sheet", metavar="NAME", help="Of a workbook.")
@click.option("--header-row", metavar="N", help="The row with the columns' names.")
@click.option("--rows", metavar="FIRST-LAST", help="The rows of data.")
@click.option("--separator", metavar="MARK", help="Or tab, or blanks.")
@click.option("--decimal", type=click.Choice(["point", "comma"]))
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")
@click.option("--html", metavar="FILE", help="Also write a page with the plots.")
@click.option("--lang", type=click.Choice(["en", "tr"]), default="en", help="Of text and page.")
def fit_sn(
    file: str,
    method: Literal["likelihood", "probit"],
    stress: str,
    basis: str,
    form: str,
    html: str | None,
    lang: Literal["en", "tr"],
    **where: str | None,
) -> None:
    """Fit Wöhler curves to fatigue tests, and print one for a design.

    FILE is a table with the fully reversed stress amplitude, the cycles, and whether each specimen
    broke, under headings such as `stress [MPa]`, `cycles` and `broken`.
    """
    from mechcheck_plugins.life.fit_sn import output, page
    from mechcheck_plugins.life.fit_sn.fit import Staircase

    click.get_current_context().meta["mechcheck.lang"] = lang
    say = partial(mechcheck.translate, lang=lang)
    fit, read = _evaluated(file, method, where)
    # A name in a comment must neither end it nor steer a terminal.
    plain = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in say(read))
    if isinstance(fit, Staircase):
        shown = page.staircase_page(fit, read) if html else None
        as_json, as_text = (
            output.staircase_as_json(fit, read),
            output.staircase_as_text(fit, plain, say),
        )
    else:
        curve = output.design_curve(fit, stress, basis)
        shown = page.as_page(fit, curve, read) if html else None
        as_json, as_text = output.as_json(fit, curve, read), output.as_text(fit, curve, plain, say)
    if html and shown:
        text = mechcheck.render(shown, "html", mechcheck.ReportOptions(lang=lang))
        mechcheck.write_file(html, text, [file])
    click.echo(as_json if form == "json" else as_text)


def _evaluated(
    file: str, method: Literal["likelihood", "probit"], where: dict[str, str | None]
) -> tuple["Fit | Staircase", str]:
    """With a sentence on what was read."""
    from pydantic import ValidationError

    from mechcheck_plugins.life.fit_sn import specimens
    from mechcheck_plugins.life.fit_sn.fit import evaluate

    named = {field: where.pop(f"{field}_column") for field in ("stress", "cycles", "broken")}
    try:
        layout = mechcheck.TableLayout.model_validate({k: v for k, v in where.items() if v})
    except ValidationError as error:
        first = error.errors()[0]
        hint = "--" + str(first["loc"][0]).replace("_", "-")
        raise click.BadParameter(first["msg"], param_hint=hint) from None
    table = mechcheck.read_table(file, layout=layout)
    columns = specimens.find_columns(table, named)
    tests = specimens.read_specimens(table, columns)
    try:
        fit = evaluate(specimens.by_level(tests), method)
    except mechcheck.InvalidInput as error:
        problem = mechcheck.Problem(error.cause, error.remedy, table.file)
        raise mechcheck.MechcheckError(problem) from None
    if others := specimens.unread_numbers(table, columns):
        if not named["stress"] and any("mean" in name for name in others):
            cause = f"the column {others[0]} may hold a mean stress, which a fit does not take"
            remedy = "remove it; or, if it is 0, name the amplitude with --stress-column"
            raise mechcheck.MechcheckError(mechcheck.Problem(cause, remedy, table.file))
        text = "The stress is taken as fully reversed, and these columns are not read: {name}."
        fit = fit._replace(warnings=[*fit.warnings, mechcheck.Text(text, name=", ".join(others))])
    place = ", ".join(filter(None, (table.file, table.sheet)))
    name = f"{place} ({', '.join(columns.values())})"
    return fit, mechcheck.Text("{count} tests from {name}.", count=len(tests), name=name)
