"""The settings, hook and workflow that docs/vendoring.md gives to a downstream project."""

import json
import os
import re
import shlex
import tomllib
from pathlib import Path

import pytest
import yaml

from tests.adoption.programs import python
from tests.output.folders import replace_in, snapshot, write

VENDORED = Path("src/myapp/_vendor/cim")


@pytest.fixture
def project(root, cli):
    page = (root / "docs/vendoring.md").read_text("utf-8")
    for path, text in re.findall(r"(?s)```\w+\n# file: (.*?)\n(.*?)```", page):
        write(path, text)
    assert cli("generate").status == 0


def test_the_workflow_checks_and_leaves_sarif_for_its_upload(project, cli):
    workflow = yaml.safe_load(Path(".github/workflows/cim.yml").read_text())
    *_, check, validate, upload = workflow["jobs"]["check"]["steps"]
    assert cli(*shlex.split(check["run"])[1:]).status == 0
    write("data/sar.xml", cli("example", "SAR@2.5").out)
    replace_in("data/sar.xml", "isViolation>", "isViolatoin>")
    python("-m", *shlex.split(validate["run"]), cwd=".", status=1)
    [run] = json.loads(Path(upload["with"]["sarif_file"]).read_text("utf-8"))["runs"]
    place = run["results"][0]["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == "data/sar.xml"


def test_the_settings_keep_formatters_out_and_ship_every_file(root, project):
    before = snapshot(VENDORED)
    module = VENDORED / "contingency/v2_3/_classes.py"
    for tool in (["black"], ["ruff", "format"], ["ruff", "check", "--select=ALL", "--fix"]):
        python("-m", *tool, module, cwd=".")
    assert snapshot(VENDORED) == before
    python("-m", "black", "--check", "--config", os.devnull, module, cwd=".", status=1)

    settings = tomllib.loads(Path("pyproject.toml").read_text())
    patterns = ["*.py", *settings["tool"]["setuptools"]["package-data"]["*"]]
    assert all(any(map(Path(path).match, patterns)) for path, data in before.items() if data)

    config = yaml.safe_load(Path(".pre-commit-config.yaml").read_text())
    [hook] = yaml.safe_load((root / ".pre-commit-hooks.yaml").read_text())
    assert config["repos"][0]["hooks"] == [{"id": hook["id"]}]
    assert re.search(config["exclude"], module.as_posix())
