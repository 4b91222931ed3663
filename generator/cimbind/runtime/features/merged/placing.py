"""Decides which file gets a value that no file has yet."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Sequence

from ...core.errors import CimError
from ...core.objects.resource import Resource, is_definition
from ...core.objects.statements import class_label, held_values
from ...core.schema.profile import ClassInfo, PropertyInfo, info_of
from ...core.values.identifiers import Ref
from ...core.xml.elements import Element
from .files import ModelFile, ModelFiles, is_defining
from .records import leftovers


class Placement:
    """For one object. `into` holds the files that the caller named for it."""

    def __init__(
        self, files: ModelFiles, obj: Resource, key: str | None, into: Collection[ModelFile]
    ) -> None:
        """`key` is what the files call the object, or None if it is new."""
        self._files = files
        self._obj = obj
        self._info = info_of(type(obj))
        self._key = key
        self._into = into
        self.holders = [] if key is None else files.holders(key)
        """The files that have or will have a record of the object; the defining one first."""
        if key is None:
            self.holders.append(self._defining_file())

    def file_for(self, prop: PropertyInfo) -> ModelFile:
        """A file that has a record of the object already, or else one that depends on those."""
        takers = [file for file in self._files.in_force if file.takes(self._info, prop)]
        if holder := next((file for file in self.holders if file in takers), None):
            return holder
        if holder := self._stray_definer(prop):
            return holder
        if not takers:
            raise self._no_file(prop.label, lambda info: prop.term in info.by_term)
        candidates = [file for file in takers if file in self._into] or self._nearest(takers)
        if not candidates:
            raise CimError(
                f"{_subject(self._obj)}: no file that could take its {prop.label} builds on"
                f" {self.holders[0]}; load one that does, or name {_either(takers)}"
                " with add(..., into=...)"
            )
        self.holders.append(_only(candidates, self._obj, f"its {prop.label}"))
        return self.holders[-1]

    def file_for_leftover(self, element: Element) -> ModelFile:
        """A bad value goes where a good one would, and an unknown property with the definition."""
        prop = self._info.find(element.name)
        return self.file_for(prop) if prop else self.holders[0]

    def _stray_definer(self, prop: PropertyInfo) -> ModelFile | None:
        """A file that defines the object though its profile lacks the class."""
        for file in self.holders:
            record = file.records[self._key][0] if self._key in file.records else None
            if record and record.__cim__ is None and is_definition(record):
                owns = (each.by_term.get(self._info.term) for each in self._files.profile.members)
                if any(own and is_defining(own) and prop.term in own.by_term for own in owns):
                    return file
        return None

    def _nearest(self, takers: list[ModelFile]) -> list[ModelFile]:
        """By their headers or, where those do not tell, by their objects."""
        distances = {file: self._files.distance(file, self.holders) for file in takers}
        if (least := min(distances.values())) < math.inf:
            return [file for file in takers if distances[file] == least]
        return [file for file in takers if file.may_build_on(self.holders[0])]

    def _defining_file(self) -> ModelFile:
        info = self._info
        definers = [file for file in self._files.in_force if file.definitions(info)]
        if not definers:
            raise self._no_file("its definition", is_defining)
        candidates = [file for file in definers if file in self._into] or definers
        # Only the defining profile counts. That a file has further ones says nothing of its owner.
        filled = {prop.term for prop in info.properties if held_values(self._obj, prop)}
        fits = {
            file: {term for own in file.definitions(info) for term in own.by_term if term in filled}
            for file in candidates
        }
        best = [file for file in fits if not any(fits[file] < other for other in fits.values())]
        return _only(best, self._obj, "it")

    def check_operator(self) -> None:
        """Refuse a defining file that was not named, and that is of another operator's model."""
        own = self.holders[0]
        if own in self._into:
            return
        signs = [(file, f"not with {file}") for file in self._into]
        for prop in self._info.properties:
            if prop.target and own.takes(self._info, prop):
                for ref in held_values(self._obj, prop):
                    holders = self._files.holders(ref.id) if isinstance(ref, Ref) else []
                    if holders and all(self._is_neighbour(own, file) for file in holders):
                        signs.append((holders[0], f"but its {prop.label} is in {holders[0]}"))
        for file, sign in signs:
            if self._is_neighbour(own, file):
                raise CimError(
                    f"{_subject(self._obj)}: only {own} could take it, and it goes with another"
                    f" model, {sign}; load a file for it, or name that one with add(..., into=...)"
                )

    def _is_neighbour(self, own: ModelFile, other: ModelFile) -> bool:
        """Whether `other` is another operator's file, as a neighbour's EQ is to our SSH."""
        files = self._files
        if own is other or files.builds_on(own, [other]) or files.builds_on(other, [own]):
            return False
        alike = [file for file in files.in_force if file.header.shares_a_profile(other.header)]
        return files.builds_on(own, alike)

    def _no_file(self, what: str, has_it: Callable[[ClassInfo], bool]) -> CimError:
        owns = (member.by_term.get(self._info.term) for member in self._files.profile.members)
        profiles = " or ".join(str(own.profile) for own in owns if own and has_it(own))
        if not profiles:
            return CimError(
                f"{_subject(self._obj)}: no profile has a place for {what} in this class"
            )
        return CimError(
            f"{_subject(self._obj)}: {what} needs a file of {profiles}, and none is loaded"
        )


def file_for_untyped(files: ModelFiles, obj: Resource, into: Collection[ModelFile]) -> ModelFile:
    """No profile has a place for it, so any file could take it."""
    return _only(list(dict.fromkeys(into)) or files.in_force, obj, "it")


def files_of_new(files: ModelFiles, obj: Resource, into: Collection[ModelFile]) -> set[ModelFile]:
    """The files that a new object goes to; a `CimError` unless each value has just one."""
    if obj.__cim__ is None:
        return {file_for_untyped(files, obj, into)}
    placement = Placement(files, obj, None, into)
    for prop in obj.__cim__.properties:
        if held_values(obj, prop):
            placement.file_for(prop)
    for element in leftovers(obj):
        placement.file_for_leftover(element)
    placement.check_operator()
    return set(placement.holders)


def is_of_use(into: Collection[ModelFile], obj: Resource, holders: list[ModelFile]) -> bool:
    """Whether a named file has, or could get, something of an object that is in the model."""
    info = obj.__cim__
    if not holders or any(file in holders for file in into):
        return True
    return info is not None and any(
        file.takes(info, prop) and not any(holder.takes(info, prop) for holder in holders)
        for file in into
        for prop in info.properties
    )


def check_into(
    into: Collection[ModelFile], is_obeyed: bool, new: Sequence[Resource], held: Sequence[Resource]
) -> None:
    """Refuse an `into` that would have no effect on any of the objects."""
    if into and (new or held) and not is_obeyed:
        advice = "name a file of its own profile" if new else "to move it, remove() it first"
        subject = _subject((new or held)[0])
        raise CimError(f"{subject}: nothing of it can go into {_either(into)}; {advice}")


def _only(candidates: list[ModelFile], obj: Resource, what: str) -> ModelFile:
    if len(candidates) > 1:
        raise CimError(
            f"{_subject(obj)}: {_either(candidates)} could take {what};"
            " say which with add(..., into=...)"
        )
    return candidates[0]


def _either(files: Iterable[ModelFile]) -> str:
    return " or ".join(map(str, files))


def _subject(obj: Resource) -> str:
    return f"{class_label(obj)} {obj.id}"
