"""Keeps the garbage collector out of bulk work."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_MANY_OBJECTS = 50_000
_LEAST_MOVES = 5
_GROWTH = 1.5
"""A full collection is due once both are reached, much as by Python's own rule."""
_FROZEN_BY_PYTHON = 1000
"""Python 3.12 freezes some hundreds of its own. A program that freezes has many more."""


@contextmanager
def paused_collector() -> Iterator[None]:
    """Looking for cycles among millions of new objects that all stay alive is wasted time."""
    # Only the call that turns it off turns it on, so threads cannot leave it off between them.
    if not gc.isenabled():
        yield
        return
    try:
        gc.disable()
        _OLD_GENERATION.collect_if_due()
        yield
    finally:
        try:
            if gc.get_count()[0] > _MANY_OBJECTS:
                _OLD_GENERATION.take_the_young()
        finally:
            gc.enable()


class _OldGeneration:
    """Takes objects without a visit to each. Left to itself, Python would make two."""

    def __init__(self) -> None:
        self._size: int | None = None
        """The least memory seen in use since the first move, or the last collection."""
        self._moves = 0

    def take_the_young(self) -> None:
        if gc.get_freeze_count() > _FROZEN_BY_PYTHON:  # Those must stay frozen.
            gc.collect(1)
            return
        gc.freeze()
        gc.unfreeze()
        self._moves += 1
        if self._size is None:
            self._size = sys.getallocatedblocks()

    def collect_if_due(self) -> None:
        """Python has not counted what was moved, so it would never look for garbage there."""
        if self._size is None or not self._moves:
            return
        size = sys.getallocatedblocks()
        self._size = min(self._size, size)
        if self._moves >= _LEAST_MOVES and size >= _GROWTH * self._size:
            gc.collect()
            self._size, self._moves = sys.getallocatedblocks(), 0


_OLD_GENERATION = _OldGeneration()
