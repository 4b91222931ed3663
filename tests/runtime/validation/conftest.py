import pytest

from tests.runtime.validation.orchard import ORCHARD


@pytest.fixture(scope="session")
def orchard(bindings_from):
    """The bindings of the made-up profile that uses the whole rule language."""
    return bindings_from(ORCHARD.read_text("utf-8"))
