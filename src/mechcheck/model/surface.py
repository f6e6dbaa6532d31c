"""The surface of a part, as fatigue sees it."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import ValidationInfo, WrapValidator, model_validator

from mechcheck._api.base import Model
from mechcheck._api.points import Doubt
from mechcheck._api.text import Text
from mechcheck.units import Bounds, Length, Measure, Number, Positive, Stress

Finish = Literal["polished", "ground", "machined", "turned", "cold_drawn", "hot_rolled", "forged"]


_Factor = Annotated[Number, Bounds(above=0, at_most=3)]


class FactorsByLoad(Model):
    """A factor for each kind of load. Axial load takes that for bending, if it has none."""

    axial: _Factor | None = None
    bending: _Factor | None = None
    torsion: _Factor | None = None

    @model_validator(mode="after")
    def _has_one(self) -> Self:
        if not any(self.peek().values()):
            raise ValueError("give a number, or one for axial, bending or torsion")
        return self

    def why_unused(self, field: str) -> str | None:
        return Text("no load of that kind varies")

    @classmethod
    def or_one(cls, most: float) -> WrapValidator:
        """Marks a field that takes these, or one number for all. None may exceed `most`."""
        bounds = Bounds(above=0, at_most=most)

        def read(given: Any, _: Any, info: ValidationInfo) -> Any:
            if not isinstance(given, Mapping | cls):
                return bounds.check(Measure("").read(given, info))
            factors = cls.model_validate(given, context=info.context)
            for factor in filter(None, factors.peek().values()):
                bounds.check(factor)
            return factors

        return WrapValidator(read)

    @staticmethod
    def pick(given: "float | FactorsByLoad | None", kind: str) -> float | None:
        """What such a field says of one kind of load."""
        if not isinstance(given, FactorsByLoad):
            return given
        own: float | None = getattr(given, kind)
        return own or (given.bending if kind == "axial" else None)


class Surface(Model):
    """`factor` goes before `roughness`, and that before `finish`."""

    factor: Annotated[_Factor | FactorsByLoad, FactorsByLoad.or_one(3)] | None = None
    """The surface factor: one number, or `{axial, bending, torsion}`."""
    roughness: Annotated[Positive[Length], Bounds(at_most=1)] | None = None
    """Rz."""
    finish: Finish | None = None
    hard_layer: bool = False
    """Case-hardened, nitrided, or hardened by flame or induction. For DIN 743."""
    layer_strength: Positive[Stress] | None = None
    """The tensile strength of that layer. Default: that of the core."""
    hardening_factor: Annotated[Number, Bounds(at_least=1, at_most=2.5)] | None = None
    """K_V of DIN 743, for a hard layer, rolling or shot peening. Other methods take no credit."""

    def why_unused(self, field: str) -> str | None:
        if field in ("hard_layer", "layer_strength", "hardening_factor"):
            return Text("only DIN 743 takes credit for a hardened surface")
        if any(doubt.field == field for doubt in self.doubts()):
            return Text("another description of the surface goes first, and either passes")
        if field == "finish" and self.finish == "polished":
            return Text("no surface is better than a polished one")
        return None

    def doubts(self) -> Iterator[Doubt]:
        """What goes first may be the more favourable."""
        text, remedy = "{name} goes before the {other}, which may count", Text("keep one of them")
        if self.factor and self.roughness:
            message = Text(text, name="surface.factor", other=Text("roughness"))
            variant = self.replace(factor=None)
            yield Doubt("roughness", "roughness", message, remedy, variant, needs_proof=False)
        if self.finish not in (None, "polished") and (self.factor or self.roughness):
            first = "surface.factor" if self.factor else "surface.roughness"
            message = Text(text, name=first, other=Text("finish"))
            variant = self.replace(factor=None, roughness=None)
            yield Doubt("finish", "finish", message, remedy, variant, needs_proof=False)
