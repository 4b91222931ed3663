"""Keeps the garbage collector out of bulk work."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY_OBJECTS = 50_000


@contextmanager
def paused_collector() -> Iterator[None]:
    """Looking for cycles among millions of new objects that all stay alive is wasted time."""
    # Only the call that turns it off turns it on, so threads cannot leave it off between them.
    if not gc.isenabled():
        yield
        return
    try:
        gc.disable()
        yield
    finally:
        try:
            if gc.get_count()[0] > _MANY_OBJECTS:
                gc.collect(1)  # Left to itself, it would visit them all twice on their way up.
        finally:
            gc.enable()
