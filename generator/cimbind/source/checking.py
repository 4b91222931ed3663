"""Checks a YAML tree against the format, and salvages the rest for further checks."""

from collections.abc import Sequence
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from cimbind.problems import Problems, nearest
from cimbind.source.fields import PATTERNS, Spec
from cimbind.source.merging import local
from cimbind.source.tree import Map

S = TypeVar("S", bound=Spec)

_EXPECTED = {
    "model_type": "keys and values",
    "dict_type": "keys and values",
    "list_type": "a list",
    "string_type": "text",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "int_parsing": "a whole number",
    "float_parsing": "a number",
}


def check(spec: type[S], tree: Map, problems: Problems, broken: set[str]) -> S | None:
    """Validate, leaving out what is wrong. Its keys go into `broken`, to mute follow-up errors."""
    is_first = True
    while True:
        try:
            return spec.model_validate(tree, context=problems)
        except ValidationError as failure:
            before = tree
            for error in failure.errors():
                path = [part for part in error["loc"] if part != "[key]"]
                if is_first:
                    problems.add(tree.at(*path), _message(error, path, tree))
                if error["type"] == "missing":
                    path.pop()
                broken.update(map(str, path[1:]))
                if not path:
                    before = Map(tree.place)
                    continue
                tree = _without(tree, path)
            if not before or tree == before:
                return None
            is_first = False


def _message(error: ErrorDetails, path: Sequence[str | int], tree: Map) -> str:
    names = [part for part in path if isinstance(part, str)]
    key, given = names[-1], error["input"]
    if error["type"] == "missing":
        message = f"{names[-2] if names[1:] else 'the file'} needs the key {key}"
        return message + (_inherited_member(tree, *names[:4]) if len(names) == 5 else "")
    if names == ["format"]:
        return f"format {given} is unknown; this version of cimbind reads format 1"
    expected = _EXPECTED.get(error["type"]) or PATTERNS.get(error.get("ctx", {}).get("pattern", ""))
    if expected is None:
        return f"{key}: {error['msg'][0].lower()}{error['msg'][1:]}"
    if "[key]" in error["loc"]:
        return f"{given!r} is not {expected}"
    return f"{key} must be {expected}" + (f", not {given!r}" if isinstance(given, str) else "")


def _inherited_member(tree: Map, section: str, owner: str, part: str, name: str) -> str:
    """A property that lacks a key is often meant to change one of the extended version."""
    if section != "classes":
        return ""
    classes, hints = tree.section(section), dict[str, str]()
    wanted, seen = [owner], set()
    for cls in wanted:
        for key in (key for key in classes if local(key) == local(cls) and key not in seen):
            seen.add(key)
            wanted += [parent for parent, _ in classes.section(key).texts("parent")]
            for kind in ("attributes", "associations"):
                members = classes.section(key).section(kind)
                for member in members:
                    if members.section(member).keys() & {"type", "to"}:
                        where = "" if (key, kind) == (owner, part) else f", in the {kind} of {key}"
                        hints.setdefault(local(member), member + where)
    is_complete = classes.section(owner).section(part).section(name).keys() & {"type", "to"}
    near = None if is_complete else nearest(local(name), hints)
    return f"; did you mean {hints[near]}?" if near else ""


def _without(tree: Map, path: Sequence[Any]) -> Map:
    """A copy that lacks what the path leads to, or the list that holds it."""
    key = path[0]
    if key not in tree:
        return tree
    copy = tree.without()
    if isinstance(tree[key], str) and path[1:]:
        copy[key] = None
        return copy
    if not isinstance(tree[key], Map) or len(path) == 1:
        return tree.without(key)
    inner = _without(tree[key], path[1:])
    copy[key] = inner
    return tree.without(key) if inner is tree[key] else copy
