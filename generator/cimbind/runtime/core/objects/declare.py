"""What generated modules say about their classes and fields."""

from collections.abc import Callable
from dataclasses import field
from typing import TypeVar, dataclass_transform

from ..schema.profile import ClassInfo
from ..values.enumeration import Enumeration
from .lazy_dataclass import lazy_dataclass
from .resource import Resource

Class = TypeVar("Class", bound=type[Resource])
Literals = TypeVar("Literals", bound=type[Enumeration])


@dataclass_transform(kw_only_default=True, field_specifiers=(field,))
def cim_class(
    term: str, *, abstract: bool = False, described: bool = False, compound: bool = False
) -> Callable[[Class], Class]:
    """Make a slotted, keyword-only dataclass, and name it in CIM.

    Objects of a `described` class are defined in another file. A `compound` is a value with parts.
    """

    def declare(cls: Class) -> Class:
        cls = lazy_dataclass(cls)
        cls.__cim__ = ClassInfo(cls, term, abstract, described, compound)
        return cls

    return declare


def cim_enumeration(term: str) -> Callable[[Literals], Literals]:
    """Name an enumeration in CIM."""

    def declare(cls: Literals) -> Literals:
        cls.__term__ = term
        return cls

    return declare


def attribute(
    term: str,
    type: str | type[Enumeration],
    mult: str,
    *,
    unit: str | None = None,
    multiplier: str | None = None,
    part: str | None = None,
    profiles: str = "",
) -> dict[str, object]:
    """The metadata of a field that holds values."""
    metadata = {"term": term, "type": type, "mult": mult, "unit": unit, "multiplier": multiplier}
    return metadata | _belonging(part, profiles)


def association(
    term: str,
    to: str,
    mult: str,
    *,
    mult_from: str = "0..*",
    part: str | None = None,
    profiles: str = "",
) -> dict[str, object]:
    """The metadata of a field that holds references."""
    return {"term": term, "to": to, "mult": mult, "mult_from": mult_from} | _belonging(
        part, profiles
    )


def _belonging(part: str | None, profiles: str) -> dict[str, object]:
    """The optional part that a field is in, and the keywords of the profiles that it combines."""
    found: dict[str, object] = {"part": part, "profiles": tuple(profiles.split())}
    return {key: value for key, value in found.items() if value}
