"""Reading tables against reading their CIMXML: python -m tests.benchmarks.tables

Each step runs in a process of its own, and counts CPU time once its libraries are imported.
"""

import json
import tempfile
import time
from pathlib import Path
from statistics import median

from tests.benchmarks.bench import Bench
from tests.benchmarks.inputs import write_results

ROWS = 100_000
MOST = 3


def tables(bench):
    """100,000 results from tables, in multiples of the time to read their CIMXML"""
    import cimprofiles as cim

    if not bench.wants("reading parquet", "reading csv"):
        return
    source = bench.folder / "rows.xml"
    write_results(source, ROWS)
    dataset = cim.read(source, exact=True)
    paths = [source, source.with_suffix(".parquet"), source.with_suffix(".csv")]
    for path in paths[1:]:
        dataset.write_tables(path)
    script = (
        f"import sys; sys.path.insert(0, {str(Path(__file__).parents[2])!r});"
        " from tests.benchmarks.tables import measure; measure(*sys.argv[1:])"
    )
    rounds = [
        [json.loads(bench.python("-c", script, path, dataset.profile)) for path in paths]
        for _ in range(bench.runs + 1)
    ]
    xml, *others = map(median, zip(*rounds[1:], strict=True))
    for path, seconds in zip(paths[1:], others, strict=True):
        details = f"{seconds:.2f} s against {xml:.2f} s"
        bench.row(f"reading {path.suffix[1:]}", seconds / xml, MOST, details)


def measure(path, profile):
    import pyarrow.parquet  # noqa: F401

    import cimprofiles as cim

    __import__(cim.profiles(profile)[profile])
    start = time.process_time()
    dataset = cim.read(path, exact=True) if path.endswith(".xml") else cim.read_tables(path)
    seconds = time.process_time() - start
    assert len(dataset) >= ROWS
    print(seconds)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        tables(Bench(Path(folder), runs=3))
