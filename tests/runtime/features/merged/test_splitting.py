"""Each value goes back to its own file."""

import copy

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from tests.output.folders import snapshot
from tests.runtime.documents import changed, content
from tests.runtime.grids import defined, equipment, grid_file, save, state, two_areas

FILES = two_areas()


@pytest.fixture
def grid(tmp_path):
    return cgmes.load(save(tmp_path / "in", FILES))


@pytest.fixture
def differences(tmp_path):
    """Write a model, and give the text of each file that now says something else."""

    def write(grid):
        grid.write(tmp_path / "out")
        texts = {file.name: file.read_text("utf-8") for file in (tmp_path / "out").iterdir()}
        assert texts.keys() == FILES.keys()
        return {name: text for name, text in texts.items() if content(text) != content(FILES[name])}

    return write


def new_load(**fields):
    return cgmes.EnergyConsumer(mrid="new", name="new", p=2, q=1, in_service=True, **fields)


def test_an_edit_changes_one_file(grid, differences):
    assert differences(grid) == {}
    grid.get("north-load").p = 12.5
    grid.get("south-line").r0 = 4
    found = {name: content(text) for name, text in differences(grid).items()}
    assert found == {
        "north_SSH.xml": content(changed("p>5<", "p>12.5<", text=FILES["north_SSH.xml"])),
        "south_EQ.xml": content(changed("r0>3<", "r0>4<", text=FILES["south_EQ.xml"])),
    }


def test_a_value_is_taken_out_and_another_put_in(grid, differences):
    line = grid.get("north-line")
    line.in_service, line.description = None, "Overhead"
    found = differences(grid)
    assert found.keys() == {"north_EQ.xml", "north_SSH.xml"}
    assert "description>Overhead<" in found["north_EQ.xml"]
    assert found["north_SSH.xml"].count("<cim:Equipment.inService") == 1


def test_a_new_id_reaches_every_file(grid, differences):
    grid.get("north-line").id = "renamed"
    assert grid.get("renamed").r == 1
    assert [text.count('_renamed"') for text in differences(grid).values()] == [1, 1]


def test_a_new_object_is_split_among_the_files_that_depend_on_its_own(grid, differences):
    grid.add(new_load(), into="south_EQ.xml")
    found = differences(grid)
    assert found.keys() == {"south_EQ.xml", "south_SSH.xml"}
    assert '<cim:EnergyConsumer rdf:ID="_new">' in found["south_EQ.xml"]
    assert '<cim:EnergyConsumer rdf:about="#_new">' in found["south_SSH.xml"]
    assert "EnergyConsumer.p" not in found["south_EQ.xml"]
    assert "IdentifiedObject.name" not in found["south_SSH.xml"]


def test_the_caller_says_which_of_several_files(grid):
    with pytest.raises(cim.CimError, match=r"north_EQ.xml or .*south_EQ.xml could take it.*into="):
        grid.add(new_load())
    with pytest.raises(ValueError, match="just one of these files"):
        grid.add(new_load(), into="EQ.xml")
    assert grid.get("new") is None
    grid.add(new_load(), into=["urn:uuid:north-eq", "south_SSH.xml"])
    holders = [dataset.header.id for dataset in grid.to_bundle() if dataset.get("new")]
    assert holders == ["north-eq", "south-ssh"]
    with pytest.raises(ValueError, match="identifier new already"):
        grid.add(new_load(), into="north_EQ.xml")


def test_a_value_without_a_file_is_refused(grid, tmp_path):
    grid.get("north-terminal").topological_node = cim.Ref("bus")
    with pytest.raises(cim.CimError, match="TopologicalNode needs a file of TP@3.0"):
        grid.write(tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_a_value_does_not_go_to_another_operators_file_unless_it_is_named():
    grid = cgmes.load(*(text.encode() for text in [*map(equipment, "ab"), state("b")]))
    with pytest.raises(cim.CimError, match="no file that could take its .* builds on"):
        grid.add(new_load(), into="urn:uuid:a-eq")
    grid.add(new_load(), into=["urn:uuid:a-eq", "urn:uuid:b-ssh"])
    assert [each.header.id for each in grid.to_bundle() if each.get("new")] == ["a-eq", "b-ssh"]
    grid.get("a-load").p = 3
    with pytest.raises(cim.CimError, match="EnergyConsumer.p builds on"):
        grid.to_bundle()


def test_a_copy_of_a_model_knows_where_its_new_objects_go(grid, differences):
    grid.add(new_load(), into="south_EQ.xml")
    assert differences(copy.deepcopy(grid)).keys() == {"south_EQ.xml", "south_SSH.xml"}


def test_a_literal_is_written_in_its_own_file(tmp_path):
    terminal = defined(
        "Terminal", "t", Terminal_ConductingEquipment="#a", ACDCTerminal_sequenceNumber=1
    )
    grid = cgmes.load(grid_file("e", "EQ", terminal).encode())
    grid.get("t").phases = cgmes.PhaseCode.ABC
    grid.write(tmp_path)
    assert cgmes.load(tmp_path).get("t").phases is cgmes.PhaseCode.ABC


def test_a_removed_object_leaves_every_file_and_can_come_back(grid, differences):
    line = grid.get("south-line")
    grid.remove(line)
    found = differences(grid)
    assert found.keys() == {"south_EQ.xml", "south_SSH.xml"}
    assert not any("south-line" in text for text in found.values())
    grid.add(line)
    assert differences(grid) == {}


def test_a_superseded_dataset_is_written_as_it_was(tmp_path):
    newer = state("a", "new", supersedes=["a-ssh"])
    files = {"eq.xml": equipment("a"), "old.xml": state("a"), "new.xml": newer}
    grid = cgmes.load(save(tmp_path, files))
    grid.get("a-load").p = 8
    grid.remove(grid.get("a-line"))
    grid.write(tmp_path)
    assert content((tmp_path / "old.xml").read_bytes()) == content(state("a"))
    assert "p>8<" in (tmp_path / "new.xml").read_text()


def test_validating_sees_the_edits(grid):
    grid.get("north-load").q = None
    (finding,) = [f for f in grid.validate().findings if f.property == "EnergyConsumer.q"]
    assert (finding.file.rpartition("/")[2], finding.line) == ("north_SSH.xml", 15)


@pytest.mark.parametrize("target", ["in", "grid.zip"])
def test_a_failed_write_leaves_the_old_files_whole(grid, tmp_path, target):
    grid.write(tmp_path / "grid.zip")
    before = snapshot(tmp_path)
    grid.get("north-line").r = 2
    grid.get("south-load").p = "much"
    with pytest.raises(cim.WriteError, match="much"):
        grid.write(tmp_path / target)
    assert snapshot(tmp_path) == before
