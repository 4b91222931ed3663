"""What a rule can ask of one value."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, TypeAlias

from ..core.values.identifiers import UUID
from ..core.values.iris import iri_of

EIC_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-"
EIC_SHAPE = "[0-9A-Z-]{16}"


class _WithoutTerms:
    def terms(self) -> tuple[str, ...]:
        """The prefixed classes and literals that the condition names."""
        return ()


@dataclass(frozen=True)
class Length(_WithoutTerms):
    """A text has this many characters."""

    min: int = 0
    max: int | None = None

    def holds(self, value: Any) -> bool:
        size = len(str(value))
        return size >= self.min and (self.max is None or size <= self.max)


@dataclass(frozen=True)
class Range(_WithoutTerms):
    """`min` and `max` include the bound; `above` and `below` do not."""

    min: float | None = None
    max: float | None = None
    above: float | None = None
    below: float | None = None

    def holds(self, value: Any) -> bool:
        bound: Any = _as_decimal if isinstance(value, Decimal) else float
        return (
            (self.min is None or value >= bound(self.min))
            and (self.max is None or value <= bound(self.max))
            and (self.above is None or value > bound(self.above))
            and (self.below is None or value < bound(self.below))
        )

    def candidates(self) -> list[float]:
        """Some numbers, of which one is in the range if any is."""
        bounds = [b for b in (self.min, self.above, self.max, self.below) if b is not None]
        near = [bound + step for bound in bounds for step in (0, 1, -1, bound, -bound)]
        return near + [(low + high) / 2 for low in bounds for high in bounds]


def _as_decimal(bound: float) -> Decimal:
    """The number as it was written, not its nearest binary fraction."""
    return Decimal(repr(bound))


@dataclass(frozen=True)
class OneOf:
    """Numbers, booleans or texts; or, if `are_terms`, prefixed literals of an enumeration."""

    values: tuple[str | float | bool, ...]
    are_terms: bool = False

    def terms(self) -> tuple[str, ...]:
        return tuple(map(str, self.values)) if self.are_terms else ()


@dataclass(frozen=True)
class Matches(_WithoutTerms):
    """A regular expression that must be found in a text, or in the IRI of a reference."""

    pattern: str
    in_iri: bool = False
    example: str | None = None
    endings: tuple[str, ...] = ()
    """The names, if any, that the pattern lists for the end of the value."""

    def holds(self, value: Any) -> bool:
        return bool(re.search(self.pattern, iri_of(value) if self.in_iri else str(value)))

    def hint(self, value: Any) -> str:
        """How to mend a failing value, to append to a message."""
        ending = re.split("[/#:]", str(value))[-1][:200]
        namespace = re.sub("[^/#]*$", "", self.example or "")
        if namespace and self.holds(namespace + ending):
            return f"; only its namespace is wrong or missing, as in {namespace}{ending}"
        near = _nearest(ending, self.endings)
        return f"; did you mean {near[0]}?" if near and near[0] != ending else ""


@lru_cache(maxsize=1024)
def _nearest(wrong: str, choices: tuple[str, ...]) -> list[str]:
    return get_close_matches(wrong, choices, 1)


@dataclass(frozen=True)
class OfClass:
    """An object is written as one of the classes. Subclasses count only where they are listed."""

    classes: tuple[str, ...]
    ancestors: tuple[str, ...] = ()
    """An object that is written only as one of these may or may not be of the classes."""

    def terms(self) -> tuple[str, ...]:
        return self.classes + self.ancestors


@dataclass(frozen=True)
class Eic(_WithoutTerms):
    """A reference that ends in an Energy Identification Code of one type, or in a UUID."""

    type: str
    or_uri: bool = False

    @property
    def shape(self) -> str:
        """A regular expression for the codes of this type."""
        return f"[0-9A-Z]{{2}}{self.type}[0-9A-Z-]{{12}}[0-9A-Z]"

    def holds(self, value: Any) -> bool:
        code = re.split("[:/#]", str(value))[-1]
        if UUID.fullmatch(code):
            return True
        if re.fullmatch(self.shape, code):
            return code[15] == eic_check_character(code)
        is_uri = str(value).startswith(("http://", "https://"))
        return self.or_uri and is_uri and not re.fullmatch(EIC_SHAPE, code)


def eic_check_character(code: str) -> str:
    """The last character of a code, worked out from the first fifteen."""
    total = sum(EIC_ALPHABET.index(c) * (16 - place) for place, c in enumerate(code[:15]))
    return EIC_ALPHABET[36 - (total - 1) % 37]


Condition: TypeAlias = Length | Range | OneOf | Matches | OfClass | Eic
