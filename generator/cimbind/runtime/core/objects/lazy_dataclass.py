"""Dataclasses whose `__init__`, `__repr__` and `__eq__` are made when first used.

Making them is most of the time that importing a profile takes, and reading needs none of them.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type[Any])

_METHODS = ("__init__", "__repr__", "__eq__")


def lazy_dataclass(cls: Class) -> Class:
    """Like `dataclass(kw_only=True, slots=True)`, for a class whose base is one."""
    options = cls.__dataclass_params__
    without_methods: Any = dataclass(kw_only=True, slots=True, init=False, repr=False, eq=False)
    made: Class = without_methods(cls)
    made.__dataclass_params__ = options
    for name in _METHODS:
        setattr(made, name, _Pending(made, name))
    return made


class _Pending:
    """Stands where a method will be, and puts it there."""

    __slots__ = ("_cls", "_name")

    def __init__(self, cls: type[Any], name: str) -> None:
        self._cls = cls
        self._name = name

    def __get__(self, obj: object, owner: type | None = None) -> Any:
        _make_methods(self._cls)
        return vars(self._cls)[self._name].__get__(obj, owner)


def _make_methods(cls: type[Any]) -> None:
    """Have `dataclass` make them for a twin with the same fields, and take them over."""
    shared = {name: getattr(cls, name) for name in ("__dataclass_fields__", "__post_init__")}
    shared["__dataclass_params__"] = cls.__dataclass_params__
    # From Python 3.14 on, `__init__` looks its annotations up in the classes.
    shared["__annotations__"] = {field.name: field.type for field in fields(cls)}
    base = type("Fields", (), shared)
    twin = type(cls.__name__, (base,), {"__module__": cls.__module__, "__doc__": cls.__doc__})
    twin = dataclass(kw_only=True, slots=True)(twin)
    for name in _METHODS:
        if isinstance(vars(cls)[name], _Pending):
            setattr(cls, name, vars(twin)[name])
