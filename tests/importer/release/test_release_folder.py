"""A folder as ENTSO-E lays it out: at any depth, with other files and repeated versions."""

from pathlib import Path

import pytest

from tests.importer.rdfs import association, attribute, cls, primitive, role, vocabulary
from tests.output.folders import write

BLOCKS = (cls("Widget"), attribute("Widget.size"), primitive("String"))
RESULT = Path("out/widgets/1.0.yaml")
INCLUDES = '<s:domainIncludes xmlns:s="https://schema.org/" rdf:resource="#{}"/>'


@pytest.fixture
def run(cli):
    def import_folder(**files):
        for name, text in files.items():
            write(f"release/NCP/RDFS/{name}.rdf", text)
        return cli("import", "release", "--out", "out")

    return import_folder


def test_what_is_no_vocabulary_is_passed_over(run):
    write("release/NCP/PROF/w.rdf", vocabulary())
    write("release/examples/data.xml", "<broken")
    write("release/.git/w.rdf", "<broken")
    assert run(w=vocabulary(*BLOCKS)) == (0, f"W@1.0: {RESULT} written\n", "")


def test_a_broken_rdf_file_stops_the_import(run):
    status, _, error = run(w=vocabulary(*BLOCKS), broken="<broken")
    assert status == 2 and "broken.rdf:1: not well-formed" in error and not RESULT.exists()


def test_of_two_variants_the_fuller_is_taken(run):
    status, _, error = run(a=vocabulary(*BLOCKS), b=vocabulary(*BLOCKS, cls("Part")))
    assert status == 0 and "a.rdf is W@1.0 too; took this file" in error
    assert "Part" in RESULT.read_text()


def test_of_two_patches_the_later_is_taken(run):
    earlier, later = vocabulary(*BLOCKS, cls("Part"), info="1.0.9"), vocabulary(
        *BLOCKS, info="1.0.10"
    )
    status, _, error = run(a=earlier, b=later)
    assert status == 0 and "no longer has Part" in error
    assert "Part" not in RESULT.read_text()


def test_two_files_that_each_lack_something_give_status_1(run):
    status, _, error = run(a=vocabulary(*BLOCKS, cls("Part")), b=vocabulary(*BLOCKS, cls("Bolt")))
    assert status == 1 and "which lacks Bolt; left out" in error


def test_an_earlier_patch_does_not_overwrite_a_later_one(run):
    run(w=vocabulary(*BLOCKS, info="1.0.2"))
    before = RESULT.read_text()
    status, _, error = run(w=vocabulary(*BLOCKS, cls("Part"), info="1.0.1"))
    assert status == 0 and "it holds patch 1.0.2" in error and RESULT.read_text() == before


def test_a_file_can_be_kept_whole(run):
    run(w=vocabulary(*BLOCKS))
    RESULT.write_text(before := RESULT.read_text().replace("format: 1", "format: 1  # keep"))
    assert run(w=vocabulary(cls("Part"))).status == 0 and RESULT.read_text() == before


@pytest.mark.parametrize(
    "block",
    [
        attribute("Widget.a", "Nothing"),
        attribute("Thing.a", domain=None),
        attribute("loose", domain=None),
        cls("Größe"),
        role("Widget.Other", "Widget", "0..1", None, "No"),
    ],
    ids=["type", "owner", "domain", "name", "role"],
)
def test_the_status_is_1_when_something_is_left_out(run, block):
    status, _, error = run(w=vocabulary(*BLOCKS, block))
    assert status == 1 and "left out of W@1.0" in error and "size" in RESULT.read_text()


def test_domain_includes_gives_a_property_to_each_class(run):
    shared = attribute(
        "note", domain=None, more=INCLUDES.format("Widget") + INCLUDES.format("Part")
    )
    assert run(w=vocabulary(*BLOCKS, cls("Part"), shared)).status == 0
    assert RESULT.read_text().count("note: {type: String") == 2


def test_a_property_without_class_or_domain_belongs_to_the_header(run):
    header = cls("Dataset").replace("#Dataset", "http://www.w3.org/ns/dcat#Dataset")
    status, _, error = run(w=vocabulary(*BLOCKS, header, attribute("note", domain=None)))
    assert status == 0 and "note has no domain; took Dataset" in error


def test_an_association_with_no_end_in_use_is_kept(run):
    unused = association("Widget.Part", "Part.Widgets").replace(">Yes<", ">No<")
    assert run(w=vocabulary(*BLOCKS, cls("Part"), unused)).status == 0
    assert "Part: {to: Part, mult: 0..1" in RESULT.read_text()


def test_a_version_that_extends_a_changed_one_follows_or_is_warned_of(run, cli):
    many = [attribute(f"Widget.a{n}") for n in range(12)]
    earlier = vocabulary(*BLOCKS, *many)
    run(later=vocabulary(*BLOCKS, *many, version="1.1"))
    run(earlier=earlier)
    assert "extends: W@1.1" in RESULT.read_text()
    run(later=vocabulary(*BLOCKS, *many, cls("Part"), version="1.1"))
    assert "remove: [Part]" in RESULT.read_text()
    write("alone.rdf", vocabulary(*BLOCKS, *many, cls("Bolt"), version="1.1"))
    warnings = cli("import", "alone.rdf", "--out", "out").err
    assert "W@1.0 extends W@1.1, which has changed" in warnings
