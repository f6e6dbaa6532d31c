import re
from pathlib import Path
from string import Formatter

import pytest

import messages
import prose
from designs import design
from mechcheck_reports.catalogues import catalogue
from mechcheck_reports.errors import translate
from report_text import report, words

ROOT = Path(__file__).parents[2]
ALL = [pair for folder in ("", "inputs", "errors") for pair in catalogue("tr", folder).items()]
ENGLISH = re.compile(r"\b(?:the|of|and|with|is|not|from|give|step \d|unconfirmed|second-hand)\b")


def test_every_sentence_label_and_error_is_translated_with_its_placeholders():
    assert messages.missing("tr") == []
    assert prose.missing("tr") == {}
    for english, turkish in ALL:
        assert set(re.findall(r"{\w+}", turkish)) == set(re.findall(r"{\w+}", english)), english


def test_a_key_stays_in_every_translation():
    for english, turkish in ALL:
        for key in re.findall(r"\b[a-z]{2,}(?:_[a-z]{2,})+\b", re.sub(r"{\w+}", "", english)):
            assert key in turkish, english


def test_each_error_is_recognised_with_values_in_it():
    for english, turkish in catalogue("tr", "errors").items():
        if english[0] not in " ,;" and english[-1] != " " and "}{" not in english:
            count = sum(field is not None for _, field, _, _ in Formatter().parse(english))
            values = [f"v{index}" for index in range(count)]
            if " " in (said := english.format(*values)):
                assert translate(said, "tr") == turkish.format(*values), english


def test_one_term_for_one_thing():
    text = " ".join(turkish for _, turkish in ALL).lower()
    assert [x for x in ("elastisite", "arazi", "kama yuva", "kayma momenti") if x in text] == []
    terms = "Source", "key", "pitch", "low range", "slip torque"
    wanted = ["Dayanak", "feder", "hatve", "takviye vitesi", "sürtünme momenti"]
    assert [catalogue("tr")[each] for each in terms] == wanted


def test_no_english_is_left_in_the_examples_reports():
    for path in ROOT.glob("examples/*.mech.*"):
        said = words(report(path, lang="tr", detail=None))
        own = path.read_text(encoding="utf-8")
        left = {x[0] for x in re.finditer(rf"\S* ?{ENGLISH.pattern} ?\S*", said)}
        assert [each for each in left if ENGLISH.search(each) and each.strip(" :") not in own] == []


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("50 mm", "50", "section.diameter: 50 birimsiz; '50 mm' gibi yazın"),
        ("diameter", "diametre", "diametre: bilinmeyen anahtar; 'diameter' mı demek istediniz?"),
        ("circle", "a list", "'a list' tanınmıyor; şunlardan birini kullanın: circle, tube"),
        ("kind: section", "kind: section: x", "geçerli YAML değil: burada iki nokta"),
    ],
)
def test_an_input_error(cli, write, old, new, said):
    done = cli("check", write("d.yaml", design().replace(old, new)), "--lang", "tr")
    assert said in done.stdout


def test_size_and_fit_sn(cli, write):
    size = "size", write("d.yaml", design()), "--lang", "tr", "--vary"
    assert re.match(r".*section.diameter en az \d+,\d+ mm", cli(*size, "section.diameter").stdout)
    assert "diye bir alan yok" in cli(*size, "nothing").stderr
    rows = (
        f"{s},{int(2e5 * (300 / s) ** 6 * f)},yes" for s in (300, 350, 400) for f in (0.8, 1, 1.3)
    )
    table = write("t.csv", "stress [MPa],cycles,broken\n" + "\n".join(rows))
    fitted = cli("fit-sn", table, "--lang", "tr").stdout
    assert "# Üs 6 " in fitted
    assert "\n  exponent: 6.0\n" in fitted
    assert not ENGLISH.search(fitted)
    assert "okunamıyor" in cli("fit-sn", "none.csv", "--lang", "tr").stderr


def test_a_place_that_mechcheck_names_is_translated_and_a_users_is_not():
    said = words(report(ROOT / "examples/reducer.mech.yaml", lang="tr", detail=None))
    gears, shaft = (said.split(f"{x} ✓ emniyetli")[1][:3000] for x in ("stage-1", "middle"))
    assert ("@ pinyon" in gears, "@ pinion" in gears) == (True, False)
    assert ("kademe 1" in shaft, "pinion" in shaft, "pinyon" in shaft) == (True, True, False)
    assert "@ çatal" in words(report(ROOT / "examples/cylinder.mech.yaml", lang="tr"))
