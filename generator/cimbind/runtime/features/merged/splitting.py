"""Takes what was edited, added and removed in a merged model back to the files."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache
from operator import attrgetter, is_
from typing import Any, TypeAlias

from ...core.datasets.content import Content
from ...core.errors import WriteError
from ...core.objects.resource import Resource, duplicate
from ...core.objects.round_trip import shared_spelling
from ...core.objects.statements import class_label, held_values, is_same
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo, PropertyInfo, info_of, properties_of
from ...core.xml import names
from .files import ModelFile, ModelFiles
from .merging import merge
from .placing import Placement
from .records import blank_objects, counterpart_of, in_enumeration


def split(
    files: ModelFiles,
    loaded: Sequence[Resource],
    objects: Sequence[Resource],
    into: Mapping[int, Collection[ModelFile]],
) -> list[Content]:
    """Every dataset as it is now. Records that did not change are the very ones that were read.

    `loaded` is what merging gave at first, and `objects` is what the model holds now. Merging
    again shows what has changed, so that no second copy is kept meanwhile.
    """
    drafts = {file: _FileDraft(file) for file in files.in_force}
    held, removed = set(map(id, objects)), set()
    for obj, before in zip(loaded, merge(files), strict=True):
        if id(obj) not in held:
            removed.add(before.id)
        elif obj.__key__ != before.__key__ or _may_differ(obj, before):
            _edit(files, drafts, obj, before, into.get(id(obj), ()))
    were_loaded = set(map(id, loaded))
    for obj in objects:
        if id(obj) not in were_loaded:
            _add(files, drafts, obj, into.get(id(obj), ()))
    changed = {file.content: draft.content(removed) for file, draft in drafts.items()}
    return [changed.get(dataset, dataset) for dataset in files.all]


def _may_differ(obj: Resource, before: Resource) -> bool:
    values_of = _getter(obj.__cim__)
    return not all(map(is_, values_of(obj), values_of(before)))


@cache
def _getter(info: ClassInfo | None) -> Callable[[Resource], tuple[Any, ...]]:
    # With two names at least, the result is a tuple.
    return attrgetter("__class__", "__class__", *(prop.field for prop in properties_of(info)))


class _FileDraft:
    def __init__(self, file: ModelFile) -> None:
        self._file = file
        self._edited: dict[int, Resource] = {}
        self._added: dict[int, Resource] = {}

    def copies(self, key: str) -> list[Resource]:
        """The file's records of an object, to be edited."""
        records = self._file.records.get(key, ())
        return [self._edited.setdefault(id(record), duplicate(record)) for record in records]

    def new_record(self, obj: Resource, defines: bool) -> Resource:
        """The record of an object that the file did not mention. It is made once."""
        if id(obj) not in self._added:
            self._added[id(obj)] = self._blank_record(obj, defines)
        return self._added[id(obj)]

    def _blank_record(self, obj: Resource, defines: bool) -> Resource:
        profile, info = self._file.content.profile, info_of(type(obj))
        assert profile
        own = profile.by_term[info.term]
        if own.abstract and not own.keeps_concrete_class:
            raise WriteError(f"{info.label} {obj.id} cannot be written: the class is abstract")
        (record,) = blank_objects(own, 1)
        record.__key__, record.__line__ = obj.id, None
        record.__as_read__ = None if defines else shared_spelling(names.ABOUT, "#_")
        if own.term != info.term:
            setattr(record, CONCRETE_CLASS, info.label)
        mrids = [each.mrid for each in self._file.counterparts(info) if each.mrid]
        if own.mrid and info.mrid and any(prop.mult.lower for prop in mrids):
            setattr(record, own.mrid.field, getattr(obj, info.mrid.field))
        return record

    def content(self, removed: set[str]) -> Content:
        old = self._file.content
        if not (removed or self._edited or self._added):
            return old
        kept = [self._edited.get(id(each), each) for each in old if each.__key__ not in removed]
        return replace(old, objects=[*kept, *self._added.values()])


Drafts: TypeAlias = Mapping[ModelFile, _FileDraft]


def _edit(
    files: ModelFiles, drafts: Drafts, obj: Resource, before: Resource, into: Collection[ModelFile]
) -> None:
    key = before.id
    changed = [
        prop
        for prop in properties_of(obj.__cim__)
        if not is_same(getattr(obj, prop.field), getattr(before, prop.field))
    ]
    if not changed and obj.id == key:
        return
    records = {file: draft.copies(key) for file, draft in drafts.items()}
    all_records = [record for found in records.values() for record in found]
    placement = Placement(files, obj, key, into) if changed else None
    for prop in changed:
        givers = [record for record in all_records if _has_value(record, prop)]
        if placement and not givers:
            file = placement.file_for(prop)
            givers = records[file][:1] or [drafts[file].new_record(obj, defines=False)]
        for record in givers:
            _put(record, prop, obj)
    for record in all_records:
        record.__key__ = obj.id


def _add(files: ModelFiles, drafts: Drafts, obj: Resource, into: Collection[ModelFile]) -> None:
    placement = Placement(files, obj, None, into)
    drafts[placement.holders[0]].new_record(obj, defines=True)
    for prop in properties_of(obj.__cim__):
        if held_values(obj, prop):
            _put(drafts[placement.file_for(prop)].new_record(obj, defines=False), prop, obj)


def _has_value(record: Resource, prop: PropertyInfo) -> bool:
    own = counterpart_of(prop, record)
    return bool(own and held_values(record, own))


def _put(record: Resource, prop: PropertyInfo, obj: Resource) -> None:
    own = counterpart_of(prop, record)
    if own is None:
        raise WriteError(
            f"{class_label(obj)} {obj.id}: {prop.label} cannot be written, since its file calls"
            f" the object a {class_label(record)}, which has no such property"
        )
    value = in_enumeration(own, getattr(obj, prop.field))
    if prop.many and not own.many and isinstance(value, list) and len(value) < 2:
        value = next(iter(value), None)
    setattr(record, own.field, value)
