"""Remembers millions of keys in eight bytes each."""

from __future__ import annotations

from array import array
from collections.abc import Hashable, Iterable
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)

_BUCKETS = 256


class Hashes:
    """Keys that share a hash count as one. Looking at a bucket at a time keeps the memory low."""

    def __init__(self) -> None:
        self._buckets = [array("q") for _ in range(_BUCKETS)]

    def add(self, key: Hashable) -> None:
        number = hash(key)
        self._buckets[number % _BUCKETS].append(number)

    def has_repeats(self) -> bool:
        """Whether any key was added twice."""
        return any(len(set(bucket)) < len(bucket) for bucket in self._buckets)

    def among(self, keys: Iterable[Key]) -> set[Key]:
        """Those of the keys that were added."""
        wanted = {hash(key): key for key in keys}
        if not wanted:
            return set()
        return {wanted[number] for bucket in self._buckets for number in bucket if number in wanted}
