"""The whole run: from paths or models to a review."""

import gc
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from mechcheck._api.problem import MechcheckError, Problem
from mechcheck._api.review import ComponentReview, Review, Source
from mechcheck._api.status import Status
from mechcheck._engine.reviews import Job, review_all
from mechcheck._read.files import display_name, source_of
from mechcheck._runs.designs import LoadedDesign
from mechcheck._runs.render import in_notebook
from mechcheck._runs.session import File, Session, Target, open_project

if TYPE_CHECKING:
    from concurrent.futures import Executor

Progress = Callable[[int, int], None]


def check(
    *targets: Target,
    packs: Iterable[File] = (),
    plugins: Iterable[object] = (),
    waivers: File | None = None,
    baseline: File | None = None,
    config: File | bool = True,
    executor: "Executor | None" = None,
    progress: Progress | None = None,
    strict: bool = False,
) -> Review:
    """Check designs. Bad input never raises: it is in the review, whose verdict is then `error`.

    Args:
        targets: Files, folders, component models, or mappings as a design would hold them.
            Without any, the project's designs.
        packs: Names or paths, applied beside the project's packs.
        plugins: Objects with hooks, or paths of `.py` files, beside the installed plugins.
        waivers: A waiver file, in place of the project's.
        baseline: An earlier JSON result, in place of the project's.
        config: A settings file; `True` finds the nearest, `False` uses none.
        executor: Spreads the components over workers. The review is the same.
        progress: Called with the number of components done, and their total.
        strict: Whether an open point that is not accepted fails the run, in every design.
    """
    try:
        session = Session(open_project(targets, packs, plugins, config, strict))
    except MechcheckError as error:
        return Review(problems=error.problems, _in_notebook=in_notebook)
    return review_targets(session, targets, waivers, baseline, executor, progress)


def review_targets(
    session: Session,
    targets: Sequence[Target],
    waivers: File | None = None,
    baseline: File | None = None,
    executor: "Executor | None" = None,
    progress: Progress | None = None,
) -> Review:
    with _without_cycle_collection():
        designs = session.designs(targets)
        review = review_designs(session, designs, waivers, baseline, executor, progress)
        if any(component.status is Status.FAIL for component in review.components):
            from mechcheck._runs.sizing.suggest import with_suggestions

            review = with_suggestions(review, session, designs)
        return review


def review_designs(
    session: Session,
    designs: Sequence[LoadedDesign],
    waivers: File | None = None,
    baseline: File | None = None,
    executor: "Executor | None" = None,
    progress: Progress | None = None,
) -> Review:
    """All but the suggestions."""
    with _without_cycle_collection():
        if executor:
            from mechcheck._runs.workers import review_in_parallel

            components, files, problems = review_in_parallel(session, designs, executor, progress)
        else:
            components, files, problems = (*_review_here(session, designs, progress), [])
        review = _assemble(session, designs, components, files, problems)
        if path := waivers or session.settings.waivers:
            from mechcheck._policy.waivers import apply_waivers

            review = apply_waivers(review, Path(path))
        if path := baseline or session.settings.baseline:
            from mechcheck._policy.baseline import apply_baseline

            review = apply_baseline(review, Path(path))
        if waivers or baseline or session.settings.waivers or session.settings.baseline:
            review = replace(review, components=tuple(map(_with_all_points, review.components)))
        return review


def _with_all_points(component: ComponentReview) -> ComponentReview:
    if not component._withheld or component.status.exit_code:
        return component
    return replace(component, open_points=component.open_points + component._withheld)


@contextmanager
def _without_cycle_collection() -> Iterator[None]:
    """A review is many small objects that all stay alive; rescanning them takes a third longer."""
    thresholds = gc.get_threshold()
    gc.set_threshold(max(thresholds[0], 200_000), 50, 1000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def _review_here(
    session: Session, designs: Sequence[LoadedDesign], progress: Progress | None
) -> tuple[list[ComponentReview], list[tuple[Path, bool]]]:
    jobs = [
        Job(each.design, session.policy(each), range(len(each.design.components)))
        for each in designs
    ]
    total = sum(len(job.positions) for job in jobs)
    components: list[ComponentReview] = []
    files: list[tuple[Path, bool]] = []
    for done in review_all(jobs, progress and (lambda count: progress(count, total))):
        components += done.components
        files += done.data_files.items()
    return components, files


def _assemble(
    session: Session,
    designs: Sequence[LoadedDesign],
    components: list[ComponentReview],
    data_files: list[tuple[Path, bool]],
    more_problems: list[Problem],
) -> Review:
    # A file that was refused, for its length perhaps, is listed but not read again for its hash.
    data_sources = [
        source_of(path, "data") if used else Source(display_name(path), "data", "")
        for path, used in dict(sorted(data_files)).items()
    ]
    sources = [*(each.source for each in designs), *data_sources, *session.sources()]
    problems = [*session.problems, *more_problems]
    review = Review(
        components=tuple(components),
        problems=tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.line or 0, p[:2]))),
        title_block=_common_title_block(designs),
        sources=tuple(dict.fromkeys(filter(None, sources))),
        versions=session.registry.versions,
        packs={pack.name: pack.version for pack in session.packs},
        _in_notebook=in_notebook,
    )
    judged = any(component.status is not Status.NOT_APPLICABLE for component in components)
    if not judged and not any(problem.severity == "error" for problem in problems):
        nothing = Problem("nothing was checked: no rule applied", "add loads and limits")
        return replace(review, problems=(*review.problems, nothing))
    return review


def _common_title_block(designs: Sequence[LoadedDesign]) -> dict[str, str]:
    """What all the designs agree on."""
    first = designs[0].title_block if designs else {}
    return {k: v for k, v in first.items() if all(d.title_block.get(k) == v for d in designs)}
