"""Compares classes, enumerations, datatypes and primitives."""

from __future__ import annotations

from collections.abc import Iterator

from cimbind.changes.change import Breaks, ChangedItem, VersionChange
from cimbind.changes.matching import Matching
from cimbind.model.profile import (
    COMPOUND,
    DESCRIPTION,
    Class,
    Datatype,
    EnumerationLiteral,
    EnumerationType,
    Item,
    Primitive,
    Type,
)
from cimbind.runtime.core.values.literals import CODECS
from cimbind.views.prose import unit_of

_BOTH = Breaks.DATA | Breaks.CODE
_WIDER = {"integer": ("decimal", "float"), "decimal": ("float",), "dateTimeStamp": ("dateTime",)}
"""Types that take every value of another, as it is written."""


def item_changes(
    subject: ChangedItem, old: Item, new: Item, is_written: bool
) -> Iterator[VersionChange]:
    """What can change about anything. `is_written` says whether files hold its name."""
    in_files = Breaks.DATA.only_if(is_written)
    in_python = Breaks.CODE.only_if(old.python != new.python)
    if old.term.local != new.term.local:
        yield from subject.changed("name", old.term.local, new.term.local, in_files | in_python)
    else:
        yield from subject.changed("Python name", old.python, new.python, in_python)
    if old.term.family != new.term.family and not isinstance(new, EnumerationLiteral):
        yield from subject.changed("namespace", old.term.namespace, new.term.namespace, in_files)
    yield from subject.changed("description", old.description, new.description)


def class_changes(matching: Matching) -> Iterator[VersionChange]:
    for old, new in matching.pairs(matching.old.classes, matching.new.classes):
        if old and new:
            yield from _class_changes(matching, old, new)
        elif new:
            yield ChangedItem("class", new.name).added(_class_summary(new))
        elif old:
            breaks = Breaks.CODE | Breaks.DATA.only_if(_loses_objects(matching, old, None))
            yield ChangedItem("class", old.name).removed(_class_summary(old), breaks)


def _class_summary(cls: Class) -> str | None:
    parts = [] if cls.is_element else ["abstract"]
    if cls.parent:
        parts.append(f"a kind of {cls.parent.name}")
    if cls.properties:
        parts.append(f"with {', '.join(prop.name for prop in cls.properties)}")
    return ", ".join(parts) or None


def _class_changes(matching: Matching, old: Class, new: Class) -> Iterator[VersionChange]:
    subject = ChangedItem("class", new.name)
    yield from item_changes(subject, old, new, old.is_element)
    lost = _BOTH.only_if(_loses_objects(matching, old, new))
    yield from subject.changed("form", _form(old), _form(new), lost)
    if (old.parent and matching.types.get(old.parent, old.parent)) is not new.parent:
        former = (matching.types.get(ancestor) for ancestor in old.lineage[1:])
        left = {cls for cls in former if cls and cls not in new.lineage}
        # A reference that was right for an object of this class may no longer be.
        was_target = any(prop.type in left for prop in matching.new.properties)
        breaks = Breaks.CODE.only_if(left)
        breaks |= Breaks.DATA.only_if(was_target and old in matching.in_old_data)
        yield from subject.changed(
            "parent", old.parent and old.parent.name, new.parent and new.parent.name, breaks
        )


def _form(cls: Class) -> str:
    """How files hold objects of the class."""
    if COMPOUND in cls.stereotypes:
        return "compound"
    form = "concrete" if cls.is_element else "abstract"
    if cls.stand_in_for:
        return f"{form}, standing for its kinds in other profiles"
    return f"{form}, defined in another profile" if DESCRIPTION in cls.stereotypes else form


def _loses_objects(matching: Matching, old: Class, new: Class | None) -> bool:
    """Whether some element that read as the old class reads as no class now."""
    if old.is_element and not (new and new.is_element):
        return True
    readable = {
        term.key
        for cls in matching.new.classes
        for term in (*cls.stand_in_for, *([cls.term] if cls.is_element else []))
    }
    return any(term.key not in readable for term in old.stand_in_for)


def enumeration_changes(matching: Matching) -> Iterator[VersionChange]:
    used = {prop.type for prop in matching.old.properties}
    for old, new in matching.pairs(matching.old.enumerations, matching.new.enumerations):
        if old and new:
            yield from item_changes(ChangedItem("enumeration", new.name), old, new, old in used)
            yield from _literal_changes(matching, old, new, old in used)
        elif new:
            yield ChangedItem("enumeration", new.name).added(_literals(new))
        elif old:
            yield ChangedItem("enumeration", old.name).removed(_literals(old), Breaks.CODE)


def _literals(enumeration: EnumerationType) -> str:
    return ", ".join(literal.name for literal in enumeration.literals)


def _literal_changes(
    matching: Matching, before: EnumerationType, after: EnumerationType, is_written: bool
) -> Iterator[VersionChange]:
    for old, new in matching.pairs(before.literals, after.literals):
        if old and new:
            subject = ChangedItem("literal", new.term.local)
            for change in item_changes(subject, old, new, is_written):
                # The enumeration's own rename says it for all its literals.
                if change.aspect != "name" or old.name != new.name:
                    yield change
            breaks = Breaks.CODE.only_if(old.code is not None)
            yield from subject.changed("code", old.code, new.code, breaks)
        elif new:
            yield ChangedItem("literal", new.term.local).added(None)
        elif old:
            breaks = Breaks.CODE | Breaks.DATA.only_if(is_written)
            yield ChangedItem("literal", old.term.local).removed(None, breaks)


def value_type_changes(matching: Matching) -> Iterator[VersionChange]:
    """Datatypes and primitives have no name in files or in Python; properties bear the breaks."""
    before: list[Type] = [*matching.old.datatypes, *matching.old.primitives]
    after: list[Type] = [*matching.new.datatypes, *matching.new.primitives]
    was = {new: old for old, new in matching.types.items()}
    for new in after:
        subject = _value_subject(new)
        if old := was.get(new):
            yield from subject.changed("name", old.name, new.name)
            yield from subject.changed("values", values_of(old), values_of(new))
            yield from subject.changed("description", old.description, new.description)
        else:
            yield subject.added(values_of(new))
    yield from (_value_subject(t).removed(values_of(t)) for t in before if t not in matching.types)


def _value_subject(type: Type) -> ChangedItem:
    return ChangedItem("datatype" if isinstance(type, Datatype) else "primitive", type.name)


def values_of(type: Type) -> str | None:
    """As in `float in MW`. None for an enumeration or a class."""
    xsd, unit = _xsd(type), _unit(type)
    return f"{xsd} in {unit}" if unit else xsd


def value_breaks(old: Type, new: Type) -> Breaks:
    """What breaks when a property of one type takes another, and either is a plain value."""
    before, after = _xsd(old), _xsd(new)
    if (before == "iri" and isinstance(new, Class)) or (after == "iri" and isinstance(old, Class)):
        return Breaks.CODE  # Files write both as rdf:resource.
    if before is None or after is None or (_unit(old) and _unit(old) != _unit(new)):
        return _BOTH
    takes_all = after in (before, *_WIDER.get(before, ())) or (
        after in ("string", "langString") and before != "iri"
    )
    is_other_type = CODECS[before].python is not CODECS[after].python
    return Breaks.DATA.only_if(not takes_all) | Breaks.CODE.only_if(is_other_type)


def _xsd(type: Type) -> str | None:
    if isinstance(type, Datatype) and (value := type.part("value")):
        type = value.type
    return type.xsd if isinstance(type, Primitive) else None


def _unit(type: Type) -> str | None:
    if not isinstance(type, Datatype):
        return None
    parts = map(type.part, ("unit", "multiplier"))
    unit, multiplier = (part.fixed if part else None for part in parts)
    return unit_of(unit, multiplier) or (None if multiplier == "none" else multiplier)
