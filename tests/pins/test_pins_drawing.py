"""A pin joint's drawing shows what was typed."""

from pathlib import Path

import pytest

import mechcheck
from mechcheck import Callout, Dimension

DESIGNS = Path(__file__).parents[1] / "reports/drawings/pins.yaml"


@pytest.fixture(scope="module")
def drawn():
    review = mechcheck.check(DESIGNS, config=False)
    return lambda name: review.component(name).drawing().views


def changed(write, name, old, new):
    """A component's review, with one input changed."""
    text = DESIGNS.read_text(encoding="utf-8")
    assert old in text
    return mechcheck.check(write("d.yaml", text.replace(old, new)), config=False).component(name)


def figures(view, symbol):
    """The lengths that a view's dimensions of one symbol show."""
    found = [each for each in view.items if isinstance(each, Dimension) and each.symbol == symbol]
    axes = {"above": [0], "below": [0], "left": [1], "right": [1], "across": [0, 1]}
    return [round(sum((x.end[i] - x.start[i]) ** 2 for i in axes[x.side]) ** 0.5, 6) for x in found]


def callout(view, symbol):
    (found,) = (x for x in view.items if isinstance(x, Callout) and symbol in x.values)
    return found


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
    assert pulled.values["F"].values == {"low": (0, "N"), "high": (40000, "N")}
    assert (pulled.shape, pushed.shape, pushed.values["F"]) == ("pull", "push", (-60000, "N"))
    assert pulled.towards[1] * pulled.at[1] > 0 > pushed.towards[1] * pushed.at[1]


def test_a_mass_hangs_as_its_weight(drawn):
    force = callout(drawn("long-pin")[0], "F")
    assert (force.shape, force.values["F"].value) == ("pull", pytest.approx(20 * 9.80665))


def test_a_refused_joint_is_drawn_as_typed(write):
    joint = changed(write, "long-pin", "400 mm, width: 20 mm", "400 mm, width: 2 mm")
    section, eye, _ = joint.drawing().views
    assert joint.status.exit_code
    assert figures(eye, "w") == [2]
    assert callout(section, "m").values == {"m": (20, "kg")}
