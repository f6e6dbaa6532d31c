"""`mechcheck check`."""

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from mechcheck._api.crash import CRASH, describe_crash
from mechcheck._api.hooks import ReportOptions
from mechcheck._api.problem import MechcheckError, Problem
from mechcheck._api.review import Review
from mechcheck._cli.shared import jobs_option, print_pieces, project_options, use_color, working
from mechcheck._read.files import read_bytes
from mechcheck._runs.check import review_targets
from mechcheck._runs.designs import is_in_excluded
from mechcheck._runs.render import find_reporter, write_file
from mechcheck._runs.session import Project, Session, open_project

_FILE_FORMATS = ("html", "summary", "json", "junit", "sarif", "gitlab")


def _detail(context: click.Context, option: click.Parameter, given: str) -> int | None:
    if given != "all" and not given.isdecimal():
        raise click.BadParameter("give a number, or 'all'")
    return None if given == "all" else int(given)


@click.command()
@click.argument("paths", nargs=-1, metavar="[PATH]...")
@click.option(
    "--format",
    "printed",
    default="text",
    metavar="FORMAT",
    help="To print: text, json, github, or any other report.",
)
@click.option("--html", metavar="FILE", help="Write the calculation report.")
@click.option("--summary", metavar="FILE", help="Write its summary, on one page.")
@click.option("--json", metavar="FILE", help="Write the JSON result.")
@click.option("--junit", metavar="FILE", help="Write JUnit XML.")
@click.option("--sarif", metavar="FILE", help="Write SARIF 2.1.0.")
@click.option("--gitlab", metavar="FILE", help="Write a GitLab Code Quality report.")
@project_options
@click.option("--waivers", metavar="FILE", help="Accept the findings that this file waives.")
@click.option(
    "--baseline",
    metavar="FILE",
    help="An earlier JSON result; only worse findings fail, and the report marks what changed.",
)
@click.option("--strict", is_flag=True, help="Fail on an open point that is not accepted.")
@click.option(
    "--force-exclude", is_flag=True, help="Skip what the settings exclude, even if it is named."
)
@click.option("--lang", type=click.Choice(["en", "tr"]), help="The language of text and HTML.")
@click.option("--units", type=click.Choice(["si", "us"]), help="The units of text and HTML.")
@click.option("--date", metavar="TEXT", help="Put this date, or 'today', in the report.")
@click.option(
    "--detail",
    default="50",
    metavar="N|all",
    callback=_detail,
    help="Passing components whose calculations the HTML shows (50).",
)
@click.option("-v", "--verbose", is_flag=True, help="Print every result.")
@jobs_option
def check(paths: tuple[str, ...], **given: Any) -> None:
    """Check designs: files, or folders with *.mech.* files. With no PATH, the project's."""
    with working(given["jobs"]) as (executor, progress):
        try:
            config = given["config"] or True
            session = Session(open_project(paths, given["packs"], (), config, given["strict"]))
        except MechcheckError as error:
            session, review = Session(Project()), Review(problems=error.problems)
        else:
            if given["force_exclude"] and paths:
                paths = tuple(x for x in paths if not is_in_excluded(Path(x), session.settings))
                if not paths:
                    click.echo("Nothing was checked: the settings exclude all of these.", err=True)
                    return
            gates = given["waivers"], given["baseline"]
            review = review_targets(session, paths, *gates, executor, progress)
    options = _options(session, given)
    printer = find_reporter(session.registry, given["printed"])
    review = _write_reports(session, review, options, paths, given)
    print_pieces(printer.render(review, replace(options, color=use_color())))
    unfreed: list[object] = [review]
    unfreed.append(unfreed)  # left to the collector, since freeing it would only delay the exit
    click.get_current_context().exit(review.exit_code)


def _options(session: Session, given: dict[str, Any]) -> ReportOptions:
    from datetime import date

    settings = session.settings
    return ReportOptions(
        lang=given["lang"] or settings.lang,
        units=given["units"] or settings.units,
        date=date.today().isoformat() if given["date"] == "today" else given["date"],
        detail=given["detail"],
        verbose=given["verbose"],
        logo=settings.logo,
        template=settings.template,
    )


def _write_reports(
    session: Session,
    review: Review,
    options: ReportOptions,
    paths: tuple[str, ...],
    given: dict[str, Any],
) -> Review:
    """Write each report that was asked for. One that cannot be written is an error of the run."""
    settings = session.settings
    inputs = [
        *paths,
        *given["packs"],
        *(given[key] for key in ("waivers", "baseline", "config")),
        *(settings.logo, settings.template, settings.waivers, settings.baseline, *settings.plugins),
        *(source.file for source in review.sources),
        *(problem.file for problem in review.all_problems),
    ]
    inputs += _named_in_broken_settings(review, [given[name] for name in _FILE_FORMATS])
    problems: list[Problem] = []
    written: set[str] = set()
    for name in _FILE_FORMATS:
        if (path := given[name]) is None:
            continue
        try:
            if os.path.realpath(path) in written:
                raise MechcheckError(Problem("two reports share this file", "name each", path))
            written.add(os.path.realpath(path))
            so_far = replace(review, problems=(*review.problems, *problems)) if problems else review
            pieces = find_reporter(session.registry, name).render(so_far, options)
            write_file(Path(path), pieces, set(filter(None, inputs)))
        except MechcheckError as error:
            problems += error.problems
        except CRASH as error:
            problems.append(Problem(f"the report crashed: {describe_crash(error)}", "", path))
    return replace(review, problems=(*review.problems, *problems))


def _named_in_broken_settings(review: Review, reports: list[str | None]) -> Iterator[str]:
    """Settings that cannot be used still name inputs, which no report may replace."""
    for file in {each.file for each in review.problems if each.file.endswith(".toml")}:
        with suppress(MechcheckError):
            content = read_bytes(Path(file))
            yield from (each for each in reports if each and Path(each).name.encode() in content)
