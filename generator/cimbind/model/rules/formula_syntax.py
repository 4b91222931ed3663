"""Splits the text of a formula into its parts. Names are looked up later."""

from __future__ import annotations

import re
from typing import NamedTuple, TypeAlias, get_args

from cimbind.model.rules.paths import RuleError
from cimbind.problems import did_you_mean
from cimbind.runtime.rules.formulas import Function, Sign

_NAME = r"\^?[A-Za-z_][\w.:-]*"
_NUMBER = r"[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"{_NUMBER}|{_NAME}|'[^']*'|[<>!]=|\S", re.ASCII)
_SIGNS: tuple[Sign, ...] = get_args(Sign)
_FUNCTIONS = (*get_args(Function), "floor")
_DEEPEST = 30


class Filter(NamedTuple):
    """What stands in square brackets, after this many steps."""

    after: int
    path: str
    sign: Sign | None
    constants: list[str]


class Path(NamedTuple):
    """A path as written, and its filters apart."""

    text: str
    filters: list[Filter]


class Call(NamedTuple):
    """A function or an operator with its arguments."""

    name: str
    arguments: list[Node]


Node: TypeAlias = float | Path | Call


def parse_formula(text: str) -> list[tuple[Node, Sign, Node]]:
    """The comparisons of a formula: `a < b < c` has two."""
    parser = _Parser(text)
    left, found = parser.sum(), []
    while sign := parser.sign():
        found.append((left, sign, left := parser.sum()))
    if not found:
        raise parser.unexpected(f"one of {' '.join(_SIGNS)}")
    parser.end()
    return found


def parse_path(text: str) -> Path:
    """A path that may have filters."""
    parser = _Parser(text)
    path = parser.path()
    parser.end()
    return path


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = " ".join(text.split())
        self._tokens: list[str] = _TOKEN.findall(text)[::-1]
        if sum(token in ("(", "+", "-", "*") for token in self._tokens) > _DEEPEST:
            raise RuleError(f"a formula may have {_DEEPEST} operators and brackets at most")

    @property
    def _next(self) -> str:
        return self._tokens[-1] if self._tokens else ""

    def _take(self, *choices: str) -> str | None:
        return self._tokens.pop() if self._next in choices else None

    def _expect(self, pattern: str, what: str) -> str:
        if not re.fullmatch(pattern, self._next, re.ASCII):
            raise self.unexpected(what)
        return self._tokens.pop()

    def unexpected(self, what: str) -> RuleError:
        place = f"before {self._next}" if self._tokens else "at the end"
        hint = "; there is no division, so multiply the other side" if self._next == "/" else ""
        return RuleError(f"{self._text}: expected {what} {place}{hint}")

    def end(self) -> None:
        if self._tokens:
            raise self.unexpected("the end")

    def sign(self) -> Sign | None:
        return next((sign for sign in _SIGNS if self._take(sign)), None)

    def sum(self) -> Node:
        found = self._product()
        while operator := self._take("+", "-"):
            found = Call(operator, [found, self._product()])
        return found

    def _product(self) -> Node:
        found = self._factor()
        while self._take("*"):
            found = Call("*", [found, self._factor()])
        return found

    def _factor(self) -> Node:
        if self._take("-"):
            return Call("-", [0.0, self._factor()])
        if self._next == "(":
            return self._bracketed()
        if re.fullmatch(_NUMBER, self._next):
            return float(self._tokens.pop())
        if self._tokens[-2:-1] == ["("] and self._next.isidentifier():
            name = self._tokens.pop()
            if name not in _FUNCTIONS:
                hint = did_you_mean(name, _FUNCTIONS) or f"; there is {', '.join(_FUNCTIONS)}"
                raise RuleError(f"unknown function {name}{hint}")
            return Call(name, [self._bracketed()])
        return self.path()

    def _bracketed(self) -> Node:
        self._tokens.pop()
        inner = self.sum()
        self._expect(r"\)", ")")
        return inner

    def path(self, is_in_filter: bool = False) -> Path:
        text, filters = self._expect(_NAME, "a number or a path"), []
        while True:
            if not is_in_filter and self._take("["):
                filters.append(self._filter(after=text.count("/") + 1))
            elif joint := self._take("/", "|"):
                text += joint + self._expect(_NAME, "a property (there is no division)")
            else:
                return Path(text, filters)

    def _filter(self, after: int) -> Filter:
        path, sign = self.path(is_in_filter=True).text, self.sign()
        constants = [self._constant()] if sign else []
        while sign == "in" and self._take(","):
            constants.append(self._constant())
        self._expect(r"\]", "]")
        return Filter(after, path, sign, constants)

    def _constant(self) -> str:
        minus = self._take("-") or ""
        return minus + self._expect(f"{_NUMBER}|{_NAME}|'[^']*'", "a value").strip("'")
