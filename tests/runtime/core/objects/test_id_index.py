"""A look-up by id gives the first object that has the id now."""

import copy
import pickle

import pytest
from hypothesis import given, settings, strategies as st

from cimprofiles.contingency import v1_0 as co
from tests.runtime.documents import CLEAN, read

KEYS = "abcde"


def trip(key):
    return co.OrdinaryContingency(
        mrid=key, must_study=True, contingency_owner=None, assessed_element=[]
    )


def test_a_new_id_is_found_after_an_earlier_look_up():
    dataset = read(CLEAN)
    obj = dataset.get("trip")
    obj.id = "new"
    assert dataset.get("new") is obj
    assert dataset.get("trip") is None


@pytest.mark.parametrize("look_first", [True, False])
def test_the_first_of_two_objects_with_one_id_wins(look_first):
    dataset, first, second = read(CLEAN), trip("same"), trip("same")
    if look_first:
        dataset.get("same")
    dataset.add(first, second)
    assert dataset.get("same") is first
    first.id = "other"
    assert dataset.get("same") is second


def test_more_changes_than_are_remembered():
    dataset = read(CLEAN)
    dataset.add(*(objects := [trip(f"old{number}") for number in range(1000)]))
    dataset.get("trip")
    for obj in objects:
        obj.id = obj.id.replace("old", "new")
    assert all(dataset.get(obj.id) is obj for obj in objects)


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda d: pickle.loads(pickle.dumps(d))])
def test_a_clone_finds_its_own_objects(clone):
    dataset = read(CLEAN)
    dataset.get("trip")
    twin = clone(dataset)
    twin.get("trip").id = "new"
    assert (twin.get("new").mrid, dataset.get("new")) == ("trip", None)


@settings(max_examples=300)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(["add", "rename", "rename", "remove", "get"]),
            st.sampled_from(KEYS),
            st.integers(0, 9),
        ),
        max_size=25,
    )
)
def test_any_series_of_edits(steps):
    dataset = read(CLEAN)
    dataset.get("trip")
    for action, key, number in [*steps, *(("get", key, 0) for key in KEYS)]:
        objects = list(dataset)
        if action == "get":
            assert dataset.get(key) is next((obj for obj in objects if obj.id == key), None)
        elif action == "add" or not objects:
            dataset.add(trip(key))
        elif action == "rename":
            objects[number % len(objects)].id = key
        else:
            dataset.remove(objects[number % len(objects)])
