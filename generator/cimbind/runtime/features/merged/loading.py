"""Gathers the datasets of a merged model from what a user gave."""

from __future__ import annotations

from collections.abc import Sequence

from ...cimxml.reading import files
from ...cimxml.reading.detection import Claim, claim_of, preview
from ...cimxml.reading.general.flaws import warn
from ...cimxml.reading.input.sources import Readable
from ...cimxml.rebuilding import refuse_difference
from ...core.datasets.content import EXACT_HINT, Content
from ...core.errors import CimError, ReadError
from ...core.schema.catalog import Entry
from ...core.schema.profile import ProfileInfo
from .files import ModelFiles, belongs_to


def model_files(
    profile: ProfileInfo, given: Sequence[Content | Readable], options: files.Options
) -> ModelFiles:
    """Datasets are copied, so that the model and they can be edited apart."""
    datasets: list[Content] = []
    left_out: list[tuple[str, Claim]] = []
    for dataset in given:
        if not isinstance(dataset, Content):
            continue
        name, claim = dataset.source or "a dataset", claim_of(dataset.header, profile.catalog)
        if belongs_to(profile, dataset.profile):
            datasets.append(dataset.copy())
        elif dataset.profile is None and _is_taken_by(profile.entry, claim):
            raise CimError(f"{name} was read without bindings{EXACT_HINT}")
        else:
            left_out.append((name, claim))
    sources = [source for source in given if not isinstance(source, Content)]
    for document in files.all_documents(sources, options.limits):
        if isinstance(document, ReadError):
            raise document
        header = preview(document, options.catalog, options.limits).header
        if _is_taken_by(profile.entry, claim := claim_of(header, profile.catalog)):
            datasets.append(files.read(document, options))
        else:
            left_out.append((document.name, claim))
    for dataset in datasets:
        refuse_difference(dataset)
    found = ModelFiles(profile, datasets)
    if not found.in_force:
        hint = _other_release(profile, [claim for _, claim in left_out])
        raise CimError(f"none of the files given is of a profile that {profile} combines{hint}")
    for name, claim in left_out:
        if not claim.says:
            warn(f"{name}: no header names its profile, so it is not part of the model")
    return found


def _is_taken_by(combined: Entry, claim: Claim) -> bool:
    own = {*combined.combines, *combined.carries}
    return any(entry.selector in own for entry in (*claim.candidates, *claim.named))


def _other_release(profile: ProfileInfo, claims: list[Claim]) -> str:
    catalog = profile.catalog
    for entry in catalog.entries:
        if entry.name == profile.entry.name and any(_is_taken_by(entry, c) for c in claims):
            return f"; for {entry.selector}, use {catalog.package}.{entry.module}"
    return ""
