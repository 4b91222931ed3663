"""Real files from ENTSO-E and PowSyBl, checked by a tool that shares no code with ours."""

import importlib
import io
import runpy
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import cimprofiles as cim
from cimprofiles.security_analysis_result import v2_4 as sar
from tests.runtime.documents import read

FAMILIES = ("AE", "CO", "GD", "RAS", "SAR")


def members(name, data):
    if name.lower().endswith(".xml"):
        yield name, data
    elif name.lower().endswith(".zip"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for member in archive.namelist():
                yield from members(f"{name}/{member}", archive.read(member))


@pytest.fixture(scope="module")
def samples(shared):
    paths = sorted(path for path in (shared / "samples").rglob("*") if path.is_file())
    return dict(pair for path in paths for pair in members(path.name, path.read_bytes()))


@pytest.fixture(scope="module")
def statements(shared):
    return runpy.run_path(str(shared / "tools/same_content.py"))["statements"]


def test_every_sample_is_converted_with_nothing_lost(cli, samples, statements):
    assert len(samples) > 50
    for name, data in samples.items():
        Path("in.xml").write_bytes(data)
        assert cli("convert", "in.xml", "out.xml").status == 0, name
        assert statements("out.xml") == statements("in.xml"), name


def test_objects_are_typed_wherever_the_nearest_version_has_their_class(samples):
    seen = set()
    for name, data in samples.items():
        for keyword in (k for k in FAMILIES if f"keyword>{k}<".encode() in data):
            seen.add(keyword)
            dataset = read(data)
            assert dataset.profile.startswith(f"{keyword}@"), name
            module = importlib.import_module(cim.profiles()[dataset.profile])
            untyped = {obj.class_iri.partition("#")[2] for obj in dataset.all(cim.Untyped)}
            assert untyped.isdisjoint(module.__all__), name
    assert seen >= {"AE", "CO", "SAR"}


def test_results_are_converted_as_a_pinned_version(cli, shared, samples, statements):
    real = [data for name, data in samples.items() if "TC1.zip" in name and b">SAR<" in data]
    assert len(real) == 2
    maker = [sys.executable, shared / "tools/make_sar.py", "500", "made.xml", "--version", "2.4"]
    subprocess.run(maker, check=True)
    for data in [*real, Path("made.xml").read_bytes()]:
        Path("in.xml").write_bytes(data)
        assert cli("convert", "in.xml", "out.xml", "--profile", "SAR@2.4").status == 0
        assert statements("out.xml") == statements("in.xml")
        dataset = read(Path("out.xml").read_bytes(), profile="SAR@2.4")
        results = dataset.all(sar.PowerFlowResult)
        assert results and not dataset.all(cim.Untyped)
        assert all(
            result.at_time.year > 2000 and result.is_violation in (True, False)
            for result in results
        )
