"""The containers that files come in."""

import io
import os
import zipfile
from pathlib import Path

import pytest

import cimprofiles as cim
from tests.runtime.documents import CLEAN, changed, content, gzipped, read, zipped

DATA = CLEAN.encode()
STRAYS = {"__MACOSX/co.xml": b"\0\5", "._co.xml": b"\0\5", "guide.pdf": b"%PDF", "empty/": b""}
PACKED = {
    "co.xml": DATA,
    "CO.XML": DATA,
    "no-ending": DATA,
    "co.zip": zipped({"co.xml": DATA}),
    "stored.zip": zipped({"co.xml": DATA}, zipfile.ZIP_STORED),
    "strays.ZIP": zipped({**STRAYS, "day/CO.XML": DATA}),
    "nested.zip": zipped({"inner.zip": zipped({"co.xml": DATA})}),
    "co.xml.gz": gzipped(DATA),
    "both.zip": zipped({"co.xml.gz": gzipped(DATA)}),
    "co.zip.gz": gzipped(zipped({"co.xml": DATA})),
    "zip-in-truth.xml": zipped({"co.xml": DATA}),
}


class Unseekable:
    def __init__(self, data):
        self.read = io.BytesIO(data).read


def assert_reads(make):
    expected = read(CLEAN)
    assert cim.read(make()) == expected
    assert list(cim.read_all(make())) == [expected]
    assert list(cim.stream(make())) == list(expected)


@pytest.mark.parametrize("name", PACKED)
def test_a_container_is_read_from_a_path_bytes_or_an_open_file(cli, name):
    data = PACKED[name]
    Path(name).write_bytes(data)
    for source in (name, Path(name), data, bytearray(data)):
        assert_reads(lambda source=source: source)
    assert_reads(lambda: io.BytesIO(data))
    assert_reads(lambda: Unseekable(data))
    assert cli("validate", name).status == 0
    assert cli("convert", name, "out.xml").status == 0
    assert content(Path("out.xml").read_bytes()) == content(CLEAN)


def test_an_open_file_is_read_from_where_it_stands_and_left_open():
    file = io.BytesIO(b"preamble" + DATA)
    file.read(8)
    assert cim.read(file) == read(CLEAN)
    assert not file.closed


def test_text_is_taken_as_it_was_decoded():
    assert_reads(lambda: io.StringIO("\ufeff" + changed("UTF-8", "UTF-16")))


def test_a_folder_is_searched_in_order_without_its_strays(cli):
    for name, data in {
        **STRAYS,
        "b/co.XML": DATA,
        "a.zip": PACKED["co.zip"],
        ".git/x.xml": b"",
    }.items():
        if not name.endswith("/"):
            Path("day", name).parent.mkdir(parents=True, exist_ok=True)
            Path("day", name).write_bytes(data)
    bundle = cim.read_all("day")
    assert [Path(dataset.source).as_posix() for dataset in bundle] == [
        "day/a.zip/co.xml",
        "day/b/co.XML",
    ]
    assert bundle.errors == []
    assert_reads(lambda: "day/b")
    assert cli("validate", "day/b").status == 0


def test_a_file_that_two_paths_reach_is_read_once(tmp_path):
    (tmp_path / "co.xml").write_bytes(DATA)
    assert len(cim.read_all(tmp_path, tmp_path / "co.xml", tmp_path / ".." / tmp_path.name)) == 1


def test_the_name_of_a_member_hides_no_file(tmp_path):
    (tmp_path / "a.zip").write_bytes(zipped({"../co.xml": DATA}))
    (tmp_path / "co.xml").write_bytes(DATA)
    assert len(cim.read_all(tmp_path / "a.zip", tmp_path / "co.xml")) == 2


def test_one_broken_file_hides_no_other(cli):
    flawed = changed(">true<", ">yes<")
    members = {"a.xml": DATA[:900], "b.zip": b"PK broken", "c.xml": flawed}
    Path("day.zip").write_bytes(zipped(members))
    with pytest.warns(cim.ReadWarning) as warnings:
        bundle = cim.read_all("day.zip")
    assert len(warnings) == 3
    assert [error.file for error in bundle.errors] == ["day.zip/a.xml", "day.zip/b.zip"]
    files = {f.file for f in bundle.validate().findings if f.severity == "error"}
    assert files == {f"day.zip/{name}" for name in members}
    outcome = cli("validate", "day.zip")
    assert outcome.status == 1
    assert all(name in outcome.out for name in members)
    with pytest.raises(cim.ReadError, match="a.xml"):
        cim.read_all("day.zip", strict=True)


def encrypted():
    data = bytearray(PACKED["co.zip"])
    data[data.index(b"PK\1\2") + 8] |= 1
    return bytes(data)


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        (zipped({"a.xml": DATA, "b.xml": DATA}), "holds several files; name one"),
        (zipped(STRAYS), "holds no XML file"),
        (PACKED["co.zip"][:-30], "the zip is damaged or cut short"),
        (PACKED["co.xml.gz"][:-30], "the archive is cut short"),
        (zipped({"a.xml": DATA}, zipfile.ZIP_BZIP2), "only stored and deflated"),
        (encrypted(), "protected by a password"),
        ("no/such/file.xml", os.strerror(2)),
        (CLEAN, "give XML as bytes"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 else "",
)
def test_a_source_without_exactly_one_readable_file_is_refused(source, reason):
    for reader in (cim.read, cim.stream):
        with pytest.raises(cim.ReadError, match=reason):
            reader(source)


def test_a_list_is_no_source():
    with pytest.raises(TypeError, match="a path, bytes or an open file, not list"):
        cim.read_all(["a.xml"])
