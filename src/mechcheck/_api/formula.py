"""Pure functions that know their symbols, so that a report can typeset the code that ran."""

import sys
from collections.abc import Callable, Mapping
from functools import update_wrapper
from typing import Any, Generic, Literal, ParamSpec, get_type_hints

from mechcheck._column import RUNNING, each
from mechcheck.units import Measure

P = ParamSpec("P")
Notation = Literal["own", "general", "standard"]
_MOST_VARIANTS = 500


class Formula(Generic[P]):
    """A function of floats, with the name, symbol and unit of its result. See `formula`."""

    def __init__(
        self,
        function: Callable[P, float],
        name: str,
        symbol: str,
        symbols: Mapping[str, str],
        source: str,
    ) -> None:
        self.function = function
        self.name = name
        self.symbol = symbol
        self.symbols = symbols
        self.source = source
        self.unit = self.unit_of("return")
        self._variants: dict[Any, Formula[P]] = {}

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        if RUNNING and not kwargs:
            return each(self.function, *args)
        return self.function(*args, **kwargs)

    @property
    def parameters(self) -> tuple[str, ...]:
        """The names of the arguments, in order."""
        code = self.function.__code__
        return code.co_varnames[: code.co_argcount]

    def unit_of(self, parameter: str) -> str:
        """The unit that an argument's annotation declares."""
        annotation = self.function.__annotations__.get(parameter)
        if isinstance(annotation, str):
            annotation = get_type_hints(self.function, include_extras=True)[parameter]
        for mark in getattr(annotation, "__metadata__", ()):
            if isinstance(mark, Measure):
                return mark.unit
        return ""

    def named(self, name: str, symbol: str = "", /, **symbols: str) -> "Formula[P]":
        """The same function under another name and other symbols."""
        key = name, symbol, *symbols.items()
        if variant := self._variants.get(key):
            return variant
        return self._vary(
            key, name, symbol or self.symbol, {**self.symbols, **symbols}, self.source
        )

    def cited(self, source: str) -> "Formula[P]":
        """The same function with another source, such as a standard's equation number."""
        known = self._variants.get(source)
        return known or self._vary(source, self.name, self.symbol, self.symbols, source)

    def _vary(self, key: Any, *naming: Any) -> "Formula[P]":
        """Variants are kept, since a rule asks for the same ones for every component."""
        variant = Formula(self.function, *naming)
        if len(self._variants) < _MOST_VARIANTS:
            self._variants[key] = variant
        return variant

    def __repr__(self) -> str:
        return f"<formula {self.name}>"

    def __reduce__(self) -> tuple[Any, ...]:
        home = self.function.__module__, self.function.__name__
        return _restore, (*home, self.name, self.symbol, self.symbols, self.source)


def _restore(module: str, attribute: str, *naming: Any) -> Formula[...]:
    __import__(module)
    return Formula(getattr(sys.modules[module], attribute).function, *naming)


def formula(
    symbol: str, source: str = "", /, **symbols: str
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula: the symbol of its result, its source, and a symbol for each argument.

    The function's name is the result's name, and the annotations give the units. In a symbol, `_`
    starts the subscript. Arithmetic, `math` functions, `if`, local variables and calls to other
    formulas are typeset; any other body is shown as a named function of its arguments.

    >>> from mechcheck.units import Area, Force, Stress
    >>> @formula("p", force="F", area="A")
    ... def pressure(force: Force, area: Area) -> Stress:
    ...     return force / area
    >>> pressure(600, 20), pressure.unit
    (30.0, 'MPa')
    """

    def declare(function: Callable[P, float]) -> Formula[P]:
        declared = Formula(function, function.__name__, symbol, symbols, source)
        if unknown := symbols.keys() - set(declared.parameters):
            raise TypeError(f"{function.__name__} has no argument {', '.join(sorted(unknown))}")
        update_wrapper(declared, function)
        return declared

    return declare
