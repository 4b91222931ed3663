"""Makes large files: results of a security analysis, repeated grid models, and spoilt copies."""

import random
import re
import uuid
import zipfile
from datetime import timedelta
from pathlib import Path

import cimprofiles as cim
from cimprofiles.security_analysis_result import v2_5 as sar

EXCHANGE = Path(__file__).resolve().parents[2] / "examples/exchange"
_AFTER_HEADER = re.compile(r"(?<=</md:FullModel>)|(?<=</dcat:Dataset>)")
_REST_OF_UUID = "[0-9a-f]{4}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
_START_OF_UUID = re.compile(f"[0-9a-f]{{4}}(?={_REST_OF_UUID})")
_START_OF_OWN_UUID = re.compile(f'(?<!resource="#_){_START_OF_UUID.pattern}')

FAULTS = {
    "a bad boolean": (r">(true|false)<", ">yes<"),
    "a decimal comma": (r"(valueA>\d+)\.", r"\1,"),
    "a misspelt property": (r"\.valueA>", ".valueAmps>"),
    "a comment": (r'(rdf:(?:ID="|about="#)[^"]+">)', r"\1<!-- checked -->"),
    "&amp;": (r"(IdentifiedObject.name>[^<\r\n]+)<", r"\1 &amp; more<"),
}


def write_results(path, count):
    """5,000 terminals under 2,000 contingencies. Not every result has every value."""
    rnd = random.Random(1)
    dataset = sar.read(EXCHANGE / "SAR.xml")
    dataset.remove(*dataset)

    def new_id():
        return str(uuid.UUID(int=rnd.getrandbits(128), version=4))

    places = [(cim.Ref(new_id()), cim.Ref(new_id())) for _ in range(5000)]
    contingencies = [cim.Ref(new_id()) for _ in range(2000)]

    def result():
        terminal, limit = rnd.choice(places)
        amperes = round(rnd.uniform(800, 1900), 2)
        fields = {
            "id": new_id(),
            "at_time": dataset.header.start_date + timedelta(hours=rnd.randrange(24)),
            "acdc_terminal": terminal,
            "is_violation": amperes > 1500,
            "value_a": round(amperes + 0.001, 3),
        }
        if rnd.random() < 0.8:
            loading = round(amperes / 15, 2)
            fields |= {"operational_limit": limit, "absolute_value": amperes, "value": loading}
        if rnd.random() < 0.5:
            fields |= {name: round(rnd.uniform(-900, 900), 4) for name in ("value_w", "value_var")}
        if rnd.random() < 0.1:
            return sar.BaseCasePowerFlowResult(**fields)
        return sar.ContingencyPowerFlowResult(contingency=rnd.choice(contingencies), **fields)

    dataset.write(path, more=(result() for _ in range(count)))


def shuffled(text):
    """The properties of each object in an order of their own, as some exporters write them."""
    rnd = random.Random(1)

    def shuffle(found):
        lines = found[0].splitlines(keepends=True)
        return "".join(rnd.sample(lines, len(lines)))

    return re.sub(r"(?m)(?:^    <.*\n)+", shuffle, text)


def spoilt(text, fault):
    head, body = _AFTER_HEADER.split(text, 1)
    return head + re.sub(*FAULTS[fault], body)


def with_other_values(text):
    """A steady state hypothesis in which every object differs."""
    head, body = _AFTER_HEADER.split(text, 1)
    body = re.sub(">(true|false)<", lambda old: f">{str(old[1] == 'false').lower()}<", body)
    return head + re.sub(r">(-?\d+\.\d+|\d\d+)<", r">\g<1>1<", body)


def grid_texts(source):
    """By name, the files of a zip, or else those of the made-up grid."""
    if source is None:
        paths = [EXCHANGE / f"{keyword}.xml" for keyword in ("EQ", "SSH", "TP", "SV")]
        return {path.name: path.read_text("utf-8") for path in paths}
    with zipfile.ZipFile(source) as archive:
        names = [name for name in archive.namelist() if name.endswith(".xml")]
        return {Path(name).name: archive.read(name).decode("utf-8") for name in names}


def write_as_pypowsybl(source, folder):
    """The grid of a zip, in another exporter's layout and spelling."""
    import pypowsybl

    pypowsybl.network.load(source).save(folder / "export", "CGMES")


def write_repeated(path, text, copies, sharing_targets=False):
    """The objects of a file over and over, each time under other identifiers.

    With `sharing_targets`, the references of all copies lead to the first one.
    """
    head, rest = _AFTER_HEADER.split(text, 1)
    body, end, _ = rest.rpartition("</rdf:RDF>")
    body = _START_OF_UUID.sub("0000", body)
    pieces = (_START_OF_OWN_UUID if sharing_targets else _START_OF_UUID).split(body)
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(head + body)
        file.writelines(f"{number:04x}".join(pieces) for number in range(1, copies))
        file.write(end + "\n")
