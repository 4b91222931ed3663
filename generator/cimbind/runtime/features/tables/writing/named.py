"""Puts the name of each object beside its identifier."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from ....core.datasets.content import Content
from ....core.xml import names
from ..columns import ID, NAME_ENDING, OWN_NAME, Cells, Column, Table
from ..names import Directory, name_property
from .excel import pieces_of


class NameColumns:
    """Widens the tables of one dataset, if it was given a context."""

    def __init__(self, dataset: Content, context: Sequence[Content] | None) -> None:
        self._name_of = cache(Directory(dataset, context or ()).name_of)
        profile = None if context is None else dataset.profile
        infos = [info for info in profile.classes if not info.is_header] if profile else []
        self._classes = {names.to_iri(info.name): info for info in infos}

    def added_to(self, table: Table, cells: Cells) -> tuple[Table, Cells]:
        """The table with a column of names after each column of identifiers."""
        info = self._classes.get(table.iri or "")
        if info is None:
            return table, cells
        columns: list[Column] = []
        widened: Cells = []
        taken = {column.name.lower() for column in table.columns}
        for column, values in zip(table.columns, cells, strict=True):
            columns.append(column)
            widened.append(values)
            heading = column.name + NAME_ENDING
            if column.name == ID and info.described:
                heading = heading if name_property(info) or OWN_NAME in taken else OWN_NAME
            elif not (column.prop and column.prop.target):
                continue
            if heading.lower() not in taken:
                text: Callable[[Any], str | None] = self._names if column.many else self._name_of
                columns.append(Column(heading))
                widened.append([_if_short(text(value)) if value else None for value in values])
        return table._replace(columns=tuple(columns)), widened

    def _names(self, keys: list[str]) -> str | None:
        found = list(map(self._name_of, keys))
        return json.dumps(found, ensure_ascii=False) if any(found) else None


def _if_short(text: str | None) -> str | None:
    """A name is only a help, so one that no spreadsheet's cell can hold is left out."""
    return text if text and len(pieces_of(text)) == 1 else None
