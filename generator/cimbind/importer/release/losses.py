"""Keeps a source that may not have been read in full from taking anything out of a user's file."""

from __future__ import annotations

from cimbind.importer.notes import listed
from cimbind.importer.plain import KeyPath, Plain, at, definitions, long_form
from cimbind.importer.release.versions import OfficialVersion
from cimbind.importer.vocabulary import SourceVocabulary, split
from cimbind.problems import UserError, shown
from cimbind.source.library import Library
from cimbind.source.merging import local
from cimbind.source.profile_file import ProfileFile


def may_be_incomplete(vocabulary: SourceVocabulary) -> bool:
    return not (vocabulary.is_whole and vocabulary.has_end_mark)


def refuse_losses(
    version: OfficialVersion, file: ProfileFile, kept: list[KeyPath], library: Library
) -> None:
    """`kept` are the keys of the file that no import changes."""
    merged = library.merged(file)
    before = long_form(merged.tree if merged else file.tree)
    # An enumeration that only a datatype's unit brings along was never in the source.
    stated = {*file.tree.section("enumerations"), *dict(file.tree.texts("use"))}
    stated |= version.document["enumerations"].keys()
    before["enumerations"] = {k: v for k, v in before["enumerations"].items() if k in stated}
    lost = [
        path
        for path in _lacking(before, version.document)
        if not any(path[: len(keys)] == keys for keys in kept)
    ]
    if lost and (cause := _cause(version.vocabulary, before, lost)):
        names = listed([".".join(map(local, path[1::2])) for path in lost])
        raise UserError(
            f"{cause}. Nothing was written, since {shown(file.path)} would lose {names};"
            " if that is meant, take them out there first"
        )


def _lacking(before: Plain, whole: Plain) -> list[KeyPath]:
    """Classes, properties and literals, but for those in a namespace of the maintainer's own."""
    own = (before.get("namespaces") or {}).keys() - whole.get("namespaces", {}).keys()
    return [
        path
        for path, _ in definitions(before)
        if path[0] in ("classes", "enumerations") and not path[4:] and at(whole, path) is None
        if not any(key.rpartition(":")[0] in own for key in path)
    ]


def _cause(vocabulary: SourceVocabulary, before: Plain, lost: list[KeyPath]) -> str | None:
    for warning in vocabulary.warnings if not vocabulary.is_whole else ():
        if warning.template.endswith("left out"):
            return str(warning)
    doubt, last = vocabulary.doubt, _last_type(vocabulary)
    at_end = [path for path in lost if path[2:] and local(path[1]) == last]
    if at_end[1:] or any(path[3] == list(at(before, path[:3]))[-1] for path in at_end):
        doubt = doubt or f"it ends in {last}, which has become shorter"
    if 3 * len(lost) > sum(1 for _ in definitions(before)):
        doubt = doubt or "over a third of its definitions are gone"
    return doubt and f"{shown(vocabulary.path)} may be cut short, as {doubt}"


def _last_type(vocabulary: SourceVocabulary) -> str:
    """The class or enumeration that the last definition of the file is, or belongs to."""
    last = max(vocabulary.nodes.values(), key=lambda node: node.line)
    owners = [iri for iri in (*last.all("domain"), *last.all("type")) if iri in vocabulary.nodes]
    return split(next(iter(owners), last.iri))[1]
