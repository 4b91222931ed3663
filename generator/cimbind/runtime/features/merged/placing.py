"""Decides which file gets a value that no file has yet."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection

from ...core.errors import CimError
from ...core.objects.resource import Resource
from ...core.objects.statements import held_values
from ...core.schema.profile import ClassInfo, PropertyInfo, info_of
from .files import ModelFile, ModelFiles


class Placement:
    """For one object. `into` holds the files that the caller named for it."""

    def __init__(
        self, files: ModelFiles, obj: Resource, key: str | None, into: Collection[ModelFile]
    ) -> None:
        """`key` is what the files call the object, or None if it is new."""
        self._files = files
        self._obj = obj
        self._info = info_of(type(obj))
        self._into = into
        self.holders = [file for file in files.in_force if key and key in file.records]
        """The files that have or will have a record of the object; the defining one first."""
        if key is None:
            self.holders.append(self._defining_file())

    def file_for(self, prop: PropertyInfo) -> ModelFile:
        """A file that has a record of the object already, or else one that depends on those."""
        takers = [file for file in self._files.in_force if file.takes(self._info, prop)]
        if holder := next((file for file in self.holders if file in takers), None):
            return holder
        if not takers:
            raise self._no_file(prop.label, lambda info: prop.term in info.by_term)
        candidates = [file for file in takers if file in self._into] or self._nearest(takers)
        if not candidates:
            raise CimError(
                f"{self._subject}: no file that could take its {prop.label} builds on"
                f" {self.holders[0]}; load one that does, or name {' or '.join(map(str, takers))}"
                " with add(..., into=...)"
            )
        self.holders.append(self._only(candidates, f"its {prop.label}"))
        return self.holders[-1]

    def _nearest(self, takers: list[ModelFile]) -> list[ModelFile]:
        """By their headers or, where those do not tell, by their objects."""
        distances = {file: self._files.distance(file, self.holders) for file in takers}
        if (least := min(distances.values())) < math.inf:
            return [file for file in takers if distances[file] == least]
        return [file for file in takers if file.may_build_on(self.holders[0])]

    def _defining_file(self) -> ModelFile:
        info = self._info
        definers = [file for file in self._files.in_force if file.defines(info)]
        if not definers:
            raise self._no_file("its definition", lambda own: not (own.abstract or own.described))
        candidates = [file for file in definers if file in self._into] or definers
        filled = [prop for prop in info.properties if held_values(self._obj, prop)]
        fits = {file: sum(file.takes(info, prop) for prop in filled) for file in candidates}
        return self._only([file for file in fits if fits[file] == max(fits.values())], "it")

    def _only(self, candidates: list[ModelFile], what: str) -> ModelFile:
        if len(candidates) > 1:
            raise CimError(
                f"{self._subject}: {' or '.join(map(str, candidates))} could take {what};"
                " say which with add(..., into=...)"
            )
        return candidates[0]

    def _no_file(self, what: str, has_it: Callable[[ClassInfo], bool]) -> CimError:
        owns = (member.by_term.get(self._info.term) for member in self._files.profile.members)
        profiles = " or ".join(str(own.profile) for own in owns if own and has_it(own))
        if not profiles:
            return CimError(f"{self._subject}: no profile has a place for {what} in this class")
        return CimError(f"{self._subject}: {what} needs a file of {profiles}, and none is loaded")

    @property
    def _subject(self) -> str:
        return f"{self._info.label} {self._obj.id}"


def check_placeable(files: ModelFiles, obj: Resource, into: Collection[ModelFile]) -> None:
    """Raise a `CimError` unless each value of a new object has just one file to go to."""
    placement = Placement(files, obj, None, into)
    for prop in info_of(type(obj)).properties:
        if held_values(obj, prop):
            placement.file_for(prop)
