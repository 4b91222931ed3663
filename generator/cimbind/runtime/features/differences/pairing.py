"""Pairs the files of two exchanges, and the objects that each export numbers anew."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from functools import cache

from ...core.datasets.content import Content
from ...core.objects.resource import Resource
from ...core.objects.statements import held_values
from ...core.schema.profile import ClassInfo, PropertyInfo
from ...core.values.identifiers import Ref
from ...exchange.dependencies import Exchange
from ...exchange.headers import DatasetHeader

Pair = tuple[int | None, int | None]

_SAMPLE_SIZE = 100

# From the surest sign that two files of one profile are two states of one thing, to the weakest.
_SIGNS: list[Callable[[DatasetHeader], Hashable]] = [
    lambda header: (header.author, header.time, header.id),
    lambda header: (header.author, header.time, header.version),
    lambda header: (header.author, header.time),
    lambda header: (header.author, header.time and header.time.timetz()),
    lambda header: header.author,
]


def pair_files(old: Sequence[Content], new: Sequence[Content]) -> list[Pair]:
    """The positions of the files that go together, in order of time. None is no partner."""
    before, after = Exchange.of(old), Exchange.of(new)
    subjects = cache(lambda number: _subjects(new[number].objects))
    partners: dict[int, int] = {}

    def pair_by(sign: Callable[[DatasetHeader], Hashable], needs_overlap: bool) -> None:
        for number, header in before.headers.items():
            if number in partners:
                continue
            free = [
                n
                for n, other in after.headers.items()
                if other.kinds[:1] == header.kinds[:1] and sign(other) == sign(header)
                if n not in partners.values()
            ]
            sample = _subjects(_sample(old[number].objects)) if free else set()
            for n in free:
                if not needs_overlap or 2 * len(sample & subjects(n)) > len(sample):
                    partners[number] = n
                    break

    for sign in _SIGNS:
        pair_by(sign, needs_overlap=True)
    for sign in _SIGNS:
        pair_by(sign, needs_overlap=False)
    pair_by(lambda header: None, needs_overlap=True)  # The sender may be spelled another way.
    pairs: list[Pair] = [(number, partners.get(number)) for number in before.headers]
    return pairs + [(None, n) for n in after.headers if n not in partners.values()]


def _sample(objects: list[Resource]) -> list[Resource]:
    return objects[:: max(1, len(objects) // _SAMPLE_SIZE)]


def _subjects(objects: list[Resource]) -> set[Hashable]:
    """What tells objects apart in any export."""
    return {identity_of(obj) or obj.id for obj in objects}


def pair_objects(old: Content, new: Content) -> dict[int, Hashable]:
    """By `id()`, a key that an object shares with just one in the other file."""
    before, after = _by_identity(old), _by_identity(new)
    return {
        id(obj): identity
        for identity, olds in before.items()
        if len(olds) == 1 == len(news := after.get(identity, []))
        for obj in (*olds, *news)
    }


def _by_identity(dataset: Content) -> dict[Hashable, list[Resource]]:
    found: dict[Hashable, list[Resource]] = {}
    for obj in dataset.objects:
        if identity := identity_of(obj):
            found.setdefault(identity, []).append(obj)
    return found


def identity_of(obj: Resource) -> Hashable:
    """Its class and the values that the conventions say identify it; None if it has none."""
    if obj.__cim__ is None or not (properties := _identifying(obj.__cim__)):
        return None
    values = tuple(frozenset(held_values(obj, prop)) for prop in properties)
    return (obj.__cim__.term, values) if any(values) else None


def owner_of(obj: Resource) -> str | None:
    """The identifier of the object that this one is known by, as a flow is by its terminal."""
    properties = _identifying(obj.__cim__) if obj.__cim__ else []
    refs = (ref for prop in properties if prop.target for ref in held_values(obj, prop))
    return next((ref.id for ref in refs if isinstance(ref, Ref)), None)


@cache
def _identifying(info: ClassInfo) -> list[PropertyInfo]:
    declared = info.profile.catalog.identified_by
    terms = (term for cls in sorted(info.lineage) for term in declared.get(cls, ()))
    return [info.by_term[term] for term in dict.fromkeys(terms) if term in info.by_term]
