"""The functions that the module of each profile version offers."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, Generic, ParamSpec, Protocol, TypeAlias, TypeVar, overload

from ..core.collector import paused_collector
from ..core.datasets.headers import fields_like, header_classes, name_parts, new_content
from ..core.errors import CimError
from ..core.limits import DEFAULT_LIMITS, Limits
from ..core.objects.resource import Resource, address_of
from ..core.schema.profile import ProfileInfo
from .dataset import Dataset
from .merged_model import MergedModel
from .package import Package
from .queries import Queries
from .sources import Source, contents_of, listed
from .stream import Stream

Header = TypeVar("Header")
Made = TypeVar("Made", covariant=True)
Arguments = ParamSpec("Arguments")
Datasets: TypeAlias = "Queries | Iterable[Queries]"
"""Datasets, bundles or merged models."""


class New(Protocol[Arguments, Made]):
    """A version's `new`, whose required keywords may also come from `like`."""

    @overload
    def __call__(self, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Made: ...
    @overload
    def __call__(
        self,
        objects: Iterable[Resource] = (),
        /,
        *,
        like: Dataset,
        depends_on: Datasets = (),
        **header: Any,
    ) -> Made: ...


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

    def new(
        self,
        objects: Iterable[Resource],
        header_fields: dict[str, Any],
        like: Dataset | None = None,
        depends_on: Datasets = (),
    ) -> Dataset[Header]:
        """Start a dataset with these objects."""
        needs = [address_of(header) for each in listed(depends_on) for header in _headers(each)]
        content = new_content(self._profile, header_fields, _header_like(like), needs)
        dataset: Dataset[Header] = Dataset(content)
        dataset.add(*objects)
        if not any(
            prop.field in header_fields
            for info in self._profile.headers
            for prop in info.with_role("profile")
        ):
            name_parts(dataset._content())
        return dataset

    def taking_like(self, new: Callable[Arguments, Made]) -> New[Arguments, Made]:
        """Let `like` give the keywords that a version's `new` requires."""

        @wraps(new)
        def call(*objects: Any, **keywords: Any) -> Made:
            fields = [name for name in keywords if name not in ("like", "depends_on")]
            info = header_classes(self._profile, fields)[0]
            if like := _header_like(keywords.get("like")):
                required = {prop.field for prop in info.required}
                taken = fields_like(info, like).items()
                keywords = {name: value for name, value in taken if name in required} | keywords
            return new(*objects, **keywords)

        return call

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


def _header_like(like: object) -> Resource | None:
    if like is not None and not isinstance(like, Dataset):
        raise TypeError(f"like takes one dataset, not {type(like).__name__}")
    return _headers(like)[0] if like else None


def _headers(source: object) -> list[Resource]:
    """Those of a dataset, or of the datasets in force in a bundle or merged model."""
    from ..exchange.dependencies import Exchange

    if not isinstance(source, Queries):
        raise TypeError(f"depends_on takes datasets, not {type(source).__name__}")
    datasets = [each for each in source._contents() if not each.envelope.is_manifest]
    for each in datasets:
        if not isinstance(each.header, Resource):
            raise CimError(f"{each.source or 'the dataset'} has no header")
    exchange = Exchange.of(datasets)
    return [each.header for n, each in enumerate(datasets) if not exchange.is_replaced(n)]
