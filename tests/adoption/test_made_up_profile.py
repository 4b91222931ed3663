"""A profile with awkward names and texts, added by YAML alone."""

import importlib
import io
import shutil
from datetime import UTC, date, datetime
from pathlib import Path

import pytest
import rdflib
import yaml
from markdown_it import MarkdownIt

from tests.adoption.programs import python
from tests.output.folders import snapshot, write

HERE = Path(__file__).parent
SOURCE = yaml.load((HERE / "awkward.yaml").read_text("utf-8"), yaml.BaseLoader)
TEXT = SOURCE["description"]
SH = rdflib.Namespace("http://www.w3.org/ns/shacl#")

SCRIPT = """\
from typing import assert_type

import {package} as cim
from {package}.contingency import v1_0 as co
from {package}.import_ import v1_10 as awk

dataset = co.read("CO.xml")
for element in dataset.all(co.ContingencyEquipment):
    assert_type(element.contingent_status, co.ContingencyEquipmentStatusKind)
    assert_type(dataset.resolve(element.contingency), co.Contingency | None)
trip = co.OrdinaryContingency(
    mrid="a", must_study=True, contingency_owner=cim.Ref("b"), assessed_element=[cim.Ref("c")]
)
assert_type(trip.probability, float | None)
dataset.add(trip)
element.contingency = cim.Ref.to(trip)
element.equipment = cim.Ref.to(awk.Ref_())
assert_type(cim.Ref.to(trip), cim.Ref[co.OrdinaryContingency])
assert_type(dataset.validate().conforms, bool)
dataset.write("out.xml")
dataset.header.version = 2
if dataset.header is None or isinstance(dataset.header, cim.Untyped):
    raise SystemExit
bare: cim.Dataset = co.example()
bare.header.anything = 3
mixed = [co.example(), awk.example()]
cim.Bundle(mixed).validate(context=[bare])
assert_type(awk.None_(mrid="a", class_="b", m=awk.Size.M).str_, list[str])
"""
MISTAKES = {
    "element.contingent_status = co.UnitSymbol.W": "assignment",
    'awk.None_(mrid="a", class_="b", m="m")': "arg-type",
    'awk.None_(mrid="a")': "call-arg",
    "element.contingency = cim.Ref.to(element)": "assignment",
    "trip.probability + 1": "operator",
    'co.read("CO.xml").header.titel = 3': "union-attr",
    "co.example().header.titel = 3": "attr-defined",
    'co.new(**vars()).header.version = "two"': "assignment",
}


@pytest.fixture(scope="module")
def cim(bindings_from):
    return bindings_from(HERE, only=["AWK", "CO@1.0"], with_black=True)


@pytest.fixture(scope="module")
def awk(cim):
    return importlib.import_module(f"{cim.__name__}.import_.v1_10")


def test_its_objects_are_written_read_and_validated(cim, awk):
    target = awk.Ref_()
    odd = awk.None_(
        mrid="a",
        class_="<b>",
        none=True,
        id_=7,
        self_=[1.5],
        m=awk.Size.m,
        big_m=awk.Size.M,
        str_=["c", TEXT],
        datetime_=datetime(2030, 1, 2, tzinfo=UTC),
        date=date(2030, 1, 2),
        x_ray=0.5,
        import_=cim.Ref.to(target),
    )
    sized = [awk.None_(mrid=f"n{n}", class_="d", m=size) for n, size in enumerate(awk.Size)]
    file = io.BytesIO()
    awk.new([odd, target, *sized]).write(file)
    for markup in ("None.id>7<", "None.class>&lt;b", '#Size.m"', '#Size.M"', '#Size.a+b"'):
        assert markup in file.getvalue().decode()
    dataset = cim.read(io.BytesIO(file.getvalue()), strict=True)
    assert list(dataset.all(awk.None_)) == [odd, *sized]
    assert (odd.id, dataset.resolve(odd.import_)) == ("a", target)
    assert (len(awk.Size), awk.Size.m.code, awk.Size.M.code) == (10, -3, 6)
    assert dataset.validate().conforms
    dataset.add(awk.None_(mrid="e", class_='"'))
    assert next(iter(SOURCE["rules"])) in [finding.rule for finding in dataset.validate().findings]


def test_its_texts_are_kept_in_docstrings(awk):
    for described in (awk.None_, awk.Size):
        description, _, facts = described.__doc__.rpartition("\n\n")
        assert description.split() == TEXT.split() and "The CIM " in facts
    assert awk.__doc__.split()[3:] == TEXT.split()


def test_its_texts_are_kept_in_rdfs_and_shacl(awk):
    vocabulary = rdflib.Graph().parse(awk.RDFS_PATH, format="xml")
    comment = vocabulary.value(
        rdflib.URIRef("https://example.org/awkward#None"), rdflib.RDFS.comment
    )
    assert comment.strip() == TEXT.strip()
    assert {SOURCE["title"], SOURCE["publisher"]} <= set(map(str, vocabulary.objects()))
    shapes = rdflib.Graph().parse(awk.SHACL_PATH, format="turtle")
    shape = shapes.value(None, SH.name, rdflib.Literal(next(iter(SOURCE["rules"]))))
    assert shapes.value(shape, SH.message).split() == TEXT.split()


def test_its_texts_make_no_markup_in_the_reference_page(awk):
    page = awk.RDFS_PATH.with_name("README.md").read_text("utf-8")
    tokens = MarkdownIt("commonmark").enable("table").parse(page)
    inline = [child for token in tokens for child in token.children or ()]
    assert {token.content for token in inline if token.type == "html_inline"} == {"<br>"}
    assert " ".join(TEXT.split()) in [token.content for token in inline]
    assert {token.info for token in tokens if token.type == "fence"} == {"python", "mermaid"}
    assert "    #95;#95;a#95;#95; [0..*]\n" in page
    assert "[Classes](#classes-1)" in page and "[Tbox](#tbox-1)" in page


def test_its_code_passes_black_and_ruff(root, awk, tmp_path):
    folder, settings = Path(awk.__file__).parent, root / "pyproject.toml"
    python("-m", "black", "--check", "-W1", "--config", settings, folder, cwd=tmp_path)
    # Black splits no string, so a long message makes a long line.
    python("-m", "ruff", "check", "--config", settings, "--ignore=E501", folder, cwd=tmp_path)


def test_strict_mypy_passes_the_package_and_a_script_and_finds_mistakes(cim, tmp_path):
    folder = Path(cim.__file__).parent
    script = SCRIPT.format(package=cim.__name__)
    write(tmp_path / "script.py", script + "\n".join(MISTAKES))
    out = python("-m", "mypy", "--strict", "script.py", folder, cwd=tmp_path, status=1)
    errors = [line for line in out.splitlines() if ": error: " in line]
    assert [(line.partition(": ")[0], line.split()[-1]) for line in errors] == [
        (f"script.py:{number}", f"[{code}]")
        for number, code in enumerate(MISTAKES.values(), script.count("\n") + 1)
    ], out


def test_output_is_the_same_under_any_hash_seed_locale_and_folder(tmp_path):
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": 0, "PYTHONCOERCECLOCALE": 0, "TZ": "Asia/Tokyo"}
    runs = [
        ("a", {"PYTHONHASHSEED": 1, "LC_ALL": "C.UTF-8"}),
        ("b é/deeper", {"PYTHONHASHSEED": 2, **ascii_only}),
    ]
    only = ["--only=AWK", "--only=SAR@2.4"]
    for folder, environment in runs:
        (tmp_path / folder / "own").mkdir(parents=True)
        shutil.copy(HERE / "awkward.yaml", tmp_path / folder / "own")
        only.reverse()
        arguments = ["-m", "cimbind", "generate", "--profiles=own", *only]
        python(*arguments, cwd=tmp_path / folder, **environment)
    first, second = (snapshot(tmp_path / folder / "generated") for folder, _ in runs)
    assert "cimprofiles/import_/v1_10/shapes.ttl" in first
    assert first == second


def test_basedpyright_finds_no_error_in_a_vendored_package(cim, tmp_path):
    folder = shutil.copytree(Path(cim.__file__).parent, tmp_path / "vendored")
    assert "0 errors" in python("-m", "basedpyright", "--level", "error", folder, cwd=tmp_path)
