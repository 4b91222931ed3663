"""Times cimbind and its peers: python -m tests.benchmarks.run

Needs Linux and the `benchmark` extra. Real grids are added if ../shared has them.
"""

import argparse
import shutil
import sys
import tempfile
from itertools import product
from pathlib import Path
from statistics import median

from tests.benchmarks import inputs
from tests.benchmarks.bench import Bench
from tests.benchmarks.regenerating import regenerating
from tests.benchmarks.tables import tables

ROOT = Path(__file__).resolve().parents[2]
REAL_GRIDS = ROOT.parent / "shared/samples/grids"
REALGRID = ROOT.parent / "shared/large/realgrid-2.4.15.zip"
SVEDALA = REAL_GRIDS / "svedala-3.0.zip"
GRIDS = {"made-up grid": (None, 72), **({"Svedala": (SVEDALA, 1)} if SVEDALA.exists() else {})}
"""Each with the number of copies that make 8 MB."""
LARGE = 14


def grid_files(bench, source, copies, sharing_targets=False):
    folder = bench.folder / f"{source.stem if source else 'made-up'}-{copies}-{sharing_targets}"
    if not folder.exists():
        folder.mkdir()
        for name, text in inputs.grid_texts(source).items():
            inputs.write_repeated(folder / name, text, copies, sharing_targets)
    return sorted(folder.iterdir())


def results_file(bench, count):
    path = bench.folder / f"results-{count}.xml"
    if not path.exists():
        inputs.write_results(path, count)
    return path


def changed(bench, path, change, *arguments):
    copy = Path(tempfile.mkdtemp(dir=bench.folder)) / path.name
    copy.write_text(change(path.read_text("utf-8"), *arguments), "utf-8")
    return copy


def against_cimoxide(bench, job, paths, target=None):
    bench.versus(job, "read", ("cimbind_read", *paths), ("cimoxide_read", *paths), target)


def realgrid(bench):
    """ENTSO-E's RealGrid (86 MB), as a share of cimoxide's time; to Parquet, of triplets' time"""
    if not REALGRID.exists():
        print(f"  Left out, as there is no {REALGRID}")
        return
    shutil.unpack_archive(REALGRID, bench.folder / "realgrid")
    paths = sorted((bench.folder / "realgrid").rglob("*.xml"))
    against_cimoxide(bench, "RealGrid, cim.load", paths, 0.8)
    ours, theirs = ("cimbind_merge", "v2_4_15", *paths), ("cimoxide_merge", *paths)
    bench.versus("RealGrid, cgmes.load", "merge", ours, theirs, 0.95, memory=0.4)
    ours, theirs = ("cimbind_parquet", "v2_4_15", *paths), ("triplets", *paths)
    bench.versus("RealGrid, all tables to Parquet", "read", ours, theirs, 0.7)
    ours, loading = ("cimbind_check_set", "quality", *paths), ("cimbind_read", *paths)
    bench.versus("RealGrid, validate with quality, against our load", "read", ours, loading, 3)


def grids(bench):
    """Grids of 8 MB (small) and 107 MB (large), as a share of cimoxide's time"""
    for name, (source, copies) in GRIDS.items():
        small, large = grid_files(bench, source, copies), grid_files(bench, source, LARGE * copies)
        both_steps = ("cimbind", *large), ("cimoxide", *large)
        bench.versus(f"{name}, cim.load, large", "read", *both_steps, 0.8)
        against_cimoxide(bench, f"{name}, cim.load, small", small, 2.0)
        ours, theirs = ("cimbind_merge", "v3_0", *large), ("cimoxide_merge", *large)
        bench.versus(f"{name}, cgmes.load, large", "merge", ours, theirs, 1.2, memory=0.4)
        ours, theirs = ("cimbind_check", 2, *large), ("cimoxide_check", *large)
        bench.versus(f"{name}, cim.validate, large, two processes", "check", ours, theirs, 1.5)
        bench.versus(f"{name}, writing, large", "write", *both_steps, 0.9)


def exporters(bench):
    """cim.load of other exporters' grids, as a share of cimoxide's time"""
    job = "RealGrid as pypowsybl writes it"
    if REALGRID.exists() and bench.wants(job):
        (folder := bench.folder / "pypowsybl").mkdir()
        inputs.write_as_pypowsybl(REALGRID, folder)
        against_cimoxide(bench, job, sorted(folder.iterdir()))
    for source, megabytes in product(sorted(set(REAL_GRIDS.glob("*.zip")) - {SVEDALA}), (15, 100)):
        if bench.wants(job := f"{source.stem}, repeated to {megabytes} MB"):
            copies = megabytes * 10**6 // sum(map(len, inputs.grid_texts(source).values()))
            paths = grid_files(bench, source, copies)
            against_cimoxide(bench, job, paths)
            shutil.rmtree(paths[0].parent)


def results(bench):
    """100,000 made-up results (79 MB), as a share of cimoxide's time"""
    plain = results_file(bench, 100_000)
    for order, path in (("in order", plain), ("shuffled", changed(bench, plain, inputs.shuffled))):
        ours, theirs = ("cimbind_steps", path), ("cimoxide", path)
        bench.versus(f"{order}, reading", "read", ours, theirs, 1.0)
        bench.versus(f"{order}, reading with triplets", "read", ("triplets", path), theirs)
        bench.versus(f"{order}, writing", "write", ours, theirs, 1.0)
        if bench.wants(job := f"{order}, checking, as a share of our reading"):
            figures = bench.in_turn({"ours": ours, "theirs": theirs})
            bench.ratio(job, figures["ours", "check"], figures["ours", "read"])


def faults(bench):
    """Reading and checking with a fault in every object, against the clean file"""
    source, copies = list(GRIDS.values())[-1]
    by_keyword = {
        keyword: next(p for p in grid_files(bench, source, LARGE * copies) if keyword in p.name)
        for keyword in ("EQ", "SSH")
    }
    by_keyword["SAR"] = results_file(bench, 100_000)
    for keyword, fault in (
        *(("SAR", fault) for fault in ("a bad boolean", "a decimal comma", "a comment")),
        ("SAR", "a misspelt property"),
        *(("EQ", fault) for fault in ("a comment", "&amp;")),
        ("SSH", "a bad boolean"),
    ):
        if bench.wants(job := f"{keyword}, {fault}"):
            clean = by_keyword[keyword]
            faulty = changed(bench, clean, inputs.spoilt, fault)
            bench.versus(job, "check", ("cimbind_check", 1, faulty), ("cimbind_check", 1, clean), 3)


def differences(bench):
    """Two SSH files in which every object differs, against reading both"""
    if not bench.wants("compare", "apply"):
        return
    source, copies = list(GRIDS.values())[-1]
    old = next(path for path in grid_files(bench, source, LARGE * copies) if "SSH" in path.name)
    new = changed(bench, old, inputs.with_other_values)
    figures = bench.in_turn({"": ("cimbind_differences", old, new)})
    for step in ("compare", "apply"):
        bench.ratio(step, figures["", step], figures["", "read"], 4)


def growth(bench, job, task, files_of):
    """`files_of` gives the files for a factor of 1 or 10."""
    if not bench.wants(f"{job}, time", f"{job}, memory"):
        return
    tasks = {"small": (*task, *files_of(1)), "large": (*task, *files_of(10))}
    figures = bench.in_turn(tasks, runs=1)
    step = next(step for _, step in figures)
    few, many = figures["small", step], figures["large", step]
    bench.row(f"{job}, time", many.seconds / few.seconds / 10, 1.2, f"{many} against {few}")
    bench.row(f"{job}, memory", many.megabytes / few.megabytes / 10, 1.2)


def scale(bench):
    """Cost per object at ten times the size"""
    source, copies = list(GRIDS.values())[-1]

    def grid(factor):
        return grid_files(bench, source, factor * LARGE * copies)

    def sharing_targets(factor):
        return grid_files(bench, None, factor * 100, sharing_targets=True)

    def results(factor):
        return [results_file(bench, factor * 100_000)]

    growth(bench, "cim.load", ["cimbind_read"], grid)
    growth(bench, "cgmes.load", ["cimbind_merge", "v3_0"], grid)
    growth(bench, "cim.validate", ["cimbind_check", 1], grid)
    growth(bench, "cim.validate, shared targets", ["cimbind_check", 1], sharing_targets)
    growth(bench, "reading results", ["cimbind_read"], results)
    growth(bench, "streaming results", ["cimbind_stream"], results)


def generating(bench):
    """Seconds to generate and import"""
    if bench.wants(job := "generate --only CO, once warm"):
        generate = ("-m", "cimbind", "generate", "--profiles", ROOT / "profiles", "--only", "CO")
        bench.python(*generate)
        bench.row(job, median(bench.seconds(*generate) for _ in range(bench.runs)), 2)
    for module, target in (("contingency.v2_3", 0.1), ("cgmes.v3_0", None)):
        if bench.wants(job := f"importing {module}"):
            figures = bench.in_turn({"": ("cimbind_import", f"cimprofiles.{module}")})
            bench.row(job, figures["", "import"].seconds, target)


def main():
    everything = (realgrid, grids, exporters, results, faults, differences, scale)
    everything += (tables, generating, regenerating)
    parts = {part.__name__: part for part in everything}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=parts, help="run this part")
    parser.add_argument("--row", action="append", help="run the rows that have this in their name")
    parser.add_argument("--cpu", action="store_true", help="take CPU time, for a busy machine")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.runs, options.row, "cpu" if options.cpu else "wall")
        for name in options.only or parts:
            print(f"\n{parts[name].__doc__}")
            parts[name](bench)
    if not bench.printed:
        sys.exit("\nNo row was run.")
    print(f"\nTargets missed: {len(bench.missed)}")


if __name__ == "__main__":
    main()
