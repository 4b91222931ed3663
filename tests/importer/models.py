"""Makes checked models comparable."""

from cimbind.model.profile import Class, Datatype, EnumerationType, Primitive, Property


def _facts(item):
    found = {"stereotypes": set(item.stereotypes), "python": item.python}
    if isinstance(item, Class):
        found |= {"abstract": item.abstract, "parent": item.parent and item.parent.term.iri}
    if isinstance(item, Primitive):
        found["xsd"] = item.xsd
    if isinstance(item, EnumerationType):
        found["literals"] = {lit.term.iri: (_facts(lit), lit.code) for lit in item.literals}
    if isinstance(item, Class | Datatype):
        found["properties"] = {prop.term.iri: _facts(prop) for prop in item.properties}
    if isinstance(item, Property):
        found |= {"type": item.type.term.iri, "fixed": item.fixed}
        found |= {"mult": item.mult, "from": item.mult_from}
        found["inverse"] = item.inverse and (item.inverse.term.iri, _facts(item.inverse))
    return found | {"description": item.description}


def types_of(profile):
    return {item.term.iri: _facts(item) for item in profile.types}
