"""Values as people and spreadsheets write them."""

import io
import zipfile
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal

import openpyxl
import pandas as pd
import polars as pl
import pyarrow
import pyarrow.parquet
import pytest
import xlsxwriter

from tests.runtime.features.tables.samples import problems, workbook

NOON = datetime(2026, 4, 13, 12, tzinfo=UTC)


@pytest.mark.parametrize(
    "table, options, field, values",
    [
        ("text;power\na;12,5\nb;1,234", {}, "power", [12.5, 1.234]),
        ("text;power\na;1.234,5\nb;1.234\nc;1 000", {}, "power", [1234.5, 1234, 1000]),
        ("text;power\na;1,234", {"decimal": ","}, "power", [1.234]),
        ("text;power\na;1,234\nb;1.234", {"decimal": "."}, "power", [1234, 1.234]),
        ('text,power\na,1.234\nb,"1,234.5"\nc,−2 MW', {}, "power", [1.234, 1234.5, -2]),
        ("POWER (mw) *\n3", {}, "power", [3]),
        ("nc:Reading.power\n3", {}, "power", [3]),
        ("power [kW]\n1100", {"convert_units": True}, "power", [1.1]),
        ("price\n12.5%", {"percent": "shown"}, "price", [Decimal("12.5")]),
        ("price\n12.5%", {"percent": "fraction"}, "price", [Decimal("0.125")]),
        ("ok\nTRUE\nyes\n1\nNo\n0", {}, "ok", [True, True, True, False, False]),
        ("count\n7.0\n1e3", {}, "count", [7, 1000]),
        ("day\n13/04/2026\n03/04/2026", {}, "day", [date(2026, 4, 13), date(2026, 4, 3)]),
        ("day\n03/04/2026", {"dates": "mdy"}, "day", [date(2026, 3, 4)]),
        ("day\n3.4.2026\n3 Apr 2026\nApril 3, 2026", {}, "day", [date(2026, 4, 3)] * 3),
        ("at\n46125.5", {"dates": "excel", "zone": "UTC"}, "at", [NOON]),
        ("at\n2026-04-13 14:00", {"zone": "Europe/Oslo"}, "at", [NOON]),
        ("at [UTC]\n4/13/2026 12:00 PM\n2026-04-13T13:00:00+01:00", {}, "at", [NOON, NOON]),
        ("at\n2026-04-13T12:00:00", {"zone": "none"}, "at", [datetime(2026, 4, 13, 12)]),
        ('tags\n"[""a"", ""b""]"\n"c\nd"\ne;f', {}, "tags", [["a", "b"], ["c", "d"], ["e;f"]]),
        ("text\nStorm, with snow", {}, "text", ["Storm, with snow"]),
        ('text,ok\n"",1\n" a ",1\n b ,1\n,1', {}, "text", ["", " a ", "b", None]),
        ('"text","ok"\n"","1"\n"",""', {}, "text", [None]),
        ("Loads of March;;\n\ntext;power\n\na;1\n;;\n", {}, "power", [1]),
        ("sep=|\ntext|power\n-|MW\na|1\nb|2", {}, "power", [1, 2]),
        ("text;ok\r\nfjäll €;1".encode("cp1252"), {}, "text", ["fjäll €"]),
        ("text\tok\r\nfjäll\t1".encode("utf-16"), {}, "text", ["fjäll"]),
        ("\ufefftext,ok\rfjäll,1", {}, "text", ["fjäll"]),
        ("MW\n2", {"rename": {"MW": "power"}, "fill": {"ok": "yes"}}, "ok", [True]),
    ],
)
def test_csv_gives_the_value_that_was_meant(rows_of, table, options, field, values):
    assert [getattr(obj, field) for obj in rows_of(table, **options)] == values


def test_literals_and_durations_have_several_spellings(rows_of):
    found = rows_of("scale,span [min]\nm,90\nM,1:30:00\nUnitMultiplier.k,PT1H30M\nNONE,")
    assert [obj.scale.value for obj in found] == ["m", "M", "k", "none"]
    assert [str(obj.span) for obj in found] == ["PT1H30M"] * 3 + ["None"]


@pytest.mark.parametrize(
    "table, options, cell, rule, advice",
    [
        ("text;power\na;1,234", {}, "B2", "ambiguous", "--decimal"),
        ("text;power\na;1.234", {}, "B2", "ambiguous", "--decimal"),
        ('text,power\na,"1,234"\nb,0.5', {}, "B2", "ambiguous", "--decimal"),
        ("day\n03/04/2026", {}, "A2", "ambiguous", "--dates"),
        ("day\n03/04/26", {}, "A2", "ambiguous", "--dates"),
        ("day\n46125", {}, "A2", "ambiguous", "--dates excel"),
        ("at\n2026-04-13T12:00:00", {}, "A2", "ambiguous", "--zone"),
        ("at\n2026-10-25 02:30", {"zone": "Europe/Oslo"}, "A2", "ambiguous", "twice or never"),
        ("price\n50%", {}, "A2", "ambiguous", "--percent"),
        ("power [kW]\n1", {}, "A1", "unit", "--convert-units"),
        ("power [mW]\n1", {}, "A1", "unit", "--convert-units"),
        ("power\n1 kW", {}, "A2", "unit", "--convert-units"),
        ("P [kW]\n1", {"rename": {"P [kW]": "power"}}, "A1", "unit", "--convert-units"),
        ("power [A]\n1", {"convert_units": True}, "A1", "unit", "cannot be converted"),
        ("power\n1e999", {}, "A2", "invalid-value", "not a number"),
        ("count\n1.5", {}, "A2", "invalid-value", "whole number"),
        ("day\n31.02.2026", {}, "A2", "invalid-value", "not a date"),
        ("scale\nkilo", {}, "A2", "invalid-value", "the nearest is"),
        ("text\na\x1bb", {}, "A2", "invalid-value", "U+001B"),
        ("text,power\na,12,5", {}, "C2", "surplus-cell", "in quotes"),
        ("text,powr\na,1", {}, "B1", "unknown-column", "did you mean power?"),
        ("power,Power\n1,2", {}, "B1", "repeated-column", "twice"),
        ("id,text\na,x\na,y", {}, "A3", "repeated-object", "A2"),
    ],
)
def test_nothing_is_guessed(probe, rows_of, table, options, cell, rule, advice):
    with pytest.raises(probe.TableError) as raised:
        rows_of(table, **options)
    assert problems(raised) == [(cell, rule)]
    assert advice in str(raised.value)


def test_what_is_left_out_is_said(probe, rows_of):
    with pytest.warns(probe.TableWarning, match="(?s)row 4 is left out.*C1.*'Checked by'"):
        assert len(rows_of("text,power,Checked by\na,1,me\nb,2,\nTotal,3,")) == 2


@pytest.mark.parametrize(
    "table, reason",
    [
        ('text,ok\n"open,1\n', "does not end with one"),
        ("text,power,ok\na,1,1\nb,2,1\nc,3", "cut short"),
        (b"\xd0\xcf\x11\xe0", "save it as a plain .xlsx"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"PAR1 and no more", "cannot be read"),
    ],
)
def test_a_damaged_file_is_refused(probe, rows_of, table, reason):
    with pytest.raises(probe.ReadError, match=reason):
        rows_of(table)


def test_a_workbook_has_excel_s_own_types(rows_of):
    headings = ["text", "at", "day", "span", "ok", "price"]
    row = [101, datetime(2026, 4, 13, 12), date(2026, 4, 3), time(1, 30), True, (0.125, "0.0%")]
    later = [" x ", None, None, timedelta(hours=26)]
    book = workbook(Any=[["Readings"], [], headings, row, [], later])
    first, second = rows_of(book, zone="UTC", percent="shown")
    assert (first.text, first.at, first.day) == ("101", NOON, date(2026, 4, 3))
    assert (str(first.span), first.ok, first.price) == ("PT1H30M", True, Decimal("12.5"))
    assert (second.text, str(second.span)) == ("x", "P1DT2H")


def test_every_error_of_a_workbook_is_listed_with_its_cell(probe, rows_of):
    rows = [["power", "price", "text"], ["=1+1", (0.5, "0%"), date(2026, 3, 1)], ["#N/A"]]
    with pytest.raises(probe.TableError, match="<bytes>:Any!A2: the formula") as raised:
        rows_of(workbook(Any=rows))
    assert problems(raised) == [
        ("A2", "formula"),
        ("B2", "ambiguous"),
        ("C2", "invalid-value"),
        ("A3", "formula"),
    ]


def formula(result):
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "power")
        sheet.write_formula(1, 0, "=1+1", None, result)
    return file.getvalue()


def test_a_formula_gives_its_stored_result_but_not_the_zero_of_a_program(probe, rows_of):
    assert rows_of(formula(2))[0].power == 2
    with pytest.raises(probe.TableError, match="no stored result"):
        rows_of(formula(0))


def test_a_merged_cell_gives_its_value_to_each_row(rows_of):
    book = openpyxl.load_workbook(io.BytesIO(workbook(A=[["text", "count"], ["a", 1], [None, 2]])))
    book.active.merge_cells("A2:A3")
    book.save(file := io.BytesIO())
    assert [obj.text for obj in rows_of(file.getvalue())] == ["a", "a"]


@pytest.mark.parametrize(
    "content, reason",
    [
        (b" " * 30_000_000, "limit: expansion"),
        (b"<a>" * 200, "limit: depth"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><a/>', "DOCTYPE"),
        (b"<a>" + b"x" * 300_000, "limit: value_size"),
    ],
    ids=["expansion", "depth", "doctype", "value"],
)
def test_the_limits_hold_for_every_part_of_a_workbook(probe, rows_of, content, reason):
    file = io.BytesIO(workbook(Any=[["text"], ["a"]]))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/other.bin", content)
    with pytest.raises(probe.ReadError, match=reason):
        rows_of(file.getvalue(), limits=probe.Limits(value_size=100_000))


def test_a_small_parquet_file_of_very_many_rows_is_refused(probe, rows_of):
    table = pyarrow.table({"text": pyarrow.nulls(20_000_000, pyarrow.bool_())})
    pyarrow.parquet.write_table(table, file := io.BytesIO(), max_rows_per_page=10**8)
    with pytest.raises(probe.ReadError, match="limit: expansion"):
        rows_of(file.getvalue())


@pytest.mark.parametrize("library", [pd.DataFrame, pl.DataFrame, pyarrow.table])
def test_any_frame_is_read(rows_of, library):
    columns = {"count": [1, None], "at": [NOON, None], "tags": [["a"], []], "ok": [None, False]}
    first, second = rows_of(library(columns))
    assert (first.count, first.at, first.tags, first.ok) == (1, NOON, ["a"], None)
    assert (second.count, second.at, second.tags, second.ok) == (None, None, [], False)


def test_frames_may_have_short_floats_mixed_types_and_an_index(rows_of):
    assert rows_of(pd.DataFrame({"power": [0.1]}, [7], dtype="float32"))[0].power == 0.1
    assert [obj.text for obj in rows_of(pd.DataFrame({"text": [1, "a"]}))] == ["1", "a"]


def test_a_wrong_option_is_refused(probe, rows_of):
    with pytest.raises(TypeError, match="no option zones"):
        rows_of("text\na", zones="UTC")
    with pytest.raises(probe.CimError, match="no time zone Mars"):
        rows_of("text\na", zone="Mars")
    with pytest.raises(probe.CimError, match="--fill colour"):
        rows_of("text\na", fill={"colour": "red"})
    with pytest.raises(probe.CimError, match="--rename colour"):
        rows_of("text\na", rename={"colour": "text"})
