"""Tells, in one compiled pass over a class's objects, which of them need a closer look."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from ..core.resource import Resource
from ..core.round_trip import Spelling
from ..core.schema import ClassInfo, PropertyInfo

_SCREEN = """
def screen(objects):
    plain, odd, with_extras, ids = [], [], [], []
    keys = {keys} = [[] for _ in range({references})]
    {flags} = False
    for obj in objects:
        origin, value = obj.__as_read__, obj.__key__
        if type(value) is not str or not value or not (origin is None or type(origin) is Form):
            odd.append(obj)
            continue
{checks}
        plain.append(obj)
        ids.append(obj.__key__)
        if origin is not None and origin.extras:
            with_extras.append(obj)
    return plain, odd, with_extras, ids, keys, [{filled}]
"""


class Prechecked(NamedTuple):
    plain: list[Resource]
    """Their fields tell all, each value has its field's type, and no required one is None."""
    odd: list[Resource]
    with_extras: list[Resource]
    """The plain ones that also have unknown properties."""
    empty: set[PropertyInfo]
    """The single-valued properties that no plain object has."""
    ids: list[str]
    keys: dict[PropertyInfo, list[str | None]]
    """What each single-valued reference names. A pass of its own would wait on memory again."""


def precheck(info: ClassInfo | None, objects: Sequence[Resource]) -> Prechecked:
    plain, odd, with_extras, ids, keys, filled = _compiled(info)(objects)
    pairs = zip(info.properties if info else (), filled, strict=True)
    empty = {prop for prop, is_filled in pairs if not is_filled}
    by_property = dict(zip(_references(info), keys, strict=True))
    return Prechecked(plain, odd, with_extras, empty, ids, by_property)


def _references(info: ClassInfo | None) -> list[PropertyInfo]:
    return [prop for prop in info.properties if prop.target and not prop.many] if info else []


@cache
def column_of(field: str) -> Callable[[Sequence[Resource]], list[Any]]:
    """Spelled out, the look-up is specialised to a slot and takes half the time of `attrgetter`."""
    source = f"lambda objects: [obj.{field} for obj in objects]"
    function: Callable[[Sequence[Resource]], list[Any]] = eval(source)
    return function


@cache
def _compiled(info: ClassInfo | None) -> Callable[[Sequence[Resource]], Any]:
    scope: dict[str, Any] = {"Form": Spelling}
    checks, filled = [], []
    for number, prop in enumerate(info.properties if info else ()):
        scope[f"type{number}"], scope[f"accepts{number}"] = prop.python, prop.accepts
        is_wrong = f"type(value) is not type{number} and not accepts{number}(value)"
        if prop.codec and prop.codec.is_valid:
            is_wrong = f"not accepts{number}(value)"
        if prop.many:
            is_wrong = f"type(value) is not list or not all(map(accepts{number}, value))"
        reject = f"if {is_wrong}: odd.append(obj); continue"
        checks.append(f"value = obj.{prop.field}")
        if prop.many or prop.mult.lower:
            checks.append(reject)
            filled.append("True")
        else:
            checks += ["if value is not None:", f"    {reject}", f"    has{number} = True"]
            filled.append(f"has{number}")
    references = _references(info)
    for number, prop in enumerate(references):
        checks.append(
            f"keys{number}.append(None if (value := obj.{prop.field}) is None else value.id)"
        )
    source = _SCREEN.format(
        keys=f"[{', '.join(f'keys{number}' for number in range(len(references)))}]",
        references=len(references),
        flags=" = ".join(["_", *(flag for flag in filled if flag != "True")]),
        checks="\n".join(" " * 8 + line for line in checks),
        filled=", ".join(filled),
    )
    exec(source, scope)
    function: Callable[[Sequence[Resource]], Any] = scope["screen"]
    return function
