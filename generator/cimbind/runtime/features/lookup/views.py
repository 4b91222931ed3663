"""Views: objects whose associations lead to other objects, across files.

A version's generated `views` module declares their types. The values are looked up at each use.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple, NoReturn, dataclass_transform

from ...core.errors import CimError, excerpt
from ...core.objects.resource import Resource, address_of, is_definition
from ...core.objects.statements import held_values, is_same
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo, load_profile
from ...core.values.enumeration import Enumeration
from ...core.values.identifiers import Ref
from .index import Lookup
from .names import is_of_class, label_of

_ONE_CASE = "take one case at a time, from cases()"


@dataclass_transform(eq_default=False, kw_only_default=True, frozen_default=True)
class View:
    """An object with the values of all its files. Each association leads to a view of its target.

    Get one from `view()`. It shows edits as they are made, and cannot be assigned to.
    """

    _viewed: _Viewed  # pyright: ignore[reportUninitializedInstanceVariable]

    @property
    def id(self) -> str:
        """The object's identifier."""
        return self._viewed.anchor.id

    def __address__(self) -> str:
        return address_of(self._viewed.anchor)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, View):
            return NotImplemented
        return self._viewed.anchor is other._viewed.anchor

    def __hash__(self) -> int:
        return hash(id(self._viewed.anchor))

    def __repr__(self) -> str:
        return f"<View of {self._viewed}>"

    def __dir__(self) -> list[str]:
        fields = (field for info in self._viewed.classes() for field in info.by_field)
        return sorted({"id", *fields, *(role.name for role, _ in self._viewed.roles())})

    if not TYPE_CHECKING:  # So that type checkers know only the declared names.

        def __getattr__(self, name: str) -> Any:
            if name.startswith("_"):
                raise AttributeError(name)
            return self._viewed.member(name)

        def __setattr__(self, name: str, value: object) -> NoReturn:
            raise AttributeError("a view cannot be changed; change its object, from get(view.id)")


class DefinedElsewhere:
    """Marks the view of a class that a profile only refers to. Its object's files say the rest."""

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...


class InverseRole:
    """The step from an object to those that refer to it by one property."""

    def __init__(self, term: str, many: bool) -> None:
        self.term = term
        self.many = many
        self.name = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, view: View | None, owner: type) -> Any:
        if view is None or view._viewed.info is None:
            return self
        return view._viewed.step_back(self, view._viewed.info.profile)


def referrers(term: str) -> Any:
    """Declare the step to all objects that refer to this one by a property."""
    return InverseRole(term, many=True)


def referrer(term: str) -> Any:
    """Declare the step to the one object that refers to this one by a property."""
    return InverseRole(term, many=False)


def view_of(
    lookup: Lookup, target: Resource | Ref[Any] | View | None, cls: type[Resource] | None
) -> View:
    """The view of an object or of a reference's target; with `cls`, in that class's version."""
    if target is None:
        raise LookupError("there is no reference, so there is nothing to view")
    if not isinstance(target, Resource | Ref | View):
        wanted = "an object, a Ref or a view; find() takes a name or an id"
        raise TypeError(f"view() takes {wanted}, not {type(target).__name__}")
    given = target._viewed.given if isinstance(target, View) else target
    records = lookup.records(target.id)
    if not isinstance(given, Resource) or _is_of_other_files(given, records, lookup):
        given = None
    if given and (not records or is_definition(given)):
        records = [given, *(record for record in records if record is not given)]
    if not records:
        raise LookupError(f"{target.id} is in none of the files")
    if cls is None or cls.__cim__ is None:
        info = given.__cim__ if given and given.__cim__ else _class_for(lookup, records, None)
        return _Viewed(lookup, info, records[0], given).view()
    if not is_of_class(records, cls):
        raise LookupError(f"{label_of(records, cls.__cim__.profile.catalog)} is no {cls.__name__}")
    info = _class_for(lookup, records, cls.__cim__.profile)
    fitting = info if info and issubclass(info.cls, cls) else cls.__cim__
    return _Viewed(lookup, fitting, records[0], given).view()


def _is_of_other_files(given: Resource, records: list[Resource], lookup: Lookup) -> bool:
    """Whether this record is from elsewhere, as from another hour, and the files have their own."""
    if not records or any(file.objects.holds(given) for file in lookup.files):
        return False
    return is_definition(records[0]) or not is_definition(given)


class _Viewed(NamedTuple):
    """The object behind a view. The work is done here, so that a view has no names of its own."""

    lookup: Lookup
    info: ClassInfo | None
    anchor: Resource
    """The record that defines the object. Views are equal when they share it."""
    given: Resource | None
    """The record that was asked for. Its values count before those of other files."""

    def view(self) -> View:
        view = object.__new__(_view_class(self.info))
        vars(view)["_viewed"] = self
        return view

    def __str__(self) -> str:
        if self.info is None and not self.lookup.files:
            return self.anchor.id
        catalog = self.info.profile.catalog if self.info else self.lookup.catalog
        return label_of([self.anchor, *self.records()], catalog)

    def records(self) -> list[Resource]:
        """What the files say about the object now, and the records that the view came with."""
        held = self.lookup.records(self.anchor.id)
        if self.given and not any(record is self.given for record in held):
            return [self.given, *held]
        return held or [self.anchor]

    def classes(self) -> Iterator[ClassInfo]:
        """The view's own class, and those that its object has in other versions."""
        if self.info:
            yield self.info
        for record in self.records():
            if info := record.__cim__:
                yield info
                if combined := _combined(self.lookup, info.profile).by_term.get(info.term):
                    yield combined

    def roles(self) -> Iterator[tuple[InverseRole, ProfileInfo]]:
        """The inverse roles that the versions of all files give the object."""
        classes = list(self.classes())
        lineage = {term for info in classes for term in info.lineage}
        for profile in dict.fromkeys([*(info.profile for info in classes), *self.lookup.profiles]):
            yield from ((role, profile) for term, role in _roles_in(profile) if term in lineage)

    def member(self, name: str) -> Any:
        for info in self.classes():
            if prop := info.by_field.get(name):
                return self.step(prop) if prop.target else self.value(prop)
        for role, profile in self.roles():
            if role.name == name:
                return self.step_back(role, profile)
        raise AttributeError(f"{self} has no field or role {name}", name=name, obj=self.view())

    def value(self, prop: PropertyInfo) -> Any:
        """What the files in force agree on."""
        if self.given and (value := _value_in(self.given, prop)) is not None:
            return value
        found = [(r, value) for r in self.records() if (value := _value_in(r, prop)) is not None]
        if not found:
            return [] if prop.many else None
        (first, value), *others = found
        for other, other_value in others:
            if not _agree(value, other_value) and not self._first_counts(prop, first, other):
                source_of = self._source_of
                raise CimError(
                    f"{self} has {prop.field} {excerpt(value)} in {source_of(first)}, but"
                    f" {excerpt(other_value)} in {source_of(other)}; {_ONE_CASE}"
                )
        return value

    def _source_of(self, record: Resource) -> str:
        """What to call the file that holds a record."""
        files = (file for file in self.lookup.in_force if file.objects.get(record.id) is record)
        return next((file.content.source for file in files), None) or "a dataset"

    def _first_counts(self, prop: PropertyInfo, first: Resource, other: Resource) -> bool:
        """As in a merged model, the name and description in the defining file count."""
        is_wording = self.lookup.catalog.has_role(prop.name, "wording")
        return is_wording and is_definition(first) and not is_definition(other)

    def step(self, prop: PropertyInfo) -> View | list[View]:
        refs = self.value(prop)
        if refs is None:
            raise LookupError(f"{self} has no {prop.field}")
        if prop.many:
            return [self._target(prop.field, ref.id) for ref in refs]
        return self._target(prop.field, refs.id)

    def step_back(self, role: InverseRole, declared_in: ProfileInfo) -> View | list[View]:
        key, term = self.anchor.id, declared_in.term(role.term)
        keys = {
            record.id: None
            for file in self.lookup.in_force
            for cls, prop in _holders(file.content.profile, term)
            for record in file.objects.referrers(key, cls)
            if any(isinstance(ref, Ref) and ref.id == key for ref in held_values(record, prop))
        }
        found = [self._target(role.name, each) for each in keys]
        if role.many:
            return found
        if not found:
            raise LookupError(f"{self} has no {role.name}")
        if len(found) > 1:
            advice = f"; {_ONE_CASE}" if len(self.lookup.in_force) > 1 else ""
            raise LookupError(f"{role.name} of {self} leads to {len(found)} objects{advice}")
        return found[0]

    def _target(self, step: str, key: str) -> View:
        lookup = self.lookup
        records = lookup.records(key)
        if not records:
            raise LookupError(f"{step} of {self} leads to {key}, which is in none of the files")
        info = _class_for(lookup, records, self.info.profile if self.info else None)
        only = records[0] if len(lookup.files) == 1 else None
        return _Viewed(lookup, info, records[0], only).view()


@cache
def _view_class(info: ClassInfo | None) -> type[View]:
    if info is None:
        return View
    cls: type[View] = getattr(import_module(f"{info.profile.module}.views"), info.cls.__name__)
    return cls


def _class_for(
    lookup: Lookup, records: Sequence[Resource], version: ProfileInfo | None
) -> ClassInfo | None:
    """An object's class in the version that a walk is in, or else in the fullest that has it."""
    if len(records) == 1 and (only := records[0].__cim__) and only.profile is version:
        return only
    typed = [record.__cim__ for record in records if record.__cim__]
    if not typed:
        return None
    info = max(typed, key=lambda each: (not (each.abstract or each.described), len(each.lineage)))
    for profile in (version, _combined(lookup, info.profile)):
        own = profile.by_term.get(info.term) if profile else None
        if own and own.term == info.term and not own.abstract:
            return own
    return info


def _combined(lookup: Lookup, profile: ProfileInfo) -> ProfileInfo:
    """The version that combines this one with most of the others here, or else itself."""
    is_among_others = len(lookup.in_force) > 1 and profile in lookup.profiles
    return _combining(profile, *lookup.profiles) if is_among_others else profile


@cache
def _combining(profile: ProfileInfo, *others: ProfileInfo) -> ProfileInfo:
    here = set(map(str, others))
    if entries := [e for e in profile.catalog.entries if str(profile) in e.combines]:
        best = max(entries, key=lambda e: (len(here & {*e.combines}), -len(e.combines)))
        return load_profile(profile.catalog, best)
    return profile


@cache
def _roles_in(profile: ProfileInfo) -> list[tuple[str, InverseRole]]:
    """Each inverse role of a version, with the term of its class."""
    return [
        (info.term, role)
        for info in profile.classes
        for role in vars(_view_class(info)).values()
        if isinstance(role, InverseRole)
    ]


def _value_in(record: Resource, prop: PropertyInfo) -> Any:
    """One record's value, or None. A literal is given in the enumeration of the view's version."""
    own = record.__cim__.by_term.get(prop.term) if record.__cim__ else None
    if own is None:
        return None
    values = held_values(record, own)
    if prop.enumeration and own.enumeration is not prop.enumeration:
        literals = {literal.value: literal for literal in prop.enumeration}
        values = [literals.get(v.value, v) if isinstance(v, Enumeration) else v for v in values]
    return (list(values) if prop.many else values[0]) if values else None


def _agree(one: Any, other: Any) -> bool:
    return one == other or is_same(one, other) or (type(one) is list and set(one) == set(other))


@cache
def _holders(profile: ProfileInfo | None, term: str) -> list[tuple[type[Resource], PropertyInfo]]:
    """The topmost classes of a version that have a property."""
    found: list[tuple[type[Resource], PropertyInfo]] = []
    for info in profile.classes if profile else ():
        if not any(issubclass(info.cls, cls) for cls, _ in found):
            if prop := info.by_term.get(term):
                found.append((info.cls, prop))
    return found
