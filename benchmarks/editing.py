"""Times the editor in Chromium: from a keystroke until the page has painted its result.

`editing.py [REPEATS]`. The peer is `mechcheck check` on the same file, as after saving in a text
editor. A missed target is reported as missed.
"""

import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright
from run import MECHCHECK, measure, outcome, print_table

TARGET = 0.2
REDUCER = Path(__file__).parent.parent / "examples/reducer.mech.yaml"
CHANGES = {
    "The power, which every part follows": (0, "loads-2e-0-2e-power", "10.{} kW"),
    "A shaft's diameter": (2, "segments-2e-2-2e-diameter", "60.{} mm"),
    "A bearing's rating": (5, "dynamic_rating", "42.{} kN"),
    "The power, so that it fails": (0, "loads-2e-0-2e-power", "16.{} kW"),
}
TIMED = """async (input, value) => {
  const start = performance.now();
  const changed = () =>
    new Promise((done) => new MutationObserver(done).observe(document.body, {attributes: true}));
  input.value = value;
  input.dispatchEvent(new Event("input", {bubbles: true}));
  while (document.body.hasAttribute("aria-busy")) await changed();
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return (performance.now() - start) / 1000;
}"""


def seconds(page, position, field, pattern, repeats):
    page.click(f"#tab-{position}")
    control = page.locator(f"#f-components-2e-{position}-2e-{field}")
    for step in range(1, repeats + 1):
        time.sleep(1.5)
        before = page.inner_text("#preview")
        yield control.evaluate(TIMED, pattern.format(step))
        if page.inner_text("#preview") == before:
            sys.exit(f"the page did not follow {field}")


def main():
    repeats = min(int(sys.argv[1]), 9) if sys.argv[1:] else 7
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        file = shutil.copy(REDUCER, folder)
        checks = [measure([*MECHCHECK, "check", file], Path(folder)) for _ in range(repeats)]
        peer = statistics.median(each.seconds for each in checks)
        command = [*MECHCHECK, "edit", file, "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
                browser = playwright.chromium.launch(executable_path=chromium)
                page = browser.new_page(viewport={"width": 1400, "height": 900})
                page.goto(re.search(r"http://\S+", server.stdout.readline())[0])
                times = {key: [*seconds(page, *each, repeats)] for key, each in CHANGES.items()}
            finally:
                server.terminate()
    rows = []
    for title, found in times.items():
        mine = statistics.median(found)
        cells = f"{mine:.3f} s", f"{max(found):.3f} s", f"{peer:.2f} s", f"{mine / peer:.2f}×"
        rows.append([title, *cells, f"{TARGET} s {outcome(mine, TARGET)}"])
    print_table(["Change to the reducer", "Median", "Slowest", "`check`", "Ratio", "Target"], rows)


if __name__ == "__main__":
    main()
