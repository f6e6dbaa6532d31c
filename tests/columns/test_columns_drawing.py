"""A column's drawing shows its lengths, its ends and its load."""

import math

import pytest

import mechcheck
from drawn_figures import callout, changed, figures, items, value, variants
from mechcheck import Callout


@pytest.fixture(scope="module")
def drawn():
    review = variants("columns")
    return lambda name: review.component(name).drawing()


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("eccentric", [("support", 0), ("support", 900)]),
        ("bracket", [("wall", 0)]),
        ("wire", [("wall", 0), ("wall", 20000)]),
        ("block", [("support", 0), ("wall", 50)]),
        ("given", [("wall", 0), ("support", 2000)]),
    ],
)
def test_the_first_end_is_on_the_left(drawn, name, expected):
    held = [x for x in items(drawn(name), Callout) if x.shape in ("wall", "support")]
    assert [(each.shape, each.at[0]) for each in held] == expected


def test_the_load_pushes_at_its_eccentricity(drawn):
    drawing = drawn("eccentric")
    assert figures(drawing) == {"l": [900], "⌀": [40], "e": [12]}
    assert (value(drawing, "F"), value(drawing, "a")) == (50e3, 2)
    load = callout(drawing, "F")
    assert (load.shape, load.at, load.towards) == ("push", (900, 12), (-1, 0))
    assert [x.at for x in items(drawn("bracket"), Callout) if x.shape == "into"] == [(300, 0)]


def test_a_stepped_column_has_each_segment(drawn):
    drawing = drawn("cylinder")
    assert figures(drawing) == {"": [600, 700], "l": [1300]}
    assert value(drawing, "F") == pytest.approx(16 * math.pi * 63**2 / 4)
    assert callout(drawing, "c").at == (700, 0)
    sections = [x for x in drawing.views[1].items if isinstance(x, Callout)]
    assert [(x.label, x.values["d"].value) for x in sections] == [("(1)", 75), ("(2)", 36)]


def test_a_stopped_analysis_keeps_the_drawing(write):
    review = changed(write, "tests/reports/drawings/columns.yaml", "r: 40 mm}\n", "r: 4 m}\n")
    column = review.component("eccentric")
    assert column.status is mechcheck.Status.OUT_OF_RANGE
    assert figures(column.drawing())["⌀"] == [4000]


def test_nothing_is_drawn_without_a_size(write):
    design = write("d.yaml", "components: [{name: a, kind: column, load: 1 kN}]")
    assert mechcheck.check(design).component("a").drawing() is None
