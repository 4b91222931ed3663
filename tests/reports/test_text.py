import sys
from pathlib import Path

import pytest
from hypothesis import given, strategies as st

import cimprofiles as cim
from cimbind.runtime.validation.report import Report, Unchecked
from cimbind.runtime.validation.report.text import render_text
from cimbind.terminal import painter
from tests.reports.samples import FAULTY, VALID, document, finding, result


def whole(*findings, unchecked=(), files=("a.xml",), is_verbose=False):
    report = Report(findings=list(findings), unchecked=list(unchecked), files=list(files))
    return "".join(render_text(report, painter(), is_verbose)).split("\n")[:-1]


def lines(*findings, **options):
    """What follows the table of files."""
    found = whole(*findings, **options)
    return found[found.index("") + 1 :]


def test_a_finding_names_its_place_object_and_rule():
    one = finding(line=7, class_name="Tree", object_name="Old oak", object="t1")
    assert lines(one, files=["a.xml", "b.xml"]) == [
        "Errors (1):",
        "a.xml:7: error: wrong [rule]",
        '    in Tree "Old oak" t1',
        "",
        "Does not conform: 1 error in 1 of 2 files.",
    ]


def test_a_clean_report_is_its_files_and_one_line():
    assert lines() == ["Conforms: no findings in 1 file."]


def test_it_opens_with_what_was_given(cli):
    folder = Path("a folder with a long name")
    folder.mkdir()
    (folder / "bad.xml").write_text(FAULTY)
    (folder / "cut.xml").write_text(VALID[:-60])
    (folder / "other.xml").write_text(document(profile="Other/1.0"))
    out = cli("validate", folder, "--context", folder / "other.xml").out
    assert out.splitlines()[:7] == [
        "Files in a folder with a long name  Version      Objects  Errors  Warnings",
        "bad.xml                             SAR@2.4            3       2         0",
        "cut.xml                             -                  -       1         0",
        "other.xml                           no bindings        0  only looked into",
        "",
        "Errors (3):",
        "cut.xml:12: error: the file is cut short [unreadable]",
    ]


def test_errors_come_first_and_notes_are_only_counted():
    found = [finding(severity=each, rule=each) for each in ("info", "warning", "error", "info")]
    assert lines(*found)[:-1] == [
        *("Errors (1):", "a.xml:1: error: wrong [error]", ""),
        *("Warnings (1):", "a.xml:1: warning: wrong [warning]", ""),
        *("Notes (2):", "  info (2)", "  --verbose lists them.", ""),
    ]
    assert lines(*found, is_verbose=True).count("a.xml:1: info: wrong [info]") == 2


def test_repeats_are_folded_across_files_unless_verbose():
    found = [finding(file=f"{name}.xml", line=n) for n, name in enumerate("abbcdefg", 1)]
    assert lines(*found)[1:3] == [
        "a.xml:1: error: wrong [rule]",
        "    and 7 more like it, in b.xml:2 (2 times), c.xml:4, d.xml:5, e.xml:6, f.xml:7"
        " and 1 other file",
    ]
    assert sum("wrong" in line for line in lines(*found, is_verbose=True)) == 8


def test_verbose_gives_the_place_of_each_reference_to_nothing(cli):
    Path("a.xml").write_text(VALID)
    line = "a.xml:8: PowerFlowResult.ACDCTerminal of BaseCasePowerFlowResult r1 refers to terminal"
    assert line in cli("validate", "a.xml", "--verbose").out.splitlines()
    assert line not in cli("validate", "a.xml").out


def test_the_test_configuration_is_short_and_shows_every_error(cli, shared):
    archive = shared / "samples/TC1.zip"
    out = cli("validate", archive).out
    errors = [f for f in cim.validate(archive).findings if f.severity == "error"]
    assert len(out.splitlines()) < 150 and len(errors) >= 8
    assert all(f"{f.file.removeprefix(f'{archive}/')}:{f.line}" in out for f in errors)
    assert out.count(str(archive)) == 1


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
        {"rule": "other"},
        {"severity": "warning"},
    ],
)
def test_folding_hides_no_other_fault(other):
    found = lines(*(finding(line=n) for n in range(1, 9)), finding(line=99, **other))
    assert found[2] == "    and 7 more like it, on lines 2, 3, 4, 5, 6, ..."
    assert any(line.startswith("a.xml:99:") for line in found)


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
    found = whole(finding(**fields), unchecked=[Unchecked(rule=text, reason=text)])
    assert len(found) == 13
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
