"""One object for each thing, whichever files its values are in."""

import importlib
import itertools
import random
import re

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v2_4_15, v3_0 as cgmes
from tests.runtime.documents import CLEAN, NC, content, network_code, written
from tests.runtime.grids import (
    defined,
    described,
    equipment,
    grid_file,
    load,
    save,
    state,
    two_areas,
)


def test_a_line_has_the_values_of_all_its_files():
    grid = load(state("a"), CLEAN, equipment("a"))
    (line,) = grid.all(cgmes.ACLineSegment)
    assert (line.name, line.r, line.r0, line.in_service) == ("a-line", 1, 3, True)
    assert len(grid) == 3
    assert grid.get("#_a-load").p == 5


def test_no_object_of_a_large_class_is_missed():
    keys = [f"load{number}" for number in range(1001)]
    grid = load(grid_file("eq", "EQ", *(defined("EnergyConsumer", key) for key in keys)))
    assert [obj.name for obj in grid] == keys


def test_a_field_whose_file_is_absent_is_none():
    assert load(equipment("a")).get("a-load").p is None
    assert type(load(state("a")).get("a-line")) is cgmes.Equipment


def test_a_boundary_object_is_of_the_same_class():
    boundary = grid_file("b", "EQBD", defined("BaseVoltage", "v", BaseVoltage_nominalVoltage=220))
    own = grid_file("e", "EQ", defined("BaseVoltage", "w", BaseVoltage_nominalVoltage=400))
    assert {v.nominal_voltage for v in load(boundary, own).all(cgmes.BaseVoltage)} == {220, 400}


def test_the_most_specific_class_wins_whichever_file_has_it():
    general = grid_file("e", "EQ", defined("EnergyConsumer", "a-load"))
    values = {"EnergyConsumer_p": 1, "EnergyConsumer_q": 2, "Equipment_inService": "true"}
    specific = grid_file("s", "SSH", described("ConformLoad", "a-load", **values))
    (consumer,) = load(general, specific)
    assert (type(consumer), consumer.name, consumer.q) == (cgmes.ConformLoad, "a-load", 2)


def test_classes_that_exclude_each_other_are_refused(tmp_path):
    wrong = state("a").replace("cim:Equipment ", "cim:ControlArea ")
    files = {"eq.xml": equipment("a"), "ssh.xml": wrong.replace("Equipment>", "ControlArea>")}
    with pytest.warns(cim.ReadWarning), pytest.raises(cim.CimError) as error:
        cgmes.load(save(tmp_path, files))
    assert error.match(r"a-line is a ACLineSegment in .*eq.xml:12, but a ControlArea in .*ssh.xml")


def test_a_superseded_dataset_gives_no_values_in_any_order():
    files = [equipment("a"), state("a"), state("a", "new", p=7, supersedes=["a-ssh"])]
    for order in itertools.permutations(files):
        assert load(*order).get("a-load").p == 7
        records = cim.load(*map(str.encode, order)).records("a-load")
        assert [record.p for record in records] == [None, 7, 5]


def test_a_bundle_follows_a_header_that_is_revised_later():
    bundle = cim.load(state("a").encode(), state("a", p=7).encode())
    assert bundle.resolve(cim.Ref("a-load")).p == 5
    bundle.datasets[1].revise()
    assert bundle.resolve(cim.Ref("a-load")).p == 7


def test_two_values_are_an_error_that_names_both(tmp_path):
    files = {"eq.xml": equipment("a"), "one.xml": state("a"), "two.xml": state("a", "later", p=7)}
    with pytest.raises(cim.CimError) as error:
        cgmes.load(save(tmp_path, files))
    assert error.match(r"EnergyConsumer.p 5.0 in .*one.xml:15, but 7.0 in .*two.xml:15")
    assert error.match("load only the files of one time")


def test_an_object_defined_twice_in_one_file_is_not_picked_from():
    twice = [defined("BaseVoltage", "v", BaseVoltage_nominalVoltage=kv) for kv in (220, 400)]
    with pytest.raises(cim.CimError, match="220.0 .* but 400.0"):
        load(grid_file("e", "EQ", *twice))


def test_what_no_field_holds_is_among_the_extras():
    odd = state("a", p="much").replace(
        "true</cim:Equipment.inService>", "true</cim:Equipment.inService><cim:X.y>1</cim:X.y>"
    )
    with pytest.warns(cim.ReadWarning):
        consumer = load(equipment("a"), odd).get("a-load")
    assert (consumer.p, consumer.q) == (None, 1)
    assert [extra.value for extra in cim.extras(consumer)] == ["much", "1"]


def test_the_model_and_its_bundle_are_edited_apart():
    day = cim.load(equipment("a").encode(), state("a").encode())
    before = list(map(written, day))
    grid = cgmes.load(day)
    grid.get("a-line").r = 2
    assert list(map(written, day)) == before
    day.datasets[1].get("a-load").p = 9
    assert grid.to_bundle().datasets[1].get("a-load").p == 5


def test_files_that_give_no_model_are_refused():
    with pytest.raises(cim.CimError, match="none of the files"):
        load(CLEAN)
    with pytest.raises(cim.CimError, match="without bindings; load"):
        cgmes.load(cim.read_all(equipment("a").encode()))
    with pytest.raises(cim.ReadError, match="cut short"):
        load(equipment("a"), state("a")[:-20])


def test_the_wrong_release_is_named():
    with pytest.raises(cim.CimError, match="for CGMES@3.0, use cimprofiles.cgmes.v3_0"):
        v2_4_15.load(equipment("a").encode())
    with pytest.raises(TypeError, match="2.4.15"):
        cim.load(state("a").encode()).all(v2_4_15.EnergyConsumer)


def test_a_file_without_a_header_is_not_left_out_in_silence():
    headless = re.sub("(?s)<md:FullModel.*</md:FullModel>", "", state("a"))
    with pytest.warns(cim.ReadWarning, match="no header names its profile"):
        assert load(equipment("a"), headless).get("a-load").p is None


def test_resolving_with_a_class_gives_that_class_or_says_why_not():
    grid = load(equipment("a"))
    assert grid.resolve(cim.Ref("a-line"), cgmes.Equipment).r == 1
    assert grid.resolve(cim.Ref("nothing")) is None
    for ref, reason in [("nothing", "in none of"), ("a-load", "EnergyConsumer, not a ACLine")]:
        with pytest.raises(LookupError, match=reason):
            grid.resolve(cim.Ref(ref), cgmes.ACLineSegment)


def test_referrers_follow_every_kind_of_edit():
    grid = load(equipment("a"), state("a"), grid_file("sv", "SV"))
    line, consumer, terminal = map(grid.get, ("a-line", "a-load", "a-terminal"))
    assert grid.referrers(consumer, cgmes.Terminal) == grid.referrers(consumer) == [terminal]
    terminal.conducting_equipment = cim.Ref.to(line)
    assert (grid.referrers(consumer), grid.referrers(line)) == ([], [terminal])
    for number in range(300):  # More than the index can follow one by one.
        terminal.conducting_equipment = cim.Ref.to((line, consumer)[number % 2])
    assert grid.referrers(consumer, cgmes.Terminal) == [terminal]
    island = cgmes.TopologicalIsland(
        mrid="island", angle_ref_topological_node=cim.Ref("n"), topological_nodes=[]
    )
    assert grid.referrers(cim.Ref("n")) == []
    grid.add(island)
    assert (grid.referrers(cim.Ref("n")), grid.referrers(cim.Ref("m"))) == ([island], [])
    island.topological_nodes.append(cim.Ref("m"))
    assert grid.referrers(cim.Ref("m")) == [island]
    grid.remove(island)
    assert grid.referrers(cim.Ref("m")) == []


def test_tables_have_the_merged_fields(tmp_path):
    grid = cgmes.load(save(tmp_path, two_areas()))
    rows = grid.to_arrow(cgmes.ACLineSegment).select(["id", "r0", "inService"]).to_pylist()
    assert rows == [{"id": f"{a}-line", "r0": 3, "inService": True} for a in ("north", "south")]


WITH_RELIABILITY = """
    format: 1
    name: Grid
    keyword: GRID
    version: "1"
    iri: urn:grid/1
    combines: [CGMES@3.0, ER@2.4]
"""


def test_a_user_adds_a_profile_to_the_grid(bindings_from):
    package = bindings_from(WITH_RELIABILITY)
    model = importlib.import_module(package.profiles("GRID")["GRID@1"])
    circuit = f'<nc:Equipment.Circuit xmlns:nc="{NC}" rdf:resource="#_circuit"/>'
    reliability = network_code(
        "https://ap.cim4.eu/EquipmentReliability/2.4",
        f'<cim:ACLineSegment rdf:about="#_a-line">{circuit}</cim:ACLineSegment>',
    )
    with pytest.warns(package.ReadWarning):  # The header is a bare one.
        grid = model.load(*map(str.encode, (reliability, equipment("a"), state("a"))))
    line = grid.get("a-line")
    assert (type(line), line.r0, line.circuit.id) == (model.ACLineSegment, 3, "circuit")
    line.circuit = package.Ref("other")
    files = list(map(written, grid.to_bundle()))
    assert content(files[0]) == content(reliability.replace("#_circuit", "#_other"))
    assert content(files[1]) == content(equipment("a"))


def random_object(rnd, cls, key):
    def value(prop):
        if prop.enumeration:
            return rnd.choice(list(prop.enumeration))
        if prop.target:
            return cim.Ref(f"key{rnd.randrange(50)}")
        makers = {
            str: lambda: rnd.choice(["a", "<b> & c", "ø"]),
            float: lambda: rnd.uniform(-1e3, 1e3),
            int: lambda: rnd.randrange(100),
            bool: lambda: rnd.random() < 0.5,
        }
        return makers[prop.python]()

    fields = {}
    for prop in cls.__cim__.properties:
        is_simple = not prop.codec or prop.codec.name in ("string", "float", "integer", "boolean")
        fields[prop.field] = [] if prop.many else None
        if is_simple and is_in_some_profile(cls, prop) and rnd.random() < 0.7:
            fields[prop.field] = [value(prop), value(prop)] if prop.many else value(prop)
    return cls(**fields | {"id": key} | ({"mrid": key} if "mrid" in fields else {}))


def counterparts(cls):
    found = (member.by_term.get(cls.__cim__.term) for member in cls.__cim__.profile.members)
    return [info for info in found if info]


def is_in_some_profile(cls, prop):
    return any(prop.term in info.by_term for info in counterparts(cls))


@pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")
@pytest.mark.parametrize("seed", range(12))
def test_a_random_model_is_split_into_files_and_merges_again(seed, tmp_path):
    rnd = random.Random(seed)
    combined = cgmes.Terminal.__cim__.profile
    groups = [[member.entry.iri] for member in combined.members if member.entry.keyword != "EQBD"]
    for _ in range(seed % 4 * 2):  # Some files, or one, name several profiles.
        groups[0] += groups.pop(rnd.randrange(1, len(groups)))
    grid = load(*(grid_file(f"file{n}", " ".join(iris)) for n, iris in enumerate(groups)))
    classes = [
        info.cls
        for info in combined.classes
        if any(not (c.abstract or c.described or c.compound) for c in counterparts(info.cls))
    ]
    objects = [random_object(rnd, rnd.choice(classes), f"key{number}") for number in range(150)]
    grid.add(*objects)
    grid.write(tmp_path)
    again = cgmes.load(tmp_path)
    assert len(list(tmp_path.iterdir())) == len(groups)
    assert len(again) == len(objects)
    assert [again.get(obj.id) for obj in objects] == objects


def island(file, *nodes):
    listed = "".join(
        f'<cim:TopologicalIsland.TopologicalNodes rdf:resource="#_{n}"/>' for n in nodes
    )
    block = f'<cim:TopologicalIsland rdf:about="#_island">{listed}</cim:TopologicalIsland>'
    return grid_file(file, "SV", block)


@pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")
def test_two_lists_agree_only_if_they_have_the_same_values():
    assert load(island("one", "a", "b"), island("other", "b", "a")).get("island")
    for files in itertools.permutations([island("one", "a", "b"), island("other", "a")]):
        with pytest.raises(cim.CimError, match="neither file supersedes"):
            load(*files)


@pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")
def test_a_list_of_the_model_is_its_own():
    grid = load(island("one", "a"), island("other", "a"))
    grid.get("island").topological_nodes.append(cim.Ref("b"))
    assert [len(file.get("island").topological_nodes) for file in grid.to_bundle()] == [2, 2]
