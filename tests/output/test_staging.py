"""A run that fails, is interrupted or is killed, at each of its steps in turn."""

import errno
import itertools
import json
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from cimbind.output import staging
from cimbind.output.ownership import MANIFEST, MARK
from cimbind.problems import UserError
from tests.output.folders import snapshot, write

STEPS = [(os, name) for name in ("mkdir", "link", "replace", "rename", "unlink", "rmdir")]
STEPS += [(Path, "write_bytes"), (staging, "exchange")]


def package(edition, *paths):
    files = dict.fromkeys(paths, f"# {MARK}\nedition = {edition}\n")
    return files | {MANIFEST: json.dumps({"note": MARK, "files": paths})}


OLD = package(1, "__init__.py", "kept/a.py", "gone/deep/b.py")
NEW = package(2, "__init__.py", "kept/a.py", "fresh/c.py")


def install(out, files):
    return staging.install(out, out / "cim", files)


def start_over(out, files=OLD):
    shutil.rmtree(out, ignore_errors=True)
    for path, text in (files | {"kept/notes.txt": "mine"}).items():
        write(out / "cim" / path, text)
    return snapshot(out / "cim")


def trip_at(patch, step, action):
    """Call the action before that change to the file system. The list says whether it was."""
    numbers, tripped = itertools.count(), []

    def guarded(real):
        def call(*arguments, **keywords):
            if next(numbers) == step:
                tripped.append(step)
                action()
            return real(*arguments, **keywords)

        return call

    for owner, name in STEPS:
        patch.setattr(owner, name, guarded(getattr(owner, name)))
    return tripped


@pytest.fixture(params=["swapping", "file by file"])
def swaps(request, monkeypatch, tmp_path):
    if request.param == "file by file":
        monkeypatch.setattr(staging, "exchange", lambda *_: False)
        return False
    if not staging.exchange(tmp_path, tmp_path):
        pytest.skip("this system cannot swap two folders")
    return True


@pytest.mark.parametrize(
    "error", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()], ids=repr
)
def test_a_failure_at_any_step_leaves_a_whole_package(tmp_path, swaps, error):
    def fail():
        raise error

    new = start_over(tmp_path, NEW)
    outcomes = set()
    for step in itertools.count():
        old = start_over(tmp_path)
        with pytest.MonkeyPatch.context() as patch:
            tripped = trip_at(patch, step, fail)
            try:
                install(tmp_path, NEW)
                allowed = [new]
            except UserError as failure:
                assert "unchanged" in str(failure) and "No space left" in str(failure)
                allowed = [old]
            except KeyboardInterrupt:
                allowed = [old, new]
        assert snapshot(tmp_path / "cim") in allowed, step
        outcomes.add(snapshot(tmp_path / "cim") == new)
        install(tmp_path, NEW)
        assert (os.listdir(tmp_path), snapshot(tmp_path / "cim")) == (["cim"], new), step
        if not tripped:
            break
    assert outcomes == {True, False}


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_killed_run_loses_nothing_and_the_next_one_finishes(tmp_path, swaps):
    new = start_over(tmp_path, NEW)
    for step in itertools.count():
        old = start_over(tmp_path)
        if (child := os.fork()) == 0:
            try:
                trip_at(pytest.MonkeyPatch(), step, lambda: os._exit(9))
                install(tmp_path, NEW)
            finally:
                os._exit(0)
        was_killed = os.waitpid(child, 0)[1] != 0
        found = snapshot(tmp_path / "cim")
        assert found in (old, new) or not swaps, step
        for path in old.keys() & new.keys():
            assert found[path] in (old[path], new[path]), step
        install(tmp_path, NEW)
        assert os.listdir(tmp_path) == ["cim"]
        assert files_of(snapshot(tmp_path / "cim")) == files_of(new), step
        if not was_killed:
            break
    assert step > 20


def files_of(found):
    return {path: data for path, data in found.items() if data is not None}


def test_a_failed_first_run_leaves_no_half_package(tmp_path):
    def fail():
        raise KeyboardInterrupt

    with pytest.MonkeyPatch.context() as patch, pytest.raises(KeyboardInterrupt):
        trip_at(patch, 8, fail)
        install(tmp_path, NEW)
    assert snapshot(tmp_path) == {}


@pytest.mark.skipif(sys.platform == "win32", reason="folders cannot be locked")
def test_runs_at_the_same_time_take_turns(tmp_path):
    new = start_over(tmp_path, NEW)
    old = start_over(tmp_path)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda files: install(tmp_path, files), [OLD, NEW] * 10))
    assert snapshot(tmp_path / "cim") in (old, new)


def test_a_users_files_and_links_stay_as_they_are(tmp_path, swaps, symlinks):
    start_over(tmp_path)
    notes, link = tmp_path / "cim/kept/notes.txt", tmp_path / "cim/a.py"
    notes.chmod(0o600)
    link.symlink_to(Path("kept/a.py"))
    (tmp_path / "cim/empty").mkdir()
    before = notes.stat()
    install(tmp_path, NEW)
    assert (notes.stat().st_mode, notes.stat().st_mtime_ns) == (before.st_mode, before.st_mtime_ns)
    assert link.readlink() == Path("kept/a.py")
    assert (tmp_path / "cim/empty").is_dir()


def test_a_link_in_place_of_a_file_is_not_written_through(tmp_path, swaps, symlinks):
    start_over(tmp_path)
    write(tmp_path / "elsewhere.py", "mine")
    (tmp_path / "cim/kept/a.py").unlink()
    (tmp_path / "cim/kept/a.py").symlink_to(tmp_path / "elsewhere.py")
    install(tmp_path, NEW)
    assert (tmp_path / "elsewhere.py").read_text() == "mine"
    assert (tmp_path / "cim/kept/a.py").read_text() == NEW["kept/a.py"]


def test_a_package_folder_that_is_a_link_stays_one(tmp_path, swaps, symlinks):
    new = start_over(tmp_path / "real", NEW)
    start_over(tmp_path / "real")
    (tmp_path / "cim").symlink_to(Path("real/cim"), target_is_directory=True)
    install(tmp_path, NEW)
    assert (tmp_path / "cim").is_symlink()
    assert snapshot(tmp_path / "real/cim") == new


def test_bytecode_does_not_keep_a_removed_version_importable(tmp_path, swaps):
    start_over(tmp_path)
    write(tmp_path / "cim/gone/deep/__pycache__/b.cpython-311.pyc", "")
    install(tmp_path, NEW)
    assert not (tmp_path / "cim/gone").exists()


def test_the_working_folder_may_be_inside_the_package(tmp_path, monkeypatch):
    start_over(tmp_path)
    monkeypatch.chdir(tmp_path / "cim/kept")
    install(tmp_path, NEW)
    assert Path("a.py").read_text() == NEW["kept/a.py"]
