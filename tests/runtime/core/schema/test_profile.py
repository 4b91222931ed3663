import pytest

from cimprofiles._runtime.core.schema.profile import Multiplicity


@pytest.mark.parametrize(
    "text, allowed", [("1", [1]), ("0..1", [0, 1]), ("2..3", [2, 3]), ("2..*", [2, 3, 4])]
)
def test_both_bounds_of_a_multiplicity_are_included(text, allowed):
    assert list(filter(Multiplicity.parse(text).allows, range(5))) == allowed
