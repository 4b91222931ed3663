"""Input past a limit is refused, and every limit can be raised."""

import sys
from pathlib import Path
from uuid import NAMESPACE_URL, uuid5

import pytest

import cimprofiles as cim
from tests.runtime.documents import (
    CLEAN,
    END,
    NAME,
    TRIP,
    changed,
    content,
    gzipped,
    read,
    written,
    zipped,
)
from tests.runtime.hostile import AWKWARD, REFUSED, padded_gzip, try_capped


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_hostile_files_are_refused_within_500_mb(tmp_path):
    for name, (_, make) in REFUSED.items():
        (tmp_path / name).write_bytes(make())
    outcomes = try_capped(tmp_path / name for name in REFUSED)
    for (name, (expected, _)), (_, reasons) in zip(REFUSED.items(), outcomes, strict=True):
        (tmp_path / name).unlink()
        assert reasons and all(expected in reason for reason in reasons), name


def inside(markup):
    return changed(NAME, markup).encode()


PADDED = changed(END, " " * 9_000_000 + END)
PAST_THE_DEFAULT = [
    ("depth", 2002, lambda: inside("<x:a>" * 2000 + "</x:a>" * 2000)),
    ("value_size", 10_000_001, lambda: inside(f"<x:a>{'a' * 10_000_001}</x:a>")),
    ("namespace_size", 501, lambda: inside(f'<x:a xmlns:y="{"y" * 501}"/>')),
    ("archive_depth", 5, lambda: gzipped(gzipped(gzipped(gzipped(zipped({"a.xml": CLEAN})))))),
    ("expansion", 2000, lambda: zipped({"a.xml": PADDED})),
    ("expansion", 2000, lambda: gzipped(PADDED)),
    ("density", 200, lambda: inside("<x:a/>" * 30_000)),
]


@pytest.mark.parametrize(("limit", "needed", "make"), PAST_THE_DEFAULT)
def test_a_limit_names_itself_and_can_be_raised(cli, limit, needed, make):
    Path("in.xml").write_bytes(make())
    with pytest.raises(cim.ReadError, match=f"limit: {limit}"):
        list(cim.stream("in.xml"))
    assert f"limit: {limit}" in cli("convert", "in.xml", "out.xml").err
    assert cli("convert", "in.xml", "out.xml", "--limit", f"{limit}={needed}").status == 0
    assert cim.read("out.xml", limits=cim.Limits(**{limit: needed})).get("trip").probability == 0.5


@pytest.mark.parametrize("markup", ["<x:a>{}</x:a>", '<x:a b="{}"/>', "<x:a><![CDATA[{}]]></x:a>"])
def test_a_lowered_limit_is_exact(markup):
    limits = cim.Limits(value_size=100)
    assert len(cim.read(inside(markup.format("é" * 100)), limits=limits)) == 2
    with pytest.raises(cim.ReadError, match="longer than 100 characters"):
        cim.read(inside(markup.format("é" * 101)), limits=limits)


def test_a_large_archive_of_ordinary_objects_is_far_from_the_limit_on_density():
    objects = "".join(TRIP.replace("trip", str(uuid5(NAMESPACE_URL, str(n)))) for n in range(4000))
    data = zipped({"a.xml": changed(END, objects + END).replace('"', "'")})  # Not the flat form.
    assert len(cim.read(data, limits=cim.Limits(density=cim.Limits().density // 3))) == 4002


def test_zeros_after_a_gzip_member_cost_next_to_nothing():
    assert calls_for(padded_gzip(3_000_000)) < calls_for(CLEAN) + 30_000


def test_gzip_members_are_joined_whatever_their_sizes():
    data = changed(END, " " * 3_000_000 + END).encode()
    parts = [data[:1], b"", data[1 : 1 + (2 << 20)], data[1 + (2 << 20) :]]
    packed = b"".join(gzipped(part) + bytes(len(part) % 3) for part in parts)
    assert cim.read(packed, limits=cim.Limits(expansion=2000)) == read(CLEAN)


def calls_for(text):
    """Count the Python calls that reading, editing and writing take, as a clock that is exact."""
    count = 0

    def profile(frame, event, argument):
        nonlocal count
        count += 1

    before = sys.getprofile()
    sys.setprofile(profile)
    try:
        dataset = read(text)
        if trip := dataset.get("trip"):
            trip.assessed_element.reverse()
        written(dataset)
    finally:
        sys.setprofile(before)
    return count


@pytest.mark.parametrize("make", AWKWARD.values(), ids=AWKWARD)
def test_awkward_files_take_work_in_proportion_and_lose_nothing(make):
    assert content(written(read(make(120)))) == content(make(120))
    assert calls_for(make(480)) < 4.5 * calls_for(make(120))


def test_the_depth_limit_is_the_deepest_that_is_read():
    data = inside("<x:a><x:a/></x:a>")
    assert cim.read(data, limits=cim.Limits(depth=4))
    with pytest.raises(cim.ReadError, match="deeper than 3"):
        cim.read(data, limits=cim.Limits(depth=3))
