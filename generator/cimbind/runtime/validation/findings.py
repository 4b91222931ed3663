"""Collects the findings about one dataset."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Mapping
from dataclasses import fields, replace
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import chain, compress, repeat
from operator import attrgetter
from typing import Literal, NamedTuple

from ..core.errors import Severity, as_text
from ..core.objects.resource import Resource
from ..core.objects.statements import class_label, held_values, role_values
from ..core.schema.catalog import Catalog
from ..core.schema.profile import ClassInfo, PropertyInfo
from ..core.xml import names
from ..rules.tree import IDENTIFIER, REFERENCE, REQUIREMENTS, Rule
from .report import Finding, Unresolved


class Reason(NamedTuple):
    """Why a rule stayed open."""

    once: str
    often: str = ""
    """With `{}` where the number goes, if the number matters."""

    def worded(self, count: int) -> str:
        """The reason, for this many cases."""
        return self.often.format(f"{count:,}") if self.often and count > 1 else self.once


UncheckedCounts = Counter[tuple[str, Reason]]


class ObjectRecord(NamedTuple):
    """What one dataset says about an object, in a form that can go to another process."""

    line: int | None
    class_name: str
    values: dict[str, set[str]]


ClashKind = Literal["class", "definition", "description"]
"""The two give the object other classes, or both define it, or are of one profile."""


class Clash(NamedTuple):
    """A finding that can be worded only with another dataset's record of the same identifier."""

    finding: Finding
    other: int
    """The number of that dataset."""
    record: ObjectRecord | None = None
    """None if the finding is about a header."""
    kind: ClashKind = "definition"

    @property
    def other_record(self) -> tuple[int, str]:
        return self.other, self.finding.object or ""


class Result(NamedTuple):
    """All that the checks of one dataset gave."""

    number: int
    found: list[Finding]
    clashes: list[Clash]
    open: UncheckedCounts
    unresolved: list[Unresolved]
    official: Mapping[str, str]
    requirements: set[tuple[str, str]]
    """Each open rule, with what it asks."""
    definers: dict[str, int]
    """For the objects that findings have no name for, the other dataset that defines each."""

    def joined(self, other: Result) -> Result:
        """With what the same dataset gave in another case, and each thing once."""
        known, clashing = set(self.found), {(c.finding, c.other) for c in self.clashes}
        unresolved = list(self.unresolved)
        for each in other.unresolved:
            if each not in unresolved and (new := _without(each, unresolved)).objects:
                unresolved.append(new)
        return self._replace(
            found=self.found + [finding for finding in other.found if finding not in known],
            clashes=self.clashes
            + [c for c in other.clashes if (c.finding, c.other) not in clashing],
            open=self.open | other.open,
            unresolved=unresolved,
            requirements=self.requirements | other.requirements,
            definers=other.definers | self.definers,
        )


def _without(references: Unresolved, listed: list[Unresolved]) -> Unresolved:
    alike = [each for each in listed if each.property == references.property]
    known = {pair for each in alike for pair in zip(each.objects, each.targets, strict=True)}
    rows = [pair not in known for pair in zip(references.objects, references.targets, strict=True)]
    return replace(
        references,
        objects=list(compress(references.objects, rows)),
        lines=list(compress(references.lines, rows)),
        targets=list(compress(references.targets, rows)),
    )


class Findings:
    """What the checks of one dataset report to."""

    def __init__(self, catalog: Catalog, file: str | None, official: Mapping[str, str]) -> None:
        self.found: list[Finding] = []
        self.open: UncheckedCounts = Counter()
        self.clashes: list[Clash] = []
        self.unresolved: list[Unresolved] = []
        self._requirements: set[tuple[str, str]] = set()
        self._catalog = catalog
        self._file = file
        self._official = official
        self._named: tuple[Resource | None, str | None, str] = None, None, ""

    def add(
        self,
        rule: str,
        obj: Resource | None,
        message: str,
        prop: str | None = None,
        *,
        severity: Severity = "error",
        line: int | None = None,
        key: str | None = None,
        class_name: str | None = None,
        requirement: str | None = None,
    ) -> None:
        """Report on an object of the dataset or, by its `key`, on one that is elsewhere."""
        if obj and obj is not self._named[0]:
            self._named = obj, name_of(obj, self._catalog), class_label(obj)
        self.found.append(
            Finding(
                rule=self._official.get(rule, rule),
                severity=severity,
                message=message,
                file=self._file,
                line=line or (obj.__line__ if obj else None),
                object=as_text(obj.id) if obj else key,
                object_name=self._named[1] if obj else None,
                class_name=self._named[2] if obj else class_name,
                property=prop,
                property_iri=_iris(obj.__cim__).get(prop) if obj and obj.__cim__ else None,
                requirement=requirement or REQUIREMENTS[rule],
            )
        )

    def add_each(
        self,
        rule: str,
        objects: list[Resource],
        messages: Iterable[str],
        prop: str,
        lines: Iterable[int | None],
        severity: Severity = "error",
    ) -> None:
        """A finding for each of many objects of one class, made a field at a time."""
        self.add(rule, objects[0], "", prop, severity=severity)
        first, info = self.found.pop(), objects[0].__cim__
        assert info
        columns: dict[str, Iterable[object]] = {
            field.name: repeat(getattr(first, field.name)) for field in fields(Finding)
        }
        columns |= {"message": messages, "line": lines, "object": map(attrgetter("id"), objects)}
        if _name_properties(info):
            columns["object_name"] = map(name_of, objects, repeat(self._catalog))
        if info.keeps_concrete_class:
            columns["class_name"] = map(class_label, objects)
        found = list(map(object.__new__, repeat(Finding, len(objects))))
        for name, column in columns.items():
            deque(map(vars(Finding)[name].__set__, found, column), maxlen=0)
        self.found += found

    def add_clash(
        self, obj: Resource, other: int, record: ObjectRecord | None, kind: ClashKind
    ) -> None:
        """Report that another dataset uses the object's identifier. The message comes later."""
        self.add(IDENTIFIER, obj, "")
        self.clashes.append(Clash(self.found.pop(), other, record, kind))

    def list_unresolved(
        self,
        class_name: str,
        prop: str,
        objects: list[str],
        lines: list[int | None],
        targets: list[str],
    ) -> None:
        """Note references to nothing given, as three columns."""
        self.unresolved.append(
            Unresolved(
                rule=self._official.get(REFERENCE, REFERENCE),
                file=self._file,
                class_name=class_name,
                property=prop,
                objects=objects,
                lines=lines,
                targets=targets,
            )
        )

    def mark_unchecked(self, rule: Rule | str, reason: Reason, count: int = 1) -> None:
        """Note that a declared rule, or a built-in check, stayed open in this many cases."""
        if count:
            name, asks = (
                (rule, REQUIREMENTS[rule]) if isinstance(rule, str) else (rule.id, rule.message)
            )
            name = self._official.get(name, name)
            self.open[name, reason] += count
            self._requirements.add((name, asks))

    def unnamed(self) -> set[str]:
        """The identifiers of the objects that findings are about, and have no name for."""
        found = chain(self.found, (clash.finding for clash in self.clashes))
        return {each.object for each in found if each.object and not each.object_name}

    def result(self, number: int, definers: dict[str, int]) -> Result:
        """What was gathered, for the dataset of this number."""
        return Result(
            number=number,
            found=self.found,
            clashes=self.clashes,
            open=self.open,
            unresolved=self.unresolved,
            official=self._official,
            requirements=self._requirements,
            definers=definers,
        )


def name_of(obj: Resource, catalog: Catalog) -> str | None:
    """The name that an object has in its own file."""
    if obj.__cim__ is None:
        return next(iter(role_values(obj, catalog.roles["name"])), None)
    for prop in _name_properties(obj.__cim__):
        for value in held_values(obj, prop):
            if isinstance(value, str):
                return value.strip()
    return None


@cache
def _iris(info: ClassInfo) -> dict[str | None, str]:
    return {prop.label: names.to_iri(prop.name) for prop in info.properties}


@cache
def _name_properties(info: ClassInfo) -> list[PropertyInfo]:
    return info.with_role("name")


def suggestion(wrong: str, choices: Iterable[str], cutoff: float = 0.8) -> str:
    """A hint at the name that was meant, to append to a message; or an empty text."""
    near = _nearest(wrong[:200], tuple(choices), cutoff)
    return f"; did you mean {near}?" if near else ""


@lru_cache(maxsize=1024)
def _nearest(wrong: str, choices: tuple[str, ...], cutoff: float) -> str | None:
    # Compare without the class, whose name would make all its properties look alike.
    by_tail = {choice.rpartition(".")[2].lower(): choice for choice in reversed(choices)}
    matches = get_close_matches(wrong.rpartition(".")[2].lower(), by_tail, 1, cutoff)
    return by_tail[matches[0]] if matches else None
