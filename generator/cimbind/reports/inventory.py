"""What was given: each file, with how much was found in it."""

from collections import Counter
from typing import NamedTuple

from cimbind.reports.wording import SEVERITIES, files_of
from cimbind.runtime.core.errors import Severity
from cimbind.runtime.validation.report import DatasetSummary, Report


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
