"""A bundle is written to a folder or zip under the names that it came with."""

import zipfile

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v2_3 as co
from tests.output.folders import snapshot
from tests.runtime.documents import CLEAN, content, gzipped, zipped


def names_in(folder):
    return sorted(name for name, data in snapshot(folder).items() if data)


@pytest.fixture
def day(tmp_path):
    (tmp_path / "day/grid").mkdir(parents=True)
    (tmp_path / "day/a.xml").write_text(CLEAN, "utf-8")
    (tmp_path / "day/grid/a.xml.gz").write_bytes(gzipped(CLEAN))
    (tmp_path / "day/grid/b.zip").write_bytes(zipped({"b.xml": CLEAN, "in/c.xml": CLEAN}))
    return tmp_path / "day"


def test_folders_and_archives_stay_as_they_were(day, tmp_path):
    bundle, names = cim.load(day), names_in(day)
    for target in (day, tmp_path / "copy"):
        bundle.write(target)
        assert names_in(target) == names
    bundle.write(tmp_path / "copy.zip")
    assert sorted(zipfile.ZipFile(tmp_path / "copy.zip").namelist()) == names
    for source in ("day", "copy", "copy.zip"):
        assert list(cim.load(tmp_path / source)) == list(bundle)


def test_datasets_without_a_name_get_one_each(tmp_path):
    example = co.example()
    cim.Bundle([example, example]).write(tmp_path)
    stem = f"CO_{example.header.id}"
    assert names_in(tmp_path) == [f"{stem}.xml", f"{stem}_2.xml"]


def test_no_name_leads_out_of_the_target(tmp_path):
    bundle = cim.load(zipped({"../../up.xml": CLEAN, "here.xml": CLEAN}))
    bundle.datasets.append(example := co.example())
    example.header.id = "../../../out"
    bundle.write(tmp_path / "a/b/out")
    assert [name[:8] for name in names_in(tmp_path)] == ["a/b/out/"] * 3


def test_members_of_an_archive_in_memory_keep_their_names(tmp_path):
    cim.load(zipped({"a.xml": CLEAN, "b.xml": CLEAN})).write(tmp_path)
    assert names_in(tmp_path) == ["a.xml", "b.xml"]
    assert content((tmp_path / "b.xml").read_bytes()) == content(CLEAN)


def test_one_file_cannot_hold_them(day, tmp_path):
    with pytest.raises(cim.WriteError, match="a folder or a .zip"):
        cim.load(day).write(tmp_path / "all.xml")


def test_a_file_keeps_its_folder_though_all_others_lie_in_it_too(tmp_path):
    (tmp_path / "day.zip").write_bytes(zipped({"grid/a.xml": CLEAN, "grid/b.xml": CLEAN}))
    cim.load(tmp_path / "day.zip").write(tmp_path / "out")
    assert names_in(tmp_path / "out") == ["grid/a.xml", "grid/b.xml"]


@pytest.mark.parametrize("target", ["day/grid.zip", "day"])
def test_a_zip_keeps_the_members_that_are_not_written(tmp_path, target):
    (tmp_path / "day").mkdir()
    (tmp_path / "day/grid.zip").write_bytes(zipped({"in/a.xml": CLEAN, "notes.txt": "Keep"}))
    bundle = cim.load(tmp_path / target)
    next(iter(bundle.datasets[0])).name = "Edited"
    bundle.write(tmp_path / target)
    with zipfile.ZipFile(tmp_path / "day/grid.zip") as archive:
        assert archive.namelist() == ["in/a.xml", "notes.txt"]
        assert b">Edited<" in archive.read("in/a.xml") and archive.read("notes.txt") == b"Keep"


def test_a_zip_with_a_damaged_member_is_left_as_it_is(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "day.zip", "w") as archive:
        archive.writestr("notes.txt", "Keep")
    path.write_bytes(damaged := path.read_bytes().replace(b"Keep", b"Lost"))
    with pytest.raises(cim.WriteError, match="notes.txt cannot be kept"):
        cim.Bundle([co.example()]).write(path)
    assert path.read_bytes() == damaged
