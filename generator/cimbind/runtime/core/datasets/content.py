"""What a dataset holds. The layers below `Dataset` work on this."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ..limits import DEFAULT_LIMITS, Limits
from ..objects.resource import Resource, duplicate
from ..schema.catalog import Catalog
from ..schema.dialect import Dialect
from ..schema.profile import ProfileInfo
from ..xml import names
from ..xml.elements import Element

EXACT_HINT = "; load() and exact=True read a file as just the version that it names"


@dataclass(slots=True)
class Envelope:
    """The root element, its prefixes, and where the header and last comments stand."""

    dialect: Dialect
    root: Element = field(default_factory=lambda: Element(names.ROOT, {}))
    header_position: int = 0
    """How many objects stand before the header."""
    closing_notes: tuple[str, ...] = ()
    node_labels: frozenset[str] = frozenset()
    """The objects that have an `rdf:nodeID` as their identifier."""
    is_manifest: bool = False
    """Whether the file lists datasets, and is none itself."""

    @property
    def base(self) -> str:
        return base_of(self.root)


def base_of(root: Element) -> str:
    """The `xml:base` of a file, without a fragment."""
    return root.attributes.get(names.BASE, "").partition("#")[0]


class Origin(NamedTuple):
    """How a dataset was when it was read or last revised, to tell later whether it has changed."""

    key: str
    """The identifier that its header had."""
    source: str | bytes | Content = b""
    """Where to find it again. That is done only when needed, so reading loses no time."""
    limits: Limits = DEFAULT_LIMITS
    digest: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Content:
    """A header and objects, with the profile and the file that they belong to."""

    profile: ProfileInfo | None
    envelope: Envelope
    header: Any
    """An object, or None. A user may have assigned anything."""
    objects: list[Resource]
    source: str | None = None
    folder: tuple[str, ...] = ()
    """The parts of the path of the folder or zip that holds all that was read with it."""
    origin: Origin | None = None

    def __iter__(self) -> Iterator[Resource]:
        return iter(self.objects)

    @property
    def dialect(self) -> Dialect:
        return self.envelope.dialect

    @property
    def catalog(self) -> Catalog:
        return self.envelope.dialect.catalog

    def copy(self) -> Content:
        """The same, with objects of its own."""
        header = duplicate(self.header) if isinstance(self.header, Resource) else self.header
        return replace(self, header=header, objects=list(map(duplicate, self.objects)))


def check_object(profile: ProfileInfo | None, obj: Resource) -> None:
    """Raise a `TypeError` unless a dataset of this profile can hold the object."""
    if not isinstance(obj, Resource):
        kind = f"{type(obj).__module__}.{type(obj).__name__}".removeprefix("builtins.")
        raise TypeError(f"a dataset holds CIM objects of this package, not {kind}")
    if obj.__cim__ and obj.__cim__.is_header:
        raise TypeError("assign a header to dataset.header instead of adding it")
    check_class(profile, type(obj))


def check_class(profile: ProfileInfo | None, cls: type[Resource]) -> None:
    """Raise a `TypeError` if the class is of another package, profile or version."""
    if not issubclass(cls, Resource):
        raise TypeError(f"{cls.__module__}.{cls.__name__} is not a class of this package")
    info = cls.__cim__
    if info is None or info.profile is profile:
        return
    given = f"{cls.__name__} is a class of {info.profile.module}"
    hint = EXACT_HINT if info.profile.entry.needs_exact else ""
    if profile is None:
        raise TypeError(f"{given}, but this dataset has no bindings; its objects are Untyped{hint}")
    if not profile.entry.needs_exact and profile.entry.name == info.profile.entry.name:
        raise TypeError(f"{given}, but this dataset is {profile}; use {profile.module}{hint}")
    raise TypeError(f"{given}, but this dataset is {profile}; use {profile.module}")
