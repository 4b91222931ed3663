"""Makes users' text safe inside each kind of output."""

import json
import re
import textwrap
from functools import cache

LINE_LENGTH = 100

# Backslashes and what cannot be seen. `str.isprintable` would differ between releases of Python.
_TO_ESCAPE = re.compile(
    r"[\\\x00-\x1f\x7f-\xa0\xad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ud800-\udfff\ufeff\s]"
    r"(?<![ \n])"
)
_INVISIBLE = re.compile(rf"(?!\\){_TO_ESCAPE.pattern}")
# An escaped backslash is matched too, so that it is not taken for the start of an escape.
_ESCAPE = re.compile(r"\\(?:\\|x[0-9a-f]{2}|u[0-9a-f]{4}|U[0-9a-f]{8})")


def python_literal(value: object) -> str:
    """Like `repr`, but the same under every release of Python."""
    return _ESCAPE.sub(_unescaped_if_visible, ascii(value))


def _unescaped_if_visible(escape: re.Match[str]) -> str:
    character = escape[0].encode().decode("unicode_escape")
    return escape[0] if _TO_ESCAPE.match(character) else character


@cache
def docstring(text: str, indent: int = 0) -> str:
    """A docstring that holds exactly the words of the text, wrapped."""
    escaped = _TO_ESCAPE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)
    if '""' in escaped or escaped.strip().startswith('"') or escaped.strip().endswith('"'):
        escaped = escaped.replace('"', '\\"')
    wrapper = textwrap.TextWrapper(
        LINE_LENGTH - indent - 3, break_long_words=False, break_on_hyphens=False
    )
    paragraphs = [
        "\n".join(wrapper.wrap(" ".join(p.split()))) for p in escaped.split("\n\n") if p.strip()
    ]
    body = "\n\n".join(paragraphs)
    closing = '\n"""' if "\n" in body or len(body) + indent + 6 > LINE_LENGTH else '"""'
    return textwrap.indent(f'"""{body}{closing}', " " * indent).lstrip()


@cache
def turtle_string(text: str) -> str:
    """JSON's escapes are a subset of Turtle's."""
    return json.dumps(text, ensure_ascii=False)


def sql_name(name: str) -> str:
    """A quoted identifier, which may be a keyword."""
    return '"' + name.replace('"', '""') + '"'


def sql_string(text: str) -> str:
    """A string literal of standard SQL."""
    return "'" + text.replace("'", "''") + "'"


def comment(text: str) -> str:
    """One line that stays inside a comment, after `--`, `//` or `#`, or in `/* */`."""
    line = " ".join(_INVISIBLE.sub(" ", text).split())
    # In C, a backslash at the end would draw the next line into the comment.
    return re.sub(r"(?<=\*)(?=/)|(?<=/)(?=\*)", " ", line).rstrip("\\ ")


def unit_of(unit: str | None, multiplier: str | None) -> str | None:
    """A unit as people write it, such as MW; None for a bare number."""
    parts = [part for part in (multiplier, unit) if part not in (None, "none")]
    return "".join(map(str, parts)) if unit in parts else None
