"""The settings of a run: the command line, else `[tool.cimbind]`, else the defaults."""

import keyword
import re
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cimbind.problems import UserError, did_you_mean, shown

_KEYS = {"profiles": list, "only": list, "out": str, "package": str, "ignore": list}
_NOT_IMPORTABLE = "is not a name that Python can import, such as myapp.cim"


@dataclass(frozen=True)
class Settings:
    profiles: list[Path]
    only: list[str]
    out: Path
    package: str
    ignore: list[str] = field(default_factory=list)
    """The rules that `validate` leaves out, by name or pattern."""

    @property
    def folder(self) -> Path:
        return self.out.joinpath(*self.package.split("."))


def load_settings(
    profiles: list[Path] | None = None,
    only: list[str] | None = None,
    out: Path | None = None,
    package: str | None = None,
) -> Settings:
    """The options given, with `[tool.cimbind]` and the defaults for the rest."""
    root, table = _table()
    settings = Settings(
        profiles=profiles or [root / folder for folder in table.get("profiles", [])],
        only=only or table.get("only", []),
        out=out or root / table.get("out", "generated"),
        package=table.get("package", "cimprofiles") if package is None else package,
        ignore=table.get("ignore", []),
    )
    if not _is_importable(settings.package):
        raise UserError(f"--package {package!r} {_NOT_IMPORTABLE}")
    return settings


def _is_importable(name: str) -> bool:
    return all(part.isidentifier() and not keyword.iskeyword(part) for part in name.split("."))


def _table() -> tuple[Path, dict[str, Any]]:
    """The settings in the nearest pyproject.toml, and the folder that their paths start from."""
    candidates = (folder / "pyproject.toml" for folder in (Path.cwd(), *Path.cwd().parents))
    file = next((file for file in candidates if file.is_file()), None)
    if file is None:
        return Path(), {}
    try:
        text = file.read_text("utf-8-sig")
        tools = tomllib.loads(text).get("tool")
    except ValueError as error:
        raise UserError(f"{shown(file)}: {error}") from None
    table = tools.get("cimbind") if isinstance(tools, dict) else None
    if table is None:
        return Path(), {}
    if not isinstance(table, dict):
        raise UserError(f"{shown(file)}: tool.cimbind must be a table")
    errors = []
    for key, value in table.items():
        where = f"{shown(file)}:{_line_of(key, text)}: [tool.cimbind]"
        items = value if isinstance(value, list) else [value]
        if key not in _KEYS:
            hint = did_you_mean(key, _KEYS) or f"; there is {', '.join(_KEYS)}"
            errors.append(f"{where} has no setting {key}{hint}")
        elif not isinstance(value, _KEYS[key]) or not all(isinstance(item, str) for item in items):
            errors.append(
                f"{where} {key} must be a {'list of strings' if _KEYS[key] is list else 'string'}"
            )
        elif key == "package" and not _is_importable(str(value)):
            errors.append(f"{where} package {value!r} {_NOT_IMPORTABLE}")
        elif any("\0" in item for item in items):
            errors.append(f"{where} {key} holds a null character")
    if errors:
        raise UserError("\n".join(errors))
    return file.parent, table


def _line_of(key: str, text: str) -> int:
    start = text.rfind("\n", 0, max(text.find("tool.cimbind"), 0)) + 1
    found = re.compile(rf"(?m)^[^#\n]*?(?<![\w-]){re.escape(key)}[\"']?\s*[=.\]]").search(
        text, start
    )
    return text.count("\n", 0, found.start() if found else start) + 1
