"""The last steps of merging: what records state outside their fields, and texts that differ."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache

from ...cimxml.reading.general.flaws import warn
from ...core.errors import excerpt
from ...core.objects.decoding import Invalid, decode_value
from ...core.objects.resource import Resource, is_definition
from ...core.objects.round_trip import Spelling
from ...core.objects.statements import class_label, is_same
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ClassInfo, PropertyInfo, info_of
from ...core.xml.elements import Element
from .files import ModelFile, ModelFiles
from .records import counterpart_of, keep_leftovers, leftovers, stated_values


@cache
def is_wording(info: ClassInfo, prop: PropertyInfo) -> bool:
    """Whether a property is a text for people, which files may word differently."""
    return not prop.many and prop in info.with_role("wording")


class Wordings:
    """Names and descriptions on which files differ. The defining file's text counts."""

    def __init__(self, files: ModelFiles) -> None:
        self._files = files
        self._disputed: dict[tuple[str, str], None] = {}
        """Each is the key of an object and the term of a property."""

    def note(self, obj: Resource, prop: PropertyInfo) -> bool:
        """Note that two values differ. False if the property is no wording, so they may not."""
        info = info_of(type(obj))
        if not is_wording(info, info.by_term[prop.term]):
            return False
        self._disputed[obj.id, prop.term] = None
        return True

    def settle(self, by_key: Mapping[str, Resource], quiet: bool) -> None:
        """Give each object the text that counts, with one warning for each pair of files."""
        differences: dict[tuple[ModelFile, ModelFile], list[str]] = {}
        for key, term in self._disputed:
            obj = by_key[key]
            prop = info_of(type(obj)).by_term[term]
            (definer, text), *others = self._texts(obj, prop)
            setattr(obj, prop.field, text)
            for file, other in others:
                if other != text:
                    differences.setdefault((file, definer), []).append(
                        f"{file.place_of(key)}: {class_label(obj)} {key} has {prop.label}"
                        f" {excerpt(other)}, but {excerpt(text)} in {definer.place_of(key)},"
                        " which counts; each file keeps its own text"
                    )
        for first, *more in () if quiet else differences.values():
            warn(f"{first}; these two files differ in {len(more):,} more" if more else first)

    def _texts(self, obj: Resource, prop: PropertyInfo) -> list[tuple[ModelFile, object]]:
        """The defining file's first. If two define it, the one that the other requires."""
        info, found = info_of(type(obj)), []
        for file in self._files.holders(obj.id):
            for record in file.records[obj.id]:
                values = stated_values(record, info, prop, file.content.envelope.base)
                if values and not isinstance(values[0], Invalid):
                    defines = is_definition(record), bool(file.definitions(info))
                    found.append(((*defines, -file.foundations), file, values[0]))
        return [(file, text) for _, file, text in sorted(found, key=lambda f: f[0], reverse=True)]


class Leftovers:
    """A file may state what its own profile lacks. If the model has a field for it, it goes there.

    It never displaces a value from a file whose profile has the property.
    """

    def __init__(self, files: ModelFiles, wordings: Wordings) -> None:
        self._dialect = Dialect(files.profile.catalog, files.profile)
        self._wordings = wordings
        self._records: dict[str, list[tuple[ModelFile, Resource]]] = {}

    def note(self, file: ModelFile, record: Resource) -> None:
        """Note a record that may state more than its fields hold."""
        self._records.setdefault(record.__key__, []).append((file, record))

    def settle(self, by_key: Mapping[str, Resource]) -> None:
        """Fill the fields, and let `extras()` of each object show the rest."""
        for key, records in self._records.items():
            obj = by_key[key]
            if not _has_all(obj, records):
                records.sort(key=lambda pair: pair[0].precedence)
                rest = [each for file, record in records for each in self._take(obj, file, record)]
                keep_leftovers(obj, rest, self._dialect)

    def _take(self, obj: Resource, file: ModelFile, record: Resource) -> list[Element]:
        """Put into fields what a record states beside its own, and return the rest."""
        info, rest, seen = obj.__cim__, [], set()
        for element in leftovers(record):
            prop = info.find(element.name) if info else None
            if info and prop and not counterpart_of(prop, record):
                value = decode_value(info, prop, element, file.content.envelope.base)
                is_surplus = prop in seen and not prop.many
                seen.add(prop)
                if not (is_surplus or isinstance(value, Invalid)) and self._fill(obj, prop, value):
                    continue
            rest.append(element)
        return rest

    def _fill(self, obj: Resource, prop: PropertyInfo, value: object) -> bool:
        held = getattr(obj, prop.field)
        if prop.many:
            held += [] if value in held else [value]
        elif held is None:
            setattr(obj, prop.field, value)
        elif held != value and not is_same(held, value):
            return self._wordings.note(obj, prop)
        return True


def _has_all(obj: Resource, records: Sequence[tuple[ModelFile, Resource]]) -> bool:
    """Whether what the object took over from its first record is right as it is."""
    info, as_read = obj.__cim__, obj.__as_read__
    if len(records) > 1 or as_read is not records[0][1].__as_read__:
        return False
    if info is None:
        return True
    return type(as_read) is Spelling and not any(info.find(each.name) for each in as_read.extras)
