format: 1
name: Orchard
keyword: ORC
version: "1.0"
iri: https://example.org/Orchard/1.0
title: An orchard
description: Trees & <rows>.
introduction: Read *this*.
publisher: Alder
license: CC0-1.0
rights: Alder's
x-owner: {team: planning, mail: [a, b]}
headers: []
namespaces:
  or: https://example.org/orchard#
primitives:
  or:Number: {xsd: float}
  or:Words: {xsd: string}
datatypes:
  or:Length: {value: Number}
enumerations:
  or:Fruit:
    x-colour: red
    literals: {apple: 1, None: }
classes:
  or:Plant:
    abstract: true
    description: It's "green" */ | tall.
    x-table: plants
    attributes:
      heightAGL: {type: Length, mult: 1..1, x-column: h}
      class: {type: Words, mult: 0..*}
  or:Tree:
    parent: Plant
    attributes:
      fruit: {type: Fruit, mult: 0..1}
    associations:
      Row: {to: Row, mult: 0..1, from: 1..*, inverse: Trees}
  or:Row: {}
rules:
  tall:
    description: A tree is tall.
    x-ticket: "7"
    class: Tree
    range: {of: heightAGL, min: 2}
