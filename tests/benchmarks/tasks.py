"""One measurement in its own process: `python tasks.py CLOCK TASK ARGUMENT...` prints JSON.

Each task imports what it needs after the clock has started.
"""

import io
import json
import os
import shutil
import sys
import time
import warnings
from contextlib import contextmanager
from importlib import import_module

figures = {}


def peak_megabytes():
    # ru_maxrss would count the process that started this one.
    with open("/proc/self/status") as status:
        return int(status.read().partition("VmHWM:")[2].split()[0]) / 1024


def cpu_seconds():
    """Those of the processes that have checked files count too."""
    return time.process_time() + sum(os.times()[2:4])


@contextmanager
def timed(step):
    clock = cpu_seconds if sys.argv[1] == "cpu" else time.perf_counter
    start = clock()
    yield
    figures[step] = clock() - start, peak_megabytes()


def cimbind_read(*paths):
    with timed("read"):
        import cimprofiles as cim

        datasets = cim.load(*paths)
    assert not datasets.errors
    return datasets


def cimbind(*paths):
    datasets = cimbind_read(*paths)
    with timed("write"):
        for dataset in datasets:
            dataset.write(io.BytesIO())


def cimoxide_read(*paths):
    with timed("read"):
        from cimoxide import decode_file

        return [(dataset, dataset.entries()) for dataset in map(decode_file, paths)]


def cimoxide(*paths):
    decoded = cimoxide_read(*paths)
    with timed("write"):
        for dataset, _ in decoded:
            dataset.to_xml()


def cimbind_merge(version, *paths):
    with timed("merge"):
        grid = import_module(f"cimprofiles.cgmes.{version}").load(*paths)
    assert grid


def cimbind_parquet(version, *paths):
    with timed("read"):
        grid = import_module(f"cimprofiles.cgmes.{version}").load(*paths)
        grid.write_tables("tables.parquet")
    assert len(os.listdir("tables.parquet")) > 1
    shutil.rmtree("tables.parquet")


def cimoxide_merge(*paths):
    with timed("merge"):
        from cimoxide import decode_files

        entries = decode_files(list(paths)).entries()
    assert entries


def cimbind_check(processes, *paths):
    with timed("check"):
        import cimprofiles as cim

        report = cim.validate(*paths, processes=int(processes))
    assert len(report.files) == len(paths)


def cimbind_check_set(name, *paths):
    with timed("read"):
        import cimprofiles as cim

        report = cim.validate(*paths, rules=name)
    assert report.rule_sets[0].is_applied


def cimoxide_check(*paths):
    with timed("check"):
        from cimoxide import validate_files

        validate_files(list(paths), common=True)


def cimbind_steps(path):
    """Uses only what the first release has, so that it can be timed beside later ones."""
    with timed("read"):
        import cimprofiles as cim

        dataset = cim.read(path)
    with timed("check"):
        assert dataset.validate().conforms
    with timed("write"):
        dataset.write(io.BytesIO())


def cimbind_differences(old_path, new_path):
    import cimprofiles as cim

    with timed("read"):
        old, new = cim.load(old_path, new_path)
    with timed("compare"):
        comparison = old.compare(new)
    assert len(comparison.changes) > 0.99 * len(old)
    difference = comparison.to_difference()
    with timed("apply"):
        old.apply(difference)


def cimbind_stream(path):
    import cimprofiles as cim

    with timed("stream"):
        assert sum(1 for _ in cim.stream(path))


def cimbind_import(module):
    with timed("import"):
        import_module(module)


def triplets(*paths):
    with timed("read"):
        import pandas
        import triplets  # noqa: F401  (adds read_RDF to pandas)

        data = pandas.read_RDF(list(paths))
        tables = [data.type_tableview(name, string_to_number=False) for name in data.types_dict()]
    assert tables


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    result = globals()[sys.argv[2]](*sys.argv[3:])
    print(json.dumps(figures), flush=True)
    os._exit(0)  # Freeing millions of objects is no part of any job.
