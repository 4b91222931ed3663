import pytest

import cimprofiles as cim


@pytest.mark.parametrize("spelling", ["_", "#_", "urn:uuid:"])
def test_a_key_is_never_stripped_to_nothing(spelling):
    assert cim.Ref(spelling).id == spelling
