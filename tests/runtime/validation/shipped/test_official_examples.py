"""Each Network Code example passes ENTSO-E's shapes, but for what the conformance page explains."""

import importlib
import random
import re

import rdflib
import yaml
from rdflib import RDF, SH, Literal, URIRef

import cimprofiles as cim
from cimbind.runtime.core.xml import names
from tests.runtime.validation.notation import profile_of
from tests.runtime.validation.official import broken_queries, official_results
from tests.runtime.validation.rule_cases import EVERY_RULE

FOLDERS = {"NC@2.2": "nc-2.2", "NC@2.3.2": "nc-2.3.2", "NC@2.4.2": "nc-2.4-july-2026"}
ALWAYS = {"CO@2.2", "CO@2.3", "SAR@2.5"}
SLOW = ("ER", "RA", "SHS", "SIS", "SSI")
"""These run only with CIMBIND_EVERY_RULE, as do most of the others."""

NO_SPARQL = {
    "C:NC:SIS:PowerShiftKeySchedule:associations",
    "C:NC:SAR:PowerFlowResult:topologicalNode",
}
WRONG_PATH = {"accrualPeriodicity-NC-cardinality"}
NOT_INHERITED = {
    "FunctionBlock.enabled-cardinality",
    "AutomationFunction.enabled-cardinality",
    "Equipment.inService-cardinality",
}
KNOWN = {
    ("NC@2.2", "SSI@2.2"): {"FunctionBlock.enabled-cardinality"},
    ("NC@2.3.2", "GD@1.1"): {"UnplannedOutage.TrippedEquipment-cardinality"},
    ("NC@2.3.2", "IAM@2.3"): WRONG_PATH,
    ("NC@2.3.2", "RAS@2.3"): WRONG_PATH,
    ("NC@2.3.2", "SSI@2.3"): NOT_INHERITED,
    ("NC@2.4.2", "ER@2.4"): {"C:NC:ER:FunctionOutputVariable.PropertyReference:value"},
    ("NC@2.4.2", "RA@2.4"): {
        f"C:NC:RA:{name}.PropertyReference:value"
        for name in ("GridStateAlteration", "PinEquipment", "StaticPropertyRange")
    },
    ("NC@2.4.2", "SSI@2.4"): {"AutomationFunction.enabled-cardinality"},
}
"""The shapes that fail for a reason of their own."""


def chosen(root):
    releases = yaml.safe_load((root / "profiles/common/releases.yaml").read_text())["releases"]
    for release in FOLDERS:
        versions = releases[release]["versions"]
        versions = [each for each in versions if not profile_of(cim, each).entry.is_header]
        quick = [each for each in versions if each.partition("@")[0] not in SLOW]
        sample = {*ALWAYS, random.Random(release).choice(quick)}
        yield from ((release, each) for each in versions if EVERY_RULE or each in sample)


def explanation(said, graph, profile):
    """The kind of difference that a result is, or None."""
    component, value = said[SH.sourceConstraintComponent], said.get(SH.value)
    if component == SH.ClassConstraintComponent:
        written = graph.value(value, RDF.type)
        if written is None:
            return "a target in another file"
        if term(said[SH["class"]], profile) in profile.hierarchy.lineage(term(written, profile)):
            return "a target of a subclass"
    if component == SH.InConstraintComponent and isinstance(value, URIRef):
        if term(value, profile) in {term(each, profile) for each in said[SH["in"]]}:
            return "another spelling of a namespace"
    if component in (SH.DatatypeConstraintComponent, SH.NodeKindConstraintComponent):
        wanted, xsd = said.get(SH.datatype), rdflib.XSD
        if wanted == xsd.dateTimeStamp and value.datatype == xsd.dateTime and value.value.tzinfo:
            return "a time with a zone"
        is_text = isinstance(value, Literal) and value.datatype in (None, xsd.string)
        if wanted == xsd.anyURI and (isinstance(value, URIRef) or is_text):
            return "an IRI"
    return None


def term(iri, profile):
    return profile.catalog.term(names.from_iri(str(iri)))


def shapes_for(shared, release, profile):
    header = profile.headers[0].profile
    files = sorted((shared / "releases" / FOLDERS[release] / "SHACL").iterdir())
    owners = [profile.entry.name, "NC"]
    if str(header) == "DM@2.4":  # The releases have the shapes of its successor.
        files.append(shared / "official/nc-2.3/shacl/DatasetMetadata-AP-Con-SHACL.ttl")
        return [file for file in files if file.name.split("-")[0] in owners] + files[-1:]
    return [file for file in files if file.name.split("-")[0] in (*owners, header.entry.name)]


def test_examples_pass_the_shapes_of_their_release(shared, root):
    unexpected = {}
    for release, selector in chosen(root):
        profile = profile_of(cim, selector)
        graph = importlib.import_module(profile.module).example().to_graph()
        files = shapes_for(shared, release, profile)
        assert len(files) >= 3 and broken_queries(files) <= NO_SPARQL
        results = official_results(graph, files)
        found = {name for name, said in results if not explanation(said, graph, profile)}
        if found != KNOWN.get((release, selector), set()):
            unexpected[release, selector] = found
    assert unexpected == {}


def test_the_shapes_do_find_what_a_header_lacks(shared):
    profile = profile_of(cim, "CO@2.3")
    example = importlib.import_module(profile.module).example()
    example.header.spatial = None
    graph = example.to_graph()
    results = official_results(graph, shapes_for(shared, "NC@2.4.2", profile))
    theirs = {name for name, said in results if not explanation(said, graph, profile)}
    assert theirs == {f.rule for f in example.validate().findings} == {"spatial-NC-cardinality"}


def test_the_conformance_page_names_each_shape_that_is_let_off(root):
    page = (root / "docs/conformance.md").read_text("utf-8")
    excused = NO_SPARQL.union(*KNOWN.values())
    short = {re.sub(r"-cardinality$|^C:.*\.", "", name) for name in excused}
    assert {name for name in short if name not in page} == set()
