"""An example in the making, and the edits that can be made to it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cache, cached_property
from typing import Any

from ...core.datasets.headers import DERIVED_ROLES, new_content
from ...core.objects.resource import Resource
from ...core.objects.statements import held_values
from ...core.schema.profile import (
    CONCRETE_CLASS,
    ClassInfo,
    ProfileInfo,
    PropertyInfo,
    properties_of,
)
from ...core.values.identifiers import Ref
from ...rules.conditions import Condition, OneOf, Range
from ...rules.tree import AllOf, Every, routes, rules_of
from ...validation.validator import combining
from .samples import NUMBERS, Samples, as_number, literals_among


class Draft:
    """It starts with one object of each class, which has what its class requires."""

    def __init__(self, profile: ProfileInfo, left_out: set[str]) -> None:
        self.profile = profile
        self.samples = Samples()
        self.rule_owners = [*profile.members, *combining(profile)]
        # An object of an abstract class is written as one of its kinds; any will do, except
        # that one with kinds of its own may be abstract too.
        parents = {parent for each in profile.hierarchy.parents.values() for parent in each}
        is_parent = {
            k: profile.catalog.term(n) in parents for k, n in profile.concrete_names.items()
        }
        self._kinds = dict(sorted(is_parent, key=lambda k: (is_parent[k], k[1]), reverse=True))
        self.classes = [
            info
            for info in profile.classes
            if not info.is_header and not info.compound and info.term not in left_out
            if not info.abstract or info in self._kinds
        ]
        self._unwanted: set[tuple[str, ClassInfo | None]] = set()
        self.dataset = new_content(profile, self._header_fields())
        self.by_id: dict[str, Resource] = {}
        for info in self.classes:
            self.make(info)

    def _header_fields(self) -> dict[str, Any]:
        if not self.profile.headers:
            return {}
        info = self.profile.headers[0]
        derived = [p for role in DERIVED_ROLES if role != "created" for p in info.with_role(role)]
        wanted = [prop for prop in info.properties if prop.mult.lower and prop not in derived]
        return {p.field: self.samples.required(p) for p in wanted} | {
            "id": self.samples.id(str(self.profile))
        }

    def make(self, info: ClassInfo) -> Resource:
        """Add an object that has what its class requires."""
        fields = {p.field: self.samples.required(p) for p in info.properties if p.mult.lower}
        fields["id"] = self.samples.id(info.label, self._own_mark(info))
        if info.mrid:
            fields[info.mrid.field] = fields["id"]
        for prop in info.with_role("name"):
            if prop.python is str and not prop.many:
                fields[prop.field] = f"{info.label} {self.samples.used[info.label]}"
        if info.abstract:
            fields[CONCRETE_CLASS] = self._kinds[info]
        obj: Resource = info.cls(**fields)
        self.dataset.objects.append(obj)
        self.by_id[obj.id] = obj
        return obj

    def _own_mark(self, info: ClassInfo) -> str:
        """Keeps the examples of two profiles that share a class from defining the same object."""
        keyword, labels = self.profile.entry.keyword, self.profile.catalog.class_labels
        is_shared = any(info.label in labels[other] for other in labels if other != keyword)
        return keyword if info.abstract or (is_shared and not info.described) else ""

    def allowed_values(self, obj: Resource, prop: PropertyInfo, near: Sequence[Any]) -> list[Any]:
        """Some values for a property, around those in `near`, that the rules allow."""
        assert obj.__cim__
        conditions = [
            condition
            for classes, condition in self._conditions.get(prop.term, ())
            if not classes or classes & obj.__cim__.lineage
        ]
        choices = next((each for each in conditions if isinstance(each, OneOf)), None)
        if choices and prop.enumeration:
            return literals_among(prop, choices)
        if prop.python not in NUMBERS:
            return [*near, self.samples.value(prop), self.samples.value(prop, 1)]
        ranges = [each for each in conditions if isinstance(each, Range)]
        numbers = [float(value) + step for value in near for step in (1, -1, 0, 0.25, -0.25)]
        numbers += [number for bounds in ranges for number in bounds.candidates()]
        values = [as_number(prop, number) for number in numbers]
        return [value for value in values if all(bounds.holds(value) for bounds in ranges)]

    @cached_property
    def _conditions(self) -> dict[str, list[tuple[set[str], Condition]]]:
        """For each property, the conditions that always hold, each with the classes it binds."""
        found: dict[str, list[tuple[set[str], Condition]]] = {}
        owned = ((owner.term, rule) for owner in self.rule_owners for rule in rules_of(owner).rules)
        for term, rule in owned:
            tests = rule.then.tests if isinstance(rule.then, AllOf) else [rule.then]
            for test in tests:
                if not rule.when and isinstance(test, Every):
                    if test.path == routes(test.path)[0][0].property:
                        classes = set(map(term, rule.classes))
                        found.setdefault(term(test.path), []).append((classes, test.condition))
        return found

    def objects_of(self, term: str | None) -> list[Resource]:
        """The objects of a class or its subclasses."""
        return [obj for obj in self.dataset if obj.__cim__ and term in obj.__cim__.lineage]

    def owners(self, term: str) -> list[tuple[Resource, PropertyInfo]]:
        """The objects whose class has a property."""
        infos = ((obj, obj.__cim__) for obj in self.dataset)
        return [(obj, info.by_term[term]) for obj, info in infos if info and term in info.by_term]

    def referrers(self, target: Resource, term: str) -> list[tuple[Resource, PropertyInfo]]:
        """The objects that refer to a target by a property."""
        ref = Ref.to(target)
        return [(obj, prop) for obj, prop in self.owners(term) if ref in held_values(obj, prop)]

    def tied_to(self, start: Resource) -> list[Resource]:
        """The objects that references lead to from one, forwards or backwards, however far."""
        neighbours: dict[str, list[str]] = {key: [] for key in self.by_id}
        for key, obj in self.by_id.items():
            for prop in _associations_of(obj.__cim__):
                for ref in held_values(obj, prop):
                    if ref.id in neighbours:
                        neighbours[key].append(ref.id)
                        neighbours[ref.id].append(key)
        found = [start.id]
        for key in found:
            found += [other for other in dict.fromkeys(neighbours.pop(key)) if other not in found]
        return [self.by_id[key] for key in found]

    def is_loose(self, obj: Resource, prop: PropertyInfo) -> bool:
        """Whether a required reference leads to nothing in the dataset."""
        leads_here = any(ref.id in self.by_id for ref in held_values(obj, prop))
        return bool(prop.mult.lower) and not leads_here

    def add_referrer(
        self, target: Resource, term: str, classes: Collection[str] = ()
    ) -> Resource | None:
        """Let one more object refer to the target, if some class can; one of these, if given."""
        assert target.__cim__
        allowed = [
            info
            for info in self.classes
            if term in info.by_term and (target.id, info) not in self._unwanted
            if not classes or info.term in classes
            if self.profile.hierarchy.may_be(target.__cim__.term, info.by_term[term].target or "")
        ]
        if not allowed:
            return None
        # An optional reference is one that a rule may want absent, so it gets an object of its own.
        free = (
            obj
            for obj, prop in self.owners(term)
            if obj is not target and obj.__cim__ in allowed and self.is_loose(obj, prop)
        )
        referrer = next(free, None) or self.make(allowed[0])
        assert referrer.__cim__
        point(referrer, referrer.__cim__.by_term[term], target)
        return referrer

    def drop_referrers(self, target: Resource, term: str) -> bool:
        """The next referrer, if one is needed, will be of another class."""
        referrers = self.referrers(target, term)
        for referrer, prop in referrers:
            self._unwanted.add((target.id, referrer.__cim__))
            self.clear(referrer, prop)
        return bool(referrers)

    def clear(self, obj: Resource, prop: PropertyInfo) -> None:
        """Go back to the least that the property must hold."""
        setattr(obj, prop.field, self.samples.required(prop))


@cache
def _associations_of(info: ClassInfo | None) -> list[PropertyInfo]:
    return [prop for prop in properties_of(info) if prop.target]


def assign(obj: Resource, prop: PropertyInfo, value: object) -> bool:
    """Make this the only value, and say whether that is a change."""
    before = list(held_values(obj, prop))
    setattr(obj, prop.field, [value] if prop.many else value)
    return before != [value]


def put(obj: Resource, prop: PropertyInfo, value: object) -> None:
    """Set a value, or add it if the property takes several."""
    setattr(obj, prop.field, [*held_values(obj, prop), value] if prop.many else value)


def point(obj: Resource, prop: PropertyInfo, target: Resource) -> None:
    """Let the first reference of a property lead to the target."""
    ref = Ref.to(target)
    setattr(obj, prop.field, [ref, *held_values(obj, prop)[1:]] if prop.many else ref)
