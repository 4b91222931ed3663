"""Makes users' text safe inside each kind of output."""

import json
import re
import textwrap

LINE_LENGTH = 100

# Backslashes and what cannot be seen. `str.isprintable` would differ between releases of Python.
_TO_ESCAPE = re.compile(
    r"[\\\x00-\x1f\x7f-\xa0\xad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff\s](?<![ \n])"
)


def docstring(text: str, indent: int) -> str:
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


def turtle_string(text: str) -> str:
    """JSON's escapes are a subset of Turtle's."""
    return json.dumps(text, ensure_ascii=False)


def unit_of(unit: str | None, multiplier: str | None) -> str | None:
    """A unit as people write it, such as MW; None for a bare number."""
    parts = [part for part in (multiplier, unit) if part not in (None, "none")]
    return "".join(map(str, parts)) if unit in parts else None
