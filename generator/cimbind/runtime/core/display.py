"""Shows things to people, at a terminal or in a notebook. A file's text stays text."""

from collections.abc import Sequence

_MOST_ROWS = 30


def counted(number: int, noun: str) -> str:
    """Such as `1 error` or `2,000 errors`."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def printable(text: str) -> str:
    """Keep text from a file from steering the terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def html_table(caption: str, heading: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    """The first rows of a table, for a notebook."""
    from html import escape

    def text(value: object) -> str:
        # Notebooks take what stands between dollar signs for a formula.
        return escape(printable(str(value))).replace("$", "<span>$</span>")

    def line(tag: str, cells: Sequence[object]) -> str:
        return f"<tr>{''.join(f'<{tag}>{text(cell)}</{tag}>' for cell in cells)}</tr>"

    if not rows:
        return f"<p>{text(caption)}</p>"
    body = "".join(line("td", row) for row in rows[:_MOST_ROWS])
    table = f"<table><thead>{line('th', heading)}</thead><tbody>{body}</tbody></table>"
    rest = f"<p>and {len(rows) - _MOST_ROWS:,} more</p>" if rows[_MOST_ROWS:] else ""
    return f"<p>{text(caption)}</p>{table}{rest}"
