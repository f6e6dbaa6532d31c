"""A gear pair's drawing shows its circles, its helix and the pinion's load."""

import math

import pytest

from drawn_figures import changed, example, extent, figures, styled, value, variants


@pytest.fixture(scope="module")
def drawn():
    review = variants("gears")
    return lambda name: review.component(name).drawing()


def slopes(drawing):
    lines = (each.points for each in styled(drawing, "line"))
    return [round(math.degrees(math.atan((c - a) / (d - b)))) for (a, b), (c, d) in lines]


def test_spur_gears_have_their_standard_sizes(drawn):
    assert figures(drawn("duty")) == {"a": [70], "d_a": [64, 84], "b": [0.5]}
    pitch_circles = [extent(each) for each in styled(drawn("duty"), "centre")[:4:2]]
    assert pitch_circles == [(-30, -30, 30, 30), (30, -40, 110, 40)]


def test_a_ring_holds_its_pinion(drawn):
    drawing = drawn("close-ring")
    assert figures(drawing) == {"a": [18], "d_a": [186, 210], "b": [45]}
    assert extent(styled(drawing, "hole")[0]) == (18 - 105, -105, 18 + 105, 105)


def test_the_load_is_the_pinions_over_every_level(drawn):
    assert value(drawn("helical"), "M_b") == pytest.approx(18e6 / (1450 * math.tau / 60))
    assert [value(drawn("helical"), x) for x in ("n", "K_A", "z", "m_n")] == [1450, 1.25, 21, 3]
    assert (value(drawn("duty"), "M_b"), value(drawn("duty"), "n")) == ([-5e3, 2e3], [300, 900])


def test_right_hand_teeth_rise_to_the_right(drawn):
    assert slopes(drawn("helical")) == [-15] * 3 + [15] * 3  # the wheel, then the pinion
    assert slopes(drawn("ring")) == [-15] * 3


def test_a_thousand_teeth_take_no_more_than_thirty(drawn):
    many, few = (sum(len(x.items) for x in drawn(name).views) for name in ("thousand", "duty"))
    assert many <= few + 1


def test_mounted_gears_leave_their_shafts_free():
    drawing = example("reducer").component("stage-1").drawing()
    assert drawing.seats == {"input.pinion": (0, 0), "middle.wheel": (0, 120)}
    far, near, upper, lower = map(extent, drawing.silhouette)
    assert (far[1], near[3], upper[1], lower[3]) == (120 + 25, 120 - 25, 22.5, -22.5)
    assert (far[0], far[2]) == (-16, 16)
    assert value(drawing, "n") == 1450


def test_gears_that_cannot_mesh_show_why(write):
    review = changed(write, "examples/reducer.mech.yaml", "distance: 120 mm", "distance: 12 mm")
    stage = review.component("stage-1")
    assert stage.problems
    drawing = stage.drawing()
    assert figures(drawing) == {"a": [12], "b": [32]}
    assert value(drawing, "d") == pytest.approx(48 / math.cos(math.radians(15)))
    assert (len(drawing.silhouette), drawing.seats["middle.wheel"]) == (4, (0, 12))
