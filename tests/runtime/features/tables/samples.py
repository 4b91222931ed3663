"""A profile with a property of every type, and files for it."""

import io
import re

import openpyxl

from tests.runtime.documents import network_code

IRI = "https://example.org/Probe/1.0"
PROFILE = f"""
format: 1
name: Probe
keyword: PR
version: "1.0"
iri: {IRI}
headers: [DM@2.4]
use: [header-primitives, Date, Decimal]
classes:
  nc:Reading:
    attributes:
      text: {{type: String, mult: 0..1}}
      tags: {{type: String, mult: 0..*}}
      count: {{type: Integer, mult: 0..1}}
      power: {{type: ActivePower, mult: 0..1}}
      price: {{type: Decimal, mult: 0..1}}
      at: {{type: DateTime, mult: 0..1}}
      day: {{type: Date, mult: 0..1}}
      span: {{type: Duration, mult: 0..1}}
      ok: {{type: Boolean, mult: 0..1}}
      scale: {{type: UnitMultiplier, mult: 0..1}}
    associations:
      Peers: {{to: Reading, mult: 0..*, from: 0..*}}
  nc:ReadingWithAnUnreasonablyLongNameOne:
    parent: Reading
    attributes:
      ID: {{type: String, mult: 0..1}}
  nc:ReadingWithAnUnreasonablyLongNameTwo: {{parent: Reading}}
"""


def reading(key, extra="", kind="Reading", **values):
    statements = [
        f"<nc:Reading.{name}>{text}</nc:Reading.{name}>"
        for name, texts in values.items()
        for text in (texts if isinstance(texts, list) else [texts])
    ]
    return f'<nc:{kind} rdf:about="#_{key}">{"".join(statements)}{extra}</nc:{kind}>\n'


def readings(*blocks):
    return network_code(IRI, *blocks).encode()


FULL = reading(
    "a",
    '<nc:Reading.Peers rdf:resource="urn:uuid:b"/>'
    '<nc:Reading.scale rdf:resource="https://cim.ucaiug.io/ns#UnitMultiplier.M"/>',
    text='say "hi",\nüber',
    tags=["x", "y,z"],
    count=7,
    power=2,
    price="0.10",
    at="2026-03-01T13:00:00+01:00",
    day="2026-03-01",
    span="P1Y",
    ok=0,
)


def written(dataset):
    dataset.write(file := io.BytesIO())
    return file.getvalue()


def workbook(**sheets):
    """The bytes of a workbook. A cell that is a pair has a number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for number, row in enumerate(rows, 1):
            for place, value in enumerate(row, 1):
                value, code = value if isinstance(value, tuple) else (value, None)
                cell = sheet.cell(number, place, value)
                cell.number_format = code or cell.number_format
    book.save(file := io.BytesIO())
    return file.getvalue()


def edit(path, sheet, row, **cells):
    """Change cells by their headings. The first row below those is 2."""
    book = openpyxl.load_workbook(path)
    headings = [cell.value.partition(" ")[0] for cell in book[sheet][1]]
    for heading, value in cells.items():
        book[sheet].cell(row, headings.index(heading) + 1).value = value
    book.save(path)


def problems(raised):
    """The cell and the rule of each finding of a `TableError`."""
    return [
        (re.split("[:!]", each.file)[-1], each.rule.removeprefix("table:"))
        for each in raised.value.findings
    ]
