"""The runtime's picture of a profile version, gathered from its generated classes."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import import_module
from typing import Any, NamedTuple

from ..values.enumeration import Enumeration
from ..values.identifiers import Ref
from ..values.literals import CODECS, Codec
from ..xml.names import join, local_name, short_name, split
from .catalog import Catalog, Entry
from .hierarchy import Hierarchy

CONCRETE_CLASS = "concrete_class"
"""The field in which an object of an abstract class keeps the class it is written as."""


class Multiplicity(NamedTuple):
    """How many values a property may have. No `upper` means any number."""

    lower: int
    upper: int | None

    @classmethod
    @cache
    def parse(cls, text: str) -> Multiplicity:
        """Read `1`, `0..1` or `1..*`."""
        lower, _, upper = text.partition("..")
        upper = upper or lower
        return cls(0 if lower in "*n" else int(lower), None if upper in "*n" else int(upper))

    def allows(self, count: int) -> bool:
        """Whether this many values are right."""
        return count >= self.lower and (self.upper is None or count <= self.upper)

    def __str__(self) -> str:
        return f"{self.lower}..{'*' if self.upper is None else self.upper}"


@dataclass(slots=True, eq=False)
class PropertyInfo:
    """One field. Exactly one of `codec`, `enumeration` and `target` is set."""

    field: str
    name: str
    """The XML name in the profile's own namespace."""
    term: str
    """The name that all spellings of that namespace share."""
    mult: Multiplicity
    many: bool
    codec: Codec | None
    enumeration: type[Enumeration] | None
    enumeration_name: str
    target: str | None
    mult_from: Multiplicity
    unit: str | None
    multiplier: str | None
    part: str
    """The optional part of its version that it is in, if any."""
    is_required: bool
    """Whether each object needs it, whichever parts and profiles the header names."""

    @property
    def label(self) -> str:
        return local_name(self.name)

    @property
    def python(self) -> type:
        return self.codec.python if self.codec else self.enumeration or Ref

    @property
    def expected(self) -> str:
        if self.codec:
            return self.codec.expected
        if self.enumeration:
            return f"a literal of {local_name(self.enumeration_name)}"
        return "a reference"

    def accepts(self, value: object) -> bool:
        """Whether a Python value can be one value of the property."""
        if self.codec:
            return self.codec.accepts(value)
        if isinstance(value, Ref):
            return self.target is not None and CODECS["string"].accepts(str(value))
        return isinstance(value, self.python)


class ClassInfo:
    """One class. Its properties are worked out on first use, which keeps imports quick."""

    profile: ProfileInfo  # pyright: ignore[reportUninitializedInstanceVariable]
    """Set by the profile, which is made after its classes."""

    def __init__(
        self, cls: type[Any], prefixed: str, abstract: bool, described: bool, compound: bool
    ) -> None:
        self.cls = cls
        self.prefixed = prefixed
        self.label = prefixed.partition(":")[2]
        self.abstract = abstract
        self.described = described
        self.compound = compound

    @cached_property
    def name(self) -> str:
        return self.profile.expand(self.prefixed)

    @cached_property
    def term(self) -> str:
        return self.profile.term(self.prefixed)

    @cached_property
    def is_header(self) -> bool:
        return self.term in self.profile.catalog.header_terms

    @cached_property
    def lineage(self) -> frozenset[str]:
        """The terms of the class and its ancestors."""
        infos = (vars(cls).get("__cim__") for cls in self.cls.__mro__)
        return frozenset(info.term for info in infos if info)

    @cached_property
    def keeps_concrete_class(self) -> bool:
        return CONCRETE_CLASS in self.cls.__dataclass_fields__

    @cached_property
    def properties(self) -> tuple[PropertyInfo, ...]:
        fields = dataclasses.fields(self.cls)
        return tuple(self._property(f.name, f.metadata) for f in fields if "term" in f.metadata)

    @cached_property
    def by_term(self) -> dict[str, PropertyInfo]:
        return {prop.term: prop for prop in self.properties}

    @cached_property
    def by_field(self) -> dict[str, PropertyInfo]:
        return {prop.field: prop for prop in self.properties}

    @cached_property
    def field_names(self) -> list[str]:
        """The fields that the class has beyond those of every object."""
        return [f.name for f in dataclasses.fields(self.cls) if f.name != "id" and f.name[0] != "_"]

    @cached_property
    def required(self) -> tuple[PropertyInfo, ...]:
        return tuple(prop for prop in self.properties if prop.is_required)

    @cached_property
    def mrid(self) -> PropertyInfo | None:
        return next(iter(self.with_role("mrid")), None)

    def with_role(self, role: str) -> list[PropertyInfo]:
        """The properties that play a part the conventions name, the preferred one first."""
        names = self.profile.catalog.roles.get(role, ())
        return [prop for name in names for prop in self.properties if short_name(prop.name) == name]

    def find(self, name: str) -> PropertyInfo | None:
        """The property that an element of this name stands for."""
        term = self.profile.catalog.term(name)
        found = self.by_term.get(term)
        if found is None and self.is_header:
            # Headers come with and without a class in their property names.
            return self._by_short_name.get((split(term)[0], short_name(term)))
        return found

    @cached_property
    def _by_short_name(self) -> dict[tuple[str, str], PropertyInfo]:
        return {(split(p.term)[0], short_name(p.term)): p for p in reversed(self.properties)}

    def _property(self, field: str, declared: Mapping[str, Any]) -> PropertyInfo:
        kind = declared.get("type")
        enumeration: type[Enumeration] | None = None if isinstance(kind, str) else kind
        mult = Multiplicity.parse(declared["mult"])
        part = declared.get("part", "")
        is_mrid = declared["term"].rpartition(".")[2] in self.profile.catalog.roles.get("mrid", ())
        # rdf:about is all the identifier that a described object needs.
        is_excused = part or self.profile.entry.combines or (self.described and is_mrid)
        return PropertyInfo(
            field=field,
            name=self.profile.expand(declared["term"]),
            term=self.profile.term(declared["term"]),
            mult=mult,
            many=mult.upper != 1,
            codec=CODECS[kind] if isinstance(kind, str) else None,
            enumeration=enumeration,
            enumeration_name=self.profile.expand(enumeration.__term__) if enumeration else "",
            target=self.profile.term(declared["to"]) if "to" in declared else None,
            mult_from=Multiplicity.parse(declared.get("mult_from", "0..*")),
            unit=declared.get("unit"),
            multiplier=declared.get("multiplier"),
            part=part,
            is_required=bool(mult.lower) and not is_excused,
        )


def info_of(cls: type[Any]) -> ClassInfo:
    """What is known of a generated class; a `TypeError` for any other."""
    info: ClassInfo | None = cls.__cim__
    if info is None:
        raise TypeError(f"{cls.__name__} is not a class of a profile")
    return info


class ProfileInfo:
    """One version of a profile."""

    def __init__(
        self,
        catalog: Catalog,
        selector: str,
        *,
        namespaces: Mapping[str, str],
        classes: Sequence[type[Any]],
        headers: Sequence[type[Any]] = (),
        former_headers: Sequence[type[Any]] = (),
        header_optional: bool = False,
        stand_ins: Mapping[type[Any], Sequence[str]] | None = None,
        renames: Mapping[str, str] | None = None,
        parts: Mapping[type[Any], str] | None = None,
    ) -> None:
        self.catalog = catalog
        self.entry = catalog.select(selector)
        self.module = f"{catalog.package}.{self.entry.module}"
        self.namespaces = namespaces
        self.classes = [info_of(cls) for cls in classes]
        self.headers = [info_of(cls) for cls in headers]
        self.former_headers = [info_of(cls) for cls in former_headers]
        self.header_optional = header_optional
        self.renames = renames or {}
        self.parts = {info_of(cls): part for cls, part in (parts or {}).items()}
        """The classes that are in an optional part, each with its name."""
        self._stand_ins = stand_ins or {}
        for info in self.classes:
            info.profile = self

    def __str__(self) -> str:
        return self.entry.selector

    def __reduce__(self) -> tuple[object, ...]:
        # A copied or unpickled dataset must find the very same profile.
        return load_profile, (self.catalog, self.entry)

    def expand(self, prefixed: str) -> str:
        """The XML name of a prefixed name, in this version's own namespaces."""
        prefix, _, local = prefixed.partition(":")
        return join(self.namespaces[prefix], local)

    def term(self, prefixed: str) -> str:
        """The name that all spellings of a prefixed name share."""
        return self.catalog.term(self.expand(prefixed))

    @cached_property
    def by_term(self) -> dict[str, ClassInfo]:
        """The class that each element name reads as."""
        found = {
            self.term(kind): info_of(cls)
            for cls, kinds in self._stand_ins.items()
            for kind in kinds
        }
        return found | {info.term: info for info in self.classes if not info.is_header}

    @cached_property
    def concrete_names(self) -> dict[tuple[ClassInfo, str], str]:
        """The XML name for each value that an object's `concrete_class` may have."""
        return {
            (info_of(cls), kind.partition(":")[2]): self.expand(kind)
            for cls, kinds in self._stand_ins.items()
            for kind in reversed(kinds)
        }

    @cached_property
    def members(self) -> list[ProfileInfo]:
        """The versions that this one combines; for any other, just itself."""
        entries = map(self.catalog.select, self.entry.combines)
        return [load_profile(self.catalog, entry) for entry in entries] or [self]

    @cached_property
    def bases(self) -> list[ProfileInfo]:
        """The versions that it is a profile of, nearest first."""
        return [load_profile(self.catalog, self.catalog.select(each)) for each in self.entry.bases]

    @cached_property
    def hierarchy(self) -> Hierarchy:
        own = [(i.term, a) for i in self.classes if not i.is_header for a in sorted(i.lineage)]
        return Hierarchy([*own, *self.catalog.kinds])


def load_profile(catalog: Catalog, entry: Entry) -> ProfileInfo:
    """Import a profile version."""
    profile: ProfileInfo = import_module(f"{catalog.package}.{entry.module}._profile").PROFILE
    return profile


def properties_of(info: ClassInfo | None) -> tuple[PropertyInfo, ...]:
    """A class without bindings has none."""
    return info.properties if info else ()
