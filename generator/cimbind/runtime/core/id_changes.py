"""The latest changes to the ids of objects. An object does not know which datasets hold it."""

from __future__ import annotations

from collections import deque
from itertools import islice
from threading import Lock

_REMEMBERED = 256


class IdChanges:
    """Numbers the changes, so that each index can catch up from where it was."""

    def __init__(self) -> None:
        self.count = 0
        self._old_keys: deque[object] = deque(maxlen=_REMEMBERED)
        self._lock = Lock()

    def note(self, old_key: object) -> None:
        """Record that some object no longer has this id."""
        with self._lock:
            self._old_keys.append(old_key)
            self.count += 1

    def since(self, count: int) -> tuple[int, list[object] | None]:
        """The count now, and the ids given up since `count`; None if some are forgotten."""
        with self._lock:
            missed = self.count - count
            if missed > len(self._old_keys):
                return self.count, None
            return self.count, list(islice(reversed(self._old_keys), missed))


ID_CHANGES = IdChanges()
