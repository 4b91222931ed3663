"""Files that cannot be read are refused with the cause and the place."""

import pickle
from pathlib import Path

import pytest

import cimprofiles as cim
from tests.runtime.documents import CLEAN, DECLARATION, END, NAME, TRIP, changed, line_of

NAME_LINE = line_of(NAME, CLEAN)
LAST_LINE = line_of(END, CLEAN)


def with_doctype(doctype):
    return changed(DECLARATION, DECLARATION + doctype).encode()


REFUSED = {
    "bare ampersand": (changed("&amp;", "&").encode(), NAME_LINE, "42: an & stands alone; write"),
    "ampersand in a word": (changed("&amp; ", "&").encode(), NAME_LINE, "42: an & stands alone"),
    "bare less-than": (changed("&amp;", "<").encode(), NAME_LINE, "42: a < starts no tag"),
    "open quote": (changed(NAME, '<x:a b="c/>').encode(), NAME_LINE + 1, "5: a < stands inside"),
    "curly quote": (changed(NAME, "<x:a b=“c”/>").encode(), NAME_LINE, "12: left double quot"),
    "no quotes": (changed(NAME, "<x:a b=c/>").encode(), NAME_LINE, "12: 'c' cannot stand here"),
    "blank first line": (("\n" + CLEAN).encode(), 2, "1: something stands before the XML decl"),
    "wrong end tag": (changed("B</cim:", "B</csa:").encode(), NAME_LINE, "mismatched tag"),
    "control character": (changed("A &", "\x01&").encode(), NAME_LINE, "character U.0001"),
    "unknown entity": (changed("&amp;", "&nbsp;").encode(), NAME_LINE, "undefined entity"),
    "unbound prefix": (changed(NAME, "<y:a/>").encode(), NAME_LINE, "unbound prefix"),
    "two documents": ((CLEAN + CLEAN).encode(), LAST_LINE + 1, "junk after document"),
    "cut between objects": (changed(END, "").encode(), LAST_LINE, "cut short"),
    "cut in a tag": (CLEAN.encode()[:-4], LAST_LINE, "cut short"),
    "cut in a character": (CLEAN.encode().partition(b"\xb6")[0], NAME_LINE, "cut short"),
    "empty": (b"", 1, "the file is empty"),
    "latin-1 declared as utf-8": (CLEAN.encode("latin-1"), NAME_LINE, "bytes here are not UTF-8"),
    "utf-8 declared as ascii": (changed("UTF-8", "US-ASCII").encode(), NAME_LINE, "not ASCII"),
    "utf-8 declared as utf-16": (changed("UTF-8", "UTF-16").encode(), 1, "not written in it"),
    "unknown encoding": (changed("UTF-8", "rot13").encode(), 1, "unknown encoding rot13"),
    "html": (b"\n<html/>", 2, "not RDF/XML: the root element is html"),
    "json": (b'{"a": 1}', 1, "text outside any tag"),
    "entity": (with_doctype('<!DOCTYPE r [<!ENTITY a "b">]>'), 2, "entity declarations"),
    "external entity": (
        with_doctype('<!DOCTYPE r [<!ENTITY a SYSTEM "in.xml">]>'),
        2,
        "entity decl",
    ),
    "parameter entity": (
        with_doctype('<!DOCTYPE r [<!ENTITY % a SYSTEM "in.xml">%a;]>'),
        2,
        "entity decl",
    ),
    "external dtd": (with_doctype('<!DOCTYPE r SYSTEM "in.xml">'), 2, "external DTDs"),
    "default attributes": (
        with_doctype('<!DOCTYPE r [<!ATTLIST r a CDATA "b">]>'),
        2,
        "attribute decl",
    ),
}


@pytest.mark.parametrize(("data", "line", "reason"), REFUSED.values(), ids=REFUSED)
def test_every_way_in_names_the_cause_and_the_line(cli, data, line, reason):
    Path("in.xml").write_bytes(data)
    with pytest.raises(cim.ReadError, match=f"^in.xml:{line}: .*{reason}") as raised:
        cim.read("in.xml")
    message = str(raised.value)
    with pytest.raises(cim.ReadError) as streamed:
        list(cim.stream("in.xml"))
    with pytest.warns(cim.ReadWarning):
        (listed,) = cim.read_all("in.xml").errors
    assert str(streamed.value) == str(listed) == message
    assert cli("convert", "in.xml", "out.xml") == (2, "", f"error: {message}\n")
    assert not Path("out.xml").exists()
    outcome = cli("validate", "in.xml")
    assert outcome.status == 2
    assert raised.value.reason in " ".join(outcome.out.split())


def test_lines_are_counted_through_a_long_file():
    many = "".join(TRIP.replace("trip", f"t{number}") for number in range(600))
    form = changed(TRIP, many + TRIP.replace("&amp;", "& "))
    with pytest.raises(cim.ReadError) as raised:
        cim.read(form.replace("\n", "\r\n").encode())
    assert raised.value.line == line_of("A &  B", form)


@pytest.mark.parametrize("line_ends", [0, 1, 2000], ids=["one line", "two lines", "many lines"])
def test_columns_are_counted_through_a_long_file(line_ends):
    many = "".join(TRIP.replace("trip", f"t{number}") for number in range(600))
    form = changed(TRIP, many + TRIP.replace("&amp;", "& ")).replace("\n", "\t")
    start, rest = form[:5000], form[5000:]
    form = start + rest.replace("\t", "\n", line_ends)
    column = form.index("& ") - form.rfind("\n", 0, form.index("& "))
    with pytest.raises(cim.ReadError, match=f"at column {column}: an &"):
        cim.read(form.encode())


@pytest.mark.parametrize("last", ['<x:A rdf:ID="_empty"/>', '<x:A rdf:ID="_empty"></x:A>', ""])
def test_objects_after_the_root_are_refused(last):
    with pytest.raises(cim.ReadError, match="nothing but comments may follow"):
        cim.read((changed(END, last + END.strip()) + TRIP.replace("trip", "late")).encode())


def test_an_error_can_cross_processes():
    error = pickle.loads(pickle.dumps(cim.ReadError("why", "a.xml", 3)))
    assert (error.reason, error.file, error.line) == ("why", "a.xml", 3)
