"""A section's drawing shows the typed sizes, and each load the way that it acts."""

import pytest

import mechcheck
from drawn_figures import (
    area,
    callout,
    changed,
    extent,
    figures,
    shapes,
    styled,
    symbols,
    value,
    variants,
)

DESIGN = "tests/reports/drawings/sections.yaml"


@pytest.fixture(scope="module")
def drawn():
    review = variants("sections")
    return lambda name: review.component(name).drawing()


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("every-force", {"⌀": [40]}),
        ("pipe", {"⌀": [80, 100]}),
        ("i-beam", {"b": [100], "h": [200], "t_f": [8.5], "t_w": [5.6]}),
        ("channel", {"b": [50], "h": [100], "t_f": [8], "t_w": [6]}),
        ("angle", {"b": [40], "h": [80], "t": [6]}),
        ("pierced-box", {"b": [60], "h": [40], "t": [4]}),
        ("keyed", {"⌀": [40], "t_1": [5]}),
        ("crank", {"⌀": [40, 50, 50], "l": [150], "e": [80]}),
        ("ring-groove", {"⌀": [15, 37.5, 40], "": [1.85]}),
        ("flat", {"b": [30], "h": [8], "B": [45]}),
        ("given", {"l": [500]}),
        ("tensor", {}),
    ],
)
def test_only_known_sizes_are_dimensioned(drawn, name, expected):
    assert figures(drawn(name)) == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [("i-beam", 2 * 100 * 8.5 + 183 * 5.6), ("channel", 2 * 50 * 8 + 84 * 6), ("angle", 114 * 6)],
)
def test_a_profile_has_its_area(drawn, name, expected):
    assert area(styled(drawn(name), "cut")[0]) == pytest.approx(expected)


def test_every_force_has_its_value_and_its_way(drawn):
    drawing = drawn("every-force")
    expected = {"N": -20e3, "V": [2e3, 8e3], "V_y": 1e3, "M_y": 1e5}
    expected |= {"M_e": [-4e5, 4e5], "M_b": [5e5, 9e5]}
    assert {symbol: value(drawing, symbol) for symbol in symbols(drawing)} == expected
    assert {"into", "anticlockwise"} <= set(shapes(drawing))
    assert callout(drawing, "V").towards == (0, -1)
    assert callout(drawn("channel"), "V").towards == (0, 1)
    assert callout(drawn("keyed"), "M_b").shape == "clockwise"
    assert "out" in shapes(drawn("angle"))


def test_a_lever_shows_its_force_and_what_that_does_at_the_section(drawn):
    drawing = drawn("crank")
    assert [value(drawing, x) for x in ("F", "V", "M_e", "M_b")] == [2e3, 2e3, 2e3 * 150, 2e3 * 80]
    assert callout(drawing, "F").at == (150, 20)
    assert callout(drawn("given"), "F").towards == (0, 1)


def test_a_piston_shows_beside_its_force(drawn):
    drawing = drawn("pierced-bar")
    assert value(drawing, "N") == pytest.approx([-80425, 60319], abs=1)
    assert [value(drawing, x) for x in ("p", "D", "d", "d_q")] == [16, 80, 40, 6]


def test_a_hole_runs_along_the_side_that_is_named(drawn):
    assert extent(styled(drawn("pierced-box"), "hole")[0]) == (-30, -5, 30, 5)


def test_pressures_push_on_their_own_faces(drawn):
    drawing = drawn("pipe")
    assert (value(drawing, "p_i"), value(drawing, "p_o")) == ([0, 25], 2)
    arrows = [x for x in drawing.views[0].items if getattr(x, "shape", "") == "push"]
    outwards = {round(x.at[0] * x.towards[0] + x.at[1] * x.towards[1]) for x in arrows}
    assert outwards == {40, -50}


def test_a_duty_shows_its_envelope(drawn):
    drawing = drawn("grooved")
    assert (value(drawing, "M_e"), value(drawing, "M_b")) == ([-3e5, 5e5], 5e4)
    assert "envelope of the duty" in drawing.views[0].label


def test_a_history_shows_its_envelope(write):
    write("h.csv", "stress\n10\n-30\n70\n0\n")
    loads = "{normal_stress: {history: h.csv, unit: MPa}}"
    design = write("d.yaml", f"components: [{{name: a, kind: section, loads: {loads}}}]")
    drawing = mechcheck.check(design).component("a").drawing()
    assert value(drawing, "σ_x") == [-30, 70]
    assert "envelope of the history" in drawing.views[0].label


def test_a_stopped_analysis_keeps_the_sizes_and_the_lever(write):
    review = changed(write, DESIGN, "material: C45\n", "blank_diameter: 0.1 mm\n")
    crank, grooved = review.component("crank"), review.component("grooved")
    assert crank.problems
    assert figures(crank.drawing())["l"] == [150]
    assert symbols(crank.drawing()) == {"F", "R"}
    assert symbols(grooved.drawing()) == {"R"}
