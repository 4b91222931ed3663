"""Objects that share the row of the object which they belong to.

So one row makes a contingency and its element, or an outage and what says that a line tripped.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....core.schema.profile import ClassInfo, PropertyInfo
from ..names import name_property, tidy
from ..reading.cells import items_of
from ..reading.sheets import Bad, SheetColumn, TableProblems
from .batches import Olds, RowBatch
from .headings import ColumnMap, Kind, dependents_in, inverse_role
from .references import Finder


def dependent_batches(
    owners: RowBatch, olds: Olds, finder: Finder, problems: TableProblems
) -> list[RowBatch]:
    """Takes the columns that belong to other classes out of a batch of new objects."""
    roles = {
        c: role for c in owners.layout.others if (role := inverse_role(c.heading, owners.info))
    }
    others = [column for column in owners.layout.others if column not in roles]
    dependents = dependents_in(others, owners.info)
    if not (dependents or roles):
        return []
    places = dict(zip(owners.rows, _fold_repeats(owners, problems), strict=True))
    owners.layout.others = dependents[-1].layout.others if dependents else others
    owners.layout.inverse_roles = list(roles)
    found = []
    for info, link, layout in dependents:
        layout.others = []
        rows = [row for row in places if any(c.cells[row] is not None for c in layout.columns)]
        keys, nothing = [None] * len(rows), [None] * len(rows)
        batch = RowBatch(owners.sheet, Kind(info), layout, rows, keys, nothing)
        batch.owners = link, owners, [places[row] for row in rows]
        found.append(batch)
    for column, role in roles.items():
        found += _described(owners, places, column, role, olds, finder, problems)
    return found


def _described(
    owners: RowBatch,
    places: dict[int, int],
    column: SheetColumn,
    role: tuple[ClassInfo, PropertyInfo],
    olds: Olds,
    finder: Finder,
    problems: TableProblems,
) -> Iterator[RowBatch]:
    """The objects of other files that a column names, each with a reference to its row's."""
    info, link = role
    groups: dict[tuple[Kind, bool], list[tuple[int, str, Any]]] = {}
    for row in places:
        for item in items_of(column.cells[row], False):
            found = finder.described(item, info)
            if isinstance(found, Bad):
                problems.add(found, owners.sheet, row, column)
                continue
            key, kind = found
            old = olds.take(key, info)
            groups.setdefault((kind, old is None), []).append((row, key, old))
    for (kind, _), members in groups.items():
        rows, keys, records = map(list, zip(*members, strict=True))
        batch = RowBatch(owners.sheet, kind, ColumnMap(), rows, keys, records)
        batch.owners = link, owners, [places[row] for row in rows]
        yield batch


def _fold_repeats(batch: RowBatch, problems: TableProblems) -> list[int]:
    """Rows that repeat a name are one object. Gives each row's place among the first ones."""
    prop = name_property(batch.info)
    names = batch.cells(batch.layout.values.get(prop) if prop else None)
    firsts: dict[object, int] = {}
    rows: list[int] = []
    keys, places = [], []
    for row, key, name in zip(batch.rows, batch.keys, names, strict=True):
        place = firsts.setdefault(key or (tidy(str(name)) if name else row), len(rows))
        places.append(place)
        if place == len(rows):
            rows.append(row)
            keys.append(key)
            continue
        for column in batch.layout.columns:
            if column.cells[row] not in (None, column.cells[rows[place]]):
                other = batch.sheet.cell(rows[place], column)
                message = f"the row is about the same object as {other}, and differs from it"
                problems.add(Bad("repeated-object", message), batch.sheet, row, column)
    batch.rows, batch.keys, batch.olds = rows, keys, [None] * len(rows)
    return places
