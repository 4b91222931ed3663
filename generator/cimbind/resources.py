"""Where the files that ship with the generator are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_IS_CHECKOUT = not (_PACKAGE / "templates").is_dir()
# They are at the top of the repository in a checkout, and inside the package in a wheel.
_TOP = _PACKAGE.parents[1] if _IS_CHECKOUT else _PACKAGE

PROFILES = _TOP / "profiles"
TEMPLATES = _TOP / "templates"
RUNTIME = _PACKAGE / "runtime"


def license_text() -> str:
    """The licence, from a checkout or from the installed wheel."""
    from importlib.metadata import distribution

    installed = None if _IS_CHECKOUT else distribution("cimbind").read_text("licenses/LICENSE")
    return installed or (_TOP / "LICENSE").read_text("utf-8")
