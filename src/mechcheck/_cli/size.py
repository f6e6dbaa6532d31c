"""`mechcheck size`."""

import json
import math
from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import Any, Literal

import click

from mechcheck._api.text import Text
from mechcheck._cli.shared import project_options, working
from mechcheck._cli.tables import text_table
from mechcheck._runs.render import translate
from mechcheck._runs.session import open_project
from mechcheck._runs.sizing import size as sizing
from mechcheck._runs.sizing.size import Sizing
from mechcheck._spelling import visible
from mechcheck.units import format_quantity, format_unit


@click.command()
@click.argument("file")
@click.option("--component", metavar="NAME", help="Needed if the design has several.")
@click.option("--vary", "field", required=True, metavar="FIELD", help="Such as section.diameter.")
@click.option("--rule", metavar="ID", help="Solve for this rule alone.")
@click.option("--min", "minimum", metavar="QUANTITY", help="Search from here.")
@click.option("--max", "maximum", metavar="QUANTITY", help="Search up to here.")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")
@click.option("--lang", type=click.Choice(["en", "tr"]), help="The language of the text.")
@project_options
def size(file: str, field: str, form: str, config: str | None, lang: Any, **given: Any) -> None:
    """Find the least or greatest value of an input that passes.

    For material, bolt.size, fit and the like, list the catalogue's entries that pass. Exits with 1
    if nothing does.
    """
    lang = lang or open_project([file], config=config or True).settings.lang
    click.get_current_context().meta["mechcheck.lang"] = lang
    with working(1):
        found = sizing.size(file, field, config=config or True, **given)
    click.echo(_json(found) if form == "json" else visible("\n".join(_lines(found, lang)), "\n"))
    click.get_current_context().exit(0 if found.passes else 1)


def _json(found: Sizing) -> str:
    choices = [
        {"value": name, "utilisation": each.utilisation, "rule": each.rule, "at": each.at}
        for name, each in found.choices
    ]
    for choice in choices:
        if choice["utilisation"] == math.inf:
            choice["utilisation"] = None
    data = {"format": 1, **vars(found), "choices": choices}
    return json.dumps(data, indent=2, allow_nan=False)


def _inward(value: float, is_lower_end: bool) -> float:
    """Round to five digits, towards the passing side."""
    context = Context(5, ROUND_CEILING if is_lower_end else ROUND_FLOOR)
    return float(context.create_decimal(f"{value:.12g}"))


def _lines(found: Sizing, lang: Literal["en", "tr"]) -> Iterator[str]:
    def say(text: str) -> str:
        return translate(text, lang)

    def number(value: float, digits: int = 4, unit: str = "") -> str:
        return format_quantity(value, unit, digits).replace(".", "," if lang == "tr" else ".")

    subject, unit = f"{found.component}: {found.field}", found.unit
    rule = Text("{name} @ {at}", name=found.rule, at=found.at) if found.at else found.rule
    if not found.passes:
        if found.searched:
            low, high = (number(each, 4, unit) for each in found.searched)
            nothing = Text("nothing passes from {low} to {high}", low=low, high=high)
            yield f"{subject}: {say(nothing)}"
        else:
            yield f"{subject}: {say(Text('nothing passes in the catalogue'))}"
        best = Text("{rule}: {fault}" if rule else "{fault}", rule=rule, fault=found.reason)
        yield "  " + say(Text("at best: {reason}", reason=best))
    elif found.choices:
        rows = [(name, number(o.utilisation or 0.0), o.rule) for name, o in found.choices]
        yield f"{subject}: {say(Text('{count} entries pass', count=len(rows)))}\n"
        headers = Text("Entry"), Text("Utilisation"), Text("Governed by")
        yield text_table([*map(say, headers)], rows)
    else:
        if found.value is None:
            yield f"{subject}: {say(Text('no check sets a limit in the range searched'))}"
        else:
            is_least = (found.bound == "min") == (found.value > 0)
            value = number(_inward(found.value, is_least), 5, unit)
            words = "{name} at least {value}" if is_least else "{name} at most {value}"
            limit = Text(words, name=subject, value=value)
            yield say(Text("{limit}, governed by {rule}", limit=limit, rule=rule))
        if found.standard_value:
            standard = number(found.standard_value, 4, unit)
            yield "  " + say(Text("next standard size: {value}", value=standard))
        ends = (
            (number(_inward(a, True), 5), number(_inward(b, False), 5)) for a, b in found.ranges
        )
        spans = ", ".join(say(Text("{low} to {high}", low=low, high=high)) for low, high in ends)
        yield "  " + say(Text("passes from {name}", name=f"{spans} {format_unit(unit)}".rstrip()))
