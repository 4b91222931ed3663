"""Writes a dataset as CIMXML."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from itertools import islice, repeat

from ...core.datasets.content import Content, check_object
from ...core.errors import WriteError
from ...core.objects.resource import Resource, duplicate
from ...core.xml import names
from ...core.xml.elements import Element
from . import markup
from .blocks import blocks_of
from .formatter import Formatter, Row
from .nesting import Nesting
from .targets import Writable, opened

_OBJECTS_PER_BATCH = 500
_OTHER_FORMATS = {
    **dict.fromkeys((".csv", ".parquet", ".xlsx"), "write_tables"),
    **dict.fromkeys((".ttl", ".nt", ".jsonld"), "to_graph"),
}


def write(dataset: Content, target: Writable, more: Iterable[Resource]) -> None:
    """Write the dataset's header and objects, then those in `more`."""
    if isinstance(target, str | os.PathLike):
        if method := _OTHER_FORMATS.get(os.path.splitext(target)[1].lower()):
            raise WriteError(f"{os.fspath(target)}: write() gives CIMXML; use {method}() for this")
    with opened(target) as emit:
        for part in _parts(dataset, more):
            emit(part)


def _parts(dataset: Content, more: Iterable[Resource]) -> Iterator[str]:
    envelope, objects = dataset.envelope, dataset.objects
    if dataset.header is not None and not isinstance(dataset.header, Resource):
        raise WriteError(f"the header is a {type(dataset.header).__name__}, not a CIM object")
    header = blocks_of(dataset.header, envelope.dialect) if dataset.header else []
    scope = _root_scope(dataset, header)
    root, gap = scope.tag(names.ROOT), "\n" + markup.INDENT * 2
    notes = "".join(note + "\n" for note in envelope.root.notes)
    yield (
        f'<?xml version="1.0" encoding="UTF-8"?>\n{notes}<{root}{scope.declarations(gap)}'
        f"{markup.attributes(envelope.root, scope, gap)}>\n"
    )
    writer = _ObjectWriter(dataset, scope)
    yield from writer.texts(islice(objects, envelope.header_position))
    yield from (markup.render(block, scope) for block in header)
    yield from writer.texts(islice(objects, envelope.header_position, None))
    yield from writer.texts(_copies(dataset, more))
    yield from (markup.INDENT + note + "\n" for note in envelope.closing_notes)
    yield f"</{root}>\n"


def _root_scope(dataset: Content, header: list[Element]) -> markup.PrefixScope:
    """The file's own prefixes, and the profile's for whatever it did not declare."""
    dialect, root = dataset.dialect, dataset.envelope.root
    used = [names.ROOT, *root.attributes]
    used += [element.name for block in header for element in (block, *block.children)]
    wanted = {"rdf": names.RDF}
    if profile := dataset.profile:
        for info in profile.classes:
            if not info.is_header:
                used += map(dialect.name, [info.name, *(prop.name for prop in info.properties)])
        used += map(dialect.name, profile.concrete_names.values())
        for owner in [*(info.profile for info in profile.headers), profile]:
            wanted |= owner.namespaces
    needed = dict.fromkeys(names.split(name)[0] for name in used)
    scope = markup.PrefixScope(dialect.catalog, dialect.declared)
    for prefix, namespace in wanted.items():
        if namespace in needed:
            scope.require(namespace, prefix)
    for namespace in (*needed, dialect.declared.get("", "")):
        scope.require(namespace)
    return scope


def _copies(dataset: Content, more: Iterable[Resource]) -> Iterator[Resource]:
    """Objects wait for their batch, and meanwhile their generator may go on changing them."""
    checked: set[type] = set()
    for obj in more:
        if type(obj) not in checked:
            check_object(dataset.profile, obj)
            checked.add(type(obj))
        yield duplicate(obj)


class _ObjectWriter:
    """Gives each object to its class's formatter, and what that declines to the general way."""

    def __init__(self, dataset: Content, scope: markup.PrefixScope) -> None:
        self._dataset = dataset
        self._scope = scope
        self._nesting = Nesting(dataset)
        self._formatters: dict[type, Formatter | None] = {}

    def texts(self, objects: Iterator[Resource]) -> Iterator[str]:
        while batch := list(islice(objects, _OBJECTS_PER_BATCH)):
            by_class: dict[type, list[Resource]] = {cls: [] for cls in map(type, batch)}
            for obj in batch:
                by_class[type(obj)].append(obj)
            fast = {cls: self._formatted(members) for cls, members in by_class.items()}
            pieces: list[str] = []
            for obj in batch:
                row = next(fast[type(obj)])
                pieces += row or self._general(obj)
            yield "".join(pieces)

    def _formatted(self, members: list[Resource]) -> Iterator[Row | None]:
        cls = type(members[0])
        if cls not in self._formatters:
            check_object(self._dataset.profile, members[0])
            self._formatters[cls] = self._formatter_of(cls)
        formatter = self._formatters[cls]
        return iter(formatter.format(members)) if formatter else repeat(None)

    def _formatter_of(self, cls: type[Resource]) -> Formatter | None:
        if cls.__cim__ is None or cls in self._nesting.classes:
            return None
        try:
            return Formatter(cls.__cim__, self._dataset.dialect, self._scope)
        except KeyError:
            return None

    def _general(self, obj: Resource) -> list[str]:
        return [markup.render(block, self._scope) for block in self._nesting.top_level(obj)]
