"""Open points: what raises them, what `strict` and `accept` do, where they show."""

import json
import re
from pathlib import Path
from typing import Annotated, Literal

import pytest
from junitparser import JUnitXml

import mechcheck
from designs import design, errors, plugin
from mechcheck import Component, Doubt, Kind, Label, Model, at_most, rule
from mechcheck._engine.solver import Solver
from mechcheck.units import Force, Length, Temperature

BEARING = """\
components:
  - name: b
    kind: bearing
    type: deep_groove_ball
    dynamic_rating: 14 kN
    static_rating: 7.8 kN
    speed: 10000 rpm
    loads: {radial_force: 6.9 kN}
"""
ACCEPTED = BEARING + "    accept: {life: Turned by hand}\n"


def points(review):
    return {point.id: point.accepted for _, point in review.open_points()}


def test_it_changes_no_status_and_no_exit_code(cli, write):
    done = cli("check", write("d.mech.yaml", BEARING), "--format", "json")
    (bearing,) = json.loads(done.stdout)["components"]
    (point,) = bearing["open_points"]
    assert (done.exit_code, bearing["status"]) == (0, "pass")
    assert (point["id"], point["field"], point["accepted"]) == ("life", "required_life", None)
    assert "13.9" in point["message"]  # (14/6.9)³·10⁶/(60·10,000) h


@pytest.mark.parametrize(
    ("files", "flags"),
    [
        ({}, ["--strict"]),
        ({"mechcheck.toml": "strict = true"}, []),
        ({"p.yaml": "pack: p\nextends: [default]\nstrict: true"}, ["--pack", "p.yaml"]),
        (
            {
                "p.yaml": "pack: p\nextends: [default]\nstrict: true",
                "q.yaml": "pack: q\nextends: [p.yaml]\nstrict: false",
            },
            ["--pack", "q.yaml"],
        ),
    ],
)
def test_strict_fails_until_it_is_accepted_and_nothing_switches_it_off(cli, write, files, flags):
    for name, text in files.items():
        write(name, text)
    assert cli("check", write("d.mech.yaml", "strict: false\n" + BEARING), *flags).exit_code == 1
    assert cli("check", write("d.mech.yaml", ACCEPTED), *flags).exit_code == 0


def test_a_strict_design_does_not_bind_its_neighbour(write):
    lax, strict = write("a.yaml", BEARING), write("b.yaml", "strict: true\n" + design())
    assert mechcheck.check(lax, strict).exit_code == 0
    assert mechcheck.check(write("c.yaml", "strict: true\n" + BEARING)).exit_code == 1


def test_a_pack_may_forbid_accepting(write):
    pack = write("p.yaml", "pack: p\nextends: [default]\ncannot_accept: [life]")
    review = mechcheck.check(write("d.yaml", ACCEPTED), packs=[pack], strict=True)
    assert (review.exit_code, points(review)) == (1, {"life": None})
    assert "p.yaml lets no design accept this" in str(review.all_problems[0])


def test_an_accept_that_matches_nothing_is_a_warning(write):
    review = mechcheck.check(write("d.yaml", ACCEPTED.replace("life:", "lfie:")))
    (problem,) = review.all_problems
    assert (problem.severity, problem.line, points(review)) == ("warning", 9, {"life": None})
    assert "life" in problem.remedy


def test_an_accept_needs_a_reason(write):
    assert errors(mechcheck.check(write("d.yaml", ACCEPTED.replace("Turned by hand", '" "'))))


def test_a_baseline_does_not_cover_it(cli, write):
    cli("check", write("d.mech.yaml", BEARING), "--json", "old.json")
    assert cli("check", "--strict", "--baseline", "old.json").exit_code == 1


@pytest.mark.parametrize("form", ["text", "github", "json", "junit", "sarif", "gitlab", "html"])
def test_every_format_shows_it(write, form):
    review = mechcheck.check(write("d.yaml", BEARING))
    assert "nothing says how long it must last" in mechcheck.render(review, form)


def test_junit_fails_only_under_strict(cli, write):
    write("d.mech.yaml", BEARING)
    for flags, failures in (((), 0), (("--strict",), 1)):
        cli("check", "--junit", "j.xml", *flags)
        assert JUnitXml.fromfile("j.xml").failures == failures


def test_diff_tells_what_is_opened_accepted_and_settled(cli, write):
    settled = BEARING + "    required_life: 10 h\n"
    for name, text in (("open", BEARING), ("accepted", ACCEPTED), ("settled", settled)):
        cli("check", write("d.mech.yaml", text), "--json", name)

    def row(old, new):
        (line,) = (x for x in cli("diff", old, new).stdout.splitlines() if "open point life" in x)
        return line.split()[0], *line.split()[5:7]

    assert row("settled", "open") == ("worse", "-", "open")
    assert row("open", "accepted") == ("new", "open", "accepted")
    assert row("open", "settled") == ("better", "open", "-")


@pytest.mark.parametrize(("force", "found"), [(100, {}), (184, {"material": None})])
def test_a_bare_name_is_questioned_only_where_it_matters(force, found):
    """On 707 mm², normalised C45 allows 305/1.5·707 = 144 kN, and tempered 203 kN."""
    rod = {"name": "a", "kind": "section", "section": {"shape": "circle", "diameter": "30 mm"}}
    rod["loads"] = {"axial_force": f"{force} kN"}
    assert points(mechcheck.check(rod | {"material": "C45"})) == found
    assert points(mechcheck.check(rod | {"material": "C45+QT"})) == {}


def test_one_cause_is_said_once(cli, write):
    shaft = {
        "name": "s",
        "kind": "shaft",
        "material": "S355",
        "segments": [{"length": "400 mm", "diameter": "40 mm"}],
        "supports": [{"at": "0 mm"}, {"at": "400 mm"}],
        "loads": [{"at": "0 mm", "torque": "99 Nm"}, {"at": "400 mm", "torque": "-99 Nm"}],
        "stations": [{"at": f"{at} mm"} for at in range(20, 400, 40)],
    }
    assert [point.id for _, point in mechcheck.check(shaft).open_points()] == ["speed"]
    twins = BEARING + BEARING.partition("\n")[2].replace("name: b", "name: c")
    assert cli("check", write("d.yaml", twins)).stdout.count("OPEN") == 1


class Eye(Model):
    bore: Length | None = None
    load: Force | None = None


class Hook(Component):
    kind: Literal["hook"] = "hook"
    load: Force
    shock: float | None = None
    temperature: Temperature | None = None
    paint: Length | None = None
    maker: Annotated[str, Label()] | None = None
    eyes: tuple[Eye, ...] = ()

    def why_unused(self, field):
        return "paint carries nothing" if field == "paint" else None


@rule("acme.hook", title="Hook", subject="hook", source="a test")
def hook_rule(hook, parameters, sheet):
    """It bears 1 kN."""
    if hook.shock is None:
        sheet.doubt(Doubt("shock", "shock", "no shock is given", "give it", hook.replace(shock=2)))
    total = hook.load + sum(eye.load or 0 for eye in hook.eyes)
    return at_most("load", total * (hook.shock or 1), 1000, "N")


def check_hook(**fields):
    own = plugin(kinds=[Kind(name="hook", model=Hook)], rules=[hook_rule])
    data = {"name": "h", "kind": "hook", "load": "100 N"} | fields
    return mechcheck.check(data, plugins=[own], config=False)


@pytest.mark.parametrize(
    ("fields", "found"),
    [
        ({}, []),
        ({"temperature": "400 °C"}, ["unused.temperature"]),
        ({"eyes": [{"load": "1 N", "bore": "9 mm"}] * 3}, ["unused.eyes.bore"]),
        ({"maker": "ACME", "paint": "1 mm"}, []),
        ({"load": "600 N"}, ["shock"]),
        ({"load": "600 N", "shock": 1.2}, []),
    ],
)
def test_a_plugins_kind_is_accounted_for(fields, found):
    review = check_hook(**fields)
    assert (review.verdict, list(points(review))) == ("pass", found)


def test_the_reason_is_in_the_result():
    (hook,) = check_hook(paint="1 mm").components
    assert [tuple(each) for each in hook.unused_inputs] == [("paint", "paint carries nothing")]


SMOOTH = {
    "name": "s",
    "kind": "section",
    "material": "C45+QT",
    "section": {"shape": "circle", "diameter": "40 mm"},
    "surface": {"finish": "ground"},
    "notch": {"factor": 1},
    "loads": {"bending_moment": "±800 Nm"},
}
"""127 MPa against a part limit of 286·0.836·0.911 = 218 MPa: a safety of 1.7."""


@pytest.mark.parametrize("life", [{}, {"required_life": "1e6 cycles"}])
@pytest.mark.parametrize(("margin", "verdict"), [(1.5, "pass"), (2, "fail")])
def test_a_margin_goes_with_the_rule_that_steps_aside(write, life, margin, verdict):
    rules = {"fatigue.endurance": {"min_safety": margin}}
    assert mechcheck.check(SMOOTH | life | {"rules": rules}).verdict == verdict
    pack = write("p.json", json.dumps({"pack": "p", "extends": ["default"], "rules": rules}))
    assert mechcheck.check(SMOOTH | life, packs=[pack]).verdict == verdict


@pytest.mark.parametrize("power", [11, 12, 12.5, 13, 14, 16, 30])
def test_a_doubt_finds_the_same_whether_untouched_parts_are_checked_again(
    write, monkeypatch, power
):
    reducer = (Path(__file__).parents[2] / "examples/reducer.mech.yaml").read_text(encoding="utf-8")
    vague = re.sub(r", mass: \d+ kg|    turns_about: .*\n", "", reducer)
    path = write("d.yaml", vague.replace("power: 11 kW", f"power: {power} kW"))
    quick = mechcheck.check(path)
    monkeypatch.setattr(Solver, "_solve_or_reuse", Solver._solve)
    assert mechcheck.render(mechcheck.check(path), "json") == mechcheck.render(quick, "json")
