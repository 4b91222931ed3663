"""Named shapes become rules that say the same, or stand as still to be declared."""

from pathlib import Path, PurePath

import pytest
import yaml

from cimbind.importer.shapes import official_rules, read_shapes
from cimbind.model.build import load_model
from cimbind.problems import UserError
from tests.importer.shapes.agreement import disagreements
from tests.runtime.validation.notation import scene
from tests.runtime.validation.orchard import ORCHARD

LANGUAGE = ORCHARD
PROFILE = LANGUAGE.read_text("utf-8").partition("\nrules:")[0]
SHAPES = Path(__file__).with_name("Orchard-SHACL.ttl")
PREFIXES = SHAPES.read_text("utf-8").partition(":trees")[0]
NAME = "C:1:ORC:rule"


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    folder = tmp_path_factory.mktemp("orchard")
    (folder / "orchard.yaml").write_text(PROFILE, "utf-8")
    return load_model([folder]).select("ORC")


@pytest.fixture(scope="module")
def found(profile):
    return official_rules(read_shapes(SHAPES), profile)


@pytest.fixture(scope="module")
def package(found, bindings_from):
    return bindings_from(f"{PROFILE}\n{yaml.safe_dump({'rules': found.rules})}")


@pytest.fixture
def imported(profile, tmp_path):
    def run(body, file="Orchard.ttl", name=NAME, target="sh:targetClass x:Sapling"):
        path = tmp_path / file
        path.write_text(f'{PREFIXES}:s {target} ; sh:name "{name}" ; {body} .', "utf-8")
        return official_rules(read_shapes(path), profile)

    return run


def test_both_engines_agree_on_every_kind_of_constraint(found, package):
    assert (len(found.rules), found.untranslated, found.warnings) == (21, {}, [])
    assert disagreements(package, "ORC", [SHAPES], set(found.rules)) == {}


def test_a_wrong_translation_would_be_noticed(package, tmp_path):
    other = tmp_path / "other.ttl"
    other.write_text(SHAPES.read_text("utf-8").replace("sh:maxExclusive", "sh:maxInclusive"))
    wrong = disagreements(package, "ORC", [other], {"C:1:ORC:open"})
    assert wrong == {"pySHACL": [("C:1:ORC:open", "fails")]}


@pytest.mark.parametrize(
    ("values", "broken"),
    [
        ("", {"and", "or", "xone"}),
        ("age=3", {"and"}),
        ("price=2", {"and"}),
        ("age=3 price=2", {"xone"}),
    ],
)
def test_and_or_and_xone_with_none_one_and_both(package, values, broken):
    findings = scene(package, "ORC", f"Sapling {values}").validate().findings
    names = {finding.rule.removeprefix("C:1:ORC:") for finding in findings}
    assert names & {"and", "or", "xone"} == broken


def test_subclasses_are_left_out_only_where_the_shape_leaves_them_out(found):
    assert found.rules["C:1:ORC:closed"] == {
        "class": "Tree",
        "range": {"of": "age", "min": "1", "max": "9"},
        "imported": "true",
    }
    assert found.rules["C:1:ORC:exact"]["exact"] == "true"
    assert found.rules["C:1:ORC:types"]["refers_only"]["exact"] == "true"


def test_a_finding_has_the_official_severity_and_words_of_its_own(package):
    findings = scene(package, "ORC", "Tree height=8 age=9").validate().findings
    said = {finding.rule: (finding.severity, finding.message) for finding in findings}
    assert said["C:1:ORC:open"] == (
        "warning",
        "Tree.height must be above 0 and below 7.5 (found 8.0)",
    )
    assert said["C:1:ORC:at-most"] == (
        "error",
        "Tree.age must be at most Tree.height (found age = 9 and height = 8.0)",
    )


@pytest.mark.parametrize("wrong", ["Tre.height", "Tree.hieght", "Tree.Height"])
def test_a_misspelt_property_is_repaired_with_a_warning(imported, wrong):
    found = imported(f"sh:path x:{wrong} ; sh:minCount 1")
    assert found.rules[NAME]["required"] == "height"
    assert [str(warning).split(f"{NAME}: ")[1] for warning in found.warnings] == [
        f"took the property {wrong} for Tree.height"
    ]


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ('sh:sparql [ sh:select "SELECT $this {}" ]', "needs SPARQL"),
        ("sh:path x:Tree.colour ; sh:minCount 1", "no property Tree.colour"),
        ("sh:path x:Tree.age ; sh:MinCount 1", "nothing for sh:MinCount"),
        ('sh:path x:Tree.label ; sh:pattern "a" ; sh:flags "i"', "nothing for sh:flags"),
        ("sh:path [ sh:zeroOrMorePath x:Tree.Row ] ; sh:minCount 1", "no such path"),
        ("sh:path x:Tree.label ; sh:minInclusive 1", "label is not a number"),
        ("sh:path x:Tree.season ; sh:in ( x:Season.winter )", "has no literal winter"),
        ("sh:path x:Tree.age ; sh:minCount 1 ; sh:deactivated true", "switched off"),
        ("sh:path ( x:Tree.Row rdf:type ) ; sh:maxCount 1", "counts the classes"),
    ],
)
def test_what_cannot_be_translated_is_to_be_declared(imported, body, reason):
    found = imported(body)
    assert reason in found.untranslated[NAME]
    assert found.rules[NAME] == {
        "to_declare": found.untranslated[NAME],
        "digest": found.digests[NAME],
    }


@pytest.mark.parametrize("mark", ["SolvedMAS", "NotSolvedMAS", "CrossProfile"])
def test_a_rule_for_a_whole_model_does_not_run_on_one_file(imported, mark):
    found = imported("sh:path x:Tree.age ; sh:minCount 1", f"Orchard-{mark}.ttl")
    assert "whole model" in found.untranslated[NAME]


def test_the_digest_changes_with_the_query_and_not_with_its_layout(imported):
    def digest(query, more=""):
        return imported(f'sh:sparql [ sh:select """{query}""" {more} ]').digests[NAME]

    assert digest("SELECT ?a {}") == digest("# Why.\n SELECT  ?a\n{}", '; sh:message "Other."')
    assert digest("SELECT ?a {}") != digest("SELECT ?b {}")


@pytest.mark.parametrize(
    ("file", "name", "target", "belongs"),
    [
        ("61970_Orchard-AP-Con.ttl", "C:1:XY:a", "x:Tree", True),
        ("OrchardSchedule-AP-Con.ttl", "C:1:ORC:a", "x:Tree", False),
        ("AllProfiles.ttl", "C:1:ORC:a", "x:Tree", True),
        ("AllProfiles.ttl", "C:1:XY:a", "x:Tree", False),
        ("Lengths.ttl", "C:1:ALL:a", "x:Tree", True),
        ("Lengths.ttl", "C:1:ALL:a", "x:Barn", False),
    ],
)
def test_which_shapes_belong_to_a_profile(imported, file, name, target, belongs):
    found = imported("sh:path x:Tree.age ; sh:minCount 1", file, name, f"sh:targetClass {target}")
    assert (name in found.rules) == belongs


def test_names_joined_by_a_bar_are_rules_of_their_own(imported):
    found = imported("sh:path x:Tree.age ; sh:minCount 1", name="C:1:ORC:a||C:1:ORC:b")
    assert list(found.rules) == ["C:1:ORC:a", "C:1:ORC:b"]


@pytest.mark.parametrize(
    ("body", "message"),
    [("sh:path ]", r"Orchard.ttl:\d+: this is not valid Turtle"), ("sh:not :s", "contains itself")],
)
def test_a_broken_file_is_a_plain_error(imported, body, message):
    with pytest.raises(UserError, match=message):
        imported(body)


def test_files_are_read_in_one_order_on_every_system(tmp_path, monkeypatch):
    for name in ("a.ttl", "B.ttl"):
        (tmp_path / name).write_bytes(SHAPES.read_bytes())
    # Windows sorts paths without regard to capitals.
    monkeypatch.setattr(
        PurePath, "__lt__", lambda one, other: str(one).lower() < str(other).lower()
    )
    assert [file.path.name for file in read_shapes(tmp_path)] == ["B.ttl", "a.ttl"]
