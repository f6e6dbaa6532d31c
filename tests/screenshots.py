"""Takes the manual's pictures, by following docs/start.md. `tox -e docs` runs it."""

import os
import shutil
import tempfile
from contextlib import chdir
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

import mechcheck
from editing import editing

DOCS = Path(__file__).parent.parent.absolute() / "docs"


def follow_the_start(page, shoot=lambda name: None):
    def settled():
        expect(page.locator("body")).not_to_have_attribute("aria-busy", "true")

    verdict = page.locator(".verdict .word")
    page.get_by_role("button", name="Add", exact=True).click()
    expect(verdict).to_contain_text("pass")
    page.get_by_label("allowed deflection").last.fill("0.02 mm")
    expect(verdict).to_contain_text("fail")
    take = page.get_by_role("button", name="Take")
    take.wait_for()
    shoot("editor.png")
    take.click()
    expect(verdict).to_contain_text("pass")
    for station in ("shaft.left", "shaft.right"):
        page.get_by_label("New component").select_option("bearing")
        page.get_by_role("button", name="Add", exact=True).click()
        settled()
        page.get_by_label("mounted on").select_option(station)
        settled()
    page.get_by_role("button", name="Title block").click()
    for label, text in (("title", "Gear shaft"), ("revision", "A")):
        page.get_by_label(label, exact=True).fill(text)
    page.get_by_role("button", name="Save").click()
    settled()
    expect(page.locator("#state")).to_have_text("Saved")


def main():
    with tempfile.TemporaryDirectory() as folder, chdir(folder), sync_playwright() as playwright:
        chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=chromium)
        with editing("shaft.mech.yaml") as address:
            page = browser.new_page(viewport={"width": 1280, "height": 720})
            page.goto(address)
            follow_the_start(page, lambda name: page.screenshot(path=DOCS / name))
        shutil.copy(DOCS.parent / "examples/reducer.mech.yaml", ".")
        for design, form, name, height in (
            ("shaft.mech.yaml", "summary", "summary.png", 720),
            ("reducer.mech.yaml", "html", "report.png", 860),
        ):
            page = browser.new_page(viewport={"width": 1040, "height": height})
            page.set_content(mechcheck.render(mechcheck.check(design), form))
            page.screenshot(path=DOCS / name)


if __name__ == "__main__":
    main()
