"""Gives the data commands a generated package.

They use its public interface only, since it may come from an earlier release.
"""

import dataclasses
import importlib
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from cimbind.cli.options import DEFAULT_BINDINGS
from cimbind.problems import UserError, did_you_mean
from cimbind.terminal import printable


@contextmanager
def using(module: str) -> Iterator[Any]:
    """The package, with its errors turned into ours and its warnings into plain lines."""
    cim = _import(module)
    with warnings.catch_warnings():
        warnings.simplefilter("always", cim.ReadWarning)
        warnings.showwarning = lambda message, *_, **__: warn(str(message))
        try:
            yield cim
        except (cim.CimError, ImportError) as error:
            raise UserError(str(error)) from None


def warn(message: str) -> None:
    """Print a warning on standard error."""
    print(f"warning: {printable(message)}", file=sys.stderr)


def _import(module: str) -> Any:
    if module != DEFAULT_BINDINGS:
        from cimbind.settings import load_settings

        sys.path += [os.getcwd(), os.path.abspath(load_settings().out)]
    try:
        cim = importlib.import_module(module)
    except Exception as error:  # Importing runs the package, which may be broken in any way.
        advice = "run cimbind generate, or put its folder on PYTHONPATH"
        raise UserError(f"the bindings {module} cannot be imported ({error}); {advice}") from None
    if not hasattr(cim, "read_all") or not hasattr(cim, "CimError"):
        raise UserError(f"{module} is not a package that cimbind generated")
    return cim


def limits_of(cim: Any, settings: list[str] | None) -> Any:
    """The package's `Limits`, changed by the `--limit` options."""
    known = [field.name for field in dataclasses.fields(cim.Limits)]
    given = {}
    for setting in settings or ():
        name, _, number = setting.partition("=")
        if name not in known:
            hint = did_you_mean(name, known) or f"; there is {', '.join(known)}"
            raise UserError(f"there is no limit {name}{hint}")
        if not number.isdecimal():
            raise UserError(f"--limit needs a whole number, as in {name}=500")
        given[name] = int(number)
    return cim.Limits(**given)


def every_version(cim: Any) -> dict[str, bool]:
    """The keyword that lets reading choose among all versions. Packages of 1.0.0 always do."""
    return {"exact": True} if hasattr(cim, "load") else {}
