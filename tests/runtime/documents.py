"""Small CIMXML files for tests, and a comparison that owes nothing to the runtime."""

import gzip
import io
import warnings
import zipfile
from collections import Counter
from xml.etree import ElementTree

import cimprofiles as cim

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
CIM100 = "http://iec.ch/TC57/CIM100#"
UCA = "https://cim.ucaiug.io/ns#"
NC = "https://cim4.eu/ns/nc#"
CO_IRI = "http://entsoe.eu/ns/CIM/Contingency-EU/1.0"

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
ROOT = f"""<rdf:RDF xmlns:rdf="{RDF}" xmlns:cim="{CIM100}" xmlns:csa="http://entsoe.eu/ns/csa#"
    xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:x="urn:vendor#"
    xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:prov="http://www.w3.org/ns/prov#" xmlns:eumd="http://entsoe.eu/ns/Metadata-European#">
"""
HEADER = f"""  <md:FullModel rdf:about="urn:uuid:model">
    <md:version>1</md:version>
    <dcat:keyword>CO</dcat:keyword>
    <dcterms:conformsTo>{CO_IRI}</dcterms:conformsTo>
    <dcterms:identifier>urn:uuid:model</dcterms:identifier>
    <dcterms:creator>urn:creator</dcterms:creator>
    <prov:wasInfluencedBy rdf:resource="urn:uuid:grid"/>
    <prov:wasAttributedTo rdf:resource="urn:operator"/>
    <eumd:processType rdf:resource="urn:process"/>
  </md:FullModel>
"""
NAME = "<cim:IdentifiedObject.name>Störung A &amp; B</cim:IdentifiedObject.name>"
PROBABILITY = "<csa:Contingency.probability>0.5</csa:Contingency.probability>"
TRIP = f"""  <csa:OrdinaryContingency rdf:ID="_trip">
    <cim:IdentifiedObject.mRID>trip</cim:IdentifiedObject.mRID>
    {NAME}
    <cim:Contingency.mustStudy>true</cim:Contingency.mustStudy>
    {PROBABILITY}
    <csa:Contingency.AssessedElement rdf:resource="#_first"/>
    <csa:Contingency.AssessedElement rdf:resource="#_second"/>
    <csa:Contingency.ContingencyOwner rdf:resource="urn:entsoe:10X1001A1001A094"/>
  </csa:OrdinaryContingency>
"""
TO_TRIP = '<cim:ContingencyElement.Contingency rdf:resource="#_trip"/>'
ELEMENT = f"""  <cim:ContingencyEquipment rdf:ID="_element">
    <cim:IdentifiedObject.mRID>element</cim:IdentifiedObject.mRID>
    {TO_TRIP}
    <cim:ContingencyEquipment.contingentStatus
        rdf:resource="{CIM100}ContingencyEquipmentStatusKind.outOfService"/>
    <cim:ContingencyEquipment.Equipment rdf:resource="#_line"/>
  </cim:ContingencyEquipment>
"""
END = "</rdf:RDF>\n"


def document(*blocks):
    return DECLARATION + ROOT + "".join(blocks) + END


CLEAN = document(HEADER, ELEMENT, TRIP)
"""A valid Contingency 1.0 file."""

NESTED_TRIP = f"<cim:ContingencyElement.Contingency>{TRIP}</cim:ContingencyElement.Contingency>"
NESTED = document(HEADER, ELEMENT.replace(TO_TRIP, NESTED_TRIP))
IN_BLOCKS = document(
    HEADER,
    ELEMENT,
    TRIP.replace('rdf:ID="_trip"', 'rdf:about="#_trip"').replace(
        PROBABILITY,
        f'</csa:OrdinaryContingency><csa:OrdinaryContingency rdf:about="#_trip">{PROBABILITY}',
    ),
)


def changed(*pairs, text=CLEAN):
    """The text with each odd argument replaced by the one after it."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new)
    return text


def network_code(profile_iri, *blocks):
    return f"""{DECLARATION}<rdf:RDF xmlns:rdf="{RDF}" xmlns:cim="{UCA}" xmlns:nc="{NC}"
    xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:model">
    <dcterms:conformsTo rdf:resource="{profile_iri}"/>
  </dcat:Dataset>
{"".join(blocks)}{END}"""


def read(text, **options):
    """Read a file that may have flaws."""
    with warnings.catch_warnings(action="ignore", category=cim.ReadWarning):
        return cim.read(as_bytes(text), **options)


def written(dataset, **options):
    file = io.BytesIO()
    dataset.write(file, **options)
    return file.getvalue()


def as_bytes(text):
    return text.encode() if isinstance(text, str) else text


def line_of(part, text):
    return text[: text.index(part)].count("\n") + 1


def zipped(members, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return file.getvalue()


def gzipped(data):
    return gzip.compress(as_bytes(data), mtime=0)


def content(text):
    """Every element with its ancestors, attributes and exact text, in no order."""
    found = Counter()
    pending = [((), ElementTree.fromstring(as_bytes(text)))]
    while pending:
        path, element = pending.pop()
        path += (element.tag, tuple(sorted(element.attrib.items())))
        text = (element.text or "").strip() if len(element) else element.text or ""
        found[*path, text, (element.tail or "").strip()] += 1
        pending += [(path, child) for child in element]
    return found
