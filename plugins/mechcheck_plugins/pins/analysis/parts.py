"""The lugs of a joint and, where its force varies, the sections that may tire."""

from collections.abc import Iterator
from typing import Any

from mechcheck import Part, Text, Worksheet
from mechcheck.model import CrossSection, Load, Material, Notch, NotchFactors, Rectangle
from mechcheck_plugins.pins import formulas
from mechcheck_plugins.pins.analysis.joint import JointAnalysis, LoadedLug
from mechcheck_plugins.pins.model import Lug, Pin, PinJoint
from mechcheck_plugins.sections.analysis.forces import opposite, scaled
from mechcheck_plugins.sections.model import GivenLoads, StationSection


def expand(joint: JointAnalysis) -> Iterator[Part]:
    own, force, sections = joint.component, joint.force, []
    for name, lug in (("eye", own.eye), ("fork", own.fork)):
        sheet = Worksheet()
        share = scaled(force, formulas.half_force, sheet) if name == "fork" else force
        if lug.hole_diameter is None:
            sheet.assume("No hole diameter is given: the hole fits the pin closely.")
        if -force.extremes[0] > force.extremes[1]:
            sheet.assume("The largest force pushes. It is taken to pull, which is the worse.")
        hole = lug.hole_diameter or own.pin.diameter
        side = sheet.calc(formulas.side_width, lug.width, hole)
        end = sheet.calc(formulas.end_width, lug.end_distance, hole)
        loaded = LoadedLug(own, name, lug, share.largest, hole, side, end)
        yield Part("lug", loaded, Text(name), sheet.close(), name, (f"{name}.thickness",))
        sections.append((loaded, share, sheet))
    if force.amplitude:
        yield _pin(joint)
        yield from (_net_section(*each) for each in sections)


def _pin(joint: JointAnalysis) -> Part:
    own, sheet = joint.component, Worksheet()
    sizes = own.eye.thickness, own.gap or 0.0, own.fork.thickness
    loads = GivenLoads().replace(
        bending_moment=scaled(joint.force, formulas.bending_moment, sheet, *sizes),
        shear_force=scaled(joint.force, formulas.half_force, sheet),
    )
    sheet.assume("The pin does not turn all the way round under the force, and does not fret.")
    notch = own.pin.notch
    if notch is None:
        sheet.assume("The pin is plain: no grease hole or groove lies in its loaded length.")
        notch = NotchFactors.model_construct(factor=1.0)
    section = _section(own, own.pin, own.pin.material, joint.shape, loads, notch)
    return Part("section", section, Text("pin"), sheet.close(), "pin", ("pin.diameter",))


def _net_section(loaded: LoadedLug, share: Load, sheet: Worksheet) -> Part:
    """A push goes from the pin straight into the shank, and leaves the hole's sides alone."""
    lug, name = loaded.lug, loaded.name
    share = opposite(share) if share.max <= 0 else share
    cycle = Load.between(max(share.min, 0.0), share.max)
    if share.min < 0:
        sheet.assume("Only the pull loads the sides of the hole.")
    notch = lug.notch
    if notch is None or not (notch.factor or notch.kt):
        kt = _concentration(loaded, sheet)
        notch = (notch or NotchFactors.model_construct()).replace(kt=kt)
    material = loaded.material(sheet)
    material = material.replace(  # the plate's strengths, not those of what the hole leaves
        strength_by_size=(),
        flat_strength_by_size=(),
        yield_strength=material.peek()["yield_strength"],
        tensile_strength=material.peek()["tensile_strength"],
    )
    shape = Rectangle.model_construct(width=2 * loaded.side, height=lug.thickness)
    loads = GivenLoads().replace(axial_force=cycle)
    section = _section(loaded.component, lug, material, shape, loads, notch)
    return Part("section", section, Text(name), sheet.close(), name, (f"{name}.thickness",))


def _concentration(loaded: LoadedLug, sheet: Worksheet) -> float | None:
    """Without it, the rules of fatigue ask for the notch."""
    lug, hole = loaded.lug, loaded.hole
    is_close = hole <= 1.1 * loaded.component.pin.diameter
    if not (is_close and 0.15 <= hole / lug.width <= 0.75 and 2 * lug.end_distance >= lug.width):
        sheet.note(
            "K_t of a lug is known for a hole of 0.15 to 0.75 widths and up to 1.1 pin diameters, "
            "at least half a width from the end."
        )
        return None
    sheet.assume("The pin does not fret in the hole.")
    fitted = sheet.calc(formulas.fitted_concentration, hole, lug.width)
    named = formulas.short_end_concentration.named("stress_concentration")
    return sheet.calc(named, fitted, hole, lug.width, lug.end_distance)


def _section(
    joint: PinJoint,
    part: Pin | Lug,
    material: Material,
    shape: CrossSection,
    loads: GivenLoads,
    notch: NotchFactors,
) -> StationSection:
    handed: dict[str, Any] = {
        name: joint.peek()[name] for name in ("name", "required_life", "speed")
    }
    return StationSection(name="part").replace(
        material=material,
        section=shape,
        loads=loads,
        notch=Notch.model_construct(**notch.peek()),
        surface=part.peek()["surface"],
        **handed,
    )
