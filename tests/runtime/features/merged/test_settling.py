"""Names that differ, and values that stand outside their file's profile or do not parse."""

import itertools

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v2_4_15, v3_0 as cgmes
from tests.runtime.documents import content, written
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


def texts(grid):
    return {dataset.header.id: written(dataset).decode() for dataset in grid.to_bundle()}


def region(file, *names, attribute="ID", **header):
    regions = (
        block(
            "GeographicalRegion",
            f"r{number}",
            attribute,
            IdentifiedObject_mRID=f"r{number}",
            IdentifiedObject_name=name,
        )
        for number, name in enumerate(names)
    )
    return grid_file(file, "EQ", *regions, by=file, **header)


def in_any_order(folder, *files):
    """The model and its warnings, with each file under each name."""
    for number, order in enumerate(itertools.permutations(files)):
        named = {f"{place}.xml": text for place, text in enumerate(order)}
        with pytest.warns(cim.ReadWarning) as caught:
            grid = cgmes.load(save(folder / str(number), named))
        yield grid, [str(each.message) for each in caught]


@pytest.mark.parametrize(
    "files",
    [
        [region("z", "Counts"), region("a", "Other", needs=["z"])],
        [region("z", "Counts", needs=["a"]), region("a", "Other", attribute="about")],
        [region("a", "Counts"), region("z", "Other")],
    ],
    ids=["the one built upon", "the one with rdf:ID", "a tie"],
)
def test_the_defining_files_name_counts_and_each_keeps_its_own(tmp_path, files):
    for grid, (said,) in in_any_order(tmp_path, *files):
        assert grid.get("r0").name == "Counts"
        assert ".xml:12: GeographicalRegion r0 has IdentifiedObject.name 'Other', but 'Co" in said
        assert all(content(text) in map(content, files) for text in texts(grid).values())


def test_two_files_give_one_warning_however_many_names_differ():
    with pytest.warns(cim.ReadWarning, match="differ in 1 more$") as caught:
        load(region("z", "A", "B", "C"), region("a", "a", "b", "C", needs=["z"]))
    assert len(caught) == 1


def test_a_new_name_goes_to_the_files_that_had_the_old_one():
    with pytest.warns(cim.ReadWarning):
        grid = load(region("z", "N"), *(region(f, n, needs=["z"]) for f, n in ["aN", "bM"]))
    grid.get("r0").name = "New"
    assert {each.header.id: each.get("r0").name for each in grid.to_bundle()} == {
        "z": "New",
        "a": "New",
        "b": "M",
    }
    grid.get("r0").name = None
    assert [each.get("r0").name for each in grid.to_bundle()] == [None] * 3


def test_a_description_in_another_profile_may_differ_too(tmp_path):
    terminal = {"Terminal_ConductingEquipment": "#a", "ACDCTerminal_sequenceNumber": 1}
    eq = defined("Terminal", "t", IdentifiedObject_description="FEEDER", **terminal)
    ssh = described("Terminal", "t", IdentifiedObject_description="x", ACDCTerminal_connected=1)
    files = grid_file("eq", "EQ", eq), grid_file("ssh", "SSH", ssh)
    for grid, (said,) in in_any_order(tmp_path, *files):
        assert grid.get("t").description == "FEEDER" and "'x', but 'FEEDER'" in said


def test_without_any_rdf_id_the_name_of_the_defining_profile_counts():
    eq = described("Junction", "l", IdentifiedObject_mRID="l", IdentifiedObject_name="Counts")
    ssh = described("Equipment", "l", IdentifiedObject_name="Other", Equipment_inService="true")
    files = grid_file("eq", "EQ", eq, needs=["bd"]), grid_file("bd", "EQBD")
    with pytest.warns(cim.ReadWarning, match="'Other', but 'Counts'"):
        assert load(*files, grid_file("ssh", "SSH", ssh)).get("l").name == "Counts"


def old_file(key, profile, *blocks, **header):
    return grid_file(key, f"http://entsoe.eu/CIM/{profile}/3/1", *blocks, cim=CIM16, **header)


BOUNDARY = old_file(
    "bd",
    "EquipmentBoundary",
    block("Substation", "s", IdentifiedObject_name="Edge", Substation_Region="#r", Vendor_note=1),
    block("Terminal", "t", IdentifiedObject_name="End", Terminal_ConductingEquipment="#e"),
)
INNER = old_file("eq", "EquipmentCore", needs=["bd"])


@pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")
class TestOutsideTheProfile:
    def test_a_boundary_file_gives_any_class_and_field_of_the_model(self):
        grid = v2_4_15.load(BOUNDARY.encode(), INNER.encode())
        substation = grid.resolve(cim.Ref("s"), v2_4_15.Substation)
        assert (substation.name, substation.region.id, grid.get("t").name) == ("Edge", "r", "End")
        assert [extra.value for extra in cim.extras(substation)] == ["1"]
        assert cim.extras(grid.get("t")) == []
        assert content(texts(grid)["bd"]) == content(BOUNDARY)

    def test_a_second_value_in_one_record_is_an_extra(self):
        second = '<cim:IdentifiedObject.name xml:lang="de">Rand</cim:IdentifiedObject.name>'
        boundary = BOUNDARY.replace("</cim:Terminal>", second + "</cim:Terminal>")
        terminal = v2_4_15.load(boundary.encode()).get("t")
        assert (terminal.name, [each.value for each in cim.extras(terminal)]) == ("End", ["Rand"])

    def test_an_edit_goes_back_to_that_file(self):
        grid = v2_4_15.load(BOUNDARY.encode(), INNER.encode())
        substation = grid.get("s")
        substation.name, substation.region, substation.description = "New", None, "Added"
        grid.get("t").name = "Renamed"
        expected = BOUNDARY.replace(">Edge<", ">New<").replace(">End<", ">Renamed<")
        expected = expected.replace(
            '<cim:Substation.Region rdf:resource="#_r"/>',
            "<cim:IdentifiedObject.description>Added</cim:IdentifiedObject.description>",
        )
        assert list(map(content, texts(grid).values())) == [content(expected), content(INNER)]

    def test_a_class_from_such_a_file_may_be_the_more_specific(self):
        general = grid_file("ssh", "SSH", described("Equipment", "b", Equipment_inService="true"))
        grid = load(general, grid_file("bd", "EQBD", defined("Breaker", "b")))
        assert (type(grid.get("b")), grid.get("b").in_service) == (cgmes.Breaker, True)

    def test_it_fills_a_field_and_displaces_no_value(self):
        line = described("Equipment", "a-line", ACLineSegment_r=7, ACLineSegment_gch=2)
        grid = load(equipment("a"), grid_file("ssh", "SSH", line))
        merged = grid.get("a-line")
        assert (merged.r, merged.gch, [each.value for each in cim.extras(merged)]) == (1, 2, ["7"])
        merged.r = 3.5
        assert cim.extras(merged) == []
        assert [text.count(".r>3.5<") for text in texts(grid).values()] == [1, 1]

    def test_of_two_such_values_the_same_one_counts_under_any_names(self, tmp_path):
        files = [
            grid_file(key, "SSH", described("Equipment", "a-line", ACLineSegment_gch=gch), by=key)
            for key, gch in [("one", 1), ("two", 2)]
        ]
        grids = in_any_order(tmp_path, equipment("a"), *files)
        assert {grid.get("a-line").gch for grid, _ in grids} == {1}

    def test_a_list_takes_each_value_once(self):
        nodes = {"TopologicalIsland_TopologicalNodes": "#a"}
        grid = load(
            grid_file("sv", "SV", defined("TopologicalIsland", "i", **nodes)),
            grid_file("tp", "TP", described("TopologicalIsland", "i", **nodes)),
        )
        assert grid.get("i").topological_nodes == [cim.Ref("a")]

    def test_a_bad_value_is_gone_once_it_is_corrected(self):
        grid = load(equipment("a"), state("a", p="450,5"))
        consumer = grid.get("a-load")
        assert (consumer.p, [each.value for each in cim.extras(consumer)]) == (None, ["450,5"])
        consumer.q = 2.5
        assert [each.value for each in cim.extras(consumer)] == ["450,5"]
        consumer.p = 450.5
        assert cim.extras(consumer) == []
        assert content(texts(grid)["a-ssh"]) == content(
            state("a", p=450.5).replace("q>1<", "q>2.5<")
        )

    def test_a_bad_value_beside_a_good_one_stays_in_sight_until_the_edit(self):
        grid = load(equipment("a"), state("a", p="much"), state("a", "other", by="other"))
        consumer = grid.get("a-load")
        assert (consumer.p, [each.value for each in cim.extras(consumer)]) == (5, ["much"])
        consumer.p = 6.5
        assert [each.get("a-load").p for each in grid.to_bundle().datasets[1:]] == [6.5, 6.5]
