"""Collects the findings about one dataset."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from ..core.catalog import Catalog
from ..core.errors import as_text
from ..core.resource import Resource
from ..core.schema import ClassInfo, PropertyInfo
from ..core.statements import class_label, held_values, role_values
from .report import Finding, Severity
from .rules import REQUIREMENTS


class Reason(NamedTuple):
    """Why a rule stayed open."""

    once: str
    often: str = ""
    """With `{}` where the number goes, if the number matters."""

    def worded(self, count: int) -> str:
        """The reason, for this many cases."""
        return self.often.format(f"{count:,}") if self.often and count > 1 else self.once


UncheckedCounts = Counter[tuple[str, Reason]]


class Findings:
    """What the checks of one dataset report to."""

    def __init__(self, catalog: Catalog, file: str | None, official: Mapping[str, str]) -> None:
        self.found: list[Finding] = []
        self.open: UncheckedCounts = Counter()
        self._catalog = catalog
        self._file = file
        self._official = official
        self._named: tuple[Resource | None, str | None, str] = None, None, ""

    def add(
        self,
        rule: str,
        obj: Resource | None,
        message: str,
        prop: str | None = None,
        *,
        severity: Severity = "error",
        line: int | None = None,
        key: str | None = None,
        requirement: str | None = None,
    ) -> None:
        """Report on an object of the dataset or, by its `key`, on one that is elsewhere."""
        if obj and obj is not self._named[0]:
            self._named = obj, self._name_of(obj), class_label(obj)
        self.found.append(
            Finding(
                rule=self._official.get(rule, rule),
                severity=severity,
                message=message,
                file=self._file,
                line=line or (obj.__line__ if obj else None),
                object=as_text(obj.id) if obj else key,
                object_name=self._named[1] if obj else None,
                class_name=self._named[2] if obj else None,
                property=prop,
                requirement=requirement or REQUIREMENTS[rule],
            )
        )

    def _name_of(self, obj: Resource) -> str | None:
        if obj.__cim__ is None:
            return next(iter(role_values(obj, self._catalog.roles["name"])), None)
        held = (v for prop in _name_properties(obj.__cim__) for v in held_values(obj, prop))
        return next((value.strip() for value in held if isinstance(value, str)), None)

    def mark_unchecked(self, rule: str, reason: Reason, count: int = 1) -> None:
        """Note that a rule could not be checked in this many cases."""
        if count:
            self.open[self._official.get(rule, rule), reason] += count


@cache
def _name_properties(info: ClassInfo) -> list[PropertyInfo]:
    return info.with_role("name")


def suggestion(wrong: str, choices: Iterable[str], cutoff: float = 0.8) -> str:
    """A hint at the name that was meant, to append to a message; or an empty text."""
    near = _nearest(wrong[:200], tuple(choices), cutoff)
    return f"; did you mean {near}?" if near else ""


@lru_cache(maxsize=1024)
def _nearest(wrong: str, choices: tuple[str, ...], cutoff: float) -> str | None:
    # Compare without the class, whose name would make all its properties look alike.
    by_tail = {choice.rpartition(".")[2].lower(): choice for choice in reversed(choices)}
    matches = get_close_matches(wrong.rpartition(".")[2].lower(), by_tail, 1, cutoff)
    return by_tail[matches[0]] if matches else None
