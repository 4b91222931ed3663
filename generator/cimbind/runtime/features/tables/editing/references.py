"""Finds the object that a cell means, by its identifier or by its name."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any

from ....core.errors import excerpt
from ....core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ....core.values.identifiers import URN_UUID, UUID, Ref, key_of
from ....core.xml import names
from ..columns import ID, NAME_ENDING
from ..names import Directory, tidy
from ..reading.cells import items_of, shown, text_in
from ..reading.sheets import Bad, Sheet, SheetColumn, TableProblems, nearest
from .headings import Kind, kinds_called

_is_spelled = re.compile(r"(?:[#_]|urn:|[a-z]+://)\S+").fullmatch
_CANDIDATES_SHOWN = 5
_MOST_SUGGESTIONS = 25
"""Each takes a look at every name."""
_UNCHECKED = Bad(
    "unchecked-name",
    "names here are not read where their objects are in none of the files; give --context",
)


class Finder:
    """Looks among the base, the context and the rows of all sheets."""

    def __init__(self, directory: Directory, problems: TableProblems) -> None:
        self._directory = directory
        self.has_context = directory.has_context
        self._problems = problems
        self._has_unchecked = False
        self._suggestions = 0

    @cached_property
    def old_names(self) -> dict[str, list[str]]:
        """The keys for each name in the files."""
        return self._directory.by_name(is_new=False)

    @cached_property
    def _new_names(self) -> dict[str, list[str]]:
        return self._directory.by_name(is_new=True)

    def own_key(self, key: str | None, cell: Any, infos: Sequence[ClassInfo]) -> str | Bad:
        """The object of a row that has its name, and perhaps its identifier."""
        name = text_in(cell)
        if name is None:
            return cell if isinstance(cell, Bad) else _not_a_name(cell)
        if key is None:
            return self._named(name, [info.label for info in infos], self.old_names)
        return key if self._agree([key], [name]) else self._disagreement([key], [name])

    def mistaken_for(self, key: str) -> str | None:
        """What was probably meant by an identifier that no file has."""
        if key in self._directory:
            return None
        if UUID.fullmatch(key):
            twins = [each for each in (key.lower(), key.upper()) if each in self._directory]
            return f"did you mean {twins[0]}?" if twins else None
        if tidy(key) in self.old_names and not key.isdigit():
            return f"it is a name, which belongs in a column {ID}{NAME_ENDING}"
        return None

    def kind_in_context(self, key: str, profile: ProfileInfo) -> Kind | None:
        """The class under which this profile describes an object of another file."""
        if self._directory.has_context and self._directory.definition(key):
            kinds = kinds_called(self._directory.label(key), profile)
            return next((kind for kind in kinds if kind.info.described), None)
        return None

    def described(self, cell: Any, info: ClassInfo) -> tuple[str, Kind] | Bad:
        """The object of another file that a cell names, and the class to describe it under."""
        text = text_in(cell)
        if text is None:
            return cell if isinstance(cell, Bad) else _not_a_name(cell)
        is_key = UUID.fullmatch(key_of(text)) or key_of(text) in self._directory
        key = key_of(text) if is_key else self._named(text, [info.label], self.old_names)
        if isinstance(key, Bad):
            return key
        kind = self.kind_in_context(key, info.profile)
        if kind and issubclass(kind.info.cls, info.cls):
            return key, kind
        if info.abstract:
            return Bad("unknown-class", f"--context has no {info.label} {key}, to tell its class")
        return key, Kind(info)

    def reference(self, text: str, prop: PropertyInfo, is_exported: bool) -> Ref[Any] | Bad:
        """An identifier, or a name that just one object of a fitting class has."""
        key, directory = key_of(text), self._directory
        if UUID.fullmatch(key) or (is_exported and key in directory):
            return self._ref(key, text)
        labels = _targets(prop)
        named = self._fitting(text, labels, self._new_names)
        if key in directory and (not named or directory.fits(key, labels)):
            others = [each for each in named if each != key]
            return self._several(text, [key, *others]) if others else self._ref(key, text)
        is_foreign = is_exported and not directory.has_context and " " not in text
        if not named and (_is_spelled(text) or is_foreign):
            return self._ref(key, text)
        found = self._named(text, labels, self._new_names)
        return found if isinstance(found, Bad) else self._ref(found)

    def with_names(
        self, refs: list[Ref[Any]], cell: Any, olds: list[Ref[Any]] | None, prop: PropertyInfo
    ) -> list[Ref[Any]] | Bad:
        """Joins a cell of identifiers with that of their names. The one that was changed wins."""
        items = items_of(cell, False) if prop.many else [cell]
        for item in items:
            if item is not None and text_in(item) is None:
                return item if isinstance(item, Bad) else _not_a_name(item)
        given, keys = [text_in(item) for item in items], [ref.id for ref in refs]
        if not any(given) or self._agree(keys, given):
            return refs
        if olds and refs != olds and [tidy(name or "") for name in given] == self._names(olds):
            return refs
        if refs and refs != olds:
            return self._disagreement(keys, given)
        kept = dict(zip(self._names(refs), refs, strict=True))
        found = []
        for place, name in enumerate(given):
            if not name:
                found += refs[place : place + 1] if len(refs) == len(given) else []
            elif not (ref := kept.get(tidy(name))):
                key = self._named(name, _targets(prop), self._new_names)
                if isinstance(key, Bad):
                    return key
                found.append(self._ref(key))
            else:
                found.append(ref)
        is_partly_named = len(refs) != len(given) and not all(given)
        return self._disagreement(keys, given) if is_partly_named else found

    def report_unchecked(self, sheet: Sheet, column: SheetColumn) -> None:
        """Say so if names in the column that was just read could not be held against anything."""
        if self._has_unchecked:
            self._problems.add(_UNCHECKED, sheet, None, column, "warning")
        self._has_unchecked = False

    def are_nameless(self, refs: list[Ref[Any]]) -> bool:
        """Whether an export leaves the cell for the names of these targets empty."""
        return not any(self._names(refs))

    def _names(self, refs: list[Ref[Any]]) -> list[str]:
        return [tidy(self._directory.name_of(ref.id) or "") for ref in refs]

    def _agree(self, keys: list[str], given: Sequence[str | None]) -> bool:
        directory = self._directory
        if len(keys) != len(given):
            return False
        for key, name in zip(keys, given, strict=True):
            known = directory.name_of(key), directory.new_name_of(key)
            if name and not any(known) and not directory.is_defined(key):
                self._has_unchecked = True
            elif name and tidy(name) not in (tidy(each or "") for each in known):
                return False
        return True

    def _disagreement(self, keys: list[str], given: Sequence[str | None]) -> Bad:
        advice = "correct or clear one of the two cells"
        if len(keys) != 1 or len(given) != 1:
            return Bad("name-differs", f"the names are not those of the identifiers; {advice}")
        name = self._directory.new_name_of(keys[0])
        called = f"is called {excerpt(name)}" if name else "has no name"
        return Bad("name-differs", f"{keys[0]} {called}, not {excerpt(given[0])}; {advice}")

    def _ref(self, key: str, text: str = "") -> Ref[Any]:
        if text.startswith(("#", URN_UUID)):
            return Ref(text)
        target = self._directory.definition(key)
        return Ref.to(target) if target else Ref(text or key)

    def _fitting(
        self, name: str, labels: Collection[str], index: dict[str, list[str]]
    ) -> list[str]:
        return [key for key in index.get(tidy(name), ()) if self._directory.fits(key, labels)]

    def _named(self, name: str, labels: Sequence[str], index: dict[str, list[str]]) -> str | Bad:
        found = self._fitting(name, labels, index)
        if found:
            return found[0] if len(found) == 1 else self._several(name, found)
        message = (
            f"no {labels[0] if len(labels) == 1 else 'fitting object'} is called {excerpt(name)}"
        )
        if others := index.get(tidy(name)):
            message += f", only a {self._directory.label(min(others))}"
        elif self._suggestions < _MOST_SUGGESTIONS:
            self._suggestions += 1
            if close := nearest(name, index, 0.6, lambda n: bool(self._fitting(n, labels, index))):
                message += f"; did you mean {excerpt(close)}?"
        if not self._directory.has_context and not message.endswith("?"):
            message += "; if it is in another file, give that with --context"
        return Bad("unknown-name", message)

    def _several(self, name: str, keys: list[str]) -> Bad:
        listed = [f"{self._directory.label(key)} {key}" for key in sorted(keys)]
        choices = ", ".join(listed[:_CANDIDATES_SHOWN] + ["..."] * bool(listed[_CANDIDATES_SHOWN:]))
        message = f"{len(keys)} objects are called {excerpt(name)}: {choices}"
        return Bad("ambiguous", f"{message}; give the identifier instead")


def _targets(prop: PropertyInfo) -> list[str]:
    return [names.local_name(prop.target or "")]


def _not_a_name(cell: Any) -> Bad:
    return Bad("invalid-value", f"{shown(cell)} is not a name; format the cell as text")
