"""Releases, the versions that `read` chooses among, and which files are parsed."""

from pathlib import Path

import pytest

from cimbind import resources
from cimbind.model.build import load_model
from cimbind.problems import Problems, UserError
from cimbind.source import library as library_module
from cimbind.source.library import Library
from tests.output.folders import FARM, write

FIRST_RELEASE = """
    AE@2.0 AE@2.4 AS@2.3 CO@1.0 CO@2.3 DH@2.3 DM@2.4 DM@3.0 ER@2.4 GD@1.1 IAM@2.4 MA@2.3 OR@2.2
    PS@2.4 PSP@2.3 RA@2.4 RAS@1.0 RAS@2.4 SAR@2.4 SAR@2.5 SHS@1.1 SIS@2.4 SM@2.3 SSI@2.4
"""


@pytest.fixture
def own(tmp_path, monkeypatch):
    """A folder with FARM 1.0 and 2.0, and these releases."""
    monkeypatch.chdir(tmp_path)

    def make(releases):
        for version in ("1.0", "2.0"):
            write(f"own/{version}.yaml", FARM.replace("1.0", version))
        write("own/common/releases.yaml", f"format: 1\nreleases:\n  {releases}\n")
        return [Path("own")]

    return make


def selectors(model):
    return [profile.selector for profile in model.profiles if not profile.is_header]


@pytest.mark.parametrize(
    "only, expected",
    [
        ("LAND@9", ["FARM@1.0"]),
        ("LAND@10", ["CO@2.3", "FARM@2.0"]),
        ("land", ["CO@2.3", "FARM@2.0"]),
    ],
)
def test_only_takes_a_release(own, only, expected):
    folders = own("LAND@10: {versions: [FARM@2.0, CO@2.3]}\n  LAND@9: {versions: [FARM@1.0]}")
    assert selectors(load_model(folders, [only])) == expected


def test_a_profile_comes_before_a_release_of_its_name(own):
    folders = own("FARM@1.0: {versions: [FARM@2.0]}")
    assert selectors(load_model(folders, ["FARM@1.0"])) == ["FARM@1.0"]


@pytest.mark.parametrize(
    "releases, message",
    [
        ("LAND@1: {versions: [FARM@3.0]}", "no profile FARM@3.0 is at hand; there is FARM@1.0, "),
        ("LAND@1: {versions: [FARM@1.0, FARM@1.0]}", "LAND@1 lists FARM@1.0 twice"),
        ("LAND@1: {versions: [FARM]}", "versions must be a name with a number"),
        ("LAND: {versions: [FARM@1.0]}", "'LAND' is not a name with a number"),
        ("LAND@1: {description: Fields.}", "LAND@1 needs the key versions"),
    ],
)
def test_a_faulty_release_is_reported_with_its_line(own, releases, message):
    with pytest.raises(UserError, match=f"releases.yaml:3: .*{message}"):
        load_model(own(releases))


def test_an_unknown_release_names_those_at_hand():
    with pytest.raises(UserError, match="no release NC@9 is at hand; there is .*NC@2.4.2"):
        load_model(only=["NC@9"])


def test_the_bundled_profiles_leave_read_with_the_versions_of_the_first_release():
    pinned = FIRST_RELEASE.split()
    assert load_model([resources.PROFILES]).default_versions == pinned
    library = Library([], Problems())
    newest = {selector.partition("@")[0]: selector for selector in pinned}
    assert {keyword: library.select(keyword).selector for keyword in newest} == newest


def test_what_a_user_asks_for_is_always_chosen(own):
    folders = own("LAND@1: {versions: [FARM@1.0]}")
    assert load_model(folders).default_versions == ["FARM@1.0", "FARM@2.0"]
    assert load_model(only=["CO"]).default_versions == ["CO@2.3", "DH@2.3", "DM@3.0"]


def test_only_the_bundled_files_that_are_needed_are_parsed(monkeypatch):
    parsed, read_tree = [], library_module.read_tree

    def recording(path, problems):
        parsed.append(path.parent.name)
        return read_tree(path, problems)

    monkeypatch.setattr(library_module, "read_tree", recording)
    load_model([resources.PROFILES], ["CO"])
    assert "contingency" in parsed and "equipment_reliability" not in parsed


def test_each_bundled_file_is_what_its_first_lines_say():
    for file in Library([], Problems()).files:
        assert file.tree.get("version") == file.version
        assert file.tree.get("keyword", file.keyword) == file.keyword
