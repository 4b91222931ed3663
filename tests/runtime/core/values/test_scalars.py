"""Values from numpy and pandas do all that plain ones do."""

import subprocess
import sys
from datetime import UTC, date, datetime
from importlib import import_module
from itertools import count

import numpy as np
import openpyxl
import pandas as pd
import pytest

from tests.runtime.documents import written

NOON = datetime(2026, 1, 15, 12, tzinfo=UTC)
FIELDS = {"size": "Float", "count": "Integer", "on": "Boolean", "at": "DateTime", "day": "Date"}
ALIKE = [
    ("size", np.float64(120.5), 120.5),
    ("size", np.float64(-1), -1.0),
    ("size", np.float32(0.1), 0.1),
    ("size", np.float64("inf"), float("inf")),
    ("size", np.int64(3), 3),
    ("count", np.int8(-3), -3),
    ("count", np.uint64(2**64 - 1), 2**64 - 1),
    ("count", np.float64(1.5), 1.5),
    ("count", np.True_, True),
    ("on", np.False_, False),
    ("on", np.int64(1), 1),
    ("at", pd.Timestamp(NOON), NOON),
    ("at", np.datetime64("2026-01-15T12:00", "ns"), NOON.replace(tzinfo=None)),
    ("day", np.datetime64("2026-01-15"), date(2026, 1, 15)),
    ("label", np.str_("=A"), "=A"),
    ("sizes", list(np.array([1.5, 2])), [1.5, 2.0]),
    ("sizes", [np.int32(1), np.float32(0.1)], [1, 0.1]),
]
NO_VALUES = [pd.NaT, pd.NA, np.datetime64("NaT"), np.array([1, 2]), np.timedelta64(1, "s"), 1j]


@pytest.fixture(scope="module")
def cim(bindings_from):
    attributes = ", ".join(f"{name}: {{type: {kind}, mult: 0..1}}" for name, kind in FIELDS.items())
    return bindings_from(f"""
        format: 1
        name: Probe
        keyword: P
        version: "1"
        iri: urn:probe/1
        headers: []
        classes:
          Row:
            attributes: {{{attributes},
              label: {{type: String, mult: 0..1}}, sizes: {{type: Float, mult: 0..*}}}}
        rules:
          size: {{description: Not negative., class: Row, range: {{of: size, min: 0}}}}
          count: {{description: Not negative., class: Row, range: {{of: count, min: 0}}}}
        """)


@pytest.fixture
def dataset_with(cim):
    """Gives a dataset with one new object, or with one that was read in an unusual form."""

    def make(field, value, was_read):
        probe = import_module(cim.profiles()["P@1"])
        dataset = probe.new([probe.Row(id="row", size=7.0, sizes=[7.0])])
        if was_read:
            dataset = probe.read(written(dataset).replace(b"<cim:Row ", b"<!----><cim:Row "))
        setattr(dataset.get("row"), field, value)
        return dataset

    return make


@pytest.fixture
def outputs(cim, tmp_path):
    numbers = count()

    def tables(dataset):
        stem = tmp_path / str(next(numbers))
        reports = [dataset.write_tables(f"{stem}.{end}") for end in ("csv", "parquet", "xlsx")]
        files = [(tmp_path / f"{stem}.{end}/Row.{end}").read_bytes() for end in ("csv", "parquet")]
        return reports, files, list(openpyxl.load_workbook(f"{stem}.xlsx")["Row"].values)

    def attempt(action, dataset):
        try:
            return action(dataset)
        except cim.WriteError as error:
            return f"refused: {error}"

    def of(dataset):
        actions = written, tables
        return dataset.validate(), set(dataset.to_graph()), *(attempt(a, dataset) for a in actions)

    return of


@pytest.mark.parametrize("was_read", [False, True], ids=["new", "read"])
@pytest.mark.parametrize(("field", "foreign", "plain"), ALIKE, ids=repr)
def test_a_scalar_gives_what_the_plain_value_gives(
    dataset_with, outputs, field, foreign, plain, was_read
):
    one, other = (dataset_with(field, value, was_read) for value in (foreign, plain))
    assert outputs(one) == outputs(other)
    if one.validate().conforms:
        assert one.compare(other, exact=True).is_equal


@pytest.mark.parametrize("was_read", [False, True], ids=["new", "read"])
@pytest.mark.parametrize("value", NO_VALUES, ids=repr)
def test_what_is_no_value_is_a_finding_and_is_not_written(dataset_with, outputs, value, was_read):
    for field in [*FIELDS, "label", "sizes"]:
        held = [value] if field == "sizes" else value
        report, _, xml, tables = outputs(dataset_with(field, held, was_read))
        assert [(each.rule, each.property) for each in report.findings] == [
            ("datatype", f"Row.{field}")
        ]
        assert xml == tables and xml.startswith(f"refused: Row 'row': {field}")


def test_nanoseconds_are_written_and_a_table_says_that_it_lacks_them(dataset_with, tmp_path):
    dataset = dataset_with("at", pd.Timestamp("2026-01-15T12:00:00.000000001Z"), False)
    assert b">2026-01-15T12:00:00.000000001Z<" in written(dataset)
    for name in ("t.parquet", "t.xlsx", "t.csv"):
        (finding,) = dataset.write_tables(tmp_path / name).findings
        assert finding.rule == "table:precision"
    assert "12:00:00.000000001Z" in (tmp_path / "t.csv/_extras.csv").read_text()


def test_the_package_imports_neither_library():
    program = """
import io, sys
from cimprofiles.security_analysis_result import v2_4 as sar
sar.example().write(io.BytesIO()), sar.example().validate()
assert not {"numpy", "pandas"} & set(sys.modules)"""
    subprocess.run([sys.executable, "-c", program], check=True)
