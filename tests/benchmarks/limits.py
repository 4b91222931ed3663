"""Times hostile files, each in a fresh process whose address space is capped at 500 MB.

Run on Linux from the repository's root: python -m tests.benchmarks.limits
"""

import sys
import tempfile
from pathlib import Path

from tests.runtime.hostile import AWKWARD, MANY, REFUSED, densest_gzip, padded_gzip, try_capped

SECONDS_TO_REFUSE = 2


def measure(name, data, folder):
    path = Path(folder, "in.xml")
    path.write_bytes(data)
    ((seconds, reasons),) = try_capped([path])
    outcome = reasons[0] if reasons else "read, edited and written"
    print(f"{name:<26}{len(data) / 1e6:6.2f} MB{seconds:6.2f} s  {outcome}", flush=True)
    return seconds, reasons


def main():
    failed = []
    with tempfile.TemporaryDirectory() as folder:
        for name, (_, make) in REFUSED.items():
            seconds, reasons = measure(name, make(), folder)
            if not reasons or seconds > SECONDS_TO_REFUSE:
                failed.append(name)
        for name, make in AWKWARD.items():
            measure(name, make(MANY).encode(), folder)
        measure("gzip padded with zeros", padded_gzip(), folder)
        measure("densest gzip", densest_gzip(), folder)
    if failed:
        sys.exit(f"not refused within {SECONDS_TO_REFUSE} s: {', '.join(failed)}")


if __name__ == "__main__":
    main()
