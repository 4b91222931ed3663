"""Turns documents into datasets and streams."""

from __future__ import annotations

import gc
import os
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass

from .. import names
from ..catalog import Catalog
from ..dataset import Dataset
from ..errors import ReadError
from ..limits import Limits
from ..origin import Verbatim, identifier_of
from ..resource import Resource
from ..schema import Profile
from .detection import claim_of, detect, mismatch
from .flaws import Flaws
from .loader import Loader
from .sources import Document, Readable, documents, name_of

_NO_DOCUMENT = "holds no XML file"
_MANY_OBJECTS = 50_000


@dataclass(frozen=True, slots=True)
class Options:
    catalog: Catalog
    pinned: Profile | None
    strict: bool
    limits: Limits


@contextmanager
def paused_collector() -> Iterator[None]:
    """Objects hold no cycles, so looking for them while making millions is wasted time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            if gc.get_count()[0] > _MANY_OBJECTS and not gc.get_freeze_count():
                gc.freeze()  # With unfreeze, this ages the new objects without visiting each.
                gc.unfreeze()
            gc.enable()


@contextmanager
def only_document(source: Readable, limits: Limits) -> Iterator[Document]:
    with closing(documents(source, limits)) as found:
        document = next(found, None) or ReadError(_NO_DOCUMENT, name_of(source))
        if isinstance(document, ReadError):
            raise document
        if document.siblings:
            reason = "holds several files; read_all() and the validate command take those"
            raise ReadError(reason, name_of(source))
        yield document


def all_documents(
    sources: Iterable[Readable], limits: Limits, seen: set[str]
) -> Iterator[Document | ReadError]:
    """The documents of several sources. A file that two of them reach comes once."""
    for source in sources:
        is_empty = True
        reached = set()
        for document in documents(source, limits):
            is_empty = False
            if isinstance(source, str | os.PathLike) and isinstance(document, Document):
                if (path := os.path.realpath(document.name)) in seen:
                    continue
                reached.add(path)
            yield document
        seen |= reached
        if is_empty:
            yield ReadError(_NO_DOCUMENT, name_of(source))


def load(document: Document, options: Options) -> Dataset:
    profile = options.pinned or detect(document, options.catalog, options.limits)
    flaws = Flaws(document.name, options.strict, at_once=False)
    loader = Loader(document, options.catalog, profile, options.limits, flaws)
    objects: list[Resource] = []
    with paused_collector():
        keys: set[str] = set()
        for batch in loader.batches():
            objects += batch
            keys.update([obj.id for obj in batch])
        if len(keys) < len(objects):
            objects = _merge_blocks(objects, loader, flaws)
    _review_header(loader, profile, flaws)
    flaws.report()
    return Dataset(profile, loader.layout, loader.header, objects, document.name)


def stream(source: Readable, options: Options) -> Generator[Dataset | Resource, None, None]:
    """Yield an empty dataset with the file's header, then each object."""
    with only_document(source, options.limits) as document:
        profile = options.pinned or detect(document, options.catalog, options.limits)
        flaws = Flaws(document.name, options.strict, at_once=True)
        loader = Loader(document, options.catalog, profile, options.limits, flaws)
        loader.look_ahead()
        _review_header(loader, profile, flaws)
        flaws.report()
        yield Dataset(profile, loader.layout, loader.header, [], document.name)
        for batch in loader.batches():
            yield from batch


def _review_header(loader: Loader, profile: Profile | None, flaws: Flaws) -> None:
    if profile and loader.header:
        flaws.remark = mismatch(claim_of(loader.header, profile.catalog), profile)
        flaws.inspect(loader.header)


def _merge_blocks(objects: list[Resource], loader: Loader, flaws: Flaws) -> list[Resource]:
    """Make one object of the blocks about it. Two that both define it stay two."""
    from ..writing.blocks import blocks_of

    groups: list[list[Resource]] = []
    firsts: dict[str, list[Resource]] = {}
    defined = set()
    for position, obj in enumerate(objects):
        if position == loader.layout.header_position:
            header_position = len(groups)
        is_definition = identifier_of(obj)[0] == names.ID
        if obj.id in firsts and not (is_definition and obj.id in defined):
            firsts[obj.id].append(obj)
        else:
            groups.append([obj])
            firsts.setdefault(obj.id, groups[-1])
        if is_definition:
            defined.add(obj.id)
    is_last = loader.layout.header_position >= len(objects)
    loader.layout.header_position = len(groups) if is_last else header_position
    result, merged = [], []
    for first, *others in groups:
        if others:
            blocks = [
                block
                for obj in (first, *others)
                for block in (
                    obj._origin.blocks
                    if isinstance(obj._origin, Verbatim)
                    else blocks_of(obj, loader.layout.dialect)
                )
            ]
            first = loader.binder.verbatim(blocks)
            merged.append(first)
        result.append(first)
    flaws.review(merged)
    return result
