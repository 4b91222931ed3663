"""Where the files that ship with the generator are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def _shipped(name: str) -> Path:
    """Inside the package in a wheel, and at the top of the repository in a checkout."""
    inside = _PACKAGE / name
    return inside if inside.exists() else _PACKAGE.parents[1] / name


PROFILES = _shipped("profiles")
TEMPLATES = _shipped("templates")
LICENSE = _shipped("LICENSE")
RUNTIME = _PACKAGE / "runtime"
