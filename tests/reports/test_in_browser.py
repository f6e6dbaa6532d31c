"""The report in headless Chromium."""

import json
import os
import shutil
import subprocess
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
OVERLAPS = """() => [...document.querySelectorAll('figure > svg')].flatMap(svg => {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll('text')].filter(t => t.textContent && frame.width)
    .map(t => [t.textContent, t.getBoundingClientRect()]);
  const outside = a => a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top;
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

    def show(review, width=1200, script=True, **options):
        file = tmp_path / "report.html"
        mechcheck.write_file(file, mechcheck.render(review, "html", ReportOptions(**options)))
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
    path = write("d.json", json.dumps({"title": HOSTILE, "project": HOSTILE, "components": parts}))
    page = show(mechcheck.check(path, plugins=[plugin(rules=[section_rule(check)])]))
    assert page.title().startswith(HOSTILE)
    assert (page.locator("img").count(), page.locator("script").count()) == (0, 1)
    assert page.locator("figcaption").first.text_content() == HOSTILE
    assert page.locator("h1").text_content() == HOSTILE


@pytest.mark.parametrize("options", [{}, {"lang": "tr", "units": "us"}], ids=["en", "tr-us"])
def test_on_paper_no_label_overlaps_and_no_formula_is_clipped(show, options):
    review = mechcheck.check(ROOT / "tests/cases", *ROOT.glob("examples/*.mech.*"))
    page = show(review, width=688, detail=None, **options)  # A4 inside its margins
    page.emulate_media(media="print")
    assert page.evaluate(OVERLAPS) == []
    assert page.evaluate(CLIPPED) == []


def test_it_prints_to_a4(show, conveyor, tmp_path):
    show(conveyor).pdf(path=tmp_path / "r.pdf", prefer_css_page_size=True)
    if not shutil.which("pdftotext") and not os.environ.get("CI"):
        pytest.skip("no poppler on the PATH")
    assert "(A4)" in subprocess.check_output(["pdfinfo", tmp_path / "r.pdf"], text=True)
    first, *others = subprocess.check_output(
        ["pdftotext", tmp_path / "r.pdf", "-"], text=True
    ).split("\f")
    assert "Governing check" in first
    assert all(component.name in "".join(others) for component in conveyor.components)
