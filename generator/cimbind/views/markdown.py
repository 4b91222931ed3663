"""Keeps text as text in GitHub's Markdown."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache

# The last two would make a link of a bare address, with the escapes in it.
_INLINE = re.compile(r"[\\`*_\[\]<>|&~$]|:(?=//)|(?<=www)\.")
_BEFORE_BLOCK_MARKER = re.compile(r"^(?=[-+#])|^[0-9]+(?=[.)]( |$))")
_CELL_BORDER = re.compile(r"(?<!\\)\|")


@cache
def text(words: str | None) -> str:
    """The words on one line, fit for a paragraph or a table cell."""
    line = _INLINE.sub(r"\\\g<0>", " ".join((words or "").split()))
    return _BEFORE_BLOCK_MARKER.sub(r"\g<0>\\", line, count=1)


def paragraphs(words: str | None) -> list[str]:
    """A user's text as paragraphs, with no markup in force."""
    return [line for part in (words or "").split("\n\n") if (line := text(part))]


def code(words: object) -> str:
    """A code span, or plain text where the words would break out of one."""
    line = " ".join(str(words).split())
    return f"`{line}`" if line and "`" not in line and "|" not in line else text(line)


def table(heads: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    """A table of cells that are Markdown already, without the columns that are empty."""
    columns = [column for column in zip(heads, *rows, strict=True) if any(column[1:])]
    lines = [f"| {' | '.join(cells)} |" for cells in zip(*columns, strict=True)]
    return "\n".join([*lines[:1], "|" + "---|" * len(columns), *lines[1:]]) if lines else ""


def table_of_lines(lines: str) -> str:
    """The same from lines such as `| a | b |`, of which the first has the headings."""
    rows = [
        [cell.strip() for cell in _CELL_BORDER.split(line)[1:-1]]
        for line in lines.split("\n")
        if line.strip()
    ]
    if odd := next((row for row in rows if len(row) != len(rows[0])), None):
        raise ValueError(f"the table has {len(rows[0])} headings, and a row with {len(odd)} cells")
    return table(rows[0], rows[1:]) + "\n" if rows[1:] else ""


def anchors(headings: Iterable[str]) -> list[str]:
    """The link to each one-word heading of a page, in order. Letter case does not set one apart."""
    uses: Counter[str] = Counter()
    found = []
    for slug in map(str.lower, headings):
        found.append(f"#{slug}-{uses[slug]}" if uses[slug] else f"#{slug}")
        uses[slug] += 1
    return found
