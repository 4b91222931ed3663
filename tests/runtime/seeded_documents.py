"""Seeded CIMXML documents: ordinary, odd and damaged."""

import dataclasses
import importlib
import io
import random
import re
import warnings
from datetime import UTC, datetime

import cimprofiles as cim

PROFILES = ["SAR@2.4", "CO@1.0", "GD@1.1", "RAS@1.0"]
TEXTS = [
    *("", " ", "0", "1", "-0", "100", "100.0", "1.50", ".5", "5.", "1E3", "1e999", "+7", "007"),
    *("0.0001", "0.00001", "1234567.12345678", "12345678.1", "0.10000000000000001", "1.2.3", "-"),
    *(
        "INF",
        "NaN",
        "12,5",
        "1_000",
        " 5 ",
        "5\n",
        "true",
        "false",
        " true",
        "yes",
        "P1Y",
        "PT0.50S",
    ),
    *("2026-01-15T24:00:00Z", "2026-01-15T10:00:00.123456789+01:00", "2026-01-15T10:00:00"),
    *("&lt;&amp;lt;&quot;&apos;&gt;", "&#xD;&#10;", "&#x31;", "]]&gt;", "&#x1D11E;"),
    *("a &amp; b", "&#65;", "<![CDATA[1]]>", "1<!-- c -->2", "a > b", "Ærø ☃ 𝄞", "a\tb", "x" * 300),
]
ADDRESSES = [
    *(
        "",
        " ",
        "#",
        "#_",
        "#_a",
        " #_a ",
        "_a",
        "a",
        "#__a",
        "urn:uuid:a",
        "#urn:entsoe:10X",
        "#_é",
    ),
    *("http://example.org/m#_a", "http://example.org/m#a", "#_a&amp;b", "#_a\nb", "#_a>b"),
    "http://iec.ch/TC57/CIM100#ContingencyEquipmentStatusKind.outOfService",
    "https://cim.ucaiug.io/ns#ContingencyEquipmentStatusKind.outOfService",
]
INSERTS = [
    "<v:size>3</v:size>",
    '<v:link rdf:resource="#_a"/>',
    '<v:link rdf:resource="http://example.org/m#a" />',
    "<v:empty/>",
    '<v:note xml:lang="de">x</v:note>',
    '<v:inner><v:Thing rdf:ID="_inner"><v:size>1</v:size></v:Thing></v:inner>',
    '<w:own xmlns:w="urn:w#">1</w:own>',
    '<rdf:type rdf:resource="urn:vendor#Thing"/>',
    "<cim:IdentifiedObject.name>n</cim:IdentifiedObject.name>",
    "<!-- </cim:Location> -->",
    "<!-- a - b --> <!---->",
    "<!-- two\nlines & <more> -->",
    "<?note here?>",
    "stray",
]
EDITS = [
    *(
        None,
        [],
        "",
        "a<b",
        "a&b",
        'a"b',
        "é>",
        "\ufffe",
        10**5000,
        "line\nbreak",
        "\0",
        0,
        7,
        True,
        1.0,
        1e16,
        1e-7,
        1e20,
        -0.0,
        float("nan"),
    ),
    *(float("-inf"), datetime(2026, 1, 1), datetime(2026, 1, 1, tzinfo=UTC), cim.Duration("P1D")),
    *(cim.Ref("a"), cim.Ref('a"b'), [cim.Ref("a"), cim.Ref("urn:x:b")], [None], (cim.Ref("a"),)),
]
DAMAGE = [
    b"<",
    b">",
    b"&",
    b'"',
    b"/",
    b":",
    b" ",
    b"\n",
    b"\r",
    b"\0",
    b"\x0b",
    b"\xff",
    b"]]>",
    b"&#0;",
    b"&#x110000;",
    b"&nbsp;",
    b"<!-- -- -->",
    b"\xef\xbf\xbe",
]


def _example(selector):
    text = io.StringIO()
    importlib.import_module(cim.profiles()[selector]).example().write(text)
    head, rest = re.split(r"(?<=</md:FullModel>\n)|(?<=</dcat:Dataset>\n)", text.getvalue())
    blocks = [
        found[0].splitlines()
        for found in re.finditer(r"(?ms)^  <\w+:\w+ [^/\n]*$.*?^  </.*?$", rest)
    ]
    return head.replace("<rdf:RDF", '<rdf:RDF xmlns:v="urn:vendor#"'), blocks


EXAMPLES = {selector: _example(selector) for selector in PROFILES}
VENDOR_BLOCK = ['  <v:Thing rdf:ID="_x">', "    <v:size>3</v:size>", "  </v:Thing>"]


def _bend(rnd, lines):
    row = rnd.randrange(1, len(lines) - 1)
    match rnd.randrange(8):
        case 0 | 1 | 2:
            lines[row] = re.sub(">.*</", lambda _: f">{rnd.choice(TEXTS)}</", lines[row])
            lines[row] = re.sub(
                'resource=".*"', lambda _: f'resource="{rnd.choice(ADDRESSES)}"', lines[row]
            )
        case 3:
            lines.insert(rnd.choice([0, row, row, len(lines) - 1]), rnd.choice(INSERTS))
        case 4:
            lines.insert(row, lines[row])
        case 5:
            lines[row] = ""
        case 6:
            spelling = rnd.choice(
                ['about="#_', 'about="urn:uuid:', 'about="', 'ID="', 'ID="__', 'ID=" _']
            )
            lines[0] = lines[0].replace('ID="_', spelling)
        case 7:
            lines[row] = rnd.choice(
                [lines[row].replace('"', "'"), lines[row].replace("/>", "  />")]
            )


def document(seed, oddity, damaged=False):
    """Bytes in which about `oddity` of the objects depart from the usual form."""
    rnd = random.Random(seed)
    head, blocks = EXAMPLES[rnd.choice(PROFILES)]
    blocks = rnd.sample([*blocks, VENDOR_BLOCK], 3)
    parts = [head]
    for number in range(40):
        first, *rows, last = rnd.choice(blocks)
        key = f"k{rnd.randrange(40) if rnd.random() < oddity / 10 else number}"
        if seed % 2:
            rnd.shuffle(rows)
        rows = [re.sub("(?<=mRID>)[^<]+", key, row) for row in rows]
        lines = [re.sub('(?<=_)[^"]+', key, first), *rows, last]
        if rnd.random() < oddity:
            _bend(rnd, lines)
        if rnd.random() < oddity / 4:
            _bend(rnd, lines)
        parts.append("\n".join(lines) + "\n")
    if rnd.random() < oddity / 2:
        parts[0] = head.replace("<rdf:RDF", '<rdf:RDF xml:base="http://example.org/m"')
    text = "".join(parts) + "</rdf:RDF>\n"
    if rnd.random() < oddity:
        text = text.replace("https://cim4.eu/ns/nc#", "http://entsoe.eu/ns/nc#")
    text = text.replace("\n", rnd.choice(["\n", "\n", "\r\n", "\r", " "]))
    if not damaged:
        return (
            text.encode()
            if rnd.random() < 0.9
            else text.replace("UTF-8", "UTF-16").encode("utf-16")
        )
    data = text.encode()
    at = rnd.randrange(len(head), len(data))
    return rnd.choice(
        [data[:at], *(data[:at] + rnd.choice(DAMAGE) + data[at + n :] for n in (0, 1, 1))]
    )


def edited_dataset(seed):
    """A dataset with odd objects, new objects for it, and mostly one edit that may be bad."""
    rnd = random.Random(seed)
    with warnings.catch_warnings(action="ignore"):
        dataset = cim.read(document(seed, 0.4))
    typed = [obj for obj in dataset if not isinstance(obj, cim.Untyped)]
    new = [dataclasses.replace(obj) for obj in typed[:2]]
    edited = rnd.choice(typed + new)
    field = rnd.choice([field for field in dataclasses.fields(edited) if field.init])
    if seed % 4:
        setattr(edited, field.name, rnd.choice(EDITS))
    return dataset, new
