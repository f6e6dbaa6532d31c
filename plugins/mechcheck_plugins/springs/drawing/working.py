"""A spring's load and travel: as analysed, or else as typed."""

from typing import NamedTuple

from mechcheck.model import Load
from mechcheck.units import Value
from mechcheck_plugins._drawn import shown
from mechcheck_plugins.springs.analysis.coil import Cycle
from mechcheck_plugins.springs.model import Spring


class Working(NamedTuple):
    """For a torsion spring, a moment and an angle."""

    load: Load | None
    travel: Load | None
    is_twisted: bool

    @classmethod
    def of(cls, spring: Spring, load: Cycle | None, travel: Cycle | None) -> "Working":
        angle = Load.between(spring.preload_angle or 0.0, spring.angle) if spring.angle else None
        return cls(
            spring.load or spring.moment or _as_load(load),
            spring.travel or angle or _as_load(travel),
            spring.type == "torsion",
        )

    @property
    def values(self) -> dict[str, Value | str]:
        names = (("M", "N*mm"), ("α", "rad")) if self.is_twisted else (("F", "N"), ("s", "mm"))
        pairs = zip(names, (self.load, self.travel), strict=True)
        return {symbol: shown(each, unit) for (symbol, unit), each in pairs if each}

    @property
    def beside_its_travel(self) -> dict[str, Value | str]:
        """Without a single travel, which a dimension shows."""
        is_single = self.travel and self.travel.min == self.travel.largest > 0
        return {key: each for key, each in self.values.items() if not (is_single and key == "s")}

    @property
    def farthest(self) -> float:
        return self.travel.largest if self.travel else 0.0


def _as_load(cycle: Cycle | None) -> Load | None:
    if cycle is None:
        return None
    low, high, largest = cycle
    return Load((high + low) / 2, (high - low) / 2, largest if largest > high else None)
