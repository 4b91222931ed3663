import json
from pathlib import Path

import pytest

from cimbind.output import black_runner, formatting
from tests.output.folders import FARM, replace_in, write

EXPECTED = {"x=1": "x = 1\n", "y='é'": 'y = "é"\n'}


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CIMBIND_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache/black.json"


def format_all():
    return formatting.format_all(list(EXPECTED))


def test_black_runs_once_for_a_piece(cache, monkeypatch):
    assert format_all() == EXPECTED
    monkeypatch.setattr(black_runner, "_black", None)
    assert format_all() == EXPECTED


@pytest.fixture
def in_processes(monkeypatch):
    monkeypatch.setattr(black_runner, "_CHARACTERS_PER_SHARE", 1)
    monkeypatch.setattr(black_runner, "usable_cores", lambda: 2)


def test_other_processes_give_the_same_texts(cache, in_processes, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("black.py", "raise SystemExit('a file of the project was imported')")
    monkeypatch.setattr(black_runner, "_black", None)
    assert format_all() == EXPECTED


def test_a_process_that_does_not_start_is_done_without(cache, in_processes, monkeypatch):
    monkeypatch.setattr("sys.executable", "absent")
    assert format_all() == EXPECTED


def test_another_release_of_black_does_not_use_the_entries(cache, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(formatting, "version", lambda name: "1.0")
        patch.setattr(black_runner, "_black", str.upper)
        assert format_all() != EXPECTED
    assert format_all() == EXPECTED


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:-9],
        lambda text: "[]",
        lambda text: "[" * 100_000,
        lambda text: text.replace("x = 1", "x = 2"),
        lambda text: text.replace("x = 1", "\\ud800"),
        lambda text: json.dumps(dict.fromkeys(json.loads(text), [1, None])),
        lambda text: json.dumps(
            dict(zip(old := json.loads(text), [*old.values()][::-1], strict=True))
        ),
    ],
    ids=["cut", "list", "nested", "edited", "surrogate", "types", "swapped"],
)
def test_a_damaged_cache_changes_nothing_and_is_mended(cache, damage):
    format_all()
    whole = cache.read_text()
    cache.write_text(damage(whole))
    assert format_all() == EXPECTED
    assert cache.read_text() == whole


@pytest.mark.parametrize("obstacle", ["cache", "cache/black.json/file"])
def test_a_cache_that_cannot_be_written_is_done_without(cache, tmp_path, obstacle):
    write(tmp_path / obstacle, "")
    assert format_all() == EXPECTED


def test_the_entries_used_longest_ago_make_room(cache, monkeypatch):
    monkeypatch.setattr(formatting, "_MOST_ENTRIES", 2)
    format_all()
    formatting.format_all(["x=1", "z=3"])
    assert [text for text, _ in json.loads(cache.read_text()).values()] == ["x = 1\n", "z = 3\n"]


def test_the_same_edit_in_the_cache_does_not_hide_a_hand_edit(cache, cli):
    write("profiles/farm.yaml", FARM)
    cli("generate", "--profiles", "profiles")
    for file in (cache, Path("generated/cimprofiles/farm/v1_0/_classes.py")):
        replace_in(file, "the hay", "the straw")
    assert cli("generate", "--profiles", "profiles", "--check").status == 1
