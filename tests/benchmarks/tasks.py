"""One measurement in a process of its own: `python tasks.py TASK ARGUMENT...` prints JSON."""

import io
import json
import sys
import time
import warnings
from importlib import import_module
from pathlib import Path

figures = {}


def peak_megabytes():
    # ru_maxrss would count the process that started this one.
    status = Path("/proc/self/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def timed(name, function, *arguments):
    start = time.perf_counter()
    result = function(*arguments)
    figures[name] = time.perf_counter() - start, peak_megabytes()
    return result


def cimbind(path, out):
    import cimprofiles as cim

    dataset = timed("read", cim.read, path)
    assert not dataset.all(cim.Untyped)
    assert timed("validate", dataset.validate).conforms
    timed("write", dataset.write, out)
    timed("write to memory", dataset.write, io.BytesIO())


def cimbind_stream(path, out):
    import cimprofiles as cim

    def copy():
        with cim.stream(path) as objects:
            objects.head.write(out, more=objects)

    timed("stream", lambda: sum(1 for _ in cim.stream(path)))
    timed("stream and write", copy)


def cimbind_grid(module, *paths):
    cim = import_module(module)
    timed("read", lambda: [cim.read(path) for path in paths])


def cimbind_grid_general(module, *paths):
    import_module(f"{module}._runtime.cimxml.reading.batches").USE_SCANNER = False
    cimbind_grid(module, *paths)


def cimbind_import(module):
    timed("import", import_module, module)


def cimoxide(*paths):
    from cimoxide import decode_file

    def read():
        return [(dataset, dataset.entries()) for dataset in map(decode_file, paths)]

    results = timed("read", read)
    timed("write to memory", results[0][0].to_xml)


def triplets(path):
    import pandas
    import triplets  # noqa: F401  (adds read_RDF to pandas)

    def read():
        data = pandas.read_RDF([path])
        return [data.type_tableview(name, string_to_number=False) for name in data.types_dict()]

    timed("read", read)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    globals()[sys.argv[1]](*sys.argv[2:])
    print(json.dumps(figures))
