"""Times cimbind and its peers, each run in a fresh process and in turn, and prints medians.

Needs Linux, the `benchmark` extra, and ENTSO-E's material in ../shared.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from collections import defaultdict
from pathlib import Path
from statistics import median

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SHARED = ROOT.parent / "shared"
CIMBIND = [sys.executable, "-m", "cimbind"]
SPECIFIED = [
    "contingency.v1_0",
    "remedial_action_schedule.v1_0",
    "assessed_element.v2_0",
    "security_analysis_result.v2_4",
    "grid_disturbance.v1_1",
]


class Bench:
    def __init__(self, folder, runs, peers):
        self.folder, self.runs, self.peers = folder, runs, peers
        paths = [str(folder), *filter(None, [os.environ.get("PYTHONPATH")])]
        # An installed package has its bytecode, so let Python keep it.
        self.env = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"} | {
            "PYTHONPATH": os.pathsep.join(paths),
            "PYTHONPYCACHEPREFIX": str(folder / "bytecode"),
            "CIMBIND_CACHE_DIR": str(folder / "cache"),
        }
        self.call(*CIMBIND, "list")

    def call(self, *command):
        command = list(map(str, command))
        done = subprocess.run(
            command, env=self.env, cwd=self.folder, capture_output=True, text=True
        )
        if done.returncode:
            sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
        return done.stdout

    def seconds(self, *command):
        start = time.perf_counter()
        self.call(*command)
        return time.perf_counter() - start

    def in_turn(self, tasks):
        """The median seconds and megabytes of each step of each task. The first round warms up."""
        samples = defaultdict(list)
        for round in range(self.runs + 1):
            for label, (task, *arguments) in tasks.items():
                python = sys.executable if task.startswith("cimbind") else self.peers
                output = self.call(python, HERE / "tasks.py", task, *arguments)
                for step, figures in json.loads(output.splitlines()[-1]).items() if round else ():
                    samples[label, step].append(figures)
        return {key: tuple(map(median, zip(*rows, strict=True))) for key, rows in samples.items()}

    def results_file(self, count, *options):
        path = self.folder / f"results-{count}{''.join(options)}.xml"
        if not path.exists():
            self.call(sys.executable, SHARED / "tools/make_sar.py", count, path, *options)
        return path

    def cgmes(self):
        """Profiles imported from the CGMES 3.0 RDFS."""
        folder = self.folder / "cgmes"
        if not folder.exists():
            files = sorted((SHARED / "official/cgmes-3.0/rdfs").iterdir())
            self.call(*CIMBIND, "import", *files, "--out", folder)
        return folder


def show(title, figures, baseline=None):
    print(f"\n{title}")
    for (label, step), (seconds, megabytes) in figures.items():
        line = f"  {label + ' ' + step:42} {seconds:7.3f} s {megabytes:6.0f} MB"
        # cimoxide's to_xml() gives a string, so both ways of writing are set against that.
        peer = figures.get((baseline, "write to memory" if step == "write" else step))
        if label != baseline and peer:
            line += f"   {seconds / peer[0]:.2f} of {baseline}'s time,"
            line += f" {megabytes / peer[1]:.2f} of its memory"
        elif step == "validate":
            line += f"   {seconds / figures[label, 'read'][0]:.2f} of the reading time"
        print(line)


def results(bench):
    for options in ((), ("--shuffle",)):
        path = bench.results_file(100_000, *options)
        tasks = {
            "cimbind": ("cimbind", path, bench.folder / "out.xml"),
            "cimoxide": ("cimoxide", path),
            "triplets": ("triplets", path),
        }
        show(f"100,000 results {' '.join(options)}", bench.in_turn(tasks), "cimoxide")


def scale(bench):
    sizes = {"100,000": bench.results_file(100_000), "1,000,000": bench.results_file(1_000_000)}
    out = bench.folder / "out.xml"
    figures = bench.in_turn({label: ("cimbind", path, out) for label, path in sizes.items()})
    show("Scale", figures)
    for step in ("read", "validate", "write"):
        pairs = zip(figures["1,000,000", step], figures["100,000", step], strict=True)
        seconds, memory = (large / small / 10 for large, small in pairs)
        print(f"  per object, {step}: {seconds:.2f} of the time, {memory:.2f} of the memory")
    show("Streams", bench.in_turn({n: ("cimbind_stream", path, out) for n, path in sizes.items()}))


def repeated(text, times):
    """The objects of a file over and over, each time under other identifiers."""
    head, end, rest = text.partition("</md:FullModel>")
    body = rest.rpartition("</rdf:RDF>")[0]
    uuid = re.compile(r"[0-9a-f]{4}(?=[0-9a-f]{4}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})")
    copies = (uuid.sub(f"{number:04x}", body) for number in range(times))
    return head + end + "".join(copies) + "</rdf:RDF>\n"


def grid(bench):
    paths = []
    with zipfile.ZipFile(SHARED / "samples/TC1.zip") as archive:
        for name in archive.namelist():
            if name.startswith("CGM/") and name.endswith(".xml"):
                paths.append(bench.folder / Path(name).name)
                paths[-1].write_text(repeated(archive.read(name).decode("utf-8-sig"), 120), "utf-8")
    bench.call(*CIMBIND, "generate", "--profiles", bench.cgmes(), "--out", ".", "--package", "grid")
    tasks = {
        "cimbind, typed": ("cimbind_grid", "grid", *paths),
        "cimbind, typed, no fast path": ("cimbind_grid_general", "grid", *paths),
        "cimbind, untyped": ("cimbind_grid", "cimprofiles", *paths),
        "cimoxide": ("cimoxide", *paths),
    }
    figures = {key: row for key, row in bench.in_turn(tasks).items() if key[1] == "read"}
    size = sum(path.stat().st_size for path in paths) / 1e6
    show(f"The grid of TC1, 120 times over ({size:.0f} MB)", figures, "cimoxide")


def imports(bench):
    show("Importing", bench.in_turn({m: ("cimbind_import", f"cimprofiles.{m}") for m in SPECIFIED}))


def generating(bench):
    profiles = shutil.copytree(ROOT / "profiles", bench.folder / "profiles")
    largest = max(profiles.glob("*/[0-9]*.yaml"), key=lambda path: path.stat().st_size)
    samples = defaultdict(list)
    for run in range(bench.runs):
        for label, folder in (("CGMES 3.0", bench.cgmes()), ("everything shipped", profiles)):
            for scratch in ("cache", "out"):
                shutil.rmtree(bench.folder / scratch, ignore_errors=True)
            command = (*CIMBIND, "generate", "--profiles", folder, "--out", "out")
            samples[f"{label}, from nothing"].append(bench.seconds(*command))
            samples[f"{label}, --check"].append(bench.seconds(*command, "--check"))
        added = f"\nclasses:\n  Added{run}: {{parent: IdentifiedObject}}\n"
        largest.write_text(largest.read_text().replace("\nclasses:\n", added))
        samples[f"after an edit to {largest.parent.name}"].append(bench.seconds(*command))
    print("\nGenerating")
    for label, seconds in samples.items():
        print(f"  {label:42} {median(seconds):7.2f} s")


def main():
    parts = {part.__name__: part for part in (results, scale, grid, imports, generating)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=parts)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--peers", default=sys.executable, help="a Python that has the peers")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.runs, options.peers)
        for name in options.only or parts:
            parts[name](bench)


if __name__ == "__main__":
    main()
