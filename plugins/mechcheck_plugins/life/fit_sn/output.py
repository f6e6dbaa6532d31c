"""The fit as lines of a design file, and as JSON."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from textwrap import wrap
from typing import Any

from mechcheck import Text
from mechcheck.units import format_number
from mechcheck_plugins.life.fit_sn.fit import SURVIVALS, Fit, Staircase, at_survival
from mechcheck_plugins.life.fit_sn.specimens import Level

METHODS = {
    "likelihood": "maximum likelihood",
    "probit": "probit",
    "highest_run_out": "the highest stress without a failure",
    "none": "not found",
}
ESTIMATES = (
    "These are best estimates for fully reversed stress, with no margin for the sample size."
)
_LEVELS = Text("Stress [MPa]"), "Tested", "Broken"
Say = Callable[[str], str]
Curve = Mapping[str, str | float]


def design_curve(fit: Fit, stress: str, basis: str) -> Curve:
    """The fields of `sn_curve`."""
    return {
        "form": "basquin",
        "knee_stress": f"{format_number(fit.knee_stress, 5)} MPa",
        "knee_cycles": int(float(format_number(fit.knee().cycles))),
        "exponent": float(format_number(fit.line.exponent)),
        "scatter": float(format_number(fit.design_scatter, 3)),
        "stress": stress,
        "basis": basis,
    }


def as_yaml(curve: Curve) -> str:
    return "\n".join(["sn_curve:", *(f"  {key}: {value}" for key, value in curve.items())])


def lives_of(level: Level) -> list[float | None]:
    """From this level's own specimens, at each of the survivals."""
    median, scatter = level.median, level.scatter
    if median is None or scatter is None:
        return [median if survival == 0.5 else None for survival in SURVIVALS]
    return [at_survival(median, scatter, survival) for survival in SURVIVALS]


def as_text(fit: Fit, curve: Curve, read: str, say: Say) -> str:
    """All but the curve is a comment, so that the whole output can be pasted."""
    return _pasteable([read, "", *_summary(fit, say)], as_yaml(curve))


def _pasteable(comments: Iterable[str], design: str) -> str:
    return "\n".join([*(f"# {line}".rstrip() for line in comments), design])


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def _limit(method: str, scatter: float | None) -> str:
    if scatter is None:
        return Text("Endurance limit: {method}", method=METHODS[method])
    words = "Endurance limit: {method}, scatter of log stress {scatter}"
    return Text(words, method=METHODS[method], scatter=_rounded(scatter, 3))


def _cautions(warnings: Iterable[str]) -> list[str]:
    return [*(Text("Warning: {warning}", warning=each) for each in warnings), ESTIMATES]


def _summary(fit: Fit, say: Say) -> Iterator[str]:
    line = fit.line
    yield _row(*map(say, _LEVELS), "N 90 %", "N 50 %", "N 10 %", "s log N")
    for level in fit.levels:
        yield _row(level.stress, level.tested, len(level.lives), *lives_of(level), level.scatter)
    yield ""
    yield say(
        Text(
            "Exponent {k} (standard error {error}), scatter of log N {scatter}, from {count} tests",
            k=line.exponent,
            error=_rounded(line.exponent_error, 2),
            scatter=_rounded(line.scatter, 3),
            count=len(line.residuals),
        )
    )
    yield say(_limit(fit.method, fit.strength.scatter if fit.strength else None))
    yield ""
    yield _row(say("Survival"), say(Text("Knee [MPa]")), say("Cycles"))
    for knee in map(fit.knee, SURVIVALS):
        yield _row(f"{100 * knee.survival:.0f} %", knee.stress, knee.cycles)
    yield ""
    for sentence in _cautions(fit.warnings):
        yield from wrap(say(sentence), 90)


def _row(*cells: str | float | None) -> str:
    texts = (format_number(cell) if isinstance(cell, float) else cell for cell in cells)
    return "".join(f" {'-' if text is None else text:>11}" for text in texts)


def as_json(fit: Fit, curve: Curve, read: str) -> str:
    data = {
        "format": 1,
        "read": read,
        "sn_curve": curve,
        "exponent": fit.line.exponent,
        "exponent_error": fit.line.exponent_error,
        "scatter": fit.line.scatter,
        "method": fit.method,
        "endurance_limit": None if fit.method == "none" else fit.knee_stress,
        "endurance_scatter": fit.strength.scatter if fit.strength else None,
        "curves": [
            {"survival": knee.survival, "knee_stress": knee.stress, "knee_cycles": knee.cycles}
            for knee in map(fit.knee, SURVIVALS)
        ],
        "levels": [_level(level) for level in fit.levels],
        "warnings": fit.warnings,
    }
    return json.dumps(data, indent=2, allow_nan=False)


def staircase_as_text(found: Staircase, read: str, say: Say) -> str:
    lines = [read, "", _row(*map(say, _LEVELS))]
    lines += [_row(level.stress, level.tested, len(level.lives)) for level in found.levels]
    lines += ["", say(_limit(found.method, found.strength.scatter)), ""]
    lines.append(_row(say("Survival"), say(Text("Limit [MPa]"))))
    lines += [_row(f"{100 * each:.0f} %", found.limit(each)) for each in SURVIVALS]
    lines += ["", *map(say, _cautions(found.warnings))]
    return _pasteable(lines, f"endurance_limit: {format_number(found.strength.median)} MPa")


def staircase_as_json(found: Staircase, read: str) -> str:
    curves = [
        {"survival": each, "knee_stress": found.limit(each), "knee_cycles": None}
        for each in SURVIVALS
    ]
    data = {
        "format": 1,
        "read": read,
        **dict.fromkeys(("sn_curve", "exponent", "exponent_error", "scatter")),
        "method": found.method,
        "endurance_limit": found.strength.median,
        "endurance_scatter": found.strength.scatter,
        "curves": curves,
        "levels": [_level(level) for level in found.levels],
        "warnings": found.warnings,
    }
    return json.dumps(data, indent=2, allow_nan=False)


def _level(level: Level) -> dict[str, Any]:
    names = (f"cycles_{100 * survival:.0f}" for survival in SURVIVALS)
    return {
        **level._asdict(),
        "median_ranks": level.median_ranks,
        "mean_ranks": level.mean_ranks,
        "scatter": level.scatter,
        **dict(zip(names, lives_of(level), strict=True)),
    }
