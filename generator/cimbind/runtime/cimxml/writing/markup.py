"""Makes text of XML elements."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import count

from ...core.schema.catalog import Catalog
from ...core.values.literals import escape_attribute, escape_text
from ...core.xml import names
from ...core.xml.elements import Element

INDENT = "  "


class PrefixScope:
    """The prefixes in force at one place. A default namespace is never used."""

    def __init__(
        self, catalog: Catalog, namespaces: Mapping[str, str], outer: PrefixScope | None = None
    ) -> None:
        self._catalog = catalog
        self._outer = outer
        self._namespaces: dict[str, str] = {}
        self._prefixes = {names.XML: "xml"}
        self._tags: dict[str, str] = {}
        # One document shares these, so that no search for a free prefix is made twice.
        self._made_up: dict[str, str] = outer._made_up if outer else {}
        self._numbers: Iterator[int] = outer._numbers if outer else count(1)
        for prefix, iri in namespaces.items():
            if prefix and iri and self._namespace_of(prefix) != iri:
                self._declare(prefix, iri)

    def inner(self, declared: Mapping[str, str]) -> PrefixScope:
        """The scope inside an element that declares these prefixes."""
        return PrefixScope(self._catalog, declared, self)

    def tag(self, name: str) -> str:
        """The prefixed form of a name; a KeyError if its namespace is not declared."""
        if name not in self._tags:
            namespace, local = names.split(name)
            prefix = self._prefix_of(namespace)
            if namespace and not prefix:
                raise KeyError(namespace)
            self._tags[name] = f"{prefix}:{local}" if prefix else local
        return self._tags[name]

    def require(self, namespace: str, preferred: str | None = None) -> None:
        """Declare a namespace here, unless it has a prefix already."""
        if not namespace or self._prefix_of(namespace):
            return
        usual = preferred or self._catalog.usual_prefix(namespace)
        prefix = self._made_up.get(namespace, usual)
        while self._namespace_of(prefix):
            prefix = self._made_up[namespace] = f"{usual}{next(self._numbers)}"
        self._declare(prefix, namespace)

    def declarations(self, gap: str = " ") -> str:
        """The `xmlns` attributes of this scope, each after `gap`."""
        pairs = self._namespaces.items()
        return "".join(f'{gap}xmlns:{prefix}="{escape_attribute(iri)}"' for prefix, iri in pairs)

    def _declare(self, prefix: str, namespace: str) -> None:
        self._namespaces[prefix] = namespace
        self._prefixes.setdefault(namespace, prefix)

    def _outwards(self) -> Iterator[PrefixScope]:
        scope: PrefixScope | None = self
        while scope:
            yield scope
            scope = scope._outer

    def _namespace_of(self, prefix: str) -> str | None:
        return next(filter(None, (s._namespaces.get(prefix) for s in self._outwards())), None)

    def _prefix_of(self, namespace: str) -> str | None:
        """The nearest prefix of a namespace, unless a nearer declaration has taken it."""
        prefix = next(filter(None, (s._prefixes.get(namespace) for s in self._outwards())), None)
        return prefix if prefix and self._namespace_of(prefix) in (namespace, None) else None


def attributes(element: Element, scope: PrefixScope, gap: str = " ") -> str:
    """An element's attributes as text, each after `gap`."""
    pairs = element.attributes.items()
    return "".join(f'{gap}{scope.tag(name)}="{escape_attribute(value)}"' for name, value in pairs)


def render(element: Element, scope: PrefixScope, depth: int = 1) -> str:
    """An element on lines of its own. There is no recursion, since limits can be raised."""
    parts = []
    pending: list[str | tuple[Element, PrefixScope, int | None]] = [(element, scope, depth)]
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


def _opening(element: Element, scope: PrefixScope) -> tuple[str, str, PrefixScope]:
    if not element.declared:
        try:
            tag = scope.tag(element.name)
            return tag, f"<{tag}{attributes(element, scope)}", scope
        except KeyError:
            pass
    inner = scope.inner(dict(element.declared))
    for name in (element.name, *element.attributes):
        inner.require(names.split(name)[0])
    tag = inner.tag(element.name)
    return tag, f"<{tag}{inner.declarations()}{attributes(element, inner)}", inner
