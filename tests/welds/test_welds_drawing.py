"""A weld's drawing shows its seams, its loads at their lever, and its worst point."""

from pathlib import Path

import pytest

import mechcheck
from drawn_views import callout, changed, figures
from mechcheck import Callout, Outline

DESIGNS = Path(__file__).parents[1] / "reports/drawings/welds.yaml"


@pytest.fixture(scope="module")
def drawn():
    review = mechcheck.check(DESIGNS, config=False)
    return lambda name: review.component(name).drawing().views


def spots(view, label):
    return [x.at for x in view.items if isinstance(x, Callout) and x.label == label]


def test_a_twisted_ring_needs_one_view_and_has_no_worst_point(drawn):
    (plan,) = drawn("hub")
    assert figures(plan, "d") == [40]
    assert callout(plan, "a").values == {"a": (4, "mm"), "n": "2"}
    torque = callout(plan, "T")
    assert (torque.shape, torque.values["T"].values["high"]) == ("anticlockwise", (400e3, "N*mm"))
    assert spots(plan, "worst point") == []


@pytest.mark.parametrize(("name", "radii"), [("hub", [24, 20]), ("tube", [30, 25])])
def test_a_fillet_lies_outside_its_diameter_and_a_butt_weld_within(drawn, name, radii):
    rings = [each for each in drawn(name)[0].items if isinstance(each, Outline)]
    assert [max(x for x, _ in each.points) for each in rings] == radii


def test_straight_seams(drawn):
    plan, side = drawn("rib")
    assert (figures(plan, "l"), figures(plan, "s")) == ([100], [14])
    assert callout(plan, "V").values["V"] == (10000, "N")
    assert callout(side, "M_e").values["M_e"] == (500e3, "N*mm")


def test_a_force_beside_a_channel(drawn):
    """The torque adds to the force on the side of the load, at the corners of the web."""
    (plan,) = drawn("channel")
    centroid = 56**2 / (2 * 56 + 190)
    assert spots(plan, "centroid") == [pytest.approx((centroid, 95))]
    assert sorted(figures(plan, "")) == [56, 190]
    assert figures(plan, "e_x") == [pytest.approx(100 + centroid)]
    assert callout(plan, "w").values["a"].value == pytest.approx(6 / 2**0.5)
    force = callout(plan, "F_y")
    assert (force.at, force.towards) == (pytest.approx((-100, 95)), (0, -1))
    assert spots(plan, "worst point")[0] in (pytest.approx((0, 0)), pytest.approx((0, 190)))


def test_each_arrow_follows_the_sign_of_its_load(drawn):
    plan, side = drawn("everything")
    assert [callout(plan, x).towards for x in ("F_x", "F_y", "M_y")] == [(1, 0), (0, -1), (0, 1)]
    assert (callout(plan, "F_x").at, figures(side, "e_z")) == ((160, 120), [80])
    assert (callout(side, "N").shape, callout(side, "M_x").shape) == ("pull", "anticlockwise")
    plan, side = drawn("tube")
    assert (callout(side, "N").shape, callout(plan, "T").shape) == ("push", "clockwise")


def test_a_duty_shows_the_range_of_all_its_levels(drawn):
    force = callout(drawn("levels")[1], "N").values["N"]
    assert force.values == {"low": (-10000, "N"), "high": (40000, "N")}


def test_many_lines_have_few_labels(write):
    lines = ", ".join(
        f"{{from: [{x} mm, 0 mm], to: [{x} mm, 50 mm], throat: {3 + x / 1000} mm}}"
        for x in range(0, 2000, 10)
    )
    seam = f"{{shape: outline, lines: [{lines}]}}"
    weld = changed(write, DESIGNS, "long", "{shape: straight, length: 6000 mm, throat: 3 mm}", seam)
    (plan,) = weld.drawing().views
    assert figures(plan, "") == [1990, 50]
    assert callout(plan, "a").values["a"].values["high"].value == pytest.approx(4.99)


def test_a_refused_weld_is_drawn_as_typed(write):
    weld = changed(write, DESIGNS, "tube", "60 mm, throat: 5 mm", "60 mm, throat: 50 mm")
    plan, side = weld.drawing().views
    assert weld.status.exit_code
    assert (figures(plan, "d"), callout(plan, "a").values["a"]) == ([60], (50, "mm"))
    assert callout(side, "N").values["N"] == (-20000, "N")
