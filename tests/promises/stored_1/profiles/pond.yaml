format: 1
name: Pond
keyword: POND
version: "1.0"
iri: https://example.org/Pond/1.0
namespaces: {ex: "https://example.org/ns#"}
headers: [DM@2.4]
use: [iec-452]
primitives:
  ex:Link: {xsd: iri}
datatypes:
  ex:Depth: {value: Float, unit: m, multiplier: none}
enumerations:
  ex:Water:
    literals: {fresh: 1, salt: {code: 2, description: From the sea., python: sea}}
classes:
  ex:Pond:
    parent: IdentifiedObject
    attributes:
      depth: {type: Depth, mult: 0..1}
      water: {type: Water, mult: 1}
      map: {type: Link, mult: 0..n}
    associations:
      Drain: {to: Pond, mult: 0..1, from: 0..*, inverse: Inflows}
  ex:Puddle: {parent: Pond, stereotypes: Description}
rules:
  salt-is-deep:
    description: Salt water is at least two metres deep.
    class: Pond
    when: {has: {of: water, in: salt}}
    required: depth
    range: {of: depth, min: 2}
