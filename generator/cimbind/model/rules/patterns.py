"""Compiles the regular expressions of rules, and finds those that may match without end."""

from __future__ import annotations

import re
import string
import warnings
from collections.abc import Iterator, Sequence
from re import _compiler, _parser  # type: ignore[attr-defined]
from typing import Any, TypeAlias

from cimbind.model.rules.paths import RuleError

_Nodes: TypeAlias = Sequence[tuple[Any, Any]]
"""An expression as Python's own parser gives it: operations with their arguments."""

_MANY = 10
"""From this many repeats on, trying each way to split a text takes too long."""


def compiled(source: str) -> re.Pattern[str]:
    """Raises a `RuleError` for all that Python cannot compile."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return re.compile(source)
    except RecursionError:
        raise RuleError("not a regular expression: it is nested too deeply") from None
    except (re.error, OverflowError, ValueError) as error:
        raise RuleError(f"not a regular expression: {error}") from None


def may_run_away(source: str) -> bool:
    """Whether a repeated group splits a text in many ways, as `(a+)+` and `(a|aa)+` do."""
    with warnings.catch_warnings(action="ignore"):
        parsed = _parser.parse(source)
    letters = sorted({*source, *string.printable})
    for body in _repeated(parsed):
        pattern = _compiler.compile(body)
        samples = {text for letter in letters for text in _samples(body, letter)}
        fitting = sorted(text for text in samples if text and pattern.fullmatch(text))
        # One turn can take what two turns take, or two choices take the same.
        if any(pattern.fullmatch(text * 2) for text in fitting) or _has_like_choices(body, fitting):
            return True
    return False


def _parts(operation: Any, argument: Any) -> list[Any]:
    """The expressions right inside one, as far as matching goes back into them."""
    match operation.name:
        case "MAX_REPEAT" | "MIN_REPEAT" | "SUBPATTERN" | "ASSERT" | "ASSERT_NOT":
            return [argument[-1]]
        case "BRANCH":
            return list(argument[1])
    return []


def _repeated(nodes: _Nodes) -> Iterator[Any]:
    """The expressions that may repeat many times, the inner ones first."""
    for operation, argument in nodes:
        for part in _parts(operation, argument):
            yield from _repeated(part)
        if operation.name in ("MAX_REPEAT", "MIN_REPEAT") and argument[1] >= _MANY:
            if not any(each.name.startswith("GROUPREF") for each in _operations(argument[2])):
                yield argument[2]


def _operations(nodes: _Nodes) -> Iterator[Any]:
    for operation, argument in nodes:
        yield operation
        for part in _parts(operation, argument):
            yield from _operations(part)


def _samples(nodes: _Nodes, letter: str) -> list[str]:
    """A few short texts that may match, with this letter wherever there is a choice of letters."""
    texts = [""]
    for operation, argument in nodes:
        ends = [text for part in _parts(operation, argument) for text in _samples(part, letter)]
        if operation.name.endswith("REPEAT"):
            counts = {min(argument[0], _MANY), min(max(argument[0], 1), _MANY)}
            ends = [text * count for text in ends for count in sorted(counts)]
        elif operation.name == "LITERAL":
            ends = [chr(argument)]
        elif operation.name in ("AT", "ASSERT", "ASSERT_NOT"):
            ends = [""]
        texts = [(text + end)[: 4 * _MANY] for text in texts for end in ends or [letter]][:_MANY]
    return texts


def _has_like_choices(nodes: _Nodes, texts: Sequence[str]) -> bool:
    if len(nodes) != 1:
        return False
    operation, argument = nodes[0]
    if operation.name == "SUBPATTERN":
        return _has_like_choices(argument[-1], texts)
    choices = map(_compiler.compile, argument[1] if operation.name == "BRANCH" else ())
    taken = [text for choice in choices for text in texts if choice.fullmatch(text)]
    return len(taken) > len(set(taken))
