"""Derives a small valid dataset from a profile's model and rules.

It makes one object of each class, then mends whatever a multiplicity or rule still asks for.
"""

from __future__ import annotations

from ..dataset import Dataset
from ..errors import CimError
from ..schema import Profile
from .draft import Draft
from .mending import link_loose_ends, mend

_ROUNDS = 20


def example_of(profile: Profile) -> Dataset:
    """Leave out, one by one, the classes for which no valid object is found."""
    left_out: set[str] = set()
    while True:
        draft = Draft(profile, left_out)
        for _ in range(_ROUNDS):
            if not mend(draft):
                break
        link_loose_ends(draft)
        errors = [f for f in draft.dataset.validate().findings if f.severity == "error"]
        if not errors:
            return draft.dataset
        culprit = draft.dataset.get(errors[0].object or "")
        if culprit is None or culprit.__cim__ is None or culprit.__cim__.term in left_out:
            raise CimError(f"no valid example of {profile} could be derived: {errors[0]}")
        left_out.add(culprit.__cim__.term)
