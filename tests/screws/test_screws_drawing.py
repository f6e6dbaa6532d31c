"""A power screw's drawing shows what was typed, and its torque."""

from math import atan, cos, pi, radians, tan
from pathlib import Path

import pytest

import mechcheck
from drawn_views import callout, changed, figures
from mechcheck import Callout, Outline

DESIGNS = Path(__file__).parents[1] / "reports/drawings/screws.yaml"


@pytest.fixture(scope="module")
def drawn():
    review = mechcheck.check(DESIGNS, config=False)
    return lambda name: review.component(name).drawing().views


def spindle(view):
    return next(x for x in view.items if isinstance(x, Outline) and x.style == "focus")


def test_a_jack(drawn):
    (view,) = drawn("jack")
    sizes = [figures(view, each) for each in ("d", "d_3", "m", "l", "d_K")]
    assert sizes == [[40], [40 - 7 - 2 * 0.5], [70], [300], [45]]
    force = callout(view, "F")
    assert (force.values["F"], force.shape, force.towards) == ((40000, "N"), "push", (-1, 0))
    angles = atan(7 / (pi * 36.5)) + atan(0.12 / cos(radians(15)))
    torque = 40000 * (36.5 / 2 * tan(angles) + 0.1 * 45 / 2)
    assert callout(view, "M_A").values["M_A"].value == pytest.approx(torque)


def test_the_teeth_have_the_pitch(drawn):
    crests = sorted({round(x, 6) for x, y in spindle(drawn("jack")[0]).points if y == 20})
    assert crests[4] - crests[2] == pytest.approx(7)


def test_tension_pulls_and_what_is_not_given_has_no_dimension(drawn):
    (view,) = drawn("pulled")
    force = callout(view, "F")
    assert (force.values["F"], force.shape, force.towards) == ((-6400, "N"), "pull", (1, 0))
    assert callout(view, "P").values == {"P": (4, "mm"), "n": "2"}
    assert figures(view, "l") == figures(view, "m") == []


def test_a_long_spindle_has_no_teeth_and_stands_on_its_supports(drawn):
    (view,) = drawn("long")
    assert len(spindle(view).points) < 10
    supports = [x.at[0] for x in view.items if isinstance(x, Callout) and x.shape == "support"]
    assert supports == [0, 4000]


def test_a_screw_that_no_torque_turns_is_drawn_as_typed(write):
    screw = changed(write, DESIGNS, "jack", "Tr40x7", "Tr40x7000P7")
    (view,) = screw.drawing().views
    assert screw.status.exit_code
    assert (figures(view, "d"), figures(view, "d_3")) == ([40], [])
    assert callout(view, "P").values["n"] == "1000"
