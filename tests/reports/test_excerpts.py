import gzip
import zipfile

import pytest
from hypothesis import given, strategies as st

import cimprofiles as cim
from cimbind.reports.excerpts import find_excerpts
from cimbind.reports.rows import BEFORE, LONGEST, rows_near
from cimbind.runtime.core.limits import Limits
from tests.reports.samples import FAULTY, document, result, write_zip

START = '<nc:BaseCasePowerFlowResult rdf:ID="_{}">'
CURRENT = "<nc:PowerFlowResult.valueA>{}</nc:PowerFlowResult.valueA>"
END = "</nc:BaseCasePowerFlowResult>"


def excerpts(path):
    return list(find_excerpts(cim.validate(path).findings, [path], Limits()))


def marked(path):
    return [[(e.rows[n].line, e.rows[n].text.strip()) for n in e.marked] for _, e in excerpts(path)]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "a.xml"


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "windows-1252"])
def test_encodings_and_line_ends(file, encoding, newline):
    text = FAULTY.replace("UTF-8", encoding).replace("12,5", "5 €").replace("\n", newline)
    file.write_bytes(text.encode(encoding))
    assert marked(file) == [
        [(14, START.format("r2")), (18, CURRENT.format(-5))],
        [(24, CURRENT.format("5 €"))],
    ]


def test_archives_within_archives(tmp_path):
    inner = write_zip(tmp_path / "inner", {"a.xml.gz": gzip.compress(FAULTY.encode())})
    outer = write_zip(tmp_path / "day.zip", {"in.zip": inner.read_bytes()})
    assert marked(outer)[1] == [(24, CURRENT.format("12,5"))]


def test_an_object_is_shown_to_its_own_end_tag(file):
    own = "<nc:BaseCasePowerFlowResult.x>1</nc:BaseCasePowerFlowResult.x>\n"
    file.write_text(document(result("a", "-1", own), result("b")))
    (excerpt,) = [e for finding, e in excerpts(file) if finding.line == 8]
    assert [excerpt.rows[n].line for n in excerpt.shown] == list(range(8, 15))
    assert excerpt.rows[excerpt.shown[-1]].text.strip() == END


def test_a_long_object_is_cut_but_keeps_its_offending_value(file):
    file.write_text(document(result("a", "-1").replace(">\n", ">\n" + "<!-- -->\n" * 50, 1)))
    ((_, excerpt),) = excerpts(file)
    assert [excerpt.rows[n].line for n in excerpt.shown] == [*range(8, 22), 62]


def test_on_one_line_each_finding_has_its_own_object(file):
    values = {n: "-1" if n == 500 else f"x{n}" if n in (3, 999) else "1" for n in range(1000)}
    text = document(*(result(f"r{n}", value) for n, value in values.items()))
    file.write_text(text.replace("\n", ""))
    assert marked(file) == [
        [(1, START.format(f"r{n}")), (1, CURRENT.format(values[n]))] for n in (3, 500, 999)
    ]


def test_on_one_line_a_header_is_told_from_an_object_with_its_identifier(file):
    text = document(result("head"), id="head")
    file.write_text(text.replace("\n", ""))
    assert marked(file) == [[(1, '<dcat:Dataset rdf:about="urn:uuid:head">')]]


def test_a_long_line_may_start_inside_an_object(file):
    both = result("a", "x") + result("b", "y")
    file.write_text(document(both.replace("\n", "").replace('"_a">', '"_a">\n')))
    assert marked(file) == [
        [(9, CURRENT.format("x"))],
        [(9, START.format("b")), (9, CURRENT.format("y"))],
    ]


def test_a_file_that_is_refused_shows_where(file):
    file.write_bytes(FAULTY.replace("12,5", "zwölf").encode("latin-1"))
    assert marked(file) == [[(24, "<nc:PowerFlowResult.valueA>zw")]]


def test_no_lines_are_better_than_the_wrong_ones(tmp_path, file):
    file.write_text(FAULTY.replace("\n", "")[:-50])
    archive = write_zip(tmp_path / "twins.zip", {"a.xml": FAULTY})
    with pytest.warns(UserWarning, match="Duplicate"), zipfile.ZipFile(archive, "a") as twins:
        twins.writestr("a.xml", document(result("other", "-1")))
    for path in (file, archive):
        assert cim.validate(path).findings
        assert excerpts(path) == []


ELEMENTS = st.lists(st.sampled_from(["<a>", "</a>", "<b>text</b>" * 20, "<c/>", " ", "\n" * 150]))


@given(st.lists(ELEMENTS.map("".join), min_size=1, max_size=6), st.integers(1, 700), st.data())
def test_rows_hold_the_wanted_lines_wherever_chunks_end(lines, size, data):
    text = "\n".join(lines) + "\n"
    lines = text.split("\n")[:-1]
    wanted = sorted(data.draw(st.sets(st.integers(1, len(lines)), min_size=1, max_size=3)))
    rows = list(rows_near(wanted, (text[n : n + size] for n in range(0, len(text), size))))
    for number in (n for line in wanted for n in range(max(1, line - BEFORE), line + 1)):
        assert "".join(row.text for row in rows if row.line == number) == lines[number - 1]


def test_a_huge_value_is_not_held_whole():
    chunks = ["<a>", *["x" * 100_000] * 20, "</a><b/>\n"]
    rows = list(rows_near([1], chunks))
    assert [row.text[:4] for row in rows] == ["<a>x", "<b/>"]
    assert len(rows[0].text) < 5 * LONGEST
