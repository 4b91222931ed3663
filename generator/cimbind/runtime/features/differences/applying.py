"""Applies a difference model to a dataset, once all that it assumes has been checked."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator

from ...cimxml.reading.general.binder import Binder
from ...cimxml.rebuilding import bind, redeclared, respelled
from ...core.collector import paused_collector
from ...core.datasets.content import Content
from ...core.errors import excerpt, place
from ...core.objects.decoding import written_value
from ...core.objects.resource import Resource
from ...core.schema.dialect import Dialect
from ...core.values.identifiers import key_of
from ...core.xml import names
from ...core.xml.elements import Element
from .comparing import Side
from .descriptions import Assertion, Describer, Description
from .editing import Edit
from .fields import FieldEditor
from .header import header_after, header_before
from .model import DifferenceModel, model_of, prefixes_for
from .results import ApplyError

Blocks = dict[Hashable, list[Element]]
Replacements = dict[int, list[Resource]]
"""By the `id()` of an object of the base, what takes its place."""

USE_FIELDS = True


def apply(base: Content, difference: Content, reverse: bool) -> Content:
    """The dataset that a difference model leads to or, in reverse, came from."""
    with paused_collector():
        return _Application(base, difference, model_of(difference, base.profile), reverse).run()


class _Application:
    def __init__(
        self, base: Content, difference: Content, model: DifferenceModel, reverse: bool
    ) -> None:
        self._base, self._difference, self._model, self._reverse = base, difference, model, reverse
        self._side = Side(base, base.profile)
        self._conflicts: list[str] = []
        own, catalog = base.dialect, base.catalog
        arriving = model.reverse if reverse else model.forward
        spelled = [
            *own.declared.items(),
            *(base.profile.namespaces.items() if base.profile else ()),
        ]
        offered = [*spelled, *difference.dialect.declared.items()]
        declared = prefixes_for(arriving, catalog, own.declared, offered)
        self._dialect = Dialect(catalog, base.profile, declared.items())
        self._foreign = Describer(catalog, None, difference.envelope.base)

    def run(self) -> Content:
        model, reverse = self._model, self._reverse
        self._check_identity()
        leaving = self._by_key(model.forward if reverse else model.reverse)
        arriving = self._by_key(model.reverse if reverse else model.forward)
        edited = self._edit_fields(leaving, arriving) if USE_FIELDS else {}
        removals, additions = self._read(leaving), self._read(arriving)
        if not reverse:
            self._check_preconditions(self._side)
        edits = {
            key: self._edit(
                key, removals.get(key, Description()), additions.get(key, Description())
            )
            for key in removals | additions
        }
        self._raise_conflicts()
        result = self._result(edits, edited)
        if reverse and model.preconditions:  # They speak of the state before the difference.
            self._check_preconditions(Side(result, result.profile))
            self._raise_conflicts()
        return result

    def _by_key(self, blocks: Iterable[Element]) -> Blocks:
        """Blocks of the difference, as the base would write them."""
        grouped: Blocks = {}
        for block in blocks:
            block = respelled(self._foreign.portable(block), self._dialect)
            grouped.setdefault(self._side.describer.key(block), []).append(block)
        return grouped

    def _read(self, blocks: Blocks) -> dict[Hashable, Description]:
        return {key: self._side.describer.describe(group) for key, group in blocks.items()}

    def _edit_fields(self, leaving: Blocks, arriving: Blocks) -> Replacements:
        """Make the edits that only change simple values, and take their blocks away."""
        base, side = self._base, self._side
        editor = FieldEditor(base.profile, Binder(base.profile, self._dialect, base.envelope.base))
        found: Replacements = {}
        for key in leaving | arriving:
            objects = side.objects.get(key, ())
            removed, added = _statements_in(leaving.get(key)), _statements_in(arriving.get(key))
            if len(objects) != 1 or removed is None or added is None:
                continue
            obj = objects[0]
            if not side.parts.has_parts(obj) and (twin := editor.edited(obj, removed, added)):
                found[id(obj)] = [twin]
                leaving.pop(key, None)
                arriving.pop(key, None)
        return found

    def _check_identity(self) -> None:
        wanted = [key_of(address) for address in self._model.superseded]
        actual, own = self._base.header and self._base.header.id, self._difference.header
        # A dataset that was edited in place still has the identifier that is superseded.
        if not wanted or actual in wanted or (self._reverse and actual == own.id):
            return
        claim = f"leads to {own.id}" if self._reverse else f"supersedes {' and '.join(wanted)}"
        found = f"is {actual}" if actual else "has no header"
        self._conflict(own.__line__, f"the difference {claim}, but the base {found}")

    def _check_preconditions(self, side: Side) -> None:
        for key, claimed in self._read(self._by_key(self._model.preconditions)).items():
            self._check(key, claimed, side.describe(key), "precondition")

    def _edit(self, key: Hashable, removal: Description, addition: Description) -> Edit:
        groups = [self._side.parts.blocks(obj) for obj in self._side.objects.get(key, ())]
        present = self._side.describer.describe(block for group in groups for block in group)
        edit = Edit(groups, present, removal, addition, self._dialect.catalog)
        role = "forward statement" if self._reverse else "reverse statement"
        if not self._check(key, removal, present, role):
            return edit
        if addition.is_definition and present.classes and not removal.classes:
            message = f"{_subject(key, addition)} is to be added, but the base has it already"
            self._conflict(addition.blocks[0].line, message)
        elif unlisted := edit.orphans():
            labels = ", ".join(dict.fromkeys(assertion.label for assertion in unlisted))
            message = (
                f"{_subject(key, present)} is to be removed, but the base also has its {labels}"
            )
            self._conflict(removal.blocks[0].line, message)
        return edit

    def _check(self, key: Hashable, claimed: Description, present: Description, role: str) -> bool:
        count = len(self._conflicts)
        if claimed:
            for line, reason in _failures(claimed, present):
                subject = _subject(key, present or claimed)
                self._conflict(line, f"a {role} does not hold: {subject} {reason}")
        return count == len(self._conflicts)

    def _conflict(self, line: int | None, message: str) -> None:
        file = self._difference.source
        self._conflicts.append(f"{place(file, line)}: {message}" if file else message)

    def _raise_conflicts(self) -> None:
        if self._conflicts:
            how = " in reverse" if self._reverse else ""
            name, base = self._difference.source or "the difference", self._base.source
            summary = f"{name} cannot be applied{how} to {base or 'this dataset'}"
            raise ApplyError(summary, self._conflicts)

    def _result(self, edits: dict[Hashable, Edit], replacements: Replacements) -> Content:
        base, side = self._base, self._side
        envelope = redeclared(base.envelope, self._dialect)
        binder = Binder(base.profile, self._dialect, envelope.base)
        added = []
        for key, edit in edits.items():
            made = [bind(binder, blocks) if blocks else [] for blocks in edit.groups()]
            if key in side.objects:
                replacements |= zip(map(id, side.objects[key]), made, strict=True)
            else:
                added += made[0]
        objects: list[Resource] = []
        before_header = set(map(id, base.objects[: envelope.header_position]))
        envelope.header_position = 0
        for obj in side.parts.wholes:
            objects += replacements[id(obj)] if id(obj) in replacements else side.parts.copies(obj)
            if id(obj) in before_header:
                envelope.header_position = len(objects)
        revise = header_before if self._reverse else header_after
        blocks = revise(base, self._difference, self._model, self._dialect)
        return Content(
            base.profile, envelope, binder.header(blocks) if blocks else None, objects + added
        )


def _statements_in(blocks: list[Element] | None) -> tuple[Element, ...] | None:
    """None unless the blocks say nothing about their object's class or definition."""
    if blocks is None:
        return ()
    block = blocks[0]
    is_bare = block.name == names.DESCRIPTION and names.ABOUT in block.attributes
    return block.children if is_bare and len(blocks) == len(block.attributes) == 1 else None


def _subject(key: Hashable, description: Description) -> str:
    kind = description.class_name if description.classes else "object"
    return f"{kind} {key}" if isinstance(key, str) else f"an anonymous {kind}"


def _failures(claimed: Description, present: Description) -> Iterator[tuple[int | None, str]]:
    line = claimed.blocks[0].line
    if not present:
        yield line, "is not in the base"
        return
    for term, name in claimed.classes.items():
        if term not in present.classes:
            yield line, f"is no {names.local_name(name)}"
    held = {assertion.near for assertion in present.assertions}
    for assertion in claimed.assertions:
        if assertion.near not in held:
            actual = [_shown(s) for s in present.assertions if s.term == assertion.term]
            if len(actual) > 3:
                actual[3:] = ["..."]
            found = ", ".join(actual) or "none"
            reason = f"should have {assertion.label} {_shown(assertion)}, but has {found}"
            yield assertion.element.line, reason


def _shown(assertion: Assertion) -> str:
    element = assertion.element
    return excerpt(assertion.value if element.children else str(written_value(element)))
