"""Values that a file may hold, and that no receiver can use."""

import importlib

import pytest

import cimprofiles as cim
from cimprofiles.grid_disturbance import v1_1 as gd

WITH_PROBABILITY = "CO@1.0 CO@2.2 CO@2.3 SIS@2.2 SIS@2.3 SIS@2.4 SSI@2.2 SSI@2.3 SSI@2.4"


@pytest.mark.parametrize("selector", WITH_PROBABILITY.split())
def test_nan_inf_and_a_probability_out_of_range_are_warnings(selector):
    dataset = importlib.import_module(cim.profiles()[selector]).example()
    fields = ("probability", "normal_probability")
    obj, field = next((obj, name) for obj in dataset for name in fields if hasattr(obj, name))
    for value, count in ((0, 0), (100, 0), (150, 1), (-5, 1), (float("nan"), 1), (float("inf"), 1)):
        setattr(obj, field, value)
        found = [f.severity for f in dataset.validate().findings if "robability" in f.message]
        assert found == ["warning"] * count, value


def test_an_object_that_nothing_refers_to_says_what_to_add():
    dataset = gd.example()
    dataset.remove(*dataset.all(gd.Equipment))
    advice = "add an object of the class Equipment whose UnplannedOutage refers to it"
    assert any(advice in finding.message for finding in dataset.validate().findings)
