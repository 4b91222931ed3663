"""Carries what a maintainer added to a file over to a new import of the same version."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from cimbind.importer.notes import ImportNote, note
from cimbind.importer.plain import (
    ANNOTATIONS,
    KeyPath,
    Plain,
    at,
    comparable,
    definitions,
    long_form,
)
from cimbind.importer.yaml_text.editing import YamlText
from cimbind.source.format import MEMBER_SECTIONS, TYPE_SECTIONS
from cimbind.source.merging import local

KEEP = "keep"
"""The comment that guards a line against the RDFS."""

_FROM_RDFS = (
    "other_iris",
    "title",
    "publisher",
    "version_info",
    "prior_version",
    "identifier",
    "conforms_to",
)
_WORKED_OUT = ("use", "remove", "namespaces", "tags", *TYPE_SECTIONS)


def without_keep_marks(text: str) -> str:
    """The text for a copy, which is to follow the RDFS wherever the original overrules it."""
    return re.sub(rf"(?m)(?<=\S) +# {KEEP}\b.*$", "", text)


class ExistingFile:
    """The file that an import replaces. Where there is none, it is empty."""

    def __init__(self, tree: Plain, text: str) -> None:
        self.document = long_form(tree)
        self.text = YamlText(text)
        self._tree = tree

    @property
    def paths(self) -> set[KeyPath]:
        return {path for path, _ in definitions(self.document)}

    @property
    def is_kept_whole(self) -> bool:
        """Whether the maintainer has marked its first key, which guards the whole file."""
        return ("format",) in self.kept

    @cached_property
    def kept(self) -> list[KeyPath]:
        """The keys that are marked to be kept."""
        return list(self.text.marked(KEEP))

    def kept_rules(self, names: Iterable[str]) -> set[str]:
        """Its rules that are marked, wholly or in part. A marked section guards `names` too."""
        if ("rules",) in self.kept:
            return {*names, *(self.document.get("rules") or ())}
        return {path[1] for path in self.kept if path[0] == "rules"}

    def annotate(self, document: Plain) -> None:
        """Put its Python names, descriptions, codes and own keys in the spelled-out document."""
        for path, old in definitions(self.document):
            owner = at(document, path[:4])
            kept = {key: old[key] for key in ANNOTATIONS if old.get(key)}
            if kept and owner is not None:
                (owner.setdefault("inverse", {}) if path[4:] else owner).update(kept)
        for key, value in self.document.items():
            if key not in _WORKED_OUT and not (key in _FROM_RDFS and key in document):
                document[key] = value

    def restore_additions(self, document: Plain, prefixes: set[str], shared: list[KeyPath]) -> None:
        """Put back what is marked to be kept, and what is in a namespace that the RDFS lacks."""
        own = (self.document.get("namespaces") or {}).keys() - prefixes
        paths = [path for path in self.paths if path[-1].rpartition(":")[0] in own]
        paths += [
            (key, p) for key in ("namespaces", "tags") for p in own if at(self._tree, (key, p))
        ]
        for path in (*sorted(paths), *self.kept):
            if path[2:] and path[:2] in shared and at(document, path[:2]) is None:
                document["use"].append(path[1])  # Or the addition would be all there is of it.
            node = document
            for key in path[:-1]:
                node = node.setdefault(key, {})
            node[path[-1]] = at(self.document, path)

    def overruled(self, document: Plain, whole: Plain) -> Iterator[ImportNote]:
        """What the file said that the new document does not."""
        for path, old in definitions(self.document):
            new = at(document, path)
            names = [key for key in path[1:] if key not in MEMBER_SECTIONS]
            name = ".".join(map(local, names))
            is_gone = new is None and at(whole, path) is None
            if is_gone and at(whole, path[: 2 if path[2:] else 1]) is not None:
                yield note("took out {}", name)
            elif new is not None:
                before, after = comparable(old), comparable(new)
                for key, value in before.items():
                    if not isinstance(value, dict) and value != after.get(key):
                        now = after.get(key, "none")
                        yield note("{} had {}: {}, and now has {}", name, key, value, now)

    def as_typed(self, short: Plain, document: Plain) -> Plain:
        """The short form, with the maintainer's spelling of whatever means the same as before."""

        def choose(new: Any, path: KeyPath) -> Any:
            old, meant = at(self.document, path), at(document, path)
            if old is not None and _is_same(old, meant):
                return at(self._tree, path) if path[0] in self._tree else new
            if isinstance(new, dict) and isinstance(at(self._tree, path), dict):
                return {key: choose(value, (*path, key)) for key, value in new.items()}
            return new

        return {key: choose(value, (key,)) for key, value in short.items()}


def _is_same(old: Any, new: Any) -> bool:
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_is_same(old[key], new[key]) for key in old)
    return bool(comparable(old) == comparable(new))
