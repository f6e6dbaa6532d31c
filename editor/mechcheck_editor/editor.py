"""Carries out what the page asks for, and tells it what to show."""

from collections.abc import Callable
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, JsonValue, StrictInt, StrictStr

from mechcheck import MechcheckError, Problem, ReportOptions
from mechcheck._engine.links import name_of
from mechcheck._fields import value_at
from mechcheck._runs.session import Project
from mechcheck_editor.checked import Checked
from mechcheck_editor.draft import Draft
from mechcheck_editor.edits import edited, example_loads, others_changed, without
from mechcheck_editor.screen import Screen
from mechcheck_editor.text.examples import example_of, with_example
from mechcheck_editor.text.nodes import Path, locate
from mechcheck_editor.text.splicing import GONE, read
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
    name: str = ""
    """Its name, by which it is found again if the text has changed meanwhile."""
    path: tuple[StrictStr | StrictInt, ...] = Field((), max_length=20)
    value: JsonValue = None


_EDITS = "type", "clear", "set", "remove"


class Editor:
    def __init__(
        self, draft: Draft, project: Callable[[], Project], options: ReportOptions
    ) -> None:
        self.draft, self._open_project, self._options = draft, project, options
        self.screen = Screen(options)
        self._project = project()
        self._checked: Checked | None = None
        self._examples: dict[str, set[Path]] = {}
        """By the name of a new component: the example's loads that nobody has touched."""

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

    def start_afresh(self) -> None:
        """With the settings, plugins, packs and data files as they now are."""
        self._project, self._checked = self._open_project(), None

    def report(self) -> str:
        self.start_afresh()
        self.checked.advise()
        return "".join(html.render(self.checked.review, self._options))

    def answer(self, ask: Ask) -> dict[str, Any]:
        """The parts of the page that change. An edit to a text that is outdated is not made."""
        draft, say = self.draft, self.screen.say
        draft.look_at_disk()
        if is_outdated := self.checked.is_outdated:
            self.start_afresh()
        is_current, selected = ask.version == draft.version, ask.selected
        if ask.do == "watch" and is_current and not is_outdated:
            return {}
        before, refusal, notice = draft.text, "", ""
        try:
            if is_current:
                selected = self._do(ask)
            elif ask.do not in ("show", "watch", "advise"):
                refusal = say.text("The design has changed meanwhile. Make that change again.")
        except MechcheckError as error:
            refusal = " ".join(map(say.placed, error.problems))
        names = [name_of(each) for each in self.checked.components]
        if (not is_current or ask.do in ("undo", "load")) and ask.name in names:
            selected = names.index(ask.name)
        if ask.do in _EDITS and before != draft.text:
            others = ", ".join(others_changed(before, draft.text, ask.path))
            notice = others and say.text("This has also changed {name}.", name=others)
        keeps_form = is_current and ask.do in ("type", "clear", "advise", "save", "watch")
        parts = self.screen.parts(draft, self.checked, selected, not keeps_form or bool(refusal))
        is_foreign = not is_current or ask.do in ("undo", "load")
        return parts | {"refusal": refusal, "notice": notice, "foreign": is_foreign}

    def _do(self, ask: Ask) -> int | None:
        """Gives the component to show."""
        draft = self.draft
        if ask.do in (*_EDITS, "add") and self.checked.data is None:
            raise MechcheckError(Problem("the file has a fault", "correct it in a text editor"))
        match ask.do:
            case "type" | "clear" | "set" | "remove" if ask.path:
                value = GONE if ask.do in ("clear", "remove") else ask.value
                subject = ask.path if ask.do in ("type", "clear") else None
                draft.change(self._edited(ask.path, value), subject)
            case "add" if kind := self.checked.policy.registry.find_kind(str(ask.value)):
                count = len(self.checked.components)
                draft.change(with_example(draft.text, kind))
                for each in self.checked.components[count:]:
                    self._examples[name_of(each)] = example_loads(kind, each)
                return len(self.checked.components) - 1
            case "advise":
                self.checked.advise()
            case "undo":
                draft.undo()
            case "save":
                draft.save(str(ask.value or ""))
                self.start_afresh()
            case "load":
                draft.take_the_file()
        return ask.selected

    def _edited(self, path: Path, value: Any) -> str:
        """Mounting a new part drops the example's loads. A user's may be more than the shaft's."""
        kind, own = self.checked.kind_at(path), path[2:]
        name = name_of(value_at(self.checked.data, path[:2]))
        text = edited(self.draft.text, path, value, kind)
        untouched = {x for x in self._examples.pop(name, ()) if x[: len(own)] != own}
        if kind and own[-1:] == ("mounted_on",) and value is not GONE:
            example = next(
                x for x in read(example_of(kind))["components"] if x["kind"] == kind.name
            )
            data = value_at(read(text), path[:2])
            same = [each for each in untouched if value_at(data, each) == value_at(example, each)]
            return without(text, path[:2], same)
        self._examples[str(value) if own == ("name",) else name] = untouched
        return text
