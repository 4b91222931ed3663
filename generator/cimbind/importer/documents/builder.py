"""Works out what a version's file is to hold.

That is the RDFS and the official rules, less what it inherits, with the maintainer's edits.
"""

from __future__ import annotations

from cimbind.importer.documents.collisions import settle_collisions
from cimbind.importer.documents.existing_file import ExistingFile
from cimbind.importer.documents.inheritance import Inheritance
from cimbind.importer.documents.reuse import CommonTypes
from cimbind.importer.documents.rule_merging import RuleMerger, drop_foreign_rules
from cimbind.importer.notes import ImportNote, note
from cimbind.importer.plain import Plain, is_by_hand
from cimbind.importer.release.rules import ReleaseRules
from cimbind.importer.release.versions import OfficialVersion
from cimbind.importer.shapes import OfficialRules
from cimbind.importer.translation.properties import NARROWED

_ABSENT_IF_EMPTY = ("use", "remove", "namespaces", "tags", "rules", "renames")


class DocumentBuilder:
    """For one version. Call one of `first`, `again` and `leave`, and then read `notes`."""

    def __init__(
        self,
        version: OfficialVersion,
        existing: ExistingFile,
        inheritance: Inheritance,
        rules: ReleaseRules,
    ) -> None:
        self.notes: list[ImportNote] = []
        self._version = version
        self._existing = existing
        self._inheritance = inheritance
        self._rules = rules
        self._narrowings: Plain = version.document.get("rules", {})
        self._reuse = CommonTypes(version.document, inheritance.library)

    def first(self, defaults: Plain) -> Plain:
        """The document of a version that has no file yet."""
        document = self._without_common_types()
        document["use"] += defaults["use"]
        document |= {key: value for key, value in defaults.items() if value and key != "use"}
        document = self._inheritance.shortest(document)
        self._finish_types(document)
        official = self._official(document)
        drop_foreign_rules(document, official, self._inheritance, defaults["use"])
        document = self._with_rules(document, official)
        self.notes += self._inheritance.rules_left_behind(document)
        return document

    def again(self) -> Plain:
        """A second import leaves to the maintainer what it extends and which rules it uses."""
        before, inheritance = self._existing.document, self._inheritance
        document = self._without_common_types()
        if base := inheritance.base_of(document):
            document = inheritance.extending(document, base)
            rules = inheritance.inherited_rules(document)
            document["remove"] += [name for name in before.get("remove") or () if name in rules]
            document |= {key: before[key] for key in ("headers", "former_headers") if key in before}
        document["use"] += [
            name
            for name in before.get("use") or ()
            if len(inheritance.types_in(name)) < len(list(inheritance.expand(name)))
        ]
        self._finish_types(document)
        return self._with_rules(document, self._official(document))

    def leave(self, reason: ImportNote) -> None:
        """Say that the file stays as it is, and which official rules it goes without."""
        self.notes.append(reason)
        identity = {key: self._version.document[key] for key in ("keyword", "version", "name")}
        document = self._existing.document | identity
        if official := self._official(document):
            had = self._inheritance.rules_in_force(document)
            if lacking := [name for name in official.rules if name not in had]:
                self.notes.append(note("it lacks these official rules: {}", ", ".join(lacking)))

    def _without_common_types(self) -> Plain:
        whole, existing = self._version.document, self._existing
        default_prefix = self._inheritance.library.conventions.default_prefix
        existing.annotate(whole)
        self.notes += settle_collisions(whole, default_prefix, existing.paths)
        return self._reuse.fold()

    def _finish_types(self, document: Plain) -> None:
        common, matches = self._inheritance.library.common, self._reuse.matches
        prefixes = {*self._version.document.get("namespaces", ()), *common.namespaces}
        document["use"] = self._inheritance.grouped(document["use"], matches)
        self._existing.restore_additions(document, prefixes, matches)
        for key in ("use", "remove"):  # Copies, as these may now be the existing file's own.
            document[key] = list(document.get(key) or ())

    def _official(self, document: Plain) -> OfficialRules | None:
        return self._rules.official(self._version, self._inheritance.profile(document))

    def _renew_narrowings(self, document: Plain) -> None:
        """Put the rules that the vocabulary implies in place of those from an earlier import."""

        def imported(rules: Plain) -> list[str]:
            return [n for n, rule in rules.items() if n.endswith(NARROWED) and not is_by_hand(rule)]

        own = document.get("rules") or {}
        stale = set(imported(own)) - self._existing.kept_rules(())
        document["rules"] = self._narrowings | {n: r for n, r in own.items() if n not in stale}
        inherited = imported(self._inheritance.inherited_rules(document))
        removed = [n for n in document["remove"] if n not in inherited]
        document["remove"] = removed + [n for n in inherited if n not in self._narrowings]

    def _with_rules(self, document: Plain, official: OfficialRules | None) -> Plain:
        if official:
            kept = self._existing.kept_rules(official.rules)
            merger = RuleMerger(document, official, self._inheritance, kept)
            merger.merge()
            self.notes += merger.notes
        self._renew_narrowings(document)
        self._inheritance.drop_unresolved_rules(document, self.notes)
        self._inheritance.drop_unresolved_renames(document, self.notes)
        for key in _ABSENT_IF_EMPTY:
            if not document.get(key):
                document.pop(key, None)
        self.notes += self._existing.overruled(document, self._version.document)
        return document
