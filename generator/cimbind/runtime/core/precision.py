"""Where a file says more about a time than Python can hold."""

import re
from datetime import date, datetime, time

from .literals import SPACE

_BEYOND_MICROSECONDS = re.compile(r"\.[0-9]{6}([0-9]*[1-9])")


def finer_than(value: object, text: str) -> str:
    """What the text of a time says that Python's value cannot: more digits, or a date's zone."""
    if isinstance(value, datetime | time):
        match = _BEYOND_MICROSECONDS.search(text)
        return match[1] if match else ""
    return text.strip(SPACE)[10:] if isinstance(value, date) else ""
