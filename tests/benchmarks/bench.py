"""Runs tasks in fresh processes and in turn, and prints each figure beside its target."""

import json
import os
import subprocess
import sys
import time
from collections import defaultdict
from pathlib import Path
from statistics import median
from typing import NamedTuple

TASKS = Path(__file__).with_name("tasks.py")


class Figure(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


class Bench:
    def __init__(self, folder, runs, rows=(), clock="wall"):
        self.folder, self.runs = folder, runs
        self.printed, self.missed = [], []
        self._rows, self._clock = rows, clock
        self._figures = {}
        # An installed package has its bytecode, so let Python keep it.
        self._env = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"} | {
            "PYTHONPYCACHEPREFIX": str(folder / "bytecode"),
        }

    def wants(self, *jobs):
        """Whether one of these rows was chosen."""
        return not self._rows or any(row in job for row in self._rows for job in jobs)

    def python(self, *arguments):
        command = [sys.executable, *map(str, arguments)]
        done = subprocess.run(
            command, env=self._env, cwd=self.folder, capture_output=True, text=True
        )
        if done.returncode:
            sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
        return done.stdout

    def seconds(self, *arguments):
        start = time.perf_counter()
        self.python(*arguments)
        return time.perf_counter() - start

    def in_turn(self, tasks, runs=None):
        """The median figure of each step of each task. Rows that share their tasks share a run."""
        key = repr(tasks)
        if key not in self._figures:
            self._figures[key] = self._measure(tasks, runs or self.runs)
        return self._figures[key]

    def _measure(self, tasks, runs):
        samples = defaultdict(list)
        for round in range(runs + 1):  # The first round warms up.
            for label, task in tasks.items():
                figures = json.loads(self.python(TASKS, self._clock, *task).splitlines()[-1])
                for step, figure in figures.items() if round else ():
                    samples[label, step].append(figure)
        return {key: Figure(*map(median, zip(*rows, strict=True))) for key, rows in samples.items()}

    def row(self, job, value, target=None, details=""):
        if not self.wants(job):
            return
        self.printed.append(job)
        verdict = ""
        if target is not None:
            verdict = f"at most {target:g}: {'met' if value <= target else 'MISSED'}"
            if value > target:
                self.missed.append(job)
        print(f"  {job:58}{value:7.2f}  {verdict:22}{details}", flush=True)

    def ratio(self, job, ours, theirs, target=None):
        self.row(job, ours.seconds / theirs.seconds, target, f"{ours} against {theirs}")

    def versus(self, job, step, ours, theirs, target=None, memory=None):
        """A row for one step of two tasks, and one for its memory if that has a target."""
        if not self.wants(job, f"{job}, memory"):
            return
        figures = self.in_turn({"ours": ours, "theirs": theirs})
        own, other = figures["ours", step], figures["theirs", step]
        self.ratio(job, own, other, target)
        if memory:
            self.row(f"{job}, memory", own.megabytes / other.megabytes, memory)
