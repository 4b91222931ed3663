"""Three-valued logic, for one object and for many at once."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

# The verdict on one object is a byte with two flags: the test may hold, and it must hold.
_MAY = 0b01
_MUST = 0b10
FALSE = 0
UNKNOWN = _MAY
TRUE = _MAY | _MUST


class Truth(NamedTuple):
    """Two masks of one byte per object, so that `&` and `|` combine all objects in one go."""

    must: int
    may: int


def mask_of(flags: Iterable[int]) -> int:
    """One number that holds a byte for each object."""
    return int.from_bytes(bytes(flags), "little")


def certain(mask: int) -> Truth:
    """The truth of a test that is unknown for no object."""
    return Truth(must=mask, may=mask)


def truth_of(verdicts: Iterable[int], everyone: int) -> Truth:
    """Split verdicts into their two flags. `everyone` is the mask with a 1 for each object."""
    flags = mask_of(verdicts)
    must_in_lowest_bit = flags >> 1
    return Truth(must=must_in_lowest_bit & everyone, may=flags & everyone)


def true_if_complete(is_complete: bool) -> int:
    """The verdict on a test that holds so far, and that more data could break."""
    return TRUE if is_complete else UNKNOWN


def false_if_complete(is_complete: bool) -> int:
    """The verdict on a test that fails so far, and that more data could fulfil."""
    return FALSE if is_complete else UNKNOWN
