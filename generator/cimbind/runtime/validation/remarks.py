"""Gathers remarks that may hold for millions of objects into one finding each."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..core.errors import Severity
from .report import Finding


class Remark(NamedTuple):
    """A finding, but for the object that it is about."""

    rule: str
    message: str
    severity: Severity = "warning"


class Tally:
    """Counts the remarks about one file by kind, class and property."""

    def __init__(self, file: str | None) -> None:
        self._file = file
        self._firsts: dict[object, Finding] = {}
        self._counts: dict[object, int] = {}

    def add(
        self, remark: Remark, class_name: str, prop: str | None, key: str, line: int | None
    ) -> None:
        """Count one more case."""
        group = remark, class_name, prop
        self._counts[group] = self._counts.get(group, 0) + 1
        if group not in self._firsts:
            self._firsts[group] = Finding(
                rule=remark.rule,
                severity=remark.severity,
                message=f"{prop} {remark.message}" if prop else remark.message,
                file=self._file,
                line=line,
                object=key,
                class_name=class_name,
                property=prop,
            )

    def findings(self) -> list[Finding]:
        """The first case of each kind, with the number of others."""
        found = []
        for group, first in self._firsts.items():
            others = self._counts[group] - 1
            found.append(
                replace(first, message=f"{first.message} (and {others:,} more)")
                if others
                else first
            )
        return sorted(found, key=lambda finding: finding.line or 0)
