"""A review's drawings, as a template asks for them."""

from collections.abc import Iterable, Iterator
from itertools import groupby, islice

from mechcheck import ComponentReview, Drawing
from mechcheck_reports.html.drawing.assembly import Member, assemblies
from mechcheck_reports.html.drawing.views import Sheet, lay_out
from mechcheck_reports.wording import Wording

_MOST_ASSEMBLIES = 3
_SHADES = {"light": 0.5, "middling": 0.8, "heavy": 1.0}


class Drawings:
    """Each is made once. Where a plugin fails to draw, a sentence says so."""

    def __init__(self, say: Wording) -> None:
        self._say = say
        self._made: dict[int, Drawing | str] = {}

    def of(self, component: ComponentReview) -> Drawing | str:
        if id(component) not in self._made:
            try:
                self._made[id(component)] = Drawing._make(component.drawing() or Drawing(()))
            except Exception as error:
                self._made[id(component)] = self._failure(error)
        return self._made[id(component)]

    def _failure(self, error: Exception) -> str:
        return self._say.text("A plot could not be drawn: {name}", name=repr(error))

    def sheets(self, component: ComponentReview) -> list[Sheet] | str:
        drawing = self.of(component)
        try:
            say = self._say.in_notation(component.notation)
            return drawing if isinstance(drawing, str) else lay_out(drawing.views, say)
        except Exception as error:
            return self._failure(error)

    def assemblies(self, linked: Iterable[tuple[ComponentReview, str]]) -> list[Sheet]:
        """Of components with their anchors, in the order of the files."""
        designs = (list(each) for _, each in groupby(linked, lambda pair: pair[0].file))
        found = (
            sheet
            for design in designs
            if len(design) > 1
            for sheet in assemblies(list(self._members(design)))
        )
        try:
            return list(islice(found, _MOST_ASSEMBLIES))
        except Exception:  # a plugin's silhouette must not cost the report
            return []

    def _members(self, linked: Iterable[tuple[ComponentReview, str]]) -> Iterator[Member]:
        for component, anchor in linked:
            if isinstance(drawing := self.of(component), Drawing):
                yield Member(component.name, drawing, *self._shade(component), anchor)

    def _shade(self, component: ComponentReview) -> tuple[str, str]:
        """What blocks the build never has the colour of a pass."""
        say, status = self._say, component.status
        worst = max((each.utilisation or 0.0 for each in component.results), default=0.0)
        if status.exit_code and status is not status.FAIL:
            return "unknown", say.status(status)
        if status.exit_code or any(
            each.original_status is status.FAIL for each in component.results
        ):
            return "over", f"✗ {say.percent(worst) if worst > 1 else say.status(status)}"
        if component.exit_code:
            return "unknown", say.text("open point")
        if not worst:
            return "idle", say.status(status)
        return next((name for name, top in _SHADES.items() if worst <= top), "heavy"), say.percent(
            worst
        )

    def legend(self) -> list[tuple[str, str]]:
        say = self._say
        passing = [(name, f"≤ {say.percent(top)}") for name, top in _SHADES.items()]
        return [*passing, ("over", say.text("misses a limit")), ("unknown", say.text("not judged"))]
