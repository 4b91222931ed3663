"""The rules of the five specifications are all declared, and their samples get right verdicts."""

import re

import pytest

import cimprofiles as cim
from tests.runtime.validation.notation import read
from tests.runtime.validation.rule_cases import shipped_model

SPECIFICATIONS = {
    "AE@2.0": "assessed-element-2.0.txt",
    "CO@1.0": "contingency-1.0.txt",
    "GD@1.1": "grid-disturbance-1.1.txt",
    "RAS@1.0": "remedial-action-schedule-1.0.txt",
    "SAR@2.4": "security-analysis-result-2.4.txt",
}
NAMESPACES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "cim": "http://iec.ch/TC57/CIM100#",
    "csa": "http://entsoe.eu/ns/csa#",
    "nc": "http://entsoe.eu/ns/nc#",
    "md": "http://iec.ch/TC57/61970-552/ModelDescription/1#",
    "eumd": "http://entsoe.eu/ns/Metadata-European#",
    "euvoc": "http://publications.europa.eu/ontology/euvoc#",
    "dct": "http://purl.org/dc/terms/",
    "dcat": "http://www.w3.org/ns/dcat#",
    "prov": "http://www.w3.org/ns/prov#",
    "time": "http://www.w3.org/2006/time#",
    "owl": "http://www.w3.org/2002/07/owl#",
}


@pytest.fixture(scope="module")
def model():
    return shipped_model()


def text_of(shared, selector):
    return (shared / "specs" / SPECIFICATIONS[selector]).read_text("utf-8")


@pytest.mark.parametrize("selector", SPECIFICATIONS)
def test_the_yaml_has_exactly_the_rules_of_the_specification(shared, model, selector):
    # The last mention of the heading is the section; the first is in the table of contents.
    sections = text_of(shared, selector).rpartition("2.3 Profile constraints")[2]
    specified = set(re.findall(r"\b[CR]:\w+:\w+:[\w.]+:\w+", sections))
    declared = {rule.id for rule in model.select(selector).rules if rule.id[1] == ":"}
    assert len(specified) > 15
    assert declared == specified


def test_each_upheld_rule_names_a_test_that_exists(root, model):
    sources = "".join(path.read_text("utf-8") for path in (root / "tests").rglob("test_*.py"))
    named = {rule.note for p in model.profiles for rule in p.rules if rule.how == "upheld"}
    assert named
    assert named - set(re.findall(r"^def (test_\w+)\(", sources, re.MULTILINE)) == set()


def annex(shared, selector):
    """The sample, without the line numbers, headings and other damage of the printed page."""
    text = text_of(shared, selector).rpartition("A.2 ")[2]
    text = re.sub(r"^\d{3}\b| \d{3} ?$", "", text, flags=re.MULTILINE)
    text = re.sub(r"<!--.*?-->", "", text, flags=re.DOTALL)
    text = text.replace("< ", "<").replace("rdf:resource #", 'rdf:resource="#')
    text = re.sub(r'rdf:resource="([^"]*)"', lambda match: match[0].replace(" ", ""), text)
    body = "\n".join(re.findall(r"<[^>]*>(?:[^<\n]*(?=</))?", text))
    body = re.sub(r"(?<=[^>])\n</", "</", body)
    declarations = " ".join(f'xmlns:{prefix}="{iri}"' for prefix, iri in NAMESPACES.items())
    return read(cim, f"<rdf:RDF {declarations}>{body}</rdf:RDF>", selector)


def summary(report):
    return sorted((f.severity, f.rule, f.property or "") for f in report.findings)


def test_the_contingency_sample_misspells_a_required_property(shared):
    dataset = annex(shared, "CO@1.0")
    report = dataset.validate()
    assert len(dataset) == 2
    assert summary(report) == [
        ("error", "R:452:ALL:NA:cardinality", "ContingencyEquipment.contingentStatus"),
        ("info", "R:452:ALL:NA:exchange3", "accrualPeriodicity"),
        ("info", "R:452:ALL:NA:exchange3", "description"),
        ("warning", "R:452:ALL:NA:exchange3", "ContingencyEquipment.contingencyStatus"),
        ("warning", "header", ""),  # Its keyword is not the profile's.
    ]
    assert any(
        "did you mean ContingencyEquipment.contingentStatus?" in f.message for f in report.findings
    )
    assert "C:CSA:CO:Contingency.RemedialAction:usageCurative" in {u.rule for u in report.unchecked}


def test_the_schedule_sample_conforms(shared):
    dataset = annex(shared, "RAS@1.0")
    report = dataset.validate()
    assert len(dataset) == 5
    assert dataset.header.version_info == "1.0.0"
    assert summary(report) == [
        ("info", "R:452:ALL:NA:exchange3", "description"),
        ("warning", "header", ""),
    ]
    consistency = "C:CSA:RAS:RemedialActionSchedule.ImpactedSystemOperator:consistency"
    assert consistency in {entry.rule for entry in report.unchecked}


def test_the_assessed_element_sample_breaks_its_table(shared):
    assert summary(annex(shared, "AE@2.0").validate()) == [
        ("error", "R:452:ALL:NA:cardinality", "AssessedElement.AssessedSystemOperator"),
        ("error", "R:452:ALL:NA:cardinality", "AssessedElement.ScannedForRegion"),
        ("error", "header", ""),  # The sample is a fragment.
        *[("warning", "R:452:ALL:NA:exchange3", "AssessedElement.AssessedForSystemOperator")] * 2,
    ]
