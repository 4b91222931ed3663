"""Rewrites an object's blocks in the names of another version."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from ...cimxml.rebuilding import respelled
from ...core.objects.decoding import Invalid, decode_value
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ...core.xml import names
from ...core.xml.elements import Element, nested_block, type_names
from ...validation.remarks import Remark, Tally
from .renames import Renames
from .routes import Route


class Mover:
    """Renames from one version to another, and reports what has no place there."""

    def __init__(
        self,
        route: Route,
        renames: Renames,
        dialect: Dialect,
        base: str,
        tally: Tally,
        leftovers: Unplaced,
    ) -> None:
        self._route = route
        self._source, self._target = route.pairs[0]
        self._whole = whole = route.whole
        self._renames = renames
        self._dialect = dialect
        self._base = base
        self._tally = tally
        self._leftovers = leftovers
        self._catalog = catalog = whole.catalog
        # A vendor's name is never taken for the profile's, even if it is spelled the same.
        owners = (*(source for source, _ in route.pairs), whole)
        self._own = {catalog.usual_spelling(iri) for p in owners for iri in p.namespaces.values()}
        self._classes = [info.name for info in whole.classes if not info.is_header]
        self._classes += whole.concrete_names.values()
        self.ancestor_in_base = cache(self._ancestor_in_base)
        self.class_name = cache(self._class_name)
        self.property = cache(self._property)

    def block(self, block: Element, key: str, classes: list[str]) -> Element | None:
        """A flat block of the object `key`, which is written as these classes. None if dropped."""
        moved = [self.class_name(name) for name in classes]
        infos = filter(None, (self._whole.by_term.get(self._catalog.term(n)) for n in moved))
        info = max(infos, key=lambda info: len(info.lineage), default=None)
        label = names.local_name(next(iter(moved), names.DESCRIPTION))
        if info is None:
            reason = f"{self._route.label} has no such class"
            if not self._leftovers.keeps("version:class", reason, label, None, key, block):
                return None
        statements = (self._statement(child, info, label, key) for child in block.children)
        children = tuple(filter(None, statements))
        if self.ancestor_in_base(block.name):
            own = names.local_name(block.name)
            reason = f"{self._target} has no such class; it is written as {label}, and as rdf:type"
            self._tally.add(Remark("version:class", reason), own, None, key, block.line)
            children = (Element(names.TYPE, {names.RESOURCE: names.to_iri(block.name)}), *children)
        return replace(block, name=self.class_name(block.name), children=children, declared=())

    def _statement(
        self, old: Element, info: ClassInfo | None, label: str, key: str
    ) -> Element | None:
        if old.name == names.TYPE and (address := old.attributes.get(names.RESOURCE)):
            moved = names.to_iri(self.class_name(names.from_iri(address.strip())))
            return replace(old, attributes={names.RESOURCE: moved})
        new, keeps = respelled(old, self._dialect), self._leftovers.keeps
        new = replace(new, attributes=dict(new.attributes))  # The source keeps its own.
        prop = self.property(info, old.name) if info else None
        if info and prop is None:
            reason = f"is no property of this class in {self._route.label}"
            if not keeps("version:property", reason, label, names.local_name(old.name), key, old):
                return None
        if inner := nested_block(old):
            if (part := self.block(inner, key, type_names(inner))) is None:
                return None
            new.children = (part,)
        if info is None or prop is None:
            return new
        new.name = prop.name
        if prop.enumeration:
            self._move_literal(new, prop)
        if isinstance(decode_value(info, prop, new, self._base), Invalid):
            reason = f"is not {prop.expected}, as {self._route.label} has it"
            if not keeps("version:value", reason, label, prop.label, key, old):
                return None
        return new

    def _move_literal(self, element: Element, prop: PropertyInfo) -> None:
        address = element.attributes.get(names.RESOURCE, "").strip()
        name = names.from_iri(self._base + address if address.startswith("#") else address)
        literals = (f"{prop.enumeration_name}.{member.value}" for member in prop.enumeration or ())
        if found := self._find(name, literals):
            element.attributes[names.RESOURCE] = names.to_iri(found)

    def _ancestor_in_base(self, name: str) -> str | None:
        """For a subclass that a profile of a profile adds, the class that its base knows it as."""
        info = self._source.by_term.get(self._catalog.term(name))
        if info is None or not self._source.bases or info.term in self._target.by_term:
            return None
        if info.term in self._source.bases[-1].by_term:
            return None
        known = (each for each in self._target.classes if each.term in info.lineage)
        nearest = max(known, key=lambda each: len(each.lineage), default=None)
        return nearest.name if nearest and not nearest.abstract else None

    def _class_name(self, name: str) -> str:
        return (
            self.ancestor_in_base(name)
            or self._find(name, self._classes)
            or self._dialect.name(name)
        )

    def _property(self, info: ClassInfo, name: str) -> PropertyInfo | None:
        found = self._find(name, (prop.name for prop in info.properties))
        prop = info.find(found) if found else None
        if prop and self._whole.entry.combines:  # It has the fields of other profiles too.
            had = any(_has(source, info, prop) for source, _ in self._route.pairs)
            has = any(_has(each, info, prop) for each in self._route.named)
            if not has and (had or self._source not in self._whole.members):
                return None
        return prop

    def _find(self, name: str, choices: Iterable[str]) -> str | None:
        """The target's name for this one. It may have moved to another of its namespaces."""
        namespace, local = names.split(name)
        if self._catalog.usual_spelling(namespace) not in self._own:
            return None
        wanted = self._catalog.term(names.join(namespace, self._renames(local)))
        alike = [each for each in choices if names.local_name(each) == names.local_name(wanted)]
        return min(alike, key=lambda each: self._catalog.term(each) != wanted, default=None)


def _has(profile: ProfileInfo, info: ClassInfo, prop: PropertyInfo) -> bool:
    own = profile.by_term.get(info.term)
    return own is not None and prop.term in own.by_term


class Unplaced:
    """Reports what has no place in the new version, and counts it if it is to be left out."""

    def __init__(self, tally: Tally, drop: bool) -> None:
        self._tally = tally
        self._drop = drop
        self.objects = self.values = 0

    def keeps(
        self, rule: str, reason: str, label: str, prop: str | None, key: str, at: Element
    ) -> bool:
        """Note an object or, with `prop`, one of its values."""
        fate = "left out" if self._drop else "kept"
        self._tally.add(Remark(rule, f"{reason}; it is {fate}"), label, prop, key, at.line)
        if self._drop:
            self.values += bool(prop)
            self.objects += not prop
        return not self._drop
