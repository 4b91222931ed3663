from pathlib import Path
from typing import NamedTuple

import pytest

from cimbind.importer.run import import_files
from cimbind.model.build import load_model
from tests.importer.rdfs import primitive, vocabulary


class Result(NamedTuple):
    path: Path
    warnings: str

    @property
    def text(self):
        return self.path.read_text("utf-8")

    @property
    def profile(self):
        selector = f"W@{self.path.stem}"
        return load_model([self.path.parents[1]], [selector]).select(selector)

    def edit(self, old, new):
        assert old in self.text
        self.path.write_text(self.text.replace(old, new, 1), "utf-8")


@pytest.fixture
def imported(tmp_path, monkeypatch):
    """Import a profile made of these blocks and the primitive String."""
    monkeypatch.chdir(tmp_path)

    def run(*blocks, descriptions=True, **head):
        Path("w.rdf").write_text(vocabulary(*blocks, primitive("String"), **head), "utf-8")
        (item,) = import_files([Path("w.rdf")], Path("out"), descriptions)
        return Result(item.path, "\n".join(item.warnings))

    return run
