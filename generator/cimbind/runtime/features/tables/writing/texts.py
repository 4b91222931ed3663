"""The text of a cell, for formats that lack its type."""

from __future__ import annotations

import json
import math
from collections.abc import Callable
from typing import Any

from ....core.values.literals import CODECS, format_float
from ..columns import Column


def text_function(column: Column) -> Callable[[Any], str]:
    """Values are written as in XML, and lists as JSON."""
    single: Callable[[Any], str] = CODECS[column.type].format
    if column.type == "float":
        single = _float
    if not column.many:
        return single

    def item(value: Any) -> object:
        is_json = isinstance(value, int) or (isinstance(value, float) and math.isfinite(value))
        return value if is_json else single(value)

    return lambda values: json.dumps([item(value) for value in values], ensure_ascii=False)


def _float(value: float) -> str:
    # With its ".0", a column of round numbers is not taken for integers.
    return repr(value) if math.isfinite(value) else format_float(value)
