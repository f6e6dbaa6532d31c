"""Renders the page and its parts."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path as File
from typing import Any

from mechcheck import Drawing, Problem, ReportOptions
from mechcheck._engine.links import name_of
from mechcheck._fields import split_path
from mechcheck_editor.checked import Checked
from mechcheck_editor.draft import Draft
from mechcheck_editor.form import Forms, Part, element_id
from mechcheck_editor.text.nodes import Path
from mechcheck_editor.text.splicing import is_shared
from mechcheck_reports import html
from mechcheck_reports.html.view import ReportView
from mechcheck_reports.wording import Wording


class Screen:
    def __init__(self, options: ReportOptions) -> None:
        self.say, self._options = Wording(options), options
        self._templates = html.environment(None, File(__file__).parent / "templates")
        self._templates.globals |= {"say": self.say, "_": self.say.text, "options": options}

    def _render(self, name: str, **context: Any) -> str:
        return self._templates.get_template(name).render(context, is_summary=False)

    def page(self, draft: Draft, checked: Checked, nonce: str) -> str:
        kinds = sorted(checked.policy.registry.kinds())
        return self._render("editor.html", draft=draft, kinds=kinds, nonce=nonce, view=None)

    def parts(
        self, draft: Draft, checked: Checked, selected: int | None, with_form: bool
    ) -> dict[str, Any]:
        count = len(checked.components)
        selected = None if selected is None or not count else min(max(selected, 0), count - 1)
        view = ReportView(checked.review, self._options)
        context = {"review": checked.review, "view": view, "selected": selected}
        context |= {"checked": checked, "draft": draft}
        names = ["conflict", "tabs", "preview"]
        if with_form:
            names.append("form")
            context["form"] = self._form(checked, selected, view)
        return {
            "version": draft.version,
            "selected": selected,
            "name": "" if selected is None else name_of(checked.components[selected]),
            "state": self.say.text("Saved") if draft.is_saved else self.say.text("Not saved"),
            "verdict": self.say.status(checked.review.verdict),
            "changed": draft.is_changed,
            "undo": draft.can_undo,
            "advise": checked.lacks_advice,
            "errors": list(self._errors(checked, selected)),
            "html": {
                name: self._render(f"{name}.html", **context, element_ids=_ids) for name in names
            },
        }

    def _form(self, checked: Checked, selected: int | None, view: ReportView) -> Part | None:
        if checked.data is None:
            return None
        seats = [
            seat
            for each in checked.review.components
            if isinstance(drawing := view.drawings.of(each), Drawing)
            for seat in drawing.seats
            if seat.startswith(f"{each.name}.")
        ]
        forms = Forms(checked.policy, self.say, seats, partial(is_shared, checked.text))
        if selected is None:
            return forms.of_design(checked.data)
        return forms.of_component(selected, checked.components[selected])

    def _errors(self, checked: Checked, selected: int | None) -> Iterator[tuple[list[str], str]]:
        """Each with the parts of the form at which it may stand, the nearest first."""
        review = checked.review
        if selected is None:
            own = (x for x in review.problems if x.field and x.field != "components")
            yield from ((_ids((), each.field), self._words(each)) for each in own)
            return
        base, component = ("components", selected), review.components[selected]
        yield from ((_ids(base, each.field), self._words(each)) for each in component.problems)
        missing = (one for result in component.results for one in result.missing)
        for field in dict.fromkeys(missing):
            yield _ids(base, field.partition(" | ")[0]), self.say.text("add {fields}", fields=field)

    def _words(self, problem: Problem) -> str:
        return self.say.problem(problem._replace(field=""))


def _ids(base: Path, field: str) -> list[str]:
    path = (*base, *split_path(field))
    return [element_id(path[:end]) for end in range(len(path), len(base) - 1, -1)]
