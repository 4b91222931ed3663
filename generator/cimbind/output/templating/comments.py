"""Puts the user's `file_header` into files, as a comment in the style of their mark."""

from __future__ import annotations

import re

from cimbind.output.ownership import MARK, has_mark

_CODING = re.compile(r"coding[:=]")
"""In the first two lines of a module, Python would take this for its encoding."""


def with_header(text: str, header: str) -> str:
    """The text with the header below its mark. A text without the mark stays as it is."""
    if not header.strip() or not has_mark(text):
        return text
    before, _, after = text.partition(MARK)
    opening = before.rpartition("\n")[2]
    closing, _, rest = after.partition("\n")
    lines = header.strip("\r\n").splitlines()
    if "<!--" in opening:
        lines = [re.sub("-(?=-)", "- ", line) for line in lines]
    elif "/*" in opening:
        lines = [line.replace("*/", "* /").replace("/*", "/ *") for line in lines]
    elif _CODING.search(lines[0]):
        lines.insert(0, "")
    comment = "".join(f"{opening}{line}{closing}".rstrip() + "\n" for line in lines)
    return f"{before}{MARK}{closing}\n{comment}{rest}"
