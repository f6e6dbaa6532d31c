"""A bolted joint's drawing shows what was typed, and its worst bolt."""

from math import hypot, pi
from pathlib import Path

import pytest

import mechcheck
from drawn_views import callout, changed, figures
from mechcheck import Callout, Dimension, Outline

DESIGNS = Path(__file__).parents[1] / "reports/drawings/bolts.yaml"


@pytest.fixture(scope="module")
def drawn():
    review = mechcheck.check(DESIGNS, config=False)
    return lambda name: review.component(name).drawing().views


def arrows(view):
    """The axial ones at the head's side."""
    found = (each for each in view.items if isinstance(each, Callout))
    return {(x.shape, x.towards) for x in found if x.at[0] == 0 and x.shape in ("push", "pull")}


def test_a_cover(drawn):
    section, plan = drawn("cover")
    sizes = [figures(section, each) for each in ("L", "l_K", "l_1", "D_A", "d_W")]
    assert sizes == [[60], [40], [30], [50], [16.63]]
    assert callout(section, "F_V").values["F_V"] == (30000, "N")
    assert arrows(section) == {("pull", (-1, 0))}
    assert figures(plan, "D_t") == [160]
    assert callout(plan, "F_A").values == {"F_A": (60000 / 6, "N"), "F_Q": (300e3 / 6 / 80, "N")}
    whole = callout(plan, "M_Y")
    assert (whole.shape, whole.values["z"], whole.values["M_Y"]) == ("out", "6", (300e3, "N*mm"))


def test_layers_a_tapped_hole_and_a_gasket(drawn):
    section, plan = drawn("sealed")
    assert figures(section, "") == [2, 20, 22]
    assert figures(section, "l_1") == [40 - (2 * 10 + 6)]
    assert callout(section, "M_A").values["M_A"] == (60e3, "N*mm")
    assert (figures(plan, "D_G"), figures(plan, "d_G")) == ([170], [140])
    force = 2 * pi * 155**2 / 4 / 12 + 4 * 500e3 / (12 * 200)
    assert callout(plan, "F_A").values["F_A"].value == pytest.approx(force)


def test_bending_and_torque_may_have_their_own_worst_bolts(drawn):
    """The centre is at (135, 25)."""
    section, plan = drawn("bracket")
    assert (figures(section, "L_0"), figures(section, "D_A")) == ([90], [])
    assert figures(plan, "") == [120, 180, 100]
    pulled, sheared = callout(plan, "F_A"), callout(plan, "F_Q")
    assert (pulled.at, sheared.at) == ((-15, 75), (165, -25))
    assert pulled.values["F_A"].value == pytest.approx(900e3 / 100)
    polar = 135**2 + 165**2 + 2 * 15**2 + 3 * 25**2 + 75**2
    assert sheared.values["F_Q"].value == pytest.approx(1000 + 700e3 * hypot(165, 25) / polar)
    signs = {x.shape: x.towards for x in plan.items if isinstance(x, Callout)}
    assert "clockwise" in signs
    assert signs["twist"][0] > 0 == signs["twist"][1]
    assert signs["pull"][1] < 0


def test_an_eccentric_load_acts_on_its_line(drawn):
    (section,) = drawn("rod-cap")
    sizes = [figures(section, each) for each in ("a", "s_sym", "u", "c_T")]
    assert sizes == [[9.6], [0.5], [6], [12]]
    pulls = [x for x in section.items if isinstance(x, Callout) and x.towards == (-1, 0)]
    assert [each.at for each in pulls] == [pytest.approx((0, 9.6 - 0.5))]


def test_tie_rods_round_their_tube(drawn):
    section, plan = drawn("tie-rods")
    assert (figures(section, "l_K"), figures(section, "l_1")) == ([1220], [])
    assert figures(plan, "⌀") == [95, 80]


def test_segments_have_a_view_and_compression_pushes(drawn):
    section, path = drawn("segments")
    assert figures(path, "") == [8, 40]
    assert callout(path, "c_3").values["c_3"] == (900e3, "N/mm")
    assert arrows(section) == {("push", (1, 0))}


def test_bolts_without_places_show_their_share_in_the_section(write):
    section, _ = changed(write, DESIGNS, "segments", "-40 kN", "40 kN").drawing().views
    assert callout(section, "F_A").values == {"F_A": (40000 / 8, "N")}


def test_a_thousand_bolts_stay_few_outlines(drawn):
    _, plan = drawn("slewing-ring")
    assert len([each for each in plan.items if isinstance(each, Outline)]) < 30
    assert callout(plan, "z").values["z"] == "1000"


def test_parts_that_are_not_given_have_no_dimension(drawn):
    (section,) = drawn("bare")
    assert {x.symbol for x in section.items if isinstance(x, Dimension)} == {"d_W", "L_T"}


def test_a_refused_joint_is_drawn_as_typed(write):
    joint = changed(write, DESIGNS, "cover", "bolt_circle: 160 mm", "bolt_circle: 16 mm")
    section, plan = joint.drawing().views
    assert joint.status.exit_code
    assert (figures(section, "L"), figures(section, "d_W")) == ([60], [])
    assert figures(plan, "D_t") == [16]
    assert [x.label for x in plan.items if isinstance(x, Callout) and x.label] == ["whole joint"]
