"""Gives the data commands a generated package.

They use its public interface only, since it may come from an earlier release.
"""

import dataclasses
import importlib
import importlib.util
import os
import sys
import tempfile
import warnings
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from types import ModuleType
from typing import Any

from cimbind.cli.common.options import DEFAULT_BINDINGS
from cimbind.problems import UserError, did_you_mean, shown
from cimbind.runtime.core.display import printable

_MARK_OF_A_PACKAGE = "_catalog.py"
# Advice for programs, and what it is on the command line.
_ADVICE = {
    ", or use read_all()": "",
    "give load() each bundle of Bundle.cases() in turn": (
        "give the files of one case, which cimbind info lists"
    ),
    "as Bundle.cases() gives them": "as cimbind info lists them",
}


@contextmanager
def using(module: str) -> Iterator[Any]:
    """The package, with its errors turned into ours and its warnings into plain lines.

    A command need not ask for parts: using a name that went with one gives the advice to add it.
    """
    with ExitStack() as stack:
        cim = _import(module, stack)
        stack.enter_context(warnings.catch_warnings())
        warnings.simplefilter("always", cim.ReadWarning)
        warnings.showwarning = lambda message, *_, **__: warn(str(message))
        try:
            yield cim
        except (cim.CimError, UserError) as error:
            raise UserError(_for_commands(str(error))) from None
        except ImportError as error:
            raise UserError(f"{error}{_tool_advice(error.name)}") from None
        except AttributeError as error:
            _refuse_for_parts(cim, error.obj, error.name or "")
            raise


def _for_commands(message: str) -> str:
    for for_programs, for_commands in _ADVICE.items():
        message = message.replace(for_programs, for_commands)
    return message


def mention_own_package(cim: Any) -> None:
    """Warn if the project has profiles of its own, but the bundled package is in use."""
    from cimbind.settings import load_settings

    if cim.__name__ != DEFAULT_BINDINGS:
        return
    with suppress(UserError):
        settings = load_settings()
        is_in_use = settings.folder.resolve() == Path(cim.__file__).resolve().parent
        if settings.profiles and settings.folder.is_dir() and not is_in_use:
            folder = os.path.join(os.curdir, shown(settings.folder))
            folder = f'"{folder}"' if " " in folder else folder
            warn(f"this project's own profiles are not used; for those, add --bindings {folder}")


def _refuse_for_parts(cim: Any, owner: object, attribute: str) -> None:
    """If it is for want of a part that a module, class or object lacks this, say how to add it."""
    try:
        parts = importlib.import_module(f"{cim.__name__}._parts")
    except ImportError:
        return  # It has every part.
    if isinstance(owner, ModuleType):
        module, keys = owner.__name__, [attribute if owner is cim else f"Version.{attribute}"]
    else:
        cls = owner if isinstance(owner, type) else type(owner)
        module, keys = cls.__module__, [f"{each.__name__}.{attribute}" for each in cls.__mro__]
    lacking = next(filter(None, map(parts.LACKING.get, keys)), None)
    if lacking and f"{module}.".startswith(f"{cim.__name__}."):
        raise _lacks(cim, lacking, parts.PARTS)


def _lacks(cim: Any, lacking: list[str], present: list[str]) -> UserError:
    what = f"the part {lacking[0]}" if len(lacking) == 1 else f"the parts {' and '.join(lacking)}"
    names = ", ".join(f'"{name}"' for name in lacking)
    label = importlib.import_module(f"{cim.__name__}._catalog").CATALOG.label
    flags = " ".join(f"--part {name}" for name in lacking)
    return UserError(
        f"{label} lacks {what}; it has {', '.join(present)}. Add {names} to parts in"
        f" [tool.cimbind], or {flags} to your command, and run cimbind generate"
    )


def _tool_advice(library: str | None) -> str:
    """pipx and uv keep cimbind in an environment that pip does not reach."""
    if library and Path(sys.prefix, "pipx_metadata.json").exists():
        return f"; under pipx: pipx inject cimbind {library.partition('.')[0]}"
    if library and Path(sys.prefix, "uv-receipt.toml").exists():
        return f"; under uv, install cimbind again --with {library.partition('.')[0]}"
    return ""


def warn(message: str) -> None:
    """Print a warning on standard error."""
    print(f"warning: {printable(message)}", file=sys.stderr)


def _import(given: str, stack: ExitStack) -> Any:
    module = given
    try:
        if given != DEFAULT_BINDINGS:
            module = _make_importable(given, stack)
        cim = importlib.import_module(module)
    except UserError:
        raise
    except Exception as error:  # Importing runs the package, which may be broken in any way.
        advice = "run cimbind generate, or give the path of the package's folder"
        raise UserError(f"the bindings {given} cannot be imported ({error}); {advice}") from None
    if hasattr(cim, "__path__") and not hasattr(cim, "read_all"):
        _refuse_for_parts(cim, cim, "read_all")
    if not hasattr(cim, "read_all") or not hasattr(cim, "CimError"):
        hint = _package_below(getattr(cim, "__path__", ()))
        raise UserError(f"{given} is not a package that cimbind generated{hint}")
    return cim


def _package_below(folders: Iterable[str | Path]) -> str:
    """A hint for one who named a folder above the package, such as that of `--out`."""
    for folder in folders:
        for depth in (1, 2, 3):
            if marks := sorted(Path(folder).glob("*/" * depth + _MARK_OF_A_PACKAGE)):
                return f"; did you mean {os.path.join(os.curdir, shown(marks[0].parent))}?"
    return ""


def _make_importable(given: str, stack: ExitStack) -> str:
    """The name under which to import a package that was given by its name or its folder."""
    from cimbind.settings import load_settings

    if "/" in given or os.sep in given or given in (os.curdir, os.pardir):
        folder = Path(given).resolve()
        if not (folder / _MARK_OF_A_PACKAGE).is_file():
            problem = f"{given} is not the folder of a package that cimbind generated"
            raise UserError(problem + _package_below([folder]))
        if "." in folder.name:
            raise UserError(f"Python cannot import {given}; give it a name without a dot")
        parents = [f"_bindings_{os.urandom(4).hex()}"]
        _stand_in_for(parents, folder.parent, stack)
        return f"{parents[0]}.{folder.name}"
    if not all(given.split(".")):
        raise UserError(f"--bindings takes a package's name or folder, not {given!r}")
    sys.path += [os.getcwd(), os.path.abspath(load_settings().out)]
    top, *rest = given.split(".")
    if rest and top not in sys.modules:
        spec = importlib.util.find_spec(top)
        tops = [*((spec and spec.submodule_search_locations) or ())]
        for start in [*tops, *(os.path.join(entry, top) for entry in sys.path)]:
            folder = Path(start, *rest).absolute()
            if (folder / _MARK_OF_A_PACKAGE).is_file():
                _stand_in_for([top, *rest[:-1]], folder.parent, stack)
                break
    return given


def _stand_in_for(parents: list[str], folder: Path, stack: ExitStack) -> None:
    """Put empty packages in place of a project's own, whose imports may not be installed here.

    They are files on the path, so that the processes which validation starts find them too.
    """
    root = stack.enter_context(tempfile.TemporaryDirectory())
    Path(root, *parents).mkdir(parents=True)
    for depth in range(1, len(parents)):
        Path(root, *parents[:depth], "__init__.py").touch()
    Path(root, *parents, "__init__.py").write_text(f"__path__ = [{str(folder)!a}]\n", "ascii")
    sys.path.insert(0, root)
    stack.callback(sys.path.remove, root)


def require_feature(cim: Any, owner: object, attribute: str, purpose: str) -> None:
    """Refuse what a package from an earlier release, or without a part, cannot do."""
    if not hasattr(owner, attribute):
        _refuse_for_parts(cim, owner, attribute)
        advice = "run cimbind generate to renew it"
        raise UserError(f"{cim.__name__} is from a release too old for {purpose}; {advice}")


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
