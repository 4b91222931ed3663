"""The profiles without official RDFS, against the headings and tables of their specifications."""

import re

import pytest

from cimbind.model.build import load_model
from cimbind.model.profile import Class, Datatype, EnumerationType, Primitive

SPECIFICATIONS = {
    "CO@1.0": "contingency-1.0",
    "RAS@1.0": "remedial-action-schedule-1.0",
    "AE@2.0": "assessed-element-2.0",
}
MULT = r"(\d\.\.[\d*n])"
HEADING = re.compile(r"^(?:\d+ )?\**3\.\d+ (?:\(([\w,]+)\) )?(\w+)(.*)", re.MULTILINE)
ATTRIBUTE = re.compile(rf"^(\w+)[\t ]{MULT}[\t ](\w+)[\t ]?(?:<p>)?(.*)", re.MULTILINE)
ASSOCIATION = re.compile(rf"^{MULT}\s+([\w\s]+?)\s+{MULT}\s+(\w+)\s+(.*)", re.MULTILINE)
LITERAL = re.compile(r"^([^\t\n]+)\t(-?\d*)\t", re.MULTILINE)
TAGS = {"NC", "CSA", "md", "dct", "dcat", "prov", "time", "eumd", "euvoc", "owl", "profcim"}


def tag_in(text):
    match = re.match(r"\((\w+)\)", text)
    return {match[1]} if match else set()


def repaired(literal):
    """The text was extracted from a PDF, which damaged some units."""
    return literal.translate(str.maketrans("²³", "23", " ")).replace("IPers", "lPers")


def specified(text):
    text = text.rpartition("3.1 General")[2]
    headings = list(HEADING.finditer(text))
    for heading, end in zip(headings, [*(h.start() for h in headings[1:]), None], strict=True):
        body, marks = text[heading.start() : end], set((heading[1] or "").split(",")) - {""}
        kind = re.match(" (enumeration|datatype|primitive)", heading[3])
        parent = re.search(r"Inheritance path = \[?(\w+)", body)
        found = {
            "kind": kind[1] if kind else "class",
            "marks": marks,
            "parent": parent and parent[1],
        }
        rows = {}
        if found["kind"] == "enumeration":
            rows = {repaired(n): int(code) if code else None for n, code in LITERAL.findall(body)}
        for name, mult, type, rest in ATTRIBUTE.findall(body):
            fixed = re.search(r"\(const=(\w+)\)", rest)
            if "inherited from" not in rest:
                rows[name] = mult.replace("n", "*"), type, tag_in(rest), fixed and fixed[1]
        for mult_from, name, mult, type, rest in ASSOCIATION.findall(body):
            if "inherited from" not in rest:
                rows["".join(name.split())] = mult, type, tag_in(rest), mult_from
        yield heading[2], found | {"rows": rows}


def modelled(item):
    kinds = {Class: "class", Datatype: "datatype", EnumerationType: "enumeration"}
    marks = TAGS & set(item.stereotypes) | ({"abstract"} if getattr(item, "abstract", 0) else set())
    parent = getattr(item, "parent", None)
    rows = {literal.name: literal.code for literal in getattr(item, "literals", ())}
    for prop in getattr(item, "properties", ()):
        last = str(prop.mult_from) if prop.inverse else prop.fixed
        rows[prop.name] = str(prop.mult), prop.type.name, TAGS & set(prop.stereotypes), last
    kind = "primitive" if isinstance(item, Primitive) else kinds[type(item)]
    return {"kind": kind, "marks": marks, "parent": parent and parent.name, "rows": rows}


@pytest.fixture(scope="module")
def model():
    return load_model(only=list(SPECIFICATIONS))


@pytest.mark.parametrize("selector", SPECIFICATIONS)
def test_every_heading_and_table_row_is_in_the_profile(shared, model, selector):
    theirs = dict(specified((shared / f"specs/{SPECIFICATIONS[selector]}.txt").read_text("utf-8")))
    ours = {item.name: modelled(item) for item in model.select(selector).types}
    if "Model" in theirs:
        theirs["Model"]["marks"].add("abstract")  # Only a FullModel is ever written.
        assert ours.pop("Integer")  # The tables use it, and no heading declares it.
    assert ours.keys() == theirs.keys()
    for name in theirs:
        assert (name, ours[name]) == (name, theirs[name])
