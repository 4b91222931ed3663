"""Tables, both ways, as release 1.2.0 has them; and the tables that release 1.1.0 wrote."""

import io
from pathlib import Path

import openpyxl
import pyarrow
import pyarrow.csv
import pyarrow.parquet
import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.contingency import v2_3 as co

STORED = Path(__file__).with_name("tables_of_1_1_0")
LIST = b"name,normalMustStudy,Equipment,contingentStatus\nTrip,yes,Alder-Birch,outOfService\n"
HEADER = {
    "title": "Winter",
    "publisher": "urn:example:woodland",
    "startDate": "2026-03-02T17:30:00Z",
    "wasGeneratedBy": "urn:example:day-ahead",
    "isVersionOf": "urn:example:contingencies",
}


def written(dataset):
    dataset.write(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("name", ["co.xlsx", "co.csv", "co.parquet"])
def test_the_tables_of_1_1_0_read_back(name):
    source = cim.read(STORED / "CO.xml", exact=True)
    assert written(cim.read_tables(STORED / name, base=STORED / "CO.xml")) == written(source)
    comparison = source.compare(cim.read_tables(STORED / name))
    assert (comparison.changes, comparison.header) == ([], [])


def content(path):
    if path.suffix == ".xlsx":
        return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}
    read = Path.read_bytes if path.suffix == ".csv" else pyarrow.parquet.read_table
    return {file.name: read(file) for file in path.iterdir()}


@pytest.mark.parametrize("name", ["co.xlsx", "co.csv", "co.parquet"])
def test_an_export_without_a_context_is_that_of_1_1_0(name, tmp_path):
    cim.read(STORED / "CO.xml", exact=True).write_tables(tmp_path / name)
    assert content(tmp_path / name) == content(STORED / name)


def test_a_list_gives_the_same_identifiers_in_every_release(root):
    updates = []
    dataset = cim.read_tables(
        {"OrdinaryContingency": pyarrow.csv.read_csv(io.BytesIO(LIST))},
        profile="CO@2.3",
        context=root / "examples/exchange",
        header=HEADER,
        on_update=updates.append,
    )
    assert dataset.validate().conforms
    assert (
        updates[0].added
        == [obj.id for obj in dataset]
        == ["7df5debe-837a-506e-b210-e7034b1add2a", "9d189bd7-89b1-52bb-80fc-ec9a19a13a46"]
    )
    assert (updates[0].changed, updates[0].removed) == ([], [])


def test_a_context_puts_names_beside_identifiers(root):
    dataset = cim.read(root / "examples/exchange/CO.xml", exact=True)
    table = dataset.to_arrow(co.ContingencyEquipment, context=root / "examples/exchange")
    assert table["Equipment_name"][0].as_py() == "Alder-Birch"
    assert table["Contingency_name"][0].as_py() == "Loss of Alder-Birch"


def test_update_edits_in_place_or_lists_what_is_wrong(root):
    grid = cgmes.load(root / "examples/exchange")
    load = grid.find("Birch load", cgmes.EnergyConsumer)
    with pytest.raises(cim.TableError) as raised:
        grid.update(cgmes.EnergyConsumer, pyarrow.table({"id": [load.id], "p": ["much"]}))
    assert [(each.file, each.rule) for each in raised.value.findings] == [
        ("the table, row 1, column p", "table:invalid-value")
    ]
    update = grid.update(cgmes.EnergyConsumer, pyarrow.table({"id": [load.id], "p": [1.5]}))
    assert isinstance(update, cim.TableUpdate)
    assert (load.p, update.changed, str(update)) == (
        1.5,
        [load.id],
        "0 added, 1 changed, 0 removed",
    )
    assert update.cell_of(load.id, "EnergyConsumer.p") == "the table, row 1, column p"


def test_a_blank_workbook_has_a_sheet_for_each_class(tmp_path):
    cim.write_blank_workbook(tmp_path / "blank.xlsx", profile="CO@2.3")
    assert "OrdinaryContingency" in openpyxl.load_workbook(tmp_path / "blank.xlsx").sheetnames
