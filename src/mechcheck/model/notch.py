"""A notch, by its factors or its geometry."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import model_validator

from mechcheck._api.base import Model
from mechcheck._api.points import Doubt
from mechcheck._api.text import Text
from mechcheck.units import Bounds, Fraction, Length, Number, Positive

LoadKind = Literal["axial", "bending", "torsion"]
NotchType = Literal["shoulder", "groove", "ring_groove", "keyway", "cross_hole", "press_fit"]
_Factor = Annotated[Number, Bounds(at_least=1)]


class NotchFactors(Model):
    """The notch factor itself, or what it follows from."""

    factor: _Factor | None = None
    """K_f, the fatigue notch factor."""
    kt: _Factor | None = None
    """K_t, the stress concentration factor."""
    q: Fraction | None = None
    """The notch sensitivity. Without it the notch acts in full."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if self.factor is not None and (self.kt is not None or self.q is not None):
            raise ValueError("give either factor, or kt and q")
        return self


class Notch(NotchFactors):
    """Factors for every kind of load, or for each on its own; or a geometry. Factors go first.

    The section's diameter is the one at the root of a shoulder or groove, and the full one at a
    keyway, cross hole or press fit.
    """

    type: NotchType | None = None
    larger_diameter: Positive[Length] | None = None
    """Beside a shoulder or groove."""
    larger_width: Positive[Length] | None = None
    """Beside the shoulder of a flat bar whose width steps up, with a fillet on either side."""
    larger_height: Positive[Length] | None = None
    """The same, where its height steps up."""
    radius: Positive[Length] | None = None
    """At the root."""
    width: Positive[Length] | None = None
    """Of a retaining-ring groove."""
    hole_diameter: Positive[Length] | None = None
    hole_through: Literal["width", "height"] | None = None
    """The side of a rectangle or box that a cross hole runs along. Default: the shorter."""
    keyway_depth: Positive[Length] | None = None
    """It counts in a tube. Default: that of DIN 6885-1."""
    axial: NotchFactors | None = None
    bending: NotchFactors | None = None
    torsion: NotchFactors | None = None

    @model_validator(mode="after")
    def _a_hole_has_its_type(self) -> Self:
        if self.hole_diameter and self.type != "cross_hole":
            raise ValueError("only a cross_hole has a hole_diameter; add type: cross_hole")
        if self.hole_through and self.type != "cross_hole":
            raise ValueError("only a cross_hole has hole_through; add type: cross_hole")
        sizes = self.larger_width, self.larger_height, self.larger_diameter
        if any(sizes[:2]) and (self.type != "shoulder" or sum(map(bool, sizes)) > 1):
            raise ValueError("a flat bar takes type: shoulder, with larger_width or larger_height")
        if self.keyway_depth and self.type != "keyway":
            raise ValueError("only a keyway has a keyway_depth; add type: keyway")
        return self

    @property
    def has_factors(self) -> bool:
        each = (self, self.axial, self.bending, self.torsion)
        return any(one and (one.factor or one.kt) for one in each)

    def without_factors(self) -> Self:
        """The notch by its geometry alone."""
        return self.replace(factor=None, kt=None, q=None, axial=None, bending=None, torsion=None)

    def doubts(self) -> Iterator[Doubt]:
        """Factors go before the geometry, and may be the more favourable."""
        if self.has_factors and self.has_geometry:
            message = Text("the notch's factors go before its geometry, which may count")
            remedy = Text("keep one of them")
            yield Doubt("notch", "", message, remedy, self.without_factors(), needs_proof=False)

    def why_unused(self, field: str) -> str | None:
        if field == "q":
            return Text("the method has the notch's effect from tests or from its own sensitivity")
        if field == "keyway_depth":
            return Text("the keyway leaves a thick wall")
        if field == "hole_through":
            return Text("the section is round")
        if field.startswith(("type", "larger_", "radius", "width")) and self.has_factors:
            return Text("the notch's factors are given")
        return None

    @property
    def has_geometry(self) -> bool:
        """Whether it has a type, and the sizes from which that type's factors follow."""
        if self.type == "cross_hole":
            return self.hole_diameter is not None
        if self.type in ("shoulder", "groove", "ring_groove"):
            return bool(
                self.radius and (self.larger_diameter or self.larger_width or self.larger_height)
            )
        return self.type is not None

    def factors(self, kind: LoadKind) -> NotchFactors:
        """What holds for one kind of load: its own factors, completed from the common ones."""
        own: NotchFactors | None = getattr(self, kind)
        if own is None:
            return self
        mine, common = own.peek(), self.peek()  # to choose among them is not yet to use them
        if mine["factor"] is not None:
            return own
        if mine["kt"] is None and common["kt"] is None:
            return self if common["factor"] is not None else own
        sensitivity = common["q"] if mine["q"] is None else mine["q"]
        return own.replace(kt=mine["kt"] or common["kt"], q=sensitivity)
