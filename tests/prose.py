"""Finds all other prose in the code: input errors above all, which are written as f-strings.

`python tests/prose.py` prints what `locale/tr/errors` lacks. A number in braces stands for a value.
"""

import ast
import json
import re
from pathlib import Path

from mechcheck_reports.catalogues import catalogue
from mechcheck_reports.wording import CITATION

ROOT = Path(__file__).parent.parent
FOR_PROGRAMMERS = (
    "src/mechcheck/testing",
    "src/mechcheck/_cli",
    "src/mechcheck/_column.py",
    "src/mechcheck/_lazy.py",
    "src/mechcheck/_runs/describe.py",
    "src/mechcheck/_runs/sizing/sweep_output.py",
    "src/mechcheck/_read/plain_lines.py",
    "plugins/mechcheck_plugins/fe/paraview",
    "editor/mechcheck_editor/server.py",
)
"""Help, reference and tools stay English."""
NO_PROSE = {"compile", "fullmatch", "match", "search", "sub", "split", "startswith", "endswith"}
NO_PROSE |= {"TypeError", "KeyError", "AttributeError", "option", "cast", "maketrans", "ContextVar"}
NEVER_SHOWN = {
    "Value error, ",
    " (n/mm^2 (mpa))",
    "dict[str, Material]",
    "dict[str, click.Command]",
}
AS_TYPED = {"gasket.thickness, gasket.elastic_modulus", "1e6 cycles", "300000 km", "10 repeats"}
AS_TYPED |= {
    "{0} mm",
    "({0}) ± {1} mm",
    "s log N",
    "tan φ_W",
    "cos α_wt",
    "inv α_wt",
    "von Mises",
    "{0} thrust {1}",
    "{0} spline {1}",
}
AS_TYPED |= {"component {0}", "step {0}", "peak {0}", "load {0}"}  # reports know these names
AS_TYPED |= {"{0} (middle)", "{0} peak", "earlier {0}", "{0} (earlier)"}  # in the names of values
WORDS = re.compile(r"(?:^|[ (`'])[a-z]{2,}\b")


def template(node):
    if isinstance(node, ast.Constant):
        return node.value.replace("{", "{{").replace("}", "}}")
    numbers = iter(range(len(node.values)))
    return "".join(
        template(part) if isinstance(part, ast.Constant) else f"{{{next(numbers)}}}"
        for part in node.values
    )


def literals(node):
    if isinstance(node, ast.Call):
        if (getattr(node.func, "attr", None) or getattr(node.func, "id", "")) in NO_PROSE:
            return
    elif (
        (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant))
        or isinstance(node, ast.Compare)
        or getattr(node, "name", "") == "__repr__"
    ):
        return
    if isinstance(node, ast.JoinedStr):
        yield node
        inner = (part.value for part in node.values if isinstance(part, ast.FormattedValue))
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node
        inner = ()
    else:
        inner = ast.iter_child_nodes(node)
    for child in inner:
        yield from literals(child)


def prose():
    """Each piece with its file."""
    for path in sorted(
        (*ROOT.glob("src/**/*.py"), *ROOT.glob("plugins/**/*.py"), *ROOT.glob("editor/**/*.py"))
    ):
        name = path.relative_to(ROOT).as_posix()
        if not name.startswith(FOR_PROGRAMMERS):
            for node in literals(ast.parse(path.read_text(encoding="utf-8"))):
                text = template(node)
                if " " in text.strip() and "\n" not in text and WORDS.search(text):
                    yield name, text, getattr(node, "value", None)


def missing(lang):
    sentences, errors = catalogue(lang), catalogue(lang, "errors")
    found = {text: name for name, text, plain in prose() if plain not in sentences}
    known = {*errors, *NEVER_SHOWN, *AS_TYPED}
    return {
        text: name
        for text, name in found.items()
        if text not in known and " | " not in text and not CITATION.fullmatch(text)
    }


if __name__ == "__main__":
    for message in missing("tr"):
        print(f'msgid {json.dumps(message, ensure_ascii=False)}\nmsgstr ""\n')
