"""Shortens the names of files by the folder or archive that holds them all."""

import os
import re
from collections.abc import Sequence

_SHORT_ENOUGH = 16
"""A folder with so short a name stays in each path, where an editor can follow it."""


class ShortPaths:
    """The paths of one report."""

    def __init__(self, files: Sequence[str]) -> None:
        common = re.sub(r"[^/\\]*\Z", "", os.path.commonprefix(files))
        self.start = common if len(common) > _SHORT_ENOUGH else ""
        """What is left out of each, with its last slash."""

    def path(self, file: str) -> str:
        """One of the files."""
        return file.removeprefix(self.start)

    def message(self, text: str) -> str:
        """A text that may name one of the files."""
        return text.replace(f" at {self.start}", " at ")
