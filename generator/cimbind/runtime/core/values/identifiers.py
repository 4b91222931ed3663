"""Identifiers and references."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any, Generic, NoReturn, Protocol, TypeVar

from .text_schema import text_schema


class Addressable(Protocol):
    """What a reference can lead to: an object of any generated class."""

    id: str

    def __address__(self) -> str: ...


class External(Addressable, Protocol):
    """A class whose objects are all defined by other profiles, under other Python classes."""

    @property
    def __external__(self) -> bool: ...


Target = TypeVar("Target", bound=Addressable, covariant=True)
Found = TypeVar("Found", bound=Addressable)
if TYPE_CHECKING:
    import typing_extensions  # Type checkers bring it along.

    # The external class that a field asks for, and anywhere else the object's own class.
    Wanted = typing_extensions.TypeVar(
        "Wanted", bound=External, default=Found  # pyright: ignore[reportGeneralTypeIssues]
    )
else:
    Wanted = Found

URN_UUID = "urn:uuid:"
SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
UUID = re.compile(r"[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}")
_DECORATION = re.compile(r"(?:[A-Za-z][A-Za-z0-9+.-]*:[^#]*#(?=_))?(?:urn:uuid:|[#_\s]+){0,9}")
_MOST_LAYERS = 9


def key_of(spelling: str) -> str:
    """The look-up key that `_x`, `#_x`, `urn:uuid:x` and `http://base#_x` share."""
    text = spelling.strip()
    if (key := text.lstrip("#_"))[:1].isalnum() and ":" not in key:  # Nearly all, and quicker.
        return key
    for _ in range(_MOST_LAYERS):
        decoration = _DECORATION.match(text)
        if decoration is None or not 0 < decoration.end() < len(text):
            break
        text = text[decoration.end() :]
    return text


def new_id() -> str:
    """A random UUID."""
    import uuid

    return str(uuid.uuid4())


class Ref(Generic[Target]):
    """A reference to an object, which may be in another file.

    References are equal when they name the same object, however each is spelled.
    """

    __slots__ = ("id", "__spelling__")

    id: str  # pyright: ignore[reportUninitializedInstanceVariable]
    """The identifier of the target, without `#_` or `urn:uuid:`."""

    __spelling__: str  # pyright: ignore[reportUninitializedInstanceVariable]

    def __init__(self, target: str, /) -> None:
        if not isinstance(target, str):
            raise TypeError("Ref() takes an identifier; use Ref.to() for an object")
        if not (target := target.strip()):
            raise ValueError("a reference cannot be empty")
        is_spelled = target[0] == "#" or SCHEME.match(target)
        _set_id(self, key_of(target))
        _set_spelling(self, target if is_spelled else "#_" + target.removeprefix("_"))

    @staticmethod
    def to(target: Found, /) -> Ref[Wanted]:
        """Refer to an object, in the spelling that its own file uses."""
        return spelled_ref(target.__address__(), target.id)

    def __eq__(self, other: object) -> bool:
        return self.id == other.id if isinstance(other, Ref) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.id)

    def __str__(self) -> str:
        return self.__spelling__

    def __repr__(self) -> str:
        return f"Ref({self.__spelling__!r})"

    def __setattr__(self, name: str, value: object) -> NoReturn:
        # The reader shares one Ref among all objects that name the same target.
        raise AttributeError("a Ref cannot be changed; assign a new one")

    def __reduce__(self) -> tuple[object, ...]:
        return spelled_ref, (self.__spelling__, self.id)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: object) -> dict[str, Any]:
        return text_schema(cls)


_set_id = vars(Ref)["id"].__set__
_set_spelling = vars(Ref)["__spelling__"].__set__

# Filling this and then changing its class takes half the time that those setters take.
_UnfinishedRef: Any = type(
    "UnfinishedRef",
    (Ref,),
    {"__slots__": (), "__init__": object.__init__, "__setattr__": object.__setattr__},
)


def spelled_ref(spelling: str, key: str) -> Ref[Any]:
    """A reference that is written back exactly as `spelling`."""
    ref: Ref[Any] = _UnfinishedRef()
    ref.id = key
    ref.__spelling__ = spelling
    ref.__class__ = Ref
    return ref
