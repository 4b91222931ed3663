import gzip
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.changes.versions import BASE, DATASET
from tests.reports.samples import FAULTY, RANGE, VALID, document, result, write_zip

FORMATS = ("text", "json", "sarif", "html", "shacl")
LIMITED = document(
    result(
        "limited",
        more="""<nc:PowerFlowResult.OperationalLimit rdf:resource="#_limit"/>
        <nc:PowerFlowResult.value>1</nc:PowerFlowResult.value>
        <nc:PowerFlowResult.absoluteValue>1</nc:PowerFlowResult.absoluteValue>""",
    )
)
GRID = document('<cim:VoltageLimit rdf:ID="_limit"/>', profile="Grid/1.0")
NEEDS_VOLTAGE = "C:NC:SAR:PowerFlowResult:VoltageLimit"


@pytest.fixture(autouse=True)
def _files(cli):
    files = {"valid": VALID, "faulty": FAULTY, "cut": VALID[:-60], "sar": LIMITED, "grid": GRID}
    for name, text in files.items():
        Path(f"{name}.xml").write_text(text)


@pytest.fixture
def validate(cli):
    def run(*arguments):
        status, out, _ = cli("validate", *arguments, "--format", "json")
        report = json.loads(out)
        places = [(f["file"], f["line"], f["rule"]) for f in report["findings"]]
        return status, places, report

    return run


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("name, status", [("valid", 0), ("faulty", 1), ("grid", 1), ("cut", 2)])
def test_exit_status(cli, format, name, status):
    outcome = cli("validate", f"{name}.xml", "--format", format)
    assert outcome.status == status
    assert outcome.out.endswith("\n")
    refusal = "error: no file could be read; cut.xml:12: the file is cut short\n"
    assert outcome.err == (refusal if status == 2 else "")


def test_json_has_exactly_the_documented_keys(validate):
    _, _, report = validate("faulty.xml")
    assert list(report) == [
        "conforms",
        "findings",
        "unchecked",
        "unresolved",
        "datasets",
        "ignored",
        "strict",
        "rule_sets",
    ]
    assert report["conforms"] is False
    assert report["findings"][0] == {
        "rule": RANGE,
        "severity": "error",
        "message": "valueA must not be negative (found -5.0)",
        "file": "faulty.xml",
        "line": 14,
        "object": "r2",
        "class": "BaseCasePowerFlowResult",
        "property": "PowerFlowResult.valueA",
    }
    assert {tuple(entry) for entry in report["unchecked"]} == {("rule", "reason")}


def test_json_gives_each_reference_to_nothing_and_each_dataset(validate):
    _, _, report = validate("faulty.xml")
    assert [entry["line"] for entry in report["unresolved"]] == [8, 14, 20]
    assert report["unresolved"][1] == {
        "file": "faulty.xml",
        "line": 14,
        "object": "r2",
        "class": "BaseCasePowerFlowResult",
        "property": "PowerFlowResult.ACDCTerminal",
        "target": "terminal",
    }
    (dataset,) = report["datasets"]
    assert (dataset["file"], dataset["profiles"], dataset["objects"]) == (
        "faulty.xml",
        ["SAR@2.4"],
        3,
    )


def test_complete_makes_a_reference_to_nothing_an_error(validate):
    assert validate("valid.xml", "--complete")[:2] == (1, [("valid.xml", 8, "reference")])


def test_strict_fails_on_a_warning_but_not_on_a_note(validate, cli):
    Path("old.xml").write_text(document(result("a"), profile="SecurityAnalysisResult/2.3"))
    Path("note.xml").write_text(document(result("a", more="<nc:colour>red</nc:colour>")))
    status, _, report = validate("old.xml", "--strict")
    assert (status, report["conforms"], report["strict"]) == (1, False, True)
    assert report["findings"][0]["severity"] == "warning"
    assert "Does not conform: 1 warning" in cli("validate", "old.xml", "--strict").out
    assert validate("note.xml", "--strict")[0] == 0


def test_ignore_takes_names_and_patterns_and_says_what_it_hid(validate, cli):
    status, places, report = validate(
        "faulty.xml", "--ignore", "datatype", "--ignore", "Power*:range"
    )
    assert (status, places, report["ignored"]) == (0, [], {RANGE: 1, "datatype": 1})
    out = cli("validate", "faulty.xml", "--ignore", "datatype").out
    assert "1 error in 1 file" in out and "1 finding of 1 ignored rule hidden" in out
    assert cli("validate", "cut.xml", "--ignore", "*").status == 2


def test_pyproject_holds_rules_to_ignore(validate, cli):
    Path("pyproject.toml").write_text('[tool.cimbind]\nignore = ["datatype"]\n')
    assert validate("faulty.xml")[1] == [("faulty.xml", 14, RANGE)]
    assert validate("faulty.xml", "--ignore", RANGE)[:2] == (0, [])
    Path("pyproject.toml").write_text('[tool.cimbind]\nignore = "datatype"\n')
    status, out, err = cli("validate", "faulty.xml")
    assert (status, "2 errors" in out) == (1, True)
    assert "pyproject.toml:2: [tool.cimbind] ignore must be a list of strings" in err


def test_a_rule_points_at_the_start_tag_and_a_value_at_itself(validate):
    misspelt = "<nc:PowerFlowResult.valueVar>1</nc:PowerFlowResult.valueVar>\n"
    Path("a.xml").write_text(document(result("a", "-1"), result("b", "x", misspelt)))
    _, places, report = validate("a.xml")
    assert [line for _, line, _ in places] == [8, 18, 19]
    assert "did you mean PowerFlowResult.valueVAR?" in report["findings"][2]["message"]


def test_warnings_alone_are_status_0(validate):
    Path("old.xml").write_text(document(result("a"), profile="SecurityAnalysisResult/2.3"))
    status, places, report = validate("old.xml")
    assert (status, places, report["conforms"]) == (0, [("old.xml", 5, "version")], True)


def test_context_decides_a_rule_and_is_not_judged(validate):
    status, places, alone = validate("sar.xml")
    assert (status, places) == (0, [])
    assert NEEDS_VOLTAGE in [entry["rule"] for entry in alone["unchecked"]]
    status, places, both = validate("sar.xml", "--context", "grid.xml", "--context", "faulty.xml")
    assert (status, places) == (1, [("sar.xml", 8, NEEDS_VOLTAGE)])
    assert NEEDS_VOLTAGE not in [entry["rule"] for entry in both["unchecked"]]


def test_a_file_is_judged_though_its_folder_is_context(validate):
    os.remove("cut.xml")
    assert validate("sar.xml", "--context", ".")[:2] == (1, [("sar.xml", 8, NEEDS_VOLTAGE)])


def test_context_that_cannot_be_read_is_not_passed_over(validate):
    assert validate("valid.xml", "--context", "cut.xml")[:2] == (1, [("cut.xml", 12, "unreadable")])


def test_a_file_without_bindings_does_not_conform(validate):
    status, places, report = validate("grid.xml")
    assert (status, places) == (1, [("grid.xml", 5, "no-bindings")])
    assert "nothing was checked" in report["findings"][0]["message"]


def test_profile_applies_to_judged_files_only(validate):
    Path("a.xml").write_text(
        re.sub(
            ".*conformsTo.*\n|<dcat:keyword>SAR</dcat:keyword>|<dcterms:spatial[^>]*>", "", LIMITED
        )
    )
    assert validate("a.xml")[1] == [("a.xml", 5, "no-bindings")]
    _, places, _ = validate("a.xml", "--profile", "SAR@2.4", "--context", "grid.xml")
    assert places == [("a.xml", 5, "version"), ("a.xml", 7, NEEDS_VOLTAGE)]


def test_other_bindings(validate, bindings_from):
    package = bindings_from(BASE).__name__
    Path("trees.xml").write_bytes(DATASET.replace(b">100<", b">101<"))
    outcome = validate("trees.xml", "--bindings", package, "--profile", "ORCH")
    assert outcome[:2] == (1, [("trees.xml", 3, "age")])


def test_a_broken_file_in_a_folder_hides_no_other(validate):
    Path("day/deep").mkdir(parents=True)
    Path("day/a.XML").write_text("not XML")
    Path("day/notes.pdf").write_text("skipped")
    Path("day/deep/b.xml.gz").write_bytes(gzip.compress(FAULTY.encode()))
    status, places, _ = validate("day")
    packed = os.path.join("day", "deep", "b.xml.gz")
    unreadable = os.path.join("day", "a.XML"), 1, "unreadable"
    assert (status, places) == (1, [unreadable, (packed, 14, RANGE), (packed, 24, "datatype")])


def test_a_damaged_member_of_a_zip_hides_no_other(validate):
    inner = write_zip(Path("inner.zip"), {"c.xml": FAULTY}).read_bytes()
    archive = write_zip(Path("day.zip"), {"a.xml": VALID, "b.zip": inner, "__MACOSX/a.xml": "?"})
    content = bytearray(archive.read_bytes())
    content[60:80] = bytes(20)
    archive.write_bytes(content)
    status, places, _ = validate("day.zip")
    assert status == 1
    assert [(file, rule) for file, _, rule in places] == [
        ("day.zip/a.xml", "unreadable"),
        ("day.zip/b.zip/c.xml", RANGE),
        ("day.zip/b.zip/c.xml", "datatype"),
    ]


def test_several_processes_give_the_same_report(validate):
    assert validate(".", "--jobs", "2") == validate(".", "--jobs", "1")


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ("absent.xml", "absent.xml: no such file"),
        ("valid.xml --context absent", "absent: no such file"),
        ("valid.xml --profile SAR@9", "SAR@9"),
        ("valid.xml --bindings absent_package", "cannot be imported"),
        ("valid.xml --bindings json", "not a package that cimbind generated"),
        ("valid.xml --format pdf", "pdf"),
        ("valid.xml --limit depth=1", "limit: depth"),
        ("empty", "no file could be read; empty"),
    ],
)
def test_a_job_that_cannot_be_done(cli, arguments, cause):
    os.mkdir("empty")
    status, _, err = cli("validate", *arguments.split())
    assert status == 2
    assert cause in err


@pytest.mark.skipif(os.name != "posix", reason="needs /dev/stdin")
def test_a_pipe_is_read_once_and_any_output_encoding_will_do():
    command = [sys.executable, "-m", "cimbind", "validate", "/dev/stdin", "--format", "html"]
    data = FAULTY.replace("12,5", "zwölf").encode()
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run(command, input=data, capture_output=True, env=environment, timeout=120)
    assert (done.returncode, done.stderr) == (1, b"")
    assert rb"zw\u00f6lf" in done.stdout


def test_a_package_that_is_given_as_a_folder_keeps_its_name(cli, root):
    status, _, err = cli("example", "NOSUCH", "--bindings", root / "generated/cimprofiles")
    assert status == 2
    assert " cimprofiles has no profile NOSUCH" in f" {err}"
