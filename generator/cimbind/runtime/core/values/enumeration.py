"""The base class of generated enumerations."""

from enum import Enum
from typing import ClassVar, Self


class Enumeration(Enum):
    """A CIM enumeration. A member's value is its literal, in CIM's letter case."""

    __term__: ClassVar[str]
    _value_: str

    code: int | None  # pyright: ignore[reportUninitializedInstanceVariable]
    """The number that the specification gives the literal, if any."""

    def __new__(cls, literal: str, code: int | None = None) -> Self:
        member = object.__new__(cls)
        member._value_ = literal
        member.code = code
        return member

    def __repr__(self) -> str:
        return f"{type(self).__name__}.{self.name}"
