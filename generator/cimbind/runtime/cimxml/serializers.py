"""What the generated `_serializers.py` of each version offers, and what it is given.

For each class it has two functions. One fills an object from the texts of its properties. The
other hands the values of many objects, field by field, to whatever writes or checks them.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, partial
from importlib import import_module
from types import CodeType, FunctionType
from typing import Any, NamedTuple, Protocol, TypeAlias

from ..core.schema.profile import ClassInfo
from ..core.values.enumeration import Enumeration
from ..core.values.identifiers import Ref
from ..core.values.literals import CODECS, Codec

Texts: TypeAlias = Sequence[Any]
"""The text of each field in the order of the class, inherited ones first; None where absent.

Only a string's text can be empty.
"""

CACHE_SIZE = 20_000


class _Cache(dict[Any, Any]):
    def __init__(self, make: Callable[[Any], Any]) -> None:
        super().__init__()
        self._make = make

    def __missing__(self, text: Any) -> Any:
        value = self._make(text)
        if len(self) > CACHE_SIZE:
            self.clear()
        self[text] = value
        return value


def cached(make: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """Make each distinct value once, so that the objects share it."""
    return _Cache(make).__getitem__  # No Python runs for a value that is known.


class Parsers:
    """For each type, the value of a text. Each raises `ValueError` for a bad text."""

    def __init__(
        self,
        value_of: Callable[[Codec, str], Any],
        reference_of: Callable[[str], Ref[Any]],
        literal_of: Callable[[type[Enumeration], str], Enumeration],
    ) -> None:
        def values(xsd: str) -> Callable[[str], Any]:
            return cached(partial(value_of, CODECS[xsd]))

        self.any_uri = values("anyURI")
        self.boolean = values("boolean")
        self.date = values("date")
        self.date_time = values("dateTime")
        self.date_time_stamp = values("dateTimeStamp")
        self.decimal = values("decimal")
        self.duration = values("duration")
        self.g_month_day = values("gMonthDay")
        self.integer = values("integer")
        self.iri = values("iri")
        self.iri_string = values("iriString")
        self.time = values("time")
        self.reference = reference_of
        self.literal = cached(lambda enumeration: cached(partial(literal_of, enumeration)))


def as_list(value: Any) -> list[Any]:
    """What a list field holds. An object that repeats a property is left to the general reader."""
    return [] if value is None else [value]


class Columns(Protocol):
    """Takes one field of many objects at a time. A user may have put anything in a field."""

    def texts(self, field: str, values: Sequence[Any]) -> None: ...
    def floats(self, field: str, values: Sequence[Any]) -> None: ...
    def references(self, field: str, values: Sequence[Any]) -> None: ...
    def values(self, field: str, values: Sequence[Any]) -> None: ...
    def lists(self, field: str, values: Sequence[Any]) -> None: ...


class Serializer(NamedTuple):
    """The two functions of one class."""

    read: Callable[[Any, Texts, Parsers], None]
    write: Callable[[Sequence[Any], Columns], None]


_WITHOUT_FIELDS = Serializer(lambda obj, text, parse: None, lambda objects, out: None)


@cache
def serializer_of(info: ClassInfo | None) -> Serializer:
    """A class that adds no field has the functions of its parent."""
    if info is None or not info.properties:
        return _WITHOUT_FIELDS
    module = import_module(f"{info.profile.module}._serializers")
    by_class: dict[type, Serializer] = module.SERIALIZERS
    shared = next(by_class[cls] for cls in info.cls.__mro__ if cls in by_class)
    return shared._replace(read=_with_own_code(shared.read))


def _with_own_code(function: Any) -> Any:
    """A copy of a function, which calls copies of the other functions of its module.

    Python tunes each line to the class that it last met. Where a file's classes take turns in the
    function of their parent, no tuning would last.
    """
    code, module = function.__code__, function.__globals__
    if function.__closure__ or any(isinstance(each, CodeType) for each in code.co_consts):
        return function  # A user's template wrote it, and it may use names that are not listed.
    scope = {name: module[name] for name in ("__name__", *code.co_names) if name in module}
    for name, value in scope.items():
        if getattr(value, "__globals__", None) is module:
            scope[name] = _with_own_code(value)
    return FunctionType(code.replace(), scope, None, function.__defaults__)
