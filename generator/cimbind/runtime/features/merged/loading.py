"""Gathers the datasets of a merged model from what a user gave."""

from __future__ import annotations

from collections.abc import Sequence

from ...cimxml.reading import files
from ...cimxml.reading.detection import claim_of, preview
from ...cimxml.reading.sources import Readable
from ...cimxml.rebuilding import refuse_difference
from ...core.content import EXACT_HINT, Content
from ...core.errors import CimError, ReadError
from ...core.resource import Resource
from ...core.schema import ProfileInfo
from .files import ModelFiles, belongs_to


def model_files(
    profile: ProfileInfo, given: Sequence[Content | Readable], options: files.Options
) -> ModelFiles:
    """Datasets are copied, so that the model and they can be edited apart."""
    datasets = []
    for dataset in given:
        if not isinstance(dataset, Content):
            continue
        if belongs_to(profile, dataset.profile):
            datasets.append(dataset.copy())
        elif dataset.profile is None and _is_claimed_by(profile, dataset.header):
            name = dataset.source or "a dataset"
            raise CimError(f"{name} was read without bindings{EXACT_HINT}")
    sources = [source for source in given if not isinstance(source, Content)]
    for document in files.all_documents(sources, options.limits):
        if isinstance(document, ReadError):
            raise document
        if _is_claimed_by(profile, preview(document, options.catalog, options.limits).header):
            datasets.append(files.read(document, options))
    for dataset in datasets:
        refuse_difference(dataset)
    found = ModelFiles(profile, datasets)
    if not found.in_force:
        raise CimError(f"none of the files given is of a profile that {profile} combines")
    return found


def _is_claimed_by(profile: ProfileInfo, header: Resource | None) -> bool:
    own = {*profile.entry.combines, *profile.entry.carries}
    claim = claim_of(header, profile.catalog)
    return any(entry.selector in own for entry in (*claim.candidates, *claim.named))
