"""Sorts the rows of a sheet by class, and finds the object that each is about."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, cached_property
from typing import Any

from ....core.errors import excerpt
from ....core.objects.resource import Resource
from ....core.objects.statements import class_label
from ....core.schema.profile import ClassInfo, ProfileInfo
from ....core.values.identifiers import key_of
from ....core.values.literals import find_unwritable
from ..columns import CLASS, ID, NAME_ENDING, OWN_NAME, table_of
from ..names import name_property
from ..reading.cells import shown, text_in
from ..reading.sheets import Bad, Sheet, SheetColumn, TableProblems, nearest, split_unit
from .batches import Olds, RowBatch, is_in_several_blocks
from .dependents import dependent_batches
from .headings import (
    ColumnMap,
    Kind,
    best_fits,
    column_called,
    concrete_classes,
    headings_of,
    is_export,
    kinds_called,
    without_keys,
)
from .references import Finder

_MISSPELT = 0.8
"""How like a known name an unknown one must be to count as a slip of the pen."""


class SheetRows:
    """For one sheet."""

    def __init__(
        self,
        sheet: Sheet,
        profile: ProfileInfo,
        problems: TableProblems,
        cls: ClassInfo | None = None,
    ) -> None:
        self.sheet = sheet
        self._profile = profile
        self._problems = problems
        self._columns = without_keys(sheet.columns)
        self._class_column = column_called(sheet.columns, CLASS)
        self.id_column = column_called(sheet.columns, ID, "rdf:ID")
        self._mrid_column = column_called(sheet.columns, *profile.catalog.roles["mrid"])
        kinds = [Kind(cls)] if cls else kinds_called(sheet.name, profile)
        self.kind = min(kinds, key=self._misfit, default=None)
        """The class that the sheet is called after."""

    def _misfit(self, kind: Kind) -> int:
        return len(ColumnMap.of(self._columns, kind.info).others)

    def is_table(self, is_alone: bool) -> bool:
        """Whether the sheet is meant to be read. One that is not is reported."""
        if self.kind or is_alone:
            return True
        labels = [info.label for info in concrete_classes(self._profile)]
        name = excerpt(self.sheet.name)
        if close := nearest(self.sheet.name, labels, _MISSPELT):
            message = f"{self._profile} has no class {name}; did you mean {close}?"
            self._report("unknown-sheet", f"{message} {_rename_advice(self.sheet.name, close)}")
            return False
        if self._candidates and 2 * self._misfit(Kind(self._candidates[0])) < len(self._columns):
            return True
        message = f"the sheet is left out: {self._profile} has no class {name}"
        bad = Bad("unknown-sheet", f"{message}; the nearest is {nearest(self.sheet.name, labels)}")
        self._problems.add(bad, self.sheet, severity="warning")
        return False

    @cached_property
    def _candidates(self) -> list[ClassInfo]:
        """The classes that a row may have, if it names none."""
        if self.kind and (self.kind.concrete or not self.kind.info.abstract):
            return [self.kind.info]
        parent = self.kind.info.cls if self.kind else object
        infos = [info for info in concrete_classes(self._profile) if issubclass(info.cls, parent)]
        return best_fits(self._columns, infos)

    @cached_property
    def _is_export(self) -> bool:
        return self.kind is not None and is_export(self.sheet.columns, self.kind.info)

    @cached_property
    def _own_names(self) -> SheetColumn | None:
        """The column that says by name which object a row is about."""
        if column := column_called(self._columns, ID + NAME_ENDING):
            return column
        column = column_called(self._columns, OWN_NAME)
        infos = column and ([self.kind.info] if self.kind else self._candidates)
        if not infos or not all(info.described for info in infos):
            return None
        has_keys = self.id_column or self._mrid_column
        return None if has_keys and any(map(name_property, infos)) else column

    def batches(self, olds: Olds, finder: Finder) -> list[RowBatch]:
        """The rows whose class is known. The others are reported."""
        keys = self._keys(finder)
        if olds.by_key or finder.has_context:
            self._check_new_keys(keys, olds, finder)
        if number := self.sheet.row_of_totals:
            bad = Bad("totals", f"row {number} is left out, as a row of totals")
            self._problems.add(bad, self.sheet, severity="warning")
        own = self.kind.info if self.kind else None
        found = [olds.take(key, own) for key in keys] if olds.by_key else [None] * len(keys)
        groups = self._groups(keys, found, finder)
        batches = []
        for (kind, is_new, has_no_key), rows in groups.items():
            layout = self._layout(kind.info)
            batch = RowBatch(
                self.sheet, kind, layout, rows, [keys[n] for n in rows], [found[n] for n in rows]
            )
            is_whole = is_export(self.sheet.columns, kind.info)
            batch.is_exported = is_whole and not (has_no_key or olds.by_key)
            batches.append(batch)
            if is_new:
                batches += dependent_batches(batch, olds, finder, self._problems)
        self._check_columns(batches)
        return batches

    def _groups(
        self, keys: list[str | None], olds: Sequence[Resource | None], finder: Finder
    ) -> dict[tuple[Kind, bool, bool], list[int]]:
        """The rows by class, by whether they are new, and by whether they lack an identifier."""
        column, named = self._class_column, cache(self._kind_named)
        labels = column.cells if column else [None] * len(keys)
        usual = self.kind if self.kind and not self.kind.info.abstract else None
        groups: dict[tuple[Kind, bool, bool], list[int]] = {}
        for row, (key, old, label) in enumerate(zip(keys, olds, labels, strict=True)):
            kind: Kind | Bad | None = usual
            if old and old.__cim__ and label == class_label(old):
                kind = Kind(old.__cim__)
            elif old or label or not usual or self._own_names:
                kind = self._kind_of(key, old, named(str(label)) if label else None, finder)
            if isinstance(kind, Bad):
                is_of_sheet = kind.rule == "unknown-sheet"
                self._problems.add(kind, self.sheet, None if is_of_sheet else row, column)
            elif kind and key != "":
                groups.setdefault((kind, old is None, key is None), []).append(row)
        return groups

    def _layout(self, info: ClassInfo) -> ColumnMap:
        foreign = [c for c, term in self._family.items() if term not in info.by_term]
        columns = (c for c in self._columns if c is not self._own_names and c not in foreign)
        layout = ColumnMap.of(columns, info)
        layout.others += foreign
        return layout

    @cached_property
    def _family(self) -> dict[SheetColumn, str]:
        """In a table of a class and its subclasses, the term of the property in each column."""
        if not (self.kind and self._class_column):
            return {}
        own = self.kind.info
        infos = [i for i in self._profile.classes if i is not own and issubclass(i.cls, own.cls)]
        table = table_of([own, *infos])
        terms = {
            c.name + NAME_ENDING: c.prop.term for c in table.columns if c.prop and c.prop.target
        }
        terms |= {c.name: c.prop.term for c in table.columns if c.prop}
        found = {column: terms.get(split_unit(column.heading)[0]) for column in self._columns}
        return {column: term for column, term in found.items() if term}

    def _keys(self, finder: Finder) -> list[str | None]:
        """An empty text for a row whose object cannot be told."""
        keys: list[str | None] = [None] * len(self.sheet.rows)
        for column in filter(None, (self.id_column, self._mrid_column)):
            if None in keys:
                pairs = enumerate(zip(keys, column.cells, strict=True))
                keys = [
                    self._key(cell, row, column) if k is None else k for row, (k, cell) in pairs
                ]
        if names := self._own_names:
            infos = [self.kind.info] if self.kind else self._candidates
            for row, cell in enumerate(names.cells):
                if cell is not None and keys[row] != "":
                    key = finder.own_key(keys[row], cell, infos)
                    keys[row] = "" if isinstance(key, Bad) else key
                    if isinstance(key, Bad):
                        self._problems.add(key, self.sheet, row, names)
            finder.report_unchecked(self.sheet, names)
        return keys

    def _check_new_keys(self, keys: list[str | None], olds: Olds, finder: Finder) -> None:
        """A row that was meant for an object must not make another one."""
        for row, cell in enumerate(self.id_column.cells if self.id_column else ()):
            key, message = keys[row], None
            if key and cell is None and key in olds.by_key and not self._own_names:
                message = f"the row has no {ID}, so it is a new object, but its mRID is in use"
            elif key and key not in olds.by_key and (meant := finder.mistaken_for(key)):
                message = f"no object has this {ID}; {meant}"
            if message:
                self._report("namesake", message, row, self.id_column)
                keys[row] = ""

    def _key(self, cell: Any, row: int, column: SheetColumn) -> str | None:
        text = cell if type(cell) is str else text_in(cell)
        if text is not None and not find_unwritable(text):
            return key_of(text) or None
        if cell is None:
            return None
        bad = Bad("invalid-value", f"{shown(cell)} is not an identifier")
        self._problems.add(cell if isinstance(cell, Bad) else bad, self.sheet, row, column)
        return ""

    def _kind_named(self, label: str) -> Kind | Bad:
        kinds = kinds_called(label, self._profile)
        if not kinds:
            close = nearest(label, (info.label for info in concrete_classes(self._profile)))
            message = f"{self._profile} has no class {shown(label)}; the nearest is {close}"
            return Bad("unknown-class", message)
        return min(kinds, key=lambda kind: not self.kind or kind.info is not self.kind.info)

    def _kind_of(
        self, key: str | None, old: Resource | None, named: Kind | Bad | None, finder: Finder
    ) -> Kind | Bad | None:
        if old:
            return self._kind_of_old(old, named)
        if named is None and key and (known := finder.kind_in_context(key, self._profile)):
            if not self.kind or issubclass(known.info.cls, self.kind.info.cls):
                return known
        if key == "" or isinstance(named, Bad):
            return named
        if named and (named.concrete or not named.info.abstract):
            return named
        if self.kind and self.kind.concrete:
            return self.kind
        if key and self.kind and named in (None, self.kind) and self._is_export:
            return self.kind  # Its file used the abstract class.
        if abstract := named or (None if self._candidates else self.kind):
            advice = f"name a kind of it in a column {CLASS}"
            return Bad("unknown-class", f"{abstract.info.label} is abstract; {advice}")
        return Kind(self._candidates[0]) if len(self._candidates) == 1 else self._which_class()

    def _kind_of_old(self, old: Resource, named: Kind | Bad | None) -> Kind | Bad:
        info, wanted = old.__cim__, named or self.kind
        if isinstance(wanted, Bad):
            return wanted
        if info and named and wanted and wanted.info is info:
            return wanted
        if info and (wanted is None or isinstance(old, wanted.info.cls)):
            return Kind(info)
        if info and is_in_several_blocks(old):
            return Kind(info)
        message = f"{old.id} is a {class_label(old)} in the base, and a table cannot change that"
        return Bad("class", f"{message}; for a new object, leave {ID} empty")

    def _which_class(self) -> Bad:
        labels = [info.label for info in self._candidates]
        if (
            labels
            and self._columns
            and self._misfit(Kind(self._candidates[0])) == len(self._columns)
        ):
            name = self._columns[0].heading
            close = nearest(name, headings_of(self._candidates))
            message = f"no heading is a property of {self._profile}; the nearest to {excerpt(name)}"
            return Bad("unknown-sheet", f"{message} is {close}. Say what each means with --rename")
        choices = ", ".join(labels[:8]) + (", ..." if labels[8:] else "")
        advice = f"add a column {CLASS}, or name the sheet or file after the class"
        if self.sheet.name and labels:
            advice += f", or give --rename {_quoted(f'{self.sheet.name}={labels[0]}')}"
        return Bad("unknown-sheet", f"the class of the new rows may be {choices}; {advice}")

    def _check_columns(self, batches: Sequence[RowBatch]) -> None:
        if not batches:
            return  # Without a class, any column may be right.
        infos, layouts = [batch.info for batch in batches], [batch.layout for batch in batches]
        used = {column for each in layouts for column in (*each.columns, *each.inverse_roles)}
        used |= {*self._family, *filter(None, [self._own_names])}
        for layout in layouts:
            for first, again in layout.repeated:
                used.add(again)
                self._report("repeated-column", f"{first.heading} is here twice", None, again)
        for column in self._columns:
            if column not in used:
                report_unknown(column, self.sheet, infos, self._problems)
        for batch in batches:
            for column in used.intersection(batch.layout.others):
                for row, cell in zip(batch.rows, batch.cells(column), strict=True):
                    if cell is not None and cell != []:
                        message = f"this {batch.info.label} cannot take {column.heading}"
                        self._report("unknown-column", message, row, column)

    def _report(
        self, rule: str, message: str, row: int | None = None, column: SheetColumn | None = None
    ) -> None:
        self._problems.add(Bad(rule, message), self.sheet, row, column)


def report_unknown(
    column: SheetColumn, sheet: Sheet, infos: Sequence[ClassInfo], problems: TableProblems
) -> None:
    """A slip of the pen is an error. A column that is like no property is the user's own."""
    if not column.heading and Bad in map(type, column.cells):
        for row, cell in enumerate(column.cells):
            if isinstance(cell, Bad):
                problems.add(cell, sheet, row, column)
        return
    known, name = headings_of(infos), split_unit(column.heading)[0]
    message = f"{infos[0].label} has no property {excerpt(name)}"
    if (close := nearest(name, known, _MISSPELT)) or column.option:
        message += f"; did you mean {close or nearest(name, known)}?"
        advice = "" if column.option or not close else " " + _rename_advice(column.heading, close)
        problems.add(Bad("unknown-column", message + advice), sheet, None, column)
        return
    reason = f"{message}; the nearest is {nearest(name, known)}" if name else "it has no heading"
    bad = Bad("unknown-column", f"the column is left out: {reason}")
    problems.add(bad, sheet, None, column, "warning")


def _rename_advice(name: str, close: str) -> str:
    return f"Give --rename {_quoted(f'{name}={close}')}, or {_quoted(f'{name}=')} to leave it out"


def _quoted(argument: str) -> str:
    return argument if argument.replace("=", "").isalnum() else f'"{argument}"'
