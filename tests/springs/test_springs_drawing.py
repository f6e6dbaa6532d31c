"""A spring's drawing shows what was typed, and its travel."""

from math import log, pi, radians
from pathlib import Path

import pytest

import mechcheck
from drawn_views import callout, changed, figures
from mechcheck import Outline

DESIGNS = Path(__file__).parents[1] / "reports/drawings/springs.yaml"


@pytest.fixture(scope="module")
def drawn():
    review = mechcheck.check(DESIGNS, config=False)
    return lambda name: review.component(name).drawing().views


def outlines(view):
    return [each for each in view.items if isinstance(each, Outline)]


def test_a_compression_spring(drawn):
    (view,) = drawn("return")
    rate = 81500 * 2**4 / (8 * 20**3 * 8)
    assert (figures(view, "D"), figures(view, "L_0")) == ([20], [70])
    assert figures(view, "s") == [pytest.approx(90 / rate)]
    assert callout(view, "d").values == {"d": (2, "mm"), "n": (8, ""), "n_t": (10, "")}
    force = callout(view, "F")
    assert (force.shape, force.at, force.towards) == ("push", (70, 0), (-1, 0))
    assert force.values["F"].values == {"low": (50, "N"), "high": (90, "N")}
    turns = [each for each in outlines(view) if each.style == "focus"]
    assert len(turns) == 10
    assert max(x for each in turns for x, _ in each.points) == pytest.approx(70)


def test_the_typed_diameter_and_the_stop_are_dimensioned(drawn):
    (view,) = drawn("stopped")
    assert [figures(view, each) for each in ("D_e", "D", "s", "")] == [[12], [], [10], [15]]


def test_a_length_that_is_not_given_has_no_dimension(drawn):
    (view,) = drawn("no-length")
    assert figures(view, "L_0") == figures(view, "s") == []
    assert {each.style for each in outlines(view)} == {"mate", "centre"}


def test_an_extension_spring_is_measured_within_its_hooks(drawn):
    (view,) = drawn("pull")
    assert figures(view, "L_0") == [2 * (8 - 1) + (12 + 1) * 1]
    force = callout(view, "F")
    assert (force.shape, force.towards, force.values["F_0"]) == ("pull", (1, 0), (5, "N"))
    (small,) = drawn("small-hooks")
    assert figures(small, "L_0") == []
    assert callout(small, "r_1").values == {"r_1": (7, "mm"), "r_2": (4, "mm")}


def test_a_torsion_spring(drawn):
    side, end = drawn("clip")
    assert (figures(side, "D"), figures(side, "⌀")) == ([14], [10])
    assert (figures(end, "l_1"), figures(end, "l_2")) == ([25], [30])
    assert callout(end, "M").values["M"].values["high"] == (500, "N*mm")
    door = drawn("door")[1]
    assert callout(door, "α").values["α"].values["high"].value == pytest.approx(radians(1500))
    assert figures(door, "l_1") == []


def test_a_disc_has_the_force_of_almen_and_laszlo(drawn):
    (view,) = drawn("disc")
    sizes = [figures(view, each) for each in ("D_e", "D_i", "t", "l_0")]
    assert sizes == [[40], [20.4], [2.25], [3.15]]
    ratio, h, s = 40 / 20.4, 0.9 / 2.25, 0.675 / 2.25
    k = ((ratio - 1) / ratio) ** 2 / ((ratio + 1) / (ratio - 1) - 2 / log(ratio)) / pi
    force = 4 * 206000 / 0.91 * 2.25**4 / (k * 40**2) * s * ((h - s) * (h - s / 2) + 1)
    assert callout(view, "F").values["F"].value == pytest.approx(force)


def test_a_stack_is_as_high_as_its_discs(drawn):
    _, stack = drawn("stack")
    discs = [each for each in outlines(stack) if each.style == "focus"]
    heights = [y for each in discs for _, y in each.points]
    assert len(discs) == 2 * 8
    assert figures(stack, "L_0") == [pytest.approx(4 * (2.65 + 1.5))]
    assert (min(heights), max(heights)) == pytest.approx((0, 4 * (2.65 + 1.5)))


@pytest.mark.parametrize(("name", "length"), [("many-coils", 1500), ("many-discs", 500 * 16.2)])
def test_many_coils_or_discs_stay_few_outlines(drawn, name, length):
    view = drawn(name)[-1]
    assert len(outlines(view)) < 50
    assert figures(view, "L_0") == [pytest.approx(length)]


def test_a_spring_out_of_range_is_drawn_as_typed(write):
    spring = changed(write, DESIGNS, "return", "mean_diameter: 20 mm", "mean_diameter: 200 mm")
    (view,) = spring.drawing().views
    assert spring.status.exit_code
    assert (figures(view, "D"), figures(view, "s")) == ([200], [])
    assert set(callout(view, "F").values) == {"F"}


def test_a_wire_thicker_than_its_spring_is_not_drawn(write):
    spring = changed(write, DESIGNS, "stopped", "outer_diameter: 12 mm", "outer_diameter: 0.5 mm")
    assert spring.drawing() is None
