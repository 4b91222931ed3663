"""The objects of a file, one at a time."""

from __future__ import annotations

from collections.abc import Generator
from typing import Self, cast

from ..core.datasets.content import Content
from ..core.objects.resource import Resource
from .dataset import Dataset


class Stream:
    """The objects of one file, read as they are asked for."""

    head: Dataset
    """The file's header, profile and namespaces, as a dataset without objects."""

    def __init__(self, items: Generator[Content | Resource, None, None]) -> None:
        self._items = items
        self.head = Dataset(cast(Content, next(items)))

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Resource:
        return cast(Resource, next(self._items))

    def close(self) -> None:
        """Close the file before its end is reached."""
        self._items.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
