format: 1
name: CGMES
keyword: CGMES
version: "3.0"
iri: urn:cimbind:CGMES/3.0
description: A grid model as one set of objects, each with the fields of all these profiles.
publisher: ENTSO-E

# A profile that defines objects stands before those that describe them.
combines: [EQ@3.0, EQBD@3.0, SC@3.0, OP@3.0, SSH@3.0, TP@3.0, SV@3.0, DL@3.0, GL@3.0]
carries: [DY@1.0]
