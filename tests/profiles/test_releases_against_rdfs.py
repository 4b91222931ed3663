"""Each shipped release against ENTSO-E's RDFS. docs/conformance.md explains the differences."""

import re

import pytest

import cimprofiles
from cimbind.problems import Problems
from cimbind.source.library import Library
from tests.importer.rdfs import statements

FOLDERS = {
    "CGMES@2.4.15": "cgmes-2.4.15",
    "CGMES@3.0": "cgmes-3.0",
    "NC@2.2": "nc-2.2",
    "NC@2.3.2": "nc-2.3.2",
    "NC@2.4.2": "nc-2.4.2",
}
WITHOUT_DOMAIN = [
    "accessRights",
    "accrualPeriodicity",
    "conformsTo",
    "license",
    "processType",
    "publisher",
    "source",
    "spatial",
    "type",
    "usedSettings",
    "wasGeneratedBy",
]
# What differs: a term and what is said of it, or a term alone where only one side has it.
DIFFERENCES = {
    ("CGMES@2.4.15", "DY@2.4.15"): {"EnergyConsumer stereotype"},
    ("CGMES@2.4.15", "EQ@2.4.15"): {
        "LoadGroup.SubLoadArea stereotype",
        "Terminal.ConnectivityNode stereotype",
    },
    ("NC@2.2", "SIS@2.2"): {"PowerBidSchedule.ScheduleResource AssociationUsed"},
    ("NC@2.3.2", "CO@2.3"): {"Contingency.SimulationEvents", "SimulationEvents.Contingency"},
    ("NC@2.3.2", "DM@3.0"): {"isRequiredBy inverseRoleName"},
    ("NC@2.3.2", "GD@1.1"): {
        *("BaseVoltage.Fault", "Fault.BaseVoltage"),
        *("Equipment.UnplannedOutage", "UnplannedOutage.TrippedEquipment"),
    },
    ("NC@2.3.2", "PSP@2.3"): {"Resource.versionNotes"},
    ("NC@2.4.2", "DM@3.0"): {
        "isRequiredBy inverseRoleName",
        *(f"{name} domain" for name in WITHOUT_DOMAIN),
    },
    ("NC@2.4.2", "ER@2.4"): {
        *(f"ExternalNetworkInjection.{name}" for name in ("maxP", "maxQ", "minP", "minQ")),
        "ExternalNetworkInjection stereotype",
        "TieCorridor.BiddingZoneBorder AssociationUsed",
    },
}
WRITTEN_BY_HAND = "DH@2.3"


def local(iri):
    return re.split("[#/]", iri)[-1]


def generated(root, selector):
    folder = cimprofiles.profiles()[selector].replace(".", "/")
    return statements(root / "generated" / folder / "vocabulary.rdf")


def differences(ours, theirs):
    in_both = {term for term, _, _ in ours} & {term for term, _, _ in theirs}
    return {
        f"{local(term)} {name}" if term in in_both else local(term)
        for term, name, _ in ours ^ theirs
    }


@pytest.mark.parametrize("release", FOLDERS)
def test_each_vocabulary_equals_its_official_rdfs(root, shared, release):
    releases = Library([], Problems()).common.releases
    assert releases.keys() == FOLDERS.keys()
    official = list(map(statements, (shared / "releases" / FOLDERS[release] / "RDFS").iterdir()))
    shipped = {selector: generated(root, selector) for selector in releases[release].versions}
    for selector, ours in shipped.items():
        theirs = min(official, key=lambda theirs: len(ours ^ theirs) / len(ours | theirs))
        if selector != WRITTEN_BY_HAND:
            expected = DIFFERENCES.get((release, selector), set())
            assert (selector, differences(ours, theirs)) == (selector, expected)
    for theirs in official:  # No file of the release is without its version.
        assert any(len(theirs & ours) > len(theirs) / 3 for ours in shipped.values())


def test_the_header_written_by_hand_has_the_official_properties(root, shared):
    def of_the_model(said):
        unused = {term for term, name, value in said if (name, value) == ("AssociationUsed", "No")}
        own = {term for term, name, value in said if (name, local(value)) == ("domain", "Model")}
        return {(t, v) for t, name, v in said if name == "multiplicity" and t in own - unused}

    (file,) = shared.glob("releases/nc-2.3.2/RDFS/Header*")
    ours = of_the_model(generated(root, WRITTEN_BY_HAND))
    assert len(ours) > 40
    assert ours == of_the_model(statements(file))


def test_the_manual_lists_each_difference(root):
    page = (root / "docs/conformance.md").read_text("utf-8")
    terms = {name.split()[0] for names in DIFFERENCES.values() for name in names}
    inverse_roles = {"SimulationEvents.Contingency", "BaseVoltage.Fault"}
    inverse_roles.add("UnplannedOutage.TrippedEquipment")
    missing = [term for term in terms - inverse_roles if term.rpartition(".")[2] not in page]
    assert missing == []
