"""What `generate` costs in a fresh clone with an empty home folder, beside `--force`."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[2]
TARGET = 0.15
EDITED = "profiles/contingency/2.3.yaml"


def cpu_seconds(clone, *flags):
    """Those of the processes that run Black count too."""
    home = {name: str(clone / "home") for name in ("HOME", "USERPROFILE", "XDG_CACHE_HOME")}
    command = [sys.executable, "-m", "cimbind", "generate", "--profiles", "profiles", *flags]
    before = os.times()
    done = subprocess.run(command, cwd=clone, env=os.environ | home, capture_output=True, text=True)
    after = os.times()
    if done.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
    return sum(after[2:4]) - sum(before[2:4])


def regenerating(bench):
    """CPU time of generate in a fresh clone, as a share of that with --force"""
    if not bench.wants("generate --force", "generate --check", "generate after a one-line edit"):
        return
    clone = bench.folder / "clone"
    shutil.copytree(ROOT / "profiles", clone / "profiles")
    (clone / "home").mkdir()
    forced = cpu_seconds(clone, "--force")
    bench.row("generate --force, in seconds (one round)", forced, 90)
    text = (clone / EDITED).read_text("utf-8")
    assert "\ndescription: " in text

    def after_an_edit(round):
        edited = text.replace("\ndescription: ", f"\ndescription: Edit {round}. ")
        (clone / EDITED).write_text(edited, "utf-8")
        return cpu_seconds(clone)

    for job, measure in (
        ("generate", lambda round: cpu_seconds(clone)),
        ("generate --check", lambda round: cpu_seconds(clone, "--check")),
        ("generate after a one-line edit to CO 2.3", after_an_edit),
    ):
        seconds = median(map(measure, range(bench.runs)))
        bench.row(job, seconds / forced, TARGET, f"{seconds:.1f} s against {forced:.1f} s")
