"""The base classes of generated classes and enumerations."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING, ClassVar, Self

from .identity import key_of, new_id
from .names import to_iri

if TYPE_CHECKING:
    from .origin import Form, Verbatim
    from .schema import ClassInfo


@dataclass(kw_only=True, slots=True)
class Resource:
    """An object in a dataset."""

    id: str = ""
    """The look-up key. For a new object it is the mRID, or a fresh UUID where there is none."""

    _origin: Form | Verbatim | None = field(default=None, init=False, repr=False, compare=False)
    _line: int | None = field(default=None, init=False, repr=False, compare=False)
    __cim__: ClassVar[ClassInfo | None] = None

    def __post_init__(self) -> None:
        given: object = self.id
        if not given and self.__cim__ and self.__cim__.mrid:
            given = getattr(self, self.__cim__.mrid.field)
        self.id = isinstance(given, str) and key_of(given) or new_id()


@dataclass(kw_only=True, slots=True, init=False, repr=False, eq=False)
class Untyped(Resource):
    """An object whose class has no bindings. `extras()` gives its properties."""

    _name: str

    def __init__(self) -> None:
        raise TypeError("Untyped objects only come from files")

    @property
    def class_iri(self) -> str:
        """The IRI of the object's class, as its file spells it."""
        return to_iri(self._name)

    def __eq__(self, other: object) -> bool:
        from .facts import extras

        if not isinstance(other, Untyped):
            return NotImplemented
        return (self.id, self._name, extras(self)) == (other.id, other._name, extras(other))

    def __repr__(self) -> str:
        return f"Untyped(id={self.id!r}, class_iri={self.class_iri!r})"


class Enumeration(Enum):
    """A CIM enumeration. A member's value is its literal, in CIM's letter case."""

    __term__: ClassVar[str]
    _value_: str

    code: int | None
    """The number that the specification gives the literal, if any."""

    def __new__(cls, literal: str, code: int | None = None) -> Self:
        member = object.__new__(cls)
        member._value_ = literal
        member.code = code
        return member

    def __repr__(self) -> str:
        return f"{type(self).__name__}.{self.name}"
