"""An edit changes its own characters and no others."""

from difflib import ndiff
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from mechcheck._registry.registry import Registry
from mechcheck_editor.text.examples import with_example
from mechcheck_editor.text.splicing import GONE, is_shared, read, with_value

EXAMPLES = Path(__file__).parents[2] / "examples"
KINDS = Registry().kinds()
TEXTS = [each.read_text(encoding="utf-8") for each in sorted(EXAMPLES.glob("*.mech.yaml"))]
TEXTS += [kind.example for kind in KINDS.values()]


@pytest.mark.parametrize(
    ("before", "path", "value", "after"),
    [
        ("a:   1 mm   # why\nb: 2\n", "a", "7 mm", "a:   7 mm   # why\nb: 2\n"),
        ("a: {b: 1,  c: 2}\n", "a.d", "0,5", 'a: {b: 1,  c: 2, d: "0,5"}\n'),
        ("a: {b: 1,  c: 2}\n", "a.b", GONE, "a: {c: 2}\n"),
        ("a: {b: 1,  c: 2}\n", "a.c", GONE, "a: {b: 1}\n"),
        ("a: [1, # one\n  2]\n", "a.1", GONE, "a: [1, # one\n  ]\n"),
        ("a:\n  b: 1 # b\n# end\n", "a.c", True, "a:\n  b: 1 # b\n  c: true\n# end\n"),
        ("a:\n- b: 1\n  c: 2\n", "a.0.b", GONE, "a:\n- c: 2\n"),
        ("a:\n- b: 1\n  # c\n  c: 2\n", "a.0.b", GONE, "a:\n- \n  # c\n  c: 2\n"),
        ("a: # list\n- 1\nb: 2\n", "a.0", GONE, "a: # list\n  []\nb: 2\n"),
        ("a: []  # none\n", "a.0", {"b": "1"}, "a:  # none\n  - {b: 1}\n"),
        ("a:\nb: 2\n", "a", "x", "a: x\nb: 2\n"),
        ("a: |\n  x\n  y\nb: 2\n", "a", "z", "a: z\nb: 2\n"),
        ("a: C45\n", "a", {"grade": "C45"}, "a: {grade: C45}\n"),
        ("\ufeffa: ç\r\nb: 2\r\n", "c", "ğ", "\ufeffa: ç\r\nb: 2\r\nc: ğ\r\n"),
        ("\ufeffa: 1\r\nb: 2\r\n", "a", GONE, "\ufeffb: 2\r\n"),
        ("a: 1", "b", "2", "a: 1\nb: 2"),
        ("a: &x 1\nb: *x\n", "a", "2", "a: &x 2\nb: *x\n"),
        ("a: &x {c: 1, d: 2}\nb: *x\n", "b.c", "3", "a: &x {c: 1, d: 2}\nb: {c: 3, d: 2}\n"),
        ("a: &x {c: 1}\nb: {<<: *x}\n", "b.c", "3", "a: &x {c: 1}\nb: {<<: *x, c: 3}\n"),
        (
            "a: &x {c: 1, d: 2}\nb: {<<: *x}\n",
            "b.c",
            GONE,
            "a: &x {c: 1, d: 2}\nb: {<<: *x, c: null}\n",
        ),
        ("a: &x {c: 1}\nb: *x\n", "a", GONE, "b: {c: 1}\n"),
    ],
)
def test_an_edit(before, path, value, after):
    keys = tuple(int(key) if key.isdecimal() else key for key in path.split("."))
    assert with_value(before, keys, value) == after


def paths(data, path=()):
    items = data.items() if isinstance(data, dict) else enumerate(data)
    for key, value in items:
        yield (*path, key)
        if isinstance(value, dict | list):
            yield from paths(value, (*path, key))


def by_hand(text, path, value):
    """With another reader, and with every alias a copy of its own."""
    data = holder = yaml.safe_load(yaml.dump(yaml.safe_load(text), Dumper=Copying))
    for key in path[:-1]:
        holder = holder[key]
    if value is GONE:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return data


def given_in(data):
    if isinstance(data, dict):
        return {key: given_in(each) for key, each in data.items() if each is not None}
    return [*map(given_in, data)] if isinstance(data, list) else data


class Copying(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True


@settings(max_examples=500, deadline=None)
@given(st.sampled_from(TEXTS), st.data(), st.sampled_from([GONE, "9 mm", {"x": "y"}]))
def test_any_place_of_any_example(text, choose, value):
    path = choose.draw(st.sampled_from(list(paths(read(text)))))
    new = with_value(text, path, value)
    if not is_shared(text, path):
        assert given_in(yaml.safe_load(new)) == given_in(by_hand(text, path, value))
    if value == "9 mm" and not isinstance(by_path(read(text), path), dict | list):
        lost = [x for x in ndiff(text.splitlines(), new.splitlines()) if x.startswith("- ")]
        assert len(lost) <= 1
        assert new.count("#") == text.count("#")


def by_path(data, path):
    return by_path(data[path[0]], path[1:]) if path else data


@given(st.text(st.characters(exclude_categories=["Cs", "Mn", "Mc", "Lo", "Lm"]), min_size=1))
def test_whatever_is_typed_stays_one_value(typed):
    for before in ("a: 1\nb: 2\n", "{a: 1, b: 2}"):
        after = read(with_value(before, ("a",), typed))
        assert (list(after), after["b"]) == (["a", "b"], 2)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("start", ["components:\n", "components: []\r\ntitle: x\r\n", "title: x"])
def test_an_example_is_added_twice_and_passes_under_new_names(kind, start, write, cli):
    text = with_example(with_example(start, KINDS[kind]), KINDS[kind])
    example = KINDS[kind].example
    assert len(read(text)["components"]) == 2 * len(read(example)["components"])
    assert text.count("#") == 2 * example.partition("- name")[2].count("#")
    assert cli("check", write("d.yaml", text)).exit_code == 0
