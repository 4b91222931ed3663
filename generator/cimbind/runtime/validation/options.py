"""What the caller asks of an exchange, and what that makes of a report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache

from .report import Report


@dataclass(frozen=True)
class ValidationOptions:
    """The flags of `validate` that bear on the verdict."""

    complete: bool = False
    strict: bool = False
    ignore: tuple[str, ...] = ()

    @classmethod
    def of(cls, complete: bool, strict: bool, ignore: str | Iterable[str]) -> ValidationOptions:
        """From the keywords of `validate`."""
        patterns = (ignore,) if isinstance(ignore, str) else tuple(ignore)
        if not all(isinstance(pattern, str) for pattern in patterns):
            raise TypeError("ignore takes the names of rules, or patterns such as 'C:452:*'")
        return cls(complete, strict, patterns)


def apply_options(
    options: ValidationOptions, report: Report, built_in: Mapping[str, str]
) -> Report:
    """The report without the rules to ignore. A built-in check also answers to its own name."""
    if not options.ignore:
        return replace(report, strict=options.strict)

    @cache
    def is_ignored(rule: str) -> bool:
        spellings = rule, built_in.get(rule, rule)
        return any(fnmatchcase(name, pattern) for name in spellings for pattern in options.ignore)

    hidden = Counter(finding.rule for finding in report.findings if is_ignored(finding.rule))
    return replace(
        report,
        findings=[finding for finding in report.findings if not is_ignored(finding.rule)],
        unchecked=[entry for entry in report.unchecked if not is_ignored(entry.rule)],
        unresolved=[each for each in report.unresolved if not is_ignored(each.rule)],
        ignored=dict(sorted(hidden.items())),
        strict=options.strict,
    )
