"""The editor behind its page."""

import html
import re
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

import pytest
from pydantic import Field

import mechcheck
from designs import bar, design, plugin
from mechcheck import Choices, Component, Kind, Model, ReportOptions
from mechcheck._registry.registry import Registry
from mechcheck._runs.session import open_project
from mechcheck.units import Force, Length
from mechcheck_editor.draft import Draft
from mechcheck_editor.editor import Ask, Editor
from mechcheck_editor.text.splicing import read

ROOT = Path(__file__).parents[2]
FILE = Path("d.mech.yaml")


class User:
    def __init__(self, text=None, plugins=(), **options):
        if text is not None:
            FILE.write_bytes(text if isinstance(text, bytes) else text.encode())
        project = partial(open_project, [], [], plugins, False)
        self.editor = Editor(Draft(FILE), project, ReportOptions(**options))
        self.seen = {"version": -1, "selected": 0, "name": ""}
        self("show")

    def __call__(self, do, path="", value=None, **more):
        keys = [int(key) if key.isdecimal() else key for key in path.split(".") if key]
        known = {key: self.seen[key] for key in ("version", "selected", "name")}
        ask = Ask(do=do, path=["components", *keys] if keys else [], value=value, **known | more)
        self.seen = self.editor.answer(ask) or self.seen
        return self.seen

    @property
    def components(self):
        return read(self.editor.draft.text)["components"]


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_saving_an_untouched_design_keeps_every_byte():
    text = (ROOT / "examples/reducer.mech.yaml").read_text(encoding="utf-8")
    content = text.replace("\n", "\r\n").encode("utf-8-sig")
    user = User(content)
    FILE.chmod(0o640)
    user("type", "0.loads.0.power", "12 kW")
    user("save")
    assert FILE.read_bytes() == content.replace(b"power: 11 kW", b"power: 12 kW")
    assert FILE.stat().st_mode & 0o777 == 0o640
    assert list(Path().iterdir()) == [FILE]


@pytest.mark.parametrize("encoding", ["utf-16", "cp1254"])
def test_another_encoding_loses_no_letter(encoding):
    User(f"title: Dişli ığ\n{design()}".encode(encoding))("save")
    assert FILE.read_text(encoding="utf-8").startswith("title: Dişli ığ\n")


def test_a_link_stays_a_link():
    Path("real.yaml").write_text(design())
    FILE.symlink_to("real.yaml")
    user = User()
    user("type", "0.name", "new")
    user("save")
    assert FILE.is_symlink()
    assert "new" in Path("real.yaml").read_text()


def test_a_save_that_fails_leaves_the_file_and_the_draft(monkeypatch):
    user = User(design())
    user("type", "0.name", "new")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    assert "No space left" in user("save")["refusal"]
    assert (FILE.read_text(), list(Path().iterdir())) == (design(), [FILE])
    assert (user.seen["state"], user.components[0]["name"]) == ("Not saved", "new")


def test_a_change_on_disk_is_taken_over_and_an_edit_to_the_old_text_is_refused():
    user = User(design())
    FILE.write_text("title: theirs\n" + design())
    assert "changed meanwhile" in user("type", "0.name", "mine")["refusal"]
    assert user.editor.draft.text == FILE.read_text()


def test_only_the_change_that_was_seen_is_overwritten():
    user = User(design())
    user("type", "0.name", "mine")
    FILE.write_text("title: theirs\n" + design())
    banner = user("watch")["html"]["conflict"]
    assert "+title: theirs" in banner
    assert "was not overwritten" in user("save")["refusal"]
    FILE.write_text("title: newer\n" + design())
    user("watch")
    user("save", value=re.search(r"[0-9a-f]{64}", banner)[0])
    assert "newer" in FILE.read_text()
    user("save", value=user.editor.draft.conflict)
    assert "mine" in FILE.read_text()


def test_loading_the_file_can_be_undone():
    user = User(design())
    user("type", "0.name", "mine")
    FILE.write_text("title: theirs\n" + design())
    user("watch")
    assert user("load")["state"] == "Saved"
    user("undo")
    assert user.components[0]["name"] == "mine"


def test_a_new_file_is_written_only_on_saving_and_not_over_one_that_came_first():
    user = User()
    user("add", value="column")
    assert not FILE.exists()
    FILE.write_text(design())
    user("watch")
    user("save")
    assert FILE.read_text() == design()


@pytest.mark.parametrize("text", ["a: [", "- 1\n", "components: 3\n", "a: 1\na: 2\n", "# only\n"])
def test_a_text_that_no_form_can_show_is_left_alone(text):
    user = User(text)
    user("add", value="shaft")
    assert user.editor.draft.text.startswith(text)
    assert user.seen["refusal"] or user.components


@pytest.mark.parametrize("lang", ["en", "tr"])
def test_every_component_of_every_example_has_a_field_for_each_of_its_values(lang):
    texts = [kind.example for kind in Registry().kinds().values()]
    for text in (*texts, (ROOT / "examples/cylinder.mech.yaml").read_text(encoding="utf-8")):
        user = User(text, lang=lang)
        for position, component in enumerate(user.editor.checked.review.components):
            form = user("show", selected=position)["html"]["form"]
            for each in component.inputs:
                if not each.field.startswith("rules"):
                    assert f'-{position}-2e-{each.field.replace(".", "-2e-")}"' in form


class Throat(Model):
    width: Length = Field(title="clear width")


class Hook(Component):
    kind: Literal["hook"] = "hook"
    size: Annotated[str, Choices(lambda: ["No. 1", "No. 2.5"])]
    finish: Literal["forged", "cast"] = "forged"
    load: Force
    """What hangs from it."""
    throat: Throat


def test_a_plugins_kind_gets_a_form_with_no_code():
    user = User(plugins=[plugin(kinds=[Kind(name="hook", model=Hook)])])
    user("add", value="hook")
    form = user("set", "0.throat", {})["html"]["form"]
    for part in ("What hangs from it.", 'placeholder="N"', ">cast<", '"No. 2.5"', "clear width"):
        assert part in form
    errors = {
        ids[0].rpartition("-")[2]: said for ids, said in user("type", "0.load", "5 mm")["errors"]
    }
    assert "wrong kind of unit" in errors["load"]
    assert errors["width"] == "is missing; add it"


def test_mounting_drops_the_examples_loads_and_keeps_the_users_own():
    user = User()
    for kind in ("shaft", "bearing"):
        user("add", value=kind)
    user("type", "1.loads.axial_force", "2 kN")
    user("set", "1.mounted_on", "shaft.left")
    assert "speed" not in user.components[1]
    assert user.components[1]["loads"] == {"axial_force": "2 kN"}
    user("type", "0.name", "axle")
    user("type", "0.supports.0.name", "A")
    assert user.components[1]["mounted_on"] == "axle.A"


def test_another_shape_drops_the_sizes_that_it_has_not():
    user = User(design())
    user("set", "0.section.shape", "rectangle")
    assert user.components[0]["section"] == {"shape": "rectangle"}


def test_the_verdict_is_that_of_check_with_the_projects_settings():
    Path("strict.yaml").write_text(
        "pack: ours\nextends: [default]\nrules: {static.von_mises: {min_safety: 90}}"
    )
    user = User("packs: [strict.yaml]\n" + design())
    assert user.seen["verdict"] == mechcheck.check(FILE).verdict == "fail"


def test_what_cannot_be_edited_says_why(cli, monkeypatch):
    assert "only YAML" in cli("edit", "parts.mech.csv").stderr
    monkeypatch.setattr("mechcheck_editor.command.find_spec", lambda name: None)
    assert "the extra `edit`" in cli("edit", "d.mech.yaml").stderr


SHAFT = Registry().kinds()["shaft"].example
BEARING = """\
  - name: own
    kind: bearing
    type: deep_groove_ball
    dynamic_rating: 50.9 kN
    static_rating: 24 kN
    speed: 800 rpm  # measured
"""


def test_mounting_takes_nothing_from_a_part_that_the_user_wrote():
    user = User(SHAFT + BEARING)
    user("set", "1.mounted_on", "shaft.left")
    assert BEARING in user.editor.draft.text


def test_a_name_that_is_taken_moves_no_part():
    user = User(SHAFT + BEARING + "    mounted_on: shaft.left\n")
    user("type", "0.supports.0.name", "right")
    assert (user.components[1]["mounted_on"], user.seen["verdict"]) == ("shaft.left", "error")


def test_the_verdict_follows_a_pack_on_disk():
    pack = Path("ours.yaml")
    pack.write_text("pack: ours\nextends: [default]\n")
    user = User("packs: [ours.yaml]\n" + design())
    pack.write_text(pack.read_text() + "rules: {static.von_mises: {min_safety: 90}}")
    assert (user.seen["verdict"], user("watch")["verdict"]) == ("pass", "fail")


@pytest.mark.parametrize("content", [b"", b"\n", b"title: \xc3\xa7 \xff\xc3\xa7", None])
def test_a_file_that_is_emptied_spoilt_or_gone_is_not_called_saved(content):
    user = User(design())
    FILE.unlink() if content is None else FILE.write_bytes(content)
    assert user("watch")["state"] == "Not saved"
    assert user.editor.draft.text == design()


def test_the_form_stays_with_its_component_when_another_is_put_in_above():
    user = User(design(bar("b")))
    FILE.write_text(design(bar("a"), bar("b")))
    assert (user("watch")["selected"], user.seen["foreign"]) == (1, True)


def test_an_edit_that_reaches_other_components_names_them():
    user = User((ROOT / "examples/reducer.mech.yaml").read_text(encoding="utf-8"))
    assert (
        user("type", "0.surface.factor", "1")["notice"] == "This has also changed middle, output."
    )
    assert user("type", "2.surface.factor", "0.9")["notice"] == ""


def test_details_keep_a_loads_value():
    form = User(design().replace("1000 Nm", "100 .. 900 Nm")).seen["html"]["form"]
    assert '{"mean": "500 Nm", "amplitude": "400 Nm"}' in html.unescape(form)


def test_a_part_that_an_open_point_holds_is_not_shown_as_passing():
    user = User("strict: true\n" + design(BEARING + "    loads: {radial_force: 3 kN}\n"))
    assert (user.seen["verdict"], user.editor.checked.review.components[0].status) == (
        "fail",
        "pass",
    )
    assert 'class="pass"' not in user.seen["html"]["tabs"]
    for form in ("html", "summary"):
        page = mechcheck.render(user.editor.checked.review, form)
        assert "An open point fails the run" in page
        assert "badge pass" not in re.search(r'class="ranking".*?</table>', page, re.S)[0]
