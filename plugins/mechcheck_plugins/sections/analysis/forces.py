"""Forces that follow from a mass, a piston or a lever."""

from math import pi

from pydantic import InstanceOf

from mechcheck import Formula, InvalidInput, Worksheet, formula
from mechcheck.model import Load
from mechcheck.units import Force, Length, Mass, Moment, Stress
from mechcheck_plugins.sections.analysis.spectrum import envelope, together
from mechcheck_plugins.sections.model import GivenLoads, Piston, Section


class SummedSection(Section):
    """A section whose `loads` include those of a lever, a mass or a piston."""

    stated_loads: InstanceOf[GivenLoads]


@formula("G", "Standard gravity", mass="m")
def weight(mass: Mass) -> Force:
    """
    >>> weight(100)
    980.665
    """
    return 9.80665 * mass


@formula("F_p", pressure="p", diameter="D", rod="d")
def piston_force(pressure: Stress, diameter: Length, rod: Length) -> Force:
    """
    >>> piston_force(16, 80, 40)
    60318.6
    """
    return pressure * pi * (diameter**2 - rod**2) / 4


@formula("M", force="F", arm="l")
def lever_moment(force: Force, arm: Length) -> Moment:
    """
    >>> lever_moment(2000, 300)
    600000
    """
    return force * arm


def scaled(load: Load, by: Formula[...], sheet: Worksheet, *sizes: float) -> Load:
    """A cycle through a linear formula, which is recorded at the largest load."""
    sheet.calc(by, load.largest, *sizes)
    peak = None if load.peak is None else by(load.peak, *sizes)
    return Load(by(load.mean, *sizes), by(load.amplitude, *sizes), peak)


def opposite(load: Load) -> Load:
    """
    >>> opposite(Load(5, 2, 9))
    Load(mean=-5, amplitude=2, peak=-9)
    """
    return Load(-load.mean, load.amplitude, None if load.peak is None else -load.peak)


def with_weight(load: Load | None, mass: float | None, sheet: Worksheet) -> Load | None:
    if mass is None:
        return load
    sheet.assume("The mass is at rest: its weight is steady, with no shock.")
    return _sum(load, Load(sheet.calc(weight, mass)))


def with_piston(
    load: Load | None, piston: Piston | None, sheet: Worksheet, pushing: int
) -> Load | None:
    """`pushing` is the sign that a compression has."""
    if piston is None:
        return load
    push = piston_force.named("pushing_force")
    force = scaled(piston.pressure, push, sheet, piston.diameter, 0.0)
    if piston.rod_diameter:
        sizes = piston.diameter, piston.rod_diameter
        pull = scaled(piston.pressure, piston_force.named("pulling_force"), sheet, *sizes)
        force = envelope([force, opposite(pull)])
    return _sum(load, force if pushing > 0 else opposite(force))


def _sum(load: Load | None, more: Load) -> Load:
    return together(load, more) if load else more


def as_internal_forces(loads: GivenLoads, sheet: Worksheet) -> GivenLoads:
    """The loads, with those of a lever, a mass and a piston added to them."""
    added: dict[str, Load] = {}
    if axial := with_piston(with_weight(None, loads.mass, sheet), loads.piston, sheet, -1):
        added["axial_force"] = axial
    if (lever := loads.lever) and (force := with_weight(lever.force, lever.mass, sheet)):
        added["shear_force"] = force
        bending = lever_moment.named("lever_moment", "M_e")
        added["bending_moment"] = scaled(force, bending, sheet, lever.arm)
        if lever.offset is not None:
            twisting = lever_moment.named("lever_torque", "M_b", arm="e")
            added["torque"] = scaled(force, twisting, sheet, lever.offset)
    for name, load in added.items():
        given = getattr(loads, name)
        if given and not isinstance(given, Load):
            cause = "a measured history cannot be added to the load of a lever, mass or piston"
            raise InvalidInput(cause, f"loads.{name}", "add that load to the samples")
        added[name] = _sum(given, load)
    return loads.replace(lever=None, mass=None, piston=None, **added)
