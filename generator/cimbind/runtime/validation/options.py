"""What the caller asks of an exchange, and what that makes of a report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from fnmatch import fnmatchcase
from functools import cache

from ..cimxml.reading.general.flaws import warn
from ..core.errors import CimError
from ..core.schema.catalog import Catalog
from ..rules.tree import REQUIREMENTS
from .report import Report, RuleSetSummary


@dataclass(frozen=True)
class ValidationOptions:
    """The flags of `validate` that bear on the verdict."""

    complete: bool = False
    strict: bool = False
    ignore: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    """The sets of rules that are asked for."""

    @classmethod
    def of(
        cls, complete: bool, strict: bool, ignore: str | Iterable[str], rules: str | Iterable[str]
    ) -> ValidationOptions:
        """From the keywords of `validate`."""
        patterns = (ignore,) if isinstance(ignore, str) else tuple(ignore)
        if not all(isinstance(pattern, str) for pattern in patterns):
            raise TypeError("ignore takes the names of rules, or patterns such as 'C:452:*'")
        sets = (rules,) if isinstance(rules, str) else tuple(rules)
        if not all(isinstance(name, str) for name in sets):
            raise TypeError("rules takes the names of sets of rules")
        return cls(complete, strict, patterns, sets)


def check_set_names(options: ValidationOptions, catalog: Catalog) -> None:
    """To pass over a mistyped set would let files conform that were never checked."""
    known = sorted({name for entry in catalog.entries for name, _ in entry.rule_sets})
    for name in options.rules:
        if name not in known:
            has = ", ".join(known) or "none"
            raise CimError(f"{catalog.label} has no set of rules {name!r}; it has {has}")


def rule_sets_for(
    report: Report, options: ValidationOptions, catalog: Catalog
) -> list[RuleSetSummary]:
    """The sets that have rules for some file that was checked."""
    held = {name for each in report.datasets if not each.is_context for name in each.profiles}
    descriptions: dict[str, str] = {}
    for entry in catalog.entries:
        if not held.isdisjoint((entry.selector, *entry.combines)):
            for name, description in entry.rule_sets:
                descriptions[name] = descriptions.get(name) or description
    return [
        RuleSetSummary(name=name, description=description, is_applied=name in options.rules)
        for name, description in sorted(descriptions.items())
    ]


def warn_of_unknown_rules(options: ValidationOptions, catalog: Catalog) -> None:
    """A pattern that fits no rule of the package is most likely mistyped."""
    for pattern in dict.fromkeys(options.ignore):
        if _fits_any(REQUIREMENTS, pattern) or _fits_any(catalog.rule_names, pattern):
            continue
        near = get_close_matches(pattern[:200], [*REQUIREMENTS, *catalog.rule_names], 1)
        hint = f"; did you mean {near[0]}?" if near else ""
        warn(f"there is no rule {pattern!r} to ignore{hint}", UserWarning)


def _fits_any(rules: Iterable[str], pattern: str) -> bool:
    return any(fnmatchcase(rule, pattern) for rule in rules)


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
