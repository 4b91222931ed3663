"""A workbook to fill in: a sheet for the header and for each concrete class of a profile."""

from __future__ import annotations

import ast
import inspect
import os
import sys
from contextlib import suppress
from functools import cache
from itertools import pairwise
from typing import Any

from ....cimxml.writing.targets import replacing
from ....core.datasets.headers import DERIVED_ROLES
from ....core.errors import CimError
from ....core.optional import require
from ....core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ....core.xml import names
from ..columns import CLASS, ID, LISTS, NAME_ENDING, OWN_NAME, Column, table_of
from ..names import name_property
from .excel import ROWS_PER_SHEET, SHEETS, free_name, heading_of

_TEXT = "@"
_NUMBER_FORMATS = {
    **dict.fromkeys(("boolean", "integer", "float", "decimal"), "General"),
    **dict.fromkeys(("dateTime", "dateTimeStamp"), "yyyy-mm-dd hh:mm:ss"),
    "date": "yyyy-mm-dd",
    "time": "hh:mm:ss",
    "duration": "[h]:mm:ss",
}
_NOTES = {
    ID: "Leave it empty for a new object.",
    CLASS: "The class of the object.",
    OWN_NAME: "The name of the object in the file that defines it. Give this or the id.",
}


def write_blank_workbook(profile: ProfileInfo, target: str | os.PathLike[str]) -> None:
    """The header's sheet names the profile, so that the workbook reads without options."""
    if not os.fspath(target).lower().endswith(".xlsx"):
        raise CimError(f"{os.fspath(target)}: the name of a workbook must end in .xlsx")
    library = require("xlsxwriter", "writing an Excel workbook", "xlsxwriter")
    stand_ins = {info for info, _ in profile.concrete_names if info.described}
    infos = [i for i in profile.classes if not i.is_header and (not i.abstract or i in stand_ins)]
    with replacing(target) as file, library.Workbook(file, {"in_memory": True}) as book:
        blank = _Blank(book)
        for info in (*profile.headers[:1], *sorted(infos, key=lambda info: info.label)):
            blank.add_sheet(info, profile)
        blank.finish()


class _Blank:
    def __init__(self, book: Any) -> None:
        self._book = book
        self._format = cache(lambda code: book.add_format({"num_format": code}))
        self._optional = book.add_format({"bold": True})
        self._required = book.add_format({"bold": True, "bg_color": "#FFE699"})
        self._tables: dict[str, str] = {}
        self._lists: dict[tuple[str, ...], int] = {}

    def add_sheet(self, info: ClassInfo, profile: ProfileInfo) -> None:
        name = free_name(info.label, self._tables)
        self._tables[name] = info.label
        sheet = self._book.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        derived = [p for role in DERIVED_ROLES if info.is_header for p in info.with_role(role)]
        for place, column in enumerate(_columns(info)):
            prop = column.prop
            is_required = bool(prop and prop.is_required and prop not in derived)
            heading = heading_of(column) + (" *" if is_required else "")
            code = _TEXT if column.many else _NUMBER_FORMATS.get(column.type, _TEXT)
            sheet.set_column(place, place, max(20, len(heading) + 4), self._format(code))
            sheet.write_string(0, place, heading, self._required if is_required else self._optional)
            note = _note(info, column, is_required)
            sheet.write_comment(0, place, note, {"width": 320, "height": 60 + len(note) // 2})
            if choices := _choices(info, column):
                rule = {"validate": "list", "source": self._range_of(choices)}
                sheet.data_validation(1, place, ROWS_PER_SHEET, place, rule)
            if info.is_header and [prop] == info.with_role("profile")[:1]:
                sheet.write_string(1, place, "\n".join(m.entry.iri for m in profile.members))

    def _range_of(self, choices: tuple[str, ...]) -> str:
        """A list within the rule itself may have only 255 characters."""
        row = self._lists.setdefault(choices, len(self._lists))
        cells = require("xlsxwriter.utility", "writing an Excel workbook", "xlsxwriter")
        return f"={LISTS}!{cells.xl_range_abs(row, 0, row, len(choices) - 1)}"

    def finish(self) -> None:
        hidden = {LISTS: list(self._lists)}
        if any(name != table for name, table in self._tables.items()):
            hidden[SHEETS.name] = [tuple(c.name for c in SHEETS.columns), *self._tables.items()]
        for name, rows in hidden.items():
            sheet = self._book.add_worksheet(name)
            sheet.hide()
            for number, row in enumerate(rows):
                for place, text in enumerate(row):
                    sheet.write_string(number, place, text)


def _columns(info: ClassInfo) -> list[Column]:
    """The name first, then what is required. The mRID follows from the identifier."""
    name = name_property(info)
    columns = [c for c in table_of([info]).columns if not c.prop or c.prop is not info.mrid]
    if info.described:
        columns = [Column(OWN_NAME if name is None else ID + NAME_ENDING), *columns]
    return sorted(
        columns,
        key=lambda c: (
            c.name != ID,
            c.prop not in (None, name),
            not (c.prop and c.prop.is_required),
        ),
    )


def _choices(info: ClassInfo, column: Column) -> tuple[str, ...]:
    if column.name == CLASS:
        return tuple(sorted(kind for owner, kind in info.profile.concrete_names if owner is info))
    if column.prop is None or column.many:
        return ()
    if enumeration := column.prop.enumeration:
        return tuple(member.value for member in enumeration)
    return ("true", "false") if column.type == "boolean" else ()


def _note(info: ClassInfo, column: Column, is_required: bool) -> str:
    prop = column.prop
    if prop is None:
        about = " ".join((inspect.getdoc(info.cls) or "").partition("\n\n")[0].split())
        if column.name == ID:
            return f"{info.label}: {about}\n{_NOTES[OWN_NAME if info.described else ID]}"
        return _NOTES.get(column.name, _NOTES[OWN_NAME])
    takes = prop.expected
    if prop.target and not info.is_header:
        takes = f"the name or identifier of a {names.local_name(prop.target)}"
    elif column.is_instant:
        takes = "a date and time in UTC"
    lines = [
        _description(info, prop),
        f"{'Required' if is_required else 'Optional'}: {takes}.",
        column.unit and f"The unit is {column.unit}.",
        column.many and "Put several on lines of their own.",
    ]
    return "\n".join(line for line in lines if isinstance(line, str) and line)


def _description(info: ClassInfo, prop: PropertyInfo) -> str | None:
    found = (
        _docstrings(cls.__module__).get((cls.__name__, prop.field)) for cls in info.cls.__mro__
    )
    return next(filter(None, found), None)


@cache
def _docstrings(module: str) -> dict[tuple[str, str], str]:
    """Python drops the docstrings of fields, so they are taken from the source, if that is here."""
    found = {}
    with suppress(OSError, TypeError):
        for node in ast.walk(ast.parse(inspect.getsource(sys.modules[module]))):
            for field, text in pairwise(node.body if isinstance(node, ast.ClassDef) else ()):
                match node, field, text:
                    case (
                        ast.ClassDef(name=owner),
                        ast.AnnAssign(target=ast.Name(id=name)),
                        ast.Expr(value=ast.Constant(value=str(doc))),
                    ):
                        found[owner, name] = " ".join(doc.partition("\n\n")[0].split())
    return found
