"""The tables that `cimbind convert --tables` writes for a version, known ahead of any file."""

from __future__ import annotations

from dataclasses import replace

from cimbind.model.profile import Profile
from cimbind.runtime.core.xml.names import join, short_name
from cimbind.runtime.features.tables.columns import CLASS, EXTRAS, ID, column_names, table_names
from cimbind.views.public import (
    PublicClass,
    PublicColumn,
    PublicProfile,
    PublicProperty,
    PublicTable,
    ancestors,
    source_of,
    type_of,
)
from cimbind.views.publishing import public_profile


def tables_of(profile: PublicProfile) -> list[PublicTable]:
    """One for each class that a valid file may have objects of, its header, and the extras."""
    source = profile._source
    classes = [cls for cls in profile.classes if not cls.header]
    headers = _header_tables(profile)
    names = table_names([*(cls.name for cls in classes), *headers])
    tables = [_table(cls, source) for cls in classes] + list(headers.values())
    named = [
        replace(table, name=name)
        for table, name in zip(tables, names, strict=True)
        if table.cls and _has_objects(table.cls)
    ]
    extras = PublicTable(
        name=EXTRAS.name,
        description="One row for each statement that the other tables do not hold.",
        key=None,
        columns=tuple(_plain_column(column.name, required=False) for column in EXTRAS.columns),
        cls=None,
    )
    return [*named, extras]


def _has_objects(cls: PublicClass) -> bool:
    is_written = cls.compound or cls.described or not cls.abstract
    return is_written and not source_of(cls).is_difference


def _header_tables(profile: PublicProfile) -> dict[str, PublicTable]:
    """Several versions of a header may share a name, and then a table that takes each."""
    source, found = profile._source, dict[str, PublicTable]()
    for owner in (source, *source.headers, *source.former_headers):
        public = profile if owner is source else public_profile(profile._model, owner)
        for cls in public.classes:
            if cls.header and not cls.abstract:
                table = _table(cls, owner)
                found[cls.name] = _joined(found[cls.name], table) if cls.name in found else table
    return found


def _joined(first: PublicTable, second: PublicTable) -> PublicTable:
    others = {column.name: column for column in second.columns}
    columns = []
    for column in first.columns:
        other = others.pop(column.name, None)
        columns.append(column if other and other.required else replace(column, required=False))
    columns += [replace(column, required=False) for column in others.values()]
    return replace(first, columns=tuple(columns))


def _table(cls: PublicClass, profile: Profile) -> PublicTable:
    keeps_class = any(each.stands_in_for for each in (cls, *ancestors(cls)))
    columns = [_plain_column(name) for name in ([ID, CLASS] if keeps_class else [ID])]
    terms = [source_of(prop).term for prop in cls.all_properties]
    names = column_names([join(term.namespace, term.local) for term in terms])
    for name, prop in zip(names, cls.all_properties, strict=True):
        literals = type_of(prop).literals if prop.kind == "enumeration" else ()
        columns.append(
            PublicColumn(
                name=name,
                xsd=prop.xsd or "string",
                required=_is_required(prop, cls, profile),
                many=prop.max != 1,
                literals=tuple(literal.name for literal in literals),
                property=prop,
            )
        )
    return PublicTable(
        name=cls.name, description=cls.description, key=ID, columns=tuple(columns), cls=cls
    )


def _is_required(prop: PublicProperty, cls: PublicClass, profile: Profile) -> bool:
    """As for the validator, which lets a header or a described object lack some properties."""
    if cls.header and prop.xsd == "dateTime":
        return False  # Many headers give no zone, and Parquet then holds null.
    excused = profile.waived_names if cls.header else profile.mrid_names if cls.described else ()
    is_excused = short_name(source_of(prop).term.local) in excused
    return bool(prop.min) and not prop.part and not is_excused


def _plain_column(name: str, required: bool = True) -> PublicColumn:
    return PublicColumn(
        name=name, xsd="string", required=required, many=False, literals=(), property=None
    )
