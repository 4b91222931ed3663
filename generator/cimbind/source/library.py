"""Finds the YAML files at hand: the bundled ones, and the user's, which win over them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise
from pathlib import Path

from cimbind import resources
from cimbind.problems import Place, Problems, UserError, did_you_mean, shown
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.source.checking import check
from cimbind.source.format import TYPE_SECTIONS, CommonSpec, Conventions, ProfileSpec
from cimbind.source.glossary import Glossary
from cimbind.source.merging import Merger, find_key, local, overlay
from cimbind.source.profile_file import ProfileFile, stated_identity
from cimbind.source.tree import Map, read_tree

COMMON = "common"


@dataclass(frozen=True)
class MergedVersion:
    """A profile version with all that it extends and uses merged in."""

    spec: ProfileSpec
    tree: Map
    broken: set[str]
    """Names whose definitions had errors."""


def yaml_files(folder: Path) -> list[Path]:
    """Those that a library reads from a folder, at any depth."""
    return [
        path
        for path in sorted(folder.rglob("*"), key=lambda path: path.parts)
        if path.suffix.lower() in (".yaml", ".yml") and path.is_file()
        if not any(part[0] == "." for part in path.relative_to(folder).parts)
    ]


class Library:
    """The user's files are all parsed, so that every slip is reported. Bundled ones wait."""

    def __init__(self, folders: Sequence[Path], problems: Problems) -> None:
        self.problems = problems
        self.labels: dict[Path, str] = {}
        """For each file, a name that does not depend on where its folder is."""
        self.common_files: list[Path] = []
        self._files: list[ProfileFile] = []
        self._bundled_paths: set[Path] = set()
        self._folders: dict[Path, Path] = {}
        self._trees: dict[Path, Map | None] = {}
        self._merged: dict[ProfileFile, Map] = {}
        self._lacks_common = False
        self.common_tree = Map(Place(resources.PROFILES, 1))
        own = {folder.resolve(): folder for folder in folders}
        for resolved, folder in ({resources.PROFILES: resources.PROFILES} | own).items():
            self._scan(folder, is_own=resolved in own, is_bundled=resolved == resources.PROFILES)
        if self._lacks_common:
            problems.raise_any()  # Whatever uses the missing part would only repeat the error.
        common = check(CommonSpec, self.common_tree, problems, set())
        if common is None or common.conventions is None:
            problems.raise_any()
            raise UserError(f"no file in {COMMON}/ has the key conventions")
        self.common: CommonSpec = common
        self.conventions: Conventions = common.conventions
        self._merger = Merger(self.common_tree, problems)
        self.descriptions = self._glossary("descriptions")
        self.units = self._glossary("units")
        self.ranges = self._glossary("ranges")

    def _glossary(self, section: str) -> Glossary:
        bundled = [path for path in self.common_files if path in self._bundled_paths]
        own = [path for path in self.common_files if path not in self._bundled_paths]
        return Glossary(section, list(map(self.tree_of, bundled)), list(map(self.tree_of, own)))

    def _scan(self, folder: Path, is_own: bool, is_bundled: bool) -> None:
        if not folder.is_dir():
            raise UserError(f"{shown(folder)} is not a folder")
        paths = yaml_files(folder)
        if not paths:
            raise UserError(f"{shown(folder)} holds no .yaml file")
        if is_bundled:
            self._bundled_paths.update(paths)
        shared: dict[tuple[str, str], Place] = {}
        for path in paths:
            self.labels[path] = path.relative_to(folder).as_posix()
            self._folders[path] = folder
            is_common = path.relative_to(folder).parts[0] == COMMON
            if is_bundled and not is_common and (identity := stated_identity(path)):
                read = partial(self.tree_of, path)
                self._add(ProfileFile(*identity, path, read, is_own, is_bundled))
            elif tree := self._parse(path):
                if is_common:
                    self._add_common(path, tree, shared)
                else:
                    self._add_profile(path, tree, is_own, is_bundled)
            elif tree is not None:
                self.problems.add(tree.place, "the file is empty")
            elif is_common:
                self._lacks_common = True

    def _parse(self, path: Path) -> Map | None:
        if path not in self._trees:
            self._trees[path] = read_tree(path, self.problems)
        return self._trees[path]

    def tree_of(self, path: Path) -> Map:
        """What one of its files holds. Each is parsed once."""
        tree = self._parse(path)
        if tree is None:
            self.problems.raise_any()
        assert tree is not None
        return tree

    def _add_common(self, path: Path, tree: Map, shared: dict[tuple[str, str], Place]) -> None:
        if "format" not in tree:
            self.problems.add(tree.place, "the file needs the key format")
        for section in tree:
            for key, place in tree.section(section).places.items():
                if (first := shared.setdefault((section, key), place)) != place:
                    self.problems.add(place, f"{key} is repeated; it is in {first} too")
        self.common_files.append(path)
        self.common_tree = overlay(self.common_tree, tree, self.problems)

    def _add_profile(self, path: Path, tree: Map, is_own: bool, is_bundled: bool) -> None:
        if tree.get("profile_of") is None:
            tree = tree.without("profile_of")
        elif not self._names_itself(tree):
            return
        keyword, _, version = str(tree.get("extends") or "").partition("@")
        keyword, version = tree.get("keyword") or keyword, tree.get("version") or version
        if not (
            isinstance(keyword, str)
            and keyword
            and re.fullmatch(r"[0-9]+(\.[0-9]+)*", str(version))
        ):
            before = self.problems.count
            if "extends" in tree and not version:
                self.problems.add(tree.at("extends"), "extends needs a version, as in KEYWORD@2.4")
            else:
                check(ProfileSpec, tree, self.problems, set())
            assert self.problems.count > before
            return
        name = str(tree.get("name") or "")
        self._add(ProfileFile(keyword, version, name, path, lambda: tree, is_own, is_bundled))

    def _names_itself(self, tree: Map) -> bool:
        """A profile of a profile stands beside its base, so it needs names of its own."""
        place, base, before = tree.at("profile_of"), tree["profile_of"], self.problems.count
        if not isinstance(base, str) or "@" not in base:
            self.problems.add(place, "profile_of needs one version, as in KEYWORD@2.4")
        if "extends" in tree:
            self.problems.add(place, "a file has either profile_of or extends")
        if lacking := [key for key in ("name", "keyword", "version", "iri") if not tree.get(key)]:
            self.problems.add(place, f"profile_of needs keys of its own: {', '.join(lacking)}")
        elif str(tree["keyword"]).lower() == str(base).partition("@")[0].lower():
            message = f"the keyword must differ from that of {base}; to take its place, use extends"
            self.problems.add(tree.at("keyword"), message)
        return self.problems.count == before

    def _add(self, file: ProfileFile) -> None:
        for other in self._files:
            if other.selector == file.selector and other.is_own == file.is_own:
                where = f"{file.selector} is defined in {shown(other.path)} too"
                self.problems.add(file.tree.at("version"), where)
        self._files.append(file)

    @cached_property
    def files(self) -> list[ProfileFile]:
        """The versions in force, oldest first within each profile."""
        winners = {file.selector: file for file in self._files}
        return sorted(winners.values(), key=lambda f: (f.keyword, version_key(f.version)))

    def find(self, selector: str, files: Sequence[ProfileFile] | None = None) -> ProfileFile | None:
        """`KEYWORD@version`, or the newest version of `KEYWORD`."""
        wanted, _, version = selector.partition("@")
        files = self.files if files is None else files
        family = [f for f in files if f.keyword == wanted] or [
            f for f in files if wanted.lower() in (f.keyword.lower(), f.name.lower())
        ]
        if not version and not all(map(self.is_shipped, family)):
            # Bundling another version must not take a user's own choice from them.
            family = [file for file in family if self.is_default(file)]
        return next((file for file in reversed(family) if version in ("", file.version)), None)

    def is_default(self, file: ProfileFile) -> bool:
        """Whether a version is chosen without being asked for by its number."""
        return not self.is_shipped(file) or file.selector in self.common.default_versions

    def is_shipped(self, file: ProfileFile) -> bool:
        """Whether it comes with cimbind, or is such a file in a copy of the bundled folder."""
        if file.is_bundled:
            return True
        listing = self.common_tree.places.get("default_versions")
        is_beside = listing and self._folders[listing.file] == self._folders[file.path]
        return bool(is_beside) and file.keyword in self._listed_keywords

    @cached_property
    def _listed_keywords(self) -> set[str]:
        releases = self.common.releases
        listed = [*self.common.default_versions, *releases]
        listed += [selector for release in releases.values() for selector in release.versions]
        return {selector.partition("@")[0] for selector in listed}

    def is_bundled_namespace(self, iri: str) -> bool:
        """Whether it is a namespace of the official profiles, in any spelling."""
        return iri in self.descriptions.bundled_namespaces

    def share_namespace(self, prefix: str, iri: str) -> None:
        """Let every version know a namespace, as if common/ declared it."""
        self.common.namespaces.setdefault(prefix, [iri])

    def definers(self, name: str) -> Iterator[tuple[ProfileFile, str, str]]:
        """The files that define a type, each with section and key; the fullest definition first."""
        found = [
            (len(str(file.tree[section][key])), file, section, key)
            for file in self.files
            if file.mentions(local(name))
            for section in TYPE_SECTIONS
            if (key := find_key(file.tree.section(section), local(name)))
            if "Description" not in str(file.tree[section].section(key).get("stereotypes"))
        ]
        return (each[1:] for each in sorted(found, key=lambda each: -each[0]))

    def is_bundled(self, place: Place) -> bool:
        """Whether a line is in a file that comes with cimbind."""
        return place.file in self._bundled_paths

    def bundled(self, selector: str) -> ProfileFile | None:
        """The bundled file of a version, even where one of the user's takes its place."""
        return next((f for f in self._files if f.is_bundled and f.selector == selector), None)

    def unknown(self, selector: str) -> str:
        known = [file.selector for file in self.files]
        family = [s for s in known if s.partition("@")[0] == selector.partition("@")[0].upper()]
        if not family and (release := self.common.releases.get(selector.upper())):
            versions = release.versions
            return f"{selector} is a release; name one of its versions: {', '.join(versions)}"
        hint = f"; there is {', '.join(family)}" if family else did_you_mean(selector, known)
        return f"no profile {selector} is at hand{hint}"

    def select(self, selector: str) -> ProfileFile:
        file = self.find(selector)
        if file is None:
            self.problems.raise_any()  # The file that was meant may be one that is broken.
            raise UserError(self.unknown(selector))
        return file

    def ancestry(self, file: ProfileFile) -> list[ProfileFile]:
        """The file, the one it extends or is a profile of, and so on."""
        chain = [file]
        while isinstance(selector := chain[-1].tree.get(chain[-1].parent_key), str):
            # A version that takes the place of a bundled one extends that one, not itself.
            others = [
                f for f in self._files if f is not chain[-1] and (chain[-1].is_own or not f.is_own)
            ]
            parent = self.find(selector, sorted(others, key=lambda f: version_key(f.version)))
            if parent is None or parent in chain:
                cycle = " extends ".join(f.selector for f in (*chain, parent or file))
                message = f"a cycle: {cycle}" if parent else self.unknown(selector)
                self.problems.add(chain[-1].tree.at(chain[-1].parent_key), message)
                return []
            chain.append(parent)
        return chain

    def base(self, file: ProfileFile) -> ProfileFile | None:
        """The version that a file is a profile of, by its own key or that of a file it extends."""
        pairs = pairwise(self.ancestry(file))
        return next((parent for child, parent in pairs if child.parent_key == "profile_of"), None)

    def origin(self, file: ProfileFile) -> ProfileFile | None:
        """The nearest version of another profile or publisher that a merged file starts from."""
        pairs = pairwise(self.ancestry(file))
        is_derived = self._merger.is_derived
        return next((p for child, p in pairs if is_derived(child.tree, self._merged[p])), None)

    def merged(self, file: ProfileFile) -> MergedVersion | None:
        """A version with all that it extends and uses; None if it is too broken to build."""
        merged = profiled = None
        for ancestor in reversed(self.ancestry(file)):
            if ancestor.parent_key == "profile_of":
                profiled = merged
            if ancestor not in self._merged:
                self._merged[ancestor] = self._merger.merge(ancestor.tree, merged, profiled)
            merged = self._merged[ancestor]
        if merged is None:
            return None
        parts = {str(part): name for part, name in self.conventions.datatype_parts.items()}
        tree = self._merger.with_referred_types(merged, parts)
        broken: set[str] = set()
        spec = check(ProfileSpec, tree, self.problems, broken)
        return MergedVersion(spec, tree, broken) if spec else None
