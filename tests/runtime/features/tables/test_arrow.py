import sys
from datetime import UTC, date, datetime
from decimal import Decimal
from importlib import import_module

import duckdb
import pyarrow.parquet
import pytest

import cimprofiles as cim
from cimprofiles.grid_disturbance import v1_1 as gd
from tests.runtime.documents import network_code, read
from tests.runtime.features.tables.samples import FULL, reading, readings

pytestmark = pytest.mark.filterwarnings("ignore:.*read as None")
LONG = "ReadingWithAnUnreasonablyLongNameOne"


def rows(path):
    return pyarrow.parquet.read_table(path).to_pylist()


def test_a_table_has_cim_names_types_and_units(probe, classes):
    table = probe.read(readings(FULL, reading("b", kind=LONG))).to_arrow(classes.Reading)
    full, empty = table.to_pylist()
    assert full == {
        "id": "a",
        "class": "Reading",
        "text": 'say "hi",\nüber',
        "tags": ["x", "y,z"],
        "count": 7,
        "power": 2.0,
        "price": Decimal("0.1"),
        "at": datetime(2026, 3, 1, 12, tzinfo=UTC),
        "day": date(2026, 3, 1),
        "span": "P1Y",
        "ok": False,
        "scale": "M",
        "Peers": ["b"],
        f"{LONG}.ID": None,
    }
    assert {k: v for k, v in empty.items() if v} == {"id": "b", "class": LONG}
    assert table.schema.field("power").metadata == {
        b"property": b"https://cim4.eu/ns/nc#Reading.power",
        b"unit": b"MW",
    }


def test_a_table_without_rows_has_the_same_columns(probe, classes):
    empty, full = (probe.read(readings(text)).to_arrow(classes.Reading) for text in ("", FULL))
    assert (empty.num_rows, empty.schema) == (0, full.schema)


def test_an_object_keeps_the_class_it_was_written_as():
    text = network_code("https://ap.cim4.eu/GridDisturbance/1.1", '<cim:Breaker rdf:about="#_b"/>')
    assert read(text).to_arrow(gd.Equipment)["class"].to_pylist() == ["Breaker"]


def test_a_class_of_another_profile_is_an_error(probe):
    with pytest.raises(TypeError, match="but this dataset"):
        read(network_code("https://ap.cim4.eu/Contingency/2.3")).to_arrow(gd.Equipment)


def test_to_arrow_warns_of_what_it_leaves_out(probe, classes):
    dataset = probe.read(readings(reading("a", power="12,5"), reading("b", power="x")))
    with pytest.warns(probe.TableWarning, match=r"Reading.power is not a number.*and 1 more"):
        assert dataset.to_arrow(classes.Reading)["power"].to_pylist() == [None, None]


@pytest.mark.parametrize(("field", "value"), [("power", "2"), ("tags", "x"), ("text", "\ud800")])
def test_a_wrong_value_from_python_is_refused(probe, classes, field, value):
    with pytest.raises(probe.WriteError, match=f"Reading 'a': {field}"):
        classes.new([classes.Reading(id="a", **{field: value})]).to_arrow(classes.Reading)


def test_duckdb_queries_streamed_parquet(probe, tmp_path, monkeypatch):
    monkeypatch.setattr(
        import_module(f"{probe.__name__}._runtime.features.tables.export"), "BATCH_SIZE", 10
    )
    with probe.stream(readings(FULL, *(reading(n, power=n) for n in range(24)))) as stream:
        assert not stream.head.write_tables(tmp_path / "t.parquet", more=stream).findings
    path = tmp_path / "t.parquet/Reading.parquet"
    assert pyarrow.parquet.read_metadata(path).num_row_groups == 3
    table = duckdb.read_parquet(str(path))
    assert table.aggregate("count(*), sum(power)").fetchall() == [(25, 2 + sum(range(24)))]
    assert dict(zip(table.columns, map(str, table.types), strict=True)) == {
        **dict.fromkeys(["id", "text", "span", "scale"], "VARCHAR"),
        **dict.fromkeys(["tags", "Peers"], "VARCHAR[]"),
        "count": "BIGINT",
        "power": "DOUBLE",
        "price": "DECIMAL(38,12)",
        "at": "TIMESTAMP WITH TIME ZONE",
        "day": "DATE",
        "ok": "BOOLEAN",
    }
    assert rows(tmp_path / "t.parquet/Dataset.parquet")[0]["id"] == "model"


@pytest.mark.parametrize(
    ("block", "rule", "value"),
    [
        (reading("a", power="12,5"), "invalid-value", "12,5"),
        (reading("a", power=[1, 2]), "surplus-value", "2"),
        (reading("a", colour="red"), "unknown-property", "red"),
        (reading("a", kind="Unheard", text="hi"), "unknown-class", "hi"),
        (
            reading("a", text="hi", kind="X").replace("nc:X", "rdf:Description"),
            "unknown-class",
            "hi",
        ),
        (reading("a", kind="Unheard"), "unknown-class", None),
        (reading("a", count=2**63), "out-of-range", str(2**63)),
        (reading("a", price="0.0000000000001"), "out-of-range", "0.0000000000001"),
        (reading("a", at="2026-03-01T12:00:00"), "out-of-range", "2026-03-01T12:00:00"),
        (reading("a", at="0001-01-01T00:00:00+01:00"), "out-of-range", "0001-01-01T00:00:00+01:00"),
        (
            reading("a", at="2026-03-01T12:00:00.123456789Z"),
            "precision",
            "2026-03-01T12:00:00.123456789Z",
        ),
        (reading("a", day="2026-03-01+01:00"), "precision", "2026-03-01+01:00"),
        (reading("a", '<nc:Reading.text xml:lang="de">ja</nc:Reading.text>'), "language", "ja"),
    ],
)
def test_what_no_cell_holds_is_reported_and_set_aside(probe, tmp_path, block, rule, value):
    with probe.stream(readings(block)) as stream:
        (finding,) = stream.head.write_tables(tmp_path / "t.parquet", more=stream).findings
    assert (finding.rule, finding.object, finding.line) == (f"table:{rule}", "a", 7)
    (extra,) = rows(tmp_path / "t.parquet/_extras.parquet")
    assert (extra["id"], extra["value"]) == ("a", value)


def test_an_object_in_several_blocks_is_one_row_unless_streamed(probe, tmp_path):
    text, target = readings(reading("a", power=1), reading("a", count=2)), tmp_path / "t.parquet"
    assert not probe.read(text).write_tables(target).findings
    assert [(row["power"], row["count"]) for row in rows(target / "Reading.parquet")] == [(1, 2)]
    with probe.stream(text) as stream:
        (finding,) = stream.head.write_tables(target, more=stream).findings
    assert (finding.rule, finding.object, finding.line) == ("table:repeated-object", "a", 8)
    assert len(rows(target / "Reading.parquet")) == 2


@pytest.mark.parametrize(("library", "name"), [("pyarrow", "t.parquet"), ("xlsxwriter", "t.xlsx")])
def test_a_missing_library_is_named(library, name, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(ImportError, match=f"pip install {library}"):
        cim.read(network_code("urn:x").encode()).write_tables(tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_an_object_of_another_package_is_refused_by_its_module(classes, tmp_path):
    with pytest.raises(TypeError, match=f"of this package, not {classes.__name__}"):
        gd.new().write_tables(tmp_path / "t.csv", more=[classes.Reading()])
