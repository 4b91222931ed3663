"""Profiles that other tools have written, against the shipped versions and independent counts."""

import dataclasses
import importlib
import re
import shutil
import zipfile
from pathlib import Path

import pytest
import rdflib
import yaml
from rdflib import OWL, RDFS

import cimprofiles
from cimbind import resources
from cimbind.importer.run import import_files
from cimbind.model.build import load_model
from tests.runtime.validation.engines import parsed, shacl_results

FORMS = ("owl-ed2", "owl-turtle")
KEYWORDS = ("GL", "SSH", "SV", "TP")
# What the sources say otherwise than the RDFS of the release: for each term, (there, here).
DIFFERENCES = {
    ("owl-ed2", "SV"): {
        "cim:DCTopologicalIsland.DCTopologicalNodes": (
            None,
            ("DCTopologicalIsland", "DCTopologicalNode", "1..*", "0..1", "DCTopologicalIsland"),
        )
    },
    ("owl-ed2", "TP"): {
        "cim:Terminal.TopologicalNode": (
            ("Terminal", "TopologicalNode", "0..1", "0..*", "Terminal"),
            ("Terminal", "TopologicalNode", "0..1", "1..*", "Terminal"),
        )
    },
}


def facts_of(profile):
    found = {}
    for cls in profile.classes:
        marks = sorted({"Description", "Compound"}.intersection(cls.stereotypes))
        found[cls.name] = (cls.abstract, cls.parent and cls.parent.name, *marks)
    for prop in profile.properties:
        far = (str(prop.mult_from), prop.inverse.name) if prop.inverse else (prop.unit,)
        found[str(prop.term)] = (prop.owner.name, prop.type.name, str(prop.mult), *far)
    for enumeration in profile.enumerations:
        found[enumeration.name] = sorted(literal.name for literal in enumeration.literals)
    return found


def module_of(package, profile):
    return importlib.import_module(f"{package.__name__}.{profile.module}")


@pytest.fixture(scope="module", params=FORMS)
def form(request, shared, root, tmp_path_factory, bindings_from):
    """The bundled CGMES versions are hidden, so that the import cannot lean on them."""
    out, bundled = tmp_path_factory.mktemp("imported"), tmp_path_factory.mktemp("bundled")
    for name in ("common", "document_header"):
        shutil.copytree(root / "profiles" / name, bundled / name)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(resources, "PROFILES", bundled)
        imported = list(import_files([shared / "dialects" / request.param], out, False))
        assert [item.is_whole for item in imported] == [True] * 4
        return request.param, load_model([out]), bindings_from(out)


@pytest.mark.parametrize("keyword", KEYWORDS)
def test_a_cgmes_profile_is_the_shipped_one_in_each_form(form, keyword):
    name, model, _ = form
    selector = f"{keyword}@3.0"
    theirs = facts_of(model.select(selector))
    ours = facts_of(load_model(only=[selector]).select(selector))
    pairs = {term: (theirs.get(term), ours.get(term)) for term in theirs | ours}
    assert len(pairs) > 20
    differences = {term: pair for term, pair in pairs.items() if pair[0] != pair[1]}
    assert differences == DIFFERENCES.get((name, keyword), {})


def values_of(dataset):
    def plain(value):
        if dataclasses.is_dataclass(value) and hasattr(value, "__cim__"):
            return type(value).__name__, {
                field.name: plain(getattr(value, field.name)) for field in dataclasses.fields(value)
            }
        return [plain(item) for item in value] if isinstance(value, list) else repr(value)

    return [plain(obj) for obj in dataset]


@pytest.mark.filterwarnings("ignore:.*mRID is missing")  # As it is, in SSH and TP.
@pytest.mark.parametrize("keyword", KEYWORDS)
def test_its_bindings_read_a_grid_to_the_same_values(form, keyword, shared, tmp_path):
    grid = "micro-3.0.zip" if keyword == "GL" else "mini-3.0.zip"  # MiniGrid has no GL file.
    with zipfile.ZipFile(shared / "samples/grids" / grid) as archive:
        path = archive.extract(next(n for n in archive.namelist() if f"_{keyword}_" in n), tmp_path)
    theirs = form[2].read(path)
    assert len(theirs) > 10 and all(obj.__cim__ for obj in theirs)
    assert values_of(theirs) == values_of(cimprofiles.read(path, exact=True))


def restricted_properties(path):
    """Each class of a CIMTool file with each property that it restricts."""
    graph = rdflib.Graph().parse(path, format="xml")
    return {
        (owner.rpartition("#")[2], str(prop))
        for restriction, prop in graph.subject_objects(OWL.onProperty)
        for owner in graph.subjects(RDFS.subClassOf, restriction)
    }


def attributes(path):
    schema = yaml.safe_load(path.read_text("utf-8"))
    return {
        (name, re.sub(r"^(\w+):", lambda match: schema["prefixes"][match[1]], slot["slot_uri"]))
        for name, cls in schema["classes"].items()
        for slot in (cls.get("attributes") or {}).values()
    }


@pytest.fixture(scope="module")
def made_elsewhere(shared, tmp_path_factory, bindings_from):
    out = tmp_path_factory.mktemp("imported")
    folders = [shared / "dialects" / name for name in ("cimtool", "linkml")]
    imported = list(import_files(folders, out, descriptions=True))
    assert all(item.is_whole for item in imported)
    model = load_model([out])
    assert model.warnings == []
    again = import_files(folders, out, descriptions=True)
    assert {item.outcome for item in again} == {"unchanged"}
    return {item.source.name: model.select(item.selector) for item in imported}, bindings_from(out)


@pytest.mark.parametrize(
    "name, count",
    [
        ("cimtool/SampleProfile.owl", 61),
        ("cimtool/cpsm2007.owl", 147),
        ("cimtool/emtiop.owl", 410),
        ("linkml/dp_eh_nettopologie.yaml", 34),
        ("linkml/steady-state-hypothesis.linkml.yaml", 57),
        ("linkml/topology.linkml.yaml", 11),
    ],
)
def test_no_property_is_lost_and_the_example_is_valid(made_elsewhere, shared, name, count):
    profiles, package = made_elsewhere
    path = shared / "dialects" / name
    profile = profiles[path.name]
    stated = restricted_properties(path) if path.suffix == ".owl" else attributes(path)
    assert len(stated) == count
    assert stated <= {(c.name, p.term.iri) for c in profile.classes for p in c.all_properties}
    assert {(p.owner.name, p.term.iri) for c in profile.classes for p in c.properties} <= stated
    module = module_of(package, profile)
    example = module.example()
    assert len(example) >= 5
    assert [str(f) for f in example.validate().findings if f.severity != "info"] == []
    assert shacl_results(example.to_graph(), parsed(module.SHACL_PATH)) == []


def test_a_feeder_without_a_header_reads_and_validates(shared, cli):
    feeder = shared / "dialects/no-header/ieee13.xml"
    assert cli("import", shared / "faults/profiles/cimtool-owl", "--out", "mine").status == 0
    assert cli("generate", "--profiles", "mine", "--out", ".", "--package", "feeders").status == 0
    options = ("--bindings", "feeders", "--profile", "Feeders")
    assert cli("validate", feeder, *options).status == 0
    Path("bad.xml").write_text(feeder.read_text().replace("normalOpen>false", "normalOpen>shut"))
    status, out, _ = cli("validate", "bad.xml", *options)
    assert status == 1 and "shut" in out and "[header]" not in out


def test_a_shipped_rename_that_an_earlier_patch_lacks_is_dropped(shared, cli):
    rdfs = shared / "official/nc-2.3/rdfs/RemedialActionSchedule-AP-Voc-RDFS2020.rdf"
    _, _, warnings = cli("import", rdfs, "--out", "mine", "--no-descriptions")
    assert "dropped the rename of RemedialActionScheduleAcceptance.SystemOperator" in warnings
    assert "renames" not in Path("mine/remedial_action_schedule/2.3.yaml").read_text("utf-8")
    assert load_model([Path("mine")]).warnings == []
