"""Every family shows the same parts, and every pack covers every family."""

import configparser
import importlib
import pkgutil
import tomllib
from pathlib import Path

import pytest

import mechcheck
import mechcheck_plugins
from mechcheck import Rule
from mechcheck._runs.session import Session, open_project

ROOT = Path(mechcheck_plugins.__file__).parent
FAMILIES = [each.name for each in pkgutil.iter_modules([str(ROOT)]) if each.ispkg]
PARTS = {"kind", "model", "formulas", "analysis", "tables", "rules", "readers", "drawing"}
COMMANDS = {"fit_sn", "paraview"}


@pytest.mark.parametrize("family", FAMILIES)
def test_a_family_has_the_usual_parts_and_one_rule_a_file(family):
    for part in pkgutil.iter_modules([str(ROOT / family)]):
        assert part.name in PARTS | COMMANDS
    for found in pkgutil.walk_packages([str(ROOT / family)], f"mechcheck_plugins.{family}."):
        names = vars(importlib.import_module(found.name)).values()
        own = [x for x in names if isinstance(x, Rule) and x.check.__module__ == found.name]
        assert len(own) == (".rules." in found.name), found.name


@pytest.mark.parametrize("pack", ["default", "din", "shigley"])
def test_a_pack_has_a_rule_for_every_kind(cli, write, pack):
    for kind in Session(open_project([], [pack], [], False)).policy().registry.kinds().values():
        review = mechcheck.check(write("d.yaml", cli("init", kind.name).stdout), packs=[pack])
        assert all(any(r.limit for r in each.results) for each in review.components), kind.name


def test_ci_tries_the_lowest_version_of_every_dependency():
    root, tox = Path(__file__).parent.parent, configparser.ConfigParser(interpolation=None)
    tox.read(root / "tox.ini")
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lowest = [each.partition(",")[0].replace(">=", "==") for each in project["dependencies"]]
    assert tox["testenv:lowest"]["deps"].split() == lowest
