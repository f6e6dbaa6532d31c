"""What a rule declares."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, NamedTuple

from mechcheck._api.base import Model
from mechcheck._api.formula import Notation
from mechcheck._api.outcomes import Limit
from mechcheck._api.worksheet import Worksheet
from mechcheck.units import Number, Positive

RULE_ID = re.compile(r"[a-z][a-z0-9_]*(\.[a-z0-9][a-z0-9_-]*)+")
RESERVED_PARAMETERS = ("enabled", "locked", "severity")


class Parameters(Model):
    """A rule's settings, which packs and designs may set. Each needs a default."""


@dataclass(frozen=True)
class Stricter:
    """Marks which way a parameter tightens a rule: `higher`, `lower`, or values from lax to strict.

    A locked parameter may be moved that way. Without this mark, it may not be changed at all.
    """

    order: Literal["higher", "lower"] | tuple[object, ...]


MinSafety = Annotated[Positive[Number], Stricter("higher")]


class When(NamedTuple):
    """A condition on a rule's subject, in words that follow "when", and as a test."""

    text: str
    test: Callable[[Any], object]


class Needed(NamedTuple):
    """An input that a rule needs only under a condition."""

    field: str
    when: When


Check = Callable[[Any, Any, Worksheet], Limit | Sequence[Limit]]


@dataclass(frozen=True, kw_only=True)
class Rule:
    """A check with its declaration. See `rule`."""

    id: str
    title: str
    subject: str
    source: str
    check: Check
    description: str = ""
    inputs: Sequence[str | Needed] = ()
    optional: Sequence[str] = ()
    applies: When | None = None
    parameters: type[Parameters] = Parameters
    values: Mapping[str, str] = field(default_factory=dict)
    advice: str = ""
    vary: Sequence[str] = ()
    opt_in: bool = False
    reads: Sequence[str] = ()
    notation: Notation = "own"

    def __post_init__(self) -> None:
        if not RULE_ID.fullmatch(self.id):
            raise ValueError(f"rule id {self.id!r} must be lower case with a dot, as in acme.wall")
        for name, info in self.parameters.model_fields.items():
            if name in RESERVED_PARAMETERS or info.is_required():
                raise ValueError(f"{self.id}: parameter {name!r} is reserved or has no default")


def rule(
    id: str,
    *,
    title: str,
    subject: str,
    source: str,
    inputs: Sequence[str | Needed] = (),
    optional: Sequence[str] = (),
    applies: When | None = None,
    parameters: type[Parameters] = Parameters,
    values: Mapping[str, str] | None = None,
    advice: str = "",
    vary: Sequence[str] = (),
    opt_in: bool = False,
    reads: Sequence[str] = (),
    notation: Notation = "own",
) -> Callable[[Check], Rule]:
    """Declare `check(subject, parameters, sheet)` as a rule. Its docstring explains the method.

    The check returns a `Limit`, or several of which the most utilised governs.

    Args:
        id: Stable, such as `acme.wall`.
        title: A few words for reports.
        subject: The kind, or the part of a kind, that the rule checks.
        source: Where the method is published.
        inputs: Field paths without which the result is `incomplete`. `a | b` takes either,
            and `items.*.a` needs `a` in every item of a list.
        optional: Other field paths that the rule reads.
        applies: Where this does not hold, the result is `not_applicable`.
        parameters: The model of the rule's settings.
        values: The unit of each recorded value that YAML rules may use.
        advice: What to change when the limit is missed.
        vary: Fields to solve, to tell what would pass. The first that the design has is used.
        opt_in: Run only where a pack or the design names the rule. Otherwise it always runs.
        reads: The rules whose values it takes with `sheet.value`. They run first.
        notation: Its `own` symbols are shown as they are. `general` ones, those of the built-in
            rules, follow the report's language. A `standard` keeps its own, and only the general
            ones among them follow.
    """

    def declare(check: Check) -> Rule:
        return Rule(
            id=id,
            title=title,
            subject=subject,
            source=source,
            check=check,
            description=re.sub(r"\n[ \t]+", "\n", check.__doc__ or "").strip(),
            inputs=inputs,
            optional=optional,
            applies=applies,
            parameters=parameters,
            values=values or {},
            advice=advice,
            vary=vary,
            opt_in=opt_in,
            reads=reads,
            notation=notation,
        )

    return declare
