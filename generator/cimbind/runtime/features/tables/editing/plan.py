"""Works out all that tables would change, before anything is changed."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import repeat
from typing import Any

from ....cimxml.writing.blocks import why_not_an_element
from ....core.datasets.content import Content
from ....core.errors import CimError
from ....core.limits import DEFAULT_LIMITS
from ....core.objects.resource import Resource
from ....core.objects.statements import class_label, references_of, statements_of
from ....core.schema.profile import CONCRETE_CLASS, ClassInfo, PropertyInfo
from ....core.values.identifiers import Ref
from ....core.xml import names
from ..columns import EXTRAS
from ..names import Directory
from ..reading.sheets import Bad, Sheet, TableProblems
from ..results import TableError, TableOptions
from . import header as headers, values
from .batches import Olds, RowBatch, is_in_several_blocks
from .extras import Rebuilder, extras_in, report_edits
from .identifiers import Identifiers, report_doubtful_rows, report_repeats
from .references import Finder
from .sorting import SheetRows

_NO_SENDER = Bad(
    "no-sender",
    "the header names no sender, so another sender's table may give the same identifiers",
)


@dataclass(eq=False)
class Plan:
    """What tables ask for."""

    header: Resource | None = None
    """For a base that has none."""
    added: list[Resource] = field(default_factory=list)
    edits: list[tuple[Resource, str, Any]] = field(default_factory=list)
    """An object, the name of a field and its new value."""
    removed: list[Resource] = field(default_factory=list)
    batches: list[RowBatch] = field(default_factory=list)

    @cached_property
    def _rows(self) -> dict[str, tuple[RowBatch, int]]:
        return {k: (b, row) for b in self.batches for k, row in zip(b.keys, b.rows, strict=True)}

    def cell_of(self, key: str, label: str | None) -> str | None:
        """The cell of a property, or the start of the object's row."""
        if key not in self._rows:
            return None
        batch, row = self._rows[key]
        columns = (batch.layout.names | batch.layout.values).items()
        wanted = names.short_name(label or "")
        column = next((c for prop, c in columns if names.short_name(prop.name) == wanted), None)
        return batch.sheet.cell(row if batch.sheet.columns else None, column)


class Planner:
    """For one reading. A dataset that is made from tables alone has an empty base."""

    def __init__(
        self, base: Content, context: Sequence[Content], options: TableOptions, is_new: bool
    ) -> None:
        self.problems = TableProblems()
        self._base = base
        self._context = context
        self._options = options
        self._is_new = is_new
        self._olds = Olds(base.objects)
        self._directory = Directory(base, context)
        self._finder = Finder(self._directory, self.problems)
        self._covered: dict[type, Sheet] = {}
        """The classes that have a table."""

    def plan(self, sheets: Sequence[Sheet], cls: ClassInfo | None, prune: bool) -> Plan:
        """Raises a `TableError` with everything that is wrong."""
        catalog, problems = self._base.catalog, self.problems
        extras = extras_in([sheet for sheet in sheets if sheet.name == EXTRAS.name], problems)
        has_untyped_header = any(headers.is_header_class(label, catalog) for _, label in extras)
        header = self._header(sheets, has_untyped_header)
        tables = [s for s in sheets if s.name != EXTRAS.name]
        batches = self._batches(
            [s for s in tables if not headers.is_header_class(s.name, catalog)], cls
        )
        self._read(batches, header)
        if errors := problems.of("error"):
            raise TableError(errors)
        if header and header.olds[0] is None and not header.is_exported and self._base.profile:
            headers.complete_header(header, self._base.profile, batches, self._context)
            headers.report_missing_fields(header, problems)
        plan = Plan(batches=[*([header] if header else []), *batches])
        for batch in plan.batches:
            plan.edits += _edits(batch)
        plan.added = _new_objects(batches)
        plan.header = next(iter(_new_objects([header] if header else [])), None)
        self._add_extras(plan, extras)
        if prune:
            self._prune(plan)
        return plan

    def _header(self, sheets: Sequence[Sheet], has_untyped_header: bool) -> RowBatch | None:
        sheet, given = headers.header_sheet(sheets, self._base.catalog), self._options.get("header")
        if sheet and not self._is_new:
            sheet = headers.as_edit(sheet, self._base.catalog)
        if not (sheet or given or (self._is_new and not has_untyped_header)):
            return None
        batch = headers.header_batch(sheet, given or {}, self._base, self.problems)
        if batch is None:
            return None
        if sheet and (old := batch.olds[0]) and headers.header_key(sheet) not in (None, old.id):
            message = f"the header of the base, {old.id}, gets the identifier that stands here"
            self.problems.add(Bad("other-header", message), sheet, 0, None, "warning")
        values.read_cells(batch, self._options, self.problems)
        values.resolve_references(batch, self._finder, self.problems)
        values.report_bad_values(batch, self.problems)
        return batch

    def _batches(self, sheets: Sequence[Sheet], cls: ClassInfo | None) -> list[RowBatch]:
        profile, batches = self._base.profile, list[RowBatch]()
        if profile is None:
            if sheets:
                raise CimError("the base has no bindings, so tables cannot change it")
            return []
        for sheet in sheets:
            rows = SheetRows(sheet, profile, self.problems, cls)
            if not rows.is_table(is_alone=len(sheets) == 1):
                continue
            found = rows.batches(self._olds, self._finder)
            batches += found
            infos = [batch.info for batch in found if not batch.owners]
            infos += [rows.kind.info] if rows.kind and not rows.kind.concrete else []
            infos += [info for info in profile.classes if cls and issubclass(info.cls, cls.cls)]
            self._covered |= {info.cls: sheet for info in infos}
        if sheets and not self._covered and not self.problems.of("error"):
            message = f"no sheet has rows of a class of {profile}"
            self.problems.add(Bad("unknown-sheet", message), sheets[0])
        return batches

    def _read(self, batches: list[RowBatch], header: RowBatch | None) -> None:
        problems, unused = self.problems, set(self._options.get("fill", {}))
        without_keys = [batch for batch in batches if None in batch.keys]
        report_repeats(batches, problems)
        sender = headers.sender_of(header, self._base) if without_keys else ""
        if without_keys and not sender and header:
            problems.add(_NO_SENDER, header.sheet, severity="warning")
        identifiers = Identifiers(sender, batches, self._olds, self._directory)
        for batch in batches:
            unused -= values.fill_empty_cells(batch, self._options)
            values.read_cells(batch, self._options, problems)
            identifiers.give_by_name(batch)
        for batch in batches:
            values.resolve_references(batch, self._finder, problems)
            if batch.owners:
                link, owners, places = batch.owners
                batch.values[link] = [Ref(owners.keys[place] or "?") for place in places]
            identifiers.give_by_values(batch)
            _fill_mrids(batch, is_derived=batch in without_keys)
            values.report_bad_values(batch, problems)
            values.report_missing_values(batch, problems)
        for batch in without_keys:
            report_doubtful_rows(batch, self._olds, self._directory, self._finder, problems)
        if unused and not problems.of("error"):
            raise CimError(f"--fill {min(unused)}: no row has a property of this name")

    def _add_extras(self, plan: Plan, extras: dict[tuple[str, str], list[Any]]) -> None:
        if any(batch.info.abstract and not batch.kind.concrete for batch in plan.batches):
            # Only an object that keeps its XML can be written under an abstract class.
            for obj in filter(why_not_an_element, plan.added):
                extras.setdefault((obj.id, class_label(obj)), [])
        if not extras:
            return
        base = self._base
        rebuilder = Rebuilder(base, self._options.get("limits", DEFAULT_LIMITS))
        new = [*plan.added, *([plan.header] if plan.header else [])]
        places = {(obj.id, class_label(obj)): place for place, obj in enumerate(new)}
        for (key, label), rows in extras.items():
            records = self._olds.by_key.get(key, [])
            if base.header and headers.is_header_class(label, base.catalog):
                records = [base.header]
            if records:
                report_edits(rows, records, self.problems)
            elif (place := places.get((key, label))) is not None:
                new[place] = rebuilder.with_extras(new[place], rows)
            elif (obj := rebuilder.untyped(rows)).__cim__ is None or self._is_new:
                new.append(obj)
            else:
                message = f"the row is left out, since {label} {key} has no row of its own"
                self.problems.add(
                    Bad("extras", message), rows[0].sheet, rows[0].row, None, "warning"
                )
        is_header = [headers.is_header_class(class_label(obj), base.catalog) for obj in new]
        first = is_header.index(True) if any(is_header) else None
        plan.header = None if first is None else new.pop(first)
        plan.added = new

    def _prune(self, plan: Plan) -> None:
        listed = {key for batch in plan.batches for key in batch.keys}
        objects = self._base.objects
        plan.removed = [o for o in objects if type(o) in self._covered and o.id not in listed]
        gone = {obj.id: obj for obj in plan.removed}
        replaced = {
            (id(obj), getattr(obj, name)) for obj, name, _ in plan.edits if _is_ref(obj, name)
        }
        for obj in (*objects, *plan.added) if gone else ():
            for ref in references_of(obj) if obj.id not in gone else ():
                if (target := gone.get(ref.id)) and (id(obj), ref) not in replaced:
                    message = f"{class_label(obj)} {obj.id} refers to {ref.id}, which is removed"
                    sheet = self._covered[type(target)]
                    self.problems.add(Bad("dangling", message), sheet, severity="warning")


def _is_ref(obj: Resource, name: str) -> bool:
    return isinstance(getattr(obj, name), Ref)


def _fill_mrids(batch: RowBatch, is_derived: bool) -> None:
    """The mRID of a new object is its identifier, unless its row came from a file without one."""
    prop = batch.info.mrid
    if prop is None or batch.is_exported or not (is_derived or prop.mult.lower):
        return
    if is_derived or not any(batch.olds):
        given = batch.values.get(prop) or batch.cells(None)
        batch.values[prop] = [mrid or key for mrid, key in zip(given, batch.keys, strict=True)]


def _edits(batch: RowBatch) -> Iterator[tuple[Resource, str, Any]]:
    if not any(batch.olds):
        return
    for prop, column in batch.values.items():
        for old, new in zip(batch.olds, column, strict=True):
            if old and new is not (held := getattr(old, prop.field)) and new != held:
                if not (is_in_several_blocks(old) and _is_in_a_block(batch, old, prop, new)):
                    yield old, prop.field, new
    for old, key in zip(batch.olds, batch.keys, strict=True):
        if old and key and key != old.id:
            yield old, "id", key
        if old and batch.kind.concrete not in (None, class_label(old)):
            yield old, CONCRETE_CLASS, batch.kind.concrete


def _is_in_a_block(batch: RowBatch, old: Resource, prop: PropertyInfo, new: Any) -> bool:
    """A streamed export has a row for each block, with just the values of that block."""
    if batch.sheet.format not in ("csv", "parquet"):
        return False
    said = [statement.value for statement in statements_of(old) if statement.prop is prop]
    return new is None or all(value in said for value in (new if prop.many else [new]))


def _new_objects(batches: Sequence[RowBatch]) -> list[Resource]:
    """Made a column at a time, and put in the order of their rows."""
    made: list[Resource] = []
    by_sheet: dict[Sheet, list[RowBatch]] = {}
    for batch in batches:
        by_sheet.setdefault(batch.sheet, []).append(batch)
    for group in by_sheet.values():
        objects: list[Resource] = []
        rows: list[int] = []
        for batch in group:
            places = [place for place, old in enumerate(batch.olds) if old is None]
            objects += _objects_at(batch, places)
            rows += map(batch.rows.__getitem__, places)
        made += map(objects.__getitem__, sorted(range(len(rows)), key=rows.__getitem__))
    return made


def _objects_at(batch: RowBatch, places: list[int]) -> list[Resource]:
    info = batch.info
    objects: list[Resource] = list(map(object.__new__, repeat(info.cls, len(places))))
    columns: dict[str, Any] = {"__key__": batch.keys, "__as_read__": None, "__line__": None}
    columns |= {prop.field: batch.values.get(prop) for prop in info.properties}
    for name, column in columns.items():
        if column is None:
            is_list = name in info.by_field and info.by_field[name].many
            column = ([] for _ in places) if is_list else repeat(None)
        elif len(places) < len(column):
            column = map(column.__getitem__, places)
        deque(map(setattr, objects, repeat(name), column), maxlen=0)
    if info.keeps_concrete_class:
        for obj in objects:
            setattr(obj, CONCRETE_CLASS, batch.kind.concrete)
    return objects
