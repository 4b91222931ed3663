"""Derives a small valid dataset from a profile's model and rules.

It makes one object of each class, then mends whatever a multiplicity or rule still asks for.
"""

from __future__ import annotations

import uuid
from collections import Counter
from collections.abc import Sequence
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any

from . import names
from .dataset import Dataset
from .duration import Duration
from .errors import CimError
from .facts import held_values
from .headers import DERIVED_ROLES, new_dataset
from .identity import URN_UUID, Ref
from .resource import Resource
from .schema import CONCRETE_CLASS, ClassInfo, Profile, Property
from .validation import links
from .validation.conditions import Condition, Length, OfClass, OneOf, Range
from .validation.declared import breaches
from .validation.evaluation import Batch
from .validation.findings import Findings
from .validation.rules import (
    AllOf,
    AnyOf,
    Count,
    Every,
    Includes,
    Not,
    OneAtMost,
    Step,
    Test,
    routes,
)
from .validation.validator import index_of
from .validation.world import World

_ROUNDS = 20
_SAMPLES: dict[str, Any] = {
    "boolean": True,
    "integer": 1,
    "float": 1.5,
    "decimal": Decimal("1.5"),
    "dateTime": datetime(2026, 1, 15, 12, tzinfo=UTC),
    "dateTimeStamp": datetime(2026, 1, 15, 12, tzinfo=UTC),
    "date": date(2026, 1, 15),
    "time": time(12),
    "gMonthDay": "--01-15",
    "duration": Duration("PT1H"),
}


def example_of(profile: Profile) -> Dataset:
    """Leave out, one by one, the classes for which no valid object is found."""
    left_out: set[str] = set()
    while True:
        dataset = _Builder(profile, left_out).build()
        errors = [f for f in dataset.validate().findings if f.severity == "error"]
        if not errors:
            return dataset
        culprit = dataset.get(errors[0].object or "")
        if culprit is None or culprit.__cim__ is None or culprit.__cim__.term in left_out:
            raise CimError(f"no valid example of {profile} could be derived: {errors[0]}")
        left_out.add(culprit.__cim__.term)


class _Builder:
    def __init__(self, profile: Profile, left_out: set[str]) -> None:
        self._profile = profile
        self._kinds = dict(reversed(profile.concrete_names.keys()))
        self._classes = [
            info
            for info in profile.classes
            if not info.is_header and not info.compound and info.term not in left_out
            if not info.abstract or info in self._kinds
        ]
        self._numbers: Counter[str] = Counter()
        self._rejected: set[tuple[str, ClassInfo | None]] = set()
        self._dataset = new_dataset(profile, (), self._header_fields())

    def build(self) -> Dataset:
        for info in self._classes:
            self._make(info)
        for _ in range(_ROUNDS):
            if not self._mend():
                break
        self._link_loose_ends()
        return self._dataset

    def _new_id(self, label: str) -> str:
        self._numbers[label] += 1
        return str(uuid.uuid5(uuid.NAMESPACE_URL, f"{label}/{self._numbers[label]}"))

    def _header_fields(self) -> dict[str, Any]:
        if not self._profile.headers:
            return {}
        info = self._profile.headers[0]
        derived = [p for role in DERIVED_ROLES if role != "created" for p in info.with_role(role)]
        fields = {
            p.field: self._required(p) for p in info.properties if p.mult.lower and p not in derived
        }
        return fields | {"id": self._new_id(str(self._profile))}

    def _sample(self, prop: Property) -> Any:
        if prop.enumeration:
            return next(iter(prop.enumeration))
        if prop.codec is None:
            return Ref(self._new_id(prop.label))
        if prop.codec.name in ("iri", "iriString", "anyURI"):
            return URN_UUID + self._new_id(prop.label)
        return _SAMPLES.get(prop.codec.name, f"Example {names.short_name(prop.name)}")

    def _required(self, prop: Property) -> Any:
        return (
            [self._sample(prop) for _ in range(prop.mult.lower)]
            if prop.many
            else self._sample(prop)
        )

    def _make(self, info: ClassInfo) -> Resource:
        fields = {prop.field: self._required(prop) for prop in info.properties if prop.mult.lower}
        fields["id"] = self._new_id(info.label)
        if info.mrid:
            fields[info.mrid.field] = fields["id"]
        for prop in info.with_role("name"):
            if prop.python is str and not prop.many:
                fields[prop.field] = f"{info.label} {self._numbers[info.label]}"
        if info.abstract:
            fields[CONCRETE_CLASS] = self._kinds[info]
        obj = info.cls(**fields)
        self._dataset.add(obj)
        return obj

    def _mend(self) -> bool:
        """Make one pass over what is wrong, and say whether anything was."""
        changed = False
        for prop in links.associations(self._profile):
            for obj in list(self._dataset):
                if obj.__cim__ and prop.target in obj.__cim__.lineage:
                    for _ in range(prop.mult_from.lower - len(self._referrers(obj, prop.term))):
                        changed |= self._add_referrer(obj, prop.term) is not None
        index = index_of(self._dataset)
        unused = Findings(self._profile.catalog, None, {})
        for breach in list(breaches(index, self._profile, World([index]), unused)):
            if breach.obj:
                self._establish(breach.obj, breach.test, True, breach.alone)
                changed = True
        return changed

    def _establish(self, obj: Resource, test: Test, wanted: bool, alone: Batch) -> None:
        truth = alone.truth(test)
        if truth.may if wanted else not truth.must:
            return
        if isinstance(test, Not):
            self._establish(obj, test.test, not wanted, alone)
        elif isinstance(test, AllOf | AnyOf):
            needs_all = isinstance(test, AllOf) == wanted
            for part in test.tests if needs_all else test.tests[:1]:
                self._establish(obj, part, wanted, alone)
        elif isinstance(test, OneAtMost):
            holding = [part for part in test.tests if alone.truth(part).must]
            for part in holding[1:] or test.tests[:1]:
                self._establish(obj, part, not holding, alone)
        elif isinstance(test, Includes):
            if prop := self._property(obj, routes(test.path)[0][0]):
                for key in alone.reach(test.all_of, 0)[0]:
                    _put(obj, prop, Ref(key) if prop.target else key)
        else:
            route = routes(test.path)[0]
            found = len(alone.reach(test.path, 0)[0])
            if isinstance(test, Count) and wanted and found < test.min:
                for _ in range(test.min - found):
                    self._extend(obj, route, None)
            elif isinstance(test, Count) or not wanted:
                self._cut(obj, route[0])
            elif isinstance(test, Every) and isinstance(test.condition, OfClass):
                self._cut(obj, route[0])
            else:
                self._extend(obj, route, test.condition)

    def _property(self, obj: Resource, step: Step) -> Property | None:
        return obj.__cim__.by_term.get(self._profile.term(step.property)) if obj.__cim__ else None

    def _extend(self, obj: Resource, route: Sequence[Step], condition: Condition | None) -> None:
        """Make the route lead from the object to one more value, one that meets the condition."""
        step, rest = route[0], route[1:]
        following = None
        if step.is_inverse:
            following = self._add_referrer(obj, self._profile.term(step.property))
        elif prop := self._property(obj, step):
            if not rest and not isinstance(condition, OfClass):
                _put(obj, prop, self._meeting(prop, condition))
                return
            wanted = {prop.target}
            if isinstance(condition, OfClass) and not rest:
                wanted = set(map(self._profile.term, condition.classes))
            if info := next((info for info in self._classes if wanted & info.lineage), None):
                following = self._make(info)
                _put(obj, prop, Ref.to(following))
        if following and rest:
            self._extend(following, rest, condition)

    def _meeting(self, prop: Property, condition: Condition | None) -> Any:
        if isinstance(condition, OneOf):
            first = condition.values[0]
            return prop.enumeration(str(first).partition(".")[2]) if prop.enumeration else first
        if isinstance(condition, Length):
            return ("x" * max(condition.min, 1))[: condition.max]
        if isinstance(condition, Range):
            bounds = [
                b
                for b in (condition.min, condition.above, condition.max, condition.below)
                if b is not None
            ]
            guesses = [bounds[0], bounds[0] + 1, bounds[0] - 1, (bounds[0] + bounds[-1]) / 2]
            return next(filter(condition.holds, map(prop.python, guesses)), self._sample(prop))
        return self._sample(prop)

    def _cut(self, obj: Resource, step: Step) -> None:
        """Make the step lead to nothing in the dataset."""
        if not step.is_inverse:
            if prop := self._property(obj, step):
                _clear(obj, prop, self._required(prop))
            return
        for referrer, prop in self._referrers(obj, self._profile.term(step.property)):
            self._rejected.add((obj.id, referrer.__cim__))
            _clear(referrer, prop, self._required(prop))

    def _owners(self, term: str) -> list[tuple[Resource, Property]]:
        infos = ((obj, obj.__cim__) for obj in self._dataset)
        return [(obj, info.by_term[term]) for obj, info in infos if info and term in info.by_term]

    def _referrers(self, target: Resource, term: str) -> list[tuple[Resource, Property]]:
        return [(obj, p) for obj, p in self._owners(term) if Ref.to(target) in held_values(obj, p)]

    def _is_loose(self, obj: Resource, prop: Property) -> bool:
        return not any(map(self._dataset.resolve, held_values(obj, prop)))

    def _add_referrer(self, target: Resource, term: str) -> Resource | None:
        allowed = [
            i for i in self._classes if term in i.by_term and (target.id, i) not in self._rejected
        ]
        if not allowed:
            return None
        # An optional reference is one that a rule may want absent, so it gets an object of its own.
        free = (
            obj
            for obj, prop in self._owners(term)
            if obj is not target
            and obj.__cim__ in allowed
            and prop.mult.lower
            and self._is_loose(obj, prop)
        )
        referrer = next(free, None) or self._make(allowed[0])
        assert referrer.__cim__
        self._point(referrer, referrer.__cim__.by_term[term], target)
        return referrer

    def _point(self, obj: Resource, prop: Property, target: Resource) -> None:
        ref = Ref.to(target)
        setattr(obj, prop.field, [ref, *held_values(obj, prop)[1:]] if prop.many else ref)

    def _link_loose_ends(self) -> None:
        """Point required references at objects in the dataset, where no rule can mind."""
        ruled = {
            self._profile.term(step.property)
            for rule in self._profile.rules.rules
            for _, step in rule.steps()
        }
        for obj in self._dataset:
            for prop in obj.__cim__.properties if obj.__cim__ else ():
                if (
                    not prop.target
                    or not prop.mult.lower
                    or prop.term in ruled
                    or not self._is_loose(obj, prop)
                ):
                    continue
                for target in self._dataset:
                    if (
                        target is obj
                        or not target.__cim__
                        or prop.target not in target.__cim__.lineage
                    ):
                        continue
                    upper = prop.mult_from.upper
                    if upper is None or len(self._referrers(target, prop.term)) < upper:
                        self._point(obj, prop, target)
                        break


def _put(obj: Resource, prop: Property, value: object) -> None:
    setattr(obj, prop.field, [*held_values(obj, prop), value] if prop.many else value)


def _clear(obj: Resource, prop: Property, placeholder: object) -> None:
    setattr(obj, prop.field, placeholder if prop.mult.lower or prop.many else None)
