import csv
import json
import os
from datetime import datetime
from importlib import import_module
from xml.sax.saxutils import escape

import duckdb
import openpyxl
import pytest
from hypothesis import given, strategies as st

from tests.runtime.features.tables.samples import FULL, reading, readings

FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "{=1+1}", "<r><t>x</t></r>", "https://example.org"]


def csv_rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def sheet_rows(path, name="Reading"):
    heading, *rows = openpyxl.load_workbook(path)[name].rows
    return [{h.value: cell for h, cell in zip(heading, row, strict=True)} for row in rows]


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_csv_has_values_as_xml_does_and_their_types_beside_it(probe, tmp_path):
    assert not probe.read(readings(FULL)).write_tables(tmp_path / "t.csv").findings
    assert csv_rows(tmp_path / "t.csv/Reading.csv") == [
        {
            "id": "a",
            "text": 'say "hi",\nüber',
            "tags": '["x", "y,z"]',
            "count": "7",
            "power": "2.0",
            "price": "0.10",
            "at": "2026-03-01T13:00:00+01:00",
            "day": "2026-03-01",
            "span": "P1Y",
            "ok": "false",
            "scale": "M",
            "Peers": '["b"]',
        }
    ]
    metadata = json.loads((tmp_path / "t.csv/csv-metadata.json").read_text())
    columns = {
        column["titles"]: column for column in metadata["tables"][0]["tableSchema"]["columns"]
    }
    assert (columns["power"]["datatype"], columns["power"]["schema:unitText"]) == ("double", "MW")


def test_csv_tells_an_empty_string_from_none(probe, tmp_path):
    dataset = probe.read(readings(reading("a", text="", power="INF"), reading("b", power=1)))
    dataset.write_tables(tmp_path / "t.csv")
    path = str(tmp_path / "t.csv/Reading.csv")
    table = duckdb.read_csv(path, allow_quoted_nulls=False, dtype={"power": "double"})
    assert table.select("text, power").fetchall() == [("", float("inf")), (None, 1.0)]


@given(st.lists(st.text("a ,\"\r\n='ü\U0001f600", max_size=6), min_size=1, max_size=4))
def test_csv_gives_any_text_back(classes, tmp_path, texts):
    objects = [classes.Reading(text=text, tags=texts) for text in texts]
    classes.new(objects).write_tables(tmp_path / "t.csv")
    found = csv_rows(tmp_path / "t.csv/Reading.csv")
    assert [(row["text"], json.loads(row["tags"])) for row in found] == [(t, texts) for t in texts]


def test_csv_leaves_formulas_as_they_are_and_says_so(probe, tmp_path):
    dataset = probe.read(readings(reading("a", text="-4.5"), reading("b", text="=1+1")))
    (finding,) = dataset.write_tables(tmp_path / "t.csv").findings
    assert (finding.rule, finding.object) == ("table:formula", "b")
    assert csv_rows(tmp_path / "t.csv/Reading.csv")[1]["text"] == "=1+1"


def test_a_workbook_has_types_and_units(probe, tmp_path):
    assert not probe.read(readings(FULL)).write_tables(tmp_path / "t.xlsx").findings
    assert {name: cell.value for name, cell in sheet_rows(tmp_path / "t.xlsx")[0].items()} == {
        "id": "a",
        "text": 'say "hi",\nüber',
        "tags": '["x", "y,z"]',
        "count": 7,
        "power [MW]": 2,
        "price": 0.1,
        "at [UTC]": datetime(2026, 3, 1, 12),
        "day": datetime(2026, 3, 1),
        "span": "P1Y",
        "ok": False,
        "scale": "M",
        "Peers": '["b"]',
    }


def test_formulas_stay_text_in_a_workbook(probe, tmp_path):
    blocks = [reading(n, text=escape(text)) for n, text in enumerate(FORMULAS)]
    probe.read(readings(*blocks)).write_tables(tmp_path / "t.xlsx")
    cells = [row["text"] for row in sheet_rows(tmp_path / "t.xlsx")]
    assert [(c.value, c.data_type, c.hyperlink) for c in cells] == [
        (f, "s", None) for f in FORMULAS
    ]


@pytest.mark.parametrize(
    ("name", "heading", "text"),
    [
        ("power", "power [MW]", "NaN"),
        ("power", "power [MW]", "-INF"),
        ("count", "count", "1234567890123456"),
        ("at", "at [UTC]", "2026-03-01T12:00:00"),
        ("at", "at [UTC]", "2026-03-01T12:00:00.000001Z"),
        ("day", "day", "1899-12-31"),
    ],
)
def test_what_excel_has_no_type_for_is_text(probe, tmp_path, name, heading, text):
    report = probe.read(readings(reading("a", **{name: text}))).write_tables(tmp_path / "t.xlsx")
    assert [finding.rule for finding in report.findings] == ["table:as-text"]
    assert sheet_rows(tmp_path / "t.xlsx")[0][heading].value == text


def test_text_too_long_for_a_cell_is_set_aside_in_pieces(probe, tmp_path):
    text = "\U0001f600" * 20_000
    report = probe.read(readings(reading("a", text=text))).write_tables(tmp_path / "t.xlsx")
    assert [finding.rule for finding in report.findings] == ["table:out-of-range"]
    _, row = openpyxl.load_workbook(tmp_path / "t.xlsx")["_extras"].values
    assert (len(row[4:]), "".join(row[4:])) == (2, text)


def test_long_names_and_full_sheets(probe, tmp_path, monkeypatch):
    excel = import_module(f"{probe.__name__}._runtime.features.tables.writing.excel")
    monkeypatch.setattr(excel, "ROWS_PER_SHEET", 6)
    kinds = [f"ReadingWithAnUnreasonablyLongName{number}" for number in ("One", "Two")]
    blocks = [*map(reading, range(7)), *(reading(kind, kind=kind) for kind in kinds)]
    report = probe.read(readings(*blocks)).write_tables(tmp_path / "t.xlsx")
    assert [finding.rule for finding in report.findings] == ["table:continued"]
    assert [row["id"].value for row in sheet_rows(tmp_path / "t.xlsx", "Reading (2)")] == ["6"]
    index = dict(openpyxl.load_workbook(tmp_path / "t.xlsx")["_sheets"].values)
    assert [index[kinds[0][:31]], index[kinds[0][:27] + " (2)"]] == kinds


@pytest.mark.parametrize("name", ["t.csv", "t.parquet", "t.xlsx"])
def test_a_failure_leaves_the_earlier_output(probe, tmp_path, name, monkeypatch):
    monkeypatch.setattr(
        import_module(f"{probe.__name__}._runtime.features.tables.export"), "BATCH_SIZE", 2
    )
    probe.read(readings(FULL)).write_tables(tmp_path / name)
    before = snapshot(tmp_path)
    cut = readings(*map(reading, range(9)))[:-30]
    with probe.stream(cut) as stream, pytest.raises(probe.ReadError):
        stream.head.write_tables(tmp_path / name, more=stream)
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize("ending", ["csv", "parquet"])
def test_a_folder_is_replaced_whole_unless_it_holds_other_files(probe, tmp_path, ending):
    target = tmp_path / f"t.{ending}"
    probe.read(readings(FULL)).write_tables(target)
    probe.read(readings()).write_tables(target)
    assert [path.stem for path in target.glob(f"*.{ending}")] == ["Dataset"]
    (target / f"mine.{ending}").write_text("id\n")
    before = snapshot(tmp_path)
    with pytest.raises(probe.WriteError, match=f"holds mine.{ending}"):
        probe.read(readings(FULL)).write_tables(target)
    assert snapshot(tmp_path) == before


def test_a_failed_swap_puts_the_old_folder_back(probe, tmp_path, monkeypatch):
    probe.read(readings(FULL)).write_tables(tmp_path / "t.csv")
    before, rename = snapshot(tmp_path), os.rename

    def failing(source, target):
        if source.endswith(".part"):
            raise PermissionError(13, "Permission denied")
        rename(source, target)

    monkeypatch.setattr(os, "rename", failing)
    with pytest.raises(probe.WriteError, match="Permission denied"):
        probe.read(readings()).write_tables(tmp_path / "t.csv")
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize(
    ("name", "reason"),
    [("file.csv", "is a file"), ("absent/t.csv", "cannot be written"), ("t.ods", "must end in")],
)
def test_a_bad_target_is_refused(probe, tmp_path, name, reason):
    (tmp_path / "file.csv").write_text("mine")
    with pytest.raises(probe.CimError, match=reason):
        probe.read(readings(FULL)).write_tables(tmp_path / name)
    assert snapshot(tmp_path) == {tmp_path / "file.csv": b"mine"}
