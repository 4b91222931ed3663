"""What holds for every dialect."""

import json
import re
from pathlib import Path

import pytest
from rdflib.plugins.shared.jsonld import context as rdflib_contexts

from tests.importer.dialects.samples import ED2, FILES, LINKML, OWL, as_json_ld, as_xml
from tests.output.folders import snapshot, write

PUMP = {
    "Pump: cim:Pump.flow": "Float 1..1",
    "Pump: cim:Pump.kind": "PumpKind 0..1",
    "Pump: cim:Pump.Station": "Station 0..1",
}


@pytest.mark.parametrize("name", FILES)
def test_each_dialect_gives_the_same_profile(run, name):
    result = run(name, FILES[name])
    assert result.properties == PUMP
    profile = result.profile
    assert {cls.name: cls.abstract for cls in profile.classes} == {"Pump": False, "Station": False}
    assert {literal.name for literal in profile.enumerations[0].literals} == {"screw", "piston"}
    assert profile.selector == "P@1.0"


@pytest.mark.parametrize("name", [name for name in FILES if name != "ed2.rdf"])
def test_a_folder_scan_takes_each_dialect_and_passes_over_the_rest(run, cli, name):
    write(f"project/deep/{name}", FILES[name])
    write("project/settings.yaml", "colour: red\n")
    write("project/data.jsonld", '{"@id": "urn:x"}')
    write("project/data.ttl", "<urn:a> <urn:b> <urn:c> .")
    status, out, _ = cli("import", "project", "--out", "out")
    assert status == 0 and out.count("written") == 1


@pytest.mark.parametrize("name", FILES)
def test_a_damaged_file_gives_one_line_and_changes_nothing(run, name):
    text = FILES[name]
    assert run(name, text).status == 0
    before = snapshot(Path("out"))
    wrong_ending = Path(name).with_suffix(".rdf" if text[0] != "<" else ".ttl").name
    cut = text[: text.rindex("Pump.flow") + 6]
    for file, content, message in [
        (name, "", "is empty"),
        (name, cut, name),
        (wrong_ending, text, "but looks like"),
    ]:
        status, err = run(file, content)
        assert status == 2 and message in err and err.count("\n") == 1, err
        assert snapshot(Path("out")) == before


PUMP_LAST = LINKML.replace("  Station:\n", "").replace("  Pump:", "  Station:\n  Pump:")


@pytest.mark.parametrize(
    "name, text",
    [
        ("owl.ttl", OWL[: OWL.index("\ncim:Pump.Station")]),
        ("pumps.yaml", PUMP_LAST[: PUMP_LAST.index("      kind:")]),
        ("owl.ttl", OWL.replace("xsd:double", "xsd:hexBinary")),
    ],
    ids=["Turtle without its line end", "YAML cut in a class", "unknown type"],
)
def test_a_valid_file_that_is_in_doubt_takes_nothing_out(run, name, text):
    run(name, FILES[name])
    before = snapshot(Path("out"))
    status, err = run(name, text)
    assert status == 2 and "would lose Pump." in err and snapshot(Path("out")) == before


def test_a_schema_that_has_lost_its_whole_last_section_takes_nothing_out(run):
    start = LINKML[: LINKML.index("enums:")] + "classes:\n  Pump:\n"
    run("pumps.yaml", start + "enums:\n  Kind:\n    permissible_values: [screw, piston]\n")
    status, err = run("pumps.yaml", start)
    assert status == 2 and "would lose Kind, Kind.piston, Kind.screw" in err


def test_a_property_that_its_author_removed_goes(run):
    run("pumps.yaml", LINKML)
    result = run("pumps.yaml", "".join(s for s in LINKML.splitlines(True) if " kind:" not in s))
    assert "took out Pump.kind" in result.err and len(result.properties) == 2


@pytest.mark.parametrize(
    "name, text",
    [
        (
            "a.xsd",
            '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element/></xs:schema>',
        ),
        ("a.owl", '<Ontology xmlns="http://www.w3.org/2002/07/owl#"><Class IRI="#A"/></Ontology>'),
        ("a.json", '{"$schema": "x", "properties": {"flow": {"type": "number"}}}'),
        ("a.yaml", "format: 1\nname: Pumps\nclasses: {Pump: {}}\n"),
        ("a.ttl", "<urn:a> <urn:b> <urn:c> .\n"),
        ("a.rdf", as_xml(re.sub(r"owl:(\w+Property|onProperty|cardinality)", r"acme:\1", OWL))),
        ("a.eap", "\0\1Standard Jet DB"),
        ("a.csv", "class,attribute\nPump,flow\n"),
    ],
    ids=lambda value: value[:6],
)
def test_an_unknown_form_is_refused_in_one_sentence(run, name, text):
    forms = "RDFS, OWL, a CIMTool profile or a LinkML schema"
    expected = f"error: {name} is not a profile in a form that can be imported: {forms}\n"
    assert run(name, text) == (2, expected) and not Path("out").exists()


def test_an_ed2_vocabulary_needs_its_shapes(run):
    status, err = run("alone.rdf", as_xml(ED2))
    assert status == 2 and "has its multiplicities in a SHACL file" in err


def test_profiles_with_the_same_capitals_stay_apart(run, cli):
    write("both/a.yaml", LINKML)
    write("both/b.yaml", LINKML.replace("Pumps", "Pipes"))
    out = cli("import", "both", "--out", "out").out
    assert [line.partition(":")[0] for line in out.splitlines()] == ["Pumps@1.0", "Pipes@1.0"]


class TestNothingIsFetched:
    """The addresses are those of local files, and rdflib's loader is replaced by a recorder."""

    @pytest.fixture(autouse=True)
    def loads(self, monkeypatch):
        found = []
        monkeypatch.setattr(rdflib_contexts, "source_to_json", found.append)
        yield
        assert found == []

    @pytest.fixture
    def address(self, tmp_path):
        path = tmp_path / "elsewhere/context.jsonld"
        write(path, json.dumps({"@context": {"cim": "https://loaded.example/ns#"}}))
        return path.as_uri()

    @pytest.mark.parametrize(
        "context",
        [
            lambda address: address,
            lambda address: [{"x": "urn:x:"}, [address]],
            lambda address: {"@version": 1.1, "@import": address},
            lambda address: {"@context": address},
            lambda address: [address, {"owl:Class": {"@id": "owl:Class", "@context": address}}],
        ],
    )
    def test_the_usual_prefixes_stand_in_for_a_context(self, run, address, context):
        result = run("owl.jsonld", as_json_ld(OWL, context(address)))
        assert "is not fetched" in result.err and result.properties == PUMP
        assert result.profile.namespaces["cim"] == "https://cim.ucaiug.io/ns#"

    def test_a_context_with_other_prefixes_is_asked_for_and_then_read(self, run, address):
        text = as_json_ld(OWL, address).replace('"cim:', '"mine:')
        status, err = run("owl.jsonld", text)
        assert status == 2 and "save it beside the file as context.jsonld" in err
        prefixes = {"mine": "https://cim.ucaiug.io/ns#", "owl": "http://www.w3.org/2002/07/owl#"}
        write("context.jsonld", json.dumps({"@context": prefixes}))
        assert run("owl.jsonld", text).properties == PUMP

    def test_imports_are_named_and_not_read(self, run, address):
        for name, text in [
            ("owl.ttl", f"{OWL}:Ontology owl:imports <{address}> .\n"),
            ("pumps.yaml", LINKML.replace("linkml:types", f'"{address}"')),
        ]:
            result = run(name, text)
            assert f"the import {address} is not read" in result.err and result.properties == PUMP

    def test_an_external_entity_stays_empty(self, run, tmp_path):
        write("note.txt", "from outside")
        doctype = f'<!DOCTYPE rdf:RDF [<!ENTITY x SYSTEM "{(tmp_path / "note.txt").as_uri()}">]>'
        text = as_xml(f'{OWL}cim:Pump rdfs:comment "HERE" .').replace("HERE", "A &x; pump.")
        result = run("owl.rdf", text.replace("?>", f"?>{doctype}", 1))
        assert {cls.description for cls in result.profile.classes} == {"A pump.", None}
