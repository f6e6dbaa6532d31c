"""What a kind of component declares."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from mechcheck._api.base import Component, Model
from mechcheck._api.calculation import Calculation
from mechcheck._api.drawing import Drawing
from mechcheck._api.formula import Notation
from mechcheck._api.table import DataTable, TableLayout
from mechcheck._api.worksheet import Worksheet


class Context(Protocol):
    """What a component may reach beyond itself. `field` is the path that errors point at."""

    def analysis(self, name: str, kind: str, field: str) -> Any:
        """The analysis of another component in the same file.

        If that one is absent, circular or unsolved, this one does not pass either.
        """

    def naming(self, name: str, kind: str | None = None) -> Sequence[Component]:
        """The valid components of the file that name this one, such as the parts on a shaft.

        They are as the design states them, and not prepared. With a `kind`, only those are given,
        and this one rests on them as on one that is `stated`.
        """

    def stated(self, name: str, kind: str, field: str) -> Any:
        """Another component as the design states it, so that two may depend on each other.

        If that one is absent or invalid, this one does not pass either.
        """

    def path(self, name: str, field: str) -> Path:
        """A file that the design names, relative to the design. It counts as an input."""

    def table(self, name: str, field: str, layout: TableLayout | None = None) -> DataTable:
        """A data file that the design names. The result says which rows of it were read."""

    def listed(self, kind: str, name: str) -> tuple[Any, str] | None:
        """A row of the kind's `catalogue` with its file, if a pack lists that name.

        Letter case, spaces and hyphens do not count.
        """


class Part(NamedTuple):
    """A piece of a component that rules check on its own, such as a shaft's section.

    If `subject` is a kind, `data` is that kind's model and is prepared and analysed as usual.
    Otherwise the rules get `data` as it is. Of several parts with one `at`, the worst is reported.
    """

    subject: str
    data: Any
    at: str | None = None
    calculation: Calculation | None = None
    """How the part's data follow from the component."""
    field: str = ""
    """The path in the design that findings point at, such as `segments.1`."""
    vary: Sequence[str] = ()
    """The component's fields to solve, to tell what would make this part pass."""
    is_covered: bool = False
    """Whether no built-in rule finds it the worst at its station. Only other rules check it."""


@dataclass(frozen=True, kw_only=True)
class Kind:
    """A kind of component.

    Attributes:
        name: The value of `kind` in a design.
        model: Its fields. The docstring describes the kind.
        prepare: `(component, sheet, context)` gives the component with its references and
            catalogue values filled in. Rules' `inputs` are looked up in the result.
        analyse: `(component, sheet)` gives what the rules get as their subject, once for all of
            them. Without it they get the component.
        expand: `(analysis)` gives the component's parts.
        parts: The subjects that `expand` may give.
        values: The unit of each recorded value that YAML rules may use. `reaction.*` stands for all
            that start so.
        part_values: The same for each part that is no kind: its attributes, or its methods that
            take the sheet.
        example: A commented design file that passes, for `mechcheck init`.
        catalogue: The model of a row in a company's table of such parts, which a pack names under
            `catalogues`. Its first field names the row, and `mechcheck size` tries every row for
            the component's field of that name.
        draw: `(component, analysis)` gives its drawing, or `None` if too little is known. Where
            the analysis has stopped, that is `None`, and the component may not be prepared.
        notation: Of the symbols in its analysis and drawing, as for a rule.
        given_by_mount: Fields of the `example` that a shaft gives. The editor drops the example's
            values for them when the part is `mounted_on` one.
    """

    name: str
    model: type[Component]
    prepare: Callable[[Any, Worksheet, Context], Component] | None = None
    analyse: Callable[[Any, Worksheet], Any] | None = None
    expand: Callable[[Any], Iterable[Part]] | None = None
    parts: Sequence[str] = ()
    values: Mapping[str, str] = field(default_factory=dict)
    example: str = ""
    part_values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    catalogue: type[Model] | None = None
    draw: Callable[[Any, Any], Drawing | None] | None = None
    notation: Notation = "own"
    given_by_mount: Sequence[str] = ()
