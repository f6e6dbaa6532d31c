"""A baseline lets through the findings that an earlier result had, as long as they are no worse."""

from dataclasses import replace
from pathlib import Path

from mechcheck._api.changes import Baseline, Changes
from mechcheck._api.outcomes import ROUNDING
from mechcheck._api.problem import MechcheckError
from mechcheck._api.review import ComponentReview, Result, Review, accept
from mechcheck._api.status import Status
from mechcheck._policy.changed_inputs import changed_inputs
from mechcheck._policy.hot_spots import failing_spots
from mechcheck._policy.stored import StoredComponent, StoredResult, match_places, read_stored


def apply_baseline(review: Review, path: Path) -> Review:
    try:
        stored = read_stored(path)
    except MechcheckError as error:
        return replace(review, problems=(*review.problems, *error.problems))
    places = match_places(stored.components, ((c.file, c.name) for c in review.components))
    components = tuple(
        _apply(each, stored.components[was])
        if (was := places.get((each.file, each.name)))
        else each
        for each in review.components
    )
    changes = {
        place: _changes(each, stored.components[places[place]])
        for each in review.components
        if (place := (each.file, each.name)) in places
    }
    files, kept = {each.file for each in review.components}, set(places.values())
    removed = [place[1] for place in stored.components if place[0] in files and place not in kept]
    baseline = Baseline(stored.source.file, stored.revision, changes, removed)
    sources = (*review.sources, stored.source)
    return replace(review, components=components, sources=sources, baseline=baseline)


def _changes(component: ComponentReview, was: StoredComponent) -> Changes:
    inputs = None if was.inputs is None else list(changed_inputs(was.inputs, component.data))
    return Changes(inputs, {key: (x.found, x.utilisation) for key, x in was.results.items()})


def _apply(component: ComponentReview, was: StoredComponent) -> ComponentReview:
    results = tuple(
        accept(result, Status.WARN, "baseline")
        if _is_known(result, was.results.get((result.rule, result.at)))
        else result
        for result in component.results
    )
    return replace(component, results=results)


def _is_known(result: Result, was: StoredResult | None) -> bool:
    """A baseline does not stand in for a waiver that has run out, or has been withdrawn."""
    if was is None or result.status.exit_code != 1 or was.found is not result.status:
        return False
    if result.waiver or was.accepted_by == "waiver":
        return False
    if result.status is not Status.FAIL:
        return set(result.missing) <= set(was.missing)
    if result.utilisation is None or was.utilisation is None:
        return result.utilisation == was.utilisation
    if result.utilisation > was.utilisation * (1 + ROUNDING):
        return False
    spots = failing_spots({name: each.value for name, each in result.values.items()})
    if spots is None or was.spots is None:
        return spots is was.spots
    return spots.are_among(was.spots)
