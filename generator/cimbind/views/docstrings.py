"""What the docstrings of generated classes say: the description, and below it the facts."""

from __future__ import annotations

from cimbind.model.profile import Class, Enumeration, Item, Property


def class_doc(cls: Class) -> str:
    """The description and the CIM name."""
    return _below_description(cls, f"The CIM class {cls.term}.")


def enumeration_doc(enumeration: Enumeration) -> str:
    """The description and the CIM name."""
    return _below_description(enumeration, f"The CIM enumeration {enumeration.term}.")


def field_doc(prop: Property) -> str:
    """The description, and a line such as `cim:SvVoltage.v [0..1]: Voltage, in kV. From SV.`"""
    kind = f"a reference to {prop.type.name}" if isinstance(prop.type, Class) else prop.type.name
    parts = filter(None, (kind, prop.unit and f"in {prop.unit}", prop.range))
    facts = f"{prop.term} [{prop.mult}]: {', '.join(parts)}."
    if prop.profiles:
        facts += f" From {', '.join(prop.keywords)}."
    return _below_description(prop, facts)


def _below_description(item: Item, facts: str) -> str:
    return f"{item.description or ''}\n\n{facts}".strip()
