"""A pin joint's drawing shows what was typed."""

from pathlib import Path

import pytest

import mechcheck
from drawn_views import callout, changed, figures

DESIGNS = Path(__file__).parents[1] / "reports/drawings/pins.yaml"


@pytest.fixture(scope="module")
def drawn():
    review = mechcheck.check(DESIGNS, config=False)
    return lambda name: review.component(name).drawing().views


def test_like_lugs_share_a_view(drawn):
    section, lug = drawn("clevis")
    assert [figures(section, each) for each in "dba"] == [[25], [24], [12]]
    assert callout(section, "c").values["c"].value == 1
    assert [figures(lug, each) for each in ("w", "R", "d_h")] == [[60], [36], []]


def test_unlike_lugs_have_a_view_each(drawn):
    section, eye, fork = drawn("hollow-and-pushed")
    assert figures(section, "d_i") == [20]
    assert [figures(eye, each) for each in ("w", "", "d_h")] == [[120], [45], [48]]
    assert [figures(fork, each) for each in ("w", "", "R")] == [[80], [60], []]


def test_tension_pulls_and_compression_pushes(drawn):
    pulled, pushed = (callout(drawn(name)[0], "F") for name in ("clevis", "hollow-and-pushed"))
    assert pulled.values["F"].values == {"low": (0, ""), "high": (40000, "N")}
    assert (pulled.shape, pushed.shape, pushed.values["F"]) == ("pull", "push", (-60000, "N"))
    assert pulled.towards[1] * pulled.at[1] > 0 > pushed.towards[1] * pushed.at[1]


def test_a_mass_hangs_as_its_weight(drawn):
    force = callout(drawn("long-pin")[0], "F")
    assert (force.shape, force.values["F"].value) == ("pull", pytest.approx(20 * 9.80665))


def test_a_refused_joint_is_drawn_as_typed(write):
    joint = changed(write, DESIGNS, "long-pin", "400 mm, width: 20 mm", "400 mm, width: 2 mm")
    section, eye, _ = joint.drawing().views
    assert joint.status.exit_code
    assert figures(eye, "w") == [2]
    assert callout(section, "m").values == {"m": (20, "kg")}
