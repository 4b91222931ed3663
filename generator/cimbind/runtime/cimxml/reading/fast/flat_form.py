"""Regular expressions for the flat form of CIMXML: one value or reference in each property.

What they match in a text that `is_scannable` is well-formed, once each unchecked value has passed
`is_text` or `is_address`.
"""

from __future__ import annotations

import math
import os
import re
import sys
from collections.abc import Callable, Collection, Mapping, Sequence, Set
from functools import cache
from itertools import count
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple, TypeAlias

from ....core.schema.profile import PropertyInfo, properties_of
from ....core.values.literals import FLOAT, IRI, Codec, format_float
from ....core.xml import names
from ..general.binder import OrdinaryClass

_GAP = r"[ \n\t]*+"
_NAME = r"[A-Za-z_][A-Za-z0-9_.-]*+"
CONTROLS = r"\x00-\x08\x0b\x0c\x0e-\x1f"
_TEXT = f"[^<>&{CONTROLS}]*+"
_LINE_OF_TEXT = f"[^<>&\\n{CONTROLS}]*+"
_ADDRESS = f'[^<>&"\\t\\n{CONTROLS}]*+'
_KEY = r"[0-9A-Za-z][0-9A-Za-z_.+-]*+"
_NUMBER = r"[-+.0-9eE]++"
_UNCHECKED_LINE = r"[^<\n]++"
_NOTHING = "(?!)"
_MOST_DIGITS = sys.float_info.max_10_exp
# Never backtracking is a tenth faster, but earlier releases get it wrong for groups.
_REPEATED = "*+" if sys.version_info >= (3, 11, 5) else "*"

_TRIMMED = r"[^<\s][^<\n]*+(?<!\s)"
_WHOLE_SECONDS_IN_UTC = r"[-0-9]{10}T(?!24)[:0-9]{8}Z"
_USUAL = {
    "anyURI": _TRIMMED,
    "boolean": "true|false",
    "dateTime": _WHOLE_SECONDS_IN_UTC,
    "dateTimeStamp": _WHOLE_SECONDS_IN_UTC,
    "duration": _TRIMMED,
    "float": r"-?+(?:[1-9][0-9]{0,6}+|0(?!\.0000))(?:\.[0-9]{1,8}+(?<!0)|)",
    "gMonthDay": _TRIMMED,
    "integer": "-?+[1-9][0-9]*+|0",
    "iriString": _TRIMMED,
}
"""By type, texts that are sure to be written back as they came, if they are valid at all."""

Picker: TypeAlias = Callable[[tuple[Any, ...]], tuple[Any, ...]]
"""Picks from the groups of a match."""

is_address = re.compile(_ADDRESS).fullmatch
is_text = re.compile(_TEXT).fullmatch
is_usual_address = re.compile(f"#_{_KEY}").fullmatch
is_number = re.compile(_NUMBER).fullmatch


class Opening(NamedTuple):
    """The start tag of an object, but for its key."""

    tag: str
    attribute: str
    """`ID` or `about`."""
    prefix: str


class Slot(NamedTuple):
    """A property of a class, as one file writes it."""

    tag: str
    prop: PropertyInfo | None
    """None if the class has no field for it."""
    position: int
    """Its place among the texts that the class's serializer takes."""
    is_address: bool
    """Whether its value is an rdf:resource attribute."""
    parsed_by: Codec | None
    """Set where one value can be spelled in several ways."""


class Indentation(NamedTuple):
    """The white space before an object, before each of its properties, and before its end."""

    leading: str
    inner: str
    closing: str


class Expectations(NamedTuple):
    """What a pattern asks of an object beyond having its properties."""

    needed: Set[Slot]
    may_be_odd: Set[Slot]
    """The values of all other slots must have their usual spelling."""
    mostly_odd: Set[Slot]
    """Among the former, the numbers for which the usual spelling is not worth a try."""
    may_be_bad: Set[Slot]
    """These take any text."""
    repeating_key: Set[Slot]
    """These are needed, and have the object's key as their text, as an mRID does."""
    indentation: Indentation | None
    """If set, no value has a line break either, so that lines need not be counted."""

    def takes_any_text(self, slot: Slot) -> bool:
        """Whether the slot has no field, or may have a bad value."""
        return slot.prop is None or slot in self.may_be_bad


class ObjectPattern(NamedTuple):
    """Matches a whole object. Group 1 is its key, and the last group never matches."""

    regex: re.Pattern[str]
    groups: dict[Slot, int]
    odd_groups: dict[Slot, int]
    """These have a value only if its spelling may be unusual."""
    open_groups: list[tuple[Slot, int]]
    """Those of the slots that take any text."""
    expected: Expectations

    def text_picker(self, size: int) -> Picker:
        """Gives the texts in the order of the class's fields."""
        indexes = [-1] * size
        for slot, group in self.groups.items():
            indexes[slot.position] = 0 if slot in self.expected.repeating_key else group - 1
        return itemgetter(*indexes)

    def unparsed(self, found: re.Match[str]) -> list[tuple[int, int, Slot, str]]:
        """Where a match has the slots that take any text: position, lines passed, slot and text."""
        present = []
        for slot, group in self.open_groups:
            if (position := found.start(group)) > 0:
                lines = found.string.count("\n", found.start(), position)
                present.append((position, lines, slot, found[group]))
        present.sort()
        return present

    def odd_picker(self) -> Picker | None:
        """Gives the texts of `odd_groups`, if there are any such groups."""
        if not self.odd_groups:
            return None
        return itemgetter(*(group - 1 for group in self.odd_groups.values()), -1)

    def optional_picker(self) -> Picker | None:
        """Gives the texts that an object may lack, and one more None, if there are any such."""
        needed = self.expected.needed
        indexes = [group - 1 for slot, group in self.groups.items() if slot not in needed]
        return itemgetter(*indexes, -1) if indexes else None


def indentation_of(leading: str, inner: Set[str | None], closing: str) -> Indentation | None:
    """None unless all properties have one gap. A value with a line break counts as gap None."""
    (gap,) = inner if len(inner) == 1 else (None,)
    return None if gap is None else Indentation(leading, gap, closing)


def is_scannable(text: str) -> bool:
    """Whether XML allows all that was decoded beyond ASCII. Patterns that ask are slow to make."""
    return "\ufffe" not in text and "\uffff" not in text


def is_surely_usual(codec: Codec, text: str) -> bool:
    """Whether a pattern can take this value without keeping its spelling."""
    return bool(usual_spelling(codec.name)(text))


def is_unusual(codec: Codec, text: str) -> bool:
    """Whether a valid text would be written otherwise. A `ValueError` if its value is too large."""
    if codec is not FLOAT:
        return not is_surely_usual(codec, text) and codec.format(codec.parse(text)) != text
    # Each exporter has its own way with numbers, so this runs for most numbers of a file.
    if "e" in text or "E" in text or len(text) > _MOST_DIGITS:
        if math.isinf(float(text)):
            raise ValueError(text)
    elif text[-1] == "0" and "." in text:
        return True
    return format_float(float(text)) != text


@cache
def usual_spelling(xsd: str) -> Callable[[str], object]:
    """Tells the texts of a type that are sure to be written back as they came."""
    return re.compile(_USUAL.get(xsd, _NOTHING)).fullmatch


class FlatForm:
    """The patterns for one file, which depend on the prefixes that its root declares."""

    def __init__(self, declared: Mapping[str, str]) -> None:
        self._namespaces = {p: iri for p, iri in declared.items() if re.fullmatch(_NAME, p)}
        self._prefixes = {iri: prefix for prefix, iri in reversed(self._namespaces.items())}
        self.rdf = rdf = re.escape(self._prefixes.get(names.RDF, "")) or _NOTHING
        """The pattern for the file's prefix of the RDF namespace."""
        tag = f"(?:{'|'.join(map(re.escape, self._namespaces)) or _NOTHING}):{_NAME}"
        self.opening = re.compile(f'{_GAP}<({tag}) {rdf}:(ID|about)="(#?_?|urn:uuid:){_KEY}">')
        """Catches the parts of an `Opening`."""
        self.property = re.compile(
            f'({_GAP})<({tag})(?:>({_TEXT})</\\2>| {rdf}:resource="({_ADDRESS})" ?/>)'
        )
        """Catches the white space before any property, its tag, and its text or address."""
        self.closing = re.compile(f"({_GAP})</({tag})>")

    def name(self, tag: str) -> str:
        """The XML name of a tag that one of the patterns caught."""
        prefix, _, local = tag.partition(":")
        return names.join(self._namespaces[prefix], local)

    def slots(self, ordinary: OrdinaryClass) -> dict[str, Slot]:
        """By tag, the properties of a class whose namespace the file declares."""
        all_properties = properties_of(ordinary.info)
        positions = {prop: position for position, prop in enumerate(all_properties)}
        found = {}
        for name, prop in ordinary.properties.items():
            namespace, local = names.split(name)
            if namespace in self._prefixes:
                tag = f"{self._prefixes[namespace]}:{local}"
                is_address = prop.codec in (None, IRI)
                is_parsed = not is_address and prop.codec and prop.codec.pattern
                parsed_by = prop.codec if is_parsed else None
                found[tag] = Slot(tag, prop, positions[prop], is_address, parsed_by)
        return found

    def in_order(
        self, opening: Opening, slots: Sequence[Slot], expected: Expectations
    ) -> ObjectPattern:
        """For objects that have some of these properties, in this order."""
        gap = expected.indentation.inner if expected.indentation else _GAP
        parts = []
        for slot in slots:
            element = f"{gap}<{re.escape(slot.tag)}{self._after_tag(slot, expected)}"
            parts.append(element if slot in expected.needed else f"(?:{element}|)")
        regex = self._whole(opening, "".join(parts), expected)
        return _pattern(regex, slots, expected)

    def in_any_order(
        self, opening: Opening, slots: Collection[Slot], expected: Expectations
    ) -> ObjectPattern:
        """For objects that have each of these properties once at most."""
        gap = expected.indentation.inner if expected.indentation else _GAP
        by_tag = sorted(slots, key=attrgetter("tag"))
        groups, _ = _numbered(by_tag, expected)
        endings, has_needed = {}, ""
        for slot, group in groups.items():
            only_once = f"(?({group}){_NOTHING})"
            endings[slot.tag] = self._after_tag(slot, expected, only_once)
            if slot in expected.needed:
                has_needed += f"(?({group})|{_NOTHING})"
        body = f"(?:{gap}<{_factored(endings)}){_REPEATED}{has_needed}"
        return _pattern(self._whole(opening, body, expected), by_tag, expected)

    def _whole(self, opening: Opening, body: str, expected: Expectations) -> re.Pattern[str]:
        tag, attribute, prefix = map(re.escape, opening)
        leading, _, closing = expected.indentation or (_GAP, _GAP, _GAP)
        start = f'{leading}<{tag} {self.rdf}:{attribute}="{prefix}({_KEY})">'
        return re.compile(f"{start}{body}{closing}</{tag}>|{_NOTHING}()")

    def _after_tag(self, slot: Slot, expected: Expectations, guard: str = "") -> str:
        if slot.is_address:
            address = f'(?!"){_ADDRESS}' if expected.takes_any_text(slot) else '[^"]++'
            return f' {guard}{self.rdf}:resource="({address})" ?/>'
        if slot in expected.repeating_key:
            return f">{guard}()\\1</{re.escape(slot.tag)}>"
        if slot.parsed_by and not expected.takes_any_text(slot):
            value = _USUAL.get(slot.parsed_by.name, _NOTHING)
        else:
            value = _LINE_OF_TEXT if expected.indentation else _TEXT
        if slot in expected.mostly_odd:
            value = _NUMBER
        elif slot in expected.may_be_odd:
            value = f"(?:{value})(?=<)|({_NUMBER if slot.parsed_by is FLOAT else _UNCHECKED_LINE})"
        return f">{guard}({value})</{re.escape(slot.tag)}>"


def _pattern(
    regex: re.Pattern[str], slots: Sequence[Slot], expected: Expectations
) -> ObjectPattern:
    groups, odd_groups = _numbered(slots, expected)
    open_groups = [(slot, group) for slot, group in groups.items() if expected.takes_any_text(slot)]
    return ObjectPattern(regex, groups, odd_groups, open_groups, expected)


def _numbered(
    slots: Sequence[Slot], expected: Expectations
) -> tuple[dict[Slot, int], dict[Slot, int]]:
    """The numbers that the groups get when the slots stand in this order."""
    groups, odd_groups = {}, {}
    numbers = count(2)
    for slot in slots:
        groups[slot] = next(numbers)
        if slot in expected.mostly_odd:
            odd_groups[slot] = groups[slot]
        elif slot in expected.may_be_odd:
            odd_groups[slot] = next(numbers)
    return groups, odd_groups


def _factored(endings: dict[str, str]) -> str:
    """Each text followed by its ending, with the starts that the texts share matched only once."""
    shared = os.path.commonprefix(list(endings))
    branches: dict[str, dict[str, str]] = {}
    for text, ending in endings.items():
        rest = text.removeprefix(shared)
        branches.setdefault(rest[:1], {})[rest] = ending
    choices = [_factored(branch) if first else branch[""] for first, branch in branches.items()]
    if len(choices) == 1:
        return re.escape(shared) + choices[0]
    return f"{re.escape(shared)}(?:{'|'.join(choices)})"
