"""Finds what differs between two datasets."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple

from ...cimxml.rebuilding import Parts, flat, refuse_difference
from ...cimxml.writing.blocks import blocks_of
from ...core.collector import paused_collector
from ...core.datasets.content import Content
from ...core.objects.resource import Resource, duplicate
from ...core.objects.round_trip import SourceXml
from ...core.objects.statements import class_label
from ...core.schema.profile import ClassInfo, ProfileInfo, properties_of
from ...core.xml import names
from ...core.xml.elements import Element, identifier
from .descriptions import Assertion, Describer, Description, untyped_floats
from .drafting import PendingModel, to_dataset
from .fields import ChangedFields, FieldComparer
from .pairing import pair_objects
from .results import Change, Kind, ValueChange

USE_FIELDS = True

_CLASS = "rdf:type"
_NO_KEYS: Mapping[int, Hashable] = {}


class Side:
    """One dataset's objects by key. Two that share an identifier say one thing together."""

    def __init__(
        self, dataset: Content, profile: ProfileInfo | None, keys: Mapping[int, Hashable] = _NO_KEYS
    ) -> None:
        refuse_difference(dataset)
        self.envelope = dataset.envelope
        self.describer = Describer(self.envelope.dialect.catalog, profile, self.envelope.base)
        self.parts = Parts(dataset)
        self.objects: dict[Hashable, list[Resource]] = {}
        for obj in self.parts.wholes:
            key = keys.get(id(obj), obj.id)
            if isinstance(obj.__as_read__, SourceXml) and not identifier(obj.__as_read__.blocks[0]):
                key = self.describer.key(self.parts.blocks(obj)[0])
            self.objects.setdefault(key, []).append(obj)

    def describe(self, key: Hashable) -> Description:
        """All that the dataset says about one object."""
        objects = self.objects.get(key, ())
        return self.describer.describe(block for obj in objects for block in self.parts.blocks(obj))


class Differences(NamedTuple):
    """What a comparison found."""

    changes: list[Change]
    header: list[ValueChange]
    build_model: Callable[[], Content]


def compare(
    old: Content, new: Content, exact: bool, tolerance: float = 0, by_identity: bool = False
) -> Differences:
    """Find the objects that `new` adds, removes and changes.

    With `by_identity`, objects that each export numbers anew are paired by what identifies them.
    """
    if not tolerance >= 0:
        raise ValueError(f"the tolerance must be 0 or more, not {tolerance}")
    with paused_collector():
        keys = pair_objects(old, new) if by_identity else _NO_KEYS
        comparer = _Comparer(old, new, exact, keys)
        changes = comparer.changes()
    build_model: Callable[[], Content] = partial(to_dataset, comparer.pending)
    if keys:  # A difference model names objects by their identifiers alone.
        build_model = partial(_plain_model, old.copy(), new.copy(), exact)
    if tolerance:
        changes = _beyond(tolerance, changes, comparer.untyped_numbers)
    return Differences(changes, _header_changes(old, new), build_model)


def _plain_model(old: Content, new: Content, exact: bool) -> Content:
    return compare(old, new, exact).build_model()


def _beyond(tolerance: float, changes: list[Change], untyped_numbers: set[str]) -> list[Change]:
    """Whole numbers count steps and positions, so no change of one is small."""
    limit = Decimal(str(tolerance))

    def is_small(value: ValueChange) -> bool:
        if len(value.old) != 1 or len(value.new) != 1:
            return False
        sides = value.old[0], value.new[0]
        numbers = untyped_floats(*sides) if value.property in untyped_numbers else None
        old, new = numbers or (_as_decimal(sides[0]), _as_decimal(sides[1]))
        return old is not None and new is not None and abs(old - new) <= limit

    rest = (c._replace(values=[v for v in c.values if not is_small(v)]) for c in changes)
    return [change for change in rest if change.values or change.kind != "changed"]


def _as_decimal(value: Any) -> Decimal | None:
    """As it is written, so that 1.1 and 1.2 are within 0.1."""
    number = Decimal(str(value)) if isinstance(value, float | Decimal) else None
    return number if number is not None and number.is_finite() else None


class _Comparer:
    def __init__(
        self, old: Content, new: Content, exact: bool, keys: Mapping[int, Hashable]
    ) -> None:
        self._old, self._new, self._exact = old, new, exact
        self._profile = old.profile or new.profile
        self._left, self._right = Side(old, self._profile, keys), Side(new, self._profile, keys)
        self._by_class: dict[ClassInfo, FieldComparer] = {}
        self.pending = PendingModel(old, new)
        self.untyped_numbers: set[str] = set()
        """The properties without bindings in which a number has changed."""

    def changes(self) -> list[Change]:
        left, right = self._left, self._right
        found = []
        for key in left.objects | right.objects:
            olds, news = left.objects.get(key, []), right.objects.get(key, [])
            change = None
            if len(olds) == len(news) == 1 and not left.parts.has_parts(olds[0]):
                if _are_plainly_equal(olds[0], news[0]):
                    continue
                if USE_FIELDS and not right.parts.has_parts(news[0]):
                    change = self._by_fields(olds[0], news[0])
            change = change or self._by_descriptions(key, (olds or news)[0])
            if change and olds and news and olds[0].id != news[0].id:
                change = self._without_identifier(change)
            if change and (change.values or change.kind != "changed"):
                found.append(change)
        return found

    def _without_identifier(self, change: Change) -> Change:
        """An object that was numbered anew repeats its new identifier in a property."""
        values = [v for v in change.values if not self._old.catalog.has_role(v.property, "mrid")]
        return change._replace(values=values)

    def _by_fields(self, old: Resource, new: Resource) -> Change | None:
        info = old.__cim__
        if info is None or info is not new.__cim__ or info.profile is not self._profile:
            return None
        if self._left.envelope.base or self._right.envelope.base:
            return None
        if info not in self._by_class:
            self._by_class[info] = FieldComparer(info, self._left.describer, self._exact)
        compared = self._by_class[info].compare(old, new)
        if compared is None:
            return None
        change, gone, come = compared
        if gone:
            self.pending.reverse.append(ChangedFields(duplicate(old), gone, self._old.dialect))
        if come:
            self.pending.forward.append(ChangedFields(duplicate(new), come, self._new.dialect))
        return change

    def _by_descriptions(self, key: Hashable, obj: Resource) -> Change | None:
        left, right, exact = self._left, self._right, self._exact
        before, after = left.describe(key), right.describe(key)
        gone, come = _only_in(before, after, exact), _only_in(after, before, exact)
        is_same_class = before.classes.keys() == after.classes.keys()
        if is_same_class and not gone and not come:
            return None
        is_whole = not (is_same_class and before and after)
        self.pending.reverse += map(left.describer.portable, _blocks(before, gone, is_whole))
        self.pending.forward += map(right.describer.portable, _blocks(after, come, is_whole))
        values = _values(gone, come)
        self.untyped_numbers.update(each.label for each in gone if each.is_untyped_number)
        if before and after:
            values = _classes(left.describer, before, after) + values
        known = after or before
        kind: Kind = "changed" if before and after else "added" if after else "removed"
        return Change(kind, obj.id, _name(known, self._old), known.class_name, values)


def _are_plainly_equal(old: Resource, new: Resource) -> bool:
    """The quick test for the usual case, where the fields hold all there is."""
    besides = _besides_fields(old)
    if besides is None or besides != _besides_fields(new):
        return False
    return old == new if type(old) is type(new) else _fields(old) == _fields(new)


def _besides_fields(obj: Resource) -> object:
    as_read = obj.__as_read__
    if isinstance(as_read, SourceXml):
        return None
    return (as_read.extras, as_read.texts) if as_read else ((), None)


def _fields(obj: Resource) -> object:
    """An object's class and values, in terms that two versions of a profile share."""
    info = obj.__cim__
    values = ((prop, getattr(obj, prop.field)) for prop in properties_of(info))
    held = {prop.term: (prop.codec, value) for prop, value in values if value not in (None, [])}
    return info and info.term, class_label(obj), held


def _only_in(own: Description, other: Description, exact: bool) -> list[Assertion]:
    key = attrgetter("exact" if exact else "near")
    shared = set(map(key, other.assertions))
    return list({s.exact: s for s in own.assertions if key(s) not in shared}.values())


def _blocks(description: Description, assertions: list[Assertion], is_whole: bool) -> list[Element]:
    """An object that comes, goes or changes its class is given whole, under its class."""
    if not description or not (is_whole or assertions):
        return []
    first = description.blocks[0]
    if is_whole:
        return description.blocks
    attribute, spelling = identifier(first) or (names.ABOUT, "")
    address = {names.ABOUT: "#" + spelling} if attribute == names.ID else {attribute: spelling}
    children = tuple(assertion.element for assertion in assertions)
    return [replace(first, name=names.DESCRIPTION, attributes=address, children=children)]


def _values(gone: list[Assertion], come: list[Assertion]) -> list[ValueChange]:
    labels = _distinct({assertion.term: assertion.label for assertion in (*gone, *come)})
    found = {term: ValueChange(label, [], []) for term, label in labels.items()}
    for assertion in gone:
        found[assertion.term].old.append(assertion.value)
    for assertion in come:
        found[assertion.term].new.append(assertion.value)
    return list(found.values())


def _classes(describer: Describer, before: Description, after: Description) -> list[ValueChange]:
    labels = _distinct({term: describer.label(term) for term in before.classes | after.classes})
    old = [label for term, label in labels.items() if term not in after.classes]
    new = [label for term, label in labels.items() if term not in before.classes]
    return [ValueChange(_CLASS, old, new)] if old or new else []


def _distinct(labels: dict[str, str]) -> dict[str, str]:
    """By term, its label, or its IRI where two differ only in their namespace."""
    uses = Counter(labels.values())
    return {term: names.to_iri(term) if uses[text] > 1 else text for term, text in labels.items()}


def _name(description: Description, dataset: Content) -> str | None:
    catalog = dataset.dialect.catalog
    found = (s for s in description.assertions if catalog.has_role(s.element.name, "name"))
    return next((str(assertion.value) for assertion in found), None)


def _header_changes(old: Content, new: Content) -> list[ValueChange]:
    info = next((d.header.__cim__ for d in (old, new) if d.header and d.header.__cim__), None)
    descriptions = []
    for dataset in (old, new):
        envelope, header = dataset.envelope, dataset.header
        describer = Describer(envelope.dialect.catalog, None, envelope.base, info)
        blocks = blocks_of(header, envelope.dialect) if header else []
        descriptions.append(describer.describe(map(flat, blocks)))
    before, after = descriptions
    old_id, new_id = ([dataset.header.id] if dataset.header else [] for dataset in (old, new))
    return [
        *([ValueChange("id", old_id, new_id)] if old_id != new_id else []),
        *_classes(describer, before, after),
        *_values(_only_in(before, after, True), _only_in(after, before, True)),
    ]
