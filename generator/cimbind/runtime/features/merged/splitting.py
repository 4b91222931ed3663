"""Takes what was edited, added and removed in a merged model back to the files."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from operator import attrgetter, is_
from typing import Any, TypeAlias

from ...cimxml.rebuilding import respelled
from ...core.datasets.content import Content
from ...core.errors import WriteError
from ...core.objects.resource import Resource, duplicate
from ...core.objects.round_trip import shared_spelling
from ...core.objects.statements import class_label, held_values, is_same, remove_statements
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo, PropertyInfo, info_of, properties_of
from ...core.xml import names
from ...core.xml.elements import Element
from .files import ModelFile, ModelFiles
from .merging import merge
from .placing import Placement, check_into, file_for_untyped, files_of_new, is_of_use
from .records import (
    blank_objects,
    counterpart_of,
    has_leftovers,
    in_enumeration,
    keep_leftovers,
    leftovers,
    restate,
    stated_values,
)
from .settling import is_wording


class Splitter:
    """Knows which objects of a model came from its files, and where the others are to go."""

    def __init__(self, files: ModelFiles, loaded: Sequence[Resource]) -> None:
        """`loaded` is what merging gave."""
        self._files = files
        self._loaded = list(loaded)
        self._keys: list[str] = list(map(attrgetter("__key__"), loaded))
        self._into: list[tuple[Resource, Collection[ModelFile]]] = []

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_positions"}

    @cached_property
    def _positions(self) -> dict[int, int]:
        return {id(obj): position for position, obj in enumerate(self._loaded)}

    def accept(
        self, new: Sequence[Resource], held: Sequence[Resource], into: Collection[ModelFile]
    ) -> None:
        """Note where objects are to go, or raise a `CimError` and note nothing.

        The `new` ones are not in the model now, but may have been removed from it.
        """
        files, moving, is_obeyed = self._files, [], False
        for obj in new:
            holders = self._holders(obj)
            if holders and all(file in holders for file in into):
                is_obeyed = True  # It goes back to where it was.
            else:
                is_obeyed |= not files_of_new(files, obj, into).isdisjoint(into)
                moving += [obj] if holders else []
        for obj in held:
            is_obeyed = is_obeyed or is_of_use(into, obj, self._holders(obj))
        check_into(into, is_obeyed, new, held)
        for obj in moving:
            # From here on it counts as new, and what the files had of it as removed.
            self._loaded[self._positions.pop(id(obj))] = duplicate(obj)
        self._into += [(obj, into) for obj in (*new, *(held if into else ()))]

    def _holders(self, obj: Resource) -> list[ModelFile]:
        position = self._positions.get(id(obj))
        return [] if position is None else self._files.holders(self._keys[position])

    def split(self, objects: Sequence[Resource]) -> list[Content]:
        """Every dataset as it is now. Records that did not change are the very ones that were read.

        Merging again shows what has changed, so that no second copy is kept meanwhile.
        """
        files, into = self._files, {id(obj): named for obj, named in self._into}
        drafts = {file: _FileDraft(file) for file in files.in_force}
        held, removed = set(map(id, objects)), set()
        for obj, before in zip(self._loaded, merge(files, quiet=True), strict=True):
            if id(obj) not in held:
                removed.add(before.id)
                continue
            if obj.__key__ != before.__key__ or _may_differ(obj, before):
                _edit(files, drafts, obj, before, into.get(id(obj), ()))
            if obj.__as_read__ is not before.__as_read__ and has_leftovers(before):
                _remove_extras(files, drafts, obj, before)
        were_loaded = set(map(id, self._loaded))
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

    def add_whole(self, obj: Resource) -> None:
        """Take an object without bindings, which cannot be split."""
        self._added[id(obj)] = duplicate(obj)

    def _blank_record(self, obj: Resource, defines: bool) -> Resource:
        info = info_of(type(obj))
        own = self._file.profile.by_term[info.term]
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
    records = [(file, record) for file in files.holders(key) for record in drafts[file].copies(key)]
    placement = Placement(files, obj, key, into) if changed else None
    for prop in changed:
        givers = _givers(records, prop, obj, before)
        if placement and not givers:
            file = placement.file_for(prop)
            own = next((record for holder, record in records if holder is file), None)
            record = own or drafts[file].new_record(obj, defines=False)
            if record.__cim__:
                _put(record, prop, obj)
            else:
                givers = [(file, record)]
        for file, record in givers:
            if counterpart_of(prop, record):
                _put(record, prop, obj)
            else:
                restate(record, prop, obj, file.content.envelope)
    for _, record in records:
        record.__key__ = obj.id


def _remove_extras(files: ModelFiles, drafts: Drafts, obj: Resource, before: Resource) -> None:
    """Take out of the files what `remove_extra` took from the object."""
    now = duplicate(before)  # An edit of a field removes its bad value by itself.
    now.__as_read__ = obj.__as_read__
    left = leftovers(now)
    if gone := [element for element in leftovers(before) if element not in left]:
        for file in files.holders(before.id):
            for record in drafts[file].copies(before.id):
                remove_statements(record, [each for each in leftovers(record) if each in gone])


def _givers(
    records: Sequence[tuple[ModelFile, Resource]],
    prop: PropertyInfo,
    obj: Resource,
    before: Resource,
) -> list[tuple[ModelFile, Resource]]:
    """The records that an edit changes: all that state the property, but for another wording."""
    info, found = info_of(type(obj)), []
    spares_others = is_wording(info, prop) and held_values(obj, prop)
    for file, record in records:
        values = stated_values(record, info, prop, file.content.envelope.base)
        if values and not (spares_others and values[:1] != held_values(before, prop)):
            found.append((file, record))
    return found


def _add(files: ModelFiles, drafts: Drafts, obj: Resource, into: Collection[ModelFile]) -> None:
    info = obj.__cim__
    if info is None:
        drafts[file_for_untyped(files, obj, into)].add_whole(obj)
        return
    placement = Placement(files, obj, None, into)
    drafts[placement.holders[0]].new_record(obj, defines=True)
    for prop in info.properties:
        if held_values(obj, prop):
            _put(drafts[placement.file_for(prop)].new_record(obj, defines=False), prop, obj)
    by_file: dict[ModelFile, list[Element]] = {}
    for element in leftovers(obj):
        by_file.setdefault(placement.file_for_leftover(element), []).append(element)
    for file, elements in by_file.items():
        record, dialect = drafts[file].new_record(obj, defines=False), file.content.dialect
        keep_leftovers(record, [respelled(element, dialect) for element in elements], dialect)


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
