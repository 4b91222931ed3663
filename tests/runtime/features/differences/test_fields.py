"""Comparing and editing on fields cannot be told from doing so on descriptions."""

import io
import random
from enum import Enum

import pytest

import cimprofiles as cim
from cimprofiles._runtime.features.differences import applying, comparing, fields
from tests.runtime.seeded_documents import document

pytestmark = pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")

OTHERS = {
    bool: [True, False],
    int: [0, 7],
    str: ["", "other", " a & b "],
    float: [0.0, -0.0, 1.5, 1.50000001, 1.500001, 1e300, float("nan"), float("inf"), 2],
    cim.Ref: [cim.Ref("a"), cim.Ref("urn:uuid:a"), cim.Ref("http://example.org/m#b")],
}


def written(dataset):
    text = io.BytesIO()
    dataset.write(text)
    return text.getvalue()


def variant(seed, variation):
    rnd = random.Random(f"{seed} {variation}")
    dataset = cim.read(document(seed, 0.15))
    for obj in dataset:
        for prop in obj.__cim__.properties if obj.__cim__ else ():
            others = list(prop.python) if issubclass(prop.python, Enum) else OTHERS.get(prop.python)
            if others and not prop.many and rnd.random() < 0.3:
                setattr(obj, prop.field, rnd.choice([None, *filter(prop.accepts, others)]))
    if seed % 2:
        return cim.read(written(dataset).replace(b">1.5<", b">1.50<"))
    return dataset


def outcome(seed):
    old, new, third = (variant(seed, variation) for variation in range(3))
    comparison = old.compare(new, exact=seed % 3 == 0)
    difference = comparison.to_difference()
    seen = [repr(comparison.changes), written(difference)]
    for base, reverse in ((old, False), (new, True), (third, False)):
        try:
            seen.append(written(base.apply(cim.read(seen[1]), reverse=reverse)))
        except cim.ApplyError as error:
            seen.append(error.conflicts)
    return seen


def test_both_ways_agree(monkeypatch):
    taken = {"compare": 0, "edited": 0}

    def counting(cls, name):
        method = getattr(cls, name)

        def counted(*arguments):
            result = method(*arguments)
            taken[name] += result is not None
            return result

        monkeypatch.setattr(cls, name, counted)

    counting(fields.FieldComparer, "compare")
    counting(fields.FieldEditor, "edited")
    quick = [outcome(seed) for seed in range(30)]
    assert min(taken.values()) > 200
    monkeypatch.setattr(comparing, "USE_FIELDS", False)
    monkeypatch.setattr(applying, "USE_FIELDS", False)
    for seed in range(30):
        assert quick[seed] == outcome(seed), f"seed {seed}"


def test_a_comparison_does_not_see_later_edits():
    old, new = variant(1, 0), variant(1, 1)
    expected = written(old.compare(new).to_difference())
    comparison = old.compare(new)
    for obj in (*old, *new):
        obj.id = "other"
    assert written(comparison.to_difference()) == expected
