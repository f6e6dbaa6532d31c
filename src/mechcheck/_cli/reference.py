"""What is installed: `rules`, `explain`, `materials`, `schema`, `init`."""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from mechcheck._api.problem import MechcheckError, Problem
from mechcheck._api.worksheet import Worksheet
from mechcheck._cli.shared import open_session, project_options
from mechcheck._cli.tables import text_table
from mechcheck._runs.describe import describe_kind, describe_rule, rule_reference
from mechcheck._runs.render import write_file
from mechcheck._spelling import fold, suggest
from mechcheck.units import format_number

_JSON = click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")
_ASCII = str.maketrans(
    {"±": "+-", "°": "deg", "µ": "u", "μ": "u", "²": "2", "³": "3", "·": "*", "−": "-", "×": "x"}
)
"""PowerShell's `>` spoils other characters."""
_SCHEMA = "mechcheck.schema.json"
_SCHEMA_COMMENT = f"# yaml-language-server: $schema={_SCHEMA}\n"
_STRICT = "strict: true                     # an open point fails the run, until it is accepted\n"


def _unknown(what: str, name: str, known: Mapping[str, Any]) -> MechcheckError:
    return MechcheckError(Problem(f"unknown {what} '{name}'", suggest(name, sorted(known))))


def _print_json(data: object) -> None:
    click.echo(json.dumps(data, indent=2, default=str))


@click.command()
@click.option("--format", "form", type=click.Choice(["text", "json", "markdown"]), default="text")
@project_options
def rules(form: str, packs: tuple[str, ...], config: str | None) -> None:
    """List the rules, and whether the packs in use switch them on."""
    policy = open_session(packs, config).policy()
    if form == "markdown":
        click.echo(rule_reference(policy), nl=False)
        return
    listed = sorted(policy.rules(), key=lambda rule: rule.id)
    on = {setup.rule.id for rule in listed for setup in policy.setups(rule.subject)}
    if form == "json":
        keys = "id", "title", "subject", "source"
        _print_json([{k: getattr(r, k) for k in keys} | {"enabled": r.id in on} for r in listed])
        return
    rows = [(r.id, "on" if r.id in on else "off", r.subject, r.title) for r in listed]
    click.echo(text_table(("Rule", "State", "Checks", "Title"), rows))


@click.command()
@click.argument("name", metavar="RULE_OR_KIND")
@project_options
def explain(name: str, packs: tuple[str, ...], config: str | None) -> None:
    """Describe a rule: method, inputs, parameters and source. Or list the fields of a kind."""
    policy = open_session(packs, config).policy()
    known, kinds = {rule.id: rule for rule in policy.rules()}, policy.registry.kinds()
    if name in known:
        click.echo(describe_rule(known[name], policy, text_table))
    elif fold(name) in kinds:
        click.echo(describe_kind(kinds[fold(name)], policy, text_table))
    elif owner := next((each for each in kinds.values() if name in each.part_values), None):
        values = ", ".join(f"{key} [{unit}]" for key, unit in owner.part_values[name].items())
        click.echo(
            f"{name}: a part of a {owner.name}. A YAML rule may read its name, and {values}."
        )
    else:
        raise _unknown("rule or kind", name, known | kinds)


@click.command()
@click.argument("kind")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help="Write to this new file, and the schema beside it.",
)
@project_options
def init(kind: str, output: Path | None, packs: tuple[str, ...], config: str | None) -> None:
    """Print a commented design of one KIND, to start from."""
    session = open_session(packs, config)
    kinds = session.registry.kinds()
    examples = {name: each.example for name, each in kinds.items() if each.example}
    if fold(kind) in kinds and fold(kind) not in examples:
        remedy = (
            f"`mechcheck explain {fold(kind)}` lists its fields; its plugin may give an `example`"
        )
        raise MechcheckError(
            Problem(f"the kind '{fold(kind)}' has no design to start from", remedy)
        )
    if fold(kind) not in examples:
        raise _unknown("kind", kind, examples)
    text = examples[fold(kind)].replace("°C", "degC").replace("°F", "degF").translate(_ASCII)
    if not re.search(r"(?m)^strict:", text) and re.search(r"(?m)^components:", text):
        text = re.sub(r"(?m)^components:", _STRICT + "components:", text, count=1)
    text = _SCHEMA_COMMENT + text
    if output is None:
        click.echo(text, nl=False)
        return
    if output.exists():
        raise MechcheckError(Problem("the file exists", "choose another name", str(output)))
    write_file(output, text)
    if not (beside := output.with_name(_SCHEMA)).exists():
        from mechcheck._runs.schema import json_schema

        write_file(beside, json.dumps(json_schema("design", session.policy()), default=str))


@click.command()
@click.argument("what", type=click.Choice(["design", "pack", "waivers"]), default="design")
@project_options
def schema(what: str, packs: tuple[str, ...], config: str | None) -> None:
    """Print a JSON Schema, for completion and checking in an editor."""
    from mechcheck._runs.schema import json_schema

    _print_json(json_schema(what, open_session(packs, config).policy()))


@click.command()
@click.argument("name", required=False)
@_JSON
@project_options
def materials(name: str | None, form: str, packs: tuple[str, ...], config: str | None) -> None:
    """List the materials; or show one, with its strengths by size and its source."""
    from mechcheck.catalog import grades
    from mechcheck.model import Material

    company = open_session(packs, config).policy().materials
    aliases = {grade.name: grade.aliases for grade in grades()}
    listed = [*map(Material.of, aliases), *company.values()]
    if name is not None:
        try:
            listed = [Material.model_validate(name, context={"materials": company})]
        except ValueError as error:
            cause = error.errors()[0]["ctx"]["error"]  # type: ignore[attr-defined]
            raise MechcheckError(Problem(str(cause))) from None
    entries = [_entry(each, aliases.get(each.grade or "", ())) for each in listed]
    if form == "json":
        _print_json(entries)
    elif name is None:
        headers = "Material", "Family", "Yield [MPa]", "Tensile [MPa]", "Also known as"
        keys = "grade", "family", "yield_strength", "tensile_strength", "aliases"
        click.echo(text_table(headers, ([_cell(each.get(k)) for k in keys] for each in entries)))
        click.echo("\nStrengths are for the smallest size. `mechcheck materials NAME` shows all.")
    else:
        _print_material(entries[0])


_BANDS = {"strength_by_size": "Up to [mm]", "flat_strength_by_size": "Flats up to [mm]"}


def _entry(material: Any, aliases: tuple[str, ...]) -> dict[str, Any]:
    nominal = material.at_size(0, Worksheet())
    entry = {key: value for key, value in nominal if value is not None} | {"aliases": aliases}
    entry |= {key: [dict(band) for band in getattr(material, key)] for key in _BANDS}
    if material.endurance_limit:
        entry["endurance_limit"] = {key: value for key, value in material.endurance_limit if value}
    return entry


def _cell(value: Any) -> str:
    if isinstance(value, tuple):
        return ", ".join(value)
    return format_number(value) if isinstance(value, float) else str(value or "-")


def _print_material(entry: dict[str, Any]) -> None:
    from mechcheck._fields import fields_of
    from mechcheck.model import Material

    tables, fields = (
        {heading: entry.pop(key) for key, heading in _BANDS.items()},
        fields_of(Material),
    )
    bands = next(iter(tables.values()))
    for key, value in entry.items():
        if value and not (bands and key in bands[0]):
            unit = fields[key][0].unit if key in fields else None
            click.echo(f"{key}: {_cell(value)} {unit or ''}".rstrip())
    for heading, rows in tables.items():
        if rows:
            cells = (list(map(_cell, band.values())) for band in rows)
            click.echo("\n" + text_table((heading, "Yield [MPa]", "Tensile [MPa]"), cells))
