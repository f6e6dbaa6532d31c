"""A splined shaft in its hub: across the shaft, and from the side."""

from collections.abc import Iterator
from math import asin, cos, pi, sin, tan, tau

from mechcheck import (
    Callout,
    Dimension,
    Drawing,
    Incomplete,
    InvalidInput,
    Outline,
    Text,
    View,
    Worksheet,
)
from mechcheck_plugins._drawn import Item, both_sides, centre_line, known, turning
from mechcheck_plugins.sections.drawing.shapes import Extent, axes
from mechcheck_plugins.splines.analysis.profile import Profile, profile_of
from mechcheck_plugins.splines.analysis.spline import SplineAnalysis
from mechcheck_plugins.splines.model import Spline

_MOST_TEETH = 60
"""More are drawn as a band between their circles."""
_HUB = 1.25
"""Of the major diameter, for the picture alone."""


def draw(spline: Spline, analysis: SplineAnalysis | None) -> Drawing | None:
    try:
        profile = analysis.profile if analysis else profile_of(spline, Worksheet())
    except (Incomplete, InvalidInput, ArithmeticError):
        return None
    bore = analysis.bore if analysis else 0.0
    views = [View(Text("cross-section"), list(_across(spline, profile, bore)))]
    if not spline.length:
        return Drawing(views)
    end, tip = spline.length / 2, profile.major / 2
    teeth = both_sides(Outline.box((-end, profile.root / 2), (end, tip), "focus"))
    hub = both_sides(Outline.box((-end, tip), (end, _HUB * tip), "mate"))
    reach = end + max(tip, end) / 3
    items: list[Item] = [
        Outline.box((-reach, -profile.root / 2), (reach, profile.root / 2)),
        *hub,
        *teeth,
        centre_line((-reach, 0), (reach, 0)),
        Dimension((-end, -tip), (end, -tip), "below", "l"),
        Dimension((reach, -profile.root / 2), (reach, profile.root / 2), "right", "d_f"),
    ]
    if analysis and analysis.length < spline.length:
        items.append(Dimension((-end, -tip), (analysis.length - end, -tip), "below", "l_ef"))
    views.append(View(Text("from the side"), items))
    if not spline.mounted_on:
        return Drawing(views)
    return Drawing(views, hub + teeth, {spline.mounted_on: (0, 0)})


def _across(spline: Spline, profile: Profile, bore: float) -> Iterator[Item]:
    tip, minor = profile.major / 2, profile.mean - profile.major / 2
    yield Outline.circle((0, 0), _HUB * profile.major, "mate")
    if spline.teeth > _MOST_TEETH:
        yield Outline.circle((0, 0), profile.major, "focus")
        yield Outline.circle((0, 0), profile.root, "cut")
    else:
        yield _toothed(spline, profile)
    if bore:
        yield Outline.circle((0, 0), bore, "hole")
        yield Dimension((-bore / 2, 0), (bore / 2, 0), "below", "⌀")
    yield Outline.circle((0, 0), 2 * minor, "hidden")
    yield from axes(Extent(-_HUB * tip, -_HUB * tip, _HUB * tip, _HUB * tip))
    yield Dimension((-minor, 0), (minor, 0), "below", "d")
    yield Dimension((-tip, 0), (tip, 0), "below", "D")
    sizes = known("mm", m=spline.module, d_B=spline.reference_diameter, b=spline.tooth_width)
    yield Callout("", (0, tip), "edge", known("", z=spline.teeth) | sizes)
    if torque := spline.loads and spline.loads.torque:
        values = known("N*mm", M_b=torque) | known("", K_A=spline.application_factor)
        yield turning((0, 0), torque, values)


def _toothed(spline: Spline, profile: Profile) -> Outline:
    """With a tooth at the top. An involute flank is drawn straight, at 30°."""
    pitch, mean = tau / spline.teeth, profile.mean / 2

    def half(radius: float) -> float:
        if spline.type == "straight":
            width = spline.tooth_width or pitch * mean / 3
            return min(asin(min(width / 2 / radius, 1.0)), pitch / 2)
        return min(max(pitch / 4 - (radius - mean) * tan(pi / 6) / mean, 0.0), pitch / 2)

    root, tip = profile.root / 2, profile.major / 2
    foot, head = half(root), half(tip)
    tooth = [(tip, head * (step / 2 - 1)) for step in range(5)]
    gap = [(root, foot + (pitch - 2 * foot) * step / 4) for step in range(5)]
    polar = [(r, turn + n * pitch) for n in range(spline.teeth) for r, turn in tooth + gap]
    return Outline([(r * sin(turn), r * cos(turn)) for r, turn in polar], "cut")
