"""The examples of each released manual still run. `manuals/` holds them unchanged, page by page."""

import shutil
from pathlib import Path

import pytest

from tests.manual import BLOCK, run_in_own_process

ROOT = Path(__file__).resolve().parents[2]


def is_in_todays_manual(page):
    """If so, the manual's own tests run it."""
    today = ROOT / ("" if page.name == "README.md" else "docs") / page.name
    text = today.read_text("utf-8") if today.exists() else ""
    return all(block[0] in text for block in BLOCK.finditer(page.read_text("utf-8")))


PAGES = sorted(Path(__file__).with_name("manuals").glob("*/*.md"))


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if not is_in_todays_manual(page)],
    ids=lambda page: f"{page.parent.name}-{page.stem}",
)
def test_examples_run(page, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    run_in_own_process(page, tmp_path, "--any-wording")
