import hashlib
import html
import re
from pathlib import Path

import pytest

import mechcheck
from designs import BAR, bar, design
from report_text import report, words


def test_what_a_reviewer_needs_is_there(write):
    head = "title: Axle\nproject: P7\nrevision: 1.10\n"
    text = design(bar("good"), bar("weak", moment=3000)).replace(
        "{yield_strength: 300 MPa}", "S235", 1
    )
    said = words(report(write("d.yaml", head + text)))
    for part in (
        "Project P7 Part Revision 1.10 Checked by",
        "fail Governing check: weak · Static strength (von Mises) (122.2 %)",
        "would pass with section: diameter at least 53.5 mm",
        "3000 Nm = 3 000 000 N·mm line 14",
        "S235 up to 63 mm: EN 10025-2",
        "Limit 1.227 < 1.5 ✗ fail set by mechcheck_rules/default.yaml",
        f"mechcheck {mechcheck.__version__}",
        "Packs: default 1",
        hashlib.sha256(Path("d.yaml").read_bytes()).hexdigest(),
    ):
        assert part in said


def test_a_date_only_on_request():
    assert "Date" not in words(report(BAR))
    assert "Date 2030-01-31" in words(report(BAR, date="2030-01-31"))


def test_turkish():
    part = BAR | {"material": "C45", "notch": {"kt": 2, "q": 0.8}, "loads": {"torque": "±5 kNm"}}
    column = {"name": "c", "kind": "column"}
    page = report(part, column, BAR | {"name": "ok"}, lang="tr")
    assert '<html lang="tr">' in page
    for term in (
        "emniyetli",
        "emniyetsiz",
        "çentik faktörü",
        "sürekli mukavemet",
        "burkulma",
        "K ç",
        "1,8",
    ):
        assert term.lower() in words(page).lower()


def test_a_company_overrides_logo_and_blocks(cli, write):
    write("logo.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>')
    write(
        "acme.html",
        '{% extends "report.html" %}'
        "{% block footer %}Form 7: {{ review.title_block.title }}{% endblock %}",
    )
    write("mechcheck.toml", 'logo = "logo.svg"\ntemplate = "acme.html"')
    write("d.mech.yaml", "title: a < b\n" + design())
    assert cli("check", "--html", "r.html").exit_code == 0
    page = Path("r.html").read_text(encoding="utf-8")
    assert "Form 7: a &lt; b" in page
    assert 'src="data:image/svg+xml;base64,' in page
    write("acme.html", "ACME\n{% block %}")
    done = cli("check", "--html", "r.html")
    assert done.exit_code == 2
    assert "acme.html:2: the template fails" in done.stdout
    assert Path("r.html").read_text(encoding="utf-8") == page


def test_a_notebook_shows_the_report():
    frame = mechcheck.check(BAR)._repr_html_()
    assert html.unescape(re.search(r'srcdoc="(.*)"', frame, re.S)[1]) == report(BAR)


@pytest.mark.parametrize(("detail", "sections"), [(3, 4), (0, 1), (None, 21)])
def test_detail_goes_to_findings_and_the_most_utilised(write, detail, sections):
    parts = [bar(f"b{n}", moment=100 * n) for n in range(1, 21)]
    page = report(write("d.yaml", design(*parts, bar("weak", moment=3000))), detail=detail)
    shown = re.findall(r'class="component".*?data-name="(\w+)', page)
    assert shown == [*(f"b{n}" for n in range(22 - sections, 21)), "weak"]
    assert page.count("<tr data-status") == 21
