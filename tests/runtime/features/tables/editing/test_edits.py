"""Rows as new objects, edits and removals."""

import openpyxl
import pyarrow
import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.contingency import v2_3 as co
from cimprofiles.steady_state_hypothesis import v3_0 as ssh
from tests.runtime.features.tables.samples import edit, problems, workbook, written

HEADER = {
    "title": "Winter",
    "publisher": "urn:example:woodland",
    "start_date": "2026-03-02T17:30:00Z",
    "wasGeneratedBy": "urn:example:day-ahead",
    "isVersionOf": "urn:example:contingencies",
}
FLAT = ["name", "normalMustStudy", "Equipment", "contingentStatus"]


@pytest.fixture(scope="module")
def grid(exchange):
    return cim.load(*(exchange / name for name in ("EQ.xml", "SSH.xml", "TP.xml")))


@pytest.fixture
def base(exchange):
    return cim.read(exchange / "CO.xml", exact=True)


@pytest.fixture
def export(base, grid, tmp_path):
    base.write_tables(tmp_path / "co.xlsx", context=grid)
    return tmp_path / "co.xlsx"


def new(grid, header=HEADER, **sheets):
    return cim.read_tables(workbook(**sheets), profile="CO@2.3", context=grid, header=header)


def line(grid, name):
    return cim.Ref(cgmes.load(grid).find(name, cgmes.ACLineSegment).id)


def test_new_rows_refer_to_each_other_and_to_the_grid_by_name(grid):
    elements = [
        ["Contingency", "Equipment", "contingentStatus"],
        ["Trip", "Birch-Elm", "outOfService"],
    ]
    dataset = new(grid, ContingencyEquipment=elements, OrdinaryContingency=[FLAT[:2], ["Trip", 1]])
    element, trip = dataset
    assert (element.contingency.id, trip.mrid) == (trip.id, trip.id)
    assert element.equipment == line(grid, "Birch-Elm")
    assert [ref.id for ref in dataset.header.requires] == [grid.datasets[0].header.id]
    assert dataset.validate(context=grid).conforms


def test_identifiers_follow_from_the_sender_and_the_name(grid):
    def keys(*rows, header=HEADER):
        dataset = new(grid, header, OrdinaryContingency=[FLAT[:2], *rows])
        return [dataset.header.id, *(obj.id for obj in dataset)]

    first = keys(["A", 1], ["B", 1])
    assert keys(["A", 1], ["B", 1]) == first
    header, *others = keys(["C", 1], ["B", 0], ["A", 1])
    assert header != first[0] and others[1:] == [first[2], first[1]]
    assert set(keys(["A", 1], header=HEADER | {"publisher": "urn:other:one"})).isdisjoint(first)
    assert len(set(keys(["A", 1], ["A", 1]))) == 3


def test_rows_with_one_name_make_one_contingency_with_several_elements(grid):
    rows = [["Both", 1, "Birch-Elm", "outOfService"], ["Both", None, "Cedar-Elm", "outOfService"]]
    dataset = new(grid, ExceptionalContingency=[FLAT, *rows])
    both, *elements = dataset
    assert [each.contingency.id for each in elements] == [both.id] * 2
    again = cim.read_tables(
        workbook(ExceptionalContingency=[FLAT, *rows]), base=dataset, context=grid
    )
    assert written(again) == written(dataset)
    with pytest.raises(cim.TableError, match="B3: the row is about the same object as .*B2"):
        new(grid, ExceptionalContingency=[FLAT, rows[0], ["Both", 0, *rows[1][2:]]])


def test_all_errors_of_all_sheets_come_at_once(grid):
    rows = [["A", None, "Birch-Elms", "outOfService"], ["B", 1, "400 kV", "off"]]
    with pytest.raises(cim.TableError) as raised:
        new(grid, OrdinaryContingency=[FLAT, *rows], ContingencyEquipmnt=[["name"], ["x"]])
    assert sorted(problems(raised)) == [
        ("B2", "missing-value"),
        ("C2", "unknown-name"),
        ("C3", "unknown-name"),
        ("ContingencyEquipmnt", "unknown-sheet"),
        ("D3", "invalid-value"),
    ]
    for said in ("did you mean 'Birch-Elm'?", "only a BaseVoltage", "mean ContingencyEquipment?"):
        assert said in str(raised.value)


def test_a_sheet_of_another_name_needs_its_class_unless_the_columns_tell(grid):
    with pytest.raises(cim.TableError, match="may be Exceptional.*--rename Sheet1=Exceptional"):
        new(grid, Sheet1=[FLAT[:2], ["A", 1]])
    with pytest.warns(cim.TableWarning, match="Notes: the sheet is left out"):
        dataset = new(grid, Sheet1=[[*FLAT[:2], "kind"], ["A", 1]], Notes=[["Made on Monday"]])
    assert [type(obj) for obj in dataset] == [co.ExceptionalContingency]
    (obj,) = new(grid, Sheet1=[["class", *FLAT[:2]], ["ordinary contingency", "A", 1]])
    assert type(obj) is co.OrdinaryContingency


def test_a_name_of_two_objects_is_refused(grid):
    rows = [["Contingency", *FLAT[2:]], ["A", "Birch-Elm", "outOfService"]]
    with pytest.raises(cim.TableError, match="A2: 2 objects are called 'A'"):
        new(grid, OrdinaryContingency=[FLAT[:2], ["A", 1], ["A", 0]], ContingencyEquipment=rows)


@pytest.mark.parametrize("by_id, by_name", [(True, False), (False, True), (True, True)])
def test_the_identifier_or_the_name_may_be_changed(base, grid, export, by_id, by_name):
    cells = {"Equipment": line(grid, "Cedar-Elm").id} if by_id else {}
    edit(
        export,
        "ContingencyEquipment",
        2,
        **cells | ({"Equipment_name": "Cedar-Elm"} if by_name else {}),
    )
    (change,) = base.compare(cim.read_tables(export, base=base, context=grid)).changes
    assert [value.new for value in change.values] == [[line(grid, "Cedar-Elm")]]


def test_an_identifier_and_a_name_that_disagree_are_an_error(base, grid, export):
    edit(export, "ContingencyEquipment", 2, Equipment_name="Birch-Elm")
    with pytest.raises(cim.TableError, match="is called 'Alder-Birch', not 'Birch-Elm'"):
        cim.read_tables(export, context=grid)
    with pytest.warns(cim.TableWarning, match="give --context"):
        assert cim.read_tables(export, base=base) == base
    edit(export, "ContingencyEquipment", 2, Equipment=line(grid, "Cedar-Elm").id)
    with pytest.raises(cim.TableError, match="is called 'Cedar-Elm', not 'Birch-Elm'"):
        cim.read_tables(export, base=base, context=grid)


def test_a_renamed_object_keeps_its_referrers(base, grid, export):
    edit(export, "OrdinaryContingency", 2, name="Renamed", normalProbability=None)
    (change,) = base.compare(cim.read_tables(export, base=base, context=grid)).changes
    assert [value.new for value in change.values] == [["Renamed"], []]


def test_rows_that_are_gone_count_only_with_prune(base, grid, export):
    book = openpyxl.load_workbook(export)
    book["OrdinaryContingency"].delete_rows(2)
    book.remove(book["ContingencyEquipment"])
    book.save(export)
    assert cim.read_tables(export, base=base, context=grid) == base
    with pytest.warns(cim.TableWarning, match="ContingencyEquipment .* which is removed"):
        pruned = cim.read_tables(export, base=base, context=grid, prune=True)
    assert list(pruned) == list(base)[1:]


def test_an_error_changes_nothing(base):
    before, keys = written(base), [obj.id for obj in base.all(co.OrdinaryContingency)[:2]]
    with pytest.raises(cim.TableError):
        base.update(co.Contingency, pyarrow.table({"id": keys, "normal_probability": ["1", "x"]}))
    with pytest.raises(cim.TableError, match="a table cannot change that"):
        base.update(co.ContingencyEquipment, pyarrow.table({"id": keys}))
    assert written(base) == before


def test_an_ssh_sheet_has_names_and_takes_rows_by_name(exchange, grid):
    dataset = cim.read(exchange / "SSH.xml", exact=True)
    assert dataset.to_arrow(ssh.EnergyConsumer, context=grid)["name"][0].as_py() == "Birch load"
    edited = cim.read_tables(b"Name;P [MW]\nElm load;1,5\n", base=dataset, context=grid)
    assert [load.p for load in edited.all(ssh.EnergyConsumer)] == [450, 600, 1.5]
    key = dataset.all(ssh.EnergyConsumer)[0].id
    with pytest.raises(cim.TableError, match="is called 'Birch load', not 'Elm load'"):
        dataset.update(ssh.EnergyConsumer, f"id,name,p\n{key},Elm load,1".encode(), context=grid)


def test_a_row_without_an_id_does_not_double_an_object_in_silence(grid):
    model, table = cgmes.load(grid), b"name,p\nElm load,1\n"
    with pytest.raises(cim.TableError, match="--rename name=id_name"):
        model.update(cgmes.EnergyConsumer, table)
    assert str(model.update(cgmes.EnergyConsumer, table, rename={"name": "id_name"})) == (
        "0 added, 1 changed, 0 removed"
    )


def test_each_value_of_a_new_object_goes_to_its_own_file(grid):
    table = workbook(EnergyConsumer=[["name", "p"], ["Oak load", 5]])
    eq, state, topology = map(written, cim.read_tables(table, base=grid))
    assert b"Oak load" in eq and b"Consumer.p>5<" in state and b"Oak load" not in state
    assert topology == written(grid.datasets[2])


def test_the_tables_of_one_file_change_just_that_file_of_a_grid(grid, tmp_path):
    grid.datasets[1].write_tables(tmp_path / "ssh.xlsx")
    edit(tmp_path / "ssh.xlsx", "EnergyConsumer", 2, mRID=None)
    edited = cim.read_tables(tmp_path / "ssh.xlsx", base=grid)
    assert [old == new for old, new in zip(grid, edited, strict=True)] == [True, False, True]


@pytest.mark.parametrize("profile", ["CO@2.3", "CGMES@3.0"])
def test_a_blank_workbook_leaves_a_base_as_it_is(base, grid, tmp_path, profile):
    cim.write_blank_workbook(tmp_path / "blank.xlsx", profile=profile)
    bundle = grid if profile == "CGMES@3.0" else cim.Bundle([base])
    edited = cim.read_tables(tmp_path / "blank.xlsx", base=bundle)
    assert list(map(written, edited)) == list(map(written, bundle))


@pytest.mark.parametrize(
    "row, reason",
    [
        ("Elm load,", "it is a name"),
        ("{upper},", "did you mean"),
        (",{key}", "its mRID is in use"),
    ],
)
def test_a_row_that_misses_its_object_does_not_make_another(grid, row, reason):
    model = cgmes.load(grid)
    key = model.all(cgmes.EnergyConsumer)[0].id
    table = f"id,mRID,p\n{row.format(key=key, upper=key.upper())},1\n"
    with pytest.raises(cim.TableError, match=f"A2: .*{reason}"):
        model.update(cgmes.EnergyConsumer, table.encode())


@pytest.mark.filterwarnings("error")
def test_the_table_of_a_parent_class_has_columns_that_its_rows_lack(grid):
    model = cgmes.load(grid)
    frame = model.to_arrow(cgmes.IdentifiedObject, context=[])
    assert str(model.update(cgmes.IdentifiedObject, frame, prune=True)).count("0 ") == 3
    key = model.all(cgmes.EnergyConsumer)[0].id
    table = pyarrow.table({"id": [key], "class": ["EnergyConsumer"], "bch": [1.0]})
    with pytest.raises(cim.TableError, match="this EnergyConsumer cannot take bch"):
        model.update(cgmes.Equipment, table)


def test_a_sheet_without_a_known_heading_says_so():
    with pytest.raises(cim.TableError, match="no heading is a property of CO@2.3"):
        cim.read_tables(b"Line\nAlder-Birch\n", profile="CO@2.3")
