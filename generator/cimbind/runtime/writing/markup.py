"""Makes text of XML elements."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import count

from .. import names
from ..catalog import Catalog
from ..elements import Element
from ..literals import escape_attribute, escape_text

INDENT = "  "


class Scope:
    """The prefixes in force at one place. A default namespace is never used."""

    def __init__(self, catalog: Catalog, namespaces: Mapping[str, str]) -> None:
        self._catalog = catalog
        self.namespaces = {prefix: iri for prefix, iri in namespaces.items() if prefix and iri}
        self._prefixes = {iri: prefix for prefix, iri in reversed(self.namespaces.items())}
        self._prefixes[names.XML] = "xml"
        self._tags: dict[str, str] = {}

    def tag(self, name: str) -> str:
        """The prefixed form of a name; a KeyError if its namespace is not declared."""
        if name not in self._tags:
            namespace, local = names.split(name)
            self._tags[name] = f"{self._prefixes[namespace]}:{local}" if namespace else local
        return self._tags[name]

    def extended(self, declared: Mapping[str, str], needed: Iterable[str]) -> Scope:
        """This scope with further declarations, and a prefix for each needed namespace."""
        namespaces = self.namespaces | {p: iri for p, iri in declared.items() if p and iri}
        for namespace in needed:
            if namespace not in ("", names.XML, *namespaces.values()):
                usual = self._catalog.usual_prefix(namespace)
                choices = (usual + str(number or "") for number in count())
                namespaces[next(p for p in choices if p not in namespaces)] = namespace
        return Scope(self._catalog, namespaces)


def declarations(scope: Scope, outer: Mapping[str, str], gap: str = " ") -> str:
    return "".join(
        f'{gap}xmlns:{prefix}="{escape_attribute(iri)}"'
        for prefix, iri in scope.namespaces.items()
        if outer.get(prefix) != iri
    )


def attributes(element: Element, scope: Scope, gap: str = " ") -> str:
    pairs = element.attributes.items()
    return "".join(f'{gap}{scope.tag(name)}="{escape_attribute(value)}"' for name, value in pairs)


def render(element: Element, scope: Scope, depth: int = 1) -> str:
    """An element on lines of its own. There is no recursion, since limits can be raised."""
    parts = []
    pending: list[str | tuple[Element, Scope, int | None]] = [(element, scope, depth)]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            parts.append(item)
            continue
        element, scope, level = item
        indent, newline = ("", "") if level is None else (INDENT * level, "\n")
        parts += [indent + note + newline for note in element.notes]
        tag, opening, scope = _opening(element, scope)
        after = escape_text(element.tail) + newline
        if not element.children:
            is_empty = not element.text and element.attributes
            rest = "/>" if is_empty else f">{escape_text(element.text)}</{tag}>"
            parts.append(f"{indent}{opening}{rest}{after}")
            continue
        # Indenting would change the text of mixed content.
        is_mixed = (
            level is None
            or element.text
            or any(child.tail for child in element.children)
            or element.attributes.get(names.PARSE_TYPE) == "Literal"
        )
        inner = None if level is None or is_mixed else level + 1
        parts.append(f"{indent}{opening}>{escape_text(element.text) if is_mixed else newline}")
        pending.append(f"{'' if is_mixed else indent}</{tag}>{after}")
        pending += [(child, scope, inner) for child in reversed(element.children)]
    return "".join(parts)


def _opening(element: Element, scope: Scope) -> tuple[str, str, Scope]:
    if not element.declared:
        try:
            tag = scope.tag(element.name)
            return tag, f"<{tag}{attributes(element, scope)}", scope
        except KeyError:
            pass
    needed = (names.split(name)[0] for name in (element.name, *element.attributes))
    inner = scope.extended(dict(element.declared), needed)
    tag = inner.tag(element.name)
    return tag, f"<{tag}{declarations(inner, scope.namespaces)}{attributes(element, inner)}", inner
