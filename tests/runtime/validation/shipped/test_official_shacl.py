"""We find what ENTSO-E's own SHACL finds, but for the differences that the docs list."""

import importlib

import pytest
from rdflib import SH, URIRef

import cimprofiles as cim
from cimbind.runtime.core.values.iris import iri_of
from tests.runtime.validation.engines import parsed, shacl_results
from tests.runtime.validation.mutation import mutant, xml_of
from tests.runtime.validation.notation import PREFIXES, Scene, profile_of, read, scene
from tests.runtime.validation.rule_cases import cases_of

LENGTHS = "NC-AP-Con-Complex-IdentifiedObjecStringLength"
FILES = {
    "SAR@2.4": ["SecurityAnalysisResult-AP-Con-Simple", "SecurityAnalysisResult-AP-Con-Complex"],
    "GD@1.1": ["GridDisturbance-AP-Con-Simple"],
}
OUR_RULES = {
    "cardinality": {"R:452:ALL:NA:cardinality"},
    "datatype": {"datatype"},
    "valueType": {"target-class", "datatype"},
}
# The official shapes name the far end of an association by its inverse role.
FAR_ENDS = {
    "Fault.FaultCause": "FaultCause.Fault",
    "GridDisturbance.Fault": "Fault.GridDisturbance",
    "Location.PositionPoints": "PositionPoint.Location",
    "UnplannedOutage.TrippedEquipment": "Equipment.UnplannedOutage",
}
TARGETS_THAT_ONLY_WE_ACCEPT = {
    "SAR@2.4": {
        # Another spelling of a namespace than the official list has for that class.
        *("cim:ActivePowerLimit", "cim:ApparentPowerLimit", "cim:CurrentLimit", "cim:VoltageLimit"),
        *("nc22:VoltageAngleLimit", "nc22:RedispatchRemedialAction"),
        # The specification names it, and the official list lacks it.
        *("cim:ReactivePowerLimit", "cim17:ReactivePowerLimit"),
        # An abstract class, which we report at the target.
        *("nc:PowerFlowResult", "nc:Region", "nc:RemedialAction"),
        *("cim:ACDCTerminal", "cim:Contingency", "cim:OperationalLimit"),
    },
    "GD@1.1": {
        # For some classes the official lists have only the older spellings of the namespace.
        *("cim:ACLineSegment", "cim:Breaker", "cim17:Equipment"),
        # A class that nothing defines.
        "x:VendorDevice",
        *("cim:Equipment", "cim:IdentifiedObject", "cim:Document", "cim:Outage"),
        "nc:SystemOperator",
    },
}


def official_findings(shared, selector, scenes):
    """Each as the object, the name of the shape and the value at fault."""
    folder = shared / "official/nc-2.3/shacl"
    shapes = parsed(*(folder / f"{name}-SHACL.ttl" for name in [*FILES[selector], LENGTHS]))
    graph = cim.Bundle(d for s in scenes for d in (s.dataset, *s.context)).to_graph()
    # The official shapes have this property in cim:, and the specification has it in nc:.
    ours, theirs = (URIRef(PREFIXES[p] + "Equipment.UnplannedOutage") for p in ("nc", "cim"))
    graph += [(s, theirs, o) for s, o in graph.subject_objects(ours)]
    checked = {iri_of(obj.id) for s in scenes for obj in s.dataset}
    found = set()
    for result in shacl_results(graph, shapes):
        name = str(shapes.value(result[SH.sourceShape], SH.name))
        focus, value = result[SH.focusNode], result.get(SH.value)
        if name.endswith("stringLength"):  # Its focus is a placeholder, and its value the text.
            subjects = graph.subjects(URIRef(PREFIXES["cim"] + name.split(":")[3]), value)
        else:
            subjects = [focus]
        found |= {(str(s), name, value) for s in subjects if str(s) in checked}
    return found


def prefixed(iri):
    return next(f"{p}:{iri.removeprefix(n)}" for p, n in PREFIXES.items() if iri.startswith(n))


@pytest.mark.parametrize("selector", FILES)
def test_we_find_all_that_the_official_shapes_find(shared, selector):
    xml = xml_of(importlib.import_module(cim.profiles()[selector]).example())
    scenes = [case.scene(cim, selector) for case in cases_of(profile_of(cim, selector))]
    scenes += [mutant(cim, selector, xml, seed) for seed in range(10)]
    findings = [f for s in scenes for f in s.validate().findings if f.severity == "error"]
    ours = {(iri_of(f.object), f.rule, p) for f in findings if f.object for p in (f.property, None)}
    theirs = official_findings(shared, selector, scenes)
    missed = set()
    for subject, name, value in theirs:
        prop, _, kind = name.rpartition("-")
        prop = FAR_ENDS.get(prop, prop)
        if ours.isdisjoint((subject, rule, prop or None) for rule in OUR_RULES.get(kind, [name])):
            missed.add(prefixed(value) if kind == "valueType" else f"{name} of {subject}")
    assert missed - TARGETS_THAT_ONLY_WE_ACCEPT[selector] == set()
    assert {name.rpartition("-")[2] for _, name, _ in theirs} > set(OUR_RULES)


ONLY_WE_FIND = {
    "SAR@2.4": {
        "BaseCasePowerFlowResult valueA=-1": "PowerFlowResult.valueA:range",
        "BaseCasePowerFlowResult valueV=0": "PowerFlowResult.valueV:range",
        "PowerFlowResult": "R:NC:ALL:NA:serialization",
        "RemedialActionApplied RemedialAction=@a ; a=nc:SchemeRemedialAction": (
            "C:NC:SAR:RemedialActionApplied.StageForRemedialActionScheme:cardinality"
        ),
        "RemedialActionApplied RemedialAction=@a StageForRemedialActionScheme=@s"
        " ; a=nc:RedispatchRemedialAction": (
            "C:NC:SAR:RemedialActionApplied.StageForRemedialActionScheme:cardinality"
        ),
        "BaseCasePowerFlowResult ACDCTerminal=text": "datatype",
        "BaseCasePowerFlowResult ReportedByRegion=<#_CORE>": "R:NC:ALL:Region:reference",
        "RemedialActionApplied mRID=another": "R:452:ALL:NA:uniqueIdentifier",
    },
    "GD@1.1": {
        "e=GeneratingUnit ; f=Fault FaultyEquipment=@e ; g=Fault FaultyEquipment=@e"
        " ; FaultCause Fault=@f ; FaultCause Fault=@g": "R:452:ALL:NA:cardinality",
        "Equipment": "R:NC:ALL:NA:serialization",
        "Breaker UnplannedOutage=@a UnplannedOutage=@b": "R:452:ALL:NA:cardinality",
        "f=Fault BaseVoltage=@a BaseVoltage=@b ; FaultCause Fault=@f": "R:452:ALL:NA:cardinality",
    },
}


@pytest.mark.parametrize("selector", FILES)
def test_the_official_shapes_pass_some_faults(shared, selector):
    scenes = {text: scene(cim, selector, text) for text in ONLY_WE_FIND[selector]}
    for text, staged in scenes.items():
        rules = {f.rule for f in staged.validate().findings if f.object == staged.subject}
        assert rules == {ONLY_WE_FIND[selector][text]}
    assert official_findings(shared, selector, scenes.values()) == set()


def test_only_the_official_shapes_reject_a_language_tag(shared):
    xml = xml_of(importlib.import_module(cim.profiles()["GD@1.1"]).example())
    tagged = Scene(read(cim, xml.replace(".crsUrn>", '.crsUrn xml:lang="en">', 1)))
    assert tagged.validate().findings == []
    names = {name for _, name, _ in official_findings(shared, "GD@1.1", [tagged])}
    assert "CoordinateSystem.crsUrn-datatype" in names
