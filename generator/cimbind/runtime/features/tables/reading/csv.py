"""CSV as spreadsheets and people write it.

The csv module of Python 3.11 does not tell an empty string from no value, nor quoted spaces from
padding, and an export needs both.
"""

from __future__ import annotations

import codecs
import re
from itertools import islice
from typing import Any

from ....core.errors import ReadError
from ....core.limits import Limits
from .sheets import Bad, Recognizer, Sheet, columns_below, heading_row_of

_DELIMITERS = "\x1f,;\t|"
"""The first is in no file. It wins for a single column, whose cells may hold any of the others."""
_QUOTED = "\0"
"""Followed by a number, it stands for a quoted field while the lines are split."""
_SURPLUS = Bad(
    "surplus-cell", "the row has more cells than the headings; put a cell with a comma in quotes"
)
_SAMPLE = 200_000
_DECLARATION = re.compile(r'"?sep=(.)"?[,;]*(?=[\r\n])')
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


def read_csv(data: bytes, file: str, name: str, is_known: Recognizer, limits: Limits) -> Sheet:
    """The delimiter is the one that gives the most known headings."""
    text = _decoded(data, file).removesuffix("\x1a")
    if declared := _DECLARATION.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _fit(text[:_SAMPLE], each, is_known))
    lines, quoted = _split(text, delimiter)
    if max(map(len, [*lines, *quoted])) > limits.value_size:
        reason = f"a row or value has over {limits.value_size:,} characters (limit: value_size)"
        raise ReadError(reason, file)
    numbers = _filled_lines(lines, quoted, delimiter, file)
    if not numbers:
        return Sheet(name, file, "csv", [], [])
    rows = [lines[number - 1].split(delimiter) for number in numbers]
    if len(rows) * max(map(len, rows)) > (1 << 20) + limits.expansion * len(data):
        raise ReadError("its rows are too uneven to make a table (limit: expansion)", file)
    top = heading_row_of((_unquoted(row, quoted, False) for row in rows), is_known)
    # Where every field has quotes, they do not mean that it is to be taken as it is.
    is_exact = not all(field.strip().startswith(_QUOTED) for field in rows[top] if field.strip())
    columns = columns_below(_unquoted(rows[top], quoted, False), rows[top + 1 :])
    for column in columns:
        column.cells = _unquoted(column.cells, quoted, is_exact)
        if column.position >= len(rows[top]):
            column.cells = [_SURPLUS if cell else None for cell in column.cells]
    widths = [len(row) for row in rows[top:]]
    if lines[-1] and len(widths) > 2 and widths[-1] < min(widths[:-1]):
        raise ReadError("the last row is cut short", file, numbers[-1])
    columns = [column for column in columns if column.heading or any(column.cells)]
    return Sheet(name, file, "csv", columns, numbers[top + 1 :], numbers[top], delimiter == ";")


def _decoded(data: bytes, file: str) -> str:
    marked = [name for mark, name in _BYTE_ORDER_MARKS.items() if data.startswith(mark)]
    for encoding in marked[:1] or ("utf-8", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if _QUOTED not in text:
            return text
    raise ReadError("is not text in UTF-8 or Windows-1252; save it as CSV UTF-8", file)


def _split(text: str, delimiter: str) -> tuple[list[str], list[str]]:
    """The lines with a stand-in for each quoted field, and the texts of those fields."""
    quoted: list[str] = []

    def stand_in(match: re.Match[str]) -> str:
        quoted.append(match[1].replace('""', '"'))
        return f"{_QUOTED}{len(quoted) - 1}"

    if '"' in text:
        other = f"[^{re.escape(delimiter)}\r\n]"
        text = re.sub(f'(?<!{other}) *+"((?:[^"]++|"")*+)" *+(?!{other})', stand_in, text)
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n"), quoted


def _filled_lines(lines: list[str], quoted: list[str], delimiter: str, file: str) -> list[int]:
    """The numbers of the lines that hold anything."""
    padding, numbers = f"{delimiter} \t\xa0", []
    unclosed = re.compile(f'(?:^|{re.escape(delimiter)})"').search
    for number, line in enumerate(lines, 1):
        rest = line.lstrip(padding)
        if '"' in rest and unclosed(line):
            raise ReadError("a field starts with a quote, and does not end with one", file, number)
        if rest and (rest[0] != _QUOTED or any(_unquoted(line.split(delimiter), quoted, False))):
            numbers.append(number)
    return numbers


def _fit(text: str, delimiter: str, is_known: Recognizer) -> tuple[int, int]:
    lines, quoted = _split(text, delimiter)
    rows = [_unquoted(line.split(delimiter), quoted, False) for line in islice(lines, 50)]
    row = rows[heading_row_of(rows, is_known)]
    headings = [cell for cell in row if cell]
    return sum(map(is_known, headings)), len(row)


def _unquoted(fields: list[Any], quoted: list[str], is_exact: bool) -> list[Any]:
    if not any(fields):
        return [None] * len(fields)
    cells = [field and field.strip() or None for field in fields]
    if not quoted or _QUOTED not in "".join(filter(None, cells)):
        return cells
    for place, cell in enumerate(cells):
        if cell and cell[0] == _QUOTED:
            text = quoted[int(cell[1:])]
            cells[place] = text if is_exact else text.strip() or None
    return cells
