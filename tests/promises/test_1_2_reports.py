"""What a report says of objects, datasets and rules since 1.2.0."""

import json

import pytest

import cimprofiles as cim
from tests.runtime.grids import defined, described, equipment, grid_file, save, state


def named_equipment(name):
    return equipment("a").replace("name>a-load<", f"name>{name}<")


def names(report):
    return [each.object_name for each in report.findings if each.rule == "datatype"]


@pytest.fixture
def bad_load(tmp_path):
    return save(tmp_path, {"eq.xml": named_equipment("Birch"), "ssh.xml": state("a", p="many")})


@pytest.mark.parametrize("processes", [1, 2])
def test_an_object_has_the_name_from_the_file_that_defines_it(bad_load, processes):
    report = cim.validate(bad_load / "ssh.xml", context=bad_load / "eq.xml", processes=processes)
    assert names(report) == ["Birch"]


def test_with_that_file_checked_without_bindings_or_absent(bad_load):
    assert names(cim.validate(bad_load)) == ["Birch"]
    unknown = grid_file("a-eq", "urn:unknown", defined("EnergyConsumer", "a-load")).encode()
    assert names(cim.validate(bad_load / "ssh.xml", context=unknown)) == ["a-load"]
    assert names(cim.validate(bad_load / "ssh.xml")) == [None]


@pytest.mark.parametrize("format", ["text", "sarif", "html"])
def test_each_format_shows_the_name(cli, bad_load, format):
    ssh, eq = str(bad_load / "ssh.xml"), str(bad_load / "eq.xml")
    assert "Birch" in cli("validate", ssh, "--context", eq, "--format", format).out


def test_of_two_definitions_the_required_one_gives_the_name():
    for key in ("0", "z"):
        other = named_equipment("Ash").replace("a-eq", key).replace("urn:operator", "urn:other")
        texts = other, named_equipment("Birch"), state("a", p="many")
        assert names(cim.validate(*(text.encode() for text in texts))) == ["Birch"]


def test_an_object_that_a_file_leaves_out_is_named():
    ssh = grid_file("ssh", "SSH", described("Terminal", "a-terminal"), needs=["a-eq"])
    report = cim.validate(ssh.encode(), context=named_equipment("Birch").encode())
    assert "Birch" in [f.object_name for f in report.findings if f.rule == "missing-object"]


def test_datasets_say_which_files_they_require_and_supersede(cli, tmp_path):
    files = {
        "eq.xml": grid_file("eq", "EQ", needs=["boundary"]),
        "old.xml": grid_file("old", "SSH", needs=["eq"]),
        "new.xml": grid_file("new", "SSH", needs=["eq"], supersedes=["old", "gone", "eq"]),
        "sv.xml": grid_file("sv", "SV", needs=["gone"]),
        "later.xml": grid_file("later", "SV", needs=["gone"], hour=1),
    }
    save(tmp_path, files)
    datasets = json.loads(cli("validate", *files, "--format", "json").out)["datasets"]
    keys = "required_files", "superseded_files", "missing"
    assert {each["file"]: [each[key] for key in keys] for each in datasets} == {
        "eq.xml": [[], [], ["boundary"]],
        "old.xml": [["eq.xml"], [], []],
        "new.xml": [["eq.xml"], ["old.xml"], []],
        "sv.xml": [["new.xml"], [], []],
        "later.xml": [[], [], ["gone"]],
    }


def test_unchecked_and_ignored_rules_come_with_their_words():
    report = cim.validate(state("a", p="many").encode(), ignore="datatype")
    assert report.requirements["datatype"] == "A value is written as its type demands."
    assert set(report.requirements) == {"datatype", *(each.rule for each in report.unchecked)}
    assert all(report.requirements.values()) and len(report.requirements) > 2


def test_references_to_one_absent_object_are_each_counted():
    terminals = [defined("Terminal", key, Terminal_ConductingEquipment="#gone") for key in "ab"]
    report = cim.validate(grid_file("eq", "EQ", *terminals).encode())
    assert [each.targets for each in report.unresolved] == [["gone", "gone"]]
    assert any("targets of 2 references" in each.reason for each in report.unchecked)
