import importlib
from pathlib import Path

import pytest

from tests.importer.dialects.samples import CIMTOOL, PREFIXES, as_xml, one_of, restricts, typed


@pytest.fixture
def profile(run):
    return lambda *lines, start=CIMTOOL: run("Pumps.owl", as_xml("\n".join([start, *lines])))


def defined(name, *parents, stereotype="concrete", base=None):
    mark = f"uml:hasStereotype uml:{stereotype} ;" if stereotype else ""
    parents = ", ".join([base or f"cim:{name}", *parents])
    return f":{name} a owl:Class ; {mark} rdfs:subClassOf {parents} ."


def test_compounds_extensions_and_datatypes(profile):
    result = profile(
        defined("Plate", restricts("cim:Plate.text", typed("xsd:string")), stereotype="compound"),
        defined(
            "Booster",
            ":Pump",
            restricts("cim:Pump.plate", one_of("cim:Plate", ":Plate")),
            restricts("acme:Booster.power", typed("cim:ActivePower"), 1),
            restricts("acme:Booster.Feeds", one_of("cim:Pump", ":Pump"), 2, 3),
            restricts("acme:Booster.colour", typed("xsd:string"), upper=0),
            base="acme:Booster",
        ),
    )
    assert {key: value for key, value in result.properties.items() if "Booster" in key} == {
        "Booster: cim:Pump.plate": "Plate 0..1",
        "Booster: acme:Booster.power": "ActivePower 1..1",
        "Booster: acme:Booster.Feeds": "Pump 2..3",
    }
    by_name = {item.name: item for item in (*result.profile.types, *result.profile.properties)}
    assert "Compound" in by_name["Plate"].stereotypes and by_name["Booster"].parent.name == "Pump"
    assert by_name["power"].unit is None  # The file does not say whether it is W or MW.


def test_without_a_concrete_class_all_are(profile):
    result = profile(start=CIMTOOL.replace("uml:hasStereotype uml:concrete ;", ""))
    assert "no class is marked concrete; took all 2 as concrete" in result.err
    assert not any(cls.abstract for cls in result.profile.classes)


def test_what_a_subclass_narrows_becomes_a_rule_and_follows_the_file(profile, bindings_from):
    plain = defined("Booster", ":Pump")
    narrow = defined("Booster", ":Pump", restricts("cim:Pump.Station", lower=1, upper=1))
    assert profile(narrow).status == 0
    package = bindings_from(Path("out").resolve())
    pumps = importlib.import_module(f"{package.__name__}.pumps.v1_0")
    report = pumps.new([pumps.Pump(id="a", flow=1), pumps.Booster(id="b", flow=1)]).validate()
    errors = [(f.rule, f.object) for f in report.findings if f.severity == "error"]
    assert errors == [("Booster:Pump.Station:narrowed", "b")]
    assert profile(plain).status == 0
    assert "narrowed" not in Path("out/pumps/1.0.yaml").read_text()


def test_two_definitions_of_one_class_allow_what_either_does(profile):
    speed = restricts("cim:Pump.speed", typed("xsd:integer"), 1)
    found = profile(defined("FastPump", speed, base="cim:Pump")).properties
    assert (found["Pump: cim:Pump.flow"], found["Pump: cim:Pump.speed"]) == (
        "Float 0..1",
        "Integer 0..1",
    )


def test_a_choice_of_classes_leads_to_their_parent(profile):
    choice = restricts("cim:Tank.Feeder", one_of("cim:Equipment", ":Left", ":Right"), upper=1)
    result = profile(defined("Left", ":Pump"), defined("Right", ":Pump"), defined("Tank", choice))
    assert result.properties["Tank: cim:Tank.Feeder"] == "Pump 0..1"


def test_two_roles_to_one_class_get_different_inverses(profile):
    roles = [restricts(f"cim:Pipe.{end}", one_of("cim:Pump", ":Pump")) for end in ("From", "To")]
    pipe = next(c for c in profile(defined("Pipe", *roles)).profile.classes if c.name == "Pipe")
    assert len({prop.inverse.name for prop in pipe.properties}) == 2


@pytest.mark.parametrize(
    "namespace, kind",
    [("http://iec.ch/TC57/CIM100#", "EnumerationType"), ("urn:other-cim#", "Primitive")],
)
def test_literals_are_taken_only_from_the_same_cim(profile, namespace, kind):
    phases = restricts("cim:Pump.phases", "[a owl:Class ; rdfs:subClassOf cim:PhaseCode]")
    start = PREFIXES.replace("https://cim.ucaiug.io/ns#", namespace)
    (prop,) = profile(defined("Pump", phases), start=start).profile.properties
    assert type(prop.type).__name__ == kind and prop.term.iri == f"{namespace}Pump.phases"


def test_a_correction_of_what_the_file_leaves_open_stays(profile):
    tank = defined(
        "Tank",
        restricts("cim:Tank.level", typed()),
        restricts("cim:Tank.power", typed("cim:Power")),
        restricts("cim:Tank.shape", "[a owl:Class ; rdfs:subClassOf cim:ShapeKind]"),
        restricts("cim:Tank.Pump", one_of("cim:Pump", ":Pump")),
    )
    first = profile(tank)
    assert "no type for Tank.level" in first.err and "Tank.Pump; took many" in first.err
    path = Path("out/pumps/1.0.yaml")
    text = path.read_text().replace("type: String", "type: Float")
    text = text.partition("\nprimitives:")[0].replace("mult: 0..*", "mult: 0..1")
    text += "  ShapeKind:\n    literals: [round, square]\n"
    text += "\ndatatypes:\n  Power: {value: Float, unit: W, multiplier: k}\n"
    path.write_text(text)
    assert profile(tank).properties["Tank: cim:Tank.level"] == "Float 0..1"
    assert path.read_text() == text
