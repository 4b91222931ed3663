"""Times pySHACL on one result file, with our SAR 2.4 shapes and with ENTSO-E's.

Needs ENTSO-E's material in ../shared. Each time includes parsing the shapes.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import pyshacl
from rdflib import Graph

import cimprofiles as cim
from cimprofiles.security_analysis_result import v2_4 as sar

SHARED = Path(__file__).resolve().parents[3] / "shared"
SHAPES = {
    "cimbind": [Path(sar.__file__).with_name("shapes.ttl")],
    "official": sorted(SHARED.glob("official/nc-2.3/shacl/SecurityAnalysisResult-*.ttl")),
}


def results_graph(count):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sar.xml")
        maker = [sys.executable, SHARED / "tools/make_sar.py", str(count), path, "--version", "2.4"]
        subprocess.run(maker, check=True)
        return cim.read(path).to_graph()


def seconds(data, paths):
    start = time.process_time()
    shapes = Graph()
    for path in paths:
        shapes.parse(path, format="turtle")
    conforms, _, text = pyshacl.validate(data, shacl_graph=shapes, allow_warnings=True)
    if not conforms:
        sys.exit(f"the data should conform to {paths[0]}:\n{text}")
    return time.process_time() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--results", type=int, default=200)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    if not SHAPES["official"]:
        sys.exit(f"ENTSO-E's shapes are not in {SHARED}")
    data = results_graph(options.results)
    rounds = [[seconds(data, paths) for paths in SHAPES.values()] for _ in range(options.runs)]
    ours, official = map(median, zip(*rounds, strict=True))
    print(f"pySHACL {pyshacl.__version__}, {options.results} results, median CPU seconds")
    print(f"cimbind {ours:.2f}, official {official:.2f}: {official / ours:.1f} times as fast")


if __name__ == "__main__":
    main()
