"""Finds the sentences and labels that a report may show, and those without a translation.

`python tests/messages.py [FAMILY...]` prints the missing ones, ready to paste into a catalogue.
"""

import ast
import json
import re
import sys
from pathlib import Path

import mechcheck
from mechcheck._fields import descend, field_docs, fields_of
from mechcheck._runs.designs import DesignFile
from mechcheck._runs.session import Session, open_project
from mechcheck.catalog import grades
from mechcheck_reports.catalogues import catalogue
from mechcheck_reports.labels import key_label
from mechcheck_reports.wording import Wording

ROOT = Path(__file__).parent.parent
SENTENCE_FIRST = {"Text", "assume", "note", "NotApplicable", "OutOfRange", "When", "text"}
SENTENCE_FIRST |= {"Axis", "Series", "Mark", "Plot", "Table", "Page", "Listing", "Callout", "View"}
NAME_FIRST = {"given", "named", "at_least", "at_most"}
SENTENCE_KEYWORDS = {"rule": {"title", "source", "advice"}, "Incomplete": {"reason"}}
TRANSLATED = re.compile(r"""\b_\((["'])(.+?)\1[,)]""")


def label(name):
    return name.partition(".")[0].replace("_", " ")


def _strings(node, constants):
    if isinstance(node, ast.IfExp):
        return _strings(node.body, constants) + _strings(node.orelse, constants)
    if isinstance(node, ast.Name):
        return constants.get(node.id, [])
    is_text = isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value
    return [node.value] if is_text else []


def in_source(path):
    """What can be read off the code: literals, and variables that are assigned literals."""
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    constants = {}
    for node in nodes:
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            constants.setdefault(node.targets[0].id, []).extend(_strings(node.value, {}))
    for node in nodes:
        if not isinstance(node, ast.Call):
            continue
        name = getattr(node.func, "attr", None) or getattr(node.func, "id", "")
        if name in SENTENCE_FIRST and node.args:
            yield from _strings(node.args[0], constants)
        if name in NAME_FIRST and node.args:
            yield from map(label, _strings(node.args[0], {}))
        for keyword in node.keywords:
            if keyword.arg in SENTENCE_KEYWORDS.get(name, ()):
                yield from _strings(keyword.value, constants)


def formula_labels(path):
    """The names of formulas that are recorded under their own name."""
    code = path.read_text(encoding="utf-8")
    return map(label, re.findall(r"\.calc\(\s*(?:formulas\.)([a-z]\w+),", code))


def _sentences(text):
    """A sentence, and those inside it."""
    yield getattr(text, "template", text)
    for value in getattr(text, "values", {}).values():
        if isinstance(value, mechcheck.Text):
            yield from _sentences(value)


def in_results():
    """Labels and sentences that only a run shows."""
    designs = ROOT / "tests/cases", *ROOT.glob("examples/*.mech.*")
    for pack in ("default", "din", "shigley"):
        for component, result in mechcheck.check(*designs, packs=[pack], config=False).results():
            yield from (label(component.kind), result.info.advice, *_sentences(result.message))
            for calculation in (*result.basis, result.calculation):
                yield from (label(step.name) for step in calculation.steps)
                for text in (*calculation.assumptions, *calculation.notes):
                    yield from _sentences(text)


def in_forms():
    """The label and the help of every input."""
    policy = Session(open_project([], [], [], False)).policy()
    waiting = [kind.model for kind in policy.registry.kinds().values()]
    waiting += (DesignFile, *(rule.parameters for rule in policy.rules()))
    for model in waiting:
        yield from (x for x in field_docs(model).values() if x not in catalogue("tr", "inputs"))
        for key, types in fields_of(model).items():
            name = key_label(key, Wording(mechcheck.ReportOptions()), model)
            yield name if name not in catalogue("tr", "inputs") else ""
            for _ in range(2):
                types = [*types, *descend([each for each in types if each.is_list], 0)]
            waiting += {each.model for each in types if each.model} - set(waiting)


def missing(lang, families=()):
    known = catalogue(lang)
    folders = [ROOT / "plugins/mechcheck_plugins" / family for family in families]
    paths = folders or [ROOT / "plugins", ROOT / "reports", ROOT / "src", ROOT / "editor"]
    files = [file for folder in paths for file in sorted(folder.rglob("*.py"))]
    found = [message for file in files for message in in_source(file)]
    found += [name for file in files for name in formula_labels(file)]
    code = "".join(file.read_text(encoding="utf-8") for file in files)
    for template in ROOT.glob("*/mechcheck_*/**/*.html") if not families else ():
        found += [text for _, text in TRANSLATED.findall(template.read_text(encoding="utf-8"))]
    if not families:
        found += (*in_forms(), *(grade.source for grade in grades()))
    for message in in_results():
        if not families or message.replace(" ", "_") in code or message in code:
            found.append(message)
    return [message for message in dict.fromkeys(found) if message and message not in known]


if __name__ == "__main__":
    for message in missing("tr", sys.argv[1:]):
        print(f'msgid {json.dumps(message, ensure_ascii=False)}\nmsgstr ""\n')
