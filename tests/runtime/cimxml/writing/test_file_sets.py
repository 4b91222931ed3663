"""A bundle is written to a folder or zip under the names that it came with."""

import ntpath
import os
import shutil
import sys
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v2_3 as co
from tests.output.folders import snapshot
from tests.runtime.documents import CLEAN, content, gzipped, zipped
from tests.runtime.grids import save

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs the file names of Linux")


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


def edited(*sources):
    bundle = cim.load(*sources)
    for dataset in bundle:
        dataset.get("trip").name = "Edited"
    return bundle


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


ODD_NAMES = ["17:30.xml", "GRID.xml", "grid.xml", "what?.xml", "back\\slash.xml"]


@linux_only
@pytest.mark.parametrize("target", ["day", "copy"])
def test_each_file_keeps_an_odd_name(tmp_path, target):
    save(tmp_path / "day", dict.fromkeys(ODD_NAMES, CLEAN))
    bundle = edited(tmp_path / "day")
    save(tmp_path / target, others := {"17_30.xml": "Other", "grid_2.xml": "Other"})
    bundle.write(tmp_path / target)
    texts = {file.name: file.read_text("utf-8") for file in (tmp_path / target).iterdir()}
    assert {name for name, text in texts.items() if ">Edited<" in text} == set(ODD_NAMES)
    assert {name: text for name, text in texts.items() if name not in ODD_NAMES} == others


def test_each_member_keeps_an_odd_name(tmp_path):
    names = [*ODD_NAMES, "./dot.xml", "/root.xml", "../up.xml", "two//slashes.xml"]
    notes = {"a:b.txt": b"One", "a_b.txt": b"Two"}
    (path := tmp_path / "day.zip").write_bytes(zipped(dict.fromkeys(names, CLEAN) | notes))
    before = list(members(path))
    edited(path).write(path)
    after = members(path)
    assert list(after) == before
    assert {name: data for name, data in after.items() if b">Edited<" not in data} == notes


def test_a_new_zip_gets_no_name_that_leads_out_of_it(tmp_path):
    cim.load(zipped({"../up.xml": CLEAN, "C:/drive.xml": CLEAN})).write(tmp_path / "new.zip")
    assert list(members(tmp_path / "new.zip")) == ["_/up.xml", "_/drive.xml"]


def test_a_zip_with_one_path_twice_is_not_written_over(tmp_path):
    (path := tmp_path / "day.zip").write_bytes(before := zipped({"a.xml": CLEAN, "./a.xml": CLEAN}))
    with pytest.raises(cim.WriteError, match="has a.xml more than once"):
        edited(path).write(path)
    assert path.read_bytes() == before


def test_another_ending_is_kept_only_over_the_source(tmp_path):
    bundle = edited(save(tmp_path / "day", {"a.rdf": CLEAN}) / "a.rdf")
    bundle.write(tmp_path / "day")
    bundle.write(tmp_path / "copy")
    assert names_in(tmp_path) == ["copy/a.rdf.xml", "day/a.rdf"]
    assert ">Edited<" in (tmp_path / "day/a.rdf").read_text("utf-8")


def test_the_target_may_be_one_of_several_sources(tmp_path):
    save(tmp_path, {"day/a.xml": CLEAN, "common/b.xml": CLEAN})
    edited(tmp_path / "day", tmp_path / "common").write(tmp_path / "day")
    assert names_in(tmp_path / "day") == ["a.xml", "common/b.xml"]
    assert ">Edited<" in (tmp_path / "day/a.xml").read_text("utf-8")


def test_a_target_around_the_source_leaves_the_source_alone(tmp_path):
    edited(save(tmp_path / "day", {"a.xml": CLEAN})).write(tmp_path)
    assert names_in(tmp_path) == ["a.xml", "day/a.xml"]
    assert (tmp_path / "day/a.xml").read_text("utf-8") == CLEAN


@pytest.mark.parametrize("target", ["out", "out.zip"])
def test_a_renamed_file_replaces_only_itself(tmp_path, target):
    bundle = cim.load(zipped({"a.xml": CLEAN}), zipped({"a.xml": CLEAN}))
    for _ in range(2):
        bundle.write(tmp_path / target)
    assert [Path(each.source).name for each in cim.load(tmp_path / target)] == ["a.xml", "a_2.xml"]
    before = snapshot(tmp_path)
    bundle.datasets[1].header.id = "another"
    with pytest.raises(cim.WriteError, match="a_2.xml is in the way"):
        bundle.write(tmp_path / target)
    assert snapshot(tmp_path) == before


@linux_only
def test_two_paths_that_are_one_file_are_refused(tmp_path):
    bundle = edited(save(tmp_path / "day", {"a.xml": CLEAN, "b.xml": CLEAN}))
    (save(tmp_path / "out", {"a.xml": "Old"}) / "b.xml").symlink_to("a.xml")
    before = snapshot(tmp_path)
    with pytest.raises(cim.WriteError, match="b.xml: cannot be written: .* same file as .*a.xml"):
        bundle.write(tmp_path / "out")
    assert snapshot(tmp_path) == before


def refuse_to_move(monkeypatch, is_refused):
    """As Windows does with a file that another program has open."""
    replace = os.replace

    def refusing(source, target):
        if is_refused(Path(source).name, Path(target).name):
            error = PermissionError(13, "Access is denied")
            error.winerror = 5
            raise error
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)


def no_links(source, target):
    raise PermissionError(1, "Operation not permitted")


@pytest.mark.parametrize("link", [os.link, no_links])
@pytest.mark.parametrize("opened", ["a.xml", "c.xml", "d.xml"])
def test_one_open_file_leaves_all_as_they_were(tmp_path, monkeypatch, opened, link):
    save(tmp_path, dict.fromkeys(["a.xml", "new/b.xml", "c.xml", "d.xml"], CLEAN))
    bundle = edited(*(tmp_path / name for name in ["a.xml", "new/b.xml", "c.xml", "d.xml"]))
    shutil.rmtree(tmp_path / "new")
    before = snapshot(tmp_path)
    monkeypatch.setattr(os, "link", link)
    with monkeypatch.context() as patch:
        refuse_to_move(patch, lambda *names: opened in names)
        with pytest.raises(cim.WriteError, match=f"{opened}: cannot be written: .*has it open"):
            bundle.write(tmp_path)
    assert snapshot(tmp_path) == before
    bundle.write(tmp_path)
    assert names_in(tmp_path) == ["a.xml", "c.xml", "d.xml", "new/b.xml"]


def test_an_old_file_that_cannot_be_put_back_is_kept_and_named(tmp_path, monkeypatch):
    bundle = edited(save(tmp_path, {"a.xml": CLEAN, "b.xml": CLEAN}))
    refuse_to_move(monkeypatch, lambda source, target: target == "b.xml" or ".old" in source)
    with pytest.raises(cim.WriteError, match="a.xml: cannot be put back") as error:
        bundle.write(tmp_path)
    assert Path(str(error.value).partition("is now ")[2]).read_text("utf-8") == CLEAN


@pytest.mark.parametrize("first", ["c:\\day\\a.xml", "C:/DAY/a.xml", "a.xml"])
def test_on_windows_letter_case_makes_no_other_folder(tmp_path, monkeypatch, first):
    windows = SimpleNamespace(path=ntpath, sep="\\", getcwd=lambda: "c:\\Day")
    monkeypatch.setattr("cimprofiles._runtime.cimxml.paths.os", windows)
    bundle = cim.Bundle([co.example(), co.example()])
    bundle.datasets[0].source, bundle.datasets[1].source = first, "C:\\day\\b.xml"
    bundle.write(tmp_path)
    assert names_in(tmp_path) == ["a.xml", "b.xml"]


def test_on_windows_no_member_becomes_a_device_or_an_impossible_name(tmp_path, monkeypatch):
    names = ["CON.xml", "CONTINGENCY.xml", "aux/nul.xml", "day./17:30.xml"]
    bundle = cim.load(zipped(dict.fromkeys(names, CLEAN)))
    windows = SimpleNamespace(**vars(os) | {"name": "nt"})
    monkeypatch.setattr("cimprofiles._runtime.cimxml.writing.file_sets.os", windows)
    bundle.write(tmp_path)
    assert names_in(tmp_path) == ["CONTINGENCY.xml", "_CON.xml", "_aux/_nul.xml", "day_/17_30.xml"]


@linux_only
def test_a_name_that_is_not_utf8_fits_a_folder_but_no_zip(tmp_path):
    name = os.fsdecode(b"W\xfcrzburg")
    bundle = cim.load(save(tmp_path / "day", {f"{name}.xml": CLEAN}))
    with pytest.raises(cim.WriteError, match=r"W\\xfcrzburg.xml: a name in a zip must be UTF-8"):
        bundle.write(tmp_path / "day.zip")
    with pytest.raises(cim.WriteError, match="must be UTF-8"):
        bundle.datasets[0].write(tmp_path / f"{name}.zip")
    bundle.write(tmp_path / "copy")
    assert names_in(tmp_path) == [f"copy/{name}.xml", f"day/{name}.xml"]
