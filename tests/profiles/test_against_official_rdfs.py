import pytest

from cimbind.model.build import load_model
from tests.importer.rdfs import statements

PREFIXES = {
    "https://cim.ucaiug.io/ns#": "cim:",
    "http://iec.ch/TC57/CIM100#": "cim:",
    "https://cim.ucaiug.io/ns/eu#": "eu:",
    "http://iec.ch/TC57/CIM100-European#": "eu:",
    "https://cim4.eu/ns/nc#": "nc:",
    "http://www.w3.org/ns/dcat#": "dcat:",
}


@pytest.mark.parametrize(
    "module, official",
    [
        ("security_analysis_result/v2_4", "nc-2.3/rdfs/SecurityAnalysisResult"),
        ("grid_disturbance/v1_1", "nc-2.4.1/rdfs/GridDisturbance"),
    ],
)
def test_a_profile_written_from_its_specification_agrees(root, shared, module, official):
    ours = statements(root / "generated/cimprofiles" / module / "vocabulary.rdf")
    assert {"stereotype", "inverseRoleName", "isFixed"} <= {name for _, name, _ in ours}
    assert ours == statements(shared / "official" / f"{official}-AP-Voc-RDFS2020.rdf")


def test_the_kinds_are_those_of_cgmes_and_the_release(shared):
    def short(iri):
        namespace, _, name = iri.rpartition("#")
        return PREFIXES[namespace + "#"] + name

    files = [*shared.glob("official/cgmes-3.0/rdfs/*"), *shared.glob("official/nc-2.4.1/rdfs/*")]
    left_out = ("Dynamics", "Header", "DatasetMetadata")
    said = set().union(*(statements(f) for f in files if not any(n in f.name for n in left_out)))
    official = {(short(s), short(parent)) for s, name, parent in said if name == "subClassOf"}
    concrete = {short(s) for s, _, value in said if value.endswith("#concrete")}
    kinds = load_model(only=["DH"]).kinds
    ours = {(kind, parent) for parent, children in kinds.items() for kind in children}
    assert concrete <= kinds.keys() | {kind for kind, _ in ours}
    assert ancestry(ours - {("cim:ReactivePowerLimit", "cim:OperationalLimit")}) == ancestry(
        official
    )


def ancestry(pairs):
    """Each class with each of its ancestors, as profiles may skip a generation."""
    parents = {}
    for kind, parent in pairs:
        parents.setdefault(kind, set()).add(parent)
    found = set(pairs)
    while more := {(k, a) for k, p in found for a in parents.get(p, ())} - found:
        found |= more
    return found
