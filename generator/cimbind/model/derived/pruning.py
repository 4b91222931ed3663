"""Applies `remove` and `keep` to a profile of a profile, with all that follows from them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from cimbind.model.derived.inherited_rules import Absence
from cimbind.model.derived.loosening import refuse
from cimbind.model.profile import (
    WITHDRAWN,
    Class,
    EnumerationLiteral,
    EnumerationType,
    Item,
    Profile,
    Property,
    Type,
)
from cimbind.problems import Place, Problems, did_you_mean
from cimbind.runtime.rules.tree import Rule
from cimbind.source.library import MergedVersion


def prune(profile: Profile, document: MergedVersion, problems: Problems) -> None:
    """Leave out what the document asks for, and give the profile the rules of its base."""
    pruner = _Pruner(profile, problems)
    if profile.spec.keep is not None:
        pruner.keep(document.tree.texts("keep"), document.tree.at("keep"))
    removals = document.tree.texts("remove")
    for file in dict.fromkeys(place.file for _, place in removals):
        pruner.remove([(name, place) for name, place in removals if place.file == file])
    pruner.finish()


class _Pruner:
    def __init__(self, profile: Profile, problems: Problems) -> None:
        assert profile.base
        self._profile, self._base, self._problems = profile, profile.base, problems
        self._items = profile.items
        self._in_base = {item.term.key: item for item in self._base.items}
        self._had = {str(item.term) for item in self._base.items}
        self._by_term = {str(item.term): item for item in self._items}
        self._kinds = {cls: profile.subclasses(cls) for cls in profile.classes}
        """Each class with its descendants."""
        self._used = self._used_types(())
        earlier = {item.term.key: item for item in self._base.left_out}
        self._gone: set[Item] = {item for item in self._items if item.term.key in earlier}
        for item in self._gone:
            if item.place != earlier[item.term.key].place and not isinstance(
                item, EnumerationLiteral
            ):
                refuse(profile, item.place, f"it leaves out {item.term.local}", problems)
        # A narrower `only` leaves literals out as well.
        own = {item.term.key for item in self._items}
        self._unlisted = [
            item
            for key, item in self._in_base.items()
            if key not in own
            if type(item) is EnumerationLiteral
        ]

    def keep(self, names: list[tuple[str, Place]], place: Place) -> None:
        """Leave out the classes that are not named, changed here or needed by one of those."""
        found = [(name, where, self._find(name, where, "keep")) for name, where in names]
        for name, where, item in found:
            if item and not isinstance(item, Class):
                self._problems.add(where, f"keep takes classes, and {name} is none")
        if not names:
            self._problems.add(place, "keep needs at least one class")
        named = [item for *_, item in found if isinstance(item, Class)]
        named += [kind for cls in named if cls.abstract for kind in self._kinds[cls]]
        named += [cls for cls in self._profile.classes if cls.is_header or self._is_changed(cls)]
        kept = self._with_needs(named)
        before, rules = set(self._gone), self._rule_ids()
        self._gone.update(cls for cls in self._profile.classes if cls not in kept)
        self._take_along()
        self._check_unchanged(self._gone - before, place)
        self._tell(place, "keep brings in", "class", _names(kept.difference(named)))
        self._tell(place, "keep leaves out", "property", _names(self._loose(self._gone - before)))
        # The rules of the classes that are left out are too many to be of use.
        absence, lost = self._absence(self._gone), rules - self._rule_ids()
        lost &= {check.id for check in self._base.checks if absence.has_subjects(check)}
        self._tell(place, "keep leaves out", "rule", sorted(lost))

    def _with_needs(self, classes: Iterable[Class]) -> set[Class]:
        kept: set[Class] = set()
        wanted = set(classes)
        while wanted := {a for cls in wanted for a in cls.lineage} - kept - self._gone:
            kept |= wanted
            wanted = {need for cls in wanted for need in self._needs(cls)}
            # Where there is a choice, something that is kept anyway may do.
            wanted = wanted - kept - self._gone or self._choices(kept)
        return kept

    def _needs(self, cls: Class) -> Iterator[Class]:
        for prop in cls.properties:
            if isinstance(prop.type, Class):
                if _is_required(prop) or not prop.inverse or self._is_changed(prop):
                    yield prop.type
        for prop in self._profile.properties:
            if prop.type is cls and prop.mult_from.lower and isinstance(prop.owner, Class):
                yield prop.owner

    def _choices(self, kept: set[Class]) -> set[Class]:
        """What the rules ask for or, after that, the subclasses of a class that has none left."""
        others = {cls for cls in self._profile.classes if cls not in kept}
        lost = {p for p in self._profile.properties if p.owner in others or p.type in others}
        wanted: set[Class] = set()
        for check in self._failing({*self._gone, *others, *lost}):
            named = [*check.constants(), *(step.property for _, step in check.steps())]
            for item in map(self._by_term.get, named):
                ends = (item.owner, item.type) if isinstance(item, Property) else (item,)
                wanted.update(end for end in ends if isinstance(end, Class))
        empty = [cls for cls in kept if self._is_empty(cls, others)]
        lowest = (cls for cls in empty if kept.isdisjoint(set(self._kinds[cls]) - {cls}))
        return wanted - kept - self._gone or {k for cls in lowest for k in self._kinds[cls]}

    def remove(self, names: list[tuple[str, Place]]) -> None:
        """Leave out what one file names, and whatever cannot be without it."""
        named = {item: at for name, at in names if (item := self._find(name, at, "remove"))}
        before, rules, place = set(self._gone), self._rule_ids(), names[0][1]
        self._gone.update(item for item in named if isinstance(item, Class))
        self._take_along()
        for item, at in named.items():
            if item not in self._gone:
                self._remove_member(item, at)
        self._take_along()
        taken = self._gone - before - named.keys()
        self._check_unchanged(self._gone - before, place)
        for check in self._failing(self._gone):
            message = f"no file could meet the rule {check.id}, which needs what this removes"
            self._problems.add(place, message)
        classes = (item for item in taken if isinstance(item, Class))
        self._tell(place, "remove takes along", "class", _names(classes))
        self._tell(place, "remove takes along", "property", _names(self._loose(taken)))
        self._tell(place, "remove takes along", "rule", sorted(rules - self._rule_ids()))

    def _remove_member(self, item: Item, place: Place) -> None:
        """A property, a literal, or a type of values with the properties that have it."""
        going = {item, *(prop for prop in self._profile.properties if prop.type is item)}
        going.update(item.literals if isinstance(item, EnumerationType) else ())
        going -= self._gone
        reasons = [f"the rule {check.id} needs it" for check in self._failing(self._gone | going)]
        for prop in (each for each in going if isinstance(each, Property)):
            if _is_required(prop):
                reasons.append(f"each {prop.owner.name} needs {prop.name}")
            elif prop.mult_from.lower:
                reasons.append(f"each {prop.type.name} needs a {prop.term.local} that leads to it")
        for datatype in self._profile.datatypes:
            if any(part.type is item for part in datatype.properties):
                reasons.append(f"the datatype {datatype.name} needs it")
        if reasons:
            what = f"{item.term.local} cannot be removed, as {min(reasons)}"
            refuse(self._profile, place, what, self._problems)
        else:
            self._gone |= going

    def _take_along(self) -> None:
        while more := set(self._dependants()) - self._gone:
            self._gone |= more

    def _dependants(self) -> Iterator[Item]:
        """What goes because of what is gone: a class goes if none of its objects could be valid."""
        gone = self._gone
        for cls in self._profile.classes:
            if cls.parent in gone or self._is_empty(cls, gone):
                yield cls
        for prop in self._profile.properties:
            if prop.owner in gone or prop.type in gone:
                yield prop
            if prop.type in gone and _is_required(prop):
                yield prop.owner
            if prop.owner in gone and prop.mult_from.lower:
                yield prop.type
        for check in self._failing(gone):
            yield from (self._by_term[name] for name in check.classes if not check.exact)

    def _is_empty(self, cls: Class, gone: Collection[Item]) -> bool:
        """Whether an abstract class has lost all the subclasses that objects were written as."""
        elements = [kind for kind in self._kinds[cls] if kind.is_element]
        old = self._in_base.get(cls.term.key)
        stands_in = isinstance(old, Class) and bool(old.stand_in_for)
        return bool(elements) and not stands_in and all(kind in gone for kind in elements)

    def _absence(self, gone: Iterable[Item]) -> Absence:
        return Absence({str(item.term) for item in (*gone, *self._unlisted)}, self._had)

    def _failing(self, gone: Iterable[Item]) -> list[Rule]:
        """The checks of the base that every object of some class would fail."""
        absence = self._absence(gone)
        checks = (check for check in self._base.checks if check.severity == "error")
        return [c for c in checks if absence.has_subjects(c) and absence.outcome(c) is False]

    def _rule_ids(self) -> set[str]:
        absence = self._absence(self._gone)
        return {rule.id for rule in self._base.rules if absence.remaining(rule)}

    def _find(self, name: str, place: Place, key: str) -> Item | None:
        rules = (rule.id for each in self._profile.bases for rule in each.rules)
        if key == "remove" and name in rules:
            refuse(self._profile, place, f"the rule {name} always applies", self._problems)
            return None
        for item in self._items:
            if name in _spellings(item):
                return item
        if any(name in _spellings(part) for d in self._profile.datatypes for part in d.properties):
            refuse(self._profile, place, f"{name} is part of a datatype", self._problems)
        elif not any(name in _spellings(item) for item in self._unlisted):
            hint = did_you_mean(name, (cls.name for cls in self._profile.classes))
            self._problems.add(place, f"the base has no {name} to {key}{hint}")
        return None

    def _is_changed(self, item: Item) -> bool:
        """Whether the profile's own YAML defines or names it."""
        old = self._in_base.get(item.term.key)
        return item not in self._gone and (old is None or old.place != item.place)

    def _check_unchanged(self, going: Iterable[Item], place: Place) -> None:
        """It is an error to drop what the file itself defines."""
        for item in going:
            owner = item.owner if isinstance(item, Property) else None
            if item.place.file == place.file and owner not in self._gone:
                if isinstance(item, Class | Property):
                    message = f"{item.term.local} is defined here, but line {place.line}"
                    self._problems.add(item.place, f"{message} leaves it out, or what it needs")

    def _loose(self, items: Iterable[Item]) -> list[Property]:
        """The properties among some that went without their class."""
        return [p for p in items if isinstance(p, Property) and p.owner not in self._gone]

    def _tell(self, place: Place, what: str, noun: str, names: list[str]) -> None:
        if names:
            plural = {"class": "classes", "property": "properties"}.get(noun, f"{noun}s")
            counted = f"{len(names)} {plural if names[1:] else noun}"
            self._problems.note(place, f"{what} {counted}: {', '.join(names)}")

    def _used_types(self, gone: Collection[Item]) -> set[Type]:
        used = {prop.type for prop in self._profile.properties if prop not in gone}
        datatypes = (datatype for datatype in self._profile.datatypes if datatype in used)
        return used | {part.type for datatype in datatypes for part in datatype.properties}

    def finish(self) -> None:
        """Take out of the profile all that is gone, and the types of values that only that used."""
        profile, gone = self._profile, self._gone
        unused = self._used - self._used_types(gone) - set(profile.classes)
        datatypes = [each for each in profile.datatypes if each not in gone | unused]
        unused -= {part.type for datatype in datatypes for part in datatype.properties}
        absence = self._absence(gone)
        profile.rules = list(filter(None, map(absence.remaining, self._base.rules)))
        profile.left_out = [item for item in self._items if item in gone] + self._unlisted
        profile.datatypes = datatypes
        profile.primitives = [each for each in profile.primitives if each not in gone | unused]
        profile.enumerations = [each for each in profile.enumerations if each not in gone | unused]
        profile.classes = [cls for cls in profile.classes if cls not in gone]
        for cls in profile.classes:
            cls.properties = [prop for prop in cls.properties if prop not in gone]
        for enumeration in profile.enumerations:
            enumeration.literals = [each for each in enumeration.literals if each not in gone]
            if not enumeration.literals:
                message = f"no literal of {enumeration.name} is left; remove the enumeration itself"
                self._problems.add(profile.place, message)
        if not profile.classes or (profile.is_header and not self._base.is_header):
            self._problems.add(profile.place, f"no class of {self._base.selector} is left")


def _is_required(prop: Property) -> bool:
    return bool(prop.mult.lower) and prop.part != WITHDRAWN


def _spellings(item: Item) -> set[str]:
    """How `remove` may name it: each part with or without its prefix."""
    term = item.term
    if not isinstance(item, Property):
        return {term.local, str(term)}
    owners = (item.owner.name, str(item.owner.term))
    return {f"{owner}.{p}{item.name}" for owner in owners for p in ("", f"{term.prefix}:")}


def _names(items: Iterable[Item]) -> list[str]:
    return sorted(item.term.local for item in items)
