"""The report in headless Chromium."""

import json
import os
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe

import mechcheck
from designs import BAR, bar, design, plugin, section_rule
from mechcheck import Axis, Mark, Panel, Plot, ReportOptions, Series, demand

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[2]
HOSTILE = (
    "</title></text></svg><img src=x onerror=document.title='owned'>"
    + "<script>alert(1)</script>\"'{{7*7}}"
)
OVERLAPS = """() => [...document.querySelectorAll('figure > svg, .view > svg')].flatMap(svg => {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll('text')].filter(t => t.textContent && frame.width)
    .map(t => [t.textContent, t.getBoundingClientRect()]);
  const outside = a => a.left < frame.left - 1 || a.right > frame.right + 1
    || a.top < frame.top || a.bottom > frame.bottom + 1;
  const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > a.height / 4;
  return texts.flatMap(([name, a], i) => [
    ...(outside(a) ? [[name]] : []),
    ...texts.slice(0, i).filter(([, b]) => meet(a, b)).map(([other]) => [name, other]),
  ]);
})"""
CLIPPED = """() => [...document.querySelectorAll('.equation math')].filter(m =>
  m.getBoundingClientRect().right > m.closest('.how').getBoundingClientRect().right + 1
).map(m => m.textContent)"""


@pytest.fixture
def show(browser, tmp_path):
    """Opens a review, and fails the test on any request, dialog or console message."""
    trouble, contexts = [], []

    def show(review, width=1200, script=True, form="html", **options):
        file = tmp_path / "report.html"
        mechcheck.write_file(file, mechcheck.render(review, form, ReportOptions(**options)))
        size = {"width": width, "height": 900}
        contexts.append(
            browser.new_context(viewport=size, java_script_enabled=script, offline=True)
        )
        page = contexts[-1].new_page()
        page.on("request", lambda r: r.url == file.as_uri() or trouble.append(r.url))
        for event in ("console", "pageerror", "dialog"):
            page.on(event, trouble.append)
        page.goto(file.as_uri())
        return page

    yield show
    for context in contexts:
        context.close()
    assert trouble == []


@pytest.fixture(scope="module")
def conveyor():
    return mechcheck.check(ROOT / "examples/conveyor.mech.yaml")


@pytest.fixture
def mixed(write):
    parts = (
        bar("good"),
        bar("weak", moment=3000),
        bar("spared", moment=3000),
        bar("bad", diameter=0),
    )
    waiver = "{component: spared, rule: static.von_mises, reason: r, approved_by: a, "
    waiver += "expires: 2099-01-01}"
    return mechcheck.check(
        write("d.yaml", design(*parts, "  - {name: open, kind: column}\n")),
        waivers=write("w.yaml", f"waivers: [{waiver}]"),
    )


def test_the_filter_and_the_search(show, mixed):
    page = show(mixed)

    def visible():
        return [text.split()[0] for text in page.locator(".component:visible h3").all_inner_texts()]

    assert visible() == ["good", "weak", "spared", "bad", "open"]
    page.get_by_label("Search").fill("BUCKLING")
    assert visible() == ["open"]
    page.get_by_label("Search").fill("")
    for status in ("pass", "not applicable", "waived", "error", "incomplete"):
        page.get_by_label(status, exact=True).uncheck()
    assert visible() == ["weak"]
    assert page.locator(".ranking tbody tr:visible").count() == 1


def test_it_reads_without_javascript(show, mixed):
    page = show(mixed, script=False)
    assert not page.locator(".filter").is_visible()
    assert page.locator(".verdict").bounding_box()["y"] < 400
    assert page.locator(".check.fail math").first.is_visible()


@pytest.mark.parametrize("width", [1200, 375])
def test_no_serious_finding_of_axe_and_no_sideways_scrolling(show, mixed, width):
    for review in (mixed, mechcheck.check(ROOT / "examples/press.mech.yaml")):
        page = show(review, width)
        violations = Axe().run(page).response["violations"]
        serious = [
            (v["id"], v["nodes"][0]["html"])
            for v in violations
            if v["impact"] in ("serious", "critical")
        ]
        assert serious == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def hostile_plot():
    panel = Panel(Axis(HOSTILE), [Series(HOSTILE, [(0, 0), (1, 1)])], [Mark(HOSTILE, 0, 1)])
    return Plot(HOSTILE, Axis(HOSTILE), [panel])


def test_hostile_text_stays_text(show, write):
    def check(section, parameters, sheet):
        sheet.given(HOSTILE, HOSTILE, 1.0, "", HOSTILE)
        sheet.assume(HOSTILE)
        sheet.plot(hostile_plot)
        return demand(False, HOSTILE)

    parts = [BAR | {"name": HOSTILE, "description": HOSTILE}, BAR | {HOSTILE: 1}]
    shaft = {"name": "s", "kind": "shaft", "segments": [{"length": "1 m", "diameter": "9 mm"}]}
    parts.append(shaft | {"supports": [{"name": "<img src=x>", "at": "0 m", "type": "clamped"}]})
    path = write("d.json", json.dumps({"title": HOSTILE, "project": HOSTILE, "components": parts}))
    page = show(mechcheck.check(path, plugins=[plugin(rules=[section_rule(check)])]))
    assert page.title().startswith(HOSTILE)
    assert (page.locator("img").count(), page.locator("script").count()) == (0, 1)
    assert page.locator(".figures figcaption").first.text_content() == HOSTILE
    assert page.locator("h1").text_content() == HOSTILE


@pytest.mark.parametrize("options", [{}, {"lang": "tr", "units": "us"}], ids=["en", "tr-us"])
def test_on_paper_no_label_overlaps_and_no_formula_is_clipped(show, options):
    extremes = ROOT.glob("tests/reports/drawings/*.yaml")
    review = mechcheck.check(ROOT / "tests/cases", *ROOT.glob("examples/*.mech.*"), *extremes)
    page = show(review, width=688, detail=None, **options)  # A4 inside its margins
    page.emulate_media(media="print")
    assert "could not be drawn" not in page.content()
    assert page.evaluate(OVERLAPS) == []
    assert page.evaluate(CLIPPED) == []


def printed(page, file):
    """The text of each page."""
    if not shutil.which("pdftotext") and not os.environ.get("CI"):
        pytest.skip("no poppler on the PATH")
    page.pdf(path=file, prefer_css_page_size=True)
    assert "(A4)" in subprocess.check_output(["pdfinfo", file], text=True)
    return subprocess.check_output(["pdftotext", file, "-"], text=True).split("\f")[:-1]


@pytest.mark.parametrize("lang", ["en", "tr"])
def test_the_conveyor_prints_on_twelve_pages(show, conveyor, tmp_path, lang):
    first, *others = printed(show(conveyor, lang=lang), tmp_path / "r.pdf")
    assert len(others) < 12
    assert all(component.name in first for component in conveyor.components)


def test_the_summary_is_one_page_whatever_the_run(show, conveyor, mixed, tmp_path):
    head = dict.fromkeys(("title", "project", "part", "drawing", "revision", "author"), "word " * 4)
    reducer = (ROOT / "examples/reducer.mech.yaml").read_text(encoding="utf-8")
    heavy = reducer.replace("power: 11 kW", "power: 40 kW")
    (tmp_path / "h.yaml").write_text(heavy, encoding="utf-8")
    everything = ROOT / "tests/cases", ROOT / "tests/reports/drawings/shafts.yaml"
    runs = (ROOT / "examples/reducer.mech.yaml",), (tmp_path / "h.yaml",), everything
    for review in (conveyor, mixed, *(mechcheck.check(*each) for each in runs)):
        page = show(replace(review, title_block=head), form="summary", lang="tr")
        (text,) = printed(page, tmp_path / "s.pdf")
        assert review.governing[0].name in text


def test_the_assembly_is_on_the_first_screen_and_leads_to_each_part(show):
    review = mechcheck.check(ROOT / "examples/reducer.mech.yaml")
    page = show(review)
    box = page.locator(".assembly").bounding_box()
    assert box["y"] + box["height"] < 720
    links = page.locator(".assembly").get_by_role("link")
    assert links.count() == len(review.components)
    links.filter(has_text="stage-2").focus()
    page.keyboard.press("Enter")
    assert page.locator(":target h3").inner_text().startswith("stage-2")
