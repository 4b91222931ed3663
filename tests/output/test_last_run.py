"""Black runs on what changed, and the result is always that of formatting everything."""

import json
from pathlib import Path

import pytest

from cimbind.output import black_runner, last_run
from tests.output.folders import FARM, replace_in, write

pytestmark = pytest.mark.usefixtures("with_black")

EXPECTED = {"x=1": "x = 1\n", "y='é'": 'y = "é"\n'}
NEXT = 'format: 1\nextends: FARM@1.0\nversion: "2.0"\niri: https://example.org/Farm/2.0\n'
PACKAGE = Path("generated/cimprofiles")
RECORD = PACKAGE / "cimbind.json"


@pytest.fixture
def in_processes(monkeypatch):
    monkeypatch.setattr(black_runner, "_CHARACTERS_PER_SHARE", 1)
    monkeypatch.setattr(black_runner, "usable_cores", lambda: 2)


def test_other_processes_give_the_same_texts(in_processes, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("black.py", "raise SystemExit('a file of the project was imported')")
    monkeypatch.setattr(black_runner, "_black", None)
    assert list(black_runner.blackened(list(EXPECTED))) == list(EXPECTED.values())


def test_a_process_that_does_not_start_is_done_without(in_processes, monkeypatch):
    monkeypatch.setattr("sys.executable", "absent")
    assert list(black_runner.blackened(list(EXPECTED))) == list(EXPECTED.values())


@pytest.fixture
def formatted(cli, small_library, monkeypatch):
    """A generated project. Runs `generate`, and gives its status and what Black was given."""
    write("profiles/farm.yaml", FARM)
    write("profiles/next.yaml", NEXT)
    write("pyproject.toml", '[tool.cimbind]\nprofiles = ["profiles"]\n')
    assert cli("generate").status == 0
    given, format_modules = [], black_runner.format_modules

    def watch(modules, show):
        given.extend(modules)
        return format_modules(modules, show)

    monkeypatch.setattr(black_runner, "format_modules", watch)

    def run(*flags):
        given.clear()
        return cli("generate", *flags).status, list(given)

    return run


def test_only_what_changed_is_formatted(formatted):
    assert formatted() == formatted("--check") == (0, [])
    replace_in("profiles/next.yaml", "Farm/2.0", "Farm/two")
    assert formatted("--check") == (1, ["_catalog.py"])
    assert formatted() == (0, ["_catalog.py"])
    replace_in(PACKAGE / "farm/v1_0/_classes.py", "hay", "straw")
    assert formatted("--check") == (1, ["farm/v1_0/_classes.py"])
    assert formatted("--force") == (0, formatted("--force", "--check")[1])
    assert sorted(formatted("--force")[1]) == list(json.loads(RECORD.read_text())["formatted"])


def test_another_black_formats_everything_and_is_drift_only_if_it_differs(formatted, monkeypatch):
    everything = formatted("--force")
    monkeypatch.setattr(last_run, "version", lambda name: "26.99")
    assert formatted("--check") == everything
    with monkeypatch.context() as patch:
        patch.setattr(black_runner, "_black", str.strip)
        assert formatted("--check")[0] == 1
    assert formatted() == everything
    assert formatted("--check") == (0, [])


def test_the_home_folder_is_left_alone(formatted, monkeypatch):
    for name in ("HOME", "XDG_CACHE_HOME", "CIMBIND_CACHE_DIR"):
        monkeypatch.setenv(name, str(Path("home").absolute()))
    assert formatted("--force")[0] == 0
    assert not Path("home").exists()
