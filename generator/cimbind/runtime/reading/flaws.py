"""Notices fields that are missing or do not parse, for one warning per file or a strict error."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterator

from ..errors import ReadError, ReadWarning, excerpt
from ..facts import Invalid, class_label, facts_of
from ..origin import Verbatim
from ..resource import Resource


class Flaws:
    def __init__(self, file: str, strict: bool, at_once: bool) -> None:
        self._file = file
        self._strict = strict
        self.remark: str | None = None
        """What to say about the version that the file was read as."""
        self._at_once = at_once
        self._suspects: list[Resource] = []
        self._has_warned = False

    def inspect(self, obj: Resource) -> None:
        """Look at an object from expat. A later block may still complete it, unless streaming."""
        if (self._has_warned and not self._strict) or not any(_flaws(obj)):
            return
        self._suspects.append(obj)
        if self._at_once:
            self.report()

    def review(self, merged: list[Resource]) -> None:
        """Look again at objects that were put together from several blocks."""
        keys = {obj.id for obj in merged}
        self._suspects = [obj for obj in self._suspects if obj.id not in keys]
        for obj in merged:
            self.inspect(obj)

    def report(self) -> None:
        flawed = sorted(self._suspects, key=lambda obj: obj._line or 0)
        parts = [self.remark] if self.remark else []
        if flawed:
            line, flaw = next(_flaws(flawed[0]))
            reason = f"{class_label(flawed[0])} {flawed[0].id}: {flaw}"
            if self._strict:
                raise ReadError(reason, self._file, line)
            others = f" ({len(flawed) - 1:,} more objects have flaws)" if flawed[1:] else ""
            parts.append(
                f"line {line}: {reason}{others}; missing and unparsable fields read as None,"
                " and validate() lists them"
            )
        if parts and not self._has_warned:
            self._has_warned = True
            warn(f"{self._file}: {'; '.join(parts)}")


def warn(message: str) -> None:
    """Warn from the first caller outside the runtime."""
    runtime = __name__.rsplit(".", 2)[0]
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(runtime):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ReadWarning, stacklevel=level)


def _flaws(obj: Resource) -> Iterator[tuple[int | None, str]]:
    if obj.__cim__ is None:
        return
    if isinstance(obj._origin, Verbatim):
        firsts: dict[object, object] = {}
        for fact in facts_of(obj):
            if fact.prop is None or fact.source is None:
                continue
            if isinstance(fact.value, Invalid):
                text = excerpt(str(fact.value.written))
                yield fact.source.line, f"{fact.prop.label} is {text}, not {fact.prop.expected}"
            elif not fact.prop.many and firsts.setdefault(fact.prop, fact.value) != fact.value:
                yield fact.source.line, f"{fact.prop.label} has a second value"
    for prop in obj.__cim__.properties:
        if prop.mult.lower and getattr(obj, prop.field) in (None, []):
            yield obj._line, f"{prop.label} is missing"
