"""Templates written for release 1.2 keep working. templates_1_2/ is a frozen project with some."""

import json
import shutil
from pathlib import Path

import pytest

from cimbind.output.templating.filters import FILTERS
from cimbind.views.model_schema import schema_text
from tests.adoption.programs import python

SAMPLE = Path(__file__).with_name("templates_1_2")
SCRIPT = """
from typing import assert_type

from orchards.orchard import v1_0 as orchard

made = orchard.new([orchard.Tree(id="t", height_agl=2.5, fruit=orchard.Fruit.apple)])
made.add(orchard.Row(id="r"))
made.write("orchard.xml")
read = orchard.read("orchard.xml")
[tree], [row] = read.all(orchard.Tree), read.all(orchard.Row)
assert tree.fruit
print(assert_type(tree.label(), str), len(row), assert_type(tree.fruit.shown(), str))
"""


@pytest.fixture
def project(cli, tmp_path):
    shutil.copytree(SAMPLE, tmp_path, dirs_exist_ok=True)
    Path("settings.toml").rename("pyproject.toml")


def holds(today, released):
    """Whether one value is the other, but for keys that were added since."""
    if isinstance(released, dict):
        return all(key in today and holds(today[key], value) for key, value in released.items())
    if isinstance(released, list):
        return len(today) == len(released) and all(map(holds, today, released))
    return today == released


def test_the_model_says_what_it_said(cli, project):
    released = json.loads((SAMPLE / "model.json").read_text("utf-8"))
    today = json.loads(cli("model", "ORC@1.0").out)
    assert holds(today, released)
    assert not holds(today | {"classes": today["classes"][::-1]}, released)


def test_each_kind_of_object_keeps_its_keys():
    definitions = json.loads(schema_text())["$defs"]
    for line in (SAMPLE / "keys.txt").read_text().splitlines():
        kind, keys = line.split(": ")
        assert set(keys.split()) <= definitions[kind]["properties"].keys(), kind


def test_the_filters_give_what_they_gave(cli, project):
    assert cli("generate").status == 0
    assert Path("out/ORC_1.1.txt").read_text("utf-8") == (SAMPLE / "summary.txt").read_text("utf-8")


def test_every_filter_is_pinned_and_in_the_manual(root):
    samples = [file.read_text("utf-8") for file in SAMPLE.parent.glob("templates_*/*/*.jinja")]
    pinned = "".join(samples).replace("{% filter ", "| ")
    manual = (root / "docs/templates.md").read_text("utf-8")
    assert [name for name in FILTERS if f"| {name}" not in pinned] == []
    assert [name for name in FILTERS if f"`{name}" not in manual] == []


def test_the_blocks_take_what_is_added(cli, project):
    assert cli("generate").status == 0
    specification = Path("out/ORC_1.0.md").read_text("utf-8")
    assert "\nApproved for ORC.\n" in specification and specification.endswith("## Annex A\n")
    assert "\nAsk planning.\n" in Path("generated/orchards/orchard/v1_0/README.md").read_text(
        "utf-8"
    )
    Path("generated/script.py").write_text(SCRIPT)
    assert python("script.py", cwd="generated") == "t: 2.5 m 3 Applered\n"
    python("-m", "mypy", "--strict", "--follow-imports=silent", "script.py", cwd="generated")
