"""Pairs the files of two exchanges, and the objects that each export numbers anew."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Sequence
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
_SIGNS_OF_TIME: list[Callable[[DatasetHeader], Hashable]] = [
    lambda header: (header.author, header.time, header.id),
    lambda header: (header.author, header.time, header.version),
    lambda header: (header.author, header.time),
    lambda header: (header.author, header.time and header.time.timetz()),
]


def pair_files(old: Sequence[Content], new: Sequence[Content]) -> list[Pair]:
    """The positions of the files that go together, in order of time. None is no partner."""
    before, after = _Side(old), _Side(new)
    partners: dict[int, int] = {}

    def pair_by(sign: Callable[[DatasetHeader], Hashable], needs_overlap: bool) -> None:
        for number, header in before.headers.items():
            if number in partners or number in before.odd_hours:
                continue
            free = [
                n
                for n, other in after.headers.items()
                if other.kinds[:1] == header.kinds[:1] and sign(other) == sign(header)
                if n not in partners.values() and n not in after.odd_hours
            ]
            for n in free:
                if not needs_overlap or before.overlaps(number, after.subjects(n)):
                    partners[number] = n
                    break

    for needs_overlap in (True, False):
        for sign in _SIGNS_OF_TIME:
            pair_by(sign, needs_overlap)
        if needs_overlap:
            before.set_odd_hours_aside(partners.keys(), after)
            after.set_odd_hours_aside(partners.values(), before)
        pair_by(lambda header: header.author, needs_overlap)
    pair_by(lambda header: None, needs_overlap=True)  # The sender may be spelled another way.
    pairs: list[Pair] = [(number, partners.get(number)) for number in before.headers]
    return pairs + [(None, n) for n in after.headers if n not in partners.values()]


class _Side:
    """The files of one of the two exchanges."""

    def __init__(self, files: Sequence[Content]) -> None:
        self.headers = Exchange.of(files).headers
        self.subjects = cache(lambda number: _subjects(files[number].objects))
        self._samples = cache(lambda number: _subjects(_sample(files[number].objects)))
        self.odd_hours: set[int] = set()

    def overlaps(self, number: int, subjects: set[Hashable]) -> bool:
        """Whether most objects of a file are among these."""
        sample = self._samples(number)
        return 2 * len(sample & subjects) > len(sample)

    def set_odd_hours_aside(self, paired: Collection[int], other: _Side) -> None:
        """Once the hours of a series are paired by time, one that the other side lacks is alone."""
        hours_there = set(map(_hour, other.headers.values()))
        for number, header in self.headers.items():
            if number not in paired and _hour(header) not in hours_there:
                series = (n for n in paired if _is_another_hour(header, self.headers[n]))
                if any(self.overlaps(number, self.subjects(n)) for n in series):
                    self.odd_hours.add(number)


def _hour(header: DatasetHeader) -> Hashable:
    return tuple(header.kinds[:1]), header.author, header.time and header.time.timetz()


def _is_another_hour(one: DatasetHeader, other: DatasetHeader) -> bool:
    is_alike = (one.kinds[:1], one.author) == (other.kinds[:1], other.author)
    return is_alike and one.time != other.time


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
