from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def orchard(bindings_from):
    """The bindings of the made-up profile that uses the whole rule language."""
    return bindings_from(Path(__file__).with_name("language.yaml").read_text("utf-8"))
