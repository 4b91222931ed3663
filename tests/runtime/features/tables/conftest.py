from importlib import import_module

import pytest

from tests.runtime.features.tables.samples import PROFILE, readings


@pytest.fixture(scope="session")
def probe(bindings_from):
    return bindings_from(PROFILE)


@pytest.fixture(scope="session")
def classes(probe):
    return import_module(probe.profiles()["PR@1.0"])


@pytest.fixture
def rows_of(probe):
    """Read a table of readings, and give their objects."""

    def read(source, **options):
        source = source.encode() if isinstance(source, str) else source
        dataset = probe.read(readings())
        dataset.update(import_module(probe.profiles()["PR@1.0"]).Reading, source, **options)
        return list(dataset)

    return read


@pytest.fixture(scope="session")
def exchange(root):
    return root / "examples/exchange"
