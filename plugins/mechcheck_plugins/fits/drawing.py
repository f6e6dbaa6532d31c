"""A hub on its shaft, cut along the axis."""

from collections.abc import Iterator

from mechcheck import Callout, Dimension, Drawing, Outline, Text, View
from mechcheck.model import Load
from mechcheck_plugins._drawn import Item, both_sides, centre_line, known, pressing, shown, sign_of
from mechcheck_plugins.fits.analysis.fit import FitAnalysis
from mechcheck_plugins.fits.analysis.mounting import MountedFit
from mechcheck_plugins.fits.model import PressFit


def draw(fit: PressFit, analysis: FitAnalysis | None) -> Drawing | None:
    if not fit.diameter:
        return None
    radius, outer, bore = fit.diameter / 2, fit.hub.outer_diameter / 2, fit.shaft.bore / 2
    end = (fit.length or fit.diameter) / 2
    reach = end + max(outer / 2, end / 4)
    hub = both_sides(Outline.box((-end, radius), (end, outer), "cut" if fit.length else "mate"))
    items: list[Item] = [Outline.box((-reach, -radius), (reach, radius)), *hub]
    if bore:
        items.append(Outline.box((-reach, -bore), (reach, bore), "hole"))
        items.append(Dimension((-reach, -bore), (-reach, bore), "left", "⌀"))
    if isinstance(fit, MountedFit) and fit.keyway:
        items.append(Outline.box((-end, radius), (end, radius + fit.keyway), "hole"))
        items.append(Dimension((end, radius), (end, radius + fit.keyway), "right", "t_2"))
    if fit.length:
        items.append(Dimension((-end, -outer), (end, -outer), "below", "l"))
    note = Text("{name}", name=fit.fit) if fit.fit else ""
    items += (
        centre_line((-reach, 0), (reach, 0)),
        Dimension((-reach, -radius), (-reach, radius), "left", "⌀", note),
        Dimension((-end, -outer), (-end, outer), "left", "⌀"),
        *_interference(fit, analysis, radius),
        *_loads(fit, reach),
    )
    if not (fit.mounted_on and fit.length):
        return Drawing([View("", items)])
    return Drawing([View("", items)], hub, {fit.mounted_on: (0, 0)})


def _interference(fit: PressFit, analysis: FitAnalysis | None, radius: float) -> Iterator[Callout]:
    given = fit.interference and (fit.interference.min, fit.interference.max)
    if ends := analysis.interferences if analysis else given:
        microns = Load.between(*(1000 * each for each in ends))
        yield Callout("", (0, radius), "dot", {"U": shown(microns, "μm")})


def _loads(fit: PressFit, reach: float) -> Iterator[Callout]:
    """At the shaft's end. Both are positive to the right."""
    torque, force = (fit.loads.torque, fit.loads.axial_force) if fit.loads else (None, None)
    values = known("N*mm", M_b=torque) | known("N", F_ax=force) | known("rpm", n=fit.speed)
    if torque:
        yield Callout("", (reach, 0), "twist", {} if force else values, (sign_of(torque), 0))
    if force:
        yield pressing((reach, 0), (-1, 0), -sign_of(force), values)
    elif values and not torque:
        yield Callout("", (reach, 0), "edge", values)
