"""The fast writer cannot be told from the general one."""

import io

import pytest

import cimprofiles as cim
from cimprofiles._runtime.cimxml.writing.formatter import Formatter
from cimprofiles.contingency import v1_0 as co
from tests.runtime.documents import CLEAN, read
from tests.runtime.seeded_documents import edited_dataset


def written(dataset, more=()):
    out = io.StringIO()
    try:
        dataset.write(out, more=more)
    except cim.WriteError as error:
        return str(error)
    return out.getvalue()


def test_both_writers_agree(monkeypatch):
    rows, format = [], Formatter.format

    def counting(self, objects):
        rows.extend(found := format(self, objects))
        return found

    refusals = 0
    for seed in range(200):
        dataset, new = edited_dataset(seed)
        monkeypatch.setattr(Formatter, "format", lambda self, objects: [None] * len(objects))
        general = written(dataset, new)
        monkeypatch.setattr(Formatter, "format", counting)
        assert written(dataset, new) == general, f"seed {seed}"
        refusals += not general.startswith("<?xml")
    assert 20 < refusals < 170
    assert sum(row is not None for row in rows) > 2000


@pytest.mark.parametrize("character", ["&", "<", ">", '"', " ", "\t", "\n", "é&"])
@pytest.mark.parametrize("is_new", [True, False])
def test_identifiers_references_and_texts_are_escaped(character, is_new):
    dataset, key = read(CLEAN), f"a{character}b"
    trip = dataset.get("trip")
    if is_new:
        trip = co.OrdinaryContingency(
            mrid="new", must_study=True, contingency_owner=None, assessed_element=[]
        )
        dataset.add(trip)
    trip.id = trip.name = key
    trip.contingency_owner = cim.Ref(key)
    again = read(written(dataset)).get(key)
    assert (again.id, again.name, again.contingency_owner.id) == (key, key, key)


def test_an_object_is_written_as_it_was_when_it_was_yielded():
    dataset = read(CLEAN)
    trip = dataset.get("trip")

    def copies():
        for number in range(3):
            trip.id, trip.probability = f"copy{number}", number
            trip.assessed_element.append(cim.Ref("more"))
            yield trip

    again = read(written(dataset, copies()))
    found = [again.get(f"copy{number}") for number in range(3)]
    assert [(c.probability, len(c.assessed_element)) for c in found] == [(0, 3), (1, 4), (2, 5)]
