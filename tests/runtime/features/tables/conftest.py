from importlib import import_module

import pytest

from tests.runtime.features.tables.samples import PROFILE


@pytest.fixture(scope="session")
def probe(bindings_from):
    return bindings_from(PROFILE)


@pytest.fixture(scope="session")
def classes(probe):
    return import_module(probe.profiles()["PR@1.0"])
