"""A press fit's drawing shows the hub on its shaft, the interference and the loads."""

import pytest

from drawn_figures import callout, changed, example, extent, figures, items, value, variants
from mechcheck import Dimension

DESIGN = "tests/reports/drawings/fits.yaml"


def test_a_fit_has_its_sizes_and_loads():
    drawing = variants("fits").component("hollow").drawing()
    assert figures(drawing) == {"⌀": [30, 50, 100], "l": [60]}
    assert [each.note for each in items(drawing, Dimension) if each.note] == ["H7/s6"]
    assert value(drawing, "U") == pytest.approx([43 - 25, 59 - 0])  # ISO 286 at 50 mm
    assert [value(drawing, x) for x in ("M_b", "F_ax", "n")] == [[-3e5, 3e5], -5e3, 3000]
    assert callout(drawing, "F_ax").towards == (-1, 0)


def test_a_mounted_hub_is_two_halves():
    drawing = example("conveyor").component("drum-hub").drawing()
    assert drawing.seats == {"head-shaft.drum": (0, 0)}
    assert [extent(x) for x in drawing.silhouette] == [(-45, 30, 45, 55), (-45, -55, 45, -30)]
    assert value(drawing, "M_b") == pytest.approx((5000 - 2000) * 160)


def test_a_stopped_analysis_keeps_what_is_typed(write):
    fit = changed(write, DESIGN, "diameter: 8.5 mm", "diameter: 6 mm").component("sleeve")
    assert fit.problems
    assert figures(fit.drawing()) == {"⌀": [6, 7, 8], "l": [900]}
    assert value(fit.drawing(), "U") == pytest.approx([10, 25])


def test_a_length_that_is_not_given_has_no_dimension(write):
    fit = changed(write, DESIGN, "    length: 60 mm\n", "").component("plain")
    assert figures(fit.drawing()) == {"⌀": [50, 100]}
