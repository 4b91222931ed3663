"""The settings of a run: the command line, else `[tool.cimbind]`, else the defaults."""

import keyword
import re
import tomllib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from pathlib import Path, PurePosixPath
from typing import Any

from cimbind.problems import Place, UserError, did_you_mean, shown

PART_NAMES = (
    *("classes", "cimxml", "validation", "merging", "tables", "rdf", "differences"),
    *("versions", "examples", "rdfs", "shacl", "docs"),
)

_KEYS = {
    "profiles": list,
    "only": list,
    "out": str,
    "package": str,
    "ignore": list,
    "parts": list,
    "file_header": str,
    "templates": str,
    "outputs": list,
}
_OUTPUT_KEYS = {"template": str, "path": str, "only": list}
_PLACEHOLDERS = ("{keyword}", "{version}", "{name}")
_NOT_IMPORTABLE = "is not a name that Python can import, such as myapp.cim"


@dataclass(frozen=True)
class Contents:
    """What a package holds of each version, and how its files look."""

    parts: list[str] = field(default_factory=list)
    """None means all."""
    file_header: str = ""
    templates: Path | None = None


@dataclass(frozen=True)
class Output:
    """An entry of `[[tool.cimbind.outputs]]`."""

    place: Place
    template: str
    path: str
    only: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Settings:
    profiles: list[Path]
    only: list[str]
    out: Path
    package: str
    ignore: list[str] = field(default_factory=list)
    """The rules that `validate` leaves out, by name or pattern."""
    contents: Contents = field(default_factory=Contents)
    outputs: list[Output] = field(default_factory=list)
    root: Path = Path()
    """The project's folder, where the paths of the outputs start."""
    warnings: list[str] = field(default_factory=list)

    @property
    def folder(self) -> Path:
        return self.out.joinpath(*self.package.split("."))


def load_settings(
    profiles: list[Path] | None = None,
    only: list[str] | None = None,
    out: Path | None = None,
    package: str | None = None,
    parts: list[str] | None = None,
    file_header: str | None = None,
    templates: Path | None = None,
) -> Settings:
    """The options given, with `[tool.cimbind]` and the defaults for the rest."""
    given = {"package": package, "parts": parts or None, "file_header": file_header}
    for key, value in given.items():
        if fault := value is not None and _value_fault(key, value):
            raise UserError(f"--{key.replace('_', '-').removesuffix('s')} {fault}")
    candidates = (folder / "pyproject.toml" for folder in (Path.cwd(), *Path.cwd().parents))
    file = next((file for file in candidates if file.is_file()), None)
    warnings: list[str] = []
    table = _table(file, warnings) if file else None
    project = file.parent if file else Path()
    root, table = (Path(), {}) if table is None else (project, table)
    table |= {key: value for key, value in given.items() if value is not None}
    templates = templates or (root / table["templates"] if "templates" in table else None)
    return Settings(
        profiles=profiles or [root / folder for folder in table.get("profiles", [])],
        only=only or table.get("only", []),
        out=out or root / table.get("out", "generated"),
        package=table.get("package", "cimprofiles"),
        ignore=table.get("ignore", []),
        contents=Contents(table.get("parts", []), table.get("file_header", ""), templates),
        outputs=table.get("outputs", []),
        root=project,
        warnings=warnings,
    )


def path_fault(path: str) -> str | None:
    """What is wrong with the path of an output, as far as its text shows."""
    names = PurePosixPath(path).parts
    if path.startswith("/") or ".." in names:
        return "must stay in the project, so it cannot start with / or hold .."
    if found := re.search(r'[\\:*?"<>|\x00-\x1f]', path):
        return f"holds {found[0]!r}, which a name cannot hold on every system; part folders with /"
    if not names or path.endswith("/"):
        return "must name a file"
    if any(name.casefold().rstrip(". ") == ".git" for name in names):
        return "must not lead into .git"
    return None


def _table(file: Path, warnings: list[str]) -> dict[str, Any] | None:
    """The checked settings in a pyproject.toml, if it has any."""
    try:
        text = file.read_text("utf-8-sig")
        document = tomllib.loads(text)
    except ValueError as error:
        raise UserError(f"{shown(file)}: {error}") from None
    tools = document.get("tool")
    table = tools.get("cimbind") if isinstance(tools, dict) else None
    if table is None:
        for wrong in _misspelled_tables(document):
            where = Place(file, _line_of(wrong, text, 0))
            warnings.append(f"{where}: [{wrong}] is not read; did you mean [tool.cimbind]?")
        return None
    if not isinstance(table, dict):
        raise UserError(f"{shown(file)}: tool.cimbind must be a table")
    start = max(text.find("tool.cimbind"), 0)
    entries = table.pop("outputs", [])
    errors = [
        f"{Place(file, _line_of(key, text, start))}: [tool.cimbind] {fault}"
        for key, fault in _faults(table, _KEYS)
    ]
    if isinstance(entries, list) and all(isinstance(entry, dict) for entry in entries):
        table["outputs"] = list(_outputs(entries, file, text, errors))
    else:
        where = Place(file, _line_of("outputs", text, start))
        errors.append(f"{where}: write each output as a table under [[tool.cimbind.outputs]]")
    if errors:
        raise UserError("\n".join(errors))
    return table


def _misspelled_tables(document: dict[str, Any]) -> Iterator[str]:
    """Those that have nearly our name, and none but our settings."""
    tables = dict(document)
    for top, inner in document.items():
        if isinstance(inner, dict):
            tables |= {f"{top}.{name}": table for name, table in inner.items()}
    for name, table in tables.items():
        if isinstance(table, dict) and table and table.keys() <= _KEYS.keys():
            is_near = (
                SequenceMatcher(None, name.rpartition(".")[2].lower(), "cimbind").ratio() > 0.8
            )
            if is_near:
                yield name


def _outputs(
    entries: list[dict[str, Any]], file: Path, text: str, errors: list[str]
) -> Iterator[Output]:
    headings = [found.end() for found in re.finditer(r"(?m)^[ \t]*\[\[.*cimbind.*outputs", text)]
    for number, entry in enumerate(entries):
        if number < len(headings):
            start = headings[number]
        else:
            start = max(text.find("outputs", max(text.find("tool.cimbind"), 0)), 0)
        place = Place(file, text.count("\n", 0, start) + 1)
        faults = [
            f"{Place(file, _line_of(key, text, start))}: [[tool.cimbind.outputs]] {fault}"
            for key, fault in _faults(entry, _OUTPUT_KEYS)
        ]
        if entry.get("only") == []:
            where = Place(file, _line_of("only", text, start))
            faults.append(f"{where}: only is empty; leave it out to get a file for every version")
        missing = [key for key in ("template", "path") if key not in entry]
        faults += [f"{place}: [[tool.cimbind.outputs]] needs {key}" for key in missing]
        errors += faults
        if not faults:
            yield Output(place, **entry)


def _faults(table: Mapping[str, Any], keys: Mapping[str, type]) -> Iterator[tuple[str, str]]:
    for key, value in table.items():
        items = value if isinstance(value, list) else [value]
        if key not in keys:
            yield key, f"has no setting {key}{_hint(key, keys)}"
        elif not isinstance(value, keys[key]) or not all(isinstance(item, str) for item in items):
            yield key, f"{key} must be a {'list of strings' if keys[key] is list else 'string'}"
        elif fault := _value_fault(key, value):
            yield key, f"{key} {fault}"
        elif any("\0" in item for item in items):
            yield key, f"{key} holds a null character"


def _value_fault(key: str, value: Any) -> str | None:
    match key:
        case "package" if not _is_importable(value):
            return f"{value!r} {_NOT_IMPORTABLE}"
        case "parts" if not value:
            return "is empty; leave it out to get every part"
        case "parts" if wrong := [name for name in value if name not in PART_NAMES]:
            return f"names {wrong[0]!r}, which is no part{_hint(wrong[0], PART_NAMES)}"
        case "file_header" if wrong := [char for char in value if _is_unwritable(char)]:
            return f"holds the character {wrong[0]!a}, which a comment cannot hold"
        case "path":
            wrong = [
                each for each in re.findall(r"\{[^}]*\}?|\}", value) if each not in _PLACEHOLDERS
            ]
            if wrong:
                return f"holds {wrong[0]}{_hint(wrong[0], _PLACEHOLDERS)}"
            return path_fault(value)
    return None


def _hint(wrong: str, choices: Iterable[str]) -> str:
    return did_you_mean(wrong, choices) or f"; there is {', '.join(choices)}"


def _is_importable(name: str) -> bool:
    return all(part.isidentifier() and not keyword.iskeyword(part) for part in name.split("."))


def _is_unwritable(char: str) -> bool:
    is_control = unicodedata.category(char) in ("Cc", "Cs") and char not in "\t\r\n"
    return is_control or char in "\ufffe\uffff"


def _line_of(key: str, text: str, start: int) -> int:
    start = text.rfind("\n", 0, start) + 1
    found = re.compile(rf"(?m)^[^#\n]*?(?<![\w-]){re.escape(key)}[\"']?\s*[=.\]]").search(
        text, start
    )
    return text.count("\n", 0, found.start() if found else start) + 1
