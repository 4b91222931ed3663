"""The fast reader cannot be told from the general one."""

import io
import random
import re
import warnings
from collections import Counter

import pytest

import cimprofiles as cim
from cimprofiles._runtime.cimxml.reading import batches
from cimprofiles._runtime.cimxml.reading.fast import layout, scanner
from tests.runtime.documents import network_code
from tests.runtime.seeded_documents import document


def comparable(obj):
    texts = getattr(obj.__as_read__, "texts", None)
    if texts:  # The order in which spellings were noted is of no account.
        object.__setattr__(obj.__as_read__, "texts", dict(sorted(texts.items())))
    # The reprs show every spelling, and the line of every statement that is kept.
    return repr(obj), obj.__line__, repr(obj.__as_read__)


def outcome(data, strict=False, cim=cim):
    seen = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            seen += map(comparable, cim.stream(data, strict=strict))
        except cim.ReadError as error:
            seen.append(str(error))
        try:
            dataset = cim.read(data, strict=strict)
            report = dataset.validate()
            written = io.BytesIO()
            dataset.write(written)
            # Findings on one line come in no set order.
            verdict = Counter(report.findings), report.unchecked
            seen += [*map(comparable, dataset), verdict, written.getvalue()]
        except cim.ReadError as error:
            seen.append(str(error))
    return seen, [str(warning.message) for warning in caught]


@pytest.fixture
def scanned(monkeypatch):
    """Let the scanner compile its patterns early, and count the objects that it takes."""
    counts = []
    scan = scanner.Scanner.scan

    def counting(self, text, position, line, out):
        before = len(out)
        reached = scan(self, text, position, line, out)
        counts.append(len(out) - before)
        return reached

    monkeypatch.setattr(layout, "SAMPLE_SIZE", 2)
    monkeypatch.setattr(scanner.Scanner, "scan", counting)
    return counts


@pytest.mark.parametrize(
    ("oddity", "damaged", "documents", "least_scanned"),
    [(0, False, 20, 0.7), (0.5, False, 120, 0.4), (0.1, True, 120, 0.2)],
    ids=["ordinary", "odd", "damaged"],
)
def test_both_readers_agree(oddity, damaged, documents, least_scanned, scanned, monkeypatch):
    for seed in range(documents):
        data = document(seed, oddity, damaged)
        strict = seed % 5 == 0
        with monkeypatch.context() as patch:
            patch.setattr(batches, "USE_SCANNER", False)
            general = outcome(data, strict)
        with monkeypatch.context() as patch:
            size = random.Random(seed).choice([700, 1000, 3000, 1 << 17]) + seed
            patch.setattr(batches, "CHUNK_SIZE", size)
            assert outcome(data, strict) == general, f"seed {seed}"
    # Each document has 40 objects and is read twice.
    assert sum(scanned) > least_scanned * documents * 80


def test_a_chunk_may_end_anywhere(scanned, monkeypatch):
    data = document(3, 0.3)[:4000]
    with monkeypatch.context() as patch:
        patch.setattr(batches, "USE_SCANNER", False)
        general = outcome(data)
    for size in [1, 2, 3, 7, *range(1900, 2500, 3)]:
        monkeypatch.setattr(batches, "CHUNK_SIZE", size)
        assert outcome(data) == general, f"chunks of {size}"
    assert sum(scanned) > 100


def test_an_object_inside_a_comment_is_not_read(scanned):
    data = document(1, 0).decode().replace("\r", "\n")
    start = data.rindex("<", 0, data.index('_k5"'))
    end = data.rindex("<", 0, data.index('_k9"'))
    hidden = data[:start] + "<!--" + data[start:end].replace("-", "") + "-->" + data[end:]
    keys = [obj.id for obj in cim.read(hidden.encode())]
    assert keys == [f"k{number}" for number in range(40) if not 5 <= number < 9]
    assert sum(scanned) > 20


VALUES = {
    "anyURI": ["urn:a", " urn:a", "a b", "", "a\x0bb"],
    "boolean": ["true", "false", "1", "0", " true", "True", ""],
    "date": ["2026-01-15", "2026-01-15Z", "2026-02-30", "2026-01-15+01:00"],
    "dateTime": [
        "2026-01-15T10:00:00Z",
        "2026-01-15T24:00:00Z",
        "2026-01-15T10:00:00.50Z",
        "20260115--T10:00:00Z",
    ],
    "dateTimeStamp": ["2026-01-15T10:00:00Z", "2026-01-15T10:00:00+00:00", "2026-01-15T10:00:00"],
    "decimal": ["1.5", "1.50", "+1", ".5", "1e3"],
    "duration": ["P1D", "P1D ", "PT0.50S", "P"],
    "float": ["1.5", "0", "-0", "1.0", "0.00001", "1e3", "12345678", "INF", "1e", "", "1.5\n"],
    "gMonthDay": ["--01-15", " --01-15", "--13-01"],
    "integer": ["7", "0", "-0", "+7", "007", "-7", "1.0"],
    "iriString": ["urn:a", "urn:a\n", "a>b"],
    "langString": ["text"],
    "string": ["text", "", " ", "two\nlines", "a>b"],
    "time": ["10:00:00", "24:00:00", "10:00:00.0Z"],
}


@pytest.fixture(scope="module")
def every_type(bindings_from):
    primitives = ", ".join(f"X{xsd}: {{xsd: {xsd}}}" for xsd in VALUES)
    attributes = ", ".join(
        f"{xsd}: {{type: X{xsd}, mult: 0..1}}, {xsd}s: {{type: X{xsd}, mult: 0..*}}"
        for xsd in VALUES
    )
    return bindings_from(f"""
        {{format: 1, name: Types, keyword: T, version: "1", iri: "urn:types/1", headers: [],
        primitives: {{{primitives}}}, classes: {{Row: {{attributes: {{{attributes}}}}}}}}}
        """)


@pytest.mark.parametrize("xsd", VALUES)
def test_both_readers_agree_on_each_type(xsd, every_type, monkeypatch):
    reading = f"{every_type.__name__}._runtime.cimxml.reading"
    rnd = random.Random(xsd)
    rows = []
    for number in range(150):
        # The usual text comes first, so that the odd ones meet a pattern that was made for it.
        choices = VALUES[xsd][: 1 + number // 10]
        tags = rnd.sample([f"cim:Row.{xsd}", f"cim:Row.{xsd}s"], rnd.randint(1, 2))
        lines = "".join(f"\n  <{tag}>{rnd.choice(choices)}</{tag}>" for tag in tags)
        rows.append(f'<cim:Row rdf:ID="_{number}">{lines}\n</cim:Row>\n')
    data = network_code("urn:types/1", *rows).encode()
    monkeypatch.setattr(f"{reading}.fast.layout.SAMPLE_SIZE", 2)
    fast = outcome(data, cim=every_type)
    monkeypatch.setattr(f"{reading}.batches.USE_SCANNER", False)
    assert fast == outcome(data, cim=every_type)


NUMBER_STYLES = ["{!r}", "{:f}", "{:.10f}", "{:.0f}.", "{:+g}", "{:E}", "{:.17g}", "{:08.2f}"]
EDGE_NUMBERS = ["0e+000", "-0.0", "1e+20", "1.5e-10", "1e-400", "1.7976931348623157E308", ".5"]
BAD_NUMBERS = ["1e999", "-1E309", "9" * 309 + ".0", "1.0.0", "--1.0", "e"]


@pytest.mark.parametrize("style", NUMBER_STYLES)
def test_both_readers_agree_on_each_exporters_numbers(style, scanned, monkeypatch):
    rnd = random.Random(style)
    numbers = [
        round(rnd.uniform(-9, 9), rnd.randrange(18)) * 10 ** (n % 40 - 20) for n in range(160)
    ]
    texts = [*map(style.format, numbers), *EDGE_NUMBERS, *BAD_NUMBERS]
    rows = [RESULT.format(n).replace(f">{n}.5<", f">{text}<") for n, text in enumerate(texts)]
    data = network_code("https://ap.cim4.eu/SecurityAnalysisResult/2.4", *rows).encode()
    fast = outcome(data)
    assert re.findall(r"valueA>([^<\n]+)<", fast[0][-1].decode()) == texts
    assert sum(scanned) > 1.9 * len(texts)
    monkeypatch.setattr(batches, "USE_SCANNER", False)
    assert fast == outcome(data)


SYSTEMATIC_FAULTS = {
    "entity": (r"(mRID|name)>([^<\n]+)<", r"\1>\2 &amp; &#228;<"),
    "comment before": (r"\n  <(\w+:\w+ rdf:ID)", r"\n  <!-- next -->\n  <\1"),
    "comment inside": (r'( rdf:ID="[^"]+">)', r"\1<!-- first\n-->"),
    "comment at the end": (r"\n  </", r"<!-- last -->\n  </"),
    "bad number": (r">(\d+)\.?(\d*)</", r">\1,\g<2>0</"),
    "bad boolean": (r">(true|false)</", r">yes</"),
    "bad literal": (r"Kind\.\w+", r"Kind.other"),
    "bad time": (r"\d\d-\d\dT", r"02-30T"),
    "empty value": (r">(true|false|[\d.]+)</", r"></"),
    "huge and bad numbers": (r">true</(.*\n.*)>[\d.]+</", r">yes</\1>1e999</"),
    "unknown property": (r'( rdf:ID="[^"]+">)', r"\1\n    <v:size>3</v:size>"),
    "unknown reference": (r"\n  </", r'\n    <v:link rdf:resource="#_a"/>\n  </'),
    "misspelt properties": (r"(\.[a-zA-Z]+)(>| rdf:resource)", r"\1s\2"),
}


@pytest.mark.parametrize("fault", SYSTEMATIC_FAULTS)
def test_a_fault_in_every_object_stays_with_the_fast_reader(fault, scanned, monkeypatch):
    documents = [document(seed, 0).decode("latin-1") for seed in range(12)]
    documents = [re.sub("\r\n?", "\n", text) for text in documents if "v:Thing" not in text]
    faulty = [re.sub(*SYSTEMATIC_FAULTS[fault], text) for text in documents]
    faulty = [text.encode("latin-1") for text in faulty if text not in documents]
    fast = [outcome(data) for data in faulty]
    assert sum(scanned) > 0.9 * len(faulty) * 80 > 0
    monkeypatch.setattr(batches, "USE_SCANNER", False)
    assert fast == [outcome(data) for data in faulty]


@pytest.mark.parametrize(
    ("fault", "name"),
    [("bad number", "valueA is '"), ("bad boolean", "yes"), ("unknown property", "size")],
)
def test_a_fault_in_every_object_gets_a_pattern(fault, name, monkeypatch):
    taken_apart = []
    note = layout.Layout.note
    monkeypatch.setattr(layout.Layout, "note", lambda *given: taken_apart.append(note(*given)))
    rows = [RESULT.format(number) for number in range(500)]
    text = network_code("https://ap.cim4.eu/SecurityAnalysisResult/2.4", *rows)
    text = text.replace("<rdf:RDF", '<rdf:RDF xmlns:v="urn:vendor#"')
    report = cim.validate(re.sub(*SYSTEMATIC_FAULTS[fault], text).encode())
    assert len({each.line for each in report.findings if name in each.message}) == 500
    assert 0 < len(taken_apart) < 30


RESULT = """
  <nc:BaseCasePowerFlowResult rdf:ID="_{0}">
    <nc:PowerFlowResult.isViolation>true</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueA>{0}.5</nc:PowerFlowResult.valueA>
  </nc:BaseCasePowerFlowResult>"""
