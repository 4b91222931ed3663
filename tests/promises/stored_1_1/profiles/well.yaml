format: 1
name: Well
keyword: WELL
version: "1.0"
iri: https://example.org/Well/1.0
namespaces: {ex: "https://example.org/ns#"}
headers: [FH@3.0]
classes:
  ex:Well:
    parent: IdentifiedObject
    attributes:
      depth: {type: Float, mult: 1}
      level: {type: Float, mult: 0..1}
rules:
  water-fits:
    description: The water is no higher than the well is deep.
    class: Well
    holds: level <= depth
