"""The output `specification`, read as a browser would show it."""

import re
from html import unescape

import pytest
from markdown_it import MarkdownIt

from cimbind.model.build import load_model
from cimbind.output.templating.templates import Templates
from cimbind.output.version_files import Subject, output_text
from tests.profiles.test_against_specifications import (
    ASSOCIATION,
    ATTRIBUTE,
    LITERAL,
    repaired,
)

SPECIFICATIONS = {
    "AE@2.0": "assessed-element-2.0",
    "CO@1.0": "contingency-1.0",
    "GD@1.1": "grid-disturbance-1.1",
    "RAS@1.0": "remedial-action-schedule-1.0",
    "SAR@2.4": "security-analysis-result-2.4",
}
HEADING = re.compile(r"(?m)(?:^|\*\*|\d )3\.\d+ (?:\([\w,]+\) )?([A-Z][A-Za-z]+)( enumeration)?")
UNDECLARED_PRIMITIVES = {"Date", "Integer", "IRI", "StringFixedLanguage", "StringIRI", "URL"}
EXTENSION = """
format: 1
profile_of: CO@2.3
name: Regional
keyword: RCO
version: "1.0"
iri: https://example.org/Regional/1.0
publisher: Alder <Grid>
license: CC-BY-4.0
rights: © Alder *Grid*
introduction: What **we** send.
remove: [OutOfRangeContingency]
classes:
  IdentifiedObject:
    attributes:
      name: {mult: 1..1}
"""


def html_of(selector, *folders):
    model = load_model(folders, [selector])
    text = output_text(Templates(), "specification", Subject(model, model.select(selector), ""))
    return MarkdownIt("commonmark").enable("table").render(text)


def plain(html):
    return unescape(re.sub("<[^>]*>", "", html))


def rows_of(html):
    rows = re.findall("(?s)<tr>(.*?)</tr>", html)
    return [cells for row in rows if (cells := list(map(plain, re.findall("<td>(.*)</td>", row))))]


def ours(html):
    """The rows of each type's section, without their descriptions."""
    found = {}
    for heading, body in re.findall("(?s)<h3>(.*?)</h3>(.*?)(?=<h[23]>|$)", html):
        name = re.fullmatch(r"[\d.]+ (?:\(.*\) )?(\w+).*", heading)[1]
        rows = [[re.sub(r"^\(\w+\) ", "", cell) for cell in row] for row in rows_of(body)]
        if heading.endswith(" enumeration"):
            found[name] = {(row[0], row[1] if "<th>Code" in body else "") for row in rows}
        else:
            found[name] = {tuple(row[: 4 if ".." in row[0] else 3]) for row in rows}
    return found


def theirs(text):
    """The same from ENTSO-E's text, with the inherited members."""
    text = re.sub("</?[a-z]+( href[^>]*)?>", "", text.rpartition("3.1 General")[2])
    headings = list(HEADING.finditer(text))
    for heading, end in zip(headings, [*(h.start() for h in headings[1:]), None], strict=True):
        body = text[heading.start() : end]
        rows = {(name, mult, type) for name, mult, type, _ in ATTRIBUTE.findall(body)}
        for mult_from, name, mult, type, _ in ASSOCIATION.findall(body):
            rows.add((mult_from, "".join(name.split()), mult, type))
        rows = {tuple(cell.replace("..n", "..*") for cell in row) for row in rows}
        if heading[2]:
            rows = {
                (repaired(name), code and str(int(code))) for name, code in LITERAL.findall(body)
            }
        yield heading[1], rows


@pytest.mark.parametrize("selector", SPECIFICATIONS)
def test_it_has_every_row_of_the_official_tables(shared, selector):
    official = dict(theirs((shared / f"specs/{SPECIFICATIONS[selector]}.txt").read_text("utf-8")))
    if selector == "RAS@1.0":  # Its table of FullModel forgets this member of the parent.
        official["FullModel"].add(("versionInfo", "0..1", "String"))
    found = ours(html_of(selector))
    assert {name: found.get(name) for name in official} == official
    assert found.keys() - official.keys() <= UNDECLARED_PRIMITIVES


def test_an_extension_starts_with_its_differences(tmp_path):
    (tmp_path / "regional.yaml").write_text(EXTENSION, "utf-8")
    html = html_of("RCO@1.0", tmp_path)
    sections = dict(re.findall("(?s)<h2>(.*?)</h2>(.*?)(?=<h2>|$)", html))
    assert list(sections)[:3] == [
        "1 Differences from CO 2.3",
        "2 Introduction",
        "3 Version information",
    ]
    changes = [row[1:] for row in rows_of(sections["1 Differences from CO 2.3"])]
    assert ["IdentifiedObject.name", "multiplicity", "0..1", "1..1"] in changes
    assert ["OutOfRangeContingency", "removed"] in [row[:2] for row in changes]
    assert "outOfRangeAndExceptional: its check changed." in plain(html)
    assert "<strong>we</strong>" in sections["2 Introduction"]
    for line in ("Publisher: Alder <Grid>", "Rights: © Alder *Grid*", "Licence: CC-BY-4.0"):
        assert line in plain(html)


def test_a_version_is_no_extension_of_its_successor():
    assert "Differences" not in html_of("CO@2.2")


def test_text_stays_text_and_every_link_has_its_target(root):
    html = html_of("AWK@1.10", root / "tests/adoption")
    assert "<script>alert(1)</script> | a | `b` *c* [d](e)" in plain(html)
    assert "<script>" not in html and "<em>" not in html and "<pre>" not in html
    links = set(re.findall('href="#?(.*?)"', html))
    assert links and links <= set(re.findall('<a id="(.*?)"', html))
