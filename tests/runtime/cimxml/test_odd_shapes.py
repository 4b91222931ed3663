"""Well-formed files of any shape are kept whole, and edits to them read back."""

import copy
import warnings

from hypothesis import assume, given, settings, strategies as st

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from tests.runtime.documents import CIM100, HEADER, RDF, UCA, content, document, read, written

CLASSES = ["csa:OrdinaryContingency"] * 3 + [
    "cim:ContingencyEquipment",
    "cim:Contingency",
    "rdf:Description",
    "md:FullModel",
    "x:A",
    "A",
]
PROPERTIES = [
    "cim:IdentifiedObject.name",
    "csa:Contingency.probability",
    "csa:Contingency.AssessedElement",
    "cim:ContingencyElement.Contingency",
    "rdf:type",
    "x:b",
    "b",
]
IDENTIFIERS = ['rdf:ID="_{}"', 'rdf:about="#_{}"', 'rdf:about="urn:uuid:{}"', 'rdf:nodeID="{}"', ""]
DECLARATIONS = [""] * 12 + [
    'xmlns="urn:a"',
    'xmlns=""',
    f'xmlns:x="{CIM100}"',
    f'xmlns:cim="{UCA}"',
]
DECLARATIONS += ['xmlns:ns="urn:b"', f'xmlns:r="{RDF}"', 'xml:lang="de"', 'x:c="1"']
REFERENCES = ["#_a", "#_b", "", "http://entsoe.eu/ns/csa#ExceptionalContingency"]
TEXTS = ["", " ", "1.50", "a &amp; b", "<!-- c -->"]


def block(random, depth=0):
    name = random.choice(CLASSES)
    identifier = random.choice(IDENTIFIERS).format(random.choice("abcdefg"))
    inside = "".join(statement(random, depth) for _ in range(random.randrange(4)))
    return f"<{name} {identifier} {random.choice(DECLARATIONS)}>{inside}</{name}>"


def statement(random, depth):
    name, shape = random.choice(PROPERTIES), random.randrange(6 if depth < 2 else 4)
    opening = f"<{name} {random.choice(DECLARATIONS)}"
    if shape < 2:
        return f'{opening} rdf:resource="{random.choice(REFERENCES)}"/>'
    if shape < 4:
        return f"{opening}>{random.choice(TEXTS)}</{name}>"
    before = random.choice(["", "", "", "text", "<x:A/>"])
    return f"{opening}>{before}{block(random, depth + 1)}</{name}>"


def any_file(random):
    return document(HEADER, *(block(random) for _ in range(4))).encode()


randoms = st.randoms(use_true_random=True)


@settings(max_examples=100)
@given(randoms)
def test_any_shape_is_written_back(random):
    text = any_file(random)
    dataset = read(text)
    dataset.validate()
    output = written(dataset)
    assert content(output) == content(text)
    assert content(written(copy.deepcopy(dataset))) == content(text)
    with warnings.catch_warnings(action="ignore"):
        assert {obj.id for obj in cim.stream(text)} == {obj.id for obj in dataset}


@settings(max_examples=100)
@given(randoms)
def test_edits_to_any_shape_read_back(random):
    dataset = read(any_file(random))
    # Of two objects with one rdf:ID, the order of the file decides which gets a further block.
    assume(len({obj.id for obj in dataset}) == len(dataset))
    for number, obj in enumerate(dataset.all(co.Contingency)):
        obj.name = f"edited {number}"
        obj.assessed_element.append(cim.Ref("added"))
    expected = sorted(obj.name for obj in dataset.all(co.Contingency))
    again = read(written(dataset)).all(co.Contingency)
    assert sorted(obj.name for obj in again) == expected
    assert all(cim.Ref("added") in obj.assessed_element for obj in again)
