"""Fills a batch with the values of its cells."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import repeat
from typing import Any
from unicodedata import normalize

from ....core.objects.resource import Resource
from ....core.objects.statements import held_values
from ....core.schema.profile import PropertyInfo
from ....core.values.identifiers import URN_UUID, UUID, Ref
from ....core.xml import names
from ..names import name_property
from ..reading.cells import CellReader, Notation
from ..reading.sheets import Bad, SheetColumn, TableProblems
from ..results import TableOptions
from .batches import RowBatch
from .headings import meaning_of
from .references import Finder
from .unchanged import is_unchanged

_TYPED = "csv", "xlsx"
_REPORTED = object()
"""Stands for a value whose error has been noted, so that it is not missed as well."""


def fill_empty_cells(batch: RowBatch, options: TableOptions) -> set[str]:
    """Put the values of the option `fill` into new rows, and give the names that fitted."""
    used, layout, count = set(), batch.layout, len(batch.sheet.rows)
    for name, value in options.get("fill", {}).items():
        if (meaning := meaning_of(name, batch.info)) is None:
            continue
        used.add(name)
        is_link = batch.owners and (batch.owners[0] is meaning.prop or batch.info.described)
        if any(batch.olds) or is_link:
            continue
        prop, blank = meaning.prop, SheetColumn(name, [None] * count, -1, "--fill")
        column, beside = layout.values.get(prop, blank), layout.names.get(prop, blank)
        pairs = zip(column.cells, beside.cells, strict=True)
        cells = [value if cell is None and other is None else cell for cell, other in pairs]
        layout.values[prop] = replace(column, cells=cells)
        layout.units.setdefault(prop, meaning.unit)
    return used


def read_cells(batch: RowBatch, options: TableOptions, problems: TableProblems) -> None:
    """All but references, which stay text. An unchanged cell gives the very value of its object."""
    sheet, layout = batch.sheet, batch.layout
    notation = Notation(sheet, [(column, p) for p, column in layout.values.items()], options)
    for prop, column in layout.values.items():
        reader = CellReader(prop, layout.units[prop], notation, batch.is_exported)
        cells = batch.cells(column)
        if reader.fault:
            problems.add(reader.fault, sheet, None, column)
        values = reader.values(cells)
        if prop is name_property(batch.info) and None in batch.keys and sheet.format in _TYPED:
            values = [_as_typed(value) if type(value) is str else value for value in values]
        if any(batch.olds) and not prop.target:
            olds = [getattr(old, prop.field) for old in batch.olds]
            values = [
                old if old is new or is_unchanged(prop, sheet.format, cell, new, old) else new
                for cell, new, old in zip(cells, values, olds, strict=True)
            ]
        batch.values[prop] = values


def _as_typed(name: str) -> str:
    """A name that was pasted from a web page or a Mac is to be found by typing it."""
    return normalize("NFC", name).replace("\xa0", " ")


def resolve_references(batch: RowBatch, finder: Finder, problems: TableProblems) -> None:
    """Turn the identifiers and names into references."""
    layout = batch.layout
    for prop in dict.fromkeys((*layout.values, *layout.names)):
        if not prop.target:
            continue
        find = cache(_finder_of(batch, prop, finder))
        texts = batch.values.get(prop) or batch.cells(None)
        column = layout.names.get(prop)
        if not (prop.many or column or any(batch.olds)):
            refs_by_text = {each: find(each) if type(each) is str else each for each in set(texts)}
            batch.values[prop] = list(map(refs_by_text.__getitem__, texts))
            continue
        found: list[Any] = []
        cells = zip(texts, batch.cells(layout.values.get(prop)), batch.cells(column), strict=True)
        for row, old, (text, cell, name) in zip(batch.rows, batch.olds, cells, strict=True):
            olds = held_values(old, prop) if old else None
            refs = _references(text, olds, find)
            is_left_out = prop not in layout.values and (name or finder.are_nameless(olds or []))
            if olds and (is_left_out or _is_set_aside(batch, prop, cell, old)):
                refs = olds
            if name is not None and not isinstance(refs, Bad):
                refs = finder.with_names(refs, name, olds, prop)
                if isinstance(refs, Bad):
                    problems.add(refs, batch.sheet, row, column)
                    found.append(_REPORTED)
                    continue
            found.append(refs if prop.many or isinstance(refs, Bad) else next(iter(refs), None))
        batch.values[prop] = found
        if column:
            finder.report_unchecked(batch.sheet, column)


def _finder_of(batch: RowBatch, prop: PropertyInfo, finder: Finder) -> Callable[[str], Any]:
    if batch.info.is_header:  # It refers to datasets and the like, which have no names.
        return lambda text: Ref(URN_UUID + text if UUID.fullmatch(text) else text)
    return lambda text: finder.reference(text, prop, batch.is_exported)


def _references(
    text: Any, olds: list[Ref[Any]] | None, find: Callable[[str], Any]
) -> list[Ref[Any]] | Bad:
    if isinstance(text, Bad):
        return text
    kept = {ref.id: ref for ref in olds or ()}
    texts = text if isinstance(text, list) else [text] if text else []
    refs = [kept.get(each) or find(each) for each in texts]
    bad = next((ref for ref in refs if isinstance(ref, Bad)), None)
    return bad or [kept.get(ref.id, ref) for ref in refs]


def _is_set_aside(batch: RowBatch, prop: PropertyInfo, cell: Any, old: Resource) -> bool:
    """Whether the cell is empty since a list was too long for it."""
    if cell is not None or not prop.many or prop not in batch.layout.values:
        return False
    return is_unchanged(prop, batch.sheet.format, None, [], getattr(old, prop.field))


def report_bad_values(batch: RowBatch, problems: TableProblems) -> None:
    """Note each cell that gave no value."""
    for prop, values in batch.values.items():
        if Bad in set(map(type, values)):
            for row, value in zip(batch.rows, values, strict=True):
                if isinstance(value, Bad):
                    problems.add(value, batch.sheet, row, batch.layout.values.get(prop))


def report_missing_values(batch: RowBatch, problems: TableProblems) -> None:
    """A new object needs its required values. What was exported may lack them as its file did."""
    if batch.is_exported:
        return
    for prop in batch.info.required:
        name = names.short_name(prop.name)
        column = batch.layout.values.get(prop) or batch.layout.names.get(prop)
        values = batch.values.get(prop) or repeat(None)
        for row, old, value in zip(batch.rows, batch.olds, values, strict=False):
            if old or not (value is None or value == []):
                continue
            message = f"a new {batch.info.label} needs {name}"
            if column is None:
                advice = f"add that column, or give all rows one value with --fill {name}=VALUE"
                problems.add(Bad("missing-value", f"{message}; {advice}"), batch.sheet)
                break
            problems.add(Bad("missing-value", message), batch.sheet, row, column)
