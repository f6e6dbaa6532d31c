"""A material: a catalogue name, own values, or a catalogue grade with some values replaced."""

import warnings
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from math import pi
from typing import Annotated, Any, Literal, Self

from pydantic import ValidationInfo, model_validator

from mechcheck._api.base import Choices, Label, Model
from mechcheck._api.outcomes import InvalidInput, OutOfRange
from mechcheck._api.points import Doubt
from mechcheck._api.reading import Watch
from mechcheck._api.text import Text
from mechcheck._api.worksheet import Worksheet
from mechcheck._spelling import quote
from mechcheck.units import (
    Bounds,
    Density,
    Expansion,
    Length,
    Number,
    Positive,
    Stress,
    Value,
    format_quantity,
)

Family = Literal[
    "structural_steel",
    "quenched_tempered_steel",
    "case_hardening_steel",
    "nitriding_steel",
    "stainless_steel",
    "cast_steel",
    "grey_cast_iron",
    "ductile_cast_iron",
    "bronze",
    "light_metal",
]
_FLAT = 2
"""From this width over thickness, a rectangle is a flat."""
_BANDS = "strength_by_size", "flat_strength_by_size"
_STRENGTHS = {"yield_strength": "σ_AK", "tensile_strength": "σ_K"}
_SYMBOLS = {
    "elastic_modulus": ("E", "MPa"),
    "shear_modulus": ("G", "MPa"),
    "poisson_ratio": ("ν", ""),
    "density": ("ρ", "kg/m^3"),
    "thermal_expansion": ("α", "1/K"),
    "allowable_pressure": ("p_em", "MPa"),
} | {name: (symbol, "MPa") for name, symbol in _STRENGTHS.items()}


_CONSTANTS = (
    "family",
    "elastic_modulus",
    "shear_modulus",
    "poisson_ratio",
    "density",
    "thermal_expansion",
)


def _grade_names() -> list[str]:
    from mechcheck.catalog import grades

    return [grade.name for grade in grades()]


def _canonical(name: str) -> str:
    from mechcheck.catalog import find_grade

    return grade.name if (grade := find_grade(name)) else name


def _steel(name: str) -> str:
    from mechcheck.catalog import find_grade

    return grade.steel if (grade := find_grade(name)) else name


class EnduranceLimits(Model):
    """Fully reversed endurance limits of a polished specimen, by kind of load."""

    axial: Positive[Stress] | None = None
    bending: Positive[Stress] | None = None
    torsion: Positive[Stress] | None = None
    normal: Positive[Stress] | None = None
    """For axial load and bending alike. A single `endurance_limit` means this."""

    @model_validator(mode="before")
    @classmethod
    def _single(cls, given: Any) -> Any:
        return given if isinstance(given, Mapping | cls) else {"normal": given}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, dict(handler.resolve_ref_schema(handler(schema)))]}


class SizeBand(Model):
    """The strengths of stock up to a diameter or thickness."""

    up_to: Positive[Length]
    yield_strength: Positive[Stress] | None = None
    tensile_strength: Positive[Stress] | None = None


class Material(Model):
    """Until `at_size` is called, a grade with strengths by size has those of its largest size."""

    grade: Annotated[str, Choices(_grade_names, _canonical, _steel), Label()] | None = None
    """A name from `mechcheck materials`, whose values the other keys replace."""
    condition: Annotated[str, Label()] | None = None
    """Of the grade, such as `+QT`, `+N` or `CD`. It may also end the grade's name."""
    family: Family | None = None
    """Decides how endurance limits are estimated."""
    yield_strength: Positive[Stress] | None = None
    tensile_strength: Positive[Stress] | None = None
    compressive_strength: Positive[Stress] | None = None
    """Of a brittle material. Without it, the tensile strength limits compression too."""
    endurance_limit: EnduranceLimits | None = None
    """One value for normal stress, or `{axial, bending, torsion}`."""
    elastic_modulus: Positive[Stress] | None = None
    shear_modulus: Positive[Stress] | None = None
    poisson_ratio: Annotated[Number, Bounds(at_least=0, at_most=0.5)] | None = None
    density: Positive[Density] | None = None
    thermal_expansion: Positive[Expansion] | None = None
    allowable_pressure: Positive[Stress] | None = None
    """On a conforming surface: a seat, a pin, a key's flank."""
    allowable_contact_pressure: Positive[Stress] | None = None
    """Hertz pressure."""
    brittle: bool | None = None
    """Whether it breaks without yielding. Grey cast iron does, unless this says otherwise."""
    strength_by_size: tuple[SizeBand, ...] = ()
    flat_strength_by_size: tuple[SizeBand, ...] = ()
    """Of plate and flat bar, by thickness, where that differs."""
    source: Annotated[str, Label()] | None = None
    """Where the values are from."""

    @classmethod
    def of(cls, grade: str) -> "Material":
        """A material of the catalogue."""
        return cls.model_validate(grade)

    @classmethod
    def define(cls, name: str, /, **values: Any) -> "Material":
        """A new material for a plugin to register. `values` are as in a design."""
        return cls.model_validate(values).replace(grade=name)

    @property
    def is_brittle(self) -> bool:
        return self.family == "grey_cast_iron" if self.brittle is None else self.brittle

    @property
    def is_steel(self) -> bool:
        return bool(self.family and self.family.endswith("steel"))

    def at_size(
        self,
        size: float | None,
        sheet: Worksheet,
        wall: float | None = None,
        width: float | None = None,
    ) -> "Material":
        """The material with the strengths of stock of this size, recording those from a table.

        `None` takes the largest size, and says so. Size 0 gives the nominal strengths. A ring with
        a `wall` may be bored from a bar of `size`, if one is listed; a casting goes by its wall.
        With a `width`, the size is the thickness of a rectangle.
        """
        bands = self.strength_by_size
        if size and width and self.flat_strength_by_size:
            same_area = (4 * width * size / pi) ** 0.5
            if width < _FLAT * size and bands and same_area <= bands[-1].up_to:
                size = same_area
            else:
                bands = self.flat_strength_by_size
        if not bands:
            self.record(sheet, *_STRENGTHS)
            return self
        if size is None:
            sheet.assume("The stock size is not known: the strengths of the largest size are used.")
        size = bands[-1].up_to if size is None else size
        if wall is not None:
            is_cast = "cast" in (self.family or "") or self.family == "bronze"
            size = wall if is_cast else max(2 * wall, min(size, bands[-1].up_to))
        band = next((band for band in bands if size <= band.up_to * (1 + 1e-12)), None)
        if band is None:
            largest = Value(bands[-1].up_to, "mm")
            text = "the strengths of {grade} are listed up to {size}; give them in the design"
            raise OutOfRange(Text(text, grade=self.grade or "", size=largest))
        source = _band_source(self.grade or "", band.up_to, self.source or "")
        for name, symbol in _STRENGTHS.items():
            if value := getattr(band, name):
                sheet.given(name, symbol, value, "MPa", source)
        return _with_band(_Same(self), band.yield_strength, band.tensile_strength)

    def record(self, sheet: Worksheet, *names: str) -> None:
        """Record those of the named properties that come from the grade, not from the design."""
        if self.grade is None:
            return
        for name in names:
            if name not in self.model_fields_set and (value := getattr(self, name)) is not None:
                symbol, unit = _SYMBOLS[name]
                sheet.given(name, symbol, value, unit, _grade_source(self.grade, self.source or ""))

    def why_unused(self, field: str) -> str | None:
        if field in _CONSTANTS or field == "tensile_strength":
            return Text("no check of this part depends on that property of the material")
        is_no_weaker = (self.compressive_strength or 0.0) >= (self.yield_strength or 0.0)
        if field == "compressive_strength" and is_no_weaker and not self.is_brittle:
            return Text("a ductile material yields alike in tension and compression")
        if field.startswith("flat_strength_by_size"):
            return Text("the part is no flat")
        if field.startswith("endurance_limit.") and self.peek()["endurance_limit"]:
            return Text("no load of that kind varies")
        return None

    def doubts(self) -> Iterable[Doubt]:
        """A name without a condition has the strengths of the treated steel."""
        own = self.model_fields_set
        if self.condition or "strength_by_size" in own or own.issuperset(_STRENGTHS):
            return ()
        return _as_weakest(_Same(self))

    @model_validator(mode="wrap")
    @classmethod
    def _resolve(cls, given: Any, handler: Any, info: ValidationInfo) -> "Material":
        if isinstance(given, Material):
            return given
        context = info.context or {}
        if isinstance(given, str | int | float):
            return _look_up(str(given), context.get("materials") or {})
        key = repr(given) if "seen" in context else None
        if not (material := context.get("seen", {}).get(key)):
            material = handler(given)._on_grade(context.get("materials") or {})
            if fault := _impossible(material):
                raise ValueError(fault)
            slips = _likely_slips(material)
            if "warnings" in context:
                context["warnings"] += slips
            else:  # a model made in Python
                for _, cause, remedy in slips:
                    warnings.warn(f"{cause}; {remedy}", stacklevel=2)
            if key and not slips:
                context["seen"][key] = material
        return material  # type: ignore[no-any-return]

    def _on_grade(self, company: Mapping[str, "Material"]) -> Self:
        """Fill in what the design leaves open from the grade, and the plain strengths by size."""
        stated, values = set(self.model_fields_set), dict(self.peek())
        own = {name: values[name] for name in stated - {"grade", "condition"}}
        if self.grade:
            base = _look_up(self.grade, company, self.condition)
            values = {**base.peek(), **own}
            stated |= base.model_fields_set
        if "strength_by_size" in own and self.grade:
            values |= {name: None for name in _STRENGTHS if name not in own}
            values["flat_strength_by_size"] = own.get("flat_strength_by_size", ())
        fixed = {name: None for name in _STRENGTHS if own.get(name)}
        for key in _BANDS:
            bands = [] if len(fixed) == 2 else sorted(values[key], key=lambda band: band.up_to)
            values[key] = tuple(band.replace(**fixed) if fixed else band for band in bands)
        for name in _STRENGTHS.keys() - fixed.keys():
            if listed := [x for band in values["strength_by_size"] if (x := getattr(band, name))]:
                values[name] = min(listed)
        return self.model_construct(stated, **values)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {
            "anyOf": [
                {"type": ["string", "number"]},
                dict(handler.resolve_ref_schema(handler(schema))),
            ]
        }


class _Same:
    """A material as a key by its identity, since hashing its values is slow."""

    def __init__(self, material: Material) -> None:
        self.material = material

    def __hash__(self) -> int:
        return id(self.material)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.material is self.material


@lru_cache(maxsize=256)
def _with_band(key: _Same, *strengths: float | None) -> Material:
    """The parts of one grade and size share it."""
    listed = {name: value for name, value in zip(_STRENGTHS, strengths, strict=True) if value}
    sized = key.material.replace(**listed)
    with Watch(None):
        fault = _impossible(sized)
    if fault:
        raise InvalidInput(fault, "material")
    return sized


@lru_cache(maxsize=256)
def _as_weakest(key: _Same) -> tuple[Doubt, ...]:
    from mechcheck.catalog import find_grade

    material = key.material
    grade = find_grade(material.grade or "")
    if grade is None or not grade.weakest:
        return ()
    if material.source != grade.source and "source" not in material.model_fields_set:
        return ()  # a company's own, by the same name
    own = {name: material.peek()[name] for name in material.model_fields_set}
    own["grade"] = grade.weakest
    variant = Material.model_construct(**own)._on_grade({})
    if _impossible(variant):  # the strength that is given tells the condition
        return ()
    name = grade.name.partition("+")[0]
    text = "the material {name} names no condition; untreated, it may be as weak as {weakest}"
    message = Text(text, name=name, weakest=grade.weakest)
    remedy = Text("write {name} if it is treated so", name=name + grade.condition)
    return (Doubt("material", "", message, remedy, variant),)


@lru_cache(maxsize=256)
def _grade_source(grade: str, source: str) -> Text:
    return Text("{name}: {source}", name=grade, source=source)


@cache
def _band_source(grade: str, up_to: float, source: str) -> Text:
    return Text(
        "{grade} up to {size}: {source}", grade=grade, size=Value(up_to, "mm"), source=source
    )


def _look_up(name: str, company: Mapping[str, Material], condition: str | None = None) -> Material:
    from mechcheck.catalog.materials import conditions_of, find_grade, material_key, split_condition

    if own := company.get(material_key(name)):
        return Material.model_construct(set(), **own.peek())
    bare, named = split_condition(name)
    if condition and bare:
        stem = bare.name.partition("+")[0].removesuffix(" CD")
        spelt = condition if condition.upper() in ("HR", "CD") else "+" + condition.lstrip("+")
        if named and find_grade(name) is not find_grade(stem + spelt):
            raise ValueError("the grade's name and `condition` tell different conditions; keep one")
        name, named = stem + spelt, spelt.upper()
    if grade := find_grade(name):
        return _from_catalog(grade.name, named or None)
    # A name that looks alike may be a far stronger steel, so none is suggested.
    remedy = "`mechcheck materials` lists the catalogue, or give its strengths"
    if bare and (listed := conditions_of(bare)):
        remedy = f"its listed conditions are {', '.join(listed)}; or give its strengths"
    raise ValueError(f"unknown material {quote(name)}; {remedy}")


@cache
def _from_catalog(name: str, condition: str | None) -> Material:
    from mechcheck.catalog import find_grade

    grade = find_grade(name)
    assert grade is not None
    values: dict[str, Any] = {
        key: tuple(
            SizeBand.model_construct(up_to=size, yield_strength=yields, tensile_strength=breaks)
            for size, yields, breaks in bands
        )
        for key, bands in zip(_BANDS, (grade.bands, grade.flat_bands), strict=True)
    }
    values |= dict(zip(_STRENGTHS, grade.bands[-1][1:], strict=True)) | dict(grade.properties)
    return Material.model_construct(
        {"grade", "condition"} if condition else {"grade"},
        grade=grade.name,
        condition=condition,
        family=grade.family,
        source=grade.source,
        **values,
    )


def _impossible(material: Material) -> str | None:
    """A fault in the strengths, as far as they are known before the size is."""
    yields, breaks = material.yield_strength, material.tensile_strength
    bands = material.strength_by_size
    if bands and not material.model_fields_set.issuperset(_STRENGTHS):
        breaks = max(band.tensile_strength or breaks or 0 for band in bands)
    if yields and breaks and yields > breaks:
        return f"the yield strength {yields:g} MPa is above the tensile strength {breaks:g} MPa"
    limits = filter(
        None, vars(material.endurance_limit).values() if material.endurance_limit else ()
    )
    if breaks and (limit := max(limits, default=0)) > breaks:
        return f"the endurance limit {limit:g} MPa is above the tensile strength {breaks:g} MPa"
    return None


def _likely_slips(material: Material) -> list[tuple[str, str, str]]:
    """Values that no engineering material has, or no steel, where the material is one."""
    metal = material.family is not None or (material.yield_strength or 0) > 150
    usual = {
        "elastic_modulus": (150e3, 250e3) if material.is_steel else (20e3 if metal else 300, 1.2e6),
        "shear_modulus": (7e3 if metal else 100, 600e3),
        "yield_strength": (100 if material.is_steel else 1, 4000),
        "tensile_strength": (150 if material.is_steel else 1, 7000),
        "allowable_pressure": (0.01, 4000),
        "density": (100, 23e3),
        "thermal_expansion": (1e-7, 1e-3),
    }
    return [
        (
            "material",
            f"{name} {format_quantity(value, _SYMBOLS[name][1])} is a likely slip of units",
            "check the number and its unit",
        )
        for name, (low, high) in usual.items()
        if (value := getattr(material, name)) is not None and not low <= value <= high
    ]
