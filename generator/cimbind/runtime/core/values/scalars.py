"""The scalars of numpy and pandas, which are recognised without importing either."""

from __future__ import annotations

from datetime import date, datetime
from typing import Any, cast

_BUILT_IN = frozenset({str, float, bool, int, datetime, type(None)})
_BY_NUMPY_KIND: dict[str, type] = {"b": bool, "i": int, "u": int, "U": str}


def plain(value: Any) -> Any:
    """The Python value that a scalar of numpy or pandas stands for. Any other stays as it is."""
    if type(value) in _BUILT_IN:
        return value
    library = type(value).__module__.partition(".")[0]
    if library == "numpy" and getattr(value, "shape", None) == ():
        return _from_numpy(value)
    # `NaT` has NaN for its nanoseconds, and a `datetime` has no room for real ones.
    if library == "pandas" and isinstance(value, datetime) and nanoseconds(value) == 0:
        return cast(Any, value).to_pydatetime()
    return value


def nanoseconds(value: datetime) -> float:
    """What a pandas `Timestamp` holds beyond its microseconds."""
    return getattr(value, "nanosecond", 0)


def _from_numpy(value: Any) -> Any:
    kind = value.dtype.kind
    if kind == "f":
        # The float32 that prints as 0.1 is meant as 0.1, not as 0.10000000149011612.
        return float(value) if value.dtype.itemsize >= 8 else float(str(value))
    if kind == "M":
        moment = value.item()
        if not isinstance(moment, date) and value.astype("datetime64[us]") == value:
            moment = value.astype("datetime64[us]").item()
        return moment if isinstance(moment, date) else value
    return _BY_NUMPY_KIND[kind](value) if kind in _BY_NUMPY_KIND else value
