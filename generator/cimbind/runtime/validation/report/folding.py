"""Gathers what one cause repeats."""

import re
from collections.abc import Callable, Hashable, Iterable
from functools import lru_cache
from typing import TypeVar

from . import Finding, Unchecked

Key = TypeVar("Key", bound=Hashable)
Member = TypeVar("Member")

# Quoted values, which may have been cut short, and words with a digit: numbers and identifiers.
_PARTICULARS = re.compile(
    r"""(?<!\w)(?:'(?:[^'\\]|\\.)*(?:'|\.\.\.)|"(?:[^"\\]|\\.)*(?:"|\.\.\.))|(?<!\S)(?=\S*\d)\S+"""
)


def grouped(members: Iterable[Member], key: Callable[[Member], Key]) -> dict[Key, list[Member]]:
    """The items under each key, in their order."""
    groups: dict[Key, list[Member]] = {}
    for member in members:
        groups.setdefault(key(member), []).append(member)
    return groups


def cause(finding: Finding) -> Hashable:
    """The same for findings that differ only in their place, their object and its value."""
    about = finding.property or finding.class_name
    return finding.rule, finding.severity, about, _outline(finding.message)


def rules_by_reasons(unchecked: Iterable[Unchecked]) -> dict[tuple[str, ...], list[str]]:
    """Rules that wait for the same file would each repeat one reason."""
    by_rule = grouped(unchecked, lambda entry: entry.rule)
    return grouped(by_rule, lambda rule: tuple(entry.reason for entry in by_rule[rule]))


@lru_cache(maxsize=1024)
def _outline(message: str) -> str:
    return _PARTICULARS.sub("", message)
