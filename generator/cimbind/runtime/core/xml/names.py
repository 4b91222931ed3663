"""XML names, held as `{namespace}local`, and the ones that RDF/XML itself defines."""

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
XML = "http://www.w3.org/XML/1998/namespace"


def join(namespace: str, local: str) -> str:
    """`{namespace}local`."""
    return f"{{{namespace}}}{local}" if namespace else local


def split(name: str) -> tuple[str, str]:
    """The namespace and the local name."""
    namespace, _, local = name.rpartition("}")
    return namespace[1:], local


def local_name(name: str) -> str:
    """A name without its namespace."""
    return name.rpartition("}")[2]


def short_name(name: str) -> str:
    """A property's name without namespace or class: `keyword` for `dcat:Model.keyword`."""
    return local_name(name).rpartition(".")[2]


def to_iri(name: str) -> str:
    """The namespace and the local name, run together."""
    return "".join(split(name))


def from_iri(iri: str) -> str:
    """The XML name of an IRI, which is parted at its `#` or last `/` or `:`."""
    cut = iri.rfind("#") + 1 or max(iri.rfind("/"), iri.rfind(":")) + 1
    return join(iri[:cut], iri[cut:])


ROOT = join(RDF, "RDF")
DESCRIPTION = join(RDF, "Description")
ID = join(RDF, "ID")
ABOUT = join(RDF, "about")
NODE_ID = join(RDF, "nodeID")
RESOURCE = join(RDF, "resource")
TYPE = join(RDF, "type")
DATATYPE = join(RDF, "datatype")
PARSE_TYPE = join(RDF, "parseType")
LANG = join(XML, "lang")
BASE = join(XML, "base")
