"""Gathers the datasets of a merged model from what a user gave."""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...cimxml.reading import files
from ...cimxml.reading.detection import Claim, claim_of, preview
from ...cimxml.reading.general.flaws import warn
from ...cimxml.reading.input.document import Document, refusing_damage
from ...cimxml.reading.input.sources import Readable, name_of
from ...core.datasets.content import EXACT_HINT, Content, Envelope
from ...core.errors import CimError, ReadError
from ...core.schema.catalog import Entry
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ProfileInfo
from ...exchange.blank_nodes import with_local_blank_nodes
from ...exchange.dependencies import Exchange
from .files import ModelFiles, belongs_to


class _Outsider(NamedTuple):
    """A dataset of no profile that the model combines."""

    dataset: Content
    claim: Claim
    position: int | None = None
    """Its place among the documents of the sources, if only its header has been read."""

    def __str__(self) -> str:
        return self.dataset.source or "a dataset"


def model_files(
    profile: ProfileInfo, given: Sequence[Content | Readable], options: files.Options
) -> ModelFiles:
    """Datasets are copied, so that the model and they can be edited apart."""
    datasets: list[Content] = []
    outsiders: list[_Outsider] = []
    for dataset in given:
        if not isinstance(dataset, Content) or dataset.envelope.is_manifest:
            continue
        outsider = _Outsider(dataset, claim_of(dataset.header, profile.catalog))
        if belongs_to(profile, dataset.profile):
            datasets.append(dataset.copy())
        elif dataset.profile is None and _is_taken_by(profile.entry, outsider.claim):
            raise CimError(f"{outsider} was read without bindings{EXACT_HINT}")
        else:
            outsiders.append(outsider)
    documents = _Documents([each for each in given if not isinstance(each, Content)], options)
    for position, document in enumerate(documents):
        header = preview(document, options.catalog, options.limits).header
        if _is_taken_by(profile.entry, claim := claim_of(header, profile.catalog)):
            datasets.append(_as_own_origin(files.read(document, options)))
        else:
            envelope = Envelope(Dialect(profile.catalog, None))
            dataset = Content(None, envelope, header, [], document.name)
            outsiders.append(_Outsider(dataset, claim, position))
    found = ModelFiles(profile, with_local_blank_nodes(datasets))
    if not found.in_force:
        hint = _other_release(profile, [each.claim for each in outsiders])
        raise CimError(f"none of the files given is of a profile that {profile} combines{hint}")
    if outsiders:
        found.all += _carried(found, outsiders, documents)
    return found


def _as_own_origin(dataset: Content) -> Content:
    """A model never changes its records, so it need not read a file again to see what changed."""
    origin = dataset.origin and dataset.origin._replace(source=replace(dataset, origin=None))
    return replace(dataset, origin=origin)


class _Documents:
    """The documents of some sources, which can be gone through more than once."""

    def __init__(self, sources: Sequence[Readable], options: files.Options) -> None:
        self._sources = list(map(_rewinder, sources))
        self._options = options

    def __iter__(self) -> Iterator[Document]:
        sources = [rewound() for rewound in self._sources]
        for document in files.all_documents(sources, self._options.limits):
            if isinstance(document, ReadError):
                raise document
            yield document

    def read(self, positions: set[int]) -> Iterator[Content]:
        """Read the documents at these places, only to write them back."""
        options = replace(self._options, strict=False, quiet=True)
        for position, document in enumerate(self if positions else ()):
            if position in positions:
                try:
                    yield _as_own_origin(files.read(document, options))
                except ReadError as error:
                    warn(f"{error}; so it is not written back")


def _is_open_file(source: object) -> bool:
    return hasattr(source, "read") and not isinstance(source, os.PathLike)


def _rewinder(source: Any) -> Callable[[], Any]:
    """Gives the source as it is now, even once it has been read."""
    if not _is_open_file(source):
        return lambda: source
    with refusing_damage(name := name_of(source)):
        if not (hasattr(source, "seekable") and source.seekable()):
            data = source.read()
            source = io.StringIO(data) if isinstance(data, str) else io.BytesIO(data)
            source.name = name
        start = source.tell()

    def rewound() -> Any:
        source.seek(start)
        return source

    return rewound


def _carried(model: ModelFiles, outsiders: list[_Outsider], documents: _Documents) -> list[Content]:
    """The outsiders without which the written files would be incomplete. Warns of each."""
    profile, count = model.profile, len(model.all)
    exchange = Exchange.of([*model.all, *(each.dataset for each in outsiders)])
    own = set(range(count))
    needed = {base for number in own for base in exchange.as_named(number)}
    carried = []
    for number, outsider in enumerate(outsiders, count):
        is_other_release = _is_of_other_release(profile, outsider.claim)
        # A profile that the package knows, and that the model is not made of, is no part of it.
        may_be_part = is_other_release or not outsider.claim.candidates
        if number in needed or (may_be_part and not own.isdisjoint(exchange.as_named(number))):
            tie = "the model depends on it" if number in needed else "it depends on the model"
            warn(f"{_why_outside(outsider, profile)}; {tie}, so it is written back as it is")
            carried.append(outsider)
        elif is_other_release or not outsider.claim.says:
            warn(_why_outside(outsider, profile))
    unread = {each.position for each in carried if each.position is not None}
    copies = [each.dataset.copy() for each in carried if each.position is None]
    return [*copies, *documents.read(unread)]


def _why_outside(outsider: _Outsider, profile: ProfileInfo) -> str:
    says = outsider.claim.says
    if not says:
        return f"{outsider}: no header names its profile, so it is not part of the model"
    return f"{outsider}: it is of {says}, which {profile} does not merge, so it gives no values"


def _is_taken_by(combined: Entry, claim: Claim) -> bool:
    own = {*combined.combines, *combined.carries}
    return any(entry.selector in own for entry in (*claim.candidates, *claim.named))


def _releases_taking(profile: ProfileInfo, claim: Claim) -> list[Entry]:
    entries = profile.catalog.entries
    return [
        each for each in entries if each.name == profile.entry.name and _is_taken_by(each, claim)
    ]


def _is_of_other_release(profile: ProfileInfo, claim: Claim) -> bool:
    parts = {entry.name for entry in profile.catalog.parts_of(profile.entry)}
    is_other_version = any(profile.catalog.root(each).name in parts for each in claim.candidates)
    return is_other_version or bool(_releases_taking(profile, claim))


def _other_release(profile: ProfileInfo, claims: list[Claim]) -> str:
    for claim in claims:
        for entry in _releases_taking(profile, claim):
            return f"; for {entry.selector}, use {profile.catalog.package}.{entry.module}"
    return ""
