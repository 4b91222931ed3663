"""What people do by mistake, or expect to work."""

import os
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from cimprofiles.security_analysis_result import v2_4 as sar

GRID = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
  xmlns:cim="http://iec.ch/TC57/CIM100#"><cim:Breaker rdf:ID="_b"/></rdf:RDF>"""


@pytest.fixture
def day(tmp_path, monkeypatch):
    """A folder with a contingency file and a grid that has no bindings, and the same as a zip."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "day/grid").mkdir(parents=True)
    (tmp_path / "day/grid/EQ.xml").write_text(GRID)
    co.example().write("day/CO.xml")
    with zipfile.ZipFile("day.zip", "w") as archive:
        for name in ("CO.xml", "grid/EQ.xml"):
            archive.write(f"day/{name}", name)


@pytest.mark.parametrize("whole", ["day", "day.zip"])
@pytest.mark.parametrize("processes", [1, 2])
def test_the_nearer_path_decides_what_is_judged(day, whole, processes):
    assert not cim.validate(whole).conforms
    for judged, context in ((whole, f"{whole}/grid"), (f"{whole}/CO.xml", whole)):
        report = cim.validate(judged, context=[context], processes=processes)
        assert (list(map(Path, report.files)), report.findings) == ([Path(whole, "CO.xml")], [])


def test_a_path_may_lead_into_a_zip(day, cli):
    assert cim.read("day.zip/CO.xml") == co.example()
    assert cli("validate", "day.zip", "--context", "day.zip/grid").status == 0
    refusal = cli("convert", "day.zip", "out.xml").err
    assert "such as day.zip/CO.xml" in refusal and "read_all" not in refusal
    assert cli("convert", "day.zip/CO.xml", "out.xml").status == 0
    with pytest.raises(cim.ReadError, match="day.zip/CO: holds no XML file"):
        cim.read("day.zip/CO")


def test_one_path_as_context_is_not_taken_letter_by_letter(day):
    report = cim.validate("day/CO.xml", context="day.zip")
    assert report == cim.validate("day/CO.xml", context=["day.zip"])


def test_wrong_arguments_are_named():
    with pytest.raises(TypeError, match="at least one file"):
        cim.validate()
    with pytest.raises(TypeError, match=r"get\(\) takes an id"):
        co.example().resolve("some-id")


@pytest.mark.parametrize(("name", "method"), [("a.xlsx", "write_tables"), ("a.TTL", "to_graph")])
def test_cimxml_is_not_written_under_another_format_s_name(tmp_path, name, method):
    with pytest.raises(cim.WriteError, match=method):
        co.example().write(tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_strict_reading_refuses_another_profile(day):
    with pytest.raises(cim.ReadError, match="the header names CO@1.0, not SAR@2.4"):
        sar.read("day/CO.xml", strict=True)


def test_a_difference_never_replaces_a_compared_file(day, cli):
    assert cli("compare", "day/CO.xml", "day.zip/CO.xml", "--out", "day/CO.xml").status == 2
    assert cim.read("day/CO.xml") == co.example()


def test_a_closed_pipe_is_not_a_finding():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "cimbind", "example", "SSI"]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
@pytest.mark.parametrize("where", ["terminal", "output piped", "both piped"])
def test_progress_shows_on_a_terminal_only(where):
    program = (
        "import time, cimbind.cli.common.progress as p; p._DELAY = 0\n"
        "with p.progress('Counting'): time.sleep(0.5)"
    )
    screen, terminal = os.openpty()
    done = subprocess.run(
        [sys.executable, "-c", program],
        stdout=terminal if where == "terminal" else subprocess.PIPE,
        stderr=subprocess.PIPE if where == "both piped" else terminal,
        env=os.environ | {"TERM": "xterm"},
        check=True,
    )
    os.close(terminal)
    shown = done.stderr or b""
    with suppress(OSError):  # Linux ends a terminal's output with an error.
        while chunk := os.read(screen, 4096):
            shown += chunk
    os.close(screen)
    assert (b"Counting" in shown) == (where == "terminal")
