"""A finding says what was found, and where."""

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from tests.runtime.grids import defined, grid_file
from tests.runtime.validation.mutation import xml_of
from tests.runtime.validation.notation import scene


@pytest.mark.parametrize(
    "rule, text, prop, words",
    [
        ("required", "Sapling age=1", "Tree.Row", "required does not hold"),
        ("count", "Row", "Tree.Row", "(found 0)"),
        ("length", "Tree label=ab label=abcde", "Tree.label", "(found 5 characters)"),
        ("range-open", "Tree age=8", "Tree.age", "(found 8)"),
        ("values-literal", "Tree season=autumn", "Tree.season", "(found Season.autumn)"),
        ("refers-only", "Tree Pump=@no Pump=@p ; p=cim:Fuse", "Tree.Pump", "(found the Fuse "),
        ("includes", "Tree Row=@r ; r=Row Warden=<#_w>", "Tree.Warden", "(missing 'w')"),
        ("includes-literal", "Tree Row=@r ; r=Row season=summer", "Tree.season", "Season.summer"),
        ("whole", "Tree height=1 height=1.5", "Tree.height", "(found height = 1.5)"),
        ("count-value", "Tree age=1", "Tree.age", "(found age = 1 and count(Warden) = 0)"),
        ("one-of-path", "Tree age=2", "Tree.age", "(found age = 2.0 and no width)"),
        (
            "sum",
            "r=Row width=0.2 ; Tree Row=@r height=0.1 ; Tree Row=@r height=0.2",
            "Tree.Row",
            "(found sum(height) = 0.3 and width = 0.2)",
        ),
        (
            "unique",
            "r=Row ; Tree Row=@r label=a ; Tree Row=@r label=a",
            "Tree.Row",
            "(found label = 'a' more than once)",
        ),
        ("dataset", "Tree age=90", "Tree.age", "(found count(Tree) = 1 and count(Almanac) = 0)"),
        ("datatype", "Tree season=sumer", "Tree.season", "Season.summer?"),
        ("datatype", "Tree Row=first", "Tree.Row", "given as an rdf:resource attribute"),
        ("extra-data", "Tree x:Tree.heigth=1", "Tree.heigth", "did you mean Tree.height?"),
        ("extra-data", "Tree nc:Tree.age=1", "Tree.age", "the profile has it in https://example"),
        ("extra-data", "Saplnig", None, "did you mean Sapling?"),
    ],
)
def test_a_message_names_what_is_wrong(orchard, rule, text, prop, words):
    (finding,) = [f for f in scene(orchard, "ORC", text).validate().findings if f.rule == rule]
    assert finding.property == prop
    assert words in finding.message
    assert finding.requirement


def test_a_finding_has_its_file_line_class_and_name(tmp_path):
    xml = xml_of(co.example()).replace(">true<", ">yes<", 1)
    (path := tmp_path / "co.xml").write_text(xml, "utf-8")
    (finding,) = cim.validate(path).findings
    assert ">yes<" in xml.splitlines()[finding.line - 1]
    assert (finding.file, finding.class_name) == (str(path), "OrdinaryContingency")
    assert finding.object_name == "OrdinaryContingency 1"


@pytest.mark.parametrize("count, words", [(1, "for 1 object,"), (2, "for 2 objects,")])
def test_an_unchecked_rule_counts_its_objects(orchard, count, words):
    report = scene(orchard, "ORC", " ; ".join(["Tree Row=@elsewhere"] * count)).validate()
    (reason,) = [entry.reason for entry in report.unchecked if entry.rule == "range-far"]
    assert words in reason


def test_a_choice_of_counts_says_the_count_that_was_found():
    terminal = defined("Terminal", "t", Terminal_ConductingEquipment="#line")
    text = grid_file("eq", "EQ", defined("ACLineSegment", "line"), terminal)
    (finding,) = [f for f in cim.validate(text.encode()).findings if "twoTerminals" in f.rule]
    assert finding.message.endswith("(found 1)")
