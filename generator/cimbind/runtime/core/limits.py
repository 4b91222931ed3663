"""The bounds past which input is refused."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True, slots=True)
class Limits:
    """Bounds that protect a reader from hostile files. A file's own size is not bounded."""

    depth: int = 100
    """How deep XML elements may nest."""

    value_size: int = 10_000_000
    """The length of one text, tag or comment."""

    namespace_size: int = 500
    """The length of a namespace, a prefix or `xml:base`, which every name may repeat."""

    archive_depth: int = 4
    """How many zip or gzip layers may lie around a file."""

    expansion: int = 200
    """How many times its own size an archive may unpack to, beyond the first megabyte."""

    density: int = 50
    """How many XML elements a file may have for each 1,000 characters, beyond the first 20,000."""


DEFAULT_LIMITS = Limits()
