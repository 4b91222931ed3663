import shutil
from pathlib import Path
from typing import NamedTuple

import pytest

from cimbind import resources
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


@pytest.fixture(scope="session")
def few_profiles(root, tmp_path_factory):
    """Just the headers and common/, which load much faster than all the bundled profiles."""
    folder = tmp_path_factory.mktemp("profiles")
    for name in ("common", "dataset_metadata", "document_header"):
        shutil.copytree(root / "profiles" / name, folder / name)
    (folder / "common/kinds.yaml").unlink()
    shutil.rmtree(folder / "common/descriptions")
    return folder


@pytest.fixture
def imported(tmp_path, monkeypatch, few_profiles):
    """Import a profile made of these blocks and the primitive String."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(resources, "PROFILES", few_profiles)

    def run(*blocks, descriptions=True, **head):
        Path("w.rdf").write_text(vocabulary(*blocks, primitive("String"), **head), "utf-8")
        (item,) = import_files([Path("w.rdf")], Path("out"), descriptions)
        return Result(item.path, "\n".join(map(str, item.warnings)))

    return run
