"""A key's drawing shows its section, its length and its torque."""

import pytest

from drawn_figures import callout, changed, example, extent, figures, styled, value, variants

DESIGN = "tests/reports/drawings/keys.yaml"


def test_the_sizes_are_those_of_din_6885():
    drawing = variants("keys").component("plain").drawing()
    expected = {"⌀": [30], "b": [8], "h": [7], "t_1": [4], "l": [40], "l_tr": [32]}
    assert figures(drawing) == expected
    assert (value(drawing, "M_b"), value(drawing, "K_A")) == (150e3, 1.25)
    assert not drawing.silhouette


def test_two_keys_bear_on_no_more_than_the_hub():
    drawing = variants("keys").component("two").drawing()
    assert [extent(x) for x in styled(drawing, "focus")[:2]] == [(-4, 11, 4, 18), (-4, -18, 4, -11)]
    assert [figures(drawing)[x] for x in ("l", "l_N", "l_tr")] == [[40], [25], [25]]
    assert callout(drawing, "M_b").shape == "clockwise"


def test_a_mounted_key_lies_in_its_keyway():
    drawing = example("conveyor").component("pulley-key").drawing()
    assert drawing.seats == {"head-shaft.pulley": (0, 0)}
    assert [extent(x) for x in drawing.silhouette] == [(-31.5, 25 - 5.5, 31.5, 25 - 5.5 + 9)]
    assert value(drawing, "M_b") == pytest.approx((5000 - 2000) * 160)


def test_a_stopped_analysis_keeps_what_is_known(write):
    short = changed(write, DESIGN, "length: 40 mm", "length: 4 mm").component("plain")
    assert short.problems
    assert figures(short.drawing()) == {"⌀": [30], "b": [8], "h": [7], "t_1": [4], "l": [4]}
    odd = changed(write, DESIGN, "length: 40 mm", "width: 9 mm").component("plain")
    assert figures(odd.drawing()) == {"⌀": [30]}
    bare = changed(write, DESIGN, "    shaft_diameter: 30 mm\n", "").component("plain")
    assert bare.drawing() is None
