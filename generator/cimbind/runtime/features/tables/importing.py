"""Reads tables: as a new dataset, or as edits to the objects of one."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Sequence
from dataclasses import replace

from ...cimxml.rebuilding import refuse_difference
from ...core.collector import paused_collector
from ...core.datasets.content import Content, Envelope, check_class
from ...core.errors import CimError, TableWarning
from ...core.objects.resource import Resource
from ...core.schema.catalog import Catalog
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ProfileInfo, info_of
from .editing.header import header_key, header_sheet, profile_named_in
from .editing.plan import Plan, Planner
from .reading.sources import TableSource, sheets_in
from .reading.times import check_zone
from .results import TableOptions, TableUpdate, listed

_CHOICES = {
    "decimal": (".", ","),
    "dates": ("dmy", "mdy", "excel"),
    "percent": ("shown", "fraction"),
}


class Tables:
    """The sheets of one source, which have been read but not yet understood."""

    def __init__(self, source: TableSource, catalog: Catalog, options: TableOptions) -> None:
        _check(options)
        self._catalog = catalog
        self._options = options
        with paused_collector():
            self._sheets = sheets_in(source, catalog, options)
        if not self._sheets:
            name = os.fspath(source) if isinstance(source, str | os.PathLike) else "the source"
            raise CimError(f"{name} has no table")

    def __len__(self) -> int:
        return len(self._sheets)

    @property
    def dataset_key(self) -> str | None:
        """The identifier of the one dataset that the tables were made of, if they say so."""
        sheet = header_sheet(self._sheets, self._catalog)
        return header_key(sheet) if sheet else None

    def as_dataset(
        self, profile: ProfileInfo | None, context: Sequence[Content]
    ) -> tuple[Content, TableUpdate]:
        """Without a profile, the header's table names it."""
        profile = profile or profile_named_in(self._sheets, self._catalog)
        empty = Content(profile, Envelope(Dialect(self._catalog, profile)), None, [])
        plan = self._plan(Planner(empty, context, self._options, is_new=True), None, False)
        return replace(empty, header=plan.header, objects=plan.added), _summary(plan)

    def as_edits(
        self,
        base: Content,
        context: Sequence[Content],
        cls: type[Resource] | None,
        prune: bool,
        carry_out: Callable[[Plan], None],
    ) -> TableUpdate:
        """`carry_out` adds and removes objects. It may refuse, so fields are set only after it."""
        refuse_difference(base)
        if cls is not None and type(base.header) is cls:
            self._sheets[0].name, cls = info_of(cls).label, None
        elif cls is not None:
            check_class(base.profile, cls)
        plan = self._plan(Planner(base, context, self._options, is_new=False), cls, prune)
        carry_out(plan)
        for obj, field, value in plan.edits:
            setattr(obj, field, value)
        return _summary(plan)

    def _plan(self, planner: Planner, cls: type[Resource] | None, prune: bool) -> Plan:
        try:
            with paused_collector():
                return planner.plan(self._sheets, info_of(cls) if cls else None, prune)
        finally:  # A column that was left out may be the cause of an error.
            if found := planner.problems.of("warning"):
                warnings.warn("\n".join(listed(found)), TableWarning, stacklevel=5)


def _summary(plan: Plan) -> TableUpdate:
    changed = list(dict.fromkeys(obj.id for obj, _, _ in plan.edits))
    added, removed = ([obj.__key__ for obj in each] for each in (plan.added, plan.removed))
    return TableUpdate(added, changed, removed, plan.cell_of)


def _check(options: TableOptions) -> None:
    for name, value in options.items():
        if name not in TableOptions.__annotations__:
            known = ", ".join(TableOptions.__annotations__)
            raise TypeError(f"tables have no option {name}; there is {known}")
        if name in _CHOICES and value not in (None, *_CHOICES[name]):
            choices = " or ".join(map(repr, _CHOICES[name]))
            raise ValueError(f"{name} must be {choices}, not {value!r}")
    check_zone(options.get("zone"))
