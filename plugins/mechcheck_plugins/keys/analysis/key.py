"""What both rules of a key share: its seat, its size and the force on it."""

from math import isclose
from typing import NamedTuple

from pydantic import InstanceOf

from mechcheck import Context, Doubt, Incomplete, InvalidInput, Text, Worksheet, need
from mechcheck.model import Load, Material
from mechcheck_plugins.keys import formulas
from mechcheck_plugins.keys.analysis.torque import reverses, torque_at
from mechcheck_plugins.keys.model import Key, KeyedHub, KeyedShaft, KeyLoads
from mechcheck_plugins.sections.tables.din6885 import KeySize, size_for_shaft, size_of_width
from mechcheck_plugins.shafts.analysis.agreement import carry_application_factor
from mechcheck_plugins.shafts.analysis.seat import Seat, mounted_seat, parts_on

_SYMBOLS = {"width": "b", "height": "h", "groove_depth": "t_1"}
_WEAK_HUB, _WEAK_SHAFT = "EN-GJL-250", "S235"
_LOAD_SHARES = {1: 1.0, 2: 0.75}


class MountedKey(Key):
    """A key with what only its shaft knows."""

    seat: InstanceOf[Seat]
    own_torque: InstanceOf[Load] | None


class KeyAnalysis(NamedTuple):
    component: Key
    size: KeySize
    length: float
    """That which bears."""
    force: float
    """On the flank of a parallel key, or on the back of a taper key."""
    reverses: bool


def prepare(key: Key, sheet: Worksheet, context: Context) -> Key:
    prepared = _mounted(key, key.mounted_on, sheet, context) if key.mounted_on else key
    _ask_about_the_partners(key, prepared, sheet)
    return prepared


def _mounted(key: Key, reference: str, sheet: Worksheet, context: Context) -> Key:
    whole = mounted_seat(reference, context)
    seat = whole.nominal()
    if key.shaft_diameter and not isclose(key.shaft_diameter, seat.diameter, rel_tol=1e-6):
        cause = f"the shaft has a diameter of {seat.diameter:g} mm at '{key.mounted_on}'"
        raise InvalidInput(cause, "shaft_diameter", "remove it: mounted_on gives it")
    source = Text("from {name}", name=key.mounted_on)
    sheet.given("shaft_diameter", "d", seat.diameter, "mm", source)
    sheet.given("torque", "M_b", seat.torque.largest, "N*mm", source)
    own_torque = key.loads.torque if key.loads else None
    taken = {
        "shaft_diameter": seat.diameter,
        "loads": KeyLoads().replace(torque=torque_at(seat, own_torque, sheet)),
        "length": key.length and seat.holds(key.length, sheet),
        "application_factor": carry_application_factor(seat, key.application_factor, sheet),
        "hub": _with_the_fits_material(key.hub, seat, context),
        "seat": whole._replace(bore=max(seat.bores_under(key.length or 0.0))),
        "own_torque": own_torque,
    }
    return MountedKey.model_construct(key.model_fields_set, **{**key.peek(), **taken})


def _with_the_fits_material(hub: KeyedHub | None, seat: Seat, context: Context) -> KeyedHub | None:
    """A press fit at the same place has the same hub."""
    if not (hub and hub.material):
        for part, place in parts_on(seat, context):
            if part.kind == "press_fit" and place.node == seat.place.node and part.hub.material:
                return (hub or KeyedHub()).replace(material=part.hub.material)
    return hub


def _ask_about_the_partners(stated: Key, key: Key, sheet: Worksheet) -> None:
    """One that is not given is taken to be no weaker than the key, which it often is."""
    text = "the {part}'s material is not given, and may be as weak as {name}"
    if not (key.hub and key.hub.material):
        variant = stated.replace(
            hub=(key.hub or KeyedHub()).replace(material=Material.of(_WEAK_HUB))
        )
        message, remedy = (
            Text(text, part="hub", name=_WEAK_HUB),
            Text("give {name}", name="hub.material"),
        )
        sheet.doubt(Doubt("hub", "hub.material", message, remedy, variant, needs_proof=False))
    if not (key.shaft or key.mounted_on):
        variant = stated.replace(shaft=KeyedShaft(material=Material.of(_WEAK_SHAFT)))
        message, remedy = (
            Text(text, part="shaft", name=_WEAK_SHAFT),
            Text("give {name}", name="shaft.material"),
        )
        sheet.doubt(Doubt("shaft", "shaft.material", message, remedy, variant, needs_proof=False))


def analyse(key: Key, sheet: Worksheet) -> KeyAnalysis:
    load = key.loads.torque if key.loads else None
    given = {"shaft_diameter": key.shaft_diameter, "length": key.length, "loads.torque": load}
    if not (key.shaft_diameter and key.length and load):
        raise Incomplete(*(field for field, value in given.items() if value is None))
    diameter, torque = key.shaft_diameter, load.largest
    size = size_of(key, diameter, sheet)
    _check_room(key, diameter, size)
    length = _bearing_length(key, key.length, size.width, sheet)
    if key.application_factor is None:
        sheet.assume("The loads include any shocks: the application factor is 1.")
    else:
        torque = sheet.calc(formulas.equivalent_torque, key.application_factor, torque)
    if key.type == "taper":
        friction = need(key.friction, "friction")
        force = sheet.calc(formulas.wedge_force, torque, friction, diameter)
        sheet.calc(formulas.driving_force, force, friction)
    else:
        share = sheet.given("load_share", "φ", _LOAD_SHARES[key.count], "", "DIN 6892")
        force = sheet.calc(formulas.key_force, torque, diameter, key.count, share)
    return KeyAnalysis(key, size, length, force, reverses(load))


def size_of(key: Key, diameter: float, sheet: Worksheet) -> KeySize:
    """The table fills in what is not given, if it agrees with what is."""
    given = {name: value for name in _SYMBOLS if (value := getattr(key, name))}
    missing = [name for name in _SYMBOLS if name not in given]
    if missing:
        row = size_of_width(key.width) if key.width else size_for_shaft(diameter)
        if row is None or not all(isclose(getattr(row, n), x) for n, x in given.items()):
            raise Incomplete(*missing, reason="DIN 6885-1 has no such size")
        if key.type == "taper":
            sheet.assume("The taper key has the section of a parallel key to DIN 6885-1.")
        for name in missing:
            value = float(getattr(row, name))
            given[name] = sheet.given(name, _SYMBOLS[name], value, "mm", "DIN 6885-1")
    return KeySize(**given)


def _check_room(key: Key, diameter: float, size: KeySize) -> None:
    bore = key.seat.bore if isinstance(key, MountedKey) else 0.0
    if size.width >= diameter:
        raise InvalidInput("the key is as wide as the shaft", "width", "choose a smaller key")
    if size.groove_depth >= size.height:
        cause = "the groove is as deep as the key is high"
        raise InvalidInput(cause, "groove_depth", "let the key stand into the hub")
    if size.groove_depth >= (diameter - bore) / 2:
        cause = "the groove reaches the shaft's bore or axis"
        raise InvalidInput(cause, "groove_depth", "choose a lower key")


def _bearing_length(key: Key, length: float, width: float, sheet: Worksheet) -> float:
    if key.ends is None:
        sheet.assume("The key's ends are round, and bear nothing.")
    if key.ends == "square":
        sheet.given("bearing_length", "l_tr", length, "mm", "the whole length, with square ends")
    elif length <= width:
        cause = f"with round ends, a key {width:g} mm wide has no straight length"
        raise InvalidInput(cause, "length", "make it longer than it is wide")
    else:
        length = sheet.calc(formulas.straight_length.named("bearing_length"), length, width)
    if key.hub and key.hub.length:
        return sheet.calc(formulas.length_in_hub.named("bearing_length"), length, key.hub.length)
    return length
