"""cimbind as its wheel installs it, and a downstream project that vendors its output."""

import hashlib
import json
import shutil
import zipfile
from pathlib import Path

import pytest
import yaml

from cimbind import __version__
from tests.adoption.programs import bare_python, build_wheel, python
from tests.output.folders import replace_in, write

PROJECT = """\
[build-system]
requires = ["hatchling"]
build-backend = "hatchling.build"

[project]
name = "myapp"
version = "1"

[tool.cimbind]
profiles = ["profiles"]
only = ["SAR@2.4", "CO@1.0"]
out = "src"
package = "myapp._vendor.cim"
"""
STRICTER = """\
format: 1
extends: CO@1.0
classes:
  Contingency:
    attributes:
      csa:probability: {mult: 1..1}
"""
VENDORED = "src/myapp/_vendor/cim"


@pytest.fixture(scope="module")
def site(root, tmp_path_factory):
    """A folder with the wheel's files. Its dependencies are those of the running Python."""
    folder = tmp_path_factory.mktemp("installed")
    zipfile.ZipFile(build_wheel(root, folder)).extractall(folder / "site")
    return folder / "site"


@pytest.fixture(scope="module")
def cimbind(site):
    def run(*arguments, cwd, status=0):
        return python("-m", "cimbind", *arguments, cwd=cwd, status=status, PYTHONPATH=site)

    script = "from cimbind import resources; print(resources.PROFILES, resources.TEMPLATES)"
    found = python("-c", script, cwd=site.parent, PYTHONPATH=site)
    assert found == f"{site / 'cimbind/profiles'} {site / 'cimbind/templates'}\n"
    return run


@pytest.fixture(scope="module")
def project(cimbind, tmp_path_factory):
    folder = tmp_path_factory.mktemp("myapp")
    write(folder / "pyproject.toml", PROJECT)
    write(folder / "profiles/contingency.yaml", STRICTER)
    cimbind("generate", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(project, tmp_path_factory):
    return build_wheel(project, tmp_path_factory.mktemp("dist"))


def test_the_wheel_holds_the_command_and_every_bundled_version(root, site):
    [entry_points] = site.glob("*.dist-info/entry_points.txt")
    assert "cimbind = cimbind.cli:main" in entry_points.read_text()
    record = json.loads((root / "generated/cimprofiles/cimbind.json").read_text())
    assert all((site / "cimprofiles" / path).is_file() for path in record["files"])
    assert all((site / "cimbind/profiles" / line.split()[0]).is_file() for line in record["inputs"])


def test_it_finds_this_repository_up_to_date_as_a_checkout_does(root, cimbind, cli):
    """To the wheel, profiles/ is a folder of the user's, and not the bundled one."""
    arguments = ("generate", "--profiles", root / "profiles")
    status, _, warnings = cli(*arguments)
    assert (status, warnings) == (0, "")
    assert "needs_exact=True" in Path("generated/cimprofiles/_catalog.py").read_text()
    assert "up to date" in cimbind(*arguments, "--check", cwd=Path.cwd())


def test_generate_in_an_empty_folder_gives_a_package_that_needs_nothing(site, cimbind, tmp_path):
    broken = site / "cimprofiles/__init__.py"
    write(broken, "raise SystemExit('the generator needs no bindings')")
    cimbind("generate", "--only", "SAR@2.4", cwd=tmp_path)
    script = """
import pkgutil, cimprofiles
for module in pkgutil.walk_packages(cimprofiles.__path__, "cimprofiles."):
    __import__(module.name)
print(cimprofiles.security_analysis_result.v2_4.example().validate().conforms)
"""
    assert bare_python(script, path=tmp_path / "generated", cwd=tmp_path) == "True\n"


@pytest.mark.parametrize("form", ["unpacked", "zipped"])
def test_a_downstream_wheel_reads_validates_and_writes_alone(wheel, tmp_path, form):
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    script = """
from importlib.resources import files
from myapp._vendor import cim
from myapp._vendor.cim.contingency import v1_0 as co
from myapp._vendor.cim.security_analysis_result import v2_4 as sar

for version in (co, sar):
    version.example().write("first.xml")
    dataset = cim.read("first.xml", strict=True)
    assert dataset.validate().conforms
    dataset.write("second.xml")
    assert list(version.read("second.xml")) == list(dataset) != []
    assert "owl#Ontology" in (files(version) / "vocabulary.rdf").read_text("utf-8")
    assert "sh:NodeShape" in (files(version) / "shapes.ttl").read_text("utf-8")

dataset = co.example()
next(iter(dataset.all(co.Contingency))).probability = None
print(*{finding.property for finding in dataset.validate().findings if finding.severity == "error"})
"""
    path = wheel if form == "zipped" else tmp_path / "site"
    assert bare_python(script, path=path, cwd=tmp_path) == "Contingency.probability\n"


def test_a_downstream_wheel_carries_the_notices_and_the_record(wheel):
    package = zipfile.Path(wheel, "myapp/_vendor/cim/")
    assert (package / "py.typed").exists()
    assert "Apache License" in (package / "LICENSE").read_text("utf-8")
    assert "Contingency 1.0, by ENTSO-E" in (package / "NOTICE").read_text("utf-8")
    record = json.loads((package / "cimbind.json").read_text("utf-8"))
    assert record["generator"] == f"cimbind {__version__}"
    assert record["profiles"] == ["CO@1.0", "DH@2.3", "DM@2.4", "DM@3.0", "SAR@2.4"]
    inputs = dict(line.split(" sha256:") for line in record["inputs"])
    says = json.dumps(yaml.load(STRICTER, yaml.BaseLoader))
    assert inputs["contingency.yaml"] == hashlib.sha256(says.encode()).hexdigest()
    assert "contingency/1.0.yaml" in inputs and "grid_disturbance/1.1.yaml" not in inputs


def test_the_pre_commit_hook_passes_downstream(root, cimbind, project):
    [hook] = yaml.safe_load((root / ".pre-commit-hooks.yaml").read_text())
    command, *arguments = hook["entry"].split()
    assert (command, hook["always_run"], hook["pass_filenames"]) == ("cimbind", True, False)
    assert cimbind(*arguments, cwd=project) == f"{VENDORED} is up to date.\n"


@pytest.mark.parametrize(
    ("edit", "line"),
    [
        (
            lambda: replace_in("profiles/contingency.yaml", "1..1", "0..*"),
            f"changed: {VENDORED}/contingency/v1_0/_classes.py",
        ),
        (
            lambda: replace_in(
                f"{VENDORED}/contingency/v1_0/shapes.ttl", "minCount 1", "minCount 0"
            ),
            f"changed: {VENDORED}/contingency/v1_0/shapes.ttl",
        ),
        (lambda: write(f"{VENDORED}/old.py", ""), f"leftover: {VENDORED}/old.py"),
    ],
    ids=["YAML edit", "hand edit", "leftover file"],
)
def test_check_fails_downstream_after(cli, project, tmp_path, edit, line):
    shutil.copytree(project, tmp_path, dirs_exist_ok=True)
    assert cli("generate", "--check").status == 0
    edit()
    status, out, _ = cli("generate", "--check")
    assert status == 1 and line in out


def test_two_copies_in_one_process_keep_apart(cli, project, tmp_path):
    shutil.copytree(project / "src", tmp_path / "src")
    cli("generate", "--only=CO@1.0", "--out=src", "--package=other")
    script = """
import pickle
import other
from myapp._vendor import cim
from myapp._vendor.cim.contingency import v1_0 as strict
from other.contingency import v1_0 as plain

dataset = plain.example()
for contingency in dataset.all(plain.Contingency):
    contingency.probability = None
dataset.write("CO.xml")
assert other.validate("CO.xml").conforms and not cim.validate("CO.xml").conforms
assert pickle.loads(pickle.dumps(contingency)) == contingency

strict.example().write("CO.xml")
for package, own, foreign in ((other, plain, strict), (cim, strict, plain)):
    dataset = package.read("CO.xml")
    assert {type(obj).__module__ for obj in dataset} == {own.Contingency.__module__}
    stranger = next(iter(foreign.example().all(foreign.Contingency)))
    stranger.id = "stranger"
    for mix in (lambda: list(dataset.all(foreign.Contingency)), lambda: dataset.add(stranger)):
        try:
            mix()
        except (package.CimError, TypeError) as error:
            print(error)
"""
    refusals = bare_python(script, path=tmp_path / "src", cwd=tmp_path).splitlines()
    assert len(refusals) == 4
    assert "myapp._vendor.cim.contingency" in refusals[0] and "other.contingency" in refusals[2]
