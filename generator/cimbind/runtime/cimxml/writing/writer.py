"""Writes a dataset as CIMXML."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ...core import names
from ...core.content import Content, check_object
from ...core.elements import Element
from ...core.errors import WriteError
from ...core.resource import Resource
from . import markup
from .blocks import blocks_of
from .formatter import Formatter, compile_formatter, never
from .nesting import Nesting
from .targets import Writable, opened

WARM_UP = 20
"""How many objects of a class are written the general way before its formatter is compiled."""

_OBJECTS_PER_WRITE = 200
_OTHER_FORMATS = {
    **dict.fromkeys((".csv", ".parquet", ".xlsx"), "write_tables"),
    **dict.fromkeys((".ttl", ".nt", ".jsonld"), "to_graph"),
}


def write(dataset: Content, target: Writable, more: Iterable[Resource]) -> None:
    if isinstance(target, str | os.PathLike):
        if method := _OTHER_FORMATS.get(os.path.splitext(target)[1].lower()):
            raise WriteError(f"{os.fspath(target)}: write() gives CIMXML; use {method}() for this")
    parts = _parts(dataset, more)
    with opened(target) as emit:
        while batch := list(islice(parts, _OBJECTS_PER_WRITE)):
            emit("".join(batch))


def _parts(dataset: Content, more: Iterable[Resource]) -> Iterator[str]:
    envelope, objects = dataset.envelope, dataset.objects
    if dataset.header is not None and not isinstance(dataset.header, Resource):
        raise WriteError(f"the header is a {type(dataset.header).__name__}, not a CIM object")
    header = blocks_of(dataset.header, envelope.dialect) if dataset.header else []
    scope = _root_scope(dataset, header)
    root, gap = scope.tag(names.ROOT), "\n" + markup.INDENT * 2
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield from (note + "\n" for note in envelope.root.notes)
    yield f"<{root}{scope.declarations(gap)}"
    yield f"{markup.attributes(envelope.root, scope, gap)}>\n"
    nesting = Nesting(dataset)
    yield from _objects(dataset, islice(objects, envelope.header_position), scope, nesting)
    yield from (markup.render(block, scope) for block in header)
    rest = chain(islice(objects, envelope.header_position, None), more)
    yield from _objects(dataset, rest, scope, nesting)
    yield from (markup.INDENT + note + "\n" for note in envelope.closing_notes)
    yield f"</{root}>\n"


def _root_scope(dataset: Content, header: list[Element]) -> markup.Scope:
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
    scope = markup.Scope(dialect.catalog, dialect.declared)
    for prefix, namespace in wanted.items():
        if namespace in needed:
            scope.require(namespace, prefix)
    for namespace in (*needed, dialect.declared.get("", "")):
        scope.require(namespace)
    return scope


def _objects(
    dataset: Content, objects: Iterable[Resource], scope: markup.Scope, nesting: Nesting
) -> Iterator[str]:
    formatters: dict[type, Formatter] = {}
    seen: Counter[type] = Counter()
    for obj in objects:
        formatter = formatters.get(type(obj))
        if formatter is None:
            check_object(dataset.profile, obj)
            formatter = never
            seen[type(obj)] += 1
            if seen[type(obj)] > WARM_UP:
                if obj.__cim__ and type(obj) not in nesting.classes:
                    formatter = compile_formatter(obj.__cim__, dataset.dialect, scope)
                formatters[type(obj)] = formatter
        yield formatter(obj) or "".join(markup.render(b, scope) for b in nesting.top_level(obj))
