"""Markup inside a property, as the text of an `rdf:XMLLiteral`."""

from __future__ import annotations

from collections.abc import Mapping

from ..core.values.literals import escape_attribute, escape_text
from ..core.xml import names
from ..core.xml.elements import Element
from .inheritance import Inherited


def markup_in(holder: Element, inherited: Inherited) -> str:
    """The content of an element, in which each tag declares the namespaces that it needs."""
    parts = [escape_text(holder.text)]
    pending: list[str | tuple[Element, Inherited, Mapping[str, str]]] = [
        (child, inherited, {"": "", "xml": names.XML}) for child in reversed(holder.children)
    ]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            parts.append(item)
            continue
        element, around, declared = item
        inside = around.within(element)
        tag, attributes, declared = _start_tag(element, inside.prefixes, declared)
        parts += [*element.notes, f"<{tag}{attributes}>", escape_text(element.text)]
        pending.append(f"</{tag}>{escape_text(element.tail)}")
        pending += [(child, inside, declared) for child in reversed(element.children)]
    return "".join(parts)


def _start_tag(
    element: Element, prefixes: Mapping[str, str], declared: Mapping[str, str]
) -> tuple[str, str, Mapping[str, str]]:
    """The name and attributes in canonical order, and what is declared from here on."""
    used: dict[str, str] = {}

    def prefixed(name: str, is_attribute: bool) -> str:
        namespace, local = names.split(name)
        if is_attribute and not namespace:
            return local
        known = {**prefixes, **used, "xml": names.XML}
        fitting = (p for p, iri in known.items() if iri == namespace and (p or not is_attribute))
        # Markup that was moved here from another file may lack a prefix.
        prefix = next(fitting, f"ns{len(used)}") if namespace else ""
        used[prefix] = namespace
        return f"{prefix}:{local}" if prefix else local

    tag = prefixed(element.name, False)
    pairs = [
        (prefixed(name, True), element.attributes[name])
        for name in sorted(element.attributes, key=names.split)
    ]
    new = {prefix: iri for prefix, iri in sorted(used.items()) if declared.get(prefix) != iri}
    pairs[:0] = [(f"xmlns:{prefix}".removesuffix(":"), iri) for prefix, iri in new.items()]
    attributes = "".join(f' {name}="{escape_attribute(value)}"' for name, value in pairs)
    return tag, attributes, {**declared, **new}
