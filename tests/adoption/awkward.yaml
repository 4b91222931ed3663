# A made-up profile whose names and texts are hard on every output.
format: 1
name: import
keyword: AWK
version: "1.10"
iri: https://example.org/Awkward/1.10?a=1&b=2
title: The "<Awkward>" & co. \n
publisher: "Q & A </dcterms:publisher> -->\n# 'Ltd' \\"
description: &text |
  """ ends a docstring, ''' too, \N{oops} \x and \u are no escapes, {{ this }} {% is %} no Jinja.
  </rdfs:comment> ]]> <!-- &amp; <script>alert(1)</script> | a | `b` *c* [d](e) $f$ é 😀

  ```mermaid

  # fmt: off, 1. a list, and at the end "a quote" and a backslash \
headers: [DM@2.4]
namespaces:
  awk: https://example.org/awkward#

classes:
  awk:None:
    description: *text
    parent: IdentifiedObject
    attributes:
      class: {type: String, mult: 1..1, description: *text}
      None: {type: Boolean, mult: 0..1, description: '"'}
      id: {type: Integer, mult: 0..1, description: '\'}
      self: {type: Float, mult: 0..*, description: '"quoted"'}
      m: {type: Size, mult: 0..1, description: "tab\tand\u2028separator\u202eand\u0085more"}
      M: {type: Size, mult: 0..1, python: big_m, description: " "}
      str: {type: String, mult: 0..*}
      list: {type: String, mult: 0..*}
      field: {type: String, mult: 0..1}
      datetime: {type: DateTime, mult: 0..1}
      date: {type: Date, mult: 0..1}
      until: {type: DateTime, mult: 0..1}
      __init__: {type: String, mult: 0..1}
      x-ray: {type: Voltage, mult: 0..1}
    associations:
      import: {to: class, mult: 0..1, description: *text}
      direction: {to: Ref, mult: 0..*}
  awk:class: {description: ends with a "quote"}
  awk:Ref: {parent: class, description: "---"}
  awk:Classes: {parent: Ref}
  awk:TBox:
    associations:
      _note_: {to: TBox, mult: 0..1}
  awk:Tbox: {parent: TBox}
  awk:Redirection: {parent: Tbox}
  awk:RLC: {}
  awk:Note: {parent: RLC}
  awk:_under_:
    attributes:
      __a__: {type: String, mult: 0..*}
      b-_c_: {type: String, mult: 1..1}
  awk:Dataset: {}

enumerations:
  UnitMultiplier: {only: [k]}
  UnitSymbol: {only: [V]}
  awk:Size:
    description: *text
    literals:
      m: {code: -3, description: *text}
      M: 6
      None:
      class:
      name:
      value:
      _hidden_:
      "2x":
      a+b:
      "no":

rules:
  "R|`odd` \"rule\" \\ <b>":
    description: *text
    class: None
    pattern: {of: class, matches: '^[^"\\]*$'}
  advice:
    description: "- not a list"
    guidance: *text
