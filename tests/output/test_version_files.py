"""One entry and one template add a file to every version, and it goes when they go."""

from pathlib import Path

import jinja2
import pytest

from cimbind.output import last_run, version_files
from cimbind.output.templating import templates
from cimbind.output.version_files import VERSION_FILES, VersionFile
from tests.output.folders import FARM, write

GENERATE = ("generate", "--profiles", "profiles", "--package", "farm")
ADDED = Path("generated/farm/farm/v1_0/classes.json")


@pytest.fixture
def had_json(cli, monkeypatch):
    """A package that was generated with a kind of file that has no comments."""
    write("profiles/farm.yaml", FARM)
    environment = templates._bundled_sandbox()
    names = "{{ profile.classes | map(attribute='name') | list | json }}"
    extra = jinja2.DictLoader({"json/classes.json.jinja": names})
    entry = VersionFile("json/classes.json")
    with monkeypatch.context() as patch:
        patch.setattr(environment, "loader", jinja2.ChoiceLoader([extra, environment.loader]))
        patch.setattr(version_files, "VERSION_FILES", (*VERSION_FILES, entry))
        patch.setattr(last_run, "_installed_renderer", lambda: "a cimbind with this entry")
        assert cli(*GENERATE).status == 0
        assert cli(*GENERATE, "--check").status == 0
    assert ADDED.read_text() == '["Barn"]'


def test_a_file_without_the_mark_is_cleaned_up(cli, had_json):
    assert f"leftover: {ADDED}" in cli(*GENERATE, "--check").out
    assert cli(*GENERATE).status == 0
    assert not ADDED.exists()


def test_it_stays_once_a_user_has_edited_it(cli, had_json):
    write(ADDED, '["Mine"]')
    assert cli(*GENERATE).status == 0
    assert ADDED.read_text() == '["Mine"]'
