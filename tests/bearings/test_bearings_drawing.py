"""A bearing's drawing shows the sizes that are known, and its loads."""

import pytest

from drawn_figures import callout, changed, example, extent, figures, styled, value, variants


@pytest.fixture(scope="module")
def drawn():
    review = variants("bearings")
    return lambda name: review.component(name).drawing()


def test_a_designation_gives_the_dimensions(drawn):
    drawing = drawn("ball")
    assert figures(drawing) == {"⌀": [40, 90], "B": [23]}
    assert [value(drawing, x) for x in ("F_r", "F_a", "n", "C")] == [3500, 1000, 800, 42e3]
    assert callout(drawing, "F_a").towards == (1, 0)


def test_a_schematic_has_the_range_of_its_duty_and_no_dimensions(drawn):
    drawing = drawn("duty")
    assert (figures(drawing), drawing.views[0].label) == ({}, "schematic, not to scale")
    assert value(drawing, "F_r") == [1e3 + 2e3, 1e3 + 4e3, 1e3 + 7e3]
    assert [value(drawing, x) for x in ("F_a", "n", "K_A")] == [[0, 500], [300, 900], 1.5]


def test_the_load_centre_lies_against_the_thrust(drawn):
    drawing = drawn("tapered")
    assert callout(drawing, "F_a").towards == (-1, 0)
    assert figures(drawing)["a"] == [17]
    assert [x.at for x in drawing.views[0].items if getattr(x, "shape", "") == "dot"] == [(7, 0)]


@pytest.mark.parametrize(("name", "spreads"), [("o-pair", True), ("x-pair", False)])
def test_the_lines_of_a_back_to_back_pair_spread_towards_the_axis(drawn, name, spreads):
    inner, outer = styled(drawn(name), "line")[-1].points
    assert (inner[0] > outer[0] > 0) == spreads


def test_a_mounted_bearing_is_pushed_the_way_of_its_shaft():
    review = example("reducer")
    for name, way in (("input", 1), ("output", -1)):
        drawing = review.component(f"{name}-a").drawing()
        assert value(review.component(name).drawing(), "F_x") * way > 0
        assert callout(drawing, "F_a").towards == (way, 0)
        assert drawing.seats == {f"{name}.a": (0, 0)}
    upper, lower = map(extent, drawing.silhouette)
    assert (upper[1], lower[3]) == (30, -30)


def test_a_bearing_that_misses_its_seat_keeps_its_silhouette(write):
    old, new = "type: deep_groove_ball", "designation: 6308"
    bearing = changed(write, "examples/conveyor.mech.yaml", old, new).component("fixed-bearing")
    assert bearing.problems
    assert extent(bearing.drawing().silhouette[0]) == (-11.5, 20, 11.5, 45)
