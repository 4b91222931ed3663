from pathlib import Path
from typing import NamedTuple

import pytest

from cimbind import resources
from cimbind.model.build import load_model
from tests.importer.dialects.samples import ED2_SHAPES
from tests.output.folders import write


class Import(NamedTuple):
    status: int
    err: str

    @property
    def profile(self):
        (found,) = (p for p in load_model([Path("out")]).profiles if not p.own_headers)
        return found

    @property
    def properties(self):
        assert self.status == 0, self.err
        return {
            f"{cls.name}: {prop.term}": f"{prop.type.name} {prop.mult}"
            for cls in self.profile.classes
            for prop in cls.properties
        }


@pytest.fixture
def run(cli, monkeypatch, few_profiles):
    """Write a file and import it. An Ed2 vocabulary gets its shapes."""
    monkeypatch.setattr(resources, "PROFILES", few_profiles)

    def import_text(name, text):
        write(name, text)
        write("shapes.ttl", ED2_SHAPES)
        shapes = ["shapes.ttl"] if name.startswith("ed2") else []
        status, _, err = cli("import", name, *shapes, "--out", "out", "--verbose")
        return Import(status, err)

    return import_text
