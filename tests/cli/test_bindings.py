"""`--bindings` works from an environment that lacks what the project itself imports."""

import os
import shutil
import sys
from pathlib import Path

import pytest

from tests.adoption.programs import python
from tests.output.folders import write
from tests.reports.samples import FAULTY, RANGE
from tests.runtime.grids import equipment, save, state


@pytest.fixture(scope="module")
def project(bindings_from, tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    package = Path(bindings_from(only=["SAR@2.4"]).__file__).parent
    shutil.copytree(package, folder / "src/myapp/_vendor/cim")
    write(folder / "pyproject.toml", '[tool.cimbind]\nout = "src"\n')
    for name in ("src/myapp/__init__.py", "src/myapp/_vendor/__init__.py"):
        write(folder / name, "import a_library_that_is_not_installed\n")
    for name in ("data/a.xml", "data/b.xml"):
        write(folder / name, FAULTY)
    return folder


@pytest.mark.parametrize("bindings", ["myapp._vendor.cim", "src/myapp/_vendor/cim"])
def test_the_project_s_own_code_is_not_run_in_any_process(project, bindings):
    command = "-m", "cimbind", "validate", "data", "--jobs", "2", "--bindings", bindings
    assert RANGE in python(*command, cwd=project, status=1)


def test_a_folder_that_is_no_package_is_refused(cli):
    status, _, err = cli("example", "SAR", "--bindings", "./")
    assert (status, "not the folder of a package" in err) == (2, True)


def test_a_project_is_told_when_its_own_profiles_are_not_used(cli, tmp_path):
    write(tmp_path / "pyproject.toml", '[tool.cimbind]\nprofiles = ["house"]\npackage = "own"\n')
    write(tmp_path / "a.xml", FAULTY)
    assert "own profiles" not in cli("validate", "a.xml").err
    (tmp_path / "generated/own").mkdir(parents=True)
    folder = os.path.join(".", "generated", "own")
    assert f"add --bindings {folder}" in cli("validate", "a.xml").err


@pytest.mark.parametrize(
    "mark, advice",
    [("pipx_metadata.json", "pipx inject cimbind pyarrow"), ("uv-receipt.toml", "--with pyarrow")],
)
def test_a_missing_library_is_installed_as_cimbind_was(cli, tmp_path, monkeypatch, mark, advice):
    write(tmp_path / "a.xml", FAULTY)
    write(tmp_path / mark, "")
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    for module in ("pyarrow", "pyarrow.parquet"):
        monkeypatch.setitem(sys.modules, module, None)
    status, _, err = cli("convert", "a.xml", "out", "--tables", "parquet")
    assert (status, advice in err) == (2, True)


def test_a_folder_near_the_package_leads_to_it(cli, project, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", [*sys.path])
    shutil.copytree(project / "src/myapp/_vendor/cim", "vendored/cim-1.2")
    for above in ("vendored", "./vendored"):
        assert "cim-1.2?" in cli("example", "SAR", "--bindings", above).err
    assert "without a dot" in cli("example", "SAR", "--bindings", "vendored/cim-1.2").err
    assert "name or folder, not '.cim'" in cli("example", "SAR", "--bindings", ".cim").err
    monkeypatch.chdir(project / "src/myapp/_vendor/cim")
    assert cli("info", str(project / "data/a.xml"), "--bindings", ".").status == 0


def test_a_command_gives_no_advice_in_python(cli, tmp_path):
    later = state("north", "later", hour=1)
    save(tmp_path, {"EQ.xml": equipment("north"), "a.xml": state("north"), "b.xml": later})
    write("EnergyConsumer.csv", "id,p\nnorth-load,7\n")
    err = cli("convert", "EnergyConsumer.csv", "out.zip", "--base", ".").err
    assert "cimbind info" in err and "load()" not in err
