"""The functions that the module of each profile version offers."""

from __future__ import annotations

import io
from collections.abc import Iterable
from typing import Any, Generic, TypeVar

from ..core.collector import paused_collector
from ..core.datasets.headers import new_content
from ..core.limits import DEFAULT_LIMITS, Limits
from ..core.objects.resource import Resource
from ..core.schema.profile import ProfileInfo
from .dataset import Dataset
from .merged_model import MergedModel
from .package import Package
from .sources import Source, contents_of
from .stream import Stream

Header = TypeVar("Header")


class Version(Generic[Header]):
    """Reads and starts datasets of one version, whose usual header is a `Header`."""

    def __init__(self, profile: ProfileInfo) -> None:
        self._profile = profile
        self._package = Package(profile.catalog)

    def read(
        self, source: Source, /, *, strict: bool = False, limits: Limits = DEFAULT_LIMITS
    ) -> Dataset[Header | Any]:
        """Read one file as this profile version, whatever its header says."""
        # With `Any`, a program may still ask whether the file had another header, or none.
        return self._package.read(source, profile=str(self._profile), strict=strict, limits=limits)

    def stream(
        self, source: Source, /, *, strict: bool = False, limits: Limits = DEFAULT_LIMITS
    ) -> Stream:
        """Iterate over one file's objects as this profile version, in constant memory."""
        selector = str(self._profile)
        return self._package.stream(source, profile=selector, strict=strict, limits=limits)

    def load(
        self,
        *sources: Source,
        strict: bool = False,
        limits: Limits = DEFAULT_LIMITS,
    ) -> MergedModel:
        """Merge files, folders, archives, datasets or bundles into one object for each thing.

        The files must be of one case, and agree on all values but names and descriptions; else it
        is a `CimError`. A superseded dataset, or one of another release, gives no values.
        """
        from ..cimxml.reading import files
        from ..features.merged.loading import model_files

        options = files.Options(self._profile.catalog, None, strict, limits)
        with paused_collector():
            return MergedModel(model_files(self._profile, contents_of(sources), options))

    def new(self, objects: Iterable[Resource], header_fields: dict[str, Any]) -> Dataset[Header]:
        """Start a dataset with these objects."""
        dataset: Dataset[Header] = Dataset(new_content(self._profile, header_fields))
        dataset.add(*objects)
        return dataset

    def example(self) -> Dataset[Header]:
        """Build a small valid dataset."""
        from ..features.examples.deriving import example_of

        example = example_of(self._profile.members[0])
        if not self._profile.entry.combines:
            return Dataset(example)
        # A combined version shows a file of its first profile, in its own classes.
        written = io.BytesIO()
        Dataset(example).write(written)
        dataset = self.read(written.getvalue())
        dataset.source = None
        return dataset
