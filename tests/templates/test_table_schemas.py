"""The outputs sql, json-schema and typescript, against the tables that are really written."""

import csv
import importlib
import json
import os
import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import duckdb
import jsonschema
import pyarrow.parquet
import pytest

import cimprofiles
from cimbind.model.build import load_model
from cimbind.output.templating.templates import Templates
from cimbind.output.version_files import Subject, output_text

IS_CI = os.environ.get("CI") == "true"
SAMPLE = ["CO@1.0", "CO@2.3", "GD@1.1", "GL@3.0", "SAR@2.4", "SSH@2.4.15", "SV@3.0"]
"""CI takes every version, which needs half a minute."""
KEYWORDS = """
format: 1
name: Keywords
keyword: KEY
version: "1"
iri: https://example.org/Keywords/1
namespaces: {k: "https://example.org/k#", other: "https://example.org/other#"}
classes:
  k:select:
    description: &text "*/ /* -- '); DROP TABLE \\"x\\"; ${a} `b`\\u2028\\n@see *//\\\\"
    attributes:
      from: {type: String, mult: 1..1, description: *text}
      order: {type: interface, mult: 1..1, description: "*\\u200b/"}
      group: {type: interface, mult: 1..2}
      constructor: {type: Decimal, mult: 1..1}
      rowid: {type: Time, mult: 1..1}
      default: {type: Date, mult: 1..*}
  other:select: {python: OtherSelect}
  k:a-b: {}
  k:a_b: {python: Ab}
  k:Rows: {}
enumerations:
  k:interface: {literals: ["null", a.b, "1"]}
"""


class Case(NamedTuple):
    sql: str
    schema: dict
    typescript: str
    folder: Path

    def rows(self):
        """As JSON, by table."""
        files = sorted((self.folder / "parquet").glob("*.parquet"))
        rows = {file.stem: pyarrow.parquet.read_table(file).to_pylist() for file in files}
        return json.loads(json.dumps(rows, default=as_text))

    def errors(self, table, row):
        validator = jsonschema.Draft202012Validator(self.schema["$defs"][table])
        return [error.message for error in validator.iter_errors(row)]


def as_text(value):
    return value.isoformat() if hasattr(value, "isoformat") else format(value, "f")


def case_of(model, profile, dataset, folder):
    subject = Subject(model, profile, "unused")
    sql, schema, typescript = (
        output_text(Templates(), name, subject) for name in ("sql", "json-schema", "typescript")
    )
    for format in ("parquet", "csv"):
        dataset.write_tables(folder / format, format=format)
    return Case(sql, json.loads(schema), typescript, folder)


@pytest.fixture(scope="module")
def cases(tmp_path_factory, bindings_from, root):
    """Shipped versions, and two made-up ones, each with its example."""
    own = tmp_path_factory.mktemp("profiles")
    shutil.copy(root / "tests/adoption/awkward.yaml", own)
    (own / "keywords.yaml").write_text(KEYWORDS, "utf-8")
    found = {}
    shipped = load_model(only=() if IS_CI else SAMPLE)
    for model, package in ((load_model([own]), bindings_from(own)), (shipped, cimprofiles)):
        for profile in model.profiles:
            example = importlib.import_module(f"{package.__name__}.{profile.module}").example()
            folder = tmp_path_factory.mktemp("tables")
            found[profile.selector] = case_of(model, profile, example, folder)
    return found


def check_sqlite(case):
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript(case.sql)
        for file in (case.folder / "csv").glob("*.csv"):
            with file.open(encoding="utf-8", newline="") as opened:
                heads, *rows = csv.reader(opened)
            names, places = ", ".join(f'"{head}"' for head in heads), ",".join("?" * len(heads))
            cells = [[cell or None for cell in row] for row in rows]
            database.executemany(f'INSERT INTO "{file.stem}" ({names}) VALUES ({places})', cells)


def check_duckdb(case, database):
    database.execute("BEGIN")
    database.execute(case.sql)
    for file in (case.folder / "parquet").glob("*.parquet"):
        insert = f'INSERT INTO "{file.stem}" BY NAME SELECT * FROM read_parquet(?)'
        assert database.execute(insert, [str(file)]).fetchone()[0] > 0
    database.execute("ROLLBACK")


def test_both_databases_take_the_tables_of_every_example(cases):
    with duckdb.connect(config={"threads": 1}) as database:
        for case in cases.values():
            check_sqlite(case)
            check_duckdb(case, database)


@pytest.mark.parametrize("connect", [lambda: sqlite3.connect(":memory:"), duckdb.connect])
@pytest.mark.parametrize(
    "values",
    ["('a', 'm', 'inService', 'c', 'e')", "('b', NULL, 'inService', 'c', 'e')"]
    + ["('b', 'm', 'broken', 'c', 'e')", "(NULL, 'm', 'inService', 'c', 'e')"],
    ids=["repeated id", "no mRID", "no literal", "no id"],
)
def test_a_database_refuses_a_spoilt_row(cases, connect, values):
    columns = "id, mRID, contingentStatus, Contingency, Equipment"
    insert = f"INSERT INTO ContingencyEquipment ({columns}) VALUES "
    with closing(connect()) as database:
        getattr(database, "executescript", database.execute)(cases["CO@2.3"].sql)
        database.execute(insert + "('a', 'm', 'inService', 'c', 'e')")
        with pytest.raises((sqlite3.IntegrityError, duckdb.ConstraintException)):
            database.execute(insert + values)


def test_every_row_passes_the_json_schema_and_fails_when_spoilt(cases):
    for selector, case in cases.items():
        for table, rows in case.rows().items():
            assert [case.errors(table, row) for row in rows if case.errors(table, row)] == []
            assert case.errors(table, rows[0] | {"id": 3}), (selector, table)


@pytest.mark.parametrize(
    "change",
    [{"from": None}, {"order": "nul"}, {"group": []}, {"group": ["1"] * 3}, {"group": "1"}]
    + [{"constructor": "a lot"}, {"rowid": "noon"}, {"default": ["1 May"]}, {"unknown": 1}],
    ids=str,
)
def test_the_json_schema_refuses_each_kind_of_mistake(cases, change):
    case = cases["KEY@1"]
    row = case.rows()["select"][0]
    validator = jsonschema.Draft202012Validator(case.schema)
    validator.check_schema(case.schema)
    assert validator.is_valid(row)
    assert not validator.is_valid(row | change)


def test_tsc_accepts_the_types_and_every_row_but_no_spoilt_one(cases, tmp_path):
    if not (tsc := shutil.which("tsc")):
        (pytest.fail if IS_CI else pytest.skip)("needs tsc on PATH")
    for number, case in enumerate(cases.values()):
        lines = [case.typescript]
        for place, (table, rows) in enumerate(case.rows().items()):
            kind = f"Rows[{json.dumps(table)}]"
            lines.append(f"const rows{place}: {kind}[] = {json.dumps(rows)};")
            lines.append("// @ts-expect-error")
            lines.append(f"const spoilt{place}: {kind} = {json.dumps(rows[0] | {'id': 3})};")
        (tmp_path / f"{number}.ts").write_text("\n".join(lines), "utf-8")
    command = [tsc, "--strict", "--noEmit", *(file.name for file in tmp_path.iterdir())]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[:3000]


@pytest.mark.parametrize("name", ["EQ", "SSH", "SAR"])
def test_the_tables_of_the_exchange_fit(root, tmp_path, name):
    dataset = cimprofiles.read(root / f"examples/exchange/{name}.xml", exact=True)
    model = load_model(only=[dataset.profile])
    case = case_of(model, model.select(dataset.profile), dataset, tmp_path)
    check_sqlite(case)
    assert not [row for t, rows in case.rows().items() for row in rows if case.errors(t, row)]


def test_a_header_may_have_a_time_without_a_zone(tmp_path):
    dataset = importlib.import_module("cimprofiles.topology.v2_4_15").example()
    dataset.header.created = dataset.header.created.replace(tzinfo=None)
    model = load_model(only=[dataset.profile])
    with duckdb.connect() as database:
        check_duckdb(case_of(model, model.select(dataset.profile), dataset, tmp_path), database)
