"""Sorts objects into tables, a batch at a time, and hands them to a format."""

from __future__ import annotations

import os
import sqlite3
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from itertools import chain, islice, repeat
from typing import Any, Protocol

from ...cimxml.rebuilding import refuse_difference
from ...core.collector import paused_collector
from ...core.datasets.content import Content, check_class, check_object
from ...core.errors import CimError, TableWarning, WriteError
from ...core.objects.resource import Resource
from ...core.schema.profile import info_of
from ...validation.remarks import Remark, Tally
from ...validation.report import Report
from .columns import EXTRAS, Cells, Table, table_names, table_of
from .writing.arrow import ArrowTables, Parquet
from .writing.csv import Csv
from .writing.excel import Workbook
from .writing.extras import Extras
from .writing.named import NameColumns
from .writing.rows import Capacity, Rows

BATCH_SIZE = 50_000
_REPEATED = Remark(
    "table:repeated-object",
    "the identifier has several rows: the object is defined twice, or came from a stream in"
    " several blocks",
)


class TableWriter(Capacity, Protocol):
    """Where tables are written to."""

    def write(self, table: Table, cells: Cells) -> None: ...
    def finish(self) -> None: ...


def to_arrow(
    dataset: Content, cls: type[Resource], context: Sequence[Content] | None = None
) -> Any:
    """One Arrow table of the objects of a class and its subclasses."""
    arrow = ArrowTables("to_arrow()")
    refuse_difference(dataset)
    info = info_of(cls)
    if dataset.header and type(dataset.header) is cls:
        infos, objects = [info], [dataset.header]
    else:
        check_class(dataset.profile, cls)
        objects = [obj for obj in dataset if isinstance(obj, cls)]
        infos = [
            info,
            *(i for i in info.profile.classes if i is not info and issubclass(i.cls, cls)),
        ]
    tally = Tally(dataset.source)
    extras = Extras(tally, "the table leaves that out", dataset.envelope.root)
    rows = Rows(table_of(infos), arrow, extras)
    seen = set()
    with paused_collector():
        for obj in objects:
            rows.add(obj)
            if obj.id in seen:
                tally.add(_REPEATED, info.label, None, obj.id, obj.__line__)
            seen.add(obj.id)
        table = arrow.table(*NameColumns(dataset, context).added_to(rows.table, rows.take()))
    if findings := tally.findings():
        warnings.warn("\n".join(map(str, findings)), TableWarning, stacklevel=3)
    return table


def write_tables(
    dataset: Content,
    target: str | os.PathLike[str],
    more: Iterable[Resource],
    format: str | None,
    context: Sequence[Content] | None = None,
) -> Report:
    """Write a table for each class, and report what those do not hold."""
    refuse_difference(dataset)
    name, tally = os.path.normpath(target), Tally(dataset.source)
    try:
        with ExitStack() as stack:
            output = _open(name, format, stack, tally)
            ledger = stack.enter_context(closing(_Ledger(len(dataset.objects))))
            sorter = _Sorter(dataset, output, tally, ledger, NameColumns(dataset, context))
            sorter.write(chain(dataset, more))
            for table, key, line in ledger.repeats():
                tally.add(_REPEATED, table, None, key, line)
            output.finish()
    except (OSError, sqlite3.Error) as error:
        reason = getattr(error, "strerror", None) or error
        raise WriteError(f"{name}: cannot be written: {reason}") from error
    return Report(findings=tally.findings(), files=[dataset.source] if dataset.source else [])


def _open(name: str, format: str | None, stack: ExitStack, tally: Tally) -> TableWriter:
    if format not in (None, "csv", "parquet"):
        raise ValueError(f"format must be 'csv' or 'parquet', not {format!r}")
    match f".{format}" if format else os.path.splitext(name)[1].lower():
        case ".parquet":
            return Parquet(name, stack)
        case ".csv":
            return Csv(name, stack, tally)
        case ".xlsx":
            return Workbook(name, stack, tally)
    raise CimError(f"{name}: the name must end in .csv, .parquet or .xlsx, or be given a format")


class _Ledger:
    """The identifier of every row. Those of a stream go to disk, as they may not fit in memory."""

    def __init__(self, most_in_memory: int) -> None:
        self._room = most_in_memory
        self._waiting: list[tuple[str, list[str], list[int | None]]] = []
        self._database = sqlite3.connect("")
        self._database.execute("create table rows (name, key, line)")

    def add(self, table: Table, objects: list[Resource]) -> None:
        keys, lines = [obj.__key__ for obj in objects], [obj.__line__ for obj in objects]
        self._waiting.append((table.name, keys, lines))
        self._room -= len(objects)
        if self._room < 0:
            self._store()

    def _store(self) -> None:
        for name, keys, lines in self._waiting:
            rows = zip(repeat(name), keys, lines)
            self._database.executemany("insert into rows values (?, ?, ?)", rows)
        self._waiting.clear()

    def repeats(self) -> Iterator[tuple[str, str, int | None]]:
        keys = [key for _, keys, _ in self._waiting for key in keys]
        if len(set(keys)) < len(keys):
            self._store()
        query = "select name, key, max(line) from rows group by key having count(*) > 1 order by 3"
        return self._database.execute(query)

    def close(self) -> None:
        self._database.close()


class _Sorter:
    def __init__(
        self,
        dataset: Content,
        output: TableWriter,
        tally: Tally,
        ledger: _Ledger,
        names: NameColumns,
    ) -> None:
        self._names = names
        self._dataset = dataset
        self._output = output
        self._ledger = ledger
        self._extras = Extras(tally, f"see the table {EXTRAS.name}", dataset.envelope.root)
        self._tables: dict[type, Rows] = {}
        infos = [i for i in dataset.profile.classes if not i.is_header] if dataset.profile else []
        if header := getattr(dataset.header, "__cim__", None):
            infos.append(header)
        self._table_names = dict(zip(infos, table_names([i.label for i in infos]), strict=True))

    def write(self, objects: Iterator[Resource]) -> None:
        while batch := list(islice(objects, BATCH_SIZE)):
            with paused_collector():
                self._sort(batch)
                batch.clear()
                self._flush()
        if self._dataset.header:  # It may share its identifier with an object.
            self._add_first(self._dataset.header)
            self._flush()

    def _sort(self, batch: list[Resource]) -> None:
        tables = self._tables
        for obj in batch:
            if rows := tables.get(type(obj)):
                rows.add(obj)
            else:
                check_object(self._dataset.profile, obj)
                self._add_first(obj)
        for rows in tables.values():
            self._ledger.add(rows.table, rows.objects)

    def _add_first(self, obj: Resource) -> None:
        info = obj.__cim__
        if info is None:
            self._extras.add_untyped(obj)
            return
        table = table_of([info], self._table_names.get(info))
        self._tables[type(obj)] = Rows(table, self._output, self._extras)
        self._tables[type(obj)].add(obj)

    def _flush(self) -> None:
        for rows in self._tables.values():
            if rows.objects:
                self._output.write(*self._names.added_to(rows.table, rows.take()))
        if self._extras.rows:
            self._output.write(EXTRAS, self._extras.take())
