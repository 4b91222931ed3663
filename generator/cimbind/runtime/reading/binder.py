"""Makes objects of XML elements."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .. import names
from ..dialect import Dialect
from ..elements import Element, identifier, nested_blocks, type_names
from ..facts import Invalid, block_key, field_value, interpret, read_facts
from ..identity import Ref
from ..literals import IRI, LANGUAGE_STRING
from ..origin import Form, Verbatim, shared_form
from ..resource import Resource, Untyped
from ..schema import CONCRETE_CLASS, ClassInfo, Profile, Property

_CACHE_SIZE = 20_000


class Binder:
    def __init__(self, profile: Profile | None, dialect: Dialect, base: str = "") -> None:
        self.profile = profile
        self.dialect = dialect
        self.base = base
        self._term = dialect.catalog.term
        self._layouts: dict[str, tuple[ClassInfo | None, dict[str, Property]] | None] = {}
        self._references: dict[Any, Any] = {}
        self._blanks = 0

    def is_header(self, block: Element) -> bool:
        headers = self.dialect.catalog.header_terms
        if block.name != names.DESCRIPTION:
            return self._term(block.name) in headers
        return any(self._term(name) in headers for name in type_names(block))

    def header(self, blocks: Sequence[Element]) -> Resource:
        known = [*self.profile.headers, *self.profile.former_headers] if self.profile else []
        self._name_blanks([blocks[0], *nested_blocks(blocks[0])])
        return self.verbatim(blocks, {info.term: info for info in reversed(known)})

    def objects(self, block: Element) -> list[Resource]:
        """The object that a top-level block describes, and those nested in it."""
        if obj := self._ordinary(block):
            return [obj]
        inner = list(nested_blocks(block))
        self._name_blanks([block, *inner])
        return [self.verbatim([block]), *(self.verbatim([b], is_nested=True) for b in inner)]

    def layout(self, name: str) -> tuple[ClassInfo | None, dict[str, Property]] | None:
        """The class and properties of an element that would be written back under this name."""
        if name not in self._layouts:
            self._layouts[name] = self._find_layout(name)
        return self._layouts[name]

    def _find_layout(self, name: str) -> tuple[ClassInfo | None, dict[str, Property]] | None:
        if name == names.DESCRIPTION or self._term(name) in self.dialect.catalog.header_terms:
            return None
        info = self.profile.by_term.get(self._term(name)) if self.profile else None
        if info is None:
            return None, {}
        own = None if info.abstract else info.name
        if info.keeps_concrete_class:
            own = info.profile.concrete_names.get((info, names.local_name(name)), own)
        if own is None or self.dialect.name(own) != name:
            return None
        ordinary = (prop for prop in info.properties if prop.codec is not LANGUAGE_STRING)
        return info, {self.dialect.name(prop.name): prop for prop in ordinary}

    def is_extra(self, info: ClassInfo | None, name: str) -> bool:
        return name != names.TYPE and (info is None or info.find(name) is None)

    def _ordinary(self, block: Element) -> Resource | None:
        """Bind a block that its fields and a `Form` can reproduce; None for any other."""
        layout = self.layout(block.name)
        written = identifier(block)
        if layout is None or written is None or len(block.attributes) > 1 or _is_marked(block):
            return None
        key = block_key(block, self.base)
        if block.text or not written[1].endswith(key):
            return None
        info, properties = layout
        values: dict[Property, Any] = {}
        texts = {}
        extras = []
        for statement in block.children:
            if statement.children or _is_marked(statement):
                return None
            prop = properties.get(statement.name)
            if info is None or prop is None:
                if not self.is_extra(info, statement.name) or self.is_relative(statement):
                    return None
                extras.append(statement)
                continue
            value = self.ordinary_value(info, prop, statement)
            if value is None or (prop in values and not prop.many):
                return None
            if prop.codec and prop.codec is not IRI and prop.codec.format(value) != statement.text:
                if prop.many:
                    return None
                texts[prop.field] = statement.text
            if prop.many:
                values.setdefault(prop, []).append(value)
            else:
                values[prop] = value
        form = shared_form(written[0], written[1][: -len(key)])
        if texts or extras:
            form = Form(form.attribute, form.prefix, texts or None, tuple(extras))
        obj = _allocate(info, block.name, key, form, block.line)
        for prop in info.properties if info else ():
            setattr(obj, prop.field, values.get(prop, [] if prop.many else None))
        return obj

    def is_relative(self, statement: Element) -> bool:
        """Whether a reference means what it does only under the file's `xml:base`."""
        return bool(self.base) and self.base + "#" in statement.attributes.get(names.RESOURCE, "")

    def ordinary_value(self, info: ClassInfo, prop: Property, statement: Element) -> Any:
        """The value of a statement that is valid and has the usual shape, else None."""
        attributes = statement.attributes
        if prop.codec and prop.codec is not IRI:
            try:
                return None if attributes else prop.codec.parse(statement.text)
            except ValueError:
                return None
        address = attributes.get(names.RESOURCE)
        if address is None or len(attributes) > 1 or statement.text:
            return None
        if prop.target and address in self._references:
            return self._references[address]
        value = interpret(info, prop, statement, self.base)
        if isinstance(value, Invalid):
            return None
        if isinstance(value, Ref):
            if len(self._references) > _CACHE_SIZE:
                self._references.clear()
            self._references[address] = value
            return value
        usual = self.dialect.literal(prop, value) if prop.enumeration else value
        return value if usual == address else None

    def verbatim(
        self,
        blocks: Sequence[Element],
        classes: dict[str, ClassInfo] | None = None,
        is_nested: bool = False,
    ) -> Resource:
        """Bind any blocks about one object, and keep them."""
        if classes is None:
            classes = self.profile.by_term if self.profile else {}
        written = [name for block in blocks for name in type_names(block)]
        known = [(classes[self._term(n)], n) for n in written if self._term(n) in classes]
        unknown = None, next(iter(written), names.DESCRIPTION)
        # Where a file gives several types, the most specific one holds the most.
        info, name = max(known, key=lambda pair: len(pair[0].cls.__mro__)) if known else unknown
        origin = Verbatim(tuple(blocks), block_key(blocks[0], self.base), self.base, is_nested)
        obj = _allocate(info, name, origin.key, origin, blocks[0].line)
        if info:
            values: dict[Property | None, list[Any]] = {}
            for fact in read_facts(info, origin):
                values.setdefault(fact.prop, []).append(fact.value)
            for prop in info.properties:
                setattr(obj, prop.field, field_value(prop, values.get(prop, [])))
        return obj

    def _name_blanks(self, blocks: list[Element]) -> None:
        """Give blocks without an identifier a key that another file is unlikely to share."""
        for block in blocks:
            if identifier(block) is None and not block.blank_id:
                import uuid

                self._blanks += 1
                content = [(s.name, s.text, s.attributes) for s in block.children]
                seed = repr((self._blanks, blocks[0].attributes, block.name, content))
                block.blank_id = str(uuid.uuid5(uuid.NAMESPACE_URL, seed))


def _is_marked(element: Element) -> bool:
    return bool(element.notes or element.declared or element.tail)


def _allocate(
    info: ClassInfo | None, name: str, key: str, origin: Form | Verbatim, line: int | None
) -> Resource:
    obj: Resource
    if info is None:
        obj = object.__new__(Untyped)
        obj._name = name
    else:
        obj = object.__new__(info.cls)
        if info.keeps_concrete_class:
            setattr(obj, CONCRETE_CLASS, concrete_class(info, name))
    obj.id = key
    obj._origin = origin
    obj._line = line
    return obj


def concrete_class(info: ClassInfo, name: str) -> str | None:
    local = names.local_name(name)
    return local if (info, local) in info.profile.concrete_names else None
