"""Turns documents into datasets and streams."""

from __future__ import annotations

import os
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace

from ...core.collector import paused_collector
from ...core.datasets.content import EXACT_HINT, Content, Origin
from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import ReadError
from ...core.limits import Limits
from ...core.objects.resource import Resource
from ...core.objects.statements import class_name
from ...core.schema.catalog import Catalog
from ...core.schema.profile import ProfileInfo
from .batches import BatchReader
from .detection import claim_of, detect, misfit, mismatch, preview
from .general.flaws import Flaws
from .input.document import Document
from .input.sources import Readable, common_folder, documents, name_of

_MOST_MISFITS = 1000
"""How many objects a stream keeps while none has fitted its profile, to say what they fit."""


@dataclass(frozen=True, slots=True)
class Options:
    """How files are to be read."""

    catalog: Catalog
    pinned: ProfileInfo | None
    strict: bool
    limits: Limits
    exact: bool = True
    """Whether every version in the package may be chosen."""
    quiet: bool = False
    """Whether to read without a `ReadWarning`."""


@contextmanager
def only_document(source: Readable, limits: Limits) -> Iterator[Document]:
    """The one document in a source; a `ReadError` if it has several."""
    with closing(documents(source, limits)) as found:
        document = next(found)
        if isinstance(document, ReadError):
            raise document
        if document.siblings:
            reason = f"holds several files; name one, such as {document.name}, or use read_all()"
            raise ReadError(reason, name_of(source))
        yield document


def all_documents(sources: Iterable[Readable], limits: Limits) -> Iterator[Document | ReadError]:
    """The documents of several sources. A file that two of them reach comes once."""
    seen: set[str] = set()
    sources = list(sources)
    folder = common_folder(sources)
    for source in sources:
        for found in documents(source, limits, seen):
            yield replace(found, folder=folder) if isinstance(found, Document) else found


def read(document: Document, options: Options) -> Content:
    """All of one document, with the blocks about each object merged."""
    with paused_collector():  # Importing a profile makes many objects too.
        return _read(document, options)


def _read(document: Document, options: Options) -> Content:
    catalog, limits, profile = options.catalog, options.limits, options.pinned
    first_look = None
    if profile is None or profile.entry.combines or profile.entry.other_iris:
        first_look = preview(document, catalog, limits).header
        profile = profile or detect(document, first_look, catalog, limits, options.exact)
    flaws = _flaws_for(document, profile, first_look, options, at_once=False)
    reader = BatchReader(document, catalog, profile, limits, flaws)
    objects: list[Resource] = []
    keys: set[str] = set()
    for batch in reader.batches():
        objects += batch
        keys.update([obj.__key__ for obj in batch])
    if len(keys) < len(objects):
        from .batches import merge_blocks

        objects = merge_blocks(objects, reader, flaws)
    header = reader.binder.header(reader.header_blocks)
    untyped = [] if any(obj.__cim__ for obj in objects) else objects
    if not options.pinned and _has_manifest_class(untyped[:_MOST_MISFITS], catalog):
        return _read_manifest(document, options)
    _report(header, profile, flaws, options, untyped)
    name = document.name
    origin = Origin(header.id if header else "", document.data or os.path.abspath(name), limits)
    return Content(profile, reader.envelope, header, objects, name, document.folder, origin)


def _has_manifest_class(objects: list[Resource], catalog: Catalog) -> bool:
    return any(catalog.term(class_name(obj)) in catalog.manifest_terms for obj in objects)


def _read_manifest(document: Document, options: Options) -> Content:
    """What looks like a header in it is about another file, so it is read as an object."""
    flaws = _flaws_for(document, None, None, options, at_once=False)
    reader = BatchReader(document, options.catalog, None, options.limits, flaws)
    reader.most_header_blocks = 0
    objects = [obj for batch in reader.batches() for obj in batch]
    reader.envelope.is_manifest = True
    return Content(None, reader.envelope, None, objects, document.name, document.folder)


def stream(source: Readable, options: Options) -> Generator[Content | Resource, None, None]:
    """Yield an empty dataset with the file's header, then each object."""
    with only_document(source, options.limits) as document:
        yield from stream_document(document, options)


def stream_document(document: Document, options: Options) -> Iterator[Content | Resource]:
    """The same, for one of the documents in a source."""
    catalog, limits = options.catalog, options.limits
    root, header_blocks, first_look = preview(document, catalog, limits)
    profile = options.pinned or detect(document, first_look, catalog, limits, options.exact)
    flaws = _flaws_for(document, profile, first_look, options, at_once=True)
    reader = BatchReader(document, catalog, profile, limits, flaws)
    reader.begin(root)
    reader.most_header_blocks = len(header_blocks)
    header = reader.binder.header(header_blocks)
    _report(header, profile, flaws, options)
    yield Content(profile, reader.envelope, header, [], document.name)
    misfits: list[Resource] | None = []
    for batch in reader.batches():
        if misfits is not None and any(obj.__cim__ for obj in batch):
            misfits = None
        elif misfits is not None:
            misfits += batch[: _MOST_MISFITS - len(misfits)]
        yield from batch
    if misfits:
        _report(None, profile, flaws, options, misfits)


def _flaws_for(
    document: Document,
    profile: ProfileInfo | None,
    header: Resource | None,
    options: Options,
    at_once: bool,
) -> Flaws:
    named = NamedProfiles(profile, header) if profile else None
    flaws = Flaws(document.name, named, options.strict, at_once)
    if options.quiet:
        flaws.silence()
    return flaws


def _report(
    header: Resource | None,
    profile: ProfileInfo | None,
    flaws: Flaws,
    options: Options,
    misfits: Sequence[Resource] = (),
) -> None:
    if profile and header:
        claim = claim_of(header, profile.catalog, options.exact or profile.entry.needs_exact)
        flaws.remark = mismatch(claim, profile)
        if flaws.remark and claim.names_another_than(profile):
            flaws.refuse_if_strict(f"the header names {claim.says}, not {profile}", header.__line__)
        if flaws.remark and not options.pinned and claim_of(header, profile.catalog).is_exact:
            flaws.remark += EXACT_HINT
        flaws.inspect(header)
    if profile and misfits and (reason := misfit(misfits, profile)):
        flaws.refuse_if_strict(reason, misfits[0].__line__)
        flaws.remark = "; ".join(filter(None, (flaws.remark, reason)))
    flaws.report()
