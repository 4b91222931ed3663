"""A whole package comes from the cache only while none of its inputs has changed."""

from pathlib import Path

import pytest

from cimbind.output import package_cache
from cimbind.settings import Settings
from tests.output.folders import FARM, replace_in, write


@pytest.fixture
def generated(tmp_path, monkeypatch):
    """Gives the files, and whether the YAML had to be read for them."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CIMBIND_CACHE_DIR", "cache")
    write("profiles/farm.yaml", FARM)
    loads, load_model = [], package_cache.load_model
    monkeypatch.setattr(package_cache, "load_model", lambda *a: loads.append(a) or load_model(*a))

    def run(package="farm", only=(), show=lambda text: None):
        loads.clear()
        settings = Settings([Path("profiles")], list(only), Path(), package)
        return package_cache.package_files(settings, show), bool(loads)

    return run


def test_each_input_counts(generated):
    files, _ = generated()
    assert generated() == (files, False)
    assert generated(package="other")[1] and generated(only=["FARM"])[1]
    replace_in("profiles/farm.yaml", "height", "width")
    assert "width" in generated()[0]["farm/v1_0/_classes.py"]
    Path("profiles/farm.yaml").rename("profiles/barn.yml")
    assert "barn.yml" in generated()[0]["cimbind.json"]
    write("profiles/common/more.yaml", "format: 1\ndescriptions: {Barn.width: Wall to wall.}\n")
    assert "Wall to wall." in generated()[0]["farm/v1_0/_classes.py"]


def test_a_damaged_entry_is_not_used(generated):
    files, _ = generated()
    (entry,) = Path("cache/packages").iterdir()
    replace_in(entry, "height", "weight")
    assert generated() == (files, True)


def test_nothing_is_kept_if_a_file_is_edited_meanwhile(generated):
    generated(show=lambda text: write("profiles/farm.yaml", FARM.replace("height", "width")))
    assert not Path("cache/packages").exists()
