"""The inverse roles that the generated views of a version offer, and their names in Python."""

from __future__ import annotations

from typing import NamedTuple

from cimbind.model.naming import field_name, snake_case
from cimbind.model.profile import COMPOUND, Class, Profile, Property


class StepBack(NamedTuple):
    """From an object to those that refer to it by one association."""

    name: str
    term: str
    """Of the association."""
    cls: str
    """The class of the objects that it leads to."""
    many: bool


def steps_back(profile: Profile) -> dict[str, list[StepBack]]:
    """By the Python name of each class, the steps that it adds to those of its parent."""
    associations = [
        (prop.type, owner, prop)
        for owner in profile.classes
        for prop in owner.properties
        if isinstance(prop.type, Class) and prop.inverse and COMPOUND not in prop.type.stereotypes
    ]
    bearers: dict[str, list[Class]] = {}
    for cls in profile.classes:
        for prop in cls.properties:
            bearers.setdefault(prop.python, []).append(cls)
    for target, _, prop in associations:
        bearers.setdefault(_role_name(prop), []).append(target)

    steps: dict[str, list[StepBack]] = {cls.python: [] for cls in profile.classes}
    for target, owner, prop in associations:
        name = _role_name(prop)
        if sum(cls in target.lineage or target in cls.lineage for cls in bearers[name]) > 1:
            # The name is that of a field too, or of another role.
            name = field_name(f"{snake_case(owner.python)}_by_{prop.python}")
        cls = _narrowest(profile, owner)
        steps[target.python].append(
            StepBack(name, str(prop.term), cls.python, prop.mult_from.upper != 1)
        )
    return {name: sorted(own) for name, own in steps.items()}


def defined_elsewhere(profile: Profile) -> list[str]:
    """The Python names of the topmost classes of which the version's files hold no object."""
    held = {above for cls in profile.classes if cls.is_element for above in cls.lineage}
    return [
        cls.python
        for cls in profile.classes
        if cls not in held and (cls.parent is None or cls.parent in held)
    ]


def _role_name(prop: Property) -> str:
    assert prop.inverse
    return field_name(prop.inverse.name)


def _narrowest(profile: Profile, cls: Class) -> Class:
    """Where an abstract class has just one concrete kind, its objects are all of that."""
    if cls.is_element:
        return cls
    kinds = [each for each in profile.subclasses(cls) if each.is_element]
    return kinds[0] if kinds and all(kinds[0] in each.lineage for each in kinds) else cls
