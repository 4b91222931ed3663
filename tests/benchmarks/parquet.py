"""Converts a large result file to Parquet, and checks the memory used and what DuckDB finds.

Needs Linux, pyarrow and DuckDB: python -m tests.benchmarks.parquet
"""

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path

import duckdb

from tests.benchmarks.inputs import write_results

MOST_MEGABYTES = 500
TYPES = {
    "id": "VARCHAR",
    "atTime": "TIMESTAMP WITH TIME ZONE",
    "isViolation": "BOOLEAN",
    "value": "DOUBLE",
    "valueA": "DOUBLE",
    "ACDCTerminal": "VARCHAR",
    "Contingency": "VARCHAR",
}


def convert(source, target):
    """The seconds, CPU seconds and peak megabytes of the command, in a process of its own."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "cimbind", "convert", str(source), str(target)]
    _, status, usage = os.wait4(os.posix_spawn(sys.executable, command, os.environ), 0)
    if status:
        sys.exit("the conversion failed")
    return (
        time.perf_counter() - start,
        usage.ru_utime + usage.ru_stime,
        usage.ru_maxrss * 1024 / 1e6,
    )


def main(count):
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "sar.xml"), Path(folder, "sar.parquet")
        write_results(source, count)
        seconds, cpu_seconds, megabytes = convert(source, target)
        with source.open() as lines:
            violations = sum("isViolation>true<" in line for line in lines)
        table = duckdb.read_parquet(str(target / "*PowerFlowResult.parquet"), union_by_name=True)
        (found,) = table.aggregate("count(distinct id), count(*) filter (isViolation)").fetchall()
        types = dict(zip(table.columns, map(str, table.types), strict=True))
        size = sum(path.stat().st_size for path in target.iterdir())
        print(f"{count:,} results: {source.stat().st_size / 1e6:.0f} MB to {size / 1e6:.0f} MB")
    print(f"{seconds:.1f} s, {cpu_seconds:.1f} s of CPU, {megabytes:.0f} MB of memory at the peak")
    print(f"DuckDB finds {found[0]:,} results and {found[1]:,} violations")
    checks = {
        "the rows differ from the file's": found == (count, violations),
        f"the column types are {types}": TYPES.items() <= types.items(),
        f"more than {MOST_MEGABYTES} MB were used": megabytes < MOST_MEGABYTES,
    }
    sys.exit("; ".join(problem for problem, holds in checks.items() if not holds) or 0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--results", type=int, default=1_000_000)
    main(parser.parse_args().results)
