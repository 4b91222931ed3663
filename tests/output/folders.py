"""Small profiles and folders for the tests of `generate`."""

from pathlib import Path

FARM = """\
format: 1
name: Farm
keyword: FARM
version: "1.0"
iri: https://example.org/Farm/1.0
headers: []
classes:
  Barn:
    description: Where the hay is.
    attributes:
      height: {type: Float, mult: 0..1}
"""


def write(path, text):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_bytes(text.encode())


def replace_in(path, old, new):
    text = Path(path).read_text("utf-8")
    assert old in text
    write(path, text.replace(old, new))


def snapshot(folder):
    """Every file's bytes, and None for every folder."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() if path.is_file() else None
        for path in Path(folder).rglob("*")
    }
