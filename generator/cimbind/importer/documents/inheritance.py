"""Chooses what a version extends, and which shared and inherited rules it can have."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from cimbind.importer.documents.delta import as_delta
from cimbind.importer.notes import ImportNote, note
from cimbind.importer.plain import Plain, as_tree, definitions, is_by_hand, long_form, short_form
from cimbind.model.build import build_types
from cimbind.model.profile import Profile
from cimbind.model.rules.compiling import compile_rule
from cimbind.model.rules.paths import Resolver
from cimbind.problems import Place, UserError
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.source.format import TYPE_SECTIONS
from cimbind.source.library import Library
from cimbind.source.merging import Merger, find_key, inherits_rules, local
from cimbind.source.profile_file import ProfileFile
from cimbind.source.tree import Map


class Inheritance:
    def __init__(self, library: Library, path: Path) -> None:
        self.library = library
        self._path = path
        self._merger = Merger(library.common_tree, library.problems)
        self._profile: Profile | None = None

    def _file(self, document: Plain) -> ProfileFile:
        tree = as_tree(short_form(document), Place(self._path, 1))
        identity = document["keyword"], document["version"], document["name"]
        return ProfileFile(*identity, self._path, lambda: tree)

    def merged(self, file: ProfileFile) -> Plain:
        """A file with what it extends and uses, but not the types that it only refers to."""
        tree: Map | None = None
        for ancestor in reversed(self.library.ancestry(file)):
            tree = self._merger.merge(ancestor.tree, tree)
        return long_form(tree or {})

    def extending(self, document: Plain, base: ProfileFile) -> Plain:
        whole = self.merged(self._file({k: v for k, v in document.items() if k != "extends"}))
        inherited = self.merged(base)
        delta = as_delta(document, whole, inherited, self.library.common)
        # What it now defines in a way of its own must not be laid over the one in common/.
        entries = {key: e for section in TYPE_SECTIONS for key, e in delta[section].items()}
        own = {local(k) for k, e in entries.items() if k not in delta["use"] and "only" not in e}
        referred = self._merger.referred_only(as_tree(inherited, base.tree.place))
        delta["remove"] += [key for key in referred if local(key) in own]
        rules = (inherited.get("rules") or {}).keys()
        delta["use"] = [n for n in delta["use"] if not rules >= set(self.expand(n))]
        return {"extends": base.selector} | delta

    def neighbours(self, document: Plain) -> tuple[list[ProfileFile], list[ProfileFile]]:
        """The earlier and the later versions of its profile, the nearest first."""
        own = version_key(document["version"])
        family = [file for file in self.library.files if file.keyword == document["keyword"]]
        earlier = [file for file in reversed(family) if version_key(file.version) < own]
        return earlier, [file for file in family if version_key(file.version) > own]

    def shortest(self, document: Plain) -> Plain:
        """The changes to the version before or after, if they take under half the whole's room."""
        earlier, later = self.neighbours(document)
        bases = [file for file in (*earlier[:1], *later[:1]) if self.library.merged(file)]
        # A version with another name was modelled apart, and its rules were written apart.
        bases = [file for file in bases if file.name in ("", document["name"])]
        deltas = [self.extending(document, base) for base in bases]
        if deltas and 2 * _size(delta := min(deltas, key=_size)) < _size(document):
            return delta
        return document

    def rules_left_behind(self, document: Plain) -> list[ImportNote]:
        """A reminder of the rules of the version before, where a document does not extend it."""
        earlier = self.neighbours(document)[0]
        if document.get("extends") or not earlier:
            return []
        before = self.merged(earlier[0]).get("rules") or {}
        rules = {name for name, rule in before.items() if is_by_hand(rule)}
        if rules <= {*self.library.common.rules, *(document.get("rules") or ())}:
            return []
        return [note("too unlike {} to extend it; copy the rules that hold", earlier[0].selector)]

    def expand(self, name: str, seen: tuple[str, ...] = ()) -> Iterator[str]:
        """The members of a group; anything else stands for itself."""
        if name not in self.library.common.groups:
            yield name
        elif name not in seen:
            for member in self.library.common.groups[name]:
                yield from self.expand(member, (*seen, name))

    def types_in(self, name: str) -> list[str]:
        """The keys of the types that a name under `use` brings."""
        sections = [self.library.common_tree.section(section) for section in TYPE_SECTIONS]
        return [key for n in self.expand(name) for s in sections if (key := find_key(s, n))]

    def grouped(self, used: list[str], matches: list[tuple[str, ...]]) -> list[str]:
        """Name a group in place of its types, where the profile has them all."""
        shared = {key for section, key in matches if section != "enumerations"}
        for group in self.library.common.groups:
            types = self.types_in(group)
            is_whole = len(types) == len(list(self.expand(group))) and shared.issuperset(types)
            if is_whole and len(set(types) & set(used)) > 1:
                used = [group, *(name for name in used if name not in types)]
        return used

    def grouped_rules(self, used: list[str]) -> list[str]:
        """Name a group in place of its rules, where the profile uses them all."""
        for group, members in self.library.common.groups.items():
            if set(members) <= set(used) & self.library.common.rules.keys():
                used = [*(name for name in used if name not in (*members, group)), group]
        return used

    def base_of(self, document: Plain) -> ProfileFile | None:
        """The version that a document extends."""
        if not document.get("extends"):
            return None
        # Its own file is in the library too, and a vendor's extension must not find that one.
        own = next((file for file in self.library.files if file.path == self._path), None)
        return next(iter(self.library.ancestry(own or self._file(document))[1:]), None)

    def inherited_rules(self, document: Plain) -> Plain:
        """The rules of the extended version, those under `remove` among them."""
        base = self.base_of(document)
        if base is None or not inherits_rules(document):
            return {}
        return self.merged(base).get("rules") or {}

    def rules_beside(self, document: Plain) -> dict[str, tuple[str, Plain]]:
        """The declarations of its headers and of what combines it, each with its version."""
        selector = f"{document['keyword']}@{document['version']}"
        releases = self.library.common.releases
        # Parsing every bundled file would be slow. A combined one is named after its release.
        files = [
            file
            for file in self.library.files
            if file.is_own or file.selector in releases
            if selector in (text for text, _ in file.tree.texts("combines"))
        ]
        files += filter(None, map(self.library.find, document.get("headers") or ()))
        return {
            name: (file.selector, rule)
            for file in files
            for name, rule in (self.merged(file).get("rules") or {}).items()
            if is_by_hand(rule)
        }

    def rules_in_force(self, document: Plain) -> Plain:
        """Its own rules, and those that it inherits and uses."""
        return self.merged(self._file(document)).get("rules") or {}

    def profile(self, document: Plain) -> Profile | None:
        """Its classes and properties. They are built once, so they must be final by then."""
        if self._profile is None:
            self._profile = build_types(self.library, self._file(document | {"rules": {}}))
        return self._profile

    def resolves(self, document: Plain, name: str, rule: Plain) -> bool:
        """Whether a rule names only what the version has."""
        profile = self.profile(document)
        if profile is None:
            return True  # Its own errors are reported, and are no reason to drop a rule.
        external = [*profile.spec.external, *document.get("external", ())]
        profile = replace(profile, spec=profile.spec.model_copy(update={"external": external}))
        try:
            compile_rule(Resolver(profile), name, as_tree(rule, Place(self._path, 1)))
        except UserError:
            return False
        return True

    def drop_unresolved_rules(self, document: Plain, notes: list[ImportNote]) -> None:
        """Leave out the shared and inherited rules that name what it lacks."""
        failing = [
            name
            for name, rule in self.rules_in_force(document).items()
            if name not in (document.get("rules") or {}) and not self.resolves(document, name, rule)
        ]
        used: list[str] = []
        for name in document["use"]:
            members = list(self.expand(name))
            sound = [member for member in members if member not in failing]
            used += [name] if sound == members else sound
        document["use"] = used
        inherited = self.inherited_rules(document)
        removed = [rule for rule in failing if rule in inherited]
        document["remove"] = [*document.get("remove", ()), *removed]
        notes += [
            note("removed the inherited rule {}, which names what is gone", r) for r in removed
        ]

    def drop_unresolved_renames(self, document: Plain, notes: list[ImportNote]) -> None:
        """A bundled rename may name what only a later patch has. The user's own are theirs."""
        bundled = self.library.bundled(f"{document['keyword']}@{document['version']}")
        if not (document.get("renames") and bundled and (profile := self.profile(document))):
            return
        literals = [literal for each in profile.enumerations for literal in each.literals]
        names = {item.term.local for item in (*profile.types, *profile.properties, *literals)}
        shipped, renames = bundled.tree.section("renames"), document["renames"]
        lost = [old for old, new in renames.items() if new not in names and shipped.get(old) == new]
        template = "dropped the rename of {} to {}, which this patch lacks"
        notes += [note(template, old, renames[old]) for old in lost]
        document["renames"] = {old: new for old, new in renames.items() if old not in lost}


def _size(document: Plain) -> int:
    """Counted in definitions, so that descriptions and the keys at the top weigh nothing."""
    types = sum(1 for _ in definitions(document))
    return types + len(document.get("remove", ()))
