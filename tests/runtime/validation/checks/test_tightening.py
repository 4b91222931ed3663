"""A profile of a profile is checked alike alone, in a file of several profiles, and by SHACL."""

import importlib
import io

import pytest
from rdflib import SH

from tests.runtime.validation.engines import parsed, shacl_results, shapes_path

HEAD = "format: 1\nname: {0}\nkeyword: {0}\nversion: '1'\niri: https://acme.example/{0}/1\n"
BASE = HEAD.format("Plant") + """headers: [FH@3.0]
classes:
  Pump:
    attributes:
      aliases: {type: String, mult: 0..*}
      flow: {type: Float, mult: 0..1}
    associations:
      Feeds: {to: Pump, mult: 0..1}
  BigPump: {parent: Pump}
  Fan: {}
"""
STATE = HEAD.format("State") + """headers: [FH@3.0]
classes:
  Pump: {stereotypes: Description, attributes: {running: {type: Boolean, mult: 0..1}}}
"""
LOCAL = HEAD.format("Local") + """profile_of: Plant@1
remove: [Fan, Pump.flow]
classes:
  Pump:
    attributes: {aliases: {mult: 0..1}}
    associations: {Feeds: {to: BigPump}}
"""
WHOLE = HEAD.format("Whole") + "combines: [Local@1, State@1]"
ALIAS = "<cim:Pump.aliases>{}</cim:Pump.aliases>"
CASES = [
    (ALIAS.format("one"), "", []),
    (ALIAS.format("one") + ALIAS.format("two"), "", ["cardinality"]),
    ('<cim:Pump.Feeds rdf:resource="#_p"/>', "", ["target-class"]),
    ("<cim:Pump.flow>1</cim:Pump.flow>", "", ["left-out"]),
    ("", '<cim:Fan rdf:ID="_f"/>', ["left-out"]),
]


@pytest.fixture(scope="module")
def cim(bindings_from):
    return bindings_from(BASE, STATE, LOCAL, WHOLE)


def document(cim, profiles, values, objects=""):
    local, written = importlib.import_module(cim.profiles()["Local@1"]), io.BytesIO()
    dataset = local.example()
    for obj in list(dataset):
        dataset.remove(obj)
    dataset.header.profile = [f"https://acme.example/{name}/1" for name in profiles]
    dataset.write(written)
    text = written.getvalue().decode()
    if "xmlns:cim" not in text:
        text = text.replace("<rdf:RDF", '<rdf:RDF xmlns:cim="https://cim.ucaiug.io/ns#"')
    body = f'<cim:Pump rdf:ID="_p">{values}</cim:Pump>{objects}</rdf:RDF>'
    return text.replace("</rdf:RDF>", body).encode()


@pytest.mark.parametrize("profiles", [["Local"], ["Local", "Plant", "State"]])
@pytest.mark.parametrize(("values", "objects", "rules"), CASES)
def test_what_it_allows_less_of_is_an_error(cim, profiles, values, objects, rules):
    report = cim.validate(document(cim, profiles, values, objects))
    assert [each.rule for each in report.findings if each.severity == "error"] == rules
    assert cim.validate(document(cim, ["Plant"], values, objects)).conforms


@pytest.mark.filterwarnings("ignore:.*Pump.aliases")
@pytest.mark.parametrize(("values", "objects", "rules"), CASES)
def test_its_shapes_agree(cim, values, objects, rules):
    graph = cim.read(document(cim, ["Local"], values, objects)).to_graph()
    shapes = parsed(shapes_path(cim, "Local@1"))
    results = shacl_results(graph, shapes)
    assert [str(shapes.value(each[SH.sourceShape], SH.name)) for each in results] == rules


def test_a_single_value_merges_into_the_list_of_the_base(cim, tmp_path):
    whole = importlib.import_module(cim.profiles()["Whole@1"])
    (tmp_path / "local.xml").write_bytes(document(cim, ["Local"], ALIAS.format("one")))
    model = whole.load(tmp_path / "local.xml")
    assert model.get("p").aliases == ["one"]
    model.get("p").aliases = ["two"]
    model.write(tmp_path / "out")
    assert cim.read(tmp_path / "out/local.xml").get("p").aliases == "two"
