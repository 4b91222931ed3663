"""Dates, times and durations as people and spreadsheets write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import cached_property
from typing import Any

from ....core.errors import CimError, excerpt
from ....core.values.duration import Duration
from ..results import TableOptions
from .sheets import Bad

NO_ZONE = "none"
_MONTHS = "january february march april may june july august september october november december"
_OFFSET = r"(?:UTC|GMT)?([-+])(\d\d?):?(\d\d)?"
_CLOCK = re.compile(
    r"(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,6})0*)?)? ?([AP]M)? ?(Z|UTC|GMT|" + _OFFSET + ")?",
    re.IGNORECASE,
)
_DAY = re.compile(
    r"(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d\d?|[a-z]{3,9})(?:[-/. ]|[.,] )(\d{1,4})(?:(?:T|,? +)(.+))?",
    re.IGNORECASE,
)
_HOURS = re.compile(r"(\d{1,6}):([0-5]\d):([0-5]\d(?:\.\d{1,6})?)")
_SECONDS = {
    **dict.fromkeys(("s", "sec", "seconds"), 1),
    **dict.fromkeys(("min", "minutes"), 60),
    **dict.fromkeys(("h", "hours"), 3600),
    **dict.fromkeys(("d", "days"), 86_400),
}
_SERIAL = re.compile(r"[0-9]{5}(?:[.,][0-9]+)?")
_DAY_ZERO_IN_EXCEL = datetime(1899, 12, 30)
_WHICH_ZONE = "name it, as in --zone UTC or --zone Europe/Oslo"


def zone_named(name: str) -> tzinfo | None:
    """`UTC`, an offset or a name of the time zone database; None for any other text."""
    if name.upper() in ("UTC", "GMT", "Z"):
        return UTC
    with suppress(LookupError, ValueError, OSError):
        if match := re.fullmatch(_OFFSET, name, re.IGNORECASE):
            offset = timedelta(hours=int(match[2]), minutes=int(match[3] or 0))
            return timezone(-offset if match[1] == "-" else offset)
        from zoneinfo import ZoneInfo

        return ZoneInfo(name)
    return None


def check_zone(name: str | None) -> None:
    """Refuse an option that names no zone."""
    if name and name != NO_ZONE and zone_named(name) is None:
        examples = "UTC, +01:00 or Europe/Oslo (on Windows, such a name needs: pip install tzdata)"
        raise CimError(f"there is no time zone {name}; give one such as {examples}")


class Times:
    """Reads the times of one sheet, whose other dates may show what `03/04/2026` means."""

    def __init__(self, columns: Sequence[Sequence[Any]], options: TableOptions) -> None:
        self._columns = columns
        self._options = options

    @cached_property
    def _order(self) -> str | None:
        texts = {cell for cells in self._columns for cell in cells if isinstance(cell, str)}
        orders = set()
        for match in filter(None, (_DAY.fullmatch(text.strip()) for text in texts)):
            if len(match[1]) <= 2 and match[3].isdigit():
                orders |= {o for o, day in (("dmy", match[1]), ("mdy", match[3])) if int(day) > 12}
        return orders.pop() if len(orders) == 1 else None

    def instant(self, cell: Any, zone: tzinfo | None, needs_zone: bool) -> datetime | Bad | None:
        """`zone` is that of the heading. A time that is given its zone here is put in UTC."""
        moment = self._moment(cell)
        if not isinstance(moment, datetime) or moment.utcoffset() is not None:
            return moment
        option = self._options.get("zone")
        if zone is None and option == NO_ZONE and not needs_zone:
            return moment
        zone = zone or (zone_named(option) if option else None)
        if zone is None:
            return Bad("ambiguous", f"{moment} has no time zone; {_WHICH_ZONE}")
        early, late = (moment.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
        if early.utcoffset() != late.utcoffset():
            reason = f"comes twice or never in {zone}, as the clocks change"
            return Bad("ambiguous", f"{moment} {reason}; write it with its offset, such as +01:00")
        return early.astimezone(UTC)

    def day(self, cell: Any) -> date | Bad | None:
        """A spreadsheet keeps a day as its midnight."""
        moment = self._moment(cell)
        if isinstance(moment, datetime):
            return moment.date() if moment.time() == time() else None
        return moment

    def _moment(self, cell: Any) -> datetime | Bad | None:
        if isinstance(cell, date):
            return cell if isinstance(cell, datetime) else datetime.combine(cell, time())
        if not isinstance(cell, bool) and _SERIAL.fullmatch(str(cell)):
            if self._options.get("dates") != "excel":
                return Bad("ambiguous", f"{cell} is no date, unless you give --dates excel")
            seconds = round(float(str(cell).replace(",", ".")) * 86_400)
            return _DAY_ZERO_IN_EXCEL + timedelta(seconds=seconds)
        match = _DAY.fullmatch(" ".join(cell.split())) if isinstance(cell, str) else None
        if match is None:
            return None
        day, clock = self._day(match), time_of_day(match[5]) if match[5] else time()
        if isinstance(day, Bad):
            return day
        return None if clock is None else datetime.combine(day, clock)

    def _day(self, match: re.Match[str]) -> date | Bad:
        first, mark, second, last = match.group(1, 2, 3, 4)
        if len(first) == 4 and first.isdigit():
            return date(int(first), _month(second), int(last))
        order: str | None = self._options.get("dates")
        order = None if order == "excel" else order
        if len(last) != 4:
            if len(last) != 2 or not order:
                advice = (
                    "write four digits, or give --dates dmy or --dates mdy for a year from 2000"
                )
                return Bad("ambiguous", f"{excerpt(match[0])} does not show its year; {advice}")
            last = f"20{last}"
        if not (first.isdigit() and second.isdigit()):
            order = "dmy" if first.isdigit() else "mdy"
        elif not order and (mark == "." or int(first) == int(second)):
            order = "dmy"
        elif not order and max(int(first), int(second)) > 12:
            order = "dmy" if int(first) > 12 else "mdy"
        if (order := order or self._order) is None:
            advice = "say which with --dates dmy or --dates mdy"
            return Bad("ambiguous", f"{excerpt(match[0])} may have day or month first; {advice}")
        day, month = (first, second) if order == "dmy" else (second, first)
        return date(int(last), _month(month), int(day))


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    return [name.startswith(text.lower()) for name in _MONTHS.split()].index(True) + 1


def time_of_day(cell: Any) -> time | None:
    """`9:30`, `09:30:00+01:00` or `9:30 PM`."""
    match = _CLOCK.fullmatch(cell.strip()) if isinstance(cell, str) else None
    if match is None:
        return cell if isinstance(cell, time) else None
    hour, zone = int(match[1]), zone_named(match[6]) if match[6] else None
    if (match[6] and zone is None) or (match[5] and not 1 <= hour <= 12):
        return None
    if match[5]:
        hour = hour % 12 + (12 if match[5].upper() == "PM" else 0)
    return time(hour, int(match[2]), int(match[3] or 0), int((match[4] or "").ljust(6, "0")), zone)


def seconds_in(unit: str | None) -> int | None:
    """The length of a unit such as `min`."""
    return _SECONDS.get((unit or "").lower())


def duration(cell: Any) -> Duration | None:
    """A spreadsheet keeps `1:30:00` as a time of day, unless it is told otherwise."""
    if isinstance(cell, time):
        cell = cell.isoformat()
    if isinstance(cell, str) and (match := _HOURS.fullmatch(cell.strip())):
        cell = timedelta(hours=int(match[1]), minutes=int(match[2]), seconds=float(match[3]))
    return Duration(cell) if isinstance(cell, timedelta) else None
