"""The order of a component's part of the report, its labels, symbols and references."""

import re
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Literal

import pytest

import mechcheck
from designs import BAR, bar, design, plugin, section_rule
from mechcheck import Component, Dimension, Drawing, Kind, Outline, View, at_most, demand
from mechcheck._registry.registry import Registry
from mechcheck.units import Length
from mechcheck_reports.symbols import in_language
from report_text import report, symbols, words

ROOT = Path(__file__).parents[2]
CONVEYOR = ROOT / "examples/conveyor.mech.yaml"
TWISTED = BAR | {"material": "C45+N", "notch": {"kt": 2}, "surface": {"roughness": "6 um"}}
TWISTED |= {"loads": {"torque": "0 .. 300 Nm", "bending_moment": "±200 Nm"}}


def test_drawing_then_checks_then_inputs_then_calculation():
    shaft = report(CONVEYOR).split('<section class="component"')[1]
    marks = 'class="drawing"', 'class="checks"', 'class="idle"', 'class="inputs"', 'class="check '
    assert sorted(marks, key=shaft.index) == list(marks)
    said = words(shaft)
    assert "segments length diameter radius 1 150 mm 50 mm line 12 2 560 mm 60 mm 2 mm" in said
    assert "pulley: diameter 400 mm ; tension ratio 5" in said
    assert "loads.0" not in said
    assert "Not applicable: Buckling of a shaft; Fatigue life (Miner)" in said


def test_every_result_is_in_the_table_and_every_link_leads_somewhere():
    review = mechcheck.check(*ROOT.glob("examples/*.mech.*"))
    page = mechcheck.render(review, "html")
    tables = "".join(re.findall(r'<table class="checks">.*?</table>', page, re.S))
    judged = [each for _, each in review.results() if each.status != "not_applicable"]
    assert len(set(re.findall(r'href="#(c[\d-]+)"', tables))) == len(judged)
    assert set(re.findall(r'href="#([\w-]+)"', page)) <= set(re.findall(r' id="([\w-]+)"', page))


def test_a_source_is_given_once_and_a_doubtful_one_is_marked_where_it_is_used():
    said = words(report(BAR | {"material": "GE240"}, BAR | {"name": "other"}))
    assert said.count("Distortion energy hypothesis") == 1
    assert "yield strength [1] unconfirmed" in said


@pytest.mark.parametrize(
    ("lang", "wanted", "foreign"),
    [
        ("en", "M T S_y S_ut S_e K_f", "M_b M_e σ_AK σ_K K_ç σ_D τ_AK"),
        ("tr", "M_e M_b W_e W_b σ_eş σ_ort σ_g K_ç F_ön", "σ_v σ_m σ_a W W_t F_V"),
    ],
)
def test_symbols_follow_the_language(lang, wanted, foreign):
    shown = symbols(report(TWISTED, ROOT / "examples/bracket.mech.yaml", CONVEYOR, lang=lang))
    assert set(wanted.split()) - shown == set()
    assert set(foreign.split()) & shown == set()


@pytest.mark.parametrize("pack", ["default", "din", "shigley"])
def test_no_turkish_symbol_is_left_in_english_and_no_two_become_one(pack):
    review = mechcheck.check(ROOT / "tests/cases", *ROOT.glob("examples/*.mech.*"), packs=[pack])
    page = mechcheck.render(review, "html", mechcheck.ReportOptions(detail=None))
    assert {x for x in symbols(page) if re.search(r"^M_[eb]\b|ç|_em\b|_kr\b|^[στ]_K\b", x)} == set()
    for _, result in review.results():
        for step in result.calculation.steps:
            own = {step.symbol, *(step.formula.symbols.values() if step.formula else ())}
            for lang in ("en", "tr"):
                assert len({in_language(x, lang, result.info.notation) for x in own}) == len(own)


def test_a_standard_and_a_plugin_keep_their_symbols():
    def check(section, parameters, sheet):
        return at_most("moment", sheet.given("moment", "M_b", 1.0, "", "ours"), 2.0)

    review = mechcheck.check(TWISTED, packs=["din"], plugins=[plugin(rules=[section_rule(check)])])
    assert "M_b" in symbols(mechcheck.render(review, "html"))
    turkish = symbols(mechcheck.render(review, "html", mechcheck.ReportOptions(lang="tr")))
    assert {"σ_ADK", "σ_mv", "σ_a"} <= turkish
    assert "K_ç" in {
        step.symbol for step in mechcheck.check(TWISTED).governing[1].calculation.steps
    }


class Block(Component):
    kind: Literal["block"] = "block"
    side: Length


def with_block(draw, count=1):
    rule = mechcheck.rule("acme.block", title="Block", subject="block", source="ours")
    own = plugin(
        kinds=[Kind(name="block", model=Block, draw=draw)],
        rules=[rule(lambda block, parameters, sheet: demand(block.side > 0, "it has a size"))],
    )
    blocks = [{"name": f"b{n}", "kind": "block", "side": "2 in"} for n in range(count)]
    return mechcheck.check(*blocks, plugins=[own])


def square(block, analysis):
    outline = Outline.box((0, 0), (block.side, block.side))
    view = View("", [outline, Dimension((0, 0), (block.side, 0), "below", "a")])
    return Drawing([view], [outline], {"joint": (block.side * (block.name == "b0"), 0)})


def test_a_plugin_draws_and_joins_the_assembly():
    review = with_block(square, 2)
    assert "a = 50.8" in words(page := mechcheck.render(review, "html"))
    assert 'class="drawing assembly"' in page
    assert "a = 2 " in words(mechcheck.render(review, "html", mechcheck.ReportOptions(units="us")))


@pytest.mark.parametrize(
    "draw",
    [
        lambda block, analysis: 1 / 0,
        lambda block, analysis: Drawing([View("", [Outline([(0, 0), (float("nan"), 1)])])]),
        lambda block, analysis: "no drawing",
        lambda block, analysis: 3,
    ],
)
def test_a_drawing_that_fails_costs_neither_verdict_nor_report(draw):
    review = with_block(draw, 2)
    assert review.verdict == "pass"
    assert "could not be drawn" in mechcheck.render(review, "html")


def test_a_part_that_blocks_the_build_never_has_the_colour_of_a_pass(write):
    text = CONVEYOR.read_text(encoding="utf-8").replace("length: 63 mm\n", "length: 25 mm\n")
    page = report(write("d.yaml", text.replace("    dynamic_rating: 37 kN\n", "")))
    colours = dict(re.findall(r'<title>([\w-]+): .*?</title><path class="solid (\w+)', page))
    assert (colours["pulley-key"], colours["fixed-bearing"]) == ("over", "unknown")


def test_in_a_batch_and_on_workers_each_has_its_own_drawing(write):
    path = write("d.yaml", design(*(bar(f"b{n}", diameter=40 + n) for n in range(30))))
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        for review in (mechcheck.check(path), mechcheck.check(path, executor=pool)):
            said = words(mechcheck.render(review, "html"))
            assert re.findall(r"⌀(\d+)", said) == [str(40 + n) for n in range(30)]


def test_every_kind_with_a_shape_is_drawn():
    undrawn = {name for name, kind in Registry().kinds().items() if not kind.draw}
    assert undrawn == {"bearing_set", "driveline", "fe_result"}
