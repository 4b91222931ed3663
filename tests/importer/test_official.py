"""ENTSO-E's own files, each folder imported and generated once."""

import functools
import importlib
import re
import shutil
import subprocess
import sys
import zipfile

import pytest

from cimbind import resources
from cimbind.importer.run import import_files
from cimbind.model.build import load_model
from tests.importer.models import types_of
from tests.importer.rdfs import statements
from tests.output.folders import snapshot

DCAT, TERMS = "http://www.w3.org/ns/dcat#", "http://purl.org/dc/terms/"
# Inverse roles that the official files get wrong: (what they say, what we say).
CORRECTED = {
    "DM@3.0": (
        {(f"{TERMS}isRequiredBy", "inverseRoleName", f"{TERMS}references")},
        {(f"{TERMS}isRequiredBy", "inverseRoleName", f"{TERMS}requires")},
    ),
    "DM@2.4": (
        {
            (f"{DCAT}Dataset.publisher", "inverseRoleName", f"{DCAT}Dataset.Resource11"),
            (f"{TERMS}#Resource11", "inverseRoleName", f"{TERMS}#publisher"),
        },
        {
            (f"{DCAT}Dataset.publisher", "inverseRoleName", f"{TERMS}#Resource11"),
            (f"{TERMS}#Resource11", "inverseRoleName", f"{DCAT}Dataset.publisher"),
        },
    ),
}


def bundle_only(names, root, folder, patch):
    """Hide the other bundled profiles, so that an import cannot lean on them."""
    for name in names:
        shutil.copytree(root / "profiles" / name, folder / name)
    patch.setattr(resources, "PROFILES", folder)


@pytest.fixture(scope="module")
def release(shared, root, tmp_path_factory, bindings_from):
    @functools.cache
    def build(name):
        out, rdfs = tmp_path_factory.mktemp("imported"), shared / "official" / name / "rdfs"
        bundled = ["common", *(["document_header"] if name == "nc-2.4.1" else [])]
        with pytest.MonkeyPatch.context() as patch:
            bundle_only(bundled, root, tmp_path_factory.mktemp("bundled"), patch)
            imported = list(import_files([rdfs], out, descriptions=name == "cgmes-2.4.15"))
            assert {item.source for item in imported} == set(rdfs.iterdir())
            return bindings_from(out), imported

    return build


def module_of(package, item):
    version = item.path.stem.replace(".", "_")
    return importlib.import_module(f"{package.__name__}.{item.path.parent.name}.v{version}")


@pytest.mark.parametrize("name", ["cgmes-2.4.15", "cgmes-3.0", "nc-2.3", "nc-2.4.1"])
def test_the_generated_rdfs_says_what_the_original_does(release, name):
    package, imported = release(name)
    for item in imported:
        theirs, ours = statements(item.source), statements(module_of(package, item).RDFS_PATH)
        assert len(theirs) > 50
        assert (theirs - ours, ours - theirs) == CORRECTED.get(item.selector, (set(), set()))


@pytest.mark.filterwarnings("ignore:.*mRID is missing")  # As it is, in SSH and TP.
def test_a_cgmes_grid_reads_as_typed_objects_and_is_written_back(release, shared, tmp_path):
    package, _ = release("cgmes-3.0")
    with zipfile.ZipFile(shared / "samples/TC1.zip") as archive:
        archive.extractall(tmp_path)
    files = sorted(tmp_path.glob("**/CGM/*.xml"))
    assert len(files) == 12
    for file in files:
        dataset = package.read(file)
        assert [obj for obj in (dataset.header, *dataset) if obj.__cim__ is None] == []
        dataset.write(tmp_path / "out.xml")
        tool = [sys.executable, "-S", shared / "tools/same_content.py", file, tmp_path / "out.xml"]
        assert subprocess.run(tool).returncode == 0
    eq = importlib.import_module(f"{package.__name__}.core_equipment.v3_0")
    grid = package.read(next(file for file in files if "BE_EQ" in file.name))
    voltages = [grid.resolve(level.base_voltage) for level in grid.all(eq.VoltageLevel)]
    assert 10.5 in [voltage.nominal_voltage for voltage in voltages if voltage]


@pytest.mark.parametrize("folder", ["nc-2.2", "nc-2.3.2", "nc-2.4.2", "cgmes-2.4.15", "cgmes-3.0"])
def test_importing_a_release_again_changes_no_yaml(shared, root, tmp_path, monkeypatch, folder):
    profiles = tmp_path / "profiles"
    shutil.copytree(root / "profiles", profiles)
    monkeypatch.setattr(resources, "PROFILES", profiles)  # As in a checkout.
    before = snapshot(profiles)
    paths = [shared / "releases" / folder]
    if folder == "nc-2.4.2":  # It has no SHACL of its own.
        paths.append(shared / "releases/nc-2.4-july-2026/SHACL")
    imported = list(import_files(paths, profiles, descriptions=False))
    assert len(imported) >= 10 and all(item.is_whole for item in imported)
    assert [item.selector for item in imported if item.outcome != "unchanged"] == []
    assert snapshot(profiles) == before
    warnings = "".join(str(warning) for item in imported for warning in item.warnings)
    assert "has changed" not in warnings and "belong to no version" not in warnings
    assert "still to be declared" not in warnings


def test_diff_compares_an_import_with_the_bundled_version(shared, cli):
    patch = shared / "releases/nc-2.4.2/RDFS/EquipmentReliability-AP-Voc-RDFS2020.rdf"
    assert cli("import", patch, "--out", "mine", "--no-descriptions").status == 0
    status, out, _ = cli("diff", "ER@2.4", "ER@2.4", "--profiles", "mine")
    assert status == 1 and "- ExternalNetworkInjection.maxP: removed" in out
    assert "bundled ER@2.4 to ER@2.4: " in out and "eader" not in out


def test_a_bundled_rule_still_fits_when_its_version_is_imported(shared, cli):
    header = next(shared.glob("official/nc-2.3/rdfs/Header*"))
    assert cli("import", header, "--out", "mine").status == 0


def test_our_own_rdfs_gives_the_same_model_again(root, tmp_path, monkeypatch):
    original = load_model(only=["NC@2.4.2", "AE@2.0", "CO@1.0", "RAS@1.0", "SAR@2.2"]).profiles
    bundle_only(["common"], root, tmp_path / "bundled", monkeypatch)
    out = tmp_path / "out"
    folders = [root / "generated/cimprofiles" / p.module.replace(".", "/") for p in original]
    files = [folder / "vocabulary.rdf" for folder in folders]
    assert len(list(import_files(files, out, descriptions=True))) == len(files)
    for before, after in zip(original, load_model([out]).profiles, strict=True):
        assert (after.selector, after.module) == (before.selector, before.module)
        assert (after.spec.iri, after.spec.description) == (
            before.spec.iri,
            before.spec.description,
        )
        assert types_of(after) == types_of(before)


def test_the_commands_in_the_guide_work_on_official_files(shared, root, cli, tmp_path):
    for kind in ("RDFS", "SHACL"):
        (tmp_path / "release" / kind).mkdir(parents=True)
        for file in shared.glob(f"releases/nc-2.3.2/{kind}/Contingency*"):
            shutil.copy(file, tmp_path / "release" / kind)
    page = (root / "docs/adding-a-version.md").read_text("utf-8")
    for block in re.findall("```console\n(.*?)```", page, re.DOTALL):
        for command in block.splitlines():
            assert cli(*command.split()[1:]).status == 0
    assert (tmp_path / "bindings/contingency/v2_3").is_dir()
