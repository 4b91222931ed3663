"""Looks up what common/ says of a term: its description, its unit or its range."""

from __future__ import annotations

from collections.abc import Sequence

from cimbind.source.tree import Map


class Glossary:
    """One section of common/. A key is a term with its prefix, or without one for any prefix."""

    def __init__(self, section: str, bundled: Sequence[Map], own: Sequence[Map]) -> None:
        self._bundled = _entries(section, bundled)
        self._own = _entries(section, own)
        namespaces = [tree.section("namespaces") for tree in bundled]
        self._prefixes = {prefix for each in namespaces for prefix in each}
        self.bundled_namespaces = {
            iri for each in namespaces for iris in each.values() for iri in iris
        }

    def get(self, prefix: str, local: str, namespace: str) -> str | None:
        """The user's entry for a term, or else the bundled one."""
        keys = (f"{prefix}:{local}", local)
        sources = [self._own]
        # In a user's own namespace, a name that the CIM has too may mean something else.
        if prefix in self._prefixes or namespace in self.bundled_namespaces:
            sources.append(self._bundled)
        return next((each[key] for each in sources for key in keys if key in each), None)


def _entries(section: str, trees: Sequence[Map]) -> dict[str, str]:
    return {key: text for tree in trees for key, text in tree.section(section).items()}
