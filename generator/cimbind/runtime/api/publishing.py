"""Makes what has changed a new dataset, and keeps those that depend on it in step."""

from __future__ import annotations

import hashlib
import io
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from ..cimxml.reading import files
from ..cimxml.reading.detection import preview
from ..cimxml.reading.general.binder import Binder, best_header
from ..cimxml.reading.input.document import Document
from ..cimxml.reading.input.sources import archive_around, documents
from ..cimxml.writing.blocks import blocks_of
from ..cimxml.writing.file_sets import write_all
from ..cimxml.writing.writer import write
from ..core.datasets.content import Content, Origin
from ..core.datasets.headers import as_field, revise
from ..core.errors import CimError, ReadError
from ..core.objects.decoding import written_value
from ..core.objects.resource import Resource
from ..core.objects.statements import role_values
from ..core.schema.profile import load_profile
from ..core.values.identifiers import key_of, new_id
from ..core.xml import names
from ..core.xml.elements import Element
from ..exchange.dependencies import Exchange

_LINKS = ("requires", "cites", "supersedes")


def write_revised(datasets: Sequence[Content], target: str | os.PathLike[str]) -> list[Content]:
    """Write the datasets with their revisions, and give them as they now stand."""
    exchange = Exchange.of(datasets)
    headers = exchange.headers
    whole = [n for n, each in headers.items() if not (each.is_difference or each.is_manifest)]
    digests = {number: _digest(datasets[number]) for number in whole}
    links = {number: _links(number, datasets, exchange) for number in whole}
    known = [number for number in whole if not _is_new(datasets[number])]
    revised = {n for n in known if digests[n] != _earlier_digest(datasets[n])}

    def is_outdated(number: int) -> bool:
        # What it supersedes for another time may change without a say in it.
        older = headers[number].supersedes
        return any(
            (other in revised or headers[other].id != key)
            and (key not in older or exchange.is_replaced(other))
            for key, other in links[number].items()
        )

    while outdated := set(filter(is_outdated, set(known) - revised)):
        revised |= outdated
    fresh = {exchange.original(number): new_id() for number in revised}  # Copies stay alike.
    keys = {n: fresh[exchange.original(n)] if n in revised else headers[n].id for n in headers}
    result = list(datasets)
    for number in whole:
        successors = {key: keys[other] for key, other in links[number].items()}
        if number in revised or any(old != new for old, new in successors.items()):
            header = _next_header(datasets[number], keys[number], successors)
            result[number] = replace(datasets[number], header=header)
            digests[number] = _digest(result[number])
        result[number] = replace(
            result[number], origin=Origin(keys[number], digest=digests[number])
        )
    write_all(result, target)
    return result


def _is_new(dataset: Content) -> bool:
    """Whether no file has had its identifier yet."""
    if dataset.origin is None:
        return dataset.source is None
    return bool(dataset.header) and dataset.header.id != dataset.origin.key


def _digest(dataset: Content) -> str:
    write(dataset, file := io.BytesIO(), ())
    return hashlib.sha256(file.getbuffer()).hexdigest()


def _earlier_digest(dataset: Content) -> str | None:
    """None if what was read cannot be had again, so that the dataset counts as changed."""
    if (origin := dataset.origin) is None or origin.digest:
        return origin.digest if origin else None
    if isinstance(source := origin.source, Content):
        return _digest(source)
    if isinstance(source, str) and not (os.path.isfile(source) or archive_around(source)):
        return None
    options = files.Options(dataset.catalog, dataset.profile, False, origin.limits, quiet=True)
    for each in documents(source, origin.limits):
        with suppress(ReadError):
            if isinstance(each, Document):
                header = preview(each, dataset.catalog, origin.limits).header
                name = os.path.basename(each.name) if each.siblings else ""
                is_same = (header.id if header else "") == origin.key
                if is_same and (dataset.source or "").endswith(name):
                    return _digest(files.read(each, options))
    return None


def _links(number: int, datasets: Sequence[Content], exchange: Exchange) -> dict[str, int]:
    """For each identifier that a header names, the dataset among these that answers to it."""
    header, roles = datasets[number].header, datasets[number].catalog.roles
    texts = role_values(header, [n for r in _LINKS for n in roles.get(r, ())]) if header else []
    found = exchange.stand_ins(number)
    renamed = {each.origin.key: n for n, each in enumerate(datasets) if each.origin}
    for key in map(key_of, filter(None, texts)):
        if given := set(exchange.by_id.get(key, ())) - {number}:
            meant = given & exchange.as_named(number) or given
            found[key] = exchange.nearest_first(meant, number)[0]
        elif renamed.get(key, number) != number and key not in exchange.headers[number].supersedes:
            found[key] = renamed[key]
    return found


def _next_header(dataset: Content, key: str, successors: Mapping[str, str]) -> Resource | None:
    """The header under this identifier, naming the successors."""
    header, catalog = dataset.header, dataset.catalog
    binder = Binder(dataset.profile, dataset.dialect, dataset.envelope.base)
    if header is None or header.id != key:
        header = _typed_copy(dataset, binder)
        older = role_values(header, catalog.roles["supersedes"])
        revise(header, key)
        # A superseded file that is written too would otherwise be in force again.
        kept = [each for each in older if key_of(each) in successors]
        for prop in header.__cim__.with_role("supersedes") if header.__cim__ and kept else ():
            if prop.many and getattr(header, prop.field):
                getattr(header, prop.field).extend(as_field(prop, *kept))

    def renewed(element: Element) -> Element:
        text = str(written_value(element))
        old = key_of(text)
        if old not in successors or not any(catalog.has_role(element.name, r) for r in _LINKS):
            return element
        text = text.replace(old, successors[old])
        if names.RESOURCE in element.attributes:
            return replace(element, attributes=element.attributes | {names.RESOURCE: text})
        return replace(element, text=text)

    blocks = blocks_of(header, dataset.dialect)
    return binder.header([replace(b, children=tuple(map(renewed, b.children))) for b in blocks])


def _typed_copy(dataset: Content, binder: Binder) -> Resource:
    """A file without bindings still has a header that some version knows."""
    header, catalog = dataset.header, dataset.catalog
    blocks = blocks_of(header, dataset.dialect) if header else []
    versions = (load_profile(catalog, entry) for entry in catalog.entries if entry.is_header)
    own = header.__cim__ if header else None
    infos = [own] if own else [info for version in versions for info in version.headers]
    if (info := best_header(infos, blocks)) is None:
        raise CimError(f"{dataset.source} has changed, and has no header that could be revised")
    return binder.with_source_xml(blocks, {info.term: info})
