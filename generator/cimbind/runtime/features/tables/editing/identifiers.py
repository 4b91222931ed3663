"""Gives identifiers to new rows: the same ones whenever one sender reads the same table."""

from __future__ import annotations

import uuid
from collections import Counter
from collections.abc import Sequence
from typing import Any

from ....core.errors import excerpt
from ....core.objects.resource import Resource
from ....core.values.identifiers import Ref
from ..columns import ID, NAME_ENDING
from ..names import Directory, name_property, tidy
from ..reading.sheets import Bad, TableProblems
from .batches import Olds, RowBatch, is_in_several_blocks
from .headings import column_called
from .references import Finder


def derived_key(*seed: str) -> str:
    """A UUID that follows from these texts alone."""
    return str(uuid.uuid5(uuid.NAMESPACE_URL, "\n".join(("cimbind:table", *seed))))


def as_seed(value: Any) -> str:
    """A value as text that does not depend on the format that it came in."""
    if isinstance(value, list):
        return "\t".join(map(as_seed, value))
    return value.id if isinstance(value, Ref) else str(getattr(value, "value", value))


class Identifiers:
    """For all the sheets of one reading."""

    def __init__(
        self, sender: str, batches: Sequence[RowBatch], olds: Olds, directory: Directory
    ) -> None:
        self._sender = sender
        self._olds = olds
        self._directory = directory
        self._taken = {key for batch in batches for key in batch.keys}
        self._uses: Counter[tuple[str, ...]] = Counter()

    def give_by_name(self, batch: RowBatch) -> None:
        """A named row keeps its identifier when its other cells change, or the rows are sorted."""
        prop = name_property(batch.info)
        names = batch.values.get(prop) if prop else None
        if names and None in batch.keys and not batch.info.described:
            for place, name in enumerate(names):
                if isinstance(name, str) and name.strip():
                    self._give(batch, place, ("name", tidy(name)), name)
        keys = [key for key, old in zip(batch.keys, batch.olds, strict=True) if key and not old]
        self._directory.add(keys, batch.info)
        if names:
            pairs = zip(batch.keys, names, strict=True)
            self._directory.rename((k, n if type(n) is str else None) for k, n in pairs if k)

    def give_by_values(self, batch: RowBatch) -> None:
        """Any other row is known by all that it says."""
        if None not in batch.keys or batch.info.described:
            return
        columns = sorted(batch.values.items(), key=lambda pair: pair[0].label)
        for place, key in enumerate(batch.keys):
            if key is None:
                said = ((prop.label, values[place]) for prop, values in columns)
                seed = [f"{name}={as_seed(v)}" for name, v in said if v is not None and v != []]
                self._give(batch, place, seed, None)

    def _give(self, batch: RowBatch, place: int, seed: Sequence[str], name: str | None) -> None:
        """An object that has the identifier already came from this very row, unless renamed."""
        start = (self._sender, batch.kind.concrete or batch.info.label, *seed)
        while True:
            self._uses[start] += 1
            key = derived_key(*start, str(self._uses[start]))
            old = self._olds.by_key.get(key, [None])[0]
            is_same = old is None or (old.__cim__ is batch.info and self._is_called(old, name))
            if is_same and key not in self._taken:
                break
        batch.keys[place], batch.olds[place] = key, old

    def _is_called(self, old: Resource, name: str | None) -> bool:
        return name is None or tidy(self._directory.name_of(old.id) or "") == tidy(name)


def report_repeats(batches: Sequence[RowBatch], problems: TableProblems) -> None:
    """A row that was copied with its identifier would undo the row that it was copied from."""
    if len({key for batch in batches for key in batch.keys}) == sum(len(b.keys) for b in batches):
        return
    firsts: dict[object, tuple[RowBatch, int]] = {}
    for batch in batches:
        for row, key, old in zip(batch.rows, batch.keys, batch.olds, strict=True):
            first, first_row = firsts.setdefault(id(old) if old else key, (batch, row))
            if key is None or (first, first_row) == (batch, row):
                continue
            if not (is_in_several_blocks(old) if old else batch.is_exported):
                message = f"{key} is at {first.sheet.cell(first_row, None)} too"
                advice = f"for a new object, leave {ID} and mRID empty"
                problems.add(Bad("repeated-object", f"{message}; {advice}"), batch.sheet, row)


def report_doubtful_rows(
    batch: RowBatch, base: Olds, directory: Directory, finder: Finder, problems: TableProblems
) -> None:
    """For rows that came without an identifier, and may have been meant for an existing object."""
    info, sheet = batch.info, batch.sheet
    if info.described:
        message = f"a {info.label} is defined in another file; give its {ID} or its name"
        for row in batch.rows:
            problems.add(Bad("missing-value", message), sheet, row)
        return
    prop = name_property(info)
    if not (prop and prop in batch.values and base.by_key) or batch.owners:
        return
    column = batch.layout.values[prop]
    has_ids = column_called(sheet.columns, ID) is not None
    for row, old, name in zip(batch.rows, batch.olds, batch.values[prop], strict=True):
        namesakes = finder.old_names.get(tidy(name), ()) if type(name) is str and not old else ()
        if any(key in base.by_key and directory.fits(key, [info.label]) for key in namesakes):
            message = f"the row is a new object, but a {info.label} is called {excerpt(name)}"
            if not has_ids:
                message += f"; to change that one, give --rename {column.heading}={ID}{NAME_ENDING}"
                message += f"; for a second one, add an empty column {ID}"
            problems.add(
                Bad("namesake", message), sheet, row, column, "warning" if has_ids else "error"
            )
