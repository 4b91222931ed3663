"""Times cimbind and its peers: python -m tests.benchmarks.run

Needs Linux and the `benchmark` extra. Real grids are added if ../shared has them.
"""

import argparse
import shutil
import tempfile
from pathlib import Path
from statistics import median

from tests.benchmarks import inputs
from tests.benchmarks.bench import Bench

ROOT = Path(__file__).resolve().parents[2]
REAL_GRIDS = ROOT.parent / "shared/samples/grids"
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
    copy = bench.folder / "changed" / path.name
    copy.parent.mkdir(exist_ok=True)
    copy.write_text(change(path.read_text("utf-8"), *arguments), "utf-8")
    return copy


def size(paths):
    return f"{sum(path.stat().st_size for path in paths) / 1e6:,.0f} MB"


def against_cimoxide(bench, paths, suffix="", *arguments):
    ours, theirs = (f"cimbind{suffix}", *arguments, *paths), (f"cimoxide{suffix}", *paths)
    figures = bench.in_turn({"ours": ours, "theirs": theirs})
    return {step: (figures["ours", step], figures["theirs", step]) for _, step in figures}


def grids(bench):
    """Time as a share of cimoxide's"""
    for name, (source, copies) in GRIDS.items():
        small, large = grid_files(bench, source, copies), grid_files(bench, source, LARGE * copies)
        print(f" {name}, {size(small)} and {size(large)}")
        steps = against_cimoxide(bench, large)
        bench.ratio("cim.load, large", *steps["read"], 0.8)
        bench.ratio("cim.load, small", *against_cimoxide(bench, small)["read"], 2.0)
        ours, theirs = against_cimoxide(bench, large, "_merge")["merge"]
        bench.ratio("cgmes.load, large", ours, theirs, 1.2)
        bench.row("cgmes.load, large, memory", ours.megabytes / theirs.megabytes, 0.4)
        checked = against_cimoxide(bench, large, "_check", 2)["check"]
        bench.ratio("cim.validate, large, two processes", *checked, 1.5)
        bench.ratio("writing, large", *steps["write"], 0.9)


def exporters(bench):
    """cim.load of the other real grids, each repeated to 100 MB, as a share of cimoxide's time"""
    for source in sorted(set(REAL_GRIDS.glob("*.zip")) - {SVEDALA}):
        copies = 100_000_000 // sum(map(len, inputs.grid_texts(source).values()))
        paths = grid_files(bench, source, copies)
        bench.ratio(source.stem, *against_cimoxide(bench, paths)["read"])
        shutil.rmtree(paths[0].parent)


def results(bench):
    """100,000 made-up results, as a share of cimoxide's time"""
    plain = results_file(bench, 100_000)
    for order, path in (("in order", plain), ("shuffled", changed(bench, plain, inputs.shuffled))):
        tasks = {tool: (tool, path) for tool in ("cimoxide", "triplets")}
        figures = bench.in_turn({"cimbind": ("cimbind_steps", path), **tasks})
        read, theirs = figures["cimbind", "read"], figures["cimoxide", "read"]
        print(f" {order}, {size([path])}")
        bench.ratio("reading", read, theirs, 1.0)
        bench.ratio("reading with triplets", figures["triplets", "read"], theirs)
        bench.ratio("writing", figures["cimbind", "write"], figures["cimoxide", "write"], 1.0)
        bench.ratio("checking, as a share of our reading", figures["cimbind", "check"], read)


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
        paths = {"clean": by_keyword[keyword]}
        paths["faulty"] = changed(bench, paths["clean"], inputs.spoilt, fault)
        figures = bench.in_turn({key: ("cimbind_check", 1, path) for key, path in paths.items()})
        bench.ratio(f"{keyword}, {fault}", figures["faulty", "check"], figures["clean", "check"], 3)


def differences(bench):
    """Two SSH files in which every object differs, against reading both"""
    source, copies = list(GRIDS.values())[-1]
    old = next(path for path in grid_files(bench, source, LARGE * copies) if "SSH" in path.name)
    new = changed(bench, old, inputs.with_other_values)
    figures = bench.in_turn({"": ("cimbind_differences", old, new)})
    for step in ("compare", "apply"):
        bench.ratio(step, figures["", step], figures["", "read"], 4)


def growth(bench, job, task, small, large, factor):
    figures = bench.in_turn({"small": (*task, *small), "large": (*task, *large)}, runs=1)
    step = next(step for _, step in figures)
    few, many = figures["small", step], figures["large", step]
    bench.row(f"{job}, time", many.seconds / few.seconds / factor, 1.2, f"{many} against {few}")
    bench.row(f"{job}, memory", many.megabytes / few.megabytes / factor, 1.2)


def scale(bench):
    """Cost per object at ten times the size"""
    source, copies = list(GRIDS.values())[-1]
    large, huge = (grid_files(bench, source, n * LARGE * copies) for n in (1, 10))
    growth(bench, "cim.load", ["cimbind"], large, huge, 10)
    growth(bench, "cgmes.load", ["cimbind_merge"], large, huge, 10)
    growth(bench, "cim.validate", ["cimbind_check", 1], large, huge, 10)
    shutil.rmtree(huge[0].parent)
    few, many = (grid_files(bench, None, n, sharing_targets=True) for n in (100, 1000))
    growth(bench, "cim.validate, shared targets", ["cimbind_check", 1], few, many, 10)
    few, many = ([results_file(bench, count)] for count in (100_000, 1_000_000))
    growth(bench, "reading results", ["cimbind"], few, many, 10)
    growth(bench, "streaming results", ["cimbind_stream"], few, many, 10)


def generating(bench):
    """Seconds to generate and import"""
    generate = ("-m", "cimbind", "generate", "--profiles", ROOT / "profiles", "--out")
    bench.python("-m", "cimbind", "--version")
    bench.row("everything, with no cache", bench.seconds(*generate, "all"), 90)
    for job, arguments, target in (
        ("--check, once warm", ("all", "--check"), 6),
        ("--only CO", ("one", "--only", "CO"), 2),
    ):
        seconds = median(bench.seconds(*generate, *arguments) for _ in range(bench.runs))
        bench.row(job, seconds, target)
    for module, target in (("contingency.v2_3", 0.1), ("cgmes.v3_0", None)):
        figures = bench.in_turn({"": ("cimbind_import", f"cimprofiles.{module}")})
        bench.row(f"importing {module}", figures["", "import"].seconds, target)


def main():
    everything = (grids, exporters, results, faults, differences, scale, generating)
    parts = {part.__name__: part for part in everything}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=parts)
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.runs)
        for name in options.only or parts:
            print(f"\n{parts[name].__doc__}")
            parts[name](bench)
    print(f"\nTargets missed: {len(bench.missed)}")


if __name__ == "__main__":
    main()
