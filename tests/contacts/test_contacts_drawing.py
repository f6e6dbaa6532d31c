"""A contact's drawing shows what was typed."""

from pathlib import Path

import pytest

import mechcheck
from drawn_views import callout, figures
from mechcheck import Dimension, Outline
from mechcheck_plugins.contacts.drawing import draw
from mechcheck_plugins.contacts.model import Contact

DESIGNS = Path(__file__).parents[1] / "reports/drawings/contacts.yaml"


@pytest.fixture(scope="module")
def drawn():
    review = mechcheck.check(DESIGNS, config=False)
    return lambda name: review.component(name).drawing().views


def test_a_flat_seat(drawn):
    side, face = drawn("foot")
    assert (figures(face, "b"), figures(face, "l")) == ([20], [30])
    force = callout(side, "F")
    assert (force.values["F"], force.shape, force.towards) == ((15000, "N"), "push", (0, -1))


def test_a_ring_carries_its_force_and_its_weight(drawn):
    side, face = drawn("washer")
    assert (figures(face, "d"), figures(face, "d_i")) == ([90], [80])
    assert callout(side, "F").values["F"].value == pytest.approx(1000 + 500 * 9.80665)


def test_a_bare_area_has_no_dimension(drawn):
    (view,) = drawn("patch")
    assert callout(view, "A").values["A"].value == 500
    assert not any(isinstance(each, Dimension) for each in view.items)


def test_a_journal_and_a_roller_show_their_lengths(drawn):
    end, side = drawn("bush")
    assert (figures(end, "d"), figures(side, "l")) == ([40], [50])
    end, side = drawn("wheel")
    assert (figures(end, "d_1"), figures(end, "d_2"), figures(side, "l")) == ([200], [], [40])


def test_two_balls(drawn):
    (view,) = drawn("balls")
    assert (figures(view, "d_1"), figures(view, "d_2")) == ([20], [30])


@pytest.mark.parametrize(("name", "other"), [("socket", -22), ("on-a-drum", 900)])
def test_a_part_of_the_second_body_has_its_true_curvature(drawn, name, other):
    view = drawn(name)[0]
    body = next(x for x in view.items if isinstance(x, Outline) and x.style == "part")
    for x, y in body.points[:-4]:
        assert x**2 + (y + other / 2) ** 2 == pytest.approx(other**2 / 4)
    assert callout(view, "d_2").values["d_2"].value == other


def test_an_unprepared_contact_shows_its_mass_apart():
    seat = {"shape": "flat", "diameter": "90 mm"}
    contact = Contact(name="foot", geometry=seat, force="1 kN", mass="500 kg")
    values = callout(draw(contact, None).views[0], "F").values
    assert values == {"F": (1000, "N"), "m": (500, "kg")}
