"""Which file gets a new object or value."""

import copy
import itertools

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from tests.runtime.documents import END, written
from tests.runtime.grids import SERIES, defined, equipment, grid_file, load, state


def holders(grid, key):
    return sorted(dataset.header.id for dataset in grid.to_bundle() if dataset.get(key))


def topology(area):
    return grid_file(
        f"{area}-tp", "TP", defined("TopologicalNode", f"{area}-bus"), needs=[f"{area}-eq"]
    )


@pytest.fixture
def grid():
    """Operator a has EQ and SC in one file, and the only SV. Operator b has EQ and SC apart."""
    line = defined("ACLineSegment", "b-line", **SERIES)
    with pytest.warns(cim.ReadWarning):
        return load(
            *(equipment("a"), state("a"), topology("a"), grid_file("a-sv", "SV", needs=["a-tp"])),
            *(grid_file("b-eq", "EQ", line), grid_file("b-sc", "SC", needs=["b-eq"])),
            *(grid_file("b-ssh", "SSH", needs=["b-eq"]), topology("b")),
        )


def voltage(bus):
    return cgmes.SvVoltage(id="new", v=400, angle=0, topological_node=cim.Ref(bus))


def test_a_file_with_more_profiles_is_not_picked_for_that(grid):
    line = cgmes.ACLineSegment(mrid="new", name="new", r=1, x=2, bch=0, r0=7)
    with pytest.raises(cim.CimError, match="a-eq or .*b-eq could take it; say which"):
        grid.add(line)
    grid.add(line, into="b-eq")
    assert holders(grid, "new") == ["b-eq", "b-sc"]


def test_a_file_that_could_hold_only_a_part_is_not_asked_about():
    grid = load(grid_file("bd", "EQBD"), grid_file("eq", "EQ", needs=["bd"]))
    grid.add(cgmes.Junction(mrid="new", name="new", aggregate=False))
    assert holders(grid, "new") == ["eq"]
    with pytest.raises(cim.CimError, match="could take it"):
        grid.add(cgmes.Junction(mrid="either", name="either"))


def test_a_removed_object_moves_to_the_file_that_is_named(grid):
    consumer = grid.get("a-load")
    grid.remove(consumer)
    grid.add(consumer, into="a-ssh")
    assert holders(grid, "a-load") == ["a-eq", "a-ssh"]
    grid.remove(consumer)
    grid.add(consumer, into="b-eq")
    assert holders(grid, "a-load") == holders(copy.deepcopy(grid), "a-load") == ["b-eq", "b-ssh"]
    assert cgmes.load(grid.to_bundle()).get("a-load") == consumer


def test_a_removed_object_may_move_in_part(grid):
    grid.remove(consumer := grid.get("a-load"))
    grid.add(consumer, into=["a-eq", "b-ssh"])
    assert holders(grid, "a-load") == ["a-eq", "b-ssh"]


def test_a_copy_of_a_model_takes_back_its_own_objects(grid):
    grid.add(grid.get("a-load"))
    twin = copy.deepcopy(grid)
    twin.remove(consumer := twin.get("a-load"))
    twin.add(consumer)
    assert holders(twin, "a-load") == ["a-eq", "a-ssh"]


def test_an_object_of_the_model_is_not_moved_by_into(grid):
    with pytest.raises(cim.CimError, match=r"nothing of it can go into .*b-eq.*remove\(\)"):
        grid.add(grid.get("a-load"), into="b-eq")
    terminal = grid.get("a-terminal")
    grid.add(terminal, into="b-tp")
    terminal.topological_node = cim.Ref("b-bus")
    assert holders(grid, "a-terminal") == ["a-eq", "a-ssh", "b-tp"]


@pytest.mark.parametrize(
    ("bus", "into", "reason"),
    [
        ("b-bus", [], "another model, but its SvVoltage.TopologicalNode is in .*b-tp"),
        ("a-bus", ["b-tp"], "another model, not with .*b-tp"),
        ("a-bus", ["a-tp"], "nothing of it can go into .*a-tp"),
    ],
)
def test_the_only_file_is_not_taken_against_the_signs(grid, bus, into, reason):
    with pytest.raises(cim.CimError, match=reason):
        grid.add(voltage(bus), into=into)
    assert grid.get("new") is None


@pytest.mark.parametrize(("bus", "into"), [("a-bus", []), ("absent", []), ("b-bus", ["a-sv"])])
def test_the_only_file_takes_what_fits_or_is_named_for_it(grid, bus, into):
    grid.add(voltage(bus), into=into)
    assert holders(grid, "new") == ["a-sv"]


def test_one_into_serves_objects_of_several_profiles(grid):
    grid.add(cgmes.EnergyConsumer(mrid="load", name="load"), voltage("a-bus"), into="a-eq")
    assert (holders(grid, "load"), holders(grid, "new")) == (["a-eq"], ["a-sv"])


def test_a_new_value_goes_to_the_nearest_file_and_a_tie_is_asked_about():
    boundary = grid_file("bd", "EQ", defined("EnergyConsumer", "load"), by="bd")
    files = [boundary, grid_file("eq", "EQ", needs=["bd"])]
    files += [
        grid_file(key, "SSH", needs=[base], by=key) for key, base in [("far", "eq"), ("near", "bd")]
    ]
    for order in itertools.permutations(files):
        grid = load(*order)
        grid.get("load").p = 1
        assert holders(grid, "load") == ["bd", "near"]
    grid = load(*files, grid_file("as-near", "SSH", needs=["bd"]))
    grid.get("load").p = 1
    with pytest.raises(cim.CimError, match="dataset near or the dataset as-near could take its"):
        grid.to_bundle()


def test_a_file_on_a_superseded_base_takes_values_for_the_successor():
    revised = grid_file("new", "EQ", defined("EnergyConsumer", "load"), supersedes=["a-eq"])
    grid = load(revised, grid_file("ssh", "SSH", needs=["a-eq"]))
    grid.get("load").p = 1
    assert holders(grid, "load") == ["new", "ssh"]


PYLON = '<v:Pylon xmlns:v="urn:v#" rdf:ID="_pylon"><v:height>30</v:height></v:Pylon>'
NOTE = '<v:note xmlns:v="urn:v#">Keep</v:note><cim:IdentifiedObject.name>a-load'


@pytest.fixture
def odd():
    eq = equipment("a").replace("<cim:IdentifiedObject.name>a-load", NOTE).replace(END, PYLON + END)
    with pytest.warns(cim.ReadWarning):
        return load(eq, state("a", p="450,5"))


def test_an_added_object_keeps_its_extras_each_in_its_file(odd):
    grid = load(equipment("b"), state("b"))
    grid.add(odd.get("a-load"))
    with pytest.warns(cim.ReadWarning):
        eq, ssh = cim.load(*map(written, grid.to_bundle()))
    assert [[e.value for e in cim.extras(each.get("a-load"))] for each in (eq, ssh)] == [
        ["Keep"],
        ["450,5"],
    ]
    assert ssh.get("a-load").q == 1
    grid.get("a-load").p = 450.5
    assert b"450,5" not in written(grid.to_bundle().datasets[1])


def test_a_bad_value_without_a_file_is_refused_at_once(odd):
    consumer = odd.get("a-load")
    consumer.q = consumer.in_service = None
    with pytest.raises(cim.CimError, match="EnergyConsumer.p needs a file of SSH"):
        load(equipment("b")).add(consumer)


def test_an_untyped_object_goes_whole_into_the_file_that_is_named(odd):
    grid = load(equipment("b"), state("b"))
    with pytest.raises(cim.CimError, match="Pylon pylon: .* could take it; say which"):
        grid.add(odd.get("pylon"))
    grid.add(odd.get("pylon"), into="b-ssh")
    assert holders(grid, "pylon") == ["b-ssh"]
    assert cim.read(written(grid.to_bundle().datasets[1])).get("pylon") == odd.get("pylon")
