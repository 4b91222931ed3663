import json
import shutil
import zipfile

import pytest

from tests.runtime.grids import block, equipment, grid_file, save, state


@pytest.fixture
def exchange(root, tmp_path):
    shutil.copytree(root / "examples/exchange", tmp_path / "day")
    return tmp_path / "day"


def test_info_describes_the_rest_of_a_zip_with_a_broken_file(cli, exchange):
    with zipfile.ZipFile("day.zip", "w") as archive:
        for file in exchange.iterdir():
            archive.writestr(file.name, file.read_bytes()[: 999 if file.name == "TP.xml" else None])
    outcome = cli("info", "day.zip", "--format", "json")
    facts = json.loads(outcome.out)
    assert outcome.status == 1 and [each["file"] for each in facts["unreadable"]] == [
        "day.zip/TP.xml"
    ]
    by_file = {each["file"]: each for each in facts["files"]}
    assert by_file["day.zip/EQ.xml"] | {"id": None, "classes": None} == {
        "file": "day.zip/EQ.xml",
        "id": None,
        "profiles": ["EQ@3.0", "SC@3.0"],
        "time": "2026-03-02T17:30:00Z",
        "sender": "urn:example:woodland",
        "bytes": (exchange / "EQ.xml").stat().st_size,
        "objects": 110,
        "classes": None,
    }
    assert by_file["day.zip/CO.xml"]["classes"] == {
        "ContingencyEquipment": 3,
        "OrdinaryContingency": 3,
    }
    assert [sorted(each["files"]) for each in facts["cases"]] == [sorted(by_file)]
    assert "day.zip/SV.xml" in facts["missing"][0]["required_by"]
    text = cli("info", "day.zip").out
    assert "Not readable:\n  day.zip/TP.xml:" in text and "5  ACLineSegment" in text


def test_info_fails_if_nothing_can_be_read(cli, tmp_path):
    (tmp_path / "a.xml").write_text("<a")
    assert cli("info", "a.xml").status == cli("info", "absent.xml").status == 2


@pytest.mark.parametrize("on_one_line", [False, True])
def test_show_gives_each_value_with_its_file_and_line(cli, exchange, on_one_line):
    if on_one_line:
        (exchange / "SSH.xml").write_text((exchange / "SSH.xml").read_text().replace("\n", ""))
    facts = json.loads(
        cli("show", "day", "Birch load", "--class", "EnergyConsumer", "--format", "json").out
    )
    assert (facts["class"], facts["name"]) == ("EnergyConsumer", "Birch load")
    for value in facts["values"]:
        line = (exchange.parent / value["file"]).read_text().splitlines()[value["line"] - 1]
        assert value["property"] in line
    values = {each["property"]: each for each in facts["values"]}
    assert (values["EnergyConsumer.p"]["value"], values["EnergyConsumer.p"]["unit"]) == (450, "MW")
    assert values["Equipment.EquipmentContainer"]["target"]["class"] == "VoltageLevel"
    assert "Terminal.ConductingEquipment" in [each["property"] for each in facts["referrers"]]


def test_show_marks_replaced_values_and_absent_targets(cli, tmp_path):
    again = state("north", "again", p=7, supersedes=["north-ssh"])
    eq = equipment("north").replace('resource="#_north-load"', 'resource="#_gone"')
    save(tmp_path, {"EQ.xml": eq, "a.xml": state("north"), "b.xml": again})
    lines = [line for line in cli("show", ".", "north-load").out.splitlines() if ".p " in line]
    assert [("7.0" in line, "(replaced)" in line) for line in lines] == [
        (True, False),
        (False, True),
    ]
    assert "gone (in none of the files)" in cli("show", ".", "north-terminal").out


def test_show_lists_the_candidates(cli, exchange):
    for name in ("Alder-Birch", "Alder-Brich"):
        outcome = cli("show", "day", name)
        assert outcome.status == 2 and "\n  ACLineSegment 'Alder-Birch' (" in outcome.err
    assert "did you mean ACLineSegment" in cli("show", "day", "x", "--class", "ACLineSegmnt").err


def test_compare_says_what_only_one_side_has_or_cannot_be_read(cli, exchange):
    shutil.copytree(exchange, "next")
    assert cli("compare", "day", "next").status == 0
    (exchange / "CO.xml").unlink()
    outcome = cli("compare", "day", "next")
    assert outcome.status == 1 and "CO.xml: only in B, with 6 objects" in outcome.out
    (exchange / "CO.xml").write_text("<a")
    outcome = cli("compare", "day", "next")
    assert outcome.status == 2 and "5 pairs of files" in outcome.out and "CO.xml" in outcome.err
    assert "name one" in cli("compare", "day", "next", "--out", "d.xml").err


@pytest.mark.parametrize(
    "command",
    [
        ["validate", "day", "--verbose"],
        ["validate", "day", "--format", "json"],
        ["info", "day"],
        ["show", "day", "Łódź"],
        ["diff", "CO@2.2", "CO@2.3"],
        ["example", "CO@2.3"],
    ],
)
def test_out_holds_as_utf_8_what_would_be_printed(cli, exchange, tmp_path, command):
    text = (exchange / "CO.xml").read_text().replace("Loss of Alder-Birch", "Łódź")
    (exchange / "CO.xml").write_text(text, "utf-8")
    printed, written = cli(*command), cli(*command, "--out", "out.xml")
    assert (written.status, written.out) == (printed.status, "")
    assert (tmp_path / "out.xml").read_text("utf-8") == printed.out != ""


@pytest.mark.parametrize("out", ["day/CO.xml", "nowhere/report.txt"])
def test_out_replaces_no_input(cli, exchange, out):
    before = (exchange / "CO.xml").read_bytes()
    for path in ("day", "day/CO.xml"):
        outcome = cli("validate", path, "--out", out)
        assert outcome.status == 2 and out in outcome.err.replace("\\", "/")
    assert (exchange / "CO.xml").read_bytes() == before


def test_nothing_is_said_of_files_that_are_not_there(cli, exchange, tmp_path):
    assert cli("compare", "day", "dya") == (2, "", "error: dya: no such file or folder\n")
    (tmp_path / "empty").mkdir()
    assert cli("info", "empty").out == "Not readable:\n  empty: holds no XML file\n"
    assert "0 pairs of files: nothing was compared" in cli("compare", "day", "empty").out


@pytest.mark.parametrize(
    "command", [["info", "day"], ["show", "day", "Loss of Alder-Birch"], ["compare", "day", "day"]]
)
def test_a_project_is_told_that_its_own_profiles_are_not_used(cli, exchange, tmp_path, command):
    (tmp_path / "generated/own").mkdir(parents=True)
    (tmp_path / "pyproject.toml").write_text('[tool.cimbind]\nprofiles = ["a"]\npackage = "own"')
    outcome = cli(*command)
    assert outcome.status == 0 and "own profiles are not used" in outcome.err
    (tmp_path / "pyproject.toml").write_text("[tool.cimbind")
    assert cli(*command).status == 0


def test_show_chooses_by_class_among_objects_without_bindings(cli, tmp_path):
    names = {"a": ("Meter", "one"), "b": ("Box", "one"), "c": ("Box", "two"), "d": ("Box", "two")}
    blocks = (block(cls, key, IdentifiedObject_name=name) for key, (cls, name) in names.items())
    save(tmp_path, {"a.xml": grid_file("sv", "SV", *blocks)})

    def show(name, cls):
        return cli("show", "a.xml", name, "--class", cls)

    assert show("one", "Box").out.startswith('Box "one" b,')
    assert show("_c", "Box").out.startswith('Box "two" c,')
    assert "identifier of one:\n  c\n  d" in show("two", "Box").err
    assert "no Meter has the name or identifier 'two'" in show("two", "Meter").err
    assert "did you mean Meter?" in show("one", "Metre").err
