"""Where a dataset is written to, and what is left when that fails."""

import gzip
import io
import os
import stat
import zipfile

import pytest

import cimprofiles as cim
from tests.runtime.documents import CLEAN, read, written

NAMES = ["out.xml", "out.zip", "out.xml.gz", "OUT.ZIP"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.mark.parametrize("name", NAMES)
def test_unchanged_data_gives_the_same_bytes_at_any_time(tmp_path, monkeypatch, name):
    dataset = read(CLEAN)
    dataset.write(tmp_path / name)
    first = (tmp_path / name).read_bytes()
    monkeypatch.setattr("time.time", lambda: 2e9)
    cim.read(tmp_path / name).write(str(tmp_path / name))
    assert (tmp_path / name).read_bytes() == first
    assert cim.read(first) == dataset
    assert os.listdir(tmp_path) == [name]


def test_the_ending_decides_the_packing(tmp_path):
    dataset = read(CLEAN)
    dataset.write(tmp_path / "day.zip")
    dataset.write(tmp_path / "day.xml.gz")
    with zipfile.ZipFile(tmp_path / "day.zip") as archive:
        assert archive.namelist() == ["day.xml"]
        assert archive.read("day.xml") == written(dataset)
    assert gzip.decompress((tmp_path / "day.xml.gz").read_bytes()) == written(dataset)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_a_text_file_gets_the_utf8_that_is_declared(tmp_path, encoding):
    with open(tmp_path / "out.xml", "w", encoding=encoding) as file:
        read(CLEAN).write(file)
        assert not file.closed
    assert (tmp_path / "out.xml").read_bytes() == written(read(CLEAN))


def test_text_in_memory_is_a_target():
    text = io.StringIO()
    read(CLEAN).write(text)
    assert text.getvalue().encode() == written(read(CLEAN))


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("error", [cim.WriteError, KeyboardInterrupt])
def test_a_failure_midway_leaves_the_old_file_whole(tmp_path, name, error):
    dataset = read(CLEAN)
    trip = dataset.get("trip")

    def objects():
        yield from [trip] * 500
        assert (tmp_path / name).read_bytes() == b"old"
        if error is KeyboardInterrupt:
            raise error
        trip.name = "\0"
        yield trip

    (tmp_path / name).write_bytes(b"old")
    with pytest.raises(error):
        dataset.write(tmp_path / name, more=objects())
    assert (tmp_path / name).read_bytes() == b"old"
    assert os.listdir(tmp_path) == [name]


def test_a_full_disk_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def fail(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", fail)
    (tmp_path / "out.xml").write_bytes(b"old")
    with pytest.raises(cim.WriteError, match="out.xml: cannot be written: No space left"):
        read(CLEAN).write(tmp_path / "out.xml")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize("name", ["", "no/folder.xml"])
def test_an_impossible_path_is_our_error(tmp_path, name):
    with pytest.raises(cim.WriteError, match="cannot be written"):
        read(CLEAN).write(tmp_path / name)


@posix_only
def test_permissions_and_links_survive(tmp_path):
    real, link = tmp_path / "real.xml", tmp_path / "link.xml"
    real.touch(0o600)
    link.symlink_to(real)
    read(CLEAN).write(link)
    assert link.is_symlink()
    assert stat.S_IMODE(real.stat().st_mode) == 0o600
    assert cim.read(real) == read(CLEAN)


@posix_only
def test_a_pipe_is_written_into_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as pipe:
        read(CLEAN).write(tmp_path / "pipe")
        assert pipe.read() == written(read(CLEAN))


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(cim.WriteError, match="there is no folder .*absent$"):
        read(CLEAN).write(tmp_path / "absent/out.xml")
