"""Today's commands work with a package that 1.0.0 generated."""

import io
import subprocess
import tarfile

import pyoxigraph as ox
import pytest

from tests.adoption.programs import python
from tests.runtime.documents import CLEAN, changed, content, zipped

FIRST_RELEASE = "4dfd2b2"


@pytest.fixture(scope="module")
def released(root, tmp_path_factory):
    """A folder that holds the package of 1.0.0 under the name `released`."""
    command = ["git", "archive", "--prefix=released/", f"{FIRST_RELEASE}:generated/cimprofiles"]
    done = subprocess.run(command, cwd=root, capture_output=True)
    if done.returncode:
        pytest.skip(f"needs the commit {FIRST_RELEASE} in this clone's history")
    folder = tmp_path_factory.mktemp("first_release")
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        archive.extractall(folder, filter="data")
    return folder


def test_the_data_commands(released, cli, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(released)

    def run(*arguments):
        return cli(*arguments, "--bindings", "released")

    (tmp_path / "a.xml").write_text(CLEAN, "utf-8")
    (tmp_path / "b.xml").write_text(changed(">0.5<", ">many<"), "utf-8")
    assert "SecurityAnalysisResult/2.5" in run("example", "SAR@2.5").out
    assert run("validate", "a.xml").status == 0
    for format in ("text", "json", "sarif", "html", "shacl"):
        outcome = run("validate", "b.xml", "--format", format)
        assert (outcome.status, "many" in outcome.out) == (1, True)
    assert run("validate", "b.xml", "--ignore", "datatype", "--verbose").status == 0
    assert "newer bindings" in run("validate", "a.xml", "--complete").err
    assert "newer bindings" in run("compare", "a.xml", "b.xml", "--out", "s.xml", "--as-set").err
    assert run("compare", "a.xml", "b.xml", "--out", "difference.xml").status == 1
    assert run("apply", "a.xml", "difference.xml", "c.xml").status == 0
    assert run("compare", "b.xml", "c.xml").status == 0
    for name in ("copy.xml", "a.ttl", "a.nt", "a.jsonld", "a.csv", "a.parquet", "a.xlsx"):
        assert run("convert", "a.xml", name).status == 0
    assert (
        set(ox.parse(path="a.nt")) == set(ox.parse(path="a.ttl")) == set(ox.parse(path="a.jsonld"))
    )
    assert run("convert", "a.xml", "tables", "--tables", "csv").err.endswith("to renew it\n")
    (tmp_path / "two.zip").write_bytes(zipped({"a.xml": CLEAN, "b.xml": CLEAN}))
    assert run("convert", "two.zip", "two.nt").status == 0
    assert (tmp_path / "two.nt").read_bytes() == (tmp_path / "a.nt").read_bytes()
    assert run("convert", "two.zip", "two.csv").err.endswith("to renew it\n")
    assert content((tmp_path / "copy.xml").read_bytes()) == content(CLEAN)
    run("convert", "a.xml", "moved.xml", "--to", "CO@2.3")
    assert "Contingency/2.3" in (tmp_path / "moved.xml").read_text("utf-8")


PROGRAM = """
import sys
from importlib import import_module

cim, co = import_module(sys.argv[1]), import_module(sys.argv[1] + ".contingency.v2_3")
day = cim.read_all(sys.argv[2])
print([(dataset.profile, len(dataset)) for dataset in day])
for element in day.all(co.ContingencyEquipment):
    line = day.resolve(element.equipment)
    print(element, line, [e.value for e in cim.extras(line) if e.property.endswith(".name")])
"""


def test_a_program_that_reads_a_day_prints_the_same(released, shared):
    old, new = (
        python("-c", PROGRAM, package, shared / "samples/TC1.zip", cwd=released)
        for package in ("released", "cimprofiles")
    )
    assert "Untyped" in old and "Line" in old
    assert new == old
