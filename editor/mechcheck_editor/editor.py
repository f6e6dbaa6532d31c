"""Carries out what the page asks for, and tells it what to show."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, JsonValue, StrictInt, StrictStr

from mechcheck import MechcheckError, Problem, ReportOptions
from mechcheck._runs.session import Project
from mechcheck_editor.checked import Checked
from mechcheck_editor.draft import Draft
from mechcheck_editor.edits import edited
from mechcheck_editor.screen import Screen
from mechcheck_editor.text.examples import with_example
from mechcheck_editor.text.nodes import locate
from mechcheck_editor.text.splicing import GONE
from mechcheck_reports import html


class Ask(BaseModel):
    """One request of the page. `type` and `clear` are `set` and `remove` that keep the form."""

    model_config = ConfigDict(extra="forbid")

    do: Literal[
        "show", "watch", "advise", "type", "clear", "set", "remove", "add", "undo", "save", "load"
    ]
    version: int = -1
    """Of the draft that the page shows."""
    selected: int | None = None
    """The component in the form; `None` for the title block."""
    path: tuple[StrictStr | StrictInt, ...] = Field((), max_length=20)
    value: JsonValue = None


class Editor:
    def __init__(self, draft: Draft, project: Project, options: ReportOptions) -> None:
        self.draft, self._project, self._options = draft, project, options
        self.screen = Screen(options)
        self._checked: Checked | None = None

    @property
    def checked(self) -> Checked:
        if self._checked is None or self._checked.text != self.draft.text:
            registry = self._checked.policy.registry if self._checked else None
            self._checked = Checked(self.draft.path, self.draft.text, self._project, registry)
        return self._checked

    def get_ready(self) -> None:
        """Between requests, do what the next edit would otherwise wait for."""
        if self.checked.data is not None:
            locate(self.draft.text)

    def report(self) -> str:
        self._checked = None  # plugins, packs and data files may have changed
        self.checked.advise()
        return "".join(html.render(self.checked.review, self._options))

    def answer(self, ask: Ask) -> dict[str, Any]:
        """The parts of the page that change. An edit to a text that is outdated is not made."""
        draft, say = self.draft, self.screen.say
        draft.look_at_disk()
        is_current, selected, message = ask.version == draft.version, ask.selected, ""
        if ask.do == "watch" and is_current:
            return {}
        try:
            if ask.do not in ("show", "watch", "advise") and not is_current:
                message = say.text("The design has changed meanwhile. Make that change again.")
            else:
                selected = self._do(ask)
        except MechcheckError as error:
            message = " ".join(map(say.placed, error.problems))
        keeps_form = ask.do in ("type", "clear", "advise") and is_current and not message
        return self.screen.parts(draft, self.checked, selected, message, not keeps_form)

    def _do(self, ask: Ask) -> int | None:
        """Gives the component to show."""
        draft, path = self.draft, ask.path
        if ask.do in ("type", "clear", "set", "remove", "add") and not (
            self.checked.data is not None and (path or ask.do == "add")
        ):
            raise MechcheckError(Problem("the file has a fault", "correct it in a text editor"))
        match ask.do:
            case "type" | "clear" | "set" | "remove":
                value = GONE if ask.do in ("clear", "remove") else ask.value
                text = edited(draft.text, path, value, self.checked.kind_at(path))
                draft.change(text, path if ask.do in ("type", "clear") else None)
            case "add" if kind := self.checked.policy.registry.find_kind(str(ask.value)):
                draft.change(with_example(draft.text, kind))
                return len(self.checked.components) - 1
            case "advise":
                self.checked.advise()
            case "undo":
                draft.undo()
            case "save":
                draft.save(str(ask.value or ""))
            case "load":
                draft.take_the_file()
        return ask.selected
