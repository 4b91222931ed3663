"""A made-up profile, a dataset that uses all of it, and versions that each change one thing."""

import textwrap
from typing import NamedTuple

BASE = """\
format: 1
name: Orchard
keyword: ORCH
version: "1.0"
iri: https://example.org/Orchard/1.0
headers: []
namespaces: {o: "https://example.org/orchard#", p: "https://example.org/other#"}
datatypes:
  o:Yield: {value: Float, unit: W, multiplier: k}
enumerations:
  o:Season: {literals: {spring: 1, autumn: 2}}
  o:Unused: {literals: [a, b, c, d, e, f, g]}
classes:
  o:Plant:
    abstract: true
    attributes:
      label: {type: String, mult: 1..1}
  o:Tree:
    parent: Plant
    description: A tree.
    attributes:
      age: {type: Integer, mult: 0..1}
      height: {type: Float, mult: 0..1}
      crop: {type: Yield, mult: 0..1}
      season: {type: Season, mult: 0..1}
      tag: {type: String, mult: 0..*}
    associations:
      Field: {to: Field, mult: 0..1}
      Neighbour: {to: Plant, mult: 0..1}
  o:Bush: {parent: Plant}
  o:Field: {}
  o:Owner: {abstract: true}
rules:
  age: {description: Not too old., class: Tree, range: {of: age, min: 0, max: 100}}
"""

DATASET = b"""\
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:o="https://example.org/orchard#">
  <o:Tree rdf:ID="_full">
    <o:Plant.label>oak</o:Plant.label>
    <o:Tree.age>100</o:Tree.age>
    <o:Tree.height>2.5</o:Tree.height>
    <o:Tree.crop>3</o:Tree.crop>
    <o:Tree.season rdf:resource="https://example.org/orchard#Season.spring"/>
    <o:Tree.tag>a</o:Tree.tag>
    <o:Tree.tag>b</o:Tree.tag>
    <o:Tree.Field rdf:resource="#_used"/>
    <o:Tree.Neighbour rdf:resource="#_bush"/>
  </o:Tree>
  <o:Tree rdf:ID="_bare"><o:Plant.label>elm</o:Plant.label></o:Tree>
  <o:Bush rdf:ID="_bush"><o:Plant.label>box</o:Plant.label></o:Bush>
  <o:Field rdf:ID="_used"/>
  <o:Field rdf:ID="_fallow"/>
</rdf:RDF>
"""


class Case(NamedTuple):
    patch: str
    changes: list[str]
    """Each as `name | what changed | what breaks`."""


def attribute(text, owner="Tree"):
    return f"classes: {{o:{owner}: {{attributes: {{{text}}}}}}}\n"


def association(text, owner="Tree"):
    return f"classes: {{o:{owner}: {{associations: {{{text}}}}}}}\n"


def age_rule(bounds, id="age", more=""):
    test = f"class: Tree, range: {{of: age, {bounds}}}{more}"
    return f"rules: {{{id}: {{description: Not too old., {test}}}}}\n"


CASES = {
    "nothing": Case("", []),
    "optional added": Case(attribute("x: {type: String, mult: 0..1}"), ["Tree.x | added |"]),
    "required added, once for all subclasses": Case(
        attribute("x: {type: String, mult: 1..1}", "Plant"), ["Plant.x | added | data code"]
    ),
    "removed": Case("remove: Tree.height", ["Tree.height | removed | data code"]),
    "made required": Case(attribute("age: {mult: 1..1}"), ["Tree.age | multiplicity | data code"]),
    "made optional": Case(
        attribute("label: {mult: 0..1}", "Plant"), ["Plant.label | multiplicity | code"]
    ),
    "made a list": Case(attribute("height: {mult: 0..*}"), ["Tree.height | multiplicity | code"]),
    "made single": Case(attribute("tag: {mult: 0..1}"), ["Tree.tag | multiplicity | data code"]),
    "list required": Case(attribute("tag: {mult: 1..*}"), ["Tree.tag | multiplicity | data code"]),
    "far end": Case(association("Field: {from: 1..*}"), ["Tree.Field | far multiplicity | data"]),
    "inverse": Case(association("Field: {inverse: Trees}"), ["Tree.Field | inverse role |"]),
    "type widened": Case(attribute("height: {type: String}"), ["Tree.height | type | code"]),
    "type narrowed": Case(attribute("height: {type: Integer}"), ["Tree.height | type | data code"]),
    "unit given": Case(attribute("height: {type: Yield}"), ["Tree.height | type |"]),
    "unit changed": Case(
        "datatypes: {o:Yield: {multiplier: M}}",
        ["Tree.crop | type | data code", "Yield | values |"],
    ),
    "target narrowed": Case(
        association("Neighbour: {to: Tree}"), ["Tree.Neighbour | type | data code"]
    ),
    "target widened": Case(
        "classes: {o:Field: {parent: Owner}, o:Tree: {associations: {Field: {to: Owner}}}}",
        ["Field | parent |", "Tree.Field | type | code"],
    ),
    "python name": Case(attribute("height: {python: h}"), ["Tree.height | Python name | code"]),
    "renamed, with its rule": Case(
        "remove: Tree.age\nrenames: {Tree.age: Tree.years}\n"
        + attribute("years: {type: Integer, mult: 0..1}")
        + age_rule("min: 0, max: 100").replace("of: age", "of: years"),
        ["Tree.years | name | data code"],
    ),
    "renamed without saying so": Case(
        "remove: Tree.height\n" + attribute("size: {type: Float, mult: 0..1}"),
        ["Tree.height | removed | data code", "Tree.size | added |"],
    ),
    "moved to the parent": Case(
        "remove: Tree.height\n" + attribute("height: {type: Float, mult: 0..1}", "Plant"),
        ["Plant.height | added |", "Tree.height | name | data"],
    ),
    "moved to another namespace": Case(
        "remove: Tree.height\n" + attribute("p:height: {type: Float, mult: 0..1}"),
        ["Tree.height | namespace | data"],
    ),
    "class added": Case("classes: {o:Vine: {parent: Plant}}", ["Vine | added |"]),
    "class added that must refer to old ones": Case(
        association("Field: {to: Field, mult: 1..1, from: 1..*}", "Gate"),
        ["Gate | added |", "Gate.Field | added | data"],
    ),
    "class removed": Case("remove: Bush", ["Bush | removed | data code"]),
    "abstract class removed": Case("remove: Owner", ["Owner | removed | code"]),
    "class renamed": Case(
        "remove: Bush\nrenames: {Bush: Shrub}\nclasses: {o:Shrub: {parent: Plant}}",
        ["Shrub | name | data code"],
    ),
    "parent renamed, with its properties": Case(
        """
        remove: Plant
        renames: {Plant: Growth}
        classes:
          o:Growth: {abstract: true, attributes: {label: {type: String, mult: 1..1}}}
          o:Tree: {parent: Growth, associations: {Neighbour: {to: Growth}}}
          o:Bush: {parent: Growth}
        """,
        ["Growth | name | code", "Growth.label | name | data"],
    ),
    "made abstract": Case("classes: {o:Bush: {abstract: true}}", ["Bush | form | data code"]),
    "made concrete": Case("classes: {o:Owner: {abstract: false}}", ["Owner | form |"]),
    "parent gained": Case(
        "classes: {o:Field: {parent: Plant}}",
        ["Field | parent |", "Field.label | added | data code"],
    ),
    "parent lost": Case(
        "classes: {o:Bush: {parent: Owner}}",
        ["Bush | parent | data code", "Bush.label | removed | data code"],
    ),
    "described": Case("classes: {o:Tree: {description: Tall.}}", ["Tree | description |"]),
    "literal added": Case(
        "enumerations: {o:Season: {literals: [winter]}}", ["Season.winter | added |"]
    ),
    "literal removed": Case("remove: Season.spring", ["Season.spring | removed | data code"]),
    "unused literal removed": Case("remove: Unused.a", ["Unused.a | removed | code"]),
    "literal renamed": Case(
        "remove: Season.spring\nrenames: {Season.spring: Season.may}\n"
        "enumerations: {o:Season: {literals: {may: 1}}}",
        ["Season.may | name | data code"],
    ),
    "code": Case(
        "enumerations: {o:Season: {literals: {spring: {code: 7}}}}", ["Season.spring | code | code"]
    ),
    "rule removed": Case("remove: age", ["age | removed |"]),
    "rule loosened": Case(age_rule("above: -1, max: 200"), ["age | check |"]),
    "rule tightened": Case(age_rule("min: 0, below: 100"), ["age | check | data"]),
    "rule made a warning": Case(age_rule("max: 1", more=", severity: warning"), ["age | check |"]),
    "rule added": Case("rules: {new: {class: Tree, required: age}}", ["new | added | data"]),
    "rule given another identifier": Case(
        "remove: age\n" + age_rule("min: 0, max: 100", "years"),
        ["age | removed |", "years | added |"],
    ),
    "rule on a new class": Case(
        "classes: {o:Vine: {parent: Plant}}\nrules: {new: {class: Vine, forbidden: label}}",
        ["Vine | added |", "new | added |"],
    ),
    "rule on a new property": Case(
        attribute("x: {type: Float, mult: 0..1}")
        + "rules: {new: {class: Tree, when: {present: x}, required: age}}",
        ["Tree.x | added |", "new | added |"],
    ),
    "rule that requires a new property": Case(
        attribute("x: {type: Float, mult: 0..1}") + "rules: {new: {class: Tree, required: x}}",
        ["Tree.x | added |", "new | added | data"],
    ),
}


def version(number, patch, extends="1.0"):
    start = f'format: 1\nextends: ORCH@{extends}\nversion: "{number}"\n'
    return f"{start}iri: https://example.org/Orchard/{number}\n{textwrap.dedent(patch)}\n"


def write_profiles(folder, *versions):
    folder.mkdir(exist_ok=True)
    for number, text in enumerate((BASE, *versions)):
        (folder / f"{number}.yaml").write_text(text, "utf-8")
    return folder
