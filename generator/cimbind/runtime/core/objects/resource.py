"""The base class of generated classes, and how its identifier is written."""

from __future__ import annotations

import copy
import re
from dataclasses import dataclass, field
from operator import attrgetter
from typing import TYPE_CHECKING, ClassVar

from ..schema.profile import ClassInfo
from ..values.identifiers import SCHEME, URN_UUID, key_of, new_id
from ..xml import names
from .change_log import ID_CHANGES
from .round_trip import SourceXml, Spelling, rekeyed, spelling_in

_NAME_CHARACTERS = re.compile(r"[A-Za-z0-9._-]+")


@dataclass(kw_only=True, slots=True)
class Resource:
    """An object in a dataset."""

    id: str = ""
    """The look-up key. For a new object it is the mRID, or a fresh UUID where there is none."""

    # The runtime's layers share these. They are declared for their slots, and stay no fields.
    __as_read__: Spelling | SourceXml | None = field(init=False, repr=False, compare=False)
    __line__: int | None = field(init=False, repr=False, compare=False)
    __cim__: ClassVar[ClassInfo | None] = None
    if TYPE_CHECKING:
        __key__: str = field(init=False)
        """The slot behind `id`, for bulk work. Setting it is not noted as a change of id."""

    def __post_init__(self) -> None:
        given: object = self.__key__
        if not given and self.__cim__ and self.__cim__.mrid:
            given = getattr(self, self.__cim__.mrid.field)
        key = key_of(given) if isinstance(given, str) else ""
        self.__key__ = key or new_id()

    def __address__(self) -> str:
        return address_of(self)


def _set_id(obj: Resource, key: str) -> None:
    old_key = getattr(obj, "__key__", None)
    obj.__key__ = key
    if old_key is None:
        # Whatever builds an object from its fields comes by here, with or without `__init__`.
        obj.__as_read__ = getattr(obj, "__as_read__", None)
        obj.__line__ = getattr(obj, "__line__", None)
    elif old_key is not key:
        ID_CHANGES.note(old_key)


if not TYPE_CHECKING:
    # A dataset finds objects by id, so it must learn when one changes.
    Resource.__key__ = Resource.id
    Resource.id = property(attrgetter("__key__"), _set_id)
    # Tools that list the fields, from `asdict` to pydantic, are to see only the data.
    for _name in ("__as_read__", "__line__"):
        del Resource.__dataclass_fields__[_name], Resource.__annotations__[_name]


def identifier_of(obj: Resource) -> tuple[str, str]:
    """The attribute and spelling of an object's identifier, as it is to be written."""
    as_read = spelling_in(obj.__as_read__)
    if isinstance(as_read, Spelling):
        return as_read.attribute, as_read.prefix + obj.id
    if as_read and (written := rekeyed(as_read.blocks[0], as_read.key, obj.id)):
        return written
    info = obj.__cim__
    if SCHEME.match(obj.id):
        return names.ABOUT, obj.id
    if info and info.is_header:
        return names.ABOUT, URN_UUID + obj.id
    if (info and info.described) or not _NAME_CHARACTERS.fullmatch(obj.id):
        return names.ABOUT, "#_" + obj.id
    return names.ID, "_" + obj.id


def is_definition(obj: Resource) -> bool:
    """Whether the object has an `rdf:ID`. With `rdf:about` it may be defined elsewhere."""
    if isinstance(obj.__as_read__, SourceXml) and not obj.__as_read__.flat:
        return any(names.ID in block.attributes for block in obj.__as_read__.blocks)
    return identifier_of(obj)[0] == names.ID


def address_of(obj: Resource) -> str:
    """How a reference to the object is spelled."""
    attribute, spelling = identifier_of(obj)
    return spelling if attribute == names.ABOUT else "#" + spelling


def duplicate(obj: Resource) -> Resource:
    """A copy that later edits to the object, or to its lists, do not reach."""
    info = obj.__cim__
    if info is None:
        return copy.copy(obj)
    if type(obj) is not info.cls:
        twin = copy.copy(obj)
    else:
        twin = object.__new__(info.cls)  # Several times as quick.
        twin.__key__, twin.__as_read__, twin.__line__ = obj.__key__, obj.__as_read__, obj.__line__
    for name in info.field_names:
        value = getattr(obj, name)
        setattr(twin, name, value.copy() if type(value) is list else value)
    return twin
