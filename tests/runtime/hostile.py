"""Files made to exhaust a reader, and a way to try them in a process with little memory."""

import json
import random
import subprocess
import sys

from tests.runtime.documents import CLEAN, END, HEADER, NAME, changed, document, gzipped, zipped

MEMORY_CAP = 500_000_000
MILLION = 1_000_000
MANY = 5_000


def _inside(markup):
    return changed(NAME, markup).encode()


def _each(template, count=MANY):
    return "".join(template.format(n=number) for number in range(count))


def _layers(pack, count):
    data = CLEAN.encode()
    for _ in range(count):
        data = pack(data)
    return data


def _gzip_bomb():
    """Ten gigabytes of spaces."""
    return gzipped(changed(END, "")) + gzipped(b" " * (10 * MILLION)) * 1000


def _zip_of_zips():
    inner = zipped({"a.xml": changed(END, " " * MILLION + END)})
    return zipped({"all.zip": zipped({f"{number}.zip": inner for number in range(200)})})


def _zip_that_understates():
    data = bytearray(zipped({"a.xml": changed(END, " " * (30 * MILLION) + END)}))
    size = data.rindex(b"PK\1\2") + 24
    data[size : size + 4] = (1000).to_bytes(4, "little")
    return bytes(data)


def _entities():
    nested = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    doctype = f'<!DOCTYPE r [<!ENTITY e0 "ha">{nested}]><rdf:RDF'
    return changed("<rdf:RDF", doctype, "&amp;", "&e9;").encode()


def _tiny_elements(pattern="<x:a/>" * 4000, count=400):
    """With just enough noise to stay within the limit on expansion."""
    noise = random.Random(1).randbytes
    return changed(END, "".join(f"{pattern}<!--{noise(170).hex()}-->" for _ in range(count)) + END)


def _tiny_elements_in_small_members():
    members = {f"{number}.xml": _tiny_elements(count=1) for number in range(30)}
    return zipped(members)


def _many_attributes():
    attributes = _each(' a{n}=""', MILLION)
    return _inside(f"<x:a{attributes}/>")


def _long_namespace():
    attributes = _each(' y:a{n}=""')
    return _inside(f'<x:a xmlns:y="{"n" * MILLION}"{attributes}/>')


REFUSED = {
    "deep elements": ("limit: depth", lambda: _inside("<x:a>" * MILLION)),
    "long text": ("limit: value_size", lambda: _inside(f"<x:a>{'a' * 11 * MILLION}</x:a>")),
    "long attribute": ("limit: value_size", lambda: _inside(f'<x:a b="{"a" * 11 * MILLION}"/>')),
    "long comment": ("limit: value_size", lambda: _inside(f"<!--{'a' * 11 * MILLION}-->")),
    "long name": ("limit: value_size", lambda: _inside(f"<x:{'a' * 11 * MILLION}/>")),
    "many attributes": ("limit: value_size", _many_attributes),
    "long namespace": ("limit: namespace_size", _long_namespace),
    "long prefix": ("limit: namespace_size", lambda: _inside(f'<x:a xmlns:{"y" * 501}="urn:y"/>')),
    "long base": (
        "limit: namespace_size",
        lambda: changed("<rdf:RDF", f'<rdf:RDF xml:base="{"a" * MILLION}"').encode(),
    ),
    "zips in zips": ("limit: archive_depth", lambda: _layers(lambda d: zipped({"a.zip": d}), 50)),
    "gzips in gzips": ("limit: archive_depth", lambda: _layers(gzipped, 50)),
    "zip bomb": ("limit: expansion", lambda: zipped({"a.xml": " " * (30 * MILLION)})),
    "gzip bomb": ("limit: expansion", _gzip_bomb),
    "many small bombs": ("limit: expansion", _zip_of_zips),
    "zip that understates": ("Bad CRC", _zip_that_understates),
    "empty gzip members": (
        "limit: expansion",
        lambda: gzipped(gzipped(CLEAN) + gzipped("") * 9999),
    ),
    "tiny elements": ("limit: density", lambda: _tiny_elements().encode()),
    "tiny elements, zipped": ("limit: density", lambda: zipped({"a.xml": _tiny_elements()})),
    "tiny elements, padded": (
        "limit: density",
        lambda: gzipped(_tiny_elements(f"<x:a/>{' ' * 20}" * 1000, 100)),
    ),
    "tiny elements, spread": ("limit: density", _tiny_elements_in_small_members),
    "tiny attributes": (
        "limit: density",
        lambda: _inside(("<x:a" + _each(' x:a{n}=""', 50) + "/>") * 20_000),
    ),
    "entities": ("entity declarations", _entities),
}
"""By name, what the refusal must say and a function that makes the file."""


def _many_prefixes(count):
    root = "<rdf:RDF" + _each(' xmlns:ns{n}="urn:{n}"', count)
    objects = _each('<a xmlns="urn:a{n}" rdf:ID="_{n}"></a><ns1:a rdf:ID="_a{n}"></ns1:a>', count)
    return changed("<rdf:RDF", root, END, objects + END)


def _repeated(block, before=""):
    return lambda count: changed(END, before + _each(block, count) + END)


AWKWARD = {
    "blocks of one object": _repeated(
        '<csa:OrdinaryContingency rdf:about="#_trip">'
        '<csa:Contingency.AssessedElement rdf:resource="#_{n}"/></csa:OrdinaryContingency>'
    ),
    "classes of one object": _repeated('<x:A{n} rdf:about="#_trip"/>'),
    "objects with one id": _repeated('<x:A rdf:ID="_trip"/>'),
    "one object nested often": _repeated(
        '<x:A rdf:ID="_{n}"><x:b><x:C rdf:about="#_trip"/></x:b></x:A>'
    ),
    "blocks of the header": _repeated(
        '<md:FullModel rdf:about="urn:uuid:model"><x:a/></md:FullModel>'
    ),
    "profiles in the header": lambda count: document(
        HEADER.replace("<dcat:", HEADER.splitlines()[3] * count + "<dcat:")
    ),
    "blanks in a long tag": lambda count: changed(
        END, f'<x:A rdf:ID="{"a" * 100 * count}">{"<x:b><x:C/></x:b>" * count}</x:A>{END}'
    ),
    "prefixes": _many_prefixes,
    "layers of a reference": lambda count: changed("#_line", "a:#_" * 100 * count + "line"),
    "end tags in a comment": lambda count: changed(END, f"<!--{'</a>' * 100 * count}-->{END}"),
}
"""Files within the limits that would make careless code quadratic, by their number of parts."""


def padded_gzip(padding=30 * MILLION):
    """A gzip of a gzip that is followed by zeros, with noise to keep it within the limits."""
    noise = f"<!--{random.Random(1).randbytes(padding // 150).hex()}-->"
    return gzipped(gzipped(changed(END, noise + END)) + bytes(padding))


def densest_gzip():
    """As many tiny objects as the limits allow in an archive of its size."""
    return gzipped(_tiny_elements(f"<x:a/>{' ' * 20}" * 400, 300))


_CHILD = """
import io, json, resource, sys, time, warnings
resource.setrlimit(resource.RLIMIT_AS, (int(sys.argv[1]),) * 2)
import cimprofiles as cim
warnings.simplefilter("ignore")
for path in sys.argv[2:]:
    start = time.process_time()
    bundle = cim.read_all(path)
    for dataset in bundle:
        if trip := dataset.get("trip"):
            trip.assessed_element.reverse()
        dataset.write(io.BytesIO())
    print(json.dumps([time.process_time() - start, [error.reason for error in bundle.errors]]))
"""


def try_capped(paths):
    """Read, edit and write each file under the cap. Give its CPU seconds and refusals."""
    command = [sys.executable, "-c", _CHILD, str(MEMORY_CAP), *map(str, paths)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]
