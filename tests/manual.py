"""Does what the blocks of one page say, in the working folder: python manual.py PAGE

With `--any-wording`, the output of commands and of reports may differ from what the page shows.
"""

import contextlib
import doctest
import importlib
import io
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from unittest import SkipTest

BLOCK = re.compile(r"^```([\w-]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
_FILE = re.compile(r"(?:#|<!--|\{#) file: (\S+).*\n")
_COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
_WORDING = re.compile("finding|report|error|unchecked")
_NOT_RUN = ("text", "console", "json", "mermaid", "py", "yaml")


def check_output(expected, printed, place):
    is_same = doctest.OutputChecker().check_output(expected, printed, doctest.ELLIPSIS)
    assert is_same, f"{place} prints:\n{printed}"


def run_session(body, place, any_wording):
    for command, expected in _COMMAND.findall(body):
        done = subprocess.run(
            ["bash", "-c", command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        assert done.returncode in (0, 1), f"{place} fails:\n{done.stdout}"
        if not any_wording:
            check_output(expected, done.stdout, place)


def run_page(page, any_wording):
    text, variables = page.read_text("utf-8"), {"__name__": "page"}
    for block in BLOCK.finditer(text):
        language, body = block.groups()
        line = text.count("\n", 0, block.start()) + 1
        place = f"{page.name}:{line}"
        if file := _FILE.match(body):
            Path(file[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(file[1]).write_text(body[file.end() :], "utf-8")
        elif language == "python":
            importlib.invalidate_caches()
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(compile("\n" * line + body, str(page), "exec"), variables)  # noqa: S102
            output = BLOCK.match(text, block.end() + len("\n\n"))
            if output and output[1] == "text" and not (any_wording and _WORDING.search(body)):
                check_output(output[2], printed.getvalue(), place)
        elif language == "sh":
            subprocess.run(["bash", "-eo", "pipefail", "-c", body], check=True)
        elif language == "shell-session":
            run_session(body, place, any_wording)
        else:
            assert language in _NOT_RUN, f"{place}: nothing runs this block"


def run_in_own_process(page, folder, *options):
    languages = {block[1] for block in BLOCK.finditer(page.read_text("utf-8"))}
    has_bash = os.name == "posix" and shutil.which("bash")
    if languages & {"sh", "shell-session"} and not has_bash and os.environ.get("CI") != "true":
        raise SkipTest("needs bash on a POSIX system")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        [sys.executable, "-P", __file__, str(page), *options],
        cwd=folder,
        env=os.environ | {"PATH": path},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr


if __name__ == "__main__":
    sys.path.insert(0, "")
    run_page(Path(sys.argv[1]), "--any-wording" in sys.argv)
