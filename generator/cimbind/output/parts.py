"""Which runtime modules, methods and files a package with only some parts holds.

A part owns folders of the runtime. `api` imports those inside its methods, so a method goes with
the parts that it uses. Any other module is copied if something that stays imports it.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache

from cimbind import resources
from cimbind.output.pruning import Lack, Pruner, module_name, relative_imports
from cimbind.output.templating.templates import CUT


@dataclass(frozen=True)
class Part:
    folders: tuple[str, ...] = ()
    """Folders or modules of the runtime, with dots."""
    files: tuple[str, ...] = ()
    """The names of generated files, or patterns for them."""
    needs: tuple[str, ...] = ("cimxml",)
    """It brings these, and every part whose modules its own import."""


PARTS = {
    "classes": Part(needs=()),
    "cimxml": Part(
        ("api", "cimxml"),
        ("_serializers.py", "_properties.py"),
        needs=("classes",),
    ),
    "validation": Part(("validation",), ("_rules.py", "_rule_sets.py", "_kinds.py")),
    "merging": Part(("features.merged", "features.lookup.views"), ("views.py",)),
    "tables": Part(("features.tables",), needs=("merging",)),
    "rdf": Part(("features.rdf",)),
    "differences": Part(("features.differences",), ("_pairing.py",)),
    "versions": Part(("features.versions",), ("_releases.py",)),
    "examples": Part(("features.examples",)),
    "rdfs": Part(files=("vocabulary.rdf",), needs=("classes",)),
    "shacl": Part(files=("shapes.ttl", "shapes-*.ttl"), needs=("classes",)),
    "docs": Part(files=("README.md",), needs=("rdfs", "shacl")),
}

_RUNTIME = "_runtime"
_API = f"{_RUNTIME}/api/"
_SHARED = ("validation.report", "validation.remarks")
"""Many parts give a `Report`, and need no validator for it."""
_BASICS = (
    "core.errors",
    "core.values.duration",
    "core.values.enumeration",
    "core.values.identifiers",
)
"""Every package offers their names, even if none of its profiles uses them."""
_CUT_CODE = "__cimbind_cut__()\n"
"""Stands for `CUT` while a draft is parsed."""
_DEFINITION = re.compile(r"^(class|def) ", re.MULTILINE)
_RUNTIME_IMPORT = re.compile(rf"^\s*from \.+({_RUNTIME}[\w.]*) import", re.MULTILINE)


class Selection:
    """The parts that were asked for, with those that they need. None means all."""

    def __init__(self, asked: Collection[str] = ()) -> None:
        self._sources = {
            f"{_RUNTIME}/{file.relative_to(resources.RUNTIME).as_posix()}": file.read_text("utf-8")
            for file in sorted(resources.RUNTIME.rglob("*.py"))
        }
        self._paths = {module_name(path): path for path in self._sources}
        self._api = {path: text for path, text in self._sources.items() if path.startswith(_API)}
        self.names = self._with_needed(asked) if asked else list(PARTS)
        self.is_whole = len(self.names) == len(PARTS)

    def has_file(self, path: str) -> bool:
        """Whether a generated file belongs in the package."""
        return not self._lack_of(path.rpartition("/")[2])

    def pruned(self, drafts: Mapping[str, str]) -> dict[str, str]:
        """The drafts of the versions' files, without what needs another part."""
        kept = {path: text for path, text in drafts.items() if self.has_file(path)}
        if self.is_whole:
            return kept
        modules = {p: text.replace(CUT, _CUT_CODE) for p, text in kept.items() if p.endswith(".py")}
        touched = {
            path: text
            for path, text in modules.items()
            if path.endswith("/__init__.py") or any(map(self._lack_of, _imports(path, text)))
        }
        pruner = Pruner(self._api | touched, self._lack_of)
        return kept | {path: pruner.source_of(path).replace(_CUT_CODE, CUT) for path in touched}

    def runtime(self, generated: Mapping[str, str]) -> tuple[dict[str, str], dict[str, str]]:
        """What these generated files need: the modules as they are, and those that were cut."""
        if self.is_whole:
            return self._sources, {}
        roots = {f"{_RUNTIME}.{module}" for module in _BASICS}
        for path, text in generated.items():
            for name in _RUNTIME_IMPORT.findall(text) if path.endswith(".py") else ():
                # Beside `api`, the package's `__init__` only passes on what the others need.
                api = self._pruned_api.get(self._paths.get(name, ""), "")
                if path != "__init__.py" or _DEFINITION.search(api):
                    roots.add(name)
        paths = [self._paths[name] for name in self._reached(roots, self._pruned_api)]
        texts = {path: self._pruned_api.get(path, self._sources[path]) for path in sorted(paths)}
        cut = {path: text for path, text in texts.items() if text != self._sources[path]}
        return {path: text for path, text in texts.items() if path not in cut}, cut

    def front(self, draft: str, held: Collection[str]) -> tuple[str, dict[str, list[str]]]:
        """The package's `__init__` with these files; and the parts to add for each absent name."""
        pruner = Pruner(self._api | {"__init__.py": draft}, self._lack_of)
        source = pruner.source_of(
            "__init__.py", lambda name: name not in self._paths or self._paths[name] in held
        )
        lacking = sorted(pruner.lacking().items())
        return source, {name: _fewest(lack) for name, lack in lacking}

    @cached_property
    def _pruned_api(self) -> dict[str, str]:
        pruner = Pruner(self._api, self._lack_of)
        return {path: pruner.source_of(path) for path in self._api}

    def _lack_of(self, name: str) -> Lack:
        part = _part_of(name)
        return frozenset([part] if part and part not in self.names else [])

    def _reached(self, roots: Iterable[str], pruned: Mapping[str, str]) -> list[str]:
        """The runtime's modules that these lead to, each with the packages above it."""
        found: dict[str, None] = {}
        waiting = list(roots)
        while waiting:
            name = waiting.pop()
            if name in self._paths and name not in found and not (pruned and self._lack_of(name)):
                found[name] = None
                path = self._paths[name]
                waiting += _imports(path, pruned.get(path, self._sources[path]))
                waiting.append(name.rpartition(".")[0])
        return list(found)

    def _with_needed(self, asked: Iterable[str]) -> list[str]:
        found = list(asked)
        for name in found:
            # What `api` imports is left out, since that is cut to fit.
            own = [
                m
                for m, path in self._paths.items()
                if _part_of(m) == name and path not in self._api
            ]
            imported = filter(None, map(_part_of, self._reached(own, {})))
            found += {*PARTS[name].needs, *imported} - {*found}
        return [name for name in PARTS if name in found]


def _fewest(lack: Lack) -> list[str]:
    """Without the parts that the others need."""
    needed = [other for name in lack for other in PARTS[name].needs]
    for name in needed:
        needed += PARTS[name].needs
    return sorted(lack.difference(needed))


@lru_cache(maxsize=4096)
def _part_of(name: str) -> str | None:
    """The part that owns a module, or a generated file of this name."""
    inside = name.removeprefix(f"{_RUNTIME}.") + "." if name.startswith(f"{_RUNTIME}.") else ""
    # The package above a shared module is shared with it.
    if inside and any(inside.startswith(f"{m}.") or m.startswith(inside) for m in _SHARED):
        return None
    as_file = set() if inside else {name, f"{name.rpartition('.')[2]}.py"}
    for label, part in PARTS.items():
        has_file = any(fnmatchcase(file, pattern) for file in as_file for pattern in part.files)
        if has_file or any(inside.startswith(f"{folder}.") for folder in part.folders):
            return label
    return None


@lru_cache(maxsize=1024)
def _imports(path: str, source: str) -> list[str]:
    """What a module may import. A name after `import` may be a module too."""
    found = relative_imports(ast.parse(source), path)
    return [name for origin, alias in found for name in (origin, f"{origin}.{alias.name}")]
