"""Writes a version as the changes to an earlier one."""

from __future__ import annotations

from cimbind.importer.plain import ANNOTATIONS, Plain, comparable, members
from cimbind.source.format import MEMBER_SECTIONS, TYPE_SECTIONS, CommonSpec

_INHERITED = ("title", "publisher", "conforms_to", "headers", "former_headers")
_UNSET = {"abstract": "false", "bare": "false", "stereotypes": []}


def as_delta(own: Plain, whole: Plain, base: Plain, common: CommonSpec) -> Plain:
    """`whole` is `own` with what it uses merged in, and `base` likewise."""
    found = {
        key: value
        for key, value in own.items()
        if key not in _INHERITED or comparable(value) != comparable(base.get(key))
    }
    if base.get("former_headers") and "headers" in found and "former_headers" not in own:
        found["former_headers"] = []
    usual_namespaces = {prefix: iris[0] for prefix, iris in common.namespaces.items()}
    for key, usual in (("namespaces", usual_namespaces), ("tags", common.tags)):
        wanted, had = {**usual, **own.get(key, {})}, {**usual, **(base.get(key) or {})}
        found[key] = {p: v for p, v in wanted.items() if p not in had or had[p] != v}
    removed: list[str] = []
    unchanged = set()
    for section in TYPE_SECTIONS:
        found[section] = {}
        removed += [key for key in base[section] if key not in whole[section]]
        for key, entry in whole[section].items():
            before, written = base[section].get(key), own[section].get(key)
            changes, lost = _changes(before or {}, entry), _lost(before or {}, entry)
            if before is not None and not changes and not lost:
                unchanged.add(key)
            elif before is None or key in own["use"] or "only" in entry or "only" in before:
                removed += [key] if before and "only" in before and "only" not in entry else []
                found[section] |= {} if written is None else {key: written}
            else:
                removed += [f"{key}.{name}" for name in lost]
                found[section] |= {key: changes} if changes else {}
    found["use"] = [name for name in own["use"] if name not in unchanged]
    return found | {"remove": removed}


def _lost(before: Plain, entry: Plain) -> list[str]:
    return [name for part, name, _ in members(before) if name not in entry.get(part, {})]


def _changes(before: Plain, entry: Plain) -> Plain:
    """What turns one definition into the other. Annotations of the earlier one carry over."""
    found: Plain = {}
    for key in {**entry, **before}:
        old, new = before.get(key) or None, entry.get(key)
        if key in MEMBER_SECTIONS:
            old = old or {}
            changed = {n: _changes(old[n], m) if n in old else m for n, m in (new or {}).items()}
            if changed := {name: m for name, m in changed.items() if m or name not in old}:
                found[key] = changed
        elif key == "inverse" and old:
            found |= {key: changed} if (changed := _changes(old, new or {})) else {}
        elif new is not None and comparable(new, ()) != comparable(old, ()):
            found[key] = new
        elif new is None and key not in ANNOTATIONS and old not in (None, _UNSET.get(key)):
            found[key] = _UNSET.get(key)
    return found
