"""Regular expressions for the flat form of CIMXML.

What they match is well-formed, once each unchecked value has passed `is_text` or `is_address`.
"""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Mapping

from ...core import names
from ...core.literals import FLOAT, IRI, UNWRITABLE
from ...core.schema import PropertyInfo

_GAP = r"[ \n\t]*+"
_NEXT_LINE = r"\n[ \t]*+"
_NAME = r"[A-Za-z_][A-Za-z0-9_.-]*+"
_TEXT = f"[^<>&{UNWRITABLE}]*+"
_LINE_OF_TEXT = f"[^<>&\\n{UNWRITABLE}]*+"
_ADDRESS = f'[^<>&"\\t\\n{UNWRITABLE}]*+'
_KEY = r"[0-9A-Za-z][0-9A-Za-z_.+-]*+"
_UNCHECKED = "[^<]*+"
# Numbers that are written back as they came, without a look at each.
_USUAL_NUMBER = r"-?+(?:[1-9][0-9]{0,6}+|0(?!\.0000))(?:\.[0-9]{1,8}+(?<!0)|)"
_ANY_NUMBER = r"[-+.0-9eE]++"
# Never backtracking is a tenth faster, but earlier releases get it wrong for groups.
_REPEATED = "*+" if sys.version_info >= (3, 11, 5) else "*"

is_address = re.compile(_ADDRESS).fullmatch
is_text = re.compile(_TEXT).fullmatch
is_key = re.compile(_KEY).fullmatch


class FlatForm:
    """The patterns for one file, which depend on the prefixes that its root declares."""

    def __init__(self, declared: Mapping[str, str]) -> None:
        self._namespaces = {p: iri for p, iri in declared.items() if re.fullmatch(_NAME, p)}
        self._prefixes = {iri: prefix for prefix, iri in reversed(self._namespaces.items())}
        self._rdf = re.escape(self._prefixes.get(names.RDF, "")) or "(?!)"
        self._tag = f"(?:{'|'.join(map(re.escape, self._namespaces)) or '(?!)'}):{_NAME}"

    def name(self, tag: str) -> str:
        prefix, _, local = tag.partition(":")
        return names.join(self._namespaces[prefix], local)

    def tags(self, properties: Mapping[str, PropertyInfo]) -> dict[str, PropertyInfo]:
        """The properties by tag, in the order of their groups."""
        split = ((*names.split(name), prop) for name, prop in properties.items())
        found = {f"{self._prefixes[n]}:{local}": p for n, local, p in split if n in self._prefixes}
        return dict(sorted(found.items()))

    def opening(self) -> re.Pattern[str]:
        """Catches an object's *shape*: its tag, identifying attribute and the key's prefix."""
        return re.compile(f'{_GAP}<({self._tag}) {self._rdf}:(ID|about)="(#?_?|urn:uuid:){_KEY}"')

    def whole(
        self, shape: tuple[str, ...], tags: dict[str, PropertyInfo], lenient: bool
    ) -> re.Pattern[str]:
        """Catches the key, each property in any order and, if lenient, the last unknown one.

        Unless lenient it wants each property on a line of its own, which saves counting lines.
        """
        gap = _GAP if lenient else _NEXT_LINE
        tag, attribute, prefix = map(re.escape, shape)
        choices = self._choices(tags, lenient) + [self._unknown(tags)] * lenient
        return re.compile(
            f'{_GAP}<{tag} {self._rdf}:{attribute}="{prefix}({_KEY})">{gap}'
            f"(?:<(?:{'|'.join(choices) or '(?!)'}){gap}){'*' if lenient else _REPEATED}</{tag}>"
        )

    def unknown(self, tags: dict[str, PropertyInfo]) -> re.Pattern[str]:
        """Catches the tag, and the text or address, of a property that is not among these."""
        return re.compile("<" + self._unknown(tags))

    def _unknown(self, tags: dict[str, PropertyInfo]) -> str:
        others = f"(?!(?:{'|'.join(map(re.escape, tags))})[ >])" if tags else ""
        return (
            f"{others}(?P<tag>{self._tag})"
            f'(?:>({_TEXT})</(?P=tag)>| {self._rdf}:resource="({_ADDRESS})" ?/>)'
        )

    def _choices(self, tags: dict[str, PropertyInfo], lenient: bool) -> list[str]:
        """One alternative per property."""
        endings = {}
        for group, (tag, prop) in enumerate(tags.items(), 2):
            only_once = f"(?({group})(?!))"
            if prop.codec is None or prop.codec is IRI:
                rest = f' {only_once}{self._rdf}:resource="([^"]*+)" ?/>'
            else:
                value = _UNCHECKED if prop.codec.pattern else _TEXT if lenient else _LINE_OF_TEXT
                if prop.codec is FLOAT:
                    value = _ANY_NUMBER if lenient and not prop.many else _USUAL_NUMBER
                rest = f">{only_once}({value})</{re.escape(tag)}>"
            endings[tag] = rest
        return [_factored(endings)] if endings else []


def _factored(endings: dict[str, str]) -> str:
    """Each text followed by its ending, with the starts that the texts share matched only once."""
    shared = os.path.commonprefix(list(endings))
    branches: dict[str, dict[str, str]] = {}
    for text, ending in endings.items():
        rest = text.removeprefix(shared)
        branches.setdefault(rest[:1], {})[rest] = ending
    choices = [_factored(branch) if first else branch[""] for first, branch in branches.items()]
    return re.escape(shared) + (f"(?:{'|'.join(choices)})" if choices[1:] else choices[0])
