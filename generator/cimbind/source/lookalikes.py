"""Finds the characters that look like YAML's own, which a word processor or web page brings in."""

import re
import unicodedata
from collections.abc import Iterator

_SPACE = r"\xa0\u1680\u2000-\u200d\u202f\u205f\u2060\u3000\ufeff"
_SUSPECTS = (
    (re.compile(rf"^[ -]*([\t{_SPACE}])\s*[^\s#]"), "in the indentation; indent with plain spaces"),
    (
        re.compile(rf"(?:^[ -]*|[{{,] *)[\w.:-]+(?:(?<=:)|(?= ?[{_SPACE}]+:) ?)([{_SPACE}])"),
        "after a key; type a plain space",
    ),
    (re.compile(rf"(?:[{{\[,]|: )([{_SPACE}])"), "before a key or value; type a plain space"),
    (re.compile(rf"^[^#]*?([{_SPACE}])\s*(?:[}}\],]|$)"), "after a value; remove it"),
    (re.compile(r"^[ -]*[\w.:-]+(：)"), "after a key; type a plain colon"),
    (re.compile(r"^ *([–—•]) "), "at the start of an item; type a plain hyphen"),
    (re.compile(r"(?:: +|[\[,] *|- )([“”„‘’])"), "before a value; type straight quotes"),
)


def lookalikes(text: str) -> Iterator[tuple[int, str]]:
    """The first line of each kind, and what to say of it. In a description it may be meant."""
    if text.isascii() and "\t" not in text:
        return
    lines = [
        (number, line)
        for number, line in enumerate(re.split(r"\r\n?|\n", text), 1)
        if "\t" in line or not line.isascii()
    ]
    said = set()
    for pattern, advice in _SUSPECTS:
        found = [(number, match) for number, line in lines if (match := pattern.search(line))]
        if found and (place := (found[0][0], found[0][1].start(1))) not in said:
            said.add(place)
            number, match = found[0]
            more = f" (and on {len(found) - 1} more lines)" if len(found) > 1 else ""
            yield number, f"column {match.start(1) + 1} has {described(match[1])} {advice}{more}"


def described(character: str) -> str:
    """Such as `a no-break space (U+00A0)`."""
    if character == "\t":
        return "a tab"
    name = unicodedata.name(character, "control character").lower()
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name} (U+{ord(character):04X})"
