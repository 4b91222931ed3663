# A made-up profile whose rules use every construct of the rule language.
format: 1
name: Orchard
keyword: ORC
version: "1.0"
iri: https://example.org/Orchard/1.0
namespaces:
  x: https://example.org/ns#
headers: []
external: [nc:Soil.kind, nc:Soil.Warden, nc:Survey.Tree]

classes:
  x:Tree:
    attributes:
      label: {type: String, mult: 0..*}
      height: {type: Float, mult: 0..*}
      age: {type: Integer, mult: 0..1}
      price: {type: Decimal, mult: 0..1}
      isPruned: {type: Boolean, mult: 0..1}
      season: {type: Season, mult: 0..*}
      origin: {type: IRI, mult: 0..1}
    associations:
      Row: {to: Row, mult: 0..*}
      Soil: {to: Soil, mult: 0..1}
      Warden: {to: SystemOperator, mult: 0..*}
      Pump: {to: Equipment, mult: 0..*}
  x:Sapling: {parent: Tree}
  x:Row:
    attributes:
      width: {type: Float, mult: 0..1}
      harvest: {type: Season, mult: 0..*}
      season: {type: Season, mult: 0..1}
    associations:
      Warden: {to: SystemOperator, mult: 0..1}
      Next: {to: Row, mult: 0..1}
  x:Almanac:
    attributes:
      day: {type: Date, mult: 0..1}
      dawn: {type: Integer, mult: 0..*}
      dusk: {type: Integer, mult: 0..*}
      clock: {type: Time, mult: 0..1}
      instant: {type: DateTime, mult: 0..1}
      stamp: {type: DateTimeStamp, mult: 0..1}
      feast: {type: MonthDay, mult: 0..1}
      span: {type: Duration, mult: 0..1}
      address: {type: URI, mult: 0..1}
      name: {type: StringIRI, mult: 0..1}
      saying: {type: LangString, mult: 0..1}
  x:Soil: {abstract: true}
  nc:SystemOperator: {abstract: true}
  Equipment: {abstract: true}

enumerations:
  x:Season: {literals: [spring, summer, autumn]}

rules:
  required: {class: Sapling, required: [age, Row]}
  forbidden: {class: Sapling, forbidden: [price, Pump]}
  count: {class: Row, count: {of: ^Tree.Row, mult: 1..2}, severity: warning}
  count-far: {class: Sapling, count: {of: Row/Warden, mult: 1}, severity: info}
  count-union: {class: Tree, count: {of: Warden|Row/Warden, mult: 0..1}}
  count-back: {class: Row, count: {of: ^Tree.Row/season, mult: 0..1}}
  length: {class: Tree, length: {of: label, min: 2, max: 4}}
  range-closed: {class: Tree, range: {of: height, min: 0.1, max: 7}}
  range-open: {class: Tree, range: {of: age, above: 0, below: 7.5}}
  range-decimal: {class: Tree, range: {of: price, min: 0.1, max: 0.3}}
  range-far: {class: Tree, range: {of: Row/width, above: 1}}
  values-literal: {class: Tree, values: {of: season, in: [spring, Season.summer]}}
  values-text: {class: Sapling, values: {of: label, in: [a.b, "no", 'c"\']}}
  values-float: {class: Sapling, values: {of: height, in: [1, 2.5]}}
  values-integer: {class: Sapling, values: {of: age, in: [1, 7]}}
  values-boolean: {class: Sapling, values: {of: isPruned, in: false}}
  values-iri: {class: Sapling, values: {of: origin, in: [urn:uuid:7fd6685e-0bc9-5489-ac9e-2b045459bbe3, "https://example.org/a"]}}
  values-reference: {class: Tree, values: {of: Soil, in: "https://example.org/loam"}}
  values-external: {class: Tree, values: {of: Soil/nc:Soil.kind, in: nc:SoilKind.loam}}
  has: {class: Row, has: {of: ^Tree.Row/isPruned, in: true}}
  has-text: {class: Sapling, has: {of: label, in: "no"}}
  pattern-text: {class: Tree, pattern: {of: label, matches: "^[a-z]", example: ok}}
  pattern-some: {class: Tree, pattern: {of: label, some: true, matches: "^[a-z]", example: ok}}
  pattern-names:
    class: Tree
    pattern: {of: label, matches: "^o|^", followed_by: [k, a.b], example: ok}
  pattern-iri: {class: Tree, pattern: {of: origin, matches: "^(urn:uuid:|https:)"}}
  pattern-reference: {class: Tree, pattern: {of: Soil, matches: "^urn:uuid:"}}
  refers: {class: Sapling, refers: {of: Pump, to: Switch}}
  refers-only: {class: Tree, refers_only: {of: Pump, to: [Breaker, RotatingMachine]}}
  refers-back: {class: Row, refers_only: {of: ^Tree.Row, to: Sapling}}
  includes: {class: Tree, includes: {of: Warden, all_of: Row/Warden|Soil/nc:Soil.Warden}}
  includes-literal: {class: Tree, includes: {of: season, all_of: Row/season}}
  less-than: {class: Tree, compare: {of: height, less_than: age}}
  at-most: {class: Tree, compare: {of: age, at_most: price}}
  equals: {class: Almanac, compare: {of: dawn, equals: dusk}}
  differs-from: {class: Row, compare: {of: season, differs_from: harvest}}
  arithmetic: {class: Tree, holds: "-1 <= 2 * (height - age) + price * price < Row/width"}
  nearly-equal: {class: Row, holds: width + 0.2 = 0.3}
  whole: {class: Tree, holds: height = floor(height)}
  floor: {class: Sapling, holds: age = floor(height)}
  exact-integers: {class: Almanac, holds: dawn = dusk}
  sum: {class: Row, holds: sum(^Tree.Row/height) <= width}
  extremes: {class: Tree, holds: min(Row/width) != max(Row/width|Row/Next/width)}
  count-value: {class: Tree, holds: age = count(Row/Warden)}
  same-target: {class: Tree, holds: Warden = Row/Warden}
  same-literal: {class: Row, holds: season = Next/season}
  same-boolean: {class: Sapling, holds: isPruned = Row/^Tree.Row/isPruned}
  one-of-path: {class: Tree, holds: age in Row/width}
  filter:
    class: Row
    holds:
      - count(^Tree.Row[season in spring, summer][isPruned = true]) <= 1
      - count(^Tree.Row[age > 5][label = 'a b']) = 0
  filter-bounds:
    class: Row
    holds:
      - count(^Tree.Row[price < 2]) + count(^Tree.Row[price > 8]) = 0
      - count(^Tree.Row[price >= 4][price <= 6]) = 0
  filter-far:
    class: Tree
    holds: count(Row[Next/width][width = 2]) >= 1
  unique: {class: Row, unique: [^Tree.Row/height, ^Tree.Row/label, "^Tree.Row[age]/Soil"]}
  dataset: {dataset: true, holds: "count(Tree[age >= 90]) <= count(Almanac)", unique: Almanac/saying}
  utc: {class: Almanac, utc: [instant, stamp]}
  exact-class: {class: Tree, exact: true, forbidden: isPruned}
  exact-target: {class: Tree, refers_only: {of: Pump, to: [Switch, Breaker], exact: true}}
  imported: {class: Row, range: {of: width, below: 100}, imported: true, digest: 0123456789ab}
  exactly-one: {class: Tree, exactly_one: [age, price, {has: {of: isPruned, in: true}}]}
  at-least-one: {class: Row, at_least_one: [width, Next/width]}
  at-most-one: {class: Tree, at_most_one: [age, {at_least_one: [price, origin]}]}
  all: {class: Row, all: [width, {absent: ^Row.Next}]}
  not: {class: Tree, not: {has: {of: Row/season, in: autumn}}}
  when-otherwise:
    class: Tree
    when: {present: Row, refers: {of: Pump, to: Breaker}}
    required: age
    otherwise: {forbidden: age}
  having: {having: x:Vendor.note, length: {of: x:Vendor.note, max: 3}}
  anywhere: {having: nc:Soil.kind, anywhere: true, required: ^Tree.Soil}
  external-back: {class: Sapling, forbidden: ^nc:Survey.Tree}
  checks:
    checks:
      - {class: Row, required: season}
      - {class: Tree, required: season, severity: warning}
  eic: {eic: {references_to: SystemOperator, type: X}}
  eic-or-uri: {eic: {of: Tree.origin, type: Y, or_uri: true}}
  shapes-stay-valid "with" <odd> {names}:
    description: 'Text with "quotes", a \ and {$this} stays text.'
    class: Row
    forbidden: Next
