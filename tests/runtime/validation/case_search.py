"""Searches for small graphs that pass and fail one check.

It tries a few values on each path of the rule, on and around the bounds, and works out the verdict
on each small graph with a plain evaluator that shares no code with the validator's.
"""

import itertools
import operator
import re
from dataclasses import dataclass, field
from typing import Any

from cimbind.runtime.core.xml import names
from tests.runtime.validation.notation import TEXTS

_MOST_CASES = {"passes": 2, "fails": 4}
_ORDERS = {"less_than": operator.lt, "at_most": operator.le}


@dataclass(eq=False)
class Thing:
    """An object of a case."""

    term: str
    name: str
    values: dict[Any, list] = field(default_factory=dict)


def kind(part):
    """The name of a test's or condition's class. Each generated package has classes of its own."""
    return type(part).__name__


class Vocabulary:
    def __init__(self, profile):
        self.profile = profile
        self.concrete = [info for info in profile.classes if not info.abstract]
        self.properties = {p.term: p for info in profile.classes for p in info.properties}
        self.lineages = {info.term: info.lineage for info in profile.classes}
        self._names = {info.term: info.name for info in profile.classes}

    def steps(self, path):
        """Of the first route: each property, and whether it is followed backwards."""
        return self.routes(path)[0]

    def routes(self, path):
        return [
            [(self.properties[self.profile.term(s.lstrip("^"))], s[0] == "^") for s in steps]
            for steps in (route.split("/") for route in path.split("|"))
        ]

    def thing(self, term):
        return Thing(term, self._names.get(term, term))

    def classes_after(self, step, following=None):
        """The terms of the classes that a step can lead to, and the next can start from."""
        prop, is_inverse = step
        found = [
            info
            for info in self.concrete
            if (prop.term in info.by_term if is_inverse else prop.target in info.lineage)
            if not following or following[1] or following[0].term in info.by_term
        ]
        return [info.term for info in found] or [prop.target]


class Search:
    def __init__(self, vocabulary, check, siblings):
        self._vocabulary = vocabulary
        self._term = vocabulary.profile.term
        self._check = check
        self._siblings = siblings
        self._leaves = list(check.leaves())

    def cases(self):
        paths = sorted({path for leaf in self._leaves for path in leaf.paths()}, key=_by_length)
        subject = self._subject(paths)
        others = [check for check in self._siblings if self._is_about(check, subject)]
        found = {"passes": {}, "fails": {}}
        for choice in itertools.product(*map(self._options, paths)):
            things = [self._vocabulary.thing(subject)]
            for path, values in zip(paths, choice, strict=True):
                self._attach(things, self._vocabulary.steps(path), values)
            outcomes = tuple(self._holds(leaf, things) for leaf in self._leaves)
            sides = tuple(self._sides(leaf, things) for leaf in self._leaves)
            if not self._holds(self._check.then, things):
                found["fails"].setdefault((outcomes, sides), things)
            elif all(self._holds(check.then, things) for check in others):
                found["passes"].setdefault((outcomes, sides), things)
        for verdict, graphs in found.items():
            nearest_misses_first = sorted(graphs, key=lambda key: key[0].count(False))
            for key in nearest_misses_first[: _MOST_CASES[verdict]]:
                yield verdict, graphs[key]

    def _sides(self, leaf, things):
        """Where the values lie against each bound. One case is kept for each answer."""
        values, bounds = self._reach(leaf.path, things), _bounds(leaf)
        if kind(leaf) == "Count":
            values, bounds = [len(values)], [leaf.min]
        elif kind(leaf) == "Compare" and leaf.is_order:
            bounds = self._reach(leaf.other, things)
        elif kind(getattr(leaf, "condition", None)) == "Length":
            values, bounds = list(map(len, values)), [leaf.condition.min]
        return tuple((value < bound, value > bound) for value in values for bound in bounds)

    def _subject(self, paths):
        """Official shapes also target classes that lack their properties. Those would not do."""
        firsts = [self._vocabulary.steps(path)[0] for path in paths]
        wanted = {prop.term for prop, is_inverse in firsts if not is_inverse}
        infos = [i for i in self._vocabulary.profile.classes if self._is_about(self._check, i.term)]
        return min(infos, key=lambda info: (len(wanted - set(info.by_term)), info.abstract)).term

    def _is_about(self, check, term):
        lineage = {term} if check.exact else self._vocabulary.lineages[term]
        return not lineage.isdisjoint(map(self._term, check.classes))

    def _options(self, path):
        """Lists of values to try on a path. An object is given as a `Thing` to be copied."""
        step = self._vocabulary.steps(path)[-1]
        singles, sizes = [], {1}
        for leaf in self._leaves:
            if kind(leaf) == "Compare" and path in leaf.paths() and not leaf.is_order:
                singles += [self._usual(step, 0), self._usual(step, 1)]
            elif kind(leaf) == "Compare" and path in leaf.paths():
                bounds = [b for other in self._leaves for b in _bounds(other)] or [1]
                singles += _numbers(step[0], bounds, spread=2)
            elif kind(leaf) == "Count" and leaf.path == path:
                sizes |= {leaf.min, max(leaf.min - 1, 0), (leaf.max or leaf.min) + 1}
            elif leaf.path == path and kind(leaf) in ("Every", "Some"):
                singles += self._values(step, leaf.condition)
        several = [[self._usual(step, n) for n in range(size)] for size in sorted(sizes - {0})]
        return [*([value] for value in singles), *several, []]

    def _usual(self, step, number):
        prop, is_inverse = step
        if is_inverse or prop.target:
            return self._vocabulary.thing(self._vocabulary.classes_after(step)[0])
        if prop.enumeration:
            return _literals(prop)[number % len(prop.enumeration)]
        if prop.codec.name in ("integer", "float", "decimal"):
            return number + 1
        return TEXTS.get(prop.codec.name, f"urn:example:{number}")

    def _values(self, step, condition):
        prop = step[0]
        match kind(condition):
            case "Range":
                return _numbers(prop, _bounds_of(condition), spread=1)
            case "Length":
                upper = [] if condition.max is None else [condition.max, condition.max + 1]
                return [
                    "x" * size for size in (*upper, condition.min, condition.min - 1) if size > 0
                ]
            case "OneOf" if prop.enumeration:
                return _literals(prop)
            case "OneOf":
                first = condition.values[0]
                if isinstance(first, str):
                    return [first, first[:-1] + "_"]
                return [first, not first if isinstance(first, bool) else max(condition.values) + 1]
            case "Matches":
                return [condition.example or "a", "A", "1", "a1", "_"]
        fitting = self._vocabulary.classes_after(step)
        listed = list(map(self._term, condition.classes))
        vague = set(map(self._term, condition.ancestors))
        anything = [info.term for info in self._vocabulary.concrete if not info.is_header]
        inside = [term for term in fitting if term in listed] + listed
        outside = [term for term in fitting + anything if term not in {*listed, *vague}]
        return list(map(self._vocabulary.thing, inside[:1] + outside[:1]))

    def _attach(self, things, steps, values):
        """Make the steps lead from the subject to the values, through the objects already there."""
        start = things[0]
        for step, following in itertools.pairwise(steps if values else ()):
            if not _follow([start], step, things):
                term = self._vocabulary.classes_after(step, following)[0]
                _link(start, step, self._vocabulary.thing(term), things)
            start = _follow([start], step, things)[0]
        for value in values:
            fresh = Thing(value.term, value.name) if isinstance(value, Thing) else value
            _link(start, steps[-1], fresh, things)

    def _reach(self, path, things):
        found = []
        for route in self._vocabulary.routes(path):
            values = things[:1]
            for step in route:
                values = _follow(values, step, things)
            found += values
        return list(dict.fromkeys(found))

    def _holds(self, test, things):
        if kind(test) == "Not":
            return not self._holds(test.test, things)
        if kind(test) in ("AllOf", "AnyOf", "OneAtMost"):
            count = sum(self._holds(part, things) for part in test.tests)
            return {"AllOf": count == len(test.tests), "AnyOf": count > 0}.get(
                kind(test), count == 1
            )
        values = self._reach(test.path, things)
        if kind(test) == "Count":
            return test.min <= len(values) and (test.max is None or len(values) <= test.max)
        if kind(test) == "Compare":
            others = self._reach(test.other, things)
            if test.relation in _ORDERS:
                return all(_ORDERS[test.relation](a, b) for a in values for b in others)
            if test.relation == "equals":
                return set(values) == set(others)
            return set(values).isdisjoint(others)
        quantifier = all if kind(test) == "Every" else any
        return quantifier(self._meets(value, test.condition) for value in values)

    def _meets(self, value, condition):
        match kind(condition):
            case "Range":
                orders = (operator.ge, operator.le, operator.gt, operator.lt)
                pairs = zip(orders, _limits(condition), strict=True)
                return all(order(value, limit) for order, limit in pairs if limit is not None)
            case "Length":
                return condition.min <= len(value) <= (condition.max or len(value))
            case "OneOf" if condition.are_terms:
                return value in [term.partition(":")[2] for term in condition.values]
            case "OneOf":
                return value in condition.values
            case "Matches":
                return bool(re.search(condition.pattern, value))
        return value.term in map(self._term, condition.classes)


def _by_length(path):
    return path.count("/"), path


def _literals(prop):
    return [f"{names.local_name(prop.enumeration_name)}.{m.value}" for m in prop.enumeration]


def _limits(condition):
    return condition.min, condition.max, condition.above, condition.below


def _bounds_of(condition):
    return [limit for limit in _limits(condition) if limit is not None]


def _bounds(leaf):
    condition = getattr(leaf, "condition", None)
    return _bounds_of(condition) if kind(condition) == "Range" else []


def _numbers(prop, bounds, spread):
    """The bounds themselves come first, since a mistake is likeliest there."""
    offsets = sorted(range(-spread, spread + 1), key=abs)
    number = int if prop.python is int else float
    return [number(bound + offset) for offset in offsets for bound in bounds]


def _follow(starts, step, things):
    prop, is_inverse = step
    if is_inverse:
        return [t for t in things if any(start in t.values.get(prop, ()) for start in starts)]
    return [value for start in starts for value in start.values.get(prop, ())]


def _link(start, step, value, things):
    prop, is_inverse = step
    if isinstance(value, Thing):
        things.append(value)
    owner, target = (value, start) if is_inverse else (start, value)
    owner.values.setdefault(prop, []).append(target)
