"""The importer's working form of a YAML file: plain mappings, lists and text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeAlias

from cimbind.problems import Place
from cimbind.source.format import MEMBER_SECTIONS, TYPE_SECTIONS
from cimbind.source.tree import Map, Seq

Plain: TypeAlias = dict[str, Any]
KeyPath: TypeAlias = tuple[str, ...]

ANNOTATIONS = ("python", "description", "code", "xsd")
"""What a maintainer may say about a definition without contradicting the RDFS."""

_LISTS = (
    *("stereotypes", "headers", "former_headers", "use", "remove", "conforms_to", "only"),
    "external",
)
_SHORT_FORMS = {"literals": "code", "inverse": "name"}


def long_form(tree: Plain) -> Plain:
    """A copy with the short forms of the format spelled out, so that files can be compared."""
    found = _with_lists(tree)
    for section in TYPE_SECTIONS:
        types = _mapping(tree.get(section))
        found[section] = {key: _long_type(_mapping(entry)) for key, entry in types.items()}
    return found


def _mapping(value: object, short: str | None = None) -> Plain:
    if isinstance(value, list):
        return dict.fromkeys(map(str, value))
    if isinstance(value, str) and short:
        return {short: value}
    return dict(value) if isinstance(value, dict) else {}


def _with_lists(entry: Plain) -> Plain:
    return {k: [v] if k in _LISTS and isinstance(v, str) else v for k, v in entry.items()}


def _long_type(entry: Plain) -> Plain:
    found = _with_lists(entry)
    for part in entry.keys() & MEMBER_SECTIONS:
        found[part] = {
            key: _with_lists(_mapping(member, _SHORT_FORMS.get(part)))
            for key, member in _mapping(entry[part]).items()
        }
        for member in found[part].values():
            if member.get("inverse"):
                member["inverse"] = _with_lists(_mapping(member["inverse"], "name"))
    return found


def short_form(document: Plain) -> Plain:
    """The document as a person would type it."""
    found = {key: value for key, value in document.items() if value or key not in TYPE_SECTIONS}
    for section in found.keys() & TYPE_SECTIONS:
        found[section] = {key: _short(entry) for key, entry in document[section].items()}
    return found


def _short(entry: Plain, short: str | None = None) -> Any:
    found = dict(entry)
    for key, value in entry.items():
        if key == "stereotypes" and value and len(value) == 1:
            found[key] = value[0]
        elif key == "inverse" and value:
            found[key] = _short(value, "name")
        elif key == "literals" and not any(value.values()):
            found[key] = list(value)
        elif key in MEMBER_SECTIONS:
            found[key] = {name: _short(m, _SHORT_FORMS.get(key)) for name, m in value.items()}
    return found[short] if short and list(found) == [short] and found[short] else found


def members(entry: Plain) -> Iterator[tuple[str, str, Plain]]:
    for part in MEMBER_SECTIONS:
        for key, member in entry.get(part, {}).items():
            yield part, key, member


def definitions(document: Plain) -> Iterator[tuple[KeyPath, Plain]]:
    """Every type, member and inverse role, with the keys that lead to it."""
    for section in TYPE_SECTIONS:
        for key, entry in document.get(section, {}).items():
            yield (section, key), entry
            for part, name, member in members(entry):
                yield (section, key, part, name), member
                if member.get("inverse"):
                    yield (section, key, part, name, "inverse"), member["inverse"]


def at(document: Plain, path: KeyPath) -> Any:
    node: Any = document
    for key in path:
        node = node.get(key) if isinstance(node, dict) else None
    return node


def comparable(value: Any, ignored: tuple[str, ...] = ANNOTATIONS, is_names: bool = False) -> Any:
    """What is left of a definition without its annotations and its order."""
    if isinstance(value, list):
        return sorted(map(str, value))
    if not isinstance(value, dict):
        return value
    if is_names:
        return {key: comparable(entry, ignored) for key, entry in value.items()}
    found = {
        key: comparable(inner, ignored, key in MEMBER_SECTIONS)
        for key, inner in value.items()
        if key not in ignored
    }
    return {key: inner for key, inner in found.items() if inner}


def is_by_hand(rule: object) -> bool:
    """Whether a person declared the rule, and no import."""
    return isinstance(rule, dict) and not (rule.get("imported") == "true" or "to_declare" in rule)


def as_tree(value: Any, place: Place) -> Any:
    """The form in which the generator takes a file."""
    if isinstance(value, Map | Seq):
        return value
    if isinstance(value, list):
        return Seq([(as_tree(item, place), place) for item in value])
    if not isinstance(value, dict):
        return value
    tree = Map(place)
    for key, inner in value.items():
        tree.put(key, as_tree(inner, place), place)
    return tree
