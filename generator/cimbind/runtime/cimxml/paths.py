"""Paths that may lead into archives."""

import os
import re


def parts_of(path: str) -> tuple[str, ...]:
    """From the root. `..` is not resolved, since it may be the name of a member."""
    whole = path if os.path.isabs(path) else os.path.join(os.getcwd(), path)
    first, *rest = re.split(r"[\\/]", whole)
    return first + os.sep, *(part for part in rest if part not in ("", "."))
