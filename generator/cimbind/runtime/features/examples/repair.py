"""Edits a draft until the multiplicities and rules hold."""

from __future__ import annotations

from collections.abc import Sequence
from typing import assert_never

from ...core.objects.resource import Resource
from ...core.objects.statements import held_values
from ...core.schema.profile import PropertyInfo
from ...core.values.identifiers import Ref
from ...rules.conditions import Condition, OfClass
from ...rules.formulas import Holds, Unique
from ...rules.tree import (
    AllOf,
    AnyOf,
    Compare,
    Count,
    Every,
    Includes,
    Not,
    OneAtMost,
    Some,
    Step,
    Test,
    leaves,
    routes,
    rules_of,
)
from ...validation.checks.identifiers import associations
from ...validation.engine.declared import Violation, violations
from ...validation.findings import Findings
from ...validation.index.cross_index import CrossIndex
from ...validation.index.dataset_index import Index
from .draft import Draft, assign, point, put
from .formula_repair import repair_formula
from .samples import MOST_VALUES


def repair(draft: Draft) -> bool:
    """Make one pass over what is wrong, and say whether anything changed."""
    changed = False
    for prop in associations(draft.profile):
        if not prop.mult_from.lower:
            continue
        for obj in draft.objects_of(prop.target):
            wanted = min(prop.mult_from.lower, MOST_VALUES)
            for _ in range(wanted - len(draft.referrers(obj, prop.term))):
                changed |= draft.add_referrer(obj, prop.term) is not None
    edited: set[tuple[str, Step]] = set()
    for violation in _violations(draft, draft.dataset.objects):
        if violation.obj is None:
            formulas = (leaf for leaf in leaves(violation.test) if isinstance(leaf, Holds | Unique))
            changed |= any(repair_formula(draft, violation.row, leaf) for leaf in formulas)
            continue
        # An edit outdates what was found about the same property. Going by it could overshoot.
        paths = [path for leaf in leaves(violation.test) for path in leaf.paths()]
        touched = {(violation.obj.id, route[0]) for path in paths for route in routes(path)}
        if edited.isdisjoint(touched) or not _can_overshoot(violation.test):
            if _Repair(draft, violation.obj, violation).establish(violation.test, True):
                edited |= touched
                changed = True
    return changed


def _can_overshoot(test: Test) -> bool:
    return any(
        isinstance(leaf, Compare | Holds | Unique) or (isinstance(leaf, Count) and leaf.max)
        for leaf in leaves(test)
    )


def _violations(draft: Draft, objects: Sequence[Resource]) -> list[Violation]:
    profile, index = draft.profile, Index(draft.profile.catalog, objects)
    cross_index, unused = CrossIndex([index]), Findings(profile.catalog, None, {})
    return [
        violation
        for owner in draft.rule_owners
        for violation in violations(index, owner, cross_index, unused, profile.members)
    ]


def link_loose_ends(draft: Draft) -> None:
    """Point required references at objects in the dataset, unless a rule minds."""
    ruled = {
        owner.term(step.property)
        for owner in draft.rule_owners
        for rule in rules_of(owner).rules
        for _, step in rule.steps()
    }
    for obj in draft.dataset:
        if obj.__cim__ is None:
            continue
        for prop in obj.__cim__.properties:
            if not prop.target or not draft.is_loose(obj, prop):
                continue
            upper = prop.mult_from.upper
            targets = (
                target
                for target in draft.objects_of(prop.target)
                if target is not obj
                if upper is None or len(draft.referrers(target, prop.term)) < upper
            )
            if target := next(targets, None):
                before = getattr(obj, prop.field)
                point(obj, prop, target)
                if prop.term in ruled and _is_minded(draft, obj):
                    setattr(obj, prop.field, before)


def _is_minded(draft: Draft, obj: Resource) -> bool:
    """Whether a rule fails for an object that references tie to this one."""
    return any(violation.obj for violation in _violations(draft, draft.tied_to(obj)))


class _Repair:
    """Edits for one object. Each method says whether it found something to change."""

    def __init__(self, draft: Draft, obj: Resource, violation: Violation) -> None:
        self._draft = draft
        self._term = violation.row.batch.walker.term
        self._obj = obj
        self._row = violation.row
        self._must_be_sparing = _can_overshoot(violation.test)

    def establish(self, test: Test, wanted: bool) -> bool:
        """Make a test hold or, if it is not `wanted`, fail."""
        truth = self._row.truth(test)
        is_as_wanted = truth.may if wanted else not truth.must
        if is_as_wanted:
            return False
        match test:
            case Not():
                return self.establish(test.test, not wanted)
            case AllOf() | AnyOf():
                edits = (self.establish(part, wanted) for part in test.tests)
                needs_every_part = isinstance(test, AllOf) == wanted
                return any(list(edits)) if needs_every_part else any(edits)
            case OneAtMost():
                holding = [part for part in test.tests if self._row.truth(part).must]
                if holding and (wanted or test.exactly):
                    return any(self.establish(part, False) for part in reversed(holding))
                return any(self.establish(part, True) for part in test.tests)
            case Includes():
                return wanted and self._include(test)
            case Compare():
                return self._compare(test, wanted)
            case Holds() | Unique():
                return wanted and repair_formula(self._draft, self._row, test)
            case Count() | Every() | Some():
                return any(self._along(route, test, wanted) for route in routes(test.path))
            case _:
                assert_never(test)

    def _compare(self, test: Compare, wanted: bool) -> bool:
        """Change one side, to a value that the ranges of other rules allow."""
        own, other = (self._property(self._obj, Step(path, False)) for path in test.paths())
        if own is None or other is None:
            return False
        values, others = held_values(self._obj, own), held_values(self._obj, other)
        for value in self._draft.allowed_values(self._obj, other, near=values):
            if test.holds(values, [value]) == wanted:
                return assign(self._obj, other, value)
        for value in self._draft.allowed_values(self._obj, own, near=others):
            if test.holds([value], others) == wanted:
                return assign(self._obj, own, value)
        return False

    def _include(self, test: Includes) -> bool:
        prop = self._property(self._obj, routes(test.path)[0][0])
        if prop is None or prop.target is None:
            return self._cut(routes(test.all_of)[0][0])
        for key in self._row.values(test.all_of):
            put(self._obj, prop, Ref(key))
        return True

    def _property(self, obj: Resource, step: Step) -> PropertyInfo | None:
        return obj.__cim__.by_term.get(self._term(step.property)) if obj.__cim__ else None

    def _along(self, route: Sequence[Step], test: Count | Every | Some, wanted: bool) -> bool:
        if isinstance(test, Count):
            missing = min(test.min, MOST_VALUES) - len(self._row.values(test.path))
            if not wanted:
                missing = 0 if test.min else 1
            if missing > 0:
                return all(self._extend(self._obj, route, None) for _ in range(missing))
        elif wanted and isinstance(test, Some):
            return self._extend(self._obj, route, test.condition)
        elif wanted and len(route) == 1 and not isinstance(test.condition, OfClass):
            return self._replace(route[0], test.condition)
        return self._cut(route[0])

    def _replace(self, step: Step, condition: Condition) -> bool:
        prop = self._property(self._obj, step)
        if prop is None or step.is_inverse:
            return False
        return assign(self._obj, prop, self._draft.samples.meeting(prop, condition))

    def _extend(self, obj: Resource, route: Sequence[Step], condition: Condition | None) -> bool:
        """Make the route lead from the object to one more value, one that meets the condition."""
        draft, term, rest = self._draft, self._term(route[0].property), route[1:]
        if route[0].is_inverse:
            classes = condition.classes if isinstance(condition, OfClass) and not rest else ()
            referrer = self._dead_end(obj, term, rest)
            referrer = referrer or draft.add_referrer(obj, term, set(map(self._term, classes)))
            return referrer is not None and (not rest or self._extend(referrer, rest, condition))
        prop = self._property(obj, route[0])
        if prop is None:
            return False
        if rest and rest[0].is_inverse and prop.target:
            for ref in held_values(obj, prop):
                if ref.id in draft.by_id:  # Other rules may have chosen its class.
                    return self._extend(draft.by_id[ref.id], rest, condition)
        wanted: set[str | None] = {prop.target}
        if isinstance(condition, OfClass) and not rest:
            wanted = set(map(self._term, condition.classes))
        elif not rest:
            usual = draft.samples.value(prop, len(held_values(obj, prop)))
            put(obj, prop, draft.samples.meeting(prop, condition) if condition else usual)
            return True
        fitting = [info for info in draft.classes if wanted & info.lineage]
        if rest and not rest[0].is_inverse:
            following = self._term(rest[0].property)
            fitting.sort(key=lambda info: following not in info.by_term)
        if fitting:
            target = draft.make(fitting[0])
            put(obj, prop, Ref.to(target))
            return not rest or self._extend(target, rest, condition)
        # A target in another file leaves the test open, which is no violation.
        put(obj, prop, draft.samples.value(prop))
        return True

    def _dead_end(self, obj: Resource, term: str, rest: Sequence[Step]) -> Resource | None:
        """An object that refers to this one already, and has no value for the next step."""
        if not self._must_be_sparing or not rest or rest[0].is_inverse:
            return None
        for referrer, _ in self._draft.referrers(obj, term):
            prop = self._property(referrer, rest[0])
            if prop and not held_values(referrer, prop):
                return referrer
        return None

    def _cut(self, step: Step) -> bool:
        """Make the step lead to nothing in the dataset."""
        obj, term = self._obj, self._term(step.property)
        if step.is_inverse:
            return self._draft.drop_referrers(obj, term)
        prop = self._property(obj, step)
        if prop is None or not held_values(obj, prop):
            return False
        before = getattr(obj, prop.field)
        self._draft.clear(obj, prop)
        return bool(getattr(obj, prop.field) != before)
