"""Which files make a model, and what becomes of the others."""

import io
import itertools
import warnings

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from tests.runtime.documents import CLEAN, content
from tests.runtime.grids import (
    CIM16,
    block,
    defined,
    described,
    equipment,
    grid_file,
    load,
    save,
    state,
)

pytestmark = pytest.mark.filterwarnings("error::cimprofiles.ReadWarning")


def solution(key, *areas, needs, **header):
    values = {"SvPowerFlow_p": 5, "SvPowerFlow_q": 1}
    flows = (
        block("SvPowerFlow", f"{key}-{area}", SvPowerFlow_Terminal=f"#{area}-terminal", **values)
        for area in areas
    )
    return grid_file(key, "SV", *flows, needs=needs, **header)


MODEL = [equipment("a"), state("a"), solution("sv", "a", needs=["a-ssh"])]


@pytest.mark.parametrize(
    "later",
    [
        state("a", "later", hour=1),
        state("a", "later", p=7, hour=1, supersedes=["a-ssh"]),
        solution("later", "a", needs=["a-eq"], hour=1),
        state("b", hour=1, by="neighbour"),
    ],
    ids=["same values", "successor", "solution", "neighbour"],
)
def test_two_hours_are_refused_with_their_times(later):
    for files in ([*MODEL, later], [later, *MODEL]):
        with pytest.raises(cim.CimError, match=r"T00:30:00Z.*T01:30:00Z.*cases\(\)"):
            load(*files)


def test_each_hour_loads_alone():
    day = cim.load(*map(str.encode, [state("a", "later", 7, hour=1, supersedes=["a-ssh"]), *MODEL]))
    grids = map(cgmes.load, day.cases())
    assert [(grid.get("a-load").p, bool(grid.get("sv-a"))) for grid in grids] == [
        (5, True),
        (7, False),
    ]


def test_the_next_hour_may_supersede_a_state_that_nothing_builds_on():
    later = state("a", "later", p=7, hour=1, supersedes=["a-ssh"])
    assert load(equipment("a"), state("a"), later).get("a-load").p == 7


def test_a_solution_goes_with_the_older_state_that_it_names():
    grid = load(equipment("a"), state("a"), solution("sv", "a", needs=["a-ssh"], hour=1))
    assert (grid.get("a-load").p, grid.get("sv-a").p) == (5, 5)


@pytest.mark.parametrize(
    "other",
    [
        solution("merged", "a", "b", needs=["a-ssh", "b-ssh"], by="centre"),
        solution("again", "a", needs=["a-ssh"]),
    ],
    ids=["own and merged", "two of one sender"],
)
def test_two_solutions_of_one_hour_are_kept_apart(other):
    files = [*MODEL, equipment("b"), state("b"), other]
    with pytest.raises(cim.CimError, match="not of one case"):
        load(*files)
    grids = list(map(cgmes.load, cim.load(*map(str.encode, files)).cases()))
    flows = [grid.referrers(grid.get("a-terminal"), cgmes.SvPowerFlow) for grid in grids]
    assert list(map(len, flows)) == [1, 1] and flows[0] != flows[1]


def test_the_solutions_of_two_operators_go_together():
    grid = load(*MODEL, equipment("b"), state("b"), solution("other", "b", needs=["b-ssh"]))
    assert len(grid.all(cgmes.SvPowerFlow)) == 2


def test_a_file_that_is_sent_again_unchanged_is_no_other_case():
    again = equipment("a").replace("a-eq", "again").replace("T00:30", "T01:30")
    assert len(load(*MODEL, again, state("a"))) == len(load(*MODEL))
    with pytest.raises(cim.CimError, match="not of one case"):
        load(*MODEL, again.replace("a-line", "new-line"))


@pytest.mark.parametrize("counts", [(1, 2), (2, 1)])
def test_a_version_with_more_or_fewer_objects_is_another_case(counts):
    loads = [defined("EnergyConsumer", key) for key in "ab"]
    files = [grid_file(f"v{n}", "EQ", *loads[:count], version=n) for n, count in enumerate(counts)]
    with pytest.raises(cim.CimError, match="version 0.*version 1.*not of one case"):
        load(*files)


def test_only_a_file_of_the_same_profile_supersedes():
    grid = load(equipment("a"), state("a", supersedes=["a-eq"]))
    assert (grid.get("a-line").r, grid.get("a-load").p) == (1, 5)


OLD_SSH = "http://entsoe.eu/CIM/SteadyStateHypothesis/1/1"
VOLTAGE = defined("BaseVoltage", "v", BaseVoltage_nominalVoltage=220)
LOAD = described("EnergyConsumer", "a-load", EnergyConsumer_p=9)
TIED = {
    "EQ.xml": grid_file("eq", "EQ", defined("EnergyConsumer", "a-load"), needs=["boundary"]),
    "boundary.xml": grid_file("boundary", "urn:unknown", VOLTAGE, needs=["common"]),
    "common.xml": grid_file("common", "urn:unknown"),
    "old.xml": grid_file("old", OLD_SSH, LOAD, needs=["eq"], cim=CIM16),
    "vendor.xml": grid_file("vendor", "urn:vendor", needs=["old"]),
}
UNTIED = {
    "CO.xml": CLEAN,
    "lone.xml": grid_file("lone", OLD_SSH, cim=CIM16),
    "other.xml": grid_file("other", "urn:vendor"),
}


class Pipe(io.BytesIO):
    def seekable(self):
        return False


def as_streams(folder, kind):
    for file in sorted(folder.iterdir()):
        stream = kind(file.read_bytes())
        stream.name = str(file)
        yield stream


@pytest.mark.parametrize(
    "sources",
    [
        lambda folder: [folder],
        lambda folder: [cim.load(folder)],
        lambda folder: list(as_streams(folder, io.BytesIO)),
        lambda folder: list(as_streams(folder, Pipe)),
    ],
    ids=["folder", "bundle", "open files", "pipes"],
)
def test_a_tied_file_that_cannot_be_merged_is_named_and_written_back(tmp_path, sources):
    with warnings.catch_warnings(action="ignore"):
        given = sources(save(tmp_path / "in", TIED | UNTIED))
    with pytest.warns(cim.ReadWarning) as caught:
        grid = cgmes.load(*given)
    said = dict(str(each.message).removeprefix(f"{tmp_path}/in/").split(": ", 1) for each in caught)
    assert said.keys() == TIED.keys() - {"EQ.xml"} | {"lone.xml"}
    assert "the model depends on it" in said["common.xml"]
    assert "SSH@2.4.15" in said["old.xml"] and "it depends on the model" in said["old.xml"]
    assert (grid.get("a-load").p, grid.get("v")) == (None, None)
    grid.write(tmp_path / "out")
    written = {file.name: content(file.read_bytes()) for file in (tmp_path / "out").iterdir()}
    assert written == {name: content(text) for name, text in TIED.items()}


def test_contingencies_that_build_on_the_grid_are_no_part_of_it(root):
    grid = cgmes.load(root / "examples/exchange")
    assert len(grid.to_bundle()) == 4


def test_a_manifest_is_passed_over(shared):
    folder = shared / "faults/sets/manifest"
    for source in (folder, cim.load(folder)):
        assert len(cgmes.load(source).to_bundle()) == 2


def test_a_tied_file_that_is_damaged_is_named_and_the_rest_loads():
    damaged = grid_file("old", OLD_SSH, LOAD, LOAD, needs=["a-eq"], cim=CIM16)[:-20]
    with pytest.warns(cim.ReadWarning) as caught:
        assert len(load(equipment("a"), damaged).to_bundle()) == 1
    assert str(caught[-1].message).endswith("so it is not written back")


def test_objects_are_listed_by_profile_and_then_by_file_name(tmp_path):
    files = {"1.xml": state("a"), "2.xml": equipment("z"), "3.xml": equipment("a")}
    for order in itertools.permutations(save(tmp_path, files).iterdir()):
        assert [each.id for each in cgmes.load(*order).all(cgmes.Terminal)] == [
            "z-terminal",
            "a-terminal",
        ]
