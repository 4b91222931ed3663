"""Each part, generated alone, is whole, well typed, and does its job without cimbind."""

import shutil
from pathlib import Path

import pytest

from cimbind.cli import main
from cimbind.output.parts import PARTS
from cimbind.settings import PART_NAMES
from cimprofiles.contingency import v2_3 as co
from tests.adoption.programs import bare_python, python
from tests.output.folders import FARM, snapshot, write

BOTH = 'format: 1\nname: Both\nkeyword: BOTH\nversion: "1"\niri: urn:both\ncombines: [CO@2.3]\n'
START = """
import importlib, pkgutil
from pathlib import Path
import only_{part} as cim
from only_{part}.contingency import v2_3 as co
for module in pkgutil.walk_packages(cim.__path__, "only_{part}."):
    importlib.import_module(module.name)
"""
JOBS = {
    "classes": """
trip = co.OrdinaryContingency(mrid="a", normal_must_study=True, equipment_operator=cim.Ref("b"))
assert (trip.id, trip.equipment_operator.id, cim.Ref.to(trip).id) == ("a", "b", "a")
assert co.ContingencyEquipmentStatusKind.outOfService and "'a'" in repr(trip)
assert not hasattr(cim, "read") and not hasattr(co, "new")
""",
    "cimxml": """
dataset = cim.read("CO.xml", strict=True)
dataset.write("again.zip")
assert list(co.stream("again.zip")) == list(dataset) == list(*cim.load("again.zip")) != []
element = dataset.all(co.ContingencyEquipment)[0]
assert element in dataset.referrers(dataset.resolve(element.contingency))
assert len(cim.load("CO.xml").cases()) == 1
Path("odd.xml").write_text(Path("CO.xml").read_text().replace("Contingency/2.3", "Unknown/1"))
import warnings
with warnings.catch_warnings(action="ignore"):
    assert len(cim.read("odd.xml")) == len(dataset)
""",
    "validation": """
dataset = cim.read("CO.xml")
assert dataset.validate().conforms and cim.validate("CO.xml", ignore="C:NC:CO:*").conforms
dataset.all(co.ContingencyEquipment)[0].contingency = None
assert not dataset.validate().conforms
""",
    "merging": """
from only_merging.both import v1 as both
model = both.load("CO.xml")
model.all(both.Contingency)[0].name = "Renamed"
element = model.all(both.ContingencyEquipment)[0]
assert model.view(element).contingency.id == element.contingency.id
model.write("merged")
assert "Renamed" in Path("merged/CO.xml").read_text()
""",
    "tables": """
cim.read("CO.xml").write_tables("tables.csv")
assert len(Path("tables.csv/OrdinaryContingency.csv").read_text().splitlines()) == 2
""",
    "rdf": """
cim.write_rdf("CO.ttl", "CO.xml")
assert "a cim:ContingencyEquipment" in Path("CO.ttl").read_text()
""",
    "differences": """
old, new = cim.read("CO.xml"), cim.read("CO.xml")
new.all(co.Contingency)[0].name = "Renamed"
assert old.apply(old.compare(new).to_difference()).compare(new).is_equal
""",
    "versions": """
moved, report = cim.read("CO.xml").to_version("CO@2.2")
assert moved.profile == "CO@2.2" and len(moved)
""",
    "examples": "assert len(co.example())",
    "rdfs": 'assert "owl#Ontology" in co.RDFS_PATH.read_text() and not hasattr(co, "SHACL_PATH")',
    "shacl": 'assert "sh:NodeShape" in co.SHACL_PATH.read_text() and not hasattr(co, "RDFS_PATH")',
    "docs": 'assert "## Classes" in co.RDFS_PATH.with_name("README.md").read_text("utf-8")',
}
MISTAKES = [
    "import only_classes; only_classes.read",
    'import only_cimxml; only_cimxml.read("CO.xml").validate()',
    "from only_cimxml.contingency import v2_3; v2_3.example",
    'import only_tables; only_tables.read("CO.xml").to_graph()',
]


def generate(*arguments):
    with pytest.raises(SystemExit) as exit:
        main(["generate", *map(str, arguments)])
    assert not exit.value.code


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """A package for each part, and a file to read."""
    folder = tmp_path_factory.mktemp("parts")
    write(folder / "profiles/both.yaml", BOTH)
    co.example().write(folder / "CO.xml")
    more = {"merging": ["--only=BOTH", "--profiles=profiles"], "versions": ["--only=CO@2.2"]}
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        for part in PART_NAMES:
            arguments = [f"--part={part}", f"--package=only_{part}", *more.get(part, ())]
            generate("--only=CO@2.3", "--out=.", *arguments)
    return folder


def test_the_settings_know_every_part():
    assert list(PARTS) == list(PART_NAMES) == list(JOBS)


@pytest.mark.parametrize("part", JOBS)
def test_a_part_does_its_job_where_cimbind_is_not_installed(site, part):
    bare_python(START.format(part=part) + JOBS[part], path=site, cwd=site)


def test_strict_mypy_passes_each_and_knows_what_is_absent(site):
    write(site / "script.py", "\n".join(MISTAKES))
    packages = [f"only_{part}" for part in PART_NAMES]
    out = python("-m", "mypy", "--strict", "script.py", *packages, cwd=site, status=1)
    errors = [line for line in out.splitlines() if ": error: " in line]
    assert [(line.partition(": ")[0], line.split()[-1]) for line in errors] == [
        (f"script.py:{number}", "[attr-defined]") for number in range(1, len(MISTAKES) + 1)
    ], out


@pytest.mark.parametrize(("part", "most"), [("classes", 5_000), ("cimxml", 13_000)])
def test_two_profiles_are_few_lines_to_review(cli, root, with_black, part, most):
    assert cli("generate", "--only=SAR@2.4", "--only=CO@2.3", "--part", part).status == 0
    assert sum(data.count(b"\n") for data in snapshot("generated").values() if data) < most
    settings = ("--config", root / "pyproject.toml", "--ignore=E501", "--no-cache")
    python("-m", "ruff", "check", *settings, "generated", cwd=Path.cwd())


@pytest.mark.parametrize(
    ("has", "command", "lacks"),
    [
        ("classes", "convert CO.xml out.xml", "the part cimxml"),
        ("cimxml", "validate CO.xml", "the part validation"),
        ("cimxml", "example CO@2.3", "the part examples"),
        ("cimxml", "compare CO.xml CO.xml", "the part differences"),
        ("cimxml", "convert CO.xml out.ttl", "the part rdf"),
        ("cimxml", "convert CO.xml out.csv", "the part tables"),
        ("cimxml", "convert CO.xml out.xml --to CO@2.3", "the part versions"),
    ],
)
def test_a_command_says_which_part_to_add(cli, site, has, command, lacks):
    shutil.copy(site / "CO.xml", "CO.xml")
    status, out, err = cli(*command.split(), "--bindings", site / f"only_{has}")
    name = lacks.split()[-1]
    assert (status, out) == (2, "") and f"only_{has} lacks {lacks}; it has classes" in err
    assert f'Add "{name}" to parts in [tool.cimbind], or --part {name} to your command' in err
    assert [path.name for path in Path().iterdir()] == ["CO.xml"]


@pytest.mark.parametrize(
    ("has", "command"),
    [
        ("cimxml", "convert CO.xml out.xml"),
        ("validation", "validate CO.xml"),
        ("examples", "example CO@2.3"),
        ("differences", "compare CO.xml CO.xml"),
        ("rdf", "convert CO.xml out.ttl"),
        ("tables", "convert CO.xml out --tables csv"),
    ],
)
def test_a_command_needs_only_its_own_part(cli, site, has, command):
    shutil.copy(site / "CO.xml", "CO.xml")
    assert cli(*command.split(), "--bindings", site / f"only_{has}").status == 0


def test_changing_the_parts_leaves_no_trace_and_all_of_them_are_the_default(cli, small_library):
    write("profiles/farm.yaml", FARM)
    states = []
    for parts in ([], ["classes"], PART_NAMES, ["cimxml"], ["classes"]):
        assert cli("generate", "--profiles=profiles", *(f"--part={p}" for p in parts)).status == 0
        states.append(snapshot("generated"))
    assert states[0] == states[2] != states[1] == states[4]


def test_a_profile_may_use_the_names_of_what_is_absent(cli, small_library):
    text = FARM.replace("Barn", "Dataset").replace("height", "validate")
    write("profiles/farm.yaml", text + "  Comparison: {parent: Dataset}\n")
    assert cli("generate", "--profiles=profiles", "--part=classes").status == 0
    script = "from cimprofiles.farm import v1_0; print(v1_0.Comparison(validate=2.0).validate)"
    assert bare_python(script, path=Path("generated").absolute(), cwd=Path.cwd()) == "2.0\n"
