"""The latest edits of one kind. An object does not know which indexes hold it."""

from __future__ import annotations

from collections import deque
from itertools import islice
from threading import Lock
from typing import Any

_REMEMBERED = 256


class ChangeLog:
    """Numbers the edits, so that each index can catch up from where it was."""

    def __init__(self) -> None:
        self.count = 0
        self._entries: deque[Any] = deque(maxlen=_REMEMBERED)
        self._lock = Lock()

    def note(self, entry: object) -> None:
        """Record one edit."""
        with self._lock:
            self._entries.append(entry)
            self.count += 1

    def since(self, count: int) -> tuple[int, list[Any] | None]:
        """The count now, and the entries since `count`; None if some are forgotten."""
        with self._lock:
            missed = self.count - count
            if missed > len(self._entries):
                return self.count, None
            return self.count, list(islice(reversed(self._entries), missed))


ID_CHANGES = ChangeLog()
"""Each entry is an id that some object has given up."""
