"""Runs the examples in the README and the manual.

The blocks of a page run in order in one empty folder. `python` blocks share their variables,
`sh` blocks run under `bash -e`, and a block that starts with a `file: PATH` comment is written
there. `console` blocks install software or need ENTSO-E's files, and have tests of their own.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FILE = re.compile(r"(?:#|<!--) file: (\S+).*\n")
NOT_RUN = ("text", "console", "json", "mermaid")


def script_for(page):
    """One Python program that does what the page's blocks say."""
    lines = ["import importlib, pathlib, subprocess", "variables = {'__name__': 'page'}"]
    text = page.read_text("utf-8")
    for block in BLOCK.finditer(text):
        language, body = block.groups()
        line = text.count("\n", 0, block.start()) + 1
        if file := FILE.match(body):
            lines += [
                f"path = pathlib.Path({file[1]!r})",
                "path.parent.mkdir(parents=True, exist_ok=True)",
                f"path.write_text({body[file.end():]!r}, 'utf-8')",
            ]
        elif language == "python":
            code = f"compile({chr(10) * line + body!r}, {str(page)!r}, 'exec')"
            lines += ["importlib.invalidate_caches()", f"exec({code}, variables)"]
        elif language == "sh":
            lines.append(f"subprocess.run(['bash', '-eo', 'pipefail', '-c', {body!r}], check=True)")
        else:
            assert language in NOT_RUN, f"{page.name}:{line}: nothing runs this block"
    return "\n".join(lines)


def run_python(folder, *arguments):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        [sys.executable, *arguments],
        cwd=folder,
        env=os.environ | {"PATH": path},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run(page, tmp_path):
    run_python(tmp_path, "-c", script_for(page))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub("`[^`\n]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall("^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w-]", "", h.lower().replace(" ", "-")) for h in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_day_runs_through_all_five_profiles(tmp_path):
    assert run_python(tmp_path, "-W", "error", str(ROOT / "examples/day.py")).splitlines() == [
        "5 files, 0 findings",
        "The fault was foreseen as: Loss of the north line",
        "  expected loading: 112.5%",
        "  remedy: redispatch, agreed",
    ]
