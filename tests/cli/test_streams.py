"""Standard output as Windows and other callers provide it."""

import os
import subprocess
import sys

import pytest

VALIDATE = ["validate", "examples/incoming.zip"]
AS_ON_WINDOWS = """
import errno, io, sys
from cimbind.cli import main

class Pipe(io.FileIO):
    def write(self, data):
        try:
            return super().write(data)
        except BrokenPipeError:
            raise OSError(errno.EINVAL, "Invalid argument") from None

sys.stdout = io.TextIOWrapper(io.BufferedWriter(Pipe(1, "w")), "cp1252")
main(sys.argv[1:])
"""


@pytest.mark.parametrize(
    "start", [["-m", "cimbind"], ["-c", AS_ON_WINDOWS]], ids=["own", "windows"]
)
def test_a_closed_pipe_ends_the_command_quietly(root, start):
    command = [sys.executable, *start, *VALIDATE]
    with subprocess.Popen(command, cwd=root, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 141)


def test_redirected_text_is_utf_8(root, tmp_path):
    old = root / "examples/exchange/CO.xml"
    text = old.read_text("utf-8").replace("Loss of Alder-Birch", "Łódź")
    (tmp_path / "new.xml").write_text(text, "utf-8")
    command = [sys.executable, "-c", AS_ON_WINDOWS, "compare", old, tmp_path / "new.xml"]
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONIOENCODING"}
    assert "Łódź".encode() in subprocess.run(command, capture_output=True, env=environment).stdout


def test_without_standard_output_only_a_file_can_be_written(cli, root, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    outcome = cli("validate", root / "examples/exchange")
    assert outcome.status == 2 and "standard output is closed" in outcome.err
    monkeypatch.setattr(sys, "stdout", None)
    assert cli("validate", root / "examples/exchange", "--out", "report.txt").status == 0
    assert "Conforms" in (tmp_path / "report.txt").read_text("utf-8")
