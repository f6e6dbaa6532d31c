"""What `--baseline` marks."""

import json
from pathlib import Path

import pytest

from designs import bar, design
from report_text import words

SHAFT = """
  - name: axle
    kind: shaft
    material: C45+N
    segments: [{length: 400 mm, diameter: 40 mm}]
    supports: [{at: 0 mm}, {at: 400 mm}]
    loads: [{name: wheel, at: 200 mm, force_y: 1 kN}]
"""


@pytest.fixture
def compared(cli, write):
    def compared(old, new, edit=None):
        cli("check", write("d.yaml", "revision: A\n" + old), "--json", "old.json")
        if edit:
            edit(stored := json.loads(Path("old.json").read_text()))
            Path("old.json").write_text(json.dumps(stored))
        cli("check", write("d.yaml", new), "--baseline", "old.json", "--html", "r.html")
        return Path("r.html").read_text(encoding="utf-8")

    return compared


def test_old_stands_beside_new(compared):
    # 1.5 · 32·M/(π·d³) over 300 MPa, at 50 mm and at 40 mm.
    page = compared(design(bar("b", moment=1000)), design(bar("b", moment=1000, diameter=40)))
    assert "Changes since revision A" in page
    assert "b section: diameter 50 mm 40 mm b Static strength (von Mises) 40.7 % 79.6 %" in words(
        page
    )
    assert "<del>50 mm</del> → <ins>40 mm</ins>" in page
    assert "<del>40.7 %</del> → " in page


def test_a_limit_that_was_loosened_and_parts_that_came_or_went(compared):
    loose = bar("b") + "    rules: {static.von_mises: {min_safety: 1.2}}\n"
    said = words(compared(design(bar("b"), bar("old")), design(loose, bar("new"))))
    assert "b rules: static.von_mises.min_safety – 1.2" in said
    assert "old removed component" in said
    assert "new new component" in said


def test_an_item_that_is_put_in_changes_no_other_and_one_that_is_gone_keeps_its_name(compared):
    more = SHAFT.replace("loads: [", "loads: [{name: fan, at: 50 mm, mass: 1 kg}, ")
    said = words(compared(design(SHAFT), design(more)))
    assert "fan: mass – 1 kg" in said
    assert "wheel: position" not in said
    said = words(compared(design(more), design(SHAFT)))
    assert "fan: mass 1 kg –" in said


def test_no_change_and_a_result_without_inputs(compared):
    assert "inputs or checks have changed" in compared(design(), design())
    page = compared(design(), design(), lambda stored: stored["components"][0].pop("inputs"))
    assert "holds no inputs" in page
