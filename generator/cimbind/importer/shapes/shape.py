"""SHACL shapes as plain data."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

SHACL = "http://www.w3.org/ns/shacl#"
RDF_TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"

_DIGEST_LENGTH = 12


class UntranslatableError(Exception):
    """The rule language cannot say this. The message is the reason that the YAML gives."""


class Iri(str):
    """An IRI. A plain `str` is the text of a literal."""

    @property
    def local(self) -> str:
        """The part after the namespace."""
        return re.split("[#/]", self)[-1]


Shape: TypeAlias = dict[str, list["Value"]]
"""The values of each SHACL parameter, by its name without `sh:`."""
Value: TypeAlias = str | list["Value"] | Shape


@dataclass(frozen=True)
class NamedShape:
    """One of the shapes of an official rule."""

    name: str
    severity: str
    """The name without `sh:`."""
    targets: Shape
    """Its own targets, and those of the shapes that it is a property of."""
    constraints: Shape
    is_deactivated: bool


def digest_of(shapes: Iterable[NamedShape]) -> str:
    """Changes with what the shapes check, but not with wording, layout or namespaces."""
    parts = {_canonical([s.severity, s.targets, s.constraints]) for s in shapes}
    return hashlib.sha256("\n".join(sorted(parts)).encode()).hexdigest()[:_DIGEST_LENGTH]


def _canonical(value: Value) -> str:
    if isinstance(value, dict):
        pairs = (f"{key} {_canonical(item)}" for key, items in value.items() for item in items)
        return f"[{'; '.join(sorted(pairs))}]"
    if isinstance(value, list):
        return f"({' '.join(map(_canonical, value))})"
    if isinstance(value, Iri):
        return f"<{value.local}>"
    without_comments = re.sub(r"(?m)^\s*#.*$", "", value)
    return repr(" ".join(without_comments.split()))
