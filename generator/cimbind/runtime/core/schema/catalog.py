"""What a generated package holds, and the conventions that its profiles share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from importlib import import_module
from typing import NamedTuple

from ..errors import CimError
from ..xml.names import join, short_name, split


class Entry(NamedTuple):
    """A profile version that can be named without importing it."""

    keyword: str
    version: str
    name: str
    module: str
    iri: str
    """What a dataset's header says it conforms to."""
    is_header: bool = False
    needs_exact: bool = False
    """Whether `read` passes it over unless it is given `exact=True`."""
    other_iris: tuple[tuple[str, str], ...] = ()
    """Further IRIs, each with the optional part that it names, or an empty text for the whole."""
    combines: tuple[str, ...] = ()
    carries: tuple[str, ...] = ()
    bases: tuple[str, ...] = ()
    """The version that it is a profile of, the base of that, and so on. It counts as each."""
    rule_sets: tuple[tuple[str, str], ...] = ()
    """The name and description of each set of rules that runs only on request."""

    def part_named_by(self, iri: str) -> str | None:
        """An empty text if the IRI names the version itself, and None if it names another."""
        return "" if iri == self.iri else dict(self.other_iris).get(iri)

    @property
    def parts(self) -> list[str]:
        """The names of its optional parts."""
        return list(dict.fromkeys(part for _, part in self.other_iris if part))

    def iri_of(self, part: str) -> str:
        """What a header says to name an optional part."""
        return next(iri for iri, named in self.other_iris if named == part)

    @property
    def selector(self) -> str:
        return f"{self.keyword}@{self.version}"


def without_bases(entries: Sequence[Entry]) -> list[Entry]:
    """A profile of a profile stands for its base, where both are named."""
    bases = {base for entry in entries for base in entry.bases}
    return [entry for entry in entries if entry.selector not in bases]


def version_key(version: str) -> tuple[int, ...]:
    """What sorts 2.10 after 2.9."""
    return tuple(int(part) for part in version.split("."))


class Catalog:
    """One for each generated package."""

    def __init__(
        self,
        package: str,
        *,
        entries: Sequence[Entry],
        namespaces: Mapping[str, Sequence[str]],
        profile_iris: Mapping[str, str],
        headers: Sequence[str],
        differences: Sequence[str],
        roles: Mapping[str, Sequence[str]],
        snapshots: Sequence[str],
        manifests: Sequence[str] = (),
        read_as: Mapping[str, str] | None = None,
    ) -> None:
        self.package = package
        self.entries = sorted(entries, key=lambda entry: version_key(entry.version))
        self.namespaces = namespaces
        self.profile_iris = profile_iris
        self.roles = roles
        self.snapshots = snapshots
        self.read_as = read_as or {}
        """For profile IRIs that have no version of their own, the version that reads them."""
        self._usual_spellings = {iri: iris[0] for iris in namespaces.values() for iri in iris}
        self.term = lru_cache(maxsize=4096)(self._term)
        self._difference_terms = frozenset(map(self.expand, differences))
        self.manifest_terms = frozenset(map(self.expand, manifests))
        self.header_terms = frozenset(map(self.expand, headers)) | self._difference_terms

    def __reduce__(self) -> tuple[object, ...]:
        return catalog_of, (self.package,)

    @property
    def label(self) -> str:
        """The package's name for messages, without a private parent that it was loaded under."""
        parent, _, rest = self.package.partition(".")
        return rest if parent.startswith("_") and rest else self.package

    def expand(self, prefixed: str) -> str:
        """The term of a prefixed name."""
        prefix, _, local = prefixed.partition(":")
        return join(self.namespaces[prefix][0], local)

    def usual_spelling(self, namespace: str) -> str:
        """The one namespace that stands for all spellings of this one."""
        return self._usual_spellings.get(namespace, namespace)

    def _term(self, name: str) -> str:
        """An XML name, made independent of how its namespace is spelled."""
        namespace, local = split(name)
        return join(self.usual_spelling(namespace), local)

    def has_role(self, name: str, role: str) -> bool:
        """Whether the property of this XML name plays a part that the conventions name."""
        return short_name(name) in self.roles.get(role, ())

    def is_difference(self, class_names: Iterable[str]) -> bool:
        """Whether a header of these classes makes its file a difference model."""
        return not self._difference_terms.isdisjoint(map(self.term, class_names))

    def usual_prefix(self, namespace: str) -> str:
        """The prefix to declare for a namespace that a file lacks."""
        return next((p for p, iris in self.namespaces.items() if namespace in iris), "ns")

    def select(self, selector: str) -> Entry:
        """Find `KEYWORD@version`, or the newest version of `KEYWORD`."""
        wanted, _, version = selector.partition("@")
        family = [e for e in self.entries if wanted in (e.keyword, e.name)] or [
            e for e in self.entries if wanted.lower() in (e.keyword.lower(), e.name.lower())
        ]
        matches = [entry for entry in family if version in ("", entry.version)]
        if not matches:
            known = ", ".join(sorted(entry.selector for entry in family or self.entries))
            raise CimError(f"{self.label} has no profile {selector}; it has {known}")
        return matches[-1]

    @cached_property
    def identified_by(self) -> dict[str, tuple[str, ...]]:
        """For classes whose objects get new identifiers in each export, what tells them apart.

        All are terms. An entry holds for subclasses too.
        """
        table: Mapping[str, Sequence[str]] = import_module(f"{self.package}._pairing").IDENTIFIED_BY
        return {
            self.expand(cls): tuple(map(self.expand, properties))
            for cls, properties in table.items()
            if all(name.partition(":")[0] in self.namespaces for name in (cls, *properties))
        }

    @cached_property
    def releases(self) -> dict[str, list[str]]:
        """The versions of each release, whether or not the package has them all."""
        return dict(import_module(f"{self.package}._releases").RELEASES)

    def root(self, entry: Entry) -> Entry:
        """The last base of a profile of a profile. Any other version is its own root."""
        return self.select(entry.bases[-1]) if entry.bases else entry

    def parts_of(self, entry: Entry) -> list[Entry]:
        """What a file of a version holds unless it says otherwise; for most, just that version."""
        return [each for each in map(self.select, entry.combines) if not each.bases] or [entry]

    @cached_property
    def property_labels(self) -> frozenset[str]:
        """The local name of every property in the package."""
        return frozenset(import_module(f"{self.package}._properties").NAMES.split())

    @cached_property
    def rule_names(self) -> list[str]:
        """The identifier of every rule that a version in the package declares or claims."""
        names: str = import_module(f"{self.package}._properties").RULES
        return names.splitlines()

    @cached_property
    def class_labels(self) -> dict[str, frozenset[str]]:
        """By keyword, the local names of the classes that some version of a profile has."""
        table: Mapping[str, str] = import_module(f"{self.package}._properties").CLASSES
        return {keyword: frozenset(labels.split()) for keyword, labels in table.items()}

    @cached_property
    def kinds(self) -> list[tuple[str, str]]:
        """Pairs of a class and its parent, for classes that other profiles define.

        A class without relatives is paired with itself.
        """
        table: Mapping[str, Sequence[str]] = import_module(f"{self.package}._kinds").KINDS
        return [
            (self.expand(child), self.expand(parent))
            for parent, children in table.items()
            for child in children or [parent]
        ]


def catalog_of(package: str) -> Catalog:
    catalog: Catalog = import_module(f"{package}._catalog").CATALOG
    return catalog
