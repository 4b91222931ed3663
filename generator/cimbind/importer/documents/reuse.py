"""Takes from common/ the types that it has in the same form."""

from __future__ import annotations

from cimbind.importer.plain import (
    ANNOTATIONS,
    KeyPath,
    Plain,
    as_tree,
    comparable,
    long_form,
    members,
)
from cimbind.source.format import TYPE_SECTIONS
from cimbind.source.library import Library
from cimbind.source.merging import find_key, local, references


class CommonTypes:
    """Finds the matches first. What is then added to them stays when they are folded away."""

    def __init__(self, document: Plain, library: Library) -> None:
        self._document = document
        self._library = library
        self._common = long_form(library.common_tree)
        self.matches: list[KeyPath] = []
        for section in TYPE_SECTIONS:
            for key, entry in document[section].items():
                shared = self._common[section].get(key)
                if shared is not None and _is_like(entry, shared):
                    self.matches.append((section, key))
                    _drop_descriptions(entry, shared)

    def fold(self) -> Plain:
        document, parts = self._document, self._library.conventions.datatype_parts
        tree = as_tree(document, self._library.common_tree.place)
        referred = set(references(tree, {str(part): name for part, name in parts.items()}))
        names = [local(key) for section in TYPE_SECTIONS for key in document[section]]
        found = document | {section: dict(document[section]) for section in TYPE_SECTIONS}
        used = []
        for section, key in self.matches:
            shared = self._common[section]
            rest = found[section][key] = _beyond(document[section][key], shared[key])
            if not rest:
                del found[section][key]
            comes_by_itself = (
                local(key) in referred
                and find_key(shared, local(key)) == key
                and names.count(local(key)) == 1
            )
            if "only" not in rest and (rest or not comes_by_itself):
                used.append(key)
        return found | {"use": used}


def _is_like(entry: Plain, shared: Plain) -> bool:
    if "literals" not in entry:
        return bool(comparable(entry) == comparable(shared))
    known = entry["literals"].keys() & shared.get("literals", {}).keys()
    is_mostly_known = 2 * len(known) > len(entry["literals"])
    return is_mostly_known and entry.get("stereotypes") == shared.get("stereotypes")


def _drop_descriptions(entry: Plain, shared: Plain) -> None:
    """Those that the definition in common/ gives itself, which are the user's own."""
    if shared.get("description"):
        entry.pop("description", None)
    for part, name, member in members(entry):
        if (shared.get(part, {}).get(name) or {}).get("description"):
            member.pop("description", None)


def _beyond(entry: Plain, shared: Plain) -> Plain:
    """What a type says that its match in common/ does not."""
    rest = {k: entry[k] for k in ANNOTATIONS if k in entry and entry[k] != shared.get(k)}
    if shared.get("literals", {}).keys() - entry.get("literals", {}).keys():
        rest["only"] = [name for name in entry["literals"] if name in shared["literals"]]
    for part, name, member in members(entry):
        known = shared[part].get(name)
        own = {key: value for key, value in member.items() if value != (known or {}).get(key)}
        if own or known is None:
            rest.setdefault(part, {})[name] = own
    return rest
