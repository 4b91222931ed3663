"""Derives a small valid dataset from a profile's model and rules.

It makes one object of each class, then repairs whatever a multiplicity or rule still asks for.
"""

from __future__ import annotations

from dataclasses import replace

from ...core.datasets.content import Content
from ...core.datasets.headers import name_parts
from ...core.errors import CimError
from ...core.objects.statements import held_values
from ...core.schema.profile import ProfileInfo
from ...core.values.identifiers import URN_UUID, Ref
from ...validation.processes import validate_alone
from .draft import Draft, put
from .repair import link_loose_ends, repair

_ROUNDS = 20


def example_of(profile: ProfileInfo) -> Content:
    """Leave out, one by one, the classes for which no valid object is found."""
    left_out: set[str] = set()
    while True:
        draft = Draft(profile, left_out)
        name_parts(draft.dataset)
        _complete_header(draft)
        for _ in range(_ROUNDS):
            if not repair(draft):
                break
        link_loose_ends(draft)
        errors = [f for f in validate_alone(draft.dataset).findings if f.severity == "error"]
        if not errors:
            return draft.dataset
        culprit = draft.by_id.get(errors[0].object or "")
        if culprit is None or culprit.__cim__ is None or culprit.__cim__.term in left_out:
            raise CimError(f"no valid example of {profile} could be derived: {errors[0]}")
        left_out.add(culprit.__cim__.term)


def _complete_header(draft: Draft) -> None:
    """Give the header a value for each property that a rule misses in it."""
    header = draft.dataset.header
    if header is None:
        return
    missed = {f.property for f in validate_alone(replace(draft.dataset, objects=[])).findings}
    for prop in header.__cim__.properties:
        if prop.label in missed and not held_values(header, prop):
            value = draft.samples.value(prop)
            # Datasets are named as their headers name them.
            put(header, prop, Ref(URN_UUID + value.id) if prop.target else value)
