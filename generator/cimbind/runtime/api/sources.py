"""What a user may give as a source or a context."""

from __future__ import annotations

import io
from collections.abc import Iterable
from os import PathLike
from typing import TYPE_CHECKING, TypeAlias, cast

from ..core.datasets.content import Content
from ..core.display import counted
from ..core.errors import ReadError
from .queries import Queries

if TYPE_CHECKING:
    from ..cimxml.reading.input.sources import Readable

Source: TypeAlias = "Readable | Queries"
"""A path, bytes, an open file, a dataset, a bundle or a merged model."""

Sources: TypeAlias = "Source | Iterable[Source]"


def listed(sources: Sources) -> list[Source]:
    """One source or several, as a list."""
    is_one = isinstance(sources, str | bytes | bytearray | memoryview | PathLike | Queries)
    if is_one or hasattr(sources, "read") or not isinstance(sources, Iterable):
        return [cast("Source", sources)]
    return list(cast("Iterable[Source]", sources))


def contents_of(sources: Sources) -> list[Content | Readable]:
    """The sources, with what each dataset, bundle and merged model holds in its place."""
    given: list[Content | Readable] = []
    for source in listed(sources):
        given += source._contents() if isinstance(source, Queries) else [source]
    return given


def as_file(source: Source) -> Readable:
    """A source that must be one file, to be read again if it is in memory."""
    if not isinstance(source, Queries):
        return source
    from ..cimxml.writing.writer import write

    datasets = source._contents()
    if len(datasets) != 1:
        raise ReadError(f"holds {counted(len(datasets), 'dataset')}; give just one", repr(source))
    file = io.BytesIO()
    write(datasets[0], file, ())
    file.seek(0)
    if datasets[0].source:
        file.name = datasets[0].source
    return file
