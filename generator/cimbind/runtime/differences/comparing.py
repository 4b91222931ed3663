"""Finds what differs between two datasets."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from dataclasses import replace
from functools import partial
from operator import attrgetter

from .. import names
from ..collector import paused_collector
from ..dataset import Dataset
from ..elements import Element, identifier
from ..facts import class_label
from ..origin import Verbatim
from ..rebuilding import Parts, flat, refuse_difference
from ..resource import Resource
from ..results import Change, Comparison, ValueChange
from ..schema import Profile
from ..writing.blocks import blocks_of
from .descriptions import Describer, Description, Statement
from .drafting import Draft, to_dataset

_CLASS = "rdf:type"


class Side:
    """One dataset's objects by key. Two that share an identifier say one thing together."""

    def __init__(self, dataset: Dataset, profile: Profile | None) -> None:
        refuse_difference(dataset)
        self.layout = dataset._layout
        self.describer = Describer(self.layout.dialect.catalog, profile, self.layout.base)
        self.parts = Parts(dataset)
        self.objects: dict[Hashable, list[Resource]] = {}
        for obj in self.parts.wholes:
            key: Hashable = obj.id
            if isinstance(obj._origin, Verbatim) and not identifier(obj._origin.blocks[0]):
                key = self.describer.key(self.parts.blocks(obj)[0])
            self.objects.setdefault(key, []).append(obj)

    def describe(self, key: Hashable) -> Description:
        objects = self.objects.get(key, ())
        return self.describer.describe(block for obj in objects for block in self.parts.blocks(obj))


def compare(old: Dataset, new: Dataset, exact: bool) -> Comparison:
    if not isinstance(new, Dataset):
        raise TypeError(f"compare() takes a dataset of this package, not {type(new).__name__}")
    with paused_collector():
        profile = old._profile or new._profile
        left, right = Side(old, profile), Side(new, profile)
        draft = Draft(old, new)
        changes = []
        for key in left.objects | right.objects:
            olds, news = left.objects.get(key, []), right.objects.get(key, [])
            if _are_plainly_equal(olds, news) and not left.parts.has_parts(olds[0]):
                continue
            before, after = left.describe(key), right.describe(key)
            gone, come = _only_in(before, after, exact), _only_in(after, before, exact)
            is_same_class = before.classes.keys() == after.classes.keys()
            if is_same_class and not gone and not come:
                continue
            is_whole = not (is_same_class and before and after)
            draft.reverse += map(left.describer.portable, _blocks(before, gone, is_whole))
            draft.forward += map(right.describer.portable, _blocks(after, come, is_whole))
            values = _values(gone, come)
            if before and after:
                values = _classes(left.describer, before, after) + values
            known = after or before
            changes.append(
                Change(
                    "changed" if before and after else "added" if after else "removed",
                    (olds or news)[0].id,
                    _name(known, old),
                    known.class_name,
                    values,
                )
            )
    return Comparison(changes, _header_changes(old, new), partial(to_dataset, draft))


def _are_plainly_equal(olds: list[Resource], news: list[Resource]) -> bool:
    """The quick test for the usual case, where the fields hold all there is."""
    if len(olds) != 1 or len(news) != 1:
        return False
    old, new = olds[0], news[0]
    besides = _besides_fields(old)
    if besides is None or besides != _besides_fields(new):
        return False
    return old == new if type(old) is type(new) else _fields(old) == _fields(new)


def _besides_fields(obj: Resource) -> object:
    origin = obj._origin
    if isinstance(origin, Verbatim):
        return None
    return (origin.extras, origin.texts) if origin else ((), None)


def _fields(obj: Resource) -> object:
    """An object's class and values, in terms that two versions of a profile share."""
    info = obj.__cim__
    values = ((prop, getattr(obj, prop.field)) for prop in (info.properties if info else ()))
    held = {prop.term: (prop.codec, value) for prop, value in values if value not in (None, [])}
    return info and info.term, class_label(obj), held


def _only_in(own: Description, other: Description, exact: bool) -> list[Statement]:
    key = attrgetter("exact" if exact else "near")
    shared = set(map(key, other.statements))
    return list({s.exact: s for s in own.statements if key(s) not in shared}.values())


def _blocks(description: Description, statements: list[Statement], is_whole: bool) -> list[Element]:
    """An object that comes, goes or changes its class is given whole, under its class."""
    if not description or not (is_whole or statements):
        return []
    first = description.blocks[0]
    if is_whole:
        return description.blocks
    attribute, spelling = identifier(first) or (names.ABOUT, "")
    address = {names.ABOUT: "#" + spelling} if attribute == names.ID else {attribute: spelling}
    children = tuple(statement.element for statement in statements)
    return [replace(first, name=names.DESCRIPTION, attributes=address, children=children)]


def _values(gone: list[Statement], come: list[Statement]) -> list[ValueChange]:
    labels = _distinct({statement.term: statement.label for statement in (*gone, *come)})
    found = {term: ValueChange(label, [], []) for term, label in labels.items()}
    for statement in gone:
        found[statement.term].old.append(statement.value)
    for statement in come:
        found[statement.term].new.append(statement.value)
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


def _name(description: Description, dataset: Dataset) -> str | None:
    catalog = dataset._layout.dialect.catalog
    found = (s for s in description.statements if catalog.has_role(s.element.name, "name"))
    return next((str(statement.value) for statement in found), None)


def _header_changes(old: Dataset, new: Dataset) -> list[ValueChange]:
    info = next((d.header.__cim__ for d in (old, new) if d.header and d.header.__cim__), None)
    descriptions = []
    for dataset in (old, new):
        layout, header = dataset._layout, dataset.header
        describer = Describer(layout.dialect.catalog, None, layout.base, info)
        blocks = blocks_of(header, layout.dialect) if header else []
        descriptions.append(describer.describe(map(flat, blocks)))
    before, after = descriptions
    old_id, new_id = ([dataset.header.id] if dataset.header else [] for dataset in (old, new))
    return [
        *([ValueChange("id", old_id, new_id)] if old_id != new_id else []),
        *_classes(describer, before, after),
        *_values(_only_in(before, after, True), _only_in(after, before, True)),
    ]
