"""Reads and writes RDFS for the tests, without the importer."""

import re
from urllib.parse import urljoin
from xml.etree import ElementTree

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
CIMS = "http://iec.ch/TC57/1999/rdf-schema-extensions-19990926#"
UML = "http://iec.ch/TC57/NonStandard/UML#"
COMPARED = (
    *("type", "subClassOf", "domain", "range", "dataType", "multiplicity", "stereotype"),
    *("inverseRoleName", "AssociationUsed", "isFixed"),
)


def statements(path):
    """What a file says about its classes, properties and literals."""
    root = ElementTree.parse(path).getroot()
    base = root.get("{http://www.w3.org/XML/1998/namespace}base")

    def absolute(iri):
        return urljoin(base, iri) if iri.startswith("#") else iri

    found = set()
    for block in root:
        kind = block.find(RDF + "type").get(RDF + "resource")
        if kind.endswith(("owl#Ontology", "#ClassCategory")):
            continue
        for row in block:
            name = row.tag.partition("}")[2]
            value = absolute(row.get(RDF + "resource") or "") or (row.text or "").strip()
            if name in COMPARED:
                value = re.sub(r"M:([0-9]+)$", r"M:\1..\1", value)
                found.add((absolute(block.get(RDF + "about")), name, value))
    return found


def version_iri(path):
    return re.search(r'versionIRI rdf:resource="([^"]+)', path.read_text("utf-8"))[1]


def vocabulary(*blocks, version="1.0", info=None):
    """A profile called Widgets. Each block is one line, the first of them line 3."""
    head = (
        f'<rdf:RDF xmlns:rdf="{RDF[1:-1]}" xmlns:cims="{CIMS}" xml:base="https://cim.ucaiug.io/ns"'
        ' xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:acme="https://acme.example/ns#"'
        ' xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:dcat="http://www.w3.org/ns/dcat#">'
    )
    ontology = (
        '<owl:Ontology rdf:about="https://ap-voc.cim4.eu/Widgets#Ontology">'
        f'<owl:versionIRI rdf:resource="https://ap-voc.cim4.eu/Widgets/{version}"/>'
        f"<owl:versionInfo>{info or version}</owl:versionInfo>"
        "<dcat:keyword>W</dcat:keyword></owl:Ontology>"
    )
    return "\n".join([head, ontology, *blocks, "</rdf:RDF>"])


def _iri(name):
    return name.replace("acme:", "https://acme.example/ns#") if ":" in name else f"#{name}"


def _block(name, kind, more="", **links):
    tags = {"subClassOf": "rdfs", "domain": "rdfs", "range": "rdfs"}
    rows = "".join(
        f'<{tags.get(tag, "cims")}:{tag} rdf:resource="{_iri(value)}"/>'
        for tag, value in links.items()
        if value
    )
    return (
        f'<rdf:Description rdf:about="{_iri(name)}"><rdf:type rdf:resource="{kind}"/>'
        f"{rows}{more}</rdf:Description>"
    )


def cls(name, parent=None, stereotype="concrete", more=""):
    kind = "http://www.w3.org/2000/01/rdf-schema#Class"
    return _block(name, kind, more, subClassOf=parent, stereotype=stereotype and UML + stereotype)


def primitive(name):
    return cls(name, stereotype=None, more="<cims:stereotype>Primitive</cims:stereotype>")


def enumeration(name, *literals):
    enum = "<cims:stereotype>enum</cims:stereotype>"
    blocks = [_block(f"{name}.{literal}", _iri(name), enum) for literal in literals]
    return "".join([cls(name, stereotype="enumeration"), *blocks])


def _property(name, mult, more, **links):
    owner = name.rpartition(":")[2].partition(".")[0]
    links = {"domain": owner, "multiplicity": mult and f"{CIMS}M:{mult}"} | links
    return _block(name, RDF[1:-1] + "Property", more, **links)


def attribute(name, type="String", mult="0..1", more="", **links):
    return _property(name, mult, more, dataType=type, stereotype=UML + "attribute", **links)


def role(name, to, mult, inverse, used):
    more = f"<cims:AssociationUsed>{used}</cims:AssociationUsed>" if used else ""
    return _property(name, mult, more, range=to, inverseRoleName=inverse)


def association(name, inverse, mult="0..1", mult_from="0..n"):
    owner, target = name.partition(".")[0], inverse.partition(".")[0]
    return role(name, target, mult, inverse, "Yes") + role(inverse, owner, mult_from, name, "No")
