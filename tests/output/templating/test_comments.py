"""A file header is a comment in every kind of file, whatever it says."""

import ast
import json
from pathlib import Path

import pytest
import rdflib

from tests.output.folders import FARM, snapshot, write

HEADER = 'Acme coding: team --> */ ---\n\n"""\rimport this\u2028<é> \\'
SETTINGS = """\
[tool.cimbind]
profiles = ["profiles"]
templates = "own"
parts = ["docs"]
[[tool.cimbind.outputs]]
template = "one"
path = "one"
"""


@pytest.fixture(autouse=True)
def _project(cli, small_library):
    write("profiles/farm.yaml", FARM)
    write("pyproject.toml", SETTINGS)
    write("own/one.jinja", "/* {{ mark }} */\ncode\n")


def meaning(path, data):
    if path.endswith(".py"):
        return ast.dump(ast.parse(data))
    syntax = {".rdf": "xml", ".ttl": "turtle"}.get(Path(path).suffix)
    return len(rdflib.Graph().parse(data=data, format=syntax)) if syntax else None


def test_it_changes_no_meaning(cli):
    cli("generate")
    plain = snapshot("generated/cimprofiles")
    assert cli("generate", "--file-header", HEADER).status == 0
    assert cli("generate", "--file-header", HEADER, "--check").status == 0
    headed = {path: data for path, data in snapshot("generated/cimprofiles").items() if data}
    for path, data in headed.items():
        assert meaning(path, data) == meaning(path, plain[path]), path
    without = {path for path, data in headed.items() if b"Acme" not in data[:300]}
    assert without == {"LICENSE", "NOTICE", "cimbind.json"}
    assert "unmarked" not in json.loads(headed["cimbind.json"])
    *comments, code = Path("one").read_text("utf-8").splitlines()
    assert code == "code" and [line.count("*/") for line in comments] == [1] * 6


def test_a_file_without_the_mark_is_left_as_it_is(cli):
    write("own/one.jinja", "{}\n")
    cli("generate", "--file-header", "Acme")
    assert Path("one").read_text() == "{}\n"


def test_a_control_character_is_refused(cli):
    status, _, err = cli("generate", "--file-header", "a\x1b")
    assert status == 2 and "--file-header holds the character '\\x1b'" in err
