"""Translates the constraints of a shape in SHACL Core into tests of the rule language."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeAlias

from cimbind.importer.shapes.shape import Iri, Shape, UntranslatableError, Value
from cimbind.importer.shapes.terms import ProfileTerms, RulePath
from cimbind.model.profile import Class, EnumerationType

Test: TypeAlias = dict[str, Any]

_BOUNDS = {
    "range": {
        "minInclusive": "min",
        "minExclusive": "above",
        "maxInclusive": "max",
        "maxExclusive": "below",
    },
    "length": {"minLength": "min", "maxLength": "max"},
}
_RELATIONS = {
    "lessThan": "less_than",
    "lessThanOrEquals": "at_most",
    "equals": "equals",
    "disjoint": "differs_from",
}
_COMBINATIONS = {"or": "at_least_one", "xone": "exactly_one"}
_IN_GROUPS = {"path", "minCount", "maxCount", *_BOUNDS["range"], *_BOUNDS["length"]}


class ShapeTranslator:
    """Translates shapes whose focus is an object of some classes."""

    def __init__(self, terms: ProfileTerms, classes: list[Class]) -> None:
        self._terms = terms
        self._classes = classes

    def test(self, shape: Value) -> Test:
        """The tests that say the same as a shape. Raises `UntranslatableError`."""
        if not isinstance(shape, dict):
            raise UntranslatableError("It uses a shape that its file does not define.")
        tests = list(self._on_path(shape) if "path" in shape else self._on_focus(shape))
        if not tests:
            raise UntranslatableError("Its shape asks for nothing beyond the vocabulary.")
        return _together(tests)

    def _on_focus(self, shape: Shape) -> Iterator[Test]:
        for parameter, value in _parameters(shape):
            if parameter in ("property", "node"):
                yield self.test(value)
            elif parameter == "and":
                yield from map(self.test, _members(value))
            elif parameter in _COMBINATIONS:
                yield {_COMBINATIONS[parameter]: [_short(self.test(v)) for v in _members(value)]}
            elif parameter == "not":
                yield {"not": self.test(value)}
            else:
                raise _unknown(parameter)

    def _on_path(self, shape: Shape) -> Iterator[Test]:
        path = self._terms.path(shape["path"][0], self._classes)
        yield from _count(shape, path)
        for key, parameters in _BOUNDS.items():
            bounds = {name: _number(shape[p]) for p, name in parameters.items() if p in shape}
            if bounds and path.ends_in_type:
                raise UntranslatableError("The rule language has no such test on a class.")
            if bounds:
                yield {key: {"of": path.text, **bounds}}
        for parameter, value in _parameters(shape):
            if parameter in _IN_GROUPS or _repeats_vocabulary(parameter, value, path):
                continue
            if path.ends_in_type:
                yield self._on_types(parameter, value, path)
            else:
                yield self._on_values(parameter, value, path)

    def _on_types(self, parameter: str, value: Value, path: RulePath) -> Test:
        if parameter not in ("in", "hasValue"):
            raise UntranslatableError("The rule language has no such test on a class.")
        names, is_exact = self._terms.class_list(_members(value) if parameter == "in" else [value])
        test = {
            "of": path.text,
            "to": one_or_list(names),
            **({"exact": "true"} if is_exact else {}),
        }
        return {"refers_only" if parameter == "in" else "refers": test}

    def _on_values(self, parameter: str, value: Value, path: RulePath) -> Test:
        match parameter, value:
            case "in", list(members):
                return {"values": {"of": path.text, "in": _constants(members, path)}}
            case "hasValue", str():
                return {"has": {"of": path.text, "in": _constants([value], path)}}
            case "pattern", str():
                return {"pattern": {"of": path.text, "matches": value}}
            case "class", Iri():
                return {"refers_only": self._of_classes([{"class": [value]}], path)}
            case "or", list(members):
                return {"refers_only": self._of_classes(members, path)}
            case "not", {"in": [list(members)], **others} if not others:
                return {"not": {"has": {"of": path.text, "in": _constants(members, path)}}}
            case "not", dict():
                return {"not": {"refers": self._of_classes([value], path)}}
            case _ if parameter in _RELATIONS:
                other = self._terms.path(value, self._classes)
                return {"compare": {"of": path.text, _RELATIONS[parameter]: other.text}}
        raise _unknown(parameter)

    def _of_classes(self, shapes: list[Value], path: RulePath) -> Test:
        """For shapes that each name one class. `sh:class` takes in subclasses."""
        classes = []
        for shape in shapes:
            match shape:
                case {"class": [cls], **others} if not others:
                    classes.append(cls)
                case _:
                    raise UntranslatableError("It puts a condition on each value of a path.")
        return {"of": path.text, "to": one_or_list(self._terms.class_list(classes)[0])}


def one_or_list(names: list[str]) -> str | list[str]:
    """The short form of a list that has one item."""
    return names[0] if len(names) == 1 else names


def _count(shape: Shape, path: RulePath) -> Iterator[Test]:
    lower = _number(shape["minCount"]) if "minCount" in shape else "0"
    upper = _number(shape["maxCount"]) if "maxCount" in shape else "*"
    if path.ends_in_type:
        # The shape counts classes, and one target has one class.
        if lower not in ("0", "1") or (upper not in ("0", "*") and not path.is_single):
            raise UntranslatableError("It counts the classes of several objects.")
        upper = "0" if upper == "0" else "*"
    if (lower, upper) == ("0", "0"):
        yield {"forbidden": path.text}
    elif (lower, upper) == ("1", "*"):
        yield {"required": path.text}
    elif (lower, upper) != ("0", "*"):
        yield {"count": {"of": path.text, "mult": lower if lower == upper else f"{lower}..{upper}"}}


def _repeats_vocabulary(parameter: str, value: Value, path: RulePath) -> bool:
    """Whether the vocabulary already demands this."""
    if not isinstance(value, Iri):
        return False
    if parameter == "class":
        return path.referrer is not None and path.referrer.term.local == value.local
    primitive = path.last.primitive if path.last else None
    if parameter == "nodeKind":
        return value.local == ("Literal" if primitive and primitive.xsd != "iri" else "IRI")
    return parameter == "datatype" and primitive is not None and primitive.xsd == value.local


def _constants(values: list[Value], path: RulePath) -> str | list[str]:
    is_enumeration = path.last is not None and isinstance(path.last.type, EnumerationType)
    texts = []
    for value in values:
        if not isinstance(value, str):
            raise UntranslatableError("Its list of values holds something that is no value.")
        texts.append(Iri(value).local.split(".", 1)[-1] if is_enumeration else str(value))
    return one_or_list(list(dict.fromkeys(texts)))


def _number(values: list[Value]) -> str:
    if len(values) != 1 or not isinstance(values[0], str):
        raise UntranslatableError("One of its bounds is not a single number.")
    return str(values[0]).removesuffix(".0")


def _parameters(shape: Shape) -> Iterator[tuple[str, Value]]:
    return ((parameter, value) for parameter, values in shape.items() for value in values)


def _members(value: Value) -> list[Value]:
    if not isinstance(value, list):
        raise UntranslatableError("Its shape has a single value where SHACL wants a list.")
    return value


def _together(tests: list[Test]) -> Test:
    """One mapping, unless two of the tests need the same key."""
    merged = {key: value for test in tests for key, value in test.items()}
    return merged if len(merged) == sum(map(len, tests)) else {"all": list(map(_short, tests))}


def _short(test: Test) -> Test | str:
    """In a list, a bare path means that it is required."""
    return str(test["required"]) if list(test) == ["required"] else test


def _unknown(parameter: str) -> UntranslatableError:
    return UntranslatableError(f"The rule language has nothing for sh:{parameter} in this place.")
