format: 1
extends: ORC@1.0
version: "1.1"
iri: https://example.org/Orchard/1.1
classes:
  or:Tree:
    attributes:
      fruit: {mult: 1..1}
