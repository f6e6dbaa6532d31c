"""The editor in headless Chromium."""

import json
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from designs import BAR, design
from editing import editing
from screenshots import follow_the_start

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[2]
HOSTILE = "</textarea></script><img src=x onerror=alert(1)>\"'{{7*7}}"
expect.set_options(timeout=30_000)


@pytest.fixture
def edit(browser, tmp_path, monkeypatch):
    """Fails the test on a request to anywhere else, a dialog or a console message."""
    monkeypatch.chdir(tmp_path)
    trouble = []
    with ExitStack() as stack:

        def edit(file, *options, width=1400):
            address = stack.enter_context(editing(file, *options))
            context = browser.new_context(viewport={"width": width, "height": 900})
            stack.callback(context.close)
            page, home = context.new_page(), address.partition("?")[0]
            page.on("request", lambda r: r.url.startswith(home) or trouble.append(r.url))
            for event in ("console", "pageerror", "dialog"):
                page.on(event, trouble.append)
            page.goto(address)
            page.locator("#form > *").first.wait_for()
            return page

        yield edit
    assert trouble == []


def settled(page):
    expect(page.locator("body")).not_to_have_attribute("aria-busy", "true")


def group(page, name):
    return page.get_by_role("group", name=name, exact=True)


def add(page, kind):
    page.get_by_label("New component").select_option(kind)
    page.get_by_role("button", name="Add", exact=True).click()
    settled(page)


def test_a_shaft_with_two_bearings_from_nothing(edit, cli):
    page = edit("new.mech.yaml")
    verdict = page.locator(".verdict .word")
    add(page, "shaft")
    for station in ("shaft.left", "shaft.right"):
        add(page, "bearing")
        page.get_by_label("mounted on").select_option(station)
        settled(page)
    expect(verdict).to_contain_text("pass")
    expect(page.locator(".assembly a .name")).to_have_count(3)

    page.get_by_label("dynamic rating").fill("12")  # it keeps its unit, kN
    expect(verdict).to_contain_text("fail")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#state")).to_have_text("Saved")
    assert cli("check", "new.mech.yaml").exit_code == 1

    expect(page.locator("#preview")).to_contain_text("would pass with dynamic rating at least")
    page.get_by_role("button", name="Take").click()
    expect(verdict).to_contain_text("pass")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#state")).to_have_text("Saved")
    done = cli("check", "new.mech.yaml", "--strict")
    assert (done.exit_code, "3 components" in done.stdout) == (0, True)


def tab_to(page, selector):
    for _ in range(300):
        if page.evaluate("each => document.activeElement.matches(each)", selector):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"the keyboard does not reach {selector}")


def test_by_keyboard_alone(edit, cli):
    page, verdict = edit("new.mech.yaml"), ".verdict .word"
    tab_to(page, "#add")
    page.keyboard.press("Enter")
    expect(page.get_by_label("name").first).to_be_focused()
    tab_to(page, "[id$=segments-2e-1-2e-diameter]")
    page.keyboard.type("36 mm")
    expect(page.locator(verdict)).to_contain_text("fail")
    expect(page.locator(".drawing")).to_contain_text("⌀36")
    expect(page.locator("#preview")).to_contain_text("would pass with segment 2: diameter")
    tab_to(page, ".take")
    page.keyboard.press("Enter")
    expect(page.locator(verdict)).to_contain_text("pass")
    page.keyboard.press("Control+s")
    expect(page.locator("#state")).to_have_text("Saved")
    assert cli("check", "new.mech.yaml").exit_code == 0


def test_an_error_stands_at_its_field_and_is_undone(edit):
    Path("d.yaml").write_text(design())
    page = edit("d.yaml")
    field = page.get_by_label("diameter", exact=True)
    field.fill("50 kN")
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(field).to_have_accessible_description(
        "'kN' is the wrong kind of unit here; use one such as mm"
    )
    page.get_by_role("button", name="Undo").click()
    expect(field).to_have_value("50 mm")
    expect(page.locator("#state")).to_have_text("Saved")


def test_a_change_on_disk_shows_and_is_not_overwritten_unasked(edit):
    file = Path("d.yaml")
    file.write_text(design())
    page = edit(file)
    field = page.get_by_label("diameter", exact=True)
    file.write_text(design().replace("50 mm", "60 mm"))
    expect(field).to_have_value("60 mm")
    field.fill("70 mm")
    expect(page.locator("#state")).to_have_text("Not saved")
    file.write_text(design().replace("50 mm", "80 mm"))
    expect(page.locator("#conflict")).to_contain_text("80 mm")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#message")).to_contain_text("was not overwritten")
    assert "80 mm" in file.read_text()
    page.get_by_role("button", name="Overwrite").click()
    expect(page.locator("#state")).to_have_text("Saved")
    assert "70 mm" in file.read_text()


def test_an_open_point_is_accepted_only_with_a_reason(edit):
    page = edit("new.mech.yaml")
    add(page, "bearing")
    for label in ("required life", "reliability"):
        page.get_by_label(label).fill("")
        page.keyboard.press("Tab")
    expect(page.locator(".verdict .word")).to_contain_text("fail")
    page.get_by_role("button", name="Accept it").first.click()
    expect(page.locator(".verdict .word")).to_contain_text("error")
    page.keyboard.type("Turned by hand")
    expect(page.locator("#preview")).to_contain_text("accepted: Turned by hand")


def test_users_text_stays_text(edit):
    parts = [BAR | {"name": HOSTILE, "description": HOSTILE, HOSTILE: {HOSTILE: [HOSTILE]}}]
    Path("d.yaml").write_text(json.dumps({"title": HOSTILE, "components": parts}))
    page = edit("d.yaml")
    expect(page.get_by_label("name", exact=True)).to_have_value(HOSTILE)
    expect(page.locator("#tabs")).to_contain_text(HOSTILE)
    assert (page.locator("img").count(), page.locator("script").count()) == (0, 1)


@pytest.mark.parametrize(("width", "lang"), [(1400, "en"), (375, "tr")])
def test_no_finding_of_axe_and_no_sideways_scrolling(edit, width, lang):
    shutil.copy(ROOT / "examples/conveyor.mech.yaml", "d.yaml")
    page = edit("d.yaml", "--lang", lang, width=width)
    for tab in ("#tab-0", "#tab-4", "#tab"):
        page.locator(tab).click()
        settled(page)
        violations = Axe().run(page).response["violations"]
        assert [(each["id"], each["nodes"][0]["html"]) for each in violations] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_the_manuals_start(edit, cli):
    follow_the_start(edit("shaft.mech.yaml"))
    done = cli("check", "shaft.mech.yaml", "--html", "report.html", "--summary", "summary.html")
    assert (done.exit_code, "PASS: 3 components" in done.stdout) == (0, True)
    assert "Gear shaft" in Path("summary.html").read_text(encoding="utf-8")
    assert "revision: A\ncomponents:" in Path("shaft.mech.yaml").read_text(encoding="utf-8")


def slowed(page):
    """Holds back each answer, so that the next things are typed while it is awaited."""
    page.evaluate("""() => {
      const quick = fetch;
      window.fetch = async (...given) => {
        const answer = await quick(...given);
        await new Promise((done) => setTimeout(done, 500));
        return answer;
      };
    }""")


@pytest.mark.parametrize("first", ["Remove notch", "Remove segment 3", "Remove load 1"])
def test_what_is_typed_while_an_answer_is_awaited_is_saved_or_refused_aloud(edit, cli, first):
    cli("init", "shaft", "-o", "d.yaml")
    before, page = Path("d.yaml").read_text(), edit("d.yaml")
    slowed(page)
    page.get_by_role("button", name=first, exact=True).first.click()
    page.get_by_label("position", exact=True).nth(3).fill("170 mm")
    page.keyboard.press("Control+s")
    settled(page)
    if first == "Remove load 1":  # the load that was typed into has moved up
        expect(page.locator("#message")).to_contain_text("Make that change again")
        expect(page.locator("#state")).to_have_text("Not saved")
        assert Path("d.yaml").read_text() == before
    else:
        expect(page.get_by_label("position", exact=True).nth(3)).to_have_value("170 mm")
        assert "at: 170 mm" in Path("d.yaml").read_text()


@pytest.mark.parametrize(
    ("had", "then"),
    [("0 .. 2 kNm", "3 kNm"), ("2kNm", "3 kNm"), ("9 ± 1 lbf*in", "3 lbf*in"), ("null", "3")],
)
def test_a_bare_number_keeps_the_unit_and_guesses_none(edit, had, then):
    Path("d.yaml").write_text(design().replace("1000 Nm", had), encoding="utf-8")
    page = edit("d.yaml")
    field = page.get_by_role("textbox", name="bending moment", exact=True)
    for text in ("", "3"):
        field.fill(text)
        page.keyboard.press("Tab")
        settled(page)
    expect(field).to_have_value(then)
    assert (field.get_attribute("aria-invalid") == "true") == (had == "null")
