"""How one file spells its namespaces."""

from __future__ import annotations

from collections.abc import Iterable

from ..values.enumeration import Enumeration
from ..xml import names
from .catalog import Catalog
from .profile import ProfileInfo, PropertyInfo

_CACHE_SIZE = 4096


class Dialect:
    """Where a file declares several spellings of a namespace, the profile's own wins."""

    def __init__(
        self,
        catalog: Catalog,
        profile: ProfileInfo | None,
        declared: Iterable[tuple[str, str]] = (),
    ) -> None:
        self.catalog = catalog
        self.declared = dict(declared)
        """The namespace of each prefix that the root element declares."""
        own = set(profile.namespaces.values()) if profile else set()
        self._names: dict[str, str] = {}
        self._spellings: dict[str, str] = {}
        for namespace in sorted(self.declared.values(), key=lambda iri: iri not in own):
            self._spellings.setdefault(catalog.usual_spelling(namespace), namespace)

    def namespace(self, namespace: str) -> str:
        """A namespace, as this file spells it."""
        return self._spellings.get(self.catalog.usual_spelling(namespace), namespace)

    def name(self, name: str) -> str:
        """One of the profile's names, as this file writes it."""
        spelled = self._names.get(name)
        if spelled is None:
            if len(self._names) > _CACHE_SIZE:
                self._names.clear()
            namespace, local = names.split(name)
            self._names[name] = spelled = names.join(self.namespace(namespace), local)
        return spelled

    def literal(self, prop: PropertyInfo, member: Enumeration) -> str:
        """The IRI of an enumeration's literal, as this file writes it."""
        return f"{names.to_iri(self.name(prop.enumeration_name))}.{member.value}"
