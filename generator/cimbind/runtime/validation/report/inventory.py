"""What was given: each file, with how much was found in it."""

import os
import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...core.errors import Severity
from . import DatasetSummary, Report
from .wording import SEVERITIES, files_of

_SHORT_ENOUGH = 16
"""A folder with so short a name stays in each path, where an editor can follow it."""


class FileRow(NamedTuple):
    """One line of the table of files."""

    file: str
    dataset: DatasetSummary | None
    """None if the file could not be read, or the bindings are too old to tell."""
    counts: dict[Severity, int]

    @property
    def version(self) -> str:
        if self.dataset is None:
            return "-"
        return " ".join(self.dataset.profiles) or "no bindings"

    @property
    def objects(self) -> str:
        return f"{self.dataset.objects:,}" if self.dataset else "-"

    @property
    def is_context(self) -> bool:
        return bool(self.dataset and self.dataset.is_context)


def inventory(report: Report) -> list[FileRow]:
    """The files that were judged, those that could not be read, then those only looked into."""
    counts = Counter((finding.file, finding.severity) for finding in report.findings)
    datasets = {dataset.file: dataset for dataset in report.datasets if dataset.file}
    return [
        FileRow(file, datasets.get(file), {key: counts[file, key] for key in SEVERITIES})
        for file in dict.fromkeys([*files_of(report), *datasets])
    ]


class ShortPaths:
    """Shortens the names of files by the folder or archive that holds them all."""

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
