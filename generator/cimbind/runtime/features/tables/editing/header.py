"""The header's table and the option `header`, and the profile that they name."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

from ....cimxml.reading.detection import claim_of
from ....cimxml.reading.general.binder import Binder
from ....core.datasets.content import Content
from ....core.datasets.headers import as_field, header_fields
from ....core.errors import CimError
from ....core.objects.resource import address_of, is_definition
from ....core.objects.statements import role_values
from ....core.schema.catalog import Catalog
from ....core.schema.dialect import Dialect
from ....core.schema.profile import ClassInfo, ProfileInfo, load_profile
from ....core.values.identifiers import Ref, key_of
from ....core.xml import names
from ....core.xml.elements import Element
from ..columns import EXTRAS, ID
from ..reading.cells import items_of, text_in
from ..reading.sheets import Bad, Sheet, SheetColumn, TableProblems, folded, split_unit
from .batches import RowBatch
from .extras import extras_in
from .headings import ColumnMap, Kind, column_called, is_export, kinds_called, without_keys
from .identifiers import as_seed, derived_key
from .sorting import report_unknown


def is_header_class(name: str, catalog: Catalog) -> bool:
    """Whether a sheet or class of this name holds a header. No difference model has tables."""
    terms = (term for term in catalog.header_terms if not catalog.is_difference([term]))
    return folded(name) in {folded(names.local_name(term)) for term in terms}


def header_sheet(sheets: Sequence[Sheet], catalog: Catalog) -> Sheet | None:
    """The table of the header, if it has a row."""
    return next((s for s in sheets if s.rows and is_header_class(s.name, catalog)), None)


def header_key(sheet: Sheet) -> str | None:
    """The identifier of the dataset that the tables came from."""
    column = column_called(sheet.columns, ID)
    return key_of(text_in(column.cells[0]) or "") or None if column else None


def as_edit(sheet: Sheet, catalog: Catalog) -> Sheet | None:
    """The header of a blank workbook must not empty that of a base, so only its values count."""
    if header_key(sheet):
        return sheet
    profile = column_called(sheet.columns, *catalog.roles["profile"])
    columns = [each for each in sheet.columns if each.cells[0] is not None and each is not profile]
    return replace(sheet, columns=columns) if columns else None


def profile_named_in(sheets: Sequence[Sheet], catalog: Catalog) -> ProfileInfo | None:
    """The version that the header names. None for the export of a file that had no bindings."""
    said: list[tuple[str, str]] = []
    if sheet := header_sheet(sheets, catalog):
        for column in sheet.columns:
            name = split_unit(column.heading)[0].rpartition(".")[2]
            said += [(name, str(item)) for item in items_of(column.cells[0], False)]
    tables = [sheet for sheet in sheets if sheet.name != EXTRAS.name]
    if sheets and not tables:
        return None
    for (_, label), extras in extras_in(
        [s for s in sheets if s not in tables], TableProblems()
    ).items():
        if is_header_class(label, catalog):
            said += [(names.short_name(extra.name), extra.text) for extra in extras]
    roles = {folded(name): name for role in ("profile", "keyword") for name in catalog.roles[role]}
    children = (Element(roles[folded(n)], {}, text) for n, text in said if folded(n) in roles)
    block = Element(min(catalog.header_terms), {names.ABOUT: "#_"}, children=tuple(children))
    header = Binder(None, Dialect(catalog, None)).header([block])
    profiles = [load_profile(catalog, each) for each in claim_of(header, catalog).candidates]
    if not profiles:
        raise CimError("no header in the tables names a profile; give --profile or --base")
    return max(reversed(profiles), key=lambda profile: _fit(profile, tables))


def _fit(profile: ProfileInfo, sheets: Sequence[Sheet]) -> tuple[int, int]:
    """How many sheets have all columns of this version, and how few have columns that it lacks."""
    whole = unknown = 0
    for sheet in sheets:
        infos = [kind.info for kind in kinds_called(sheet.name, profile)]
        infos += _headers_called(sheet, profile)
        whole += any(is_export(sheet.columns, info) for info in infos)
        others = (len(ColumnMap.of(sheet.columns, info).others) for info in infos)
        unknown += min(others, default=len(sheet.columns))
    return whole, -unknown


def _headers_called(sheet: Sheet, profile: ProfileInfo) -> list[ClassInfo]:
    infos = (*profile.headers, *profile.former_headers)
    return [info for info in infos if folded(info.label) == folded(sheet.name)]


def header_batch(
    sheet: Sheet | None, given: Mapping[str, object], base: Content, problems: TableProblems
) -> RowBatch | None:
    """The one row of the header, in which the given values replace those of the table."""
    info = _header_class(sheet, base)
    sheet = sheet or Sheet("", "--header", "frame", [], [0])
    options = [SheetColumn(name, [value], -1, "--header") for name, value in given.items()]
    if info is None:
        if sheet.columns or options:
            message = f"{base.profile or 'the base'} has no such header to take these values"
            problems.add(Bad("unknown-sheet", message), sheet)
        return None
    if len(sheet.rows) > 1:
        problems.add(Bad("repeated-object", "a dataset has just one header"), sheet, 1)
    layout, chosen = (ColumnMap.of(without_keys(each), info) for each in (sheet.columns, options))
    for column in (*layout.others, *chosen.others, *layout.names.values()):
        report_unknown(column, sheet, [info], problems)
    layout.values |= chosen.values
    layout.units |= chosen.units
    layout.names.clear()
    option = column_called(options, ID)
    key = key_of(str(option.cells[0])) if option else header_key(sheet)
    is_exported = bool(key) and base.header is None and is_export(sheet.columns, info)
    return RowBatch(sheet, Kind(info), layout, [0], [key], [base.header], is_exported)


def _header_class(sheet: Sheet | None, base: Content) -> ClassInfo | None:
    if base.header is not None:
        info: ClassInfo | None = base.header.__cim__
        return info
    if base.profile is None or sheet is None:
        return next(iter(base.profile.headers), None) if base.profile else None
    infos = _headers_called(sheet, base.profile)
    return min(infos, key=lambda info: len(ColumnMap.of(sheet.columns, info).others), default=None)


def sender_of(batch: RowBatch | None, base: Content) -> str:
    """Who the header says sends the dataset."""
    for prop in batch.info.with_role("author") if batch else ():
        if batch and (value := batch.values.get(prop, [None])[0]):
            return as_seed(value)
    authors = role_values(base.header, base.catalog.roles["author"]) if base.header else []
    return next(iter(authors), "")


def complete_header(
    header: RowBatch, profile: ProfileInfo, batches: Sequence[RowBatch], context: Sequence[Content]
) -> None:
    """Add what `new()` would, and the datasets in the context that the rows refer to."""
    info = header.info
    given = {p.field: v[0] for p, v in header.values.items() if v[0] is not None and v[0] != []}
    required = _required(batches, context)
    roles = info.with_role("requires")
    if required and roles and not any(prop.field in given for prop in roles):
        given[roles[0].field] = as_field(roles[0], *required)
    if header.keys[0] is None and not any(p.field in given for p in info.with_role("identifier")):
        header.keys[0] = derived_key(str(profile), _digest([header, *batches]))
    fields = header_fields(profile, info, given | {ID: header.keys[0]})
    for prop in info.with_role("issued"):
        if prop.accepts(now := datetime.now(UTC).replace(microsecond=0)):
            fields.setdefault(prop.field, now)
    header.keys[0] = fields[ID]
    header.values = {prop: [fields[prop.field]] for prop in info.properties if prop.field in fields}


def report_missing_fields(header: RowBatch, problems: TableProblems) -> None:
    """Only the sender knows these. The objects are of use without them, so it is no error."""
    missing = [names.short_name(p.name) for p in header.info.required if p not in header.values]
    if missing:
        message = f"the header lacks {', '.join(missing)}; give each as --header {missing[0]}=VALUE"
        problems.add(Bad("missing-value", message), header.sheet, severity="warning")


def _required(batches: Sequence[RowBatch], context: Sequence[Content]) -> list[str]:
    if not context:
        return []
    keys = {key for batch in batches if batch.info.described for key in batch.keys}
    for batch in batches:
        for prop, values in batch.values.items():
            refs = [ref for held in values for ref in held] if prop.many else values
            keys.update(ref.id for ref in refs if isinstance(ref, Ref))
    return sorted(
        address_of(dataset.header)
        for dataset in context
        if dataset.header and any(o.id in keys and is_definition(o) for o in dataset.objects)
    )


def _digest(batches: Sequence[RowBatch]) -> str:
    """A dataset that says something else is another dataset."""
    digest = hashlib.sha256()
    for batch in batches:
        columns: list[tuple[str, Any]] = [(p.label, v) for p, v in batch.values.items()]
        for label, values in sorted([(batch.info.label, batch.keys), *columns]):
            if any(value is not None and value != [] for value in values):
                digest.update(f"{label}{values!r}".encode())
    return digest.hexdigest()
