"""The cache of rendered versions saves work, and never changes the output."""

from pathlib import Path

import pytest

from cimbind.model.build import load_model
from cimbind.output import render
from tests.output.folders import FARM, replace_in, write

HEAD = FARM.replace("Farm", "Head").replace("FARM", "HEAD").replace("Barn", "md:FullModel")
NEXT = 'format: 1\nextends: FARM@1.0\nversion: "2.0"\niri: https://example.org/Farm/2.0\n'


@pytest.fixture
def rendered(tmp_path, monkeypatch):
    """Render the profiles, and give the files and the versions that were not in the cache."""
    monkeypatch.chdir(tmp_path)
    write("profiles/farm.yaml", FARM.replace("headers: []", "headers: [HEAD]"))
    write("profiles/next.yaml", NEXT)
    write("profiles/head.yaml", HEAD)

    def run(cache="cache", package="farm"):
        monkeypatch.setenv("CIMBIND_CACHE_DIR", cache)
        shown = []
        files = render.render_package(load_model([Path("profiles")]), package, shown.append)
        return files, [text.partition(",")[0] for text in shown if "@" in text]

    run()
    return run


@pytest.mark.parametrize(
    ("file", "old", "new", "stale"),
    [
        ("next", "Farm/2.0", "Farm/two", ["FARM@2.0"]),
        ("farm", "height", "width", ["FARM@1.0", "FARM@2.0"]),
        ("head", "0..1", "1..1", ["FARM@1.0", "FARM@2.0", "HEAD@1.0"]),
        ("farm", "classes:", "# A comment\nclasses:", []),
    ],
)
def test_an_edit_renders_just_what_depends_on_it(rendered, file, old, new, stale):
    replace_in(f"profiles/{file}.yaml", old, new)
    assert rendered() == (rendered("empty")[0], stale)


def test_common_files_and_the_package_name_count(rendered):
    assert len(rendered(package="other")[1]) == 3
    write("profiles/common/more.yaml", "format: 1\ndescriptions: {Barn.height: To the ridge.}\n")
    assert "To the ridge." in rendered()[0]["farm/v2_0/_classes.py"]


def test_a_damaged_entry_is_not_used(rendered):
    files, _ = rendered()
    for entry in Path("cache/versions").iterdir():
        replace_in(entry, "height", "weight")
    assert rendered() == (files, ["FARM@1.0", "FARM@2.0", "HEAD@1.0"])
