"""A spline's drawing shows its teeth, its length and its torque."""

import math

import pytest

from drawn_figures import changed, extent, figures, styled, value, variants


@pytest.fixture(scope="module")
def drawn():
    review = variants("splines")
    return lambda name: review.component(name).drawing()


def test_an_involute_spline_has_the_diameters_of_din_5480(drawn):
    drawing = drawn("involute")
    assert [figures(drawing)[x] for x in ("D", "d", "l")] == [[40 - 0.2 * 2], [40 - 2 * 2], [30]]
    assert [value(drawing, x) for x in ("z", "m", "M_b")] == [18, 2, 8e5]


def test_straight_teeth_have_their_number_and_width(drawn):
    points = styled(drawn("straight"), "cut")[0].points
    is_tip = [math.hypot(*each) > 15 for each in points]
    assert sum(now and not is_tip[index - 1] for index, now in enumerate(is_tip)) == 6
    assert max(x for x, y in points if y > 15) == pytest.approx(6 / 2)
    assert figures(drawn("straight"))["l_ef"] == [pytest.approx(1.3 * (26 + 32) / 2)]


def test_many_teeth_are_a_band(drawn):
    assert len(styled(drawn("serrated"), "cut")[0].points) < 100
    assert value(drawn("serrated"), "z") == 500


def test_a_stopped_analysis_keeps_the_teeth(write):
    review = changed(write, "tests/reports/drawings/splines.yaml", ", length: 80 mm", "")
    assert figures(review.component("straight").drawing()) == {"d": [26], "D": [32]}


def test_a_mounted_spline_leaves_the_core_free(write):
    old = "  - name: pulley-key\n"
    new = (
        "  - {name: teeth, kind: spline, type: straight, teeth: 8, minor_diameter: 46 mm,\n"
        "     major_diameter: 50 mm, length: 40 mm, mounted_on: head-shaft.pulley}\n"
    )
    review = changed(write, "examples/conveyor.mech.yaml", old, new + old)
    drawing = review.component("teeth").drawing()
    assert drawing.seats == {"head-shaft.pulley": (0, 0)}
    assert [extent(x) for x in drawing.silhouette[2:]] == [(-20, 23, 20, 25), (-20, -25, 20, -23)]
