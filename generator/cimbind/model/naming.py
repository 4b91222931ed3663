"""The names that things get in Python."""

import keyword
import re
from collections.abc import Callable, Iterable, Sequence

from cimbind.model.profile import Class, EnumerationType, Item, Profile
from cimbind.problems import Problems
from cimbind.runtime.core.schema.profile import CONCRETE_CLASS

# What generated code uses beside the names of a profile, and must not lose to one of them.
_FOR_CLASSES = frozenset(
    {"Any", "Date", "Decimal", "Duration", "Enumeration", "Ref", "Resource", "Time"}
    | {"CATALOG", "PROFILE", "Profile", "Iterable", "Path", "RDFS_PATH", "SHACL_PATH"}
)
_FOR_FIELDS = frozenset(
    {"id", "self", "header", "objects", "field", "attribute", "association", CONCRETE_CLASS}
    | {"bool", "datetime", "float", "int", "list", "str"}
)
_FOR_LITERALS = frozenset({"code", "mro", "name", "value"})


def snake_case(name: str) -> str:
    """`value_var` for `valueVAR`."""
    if not re.fullmatch("[a-z][A-Z]{3,}", name):  # An acronym with a small first letter.
        name = re.sub("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_", name)
    return name.lower()


def pascal_case(name: str) -> str:
    """`ValueVar` for `valueVAR`."""
    return "".join(word.capitalize() for word in re.split(r"[\W_]+", snake_case(name)))


def camel_case(name: str) -> str:
    """`acLineSegment` for `ACLineSegment`."""
    joined = pascal_case(name)
    return joined[:1].lower() + joined[1:]


def _usable(name: str, reserved: frozenset[str], lead: str) -> str:
    name = re.sub("[^A-Za-z0-9_]", "_", name)
    if not name[0].isalpha():
        name = lead + name
    return name + "_" if keyword.iskeyword(name) or name in reserved else name


def class_name(name: str) -> str:
    """The Python name of a class or enumeration."""
    return _usable(name[0].upper() + name[1:], _FOR_CLASSES, "X")


def field_name(name: str) -> str:
    """The Python name of a property."""
    return _usable(snake_case(name), _FOR_FIELDS, "x")


def literal_name(name: str) -> str:
    """The Python name of an enumeration's literal."""
    return _usable(name, _FOR_LITERALS, "x")


def module_name(name: str, version: str) -> str:
    reserved = frozenset(
        {"read", "read_all", "stream", "validate", "profiles", "extras", "compare", "apply"}
    )
    return f"{_usable(snake_case(name), reserved, 'x')}.v{version.replace('.', '_')}"


def assign_names(profile: Profile, problems: Problems) -> None:
    """Give everything in a profile its Python name, and report collisions."""
    profile.module = module_name(profile.spec.name, profile.spec.version)
    types: list[Class | EnumerationType] = [*profile.enumerations, *profile.classes]
    groups: list[tuple[Sequence[Item], Callable[[str], str]]] = [(types, class_name)]
    groups += [(enumeration.literals, literal_name) for enumeration in profile.enumerations]
    for items, derive in [*groups, *((cls.properties, field_name) for cls in profile.classes)]:
        for item in items:
            if item.python and derive(item.python) != item.python:
                message = (
                    f"{item.python} cannot be a name in Python here; {derive(item.python)} can"
                )
                problems.add(item.place, message)
            item.python = item.python or derive(item.name)
    for items, _ in groups:
        _check_collisions(items, problems)
    for cls in profile.classes:
        _check_collisions(cls.all_properties, problems)


def _check_collisions(items: Iterable[Item], problems: Problems) -> None:
    firsts: dict[str, Item] = {}
    for item in items:
        first = firsts.setdefault(item.python, item)
        if first is not item:
            problems.add(
                item.place,
                f"{item.term} and {first.term} ({first.place}) are both {item.python} in Python;"
                " give one of them another name with the key python",
            )
