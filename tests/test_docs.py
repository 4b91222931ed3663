"""Runs the examples in the README and the manual.

The blocks of a page run in order, in a folder that has only a copy of `examples/`.

- `python` blocks share their variables. A `text` block right after one is what it must print.
- `sh` blocks run under `bash -e`.
- In a `shell-session`, each `$` command must print the lines below it, and may exit with 1.
- A block that starts with a `file: PATH` comment is written there.
- `console` blocks install software or need ENTSO-E's files, and have tests of their own.

In expected output, `...` stands for any text.
"""

import re
import shutil
from pathlib import Path

import pytest

from tests.adoption.programs import python
from tests.manual import BLOCK, check_output, run_in_own_process

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run(page, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    run_in_own_process(page, tmp_path)


def test_the_python_of_every_page_passes_mypy(tmp_path):
    for page in PAGES:
        text = page.read_text("utf-8")
        script = ""
        for block in BLOCK.finditer(text):
            if block[1] == "python" and not block[2].startswith("# file:"):
                line = text.count("\n", 0, block.start(2))
                script += "\n" * (line - script.count("\n")) + block[2]
        (tmp_path / f"page_{page.stem.replace('-', '_')}.py").write_text(script, "utf-8")
    # Some pages import a package that they generate, or a library without types.
    options = "--strict", "--ignore-missing-imports", "--follow-imports=silent"
    python("-m", "mypy", *options, ".", cwd=tmp_path, MYPYPATH=ROOT / "generated")


def test_other_output_than_a_page_shows_is_noticed():
    check_output("a\n...\nd\n", "a\nb\nc\nd\n", "page:1")
    with pytest.raises(AssertionError, match="page:1"):
        check_output("a\nd\n", "a\nb\nd\n", "page:1")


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
    assert python("-W", "error", ROOT / "examples/day.py", cwd=tmp_path).splitlines() == [
        "5 files, 0 findings",
        "The fault was foreseen as: Loss of the north line",
        "  expected loading: 112.5%",
        "  remedy: redispatch, agreed",
    ]


@pytest.mark.parametrize("language", ["yaml", "py"])
def test_the_readme_quotes_the_files_that_it_links(language):
    link = rf"\]\((\S+)\):\n\n```{language}\n(.*?)```"
    path, quoted = re.search(link, PAGES[0].read_text("utf-8"), re.DOTALL).groups()
    text = (ROOT / path).read_text("utf-8")
    for line in quoted.splitlines():
        assert line.removesuffix("...)") in text
