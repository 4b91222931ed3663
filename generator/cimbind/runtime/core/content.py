"""What a dataset holds. The layers below `Dataset` work on this."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from .catalog import Catalog
from .dialect import Dialect
from .envelope import Envelope
from .identifiers import key_of
from .resource import Resource
from .schema import ProfileInfo
from .statements import role_values


@dataclass(frozen=True, slots=True, eq=False)
class Content:
    """A header and objects, with the profile and the file that they belong to."""

    profile: ProfileInfo | None
    envelope: Envelope
    header: Any
    """An object, or None. A user may have assigned anything."""
    objects: list[Resource]
    source: str | None = None

    def __iter__(self) -> Iterator[Resource]:
        return iter(self.objects)

    @property
    def dialect(self) -> Dialect:
        return self.envelope.dialect

    @property
    def catalog(self) -> Catalog:
        return self.envelope.dialect.catalog

    def required_datasets(self) -> list[str]:
        """The identifiers of the datasets that the header says this one depends on."""
        if self.header is None:
            return []
        texts = role_values(self.header, self.catalog.roles["requires"])
        return list(dict.fromkeys(key_of(text) for text in texts if text))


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
    if profile is None:
        raise TypeError(f"{given}, but this dataset has no bindings; its objects are Untyped")
    raise TypeError(f"{given}, but this dataset is {profile}; use {profile.module}")
