from math import dist
from pathlib import Path

import pytest

import mechcheck
from mechcheck import Callout, Dimension

ROOT = Path(__file__).parents[2]


def items(review, name, kind):
    (view,) = review.component(name).drawing().views
    return [each for each in view.items if isinstance(each, kind)]


def test_the_conveyors_shaft():
    review = mechcheck.check(ROOT / "examples/conveyor.mech.yaml")
    sizes = [(x.symbol, dist(x.start, x.end)) for x in items(review, "head-shaft", Dimension)]
    assert [size for symbol, size in sizes if symbol == "⌀"] == [50, 60, 50]
    assert [size for symbol, size in sizes if not symbol] == [150, 560, 50, 760]
    drum = next(each for each in items(review, "head-shaft", Callout) if each.label == "drum")
    # 45 kg hang on it; the strands pull with 5 and 2 kN along z, on a radius of 160 mm.
    wanted = {"x": 430, "F_y": -45 * 9.80665, "F_z": 7000, "M_b": -3000 * 160}
    assert {key: each.value for key, each in drum.values.items()} == pytest.approx(wanted)
    assert (drum.shape, drum.towards[1] < 0) == ("push", True)


def test_a_load_that_is_off_the_shaft_is_drawn_there():
    review = mechcheck.check(ROOT / "tests/reports/drawings/shafts.yaml")
    name = "load typed in metres for millimetres"
    assert review.component(name).status == "error"
    assert items(review, name, Callout)[-1].at == (2000, 0)
