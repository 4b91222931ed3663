"""Small files with known faults on known lines."""

import zipfile
import zlib

from cimbind.runtime.validation.report import DatasetSummary, Finding

HEAD = """\
<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#">
  <dcat:Dataset rdf:about="urn:uuid:{id}">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/{profile}"/>
{metadata}</dcat:Dataset>
"""
METADATA = "".join(
    [
        "<dcterms:identifier>{id}</dcterms:identifier><dcterms:title>t</dcterms:title>",
        "<dcat:keyword>SAR</dcat:keyword><dcat:version>1</dcat:version>",
        "<dcterms:issued>2026-01-15T12:00:00Z</dcterms:issued>",
        "<dcat:startDate>2026-01-15T12:00:00Z</dcat:startDate>",
        '<wasGeneratedBy xmlns="http://www.w3.org/ns/prov#" rdf:resource="urn:x"/>',
        '<usedSettings xmlns="https://cim4.eu/ns/Metadata-European#" rdf:resource="urn:x"/>',
        '<dcat:isVersionOf rdf:resource="urn:x"/>',
        *(
            f'<dcterms:{name} rdf:resource="urn:x"/>'
            for name in ("accessRights", "accrualPeriodicity", "publisher", "references", "spatial")
        ),
    ]
)
"""All that a header should have, on one line."""
RANGE = "PowerFlowResult.valueA:range"


def document(*objects, profile="SecurityAnalysisResult/2.4", id=None):
    """The first object starts on line 8."""
    body = "".join(objects)
    id = id or zlib.crc32(body.encode())
    head = HEAD.format(profile=profile, id=id, metadata=METADATA.format(id=id))
    return f"{head}{body}</rdf:RDF>\n"


def result(id, current="1", more=""):
    """Six lines without `more`, with the current on the fifth."""
    return f"""\
  <nc:BaseCasePowerFlowResult rdf:ID="_{id}">
    <nc:PowerFlowResult.atTime>2026-01-15T12:00:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>true</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_terminal"/>
    <nc:PowerFlowResult.valueA>{current}</nc:PowerFlowResult.valueA>
{more}  </nc:BaseCasePowerFlowResult>
"""


VALID = document(result("r1"))
FAULTY = document(result("r0"), result("r2", "-5"), result("r3", "12,5"))
"""A rule is broken by the object on line 14, and the value on line 24 is no number."""


def write_zip(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def finding(**fields):
    usual = {"rule": "rule", "severity": "error", "message": "wrong", "file": "a.xml", "line": 1}
    return Finding(**usual | fields)


def dataset(file, **fields):
    usual = {"id": file, "profiles": (), "objects": 0, "requires": (), "supersedes": ()}
    return DatasetSummary(file=file, is_context=False, **usual | fields)
