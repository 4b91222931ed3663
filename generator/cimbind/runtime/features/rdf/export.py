"""Writes datasets and files as one RDF file, holding as little of them as it can."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import cast

from ...cimxml.reading import files
from ...cimxml.reading.input.document import Document
from ...cimxml.reading.input.sources import Readable, documents
from ...cimxml.rebuilding import refuse_difference
from ...core.datasets.content import Content
from ...core.errors import ReadError
from ...core.objects.resource import Resource
from ...validation.report import Report
from .hashes import Hashes
from .syntaxes import writing
from .triples import Translation


def write_rdf(
    target: str | os.PathLike[str], given: Sequence[Content | Readable], options: files.Options
) -> Report:
    """Write one graph, and report what it changes or lacks."""
    translation, sources = Translation(), []
    with writing(target) as output:
        for dataset, more in _datasets(given, options):
            refuse_difference(dataset)
            prefixes, objects = translation.of(dataset, more)
            output.declare(prefixes)
            for triples in objects:
                output.write(triples)
            if dataset.source:
                sources.append(dataset.source)
    return Report(findings=translation.findings(), files=sources)


def _datasets(
    given: Sequence[Content | Readable], options: files.Options
) -> Iterator[tuple[Content, Iterable[Resource]]]:
    seen: set[str] = set()
    for source in given:
        if isinstance(source, Content):
            yield source, ()
            continue
        for document in documents(source, options.limits, seen):
            if isinstance(document, ReadError):
                raise document
            if _repeats_an_identifier(document, options):
                yield files.read(document, options), ()
            else:
                yield _streamed(document, options)


def _streamed(document: Document, options: files.Options) -> tuple[Content, Iterator[Resource]]:
    items = files.stream_document(document, options)
    return cast(Content, next(items)), cast(Iterator[Resource], items)


def _repeats_an_identifier(document: Document, options: files.Options) -> bool:
    """A block without a class can be typed only with the other blocks about its object."""
    head, objects = _streamed(document, replace(options, quiet=True))
    keys = Hashes()
    if head.header:
        keys.add(head.header.id)
    for obj in objects:
        keys.add(obj.__key__)
    return keys.has_repeats()
