"""Compares what each class holds, whether it declares it or inherits it."""

from __future__ import annotations

from collections.abc import Iterator

from cimbind.changes.change import Breaks, ChangedItem, VersionChange
from cimbind.changes.matching import Matching
from cimbind.changes.types import item_changes, value_breaks, values_of
from cimbind.model.profile import Class, EnumerationType, Property, Type
from cimbind.runtime.core.schema.profile import Multiplicity


def property_changes(matching: Matching) -> Iterator[VersionChange]:
    for cls, (former, pairs) in matching.properties.items():
        # A change is listed once, at the topmost class that it reaches.
        ancestors = [matching.properties[c] for c in cls.lineage[1:] if c in matching.properties]
        listed = {pair for old, above in ancestors if old in former.lineage for pair in above}
        in_data = Breaks.DATA.only_if(former in matching.in_old_data)
        for old, new in (pair for pair in pairs if pair not in listed):
            if old and new:
                subject = ChangedItem("property", f"{cls.name}.{new.name}")
                yield from _changes(matching, subject, old, new, in_data)
            elif new:
                breaks = (in_data | Breaks.CODE).only_if(new.mult.lower)
                breaks |= Breaks.DATA.only_if(_needs_referrers(matching, new))
                yield ChangedItem("property", f"{cls.name}.{new.name}").added(_summary(new), breaks)
            elif old:
                subject = ChangedItem("property", f"{cls.name}.{old.name}")
                yield subject.removed(_summary(old), in_data | Breaks.CODE)
    for prop in matching.new.properties:
        if prop.owner not in matching.properties and _needs_referrers(matching, prop):
            subject = ChangedItem("property", f"{prop.owner.name}.{prop.name}")
            yield subject.added(_summary(prop), Breaks.DATA)


def _needs_referrers(matching: Matching, prop: Property) -> bool:
    """Whether a new association must lead to objects that old files hold."""
    return bool(prop.mult_from.lower) and prop.type in matching.reached_by_old_data


def _summary(prop: Property) -> str:
    far_end = "" if prop.mult_from == (0, None) else f", from {prop.mult_from}"
    return f"{prop.type.name} {prop.mult}{far_end}"


def _changes(
    matching: Matching, subject: ChangedItem, old: Property, new: Property, in_data: Breaks
) -> Iterator[VersionChange]:
    yield from item_changes(subject, old, new, bool(in_data))
    possible = in_data | Breaks.CODE
    if matching.types.get(old.type) is not new.type or values_of(old.type) != values_of(new.type):
        breaks = _type_breaks(matching, old.type, new.type) & possible
        yield from subject.changed("type", _type_label(old.type), _type_label(new.type), breaks)
    breaks = in_data.only_if(_is_narrower(new.mult, old.mult))
    breaks |= Breaks.CODE.only_if(_changes_field(old.mult, new.mult))
    yield from subject.changed("multiplicity", old.mult, new.mult, breaks)
    breaks = Breaks.DATA.only_if(_is_narrower(new.mult_from, old.mult_from))
    yield from subject.changed("far multiplicity", old.mult_from, new.mult_from, breaks)
    yield from subject.changed("fixed value", old.fixed, new.fixed, in_data.only_if(new.fixed))
    if old.inverse and new.inverse:
        yield from subject.changed("inverse role", old.inverse.name, new.inverse.name)


def _type_label(type: Type) -> str:
    kind = "enumeration" if isinstance(type, EnumerationType) else "reference"
    return f"{type.name} ({values_of(type) or kind})"


def _type_breaks(matching: Matching, old: Type, new: Type) -> Breaks:
    if isinstance(old, Class) and isinstance(new, Class):
        kept = (matching.types.get(cls) for cls in old.lineage)
        is_wider = any(isinstance(cls, Class) and new in cls.lineage for cls in kept)
        is_wider |= str(new.term) in matching.new.hierarchy.lineage(str(old.term))
        return Breaks.CODE | Breaks.DATA.only_if(not is_wider)
    return value_breaks(old, new)


def _is_narrower(new: Multiplicity, old: Multiplicity) -> bool:
    allows_fewer = new.upper is not None and (old.upper is None or new.upper < old.upper)
    return new.lower > old.lower or allows_fewer


def _changes_field(old: Multiplicity, new: Multiplicity) -> bool:
    """Whether the field moves among `T`, `T | None` and `list[T]`, or becomes a required list."""
    if old.upper == 1 or new.upper == 1:
        return old != new
    return bool(new.lower and not old.lower)
