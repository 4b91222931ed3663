"""Finds the combined version that some datasets belong to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.datasets.content import Content
from ...core.errors import CimError
from ...core.schema.catalog import Entry
from ...core.schema.profile import load_profile
from ...validation.report import Finding
from .files import ModelFiles


def largest_model(datasets: Sequence[Content]) -> ModelFiles:
    """The files of the combined version that takes the most of them; of several, the smallest."""

    def rank(entry: Entry) -> tuple[int, int]:
        own = set(entry.combines)
        versions = [dataset.profile for dataset in datasets if dataset.profile]
        taken = sum(not own.isdisjoint((str(each), *each.entry.combines)) for each in versions)
        return taken, -len(own)

    best = max(datasets[0].catalog.entries, key=rank) if datasets else None
    if best is None or rank(best)[0] == 0:
        raise CimError("these files make no merged model; make the tables of one file at a time")
    return ModelFiles(load_profile(datasets[0].catalog, best), datasets)


def left_out(datasets: Sequence[Content], files: ModelFiles) -> Iterator[Finding]:
    """A finding for each dataset that gives no values to the model's tables."""
    used = [file.content for file in files.in_force]
    for dataset in datasets:
        if dataset not in used:
            reason = "is superseded"
            if dataset not in files.superseded:
                reason = f"is of no profile that {files.profile} merges"
            message = f"the dataset {reason}, so it is in no table"
            yield Finding(
                rule="table:left-out", severity="warning", message=message, file=dataset.source
            )
