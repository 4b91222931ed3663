import sys
from pathlib import Path

import pytest
from hypothesis import given, strategies as st

from cimbind.reports.text import render_text
from cimbind.runtime.validation.report import Report, Unchecked
from cimbind.terminal import painter
from tests.reports.samples import FAULTY, document, finding, result


def lines(*findings, unchecked=(), files=("a.xml",)):
    report = Report(findings=list(findings), unchecked=list(unchecked), files=list(files))
    return "".join(render_text(report, painter())).split("\n")[:-1]


def test_a_finding_names_its_place_object_and_rule():
    one = finding(line=7, class_name="Tree", object_name="Old oak", object="t1")
    assert lines(one, files=["a.xml", "b.xml"]) == [
        "a.xml:7: error: wrong [rule]",
        '    in Tree "Old oak" t1',
        "",
        "Does not conform: 1 error in 1 of 2 files.",
    ]


def test_a_clean_report_is_one_line():
    assert lines() == ["Conforms: no findings in 1 file."]


def test_repeats_are_folded_whatever_their_values(cli):
    values = ["x", "it's", 'a "b" it\'s', "y" * 500, "1,5", "z z", "0x1"]
    Path("a.xml").write_text(document(*(result(f"r{n}", v) for n, v in enumerate(values))))
    out = cli("validate", "a.xml").out
    assert out.count("a.xml:") == 1
    assert "    and 6 more like it, on lines 18, 24, 30, 36, 42, ...\n" in out
    assert "Does not conform: 7 errors in 1 file" in out


@pytest.mark.parametrize(
    "other",
    [
        {"message": "missing"},
        {"property": "b"},
        {"file": "b.xml"},
        {"rule": "other"},
        {"severity": "warning"},
    ],
)
def test_folding_hides_no_other_fault(other):
    found = lines(*(finding(line=n) for n in range(1, 9)), finding(line=99, **other))
    assert found[1] == "    and 7 more like it, on lines 2, 3, 4, 5, 6, ..."
    assert ".xml:99:" in found[3]


def test_unchecked_rules_share_their_reason():
    pairs = [("a", "no grid"), ("b", "no grid"), *(("c", f"no file {n}") for n in range(5))]
    assert lines(unchecked=[Unchecked(rule=rule, reason=reason) for rule, reason in pairs]) == [
        "Not checked in full:",
        "  a",
        "  b",
        "      no grid",
        "  c",
        "      no file 0",
        "      no file 1",
        "      no file 2",
        "      and 2 more",
        "",
        "Conforms: no findings in 1 file; 3 rules not checked in full.",
    ]


@given(
    st.text(st.sampled_from("a\n\r\x1b\x9b\x07\u202e\u2028\udcff") | st.characters(), min_size=1)
)
def test_text_from_files_cannot_steer_a_terminal_or_start_a_line(text):
    fields = dict.fromkeys(("rule", "message", "file", "object", "object_name", "class_name"), text)
    found = lines(finding(**fields), unchecked=[Unchecked(rule=text, reason=text)])
    assert len(found) == 8
    assert all(line.isprintable() for line in found)


@pytest.mark.parametrize(
    "is_terminal, variables, is_coloured",
    [
        (True, {}, True),
        (False, {}, False),
        (True, {"NO_COLOR": "1"}, False),
        (True, {"TERM": "dumb"}, False),
    ],
)
def test_colour_is_for_terminals(cli, monkeypatch, is_terminal, variables, is_coloured):
    for name, value in ({"NO_COLOR": "", "TERM": "xterm"} | variables).items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: is_terminal)
    Path("a.xml").write_text(FAULTY)
    assert ("\x1b[" in cli("validate", "a.xml").out) == is_coloured
