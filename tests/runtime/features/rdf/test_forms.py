"""Each form of RDF/XML gives the statements that Oxigraph finds in it, or a warning."""

import random
import warnings

import pyoxigraph as ox
import pytest

import cimprofiles as cim
from tests.runtime.documents import CLEAN, NAME, PROBABILITY, RDF, TO_TRIP, changed, read

XSD = "http://www.w3.org/2001/XMLSchema#"


def document(body, root=""):
    return f'<rdf:RDF xmlns:rdf="{RDF}" xmlns:x="http://x.example/#" {root}>{body}</rdf:RDF>'


def site(properties, attributes=""):
    return f'<x:Site rdf:about="urn:site" {attributes}>{properties}</x:Site>'


def canonical(quads):
    dataset = ox.Dataset(quads)
    dataset.canonicalize(ox.CanonicalizationAlgorithm.UNSTABLE)
    return sorted(map(str, dataset))


@pytest.fixture
def convert(tmp_path):
    """Gives the triples as Oxigraph reads them, and the findings."""

    def run(*texts, ending=".nt"):
        with warnings.catch_warnings(action="ignore", category=cim.ReadWarning):
            report = cim.write_rdf(tmp_path / f"out{ending}", *(text.encode() for text in texts))
        return canonical(ox.parse(path=tmp_path / f"out{ending}")), report.findings

    return run


PROPERTIES = [
    "<x:p>text</x:p>",
    "<x:p/>",
    '<x:p xml:lang="fr">"a" \\ &#13;\n\u2028 𝄞</x:p>',
    f'<x:p rdf:datatype="{XSD}double">1234.56789012345678</x:p>',
    f'<x:p rdf:datatype="{XSD}double">NaN</x:p>',
    f'<x:p rdf:datatype="{XSD}boolean">1</x:p>',
    '<x:p rdf:resource="urn:other" x:name="N" rdf:type="http://x.example/#T"/>',
    '<x:p rdf:resource="x:looks-prefixed"/>',
    '<x:p x:name="Grid Co" rdf:value="1"/>',
    '<x:p rdf:parseType="Resource"/>',
    '<x:p rdf:parseType="Collection"/>',
    '<rdf:li>one</rdf:li><rdf:li rdf:resource="urn:two"/>',
    '<rdf:type rdf:resource="http://x.example/#Other"/>',
    "<rdf:type>a text</rdf:type>",
]
HOLDERS = [
    '<x:q rdf:parseType="Resource">{}</x:q>',
    '<x:q rdf:parseType="Resource" xml:lang="sv">{}</x:q>',
    '<x:q><x:Part rdf:about="urn:part{n}" x:size="1" rdf:value="2">{}</x:Part></x:q>',
    '<x:q xml:lang="nb"><rdf:Description rdf:about="urn:part{n}">{}</rdf:Description></x:q>',
    '<x:q rdf:parseType="Collection"><x:A xml:lang="it">{}</x:A><x:B rdf:about="urn:b"/></x:q>',
]


def test_nested_forms_give_what_oxigraph_reads(convert):
    for seed in range(90):
        rnd = random.Random(seed)
        body = PROPERTIES[seed % len(PROPERTIES)]
        for _ in range(seed % 4):
            body = rnd.choice(HOLDERS).format(body, n=rnd.randrange(3)) + rnd.choice(PROPERTIES)
        languages = [rnd.choice(["", f'xml:lang="{tag}"']) for tag in ("es", "de")]
        text = document(site(body, languages[0]), languages[1])
        expected = canonical(ox.parse(text, ox.RdfFormat.RDF_XML))
        for ending in (".nt", ".ttl", ".jsonld"):
            assert convert(text, ending=ending) == (expected, []), text
        assert len(read(text).to_graph()) == len(expected)


def test_an_empty_language_ends_the_inherited_one(convert):
    triples, _ = convert(document(site('<x:p xml:lang="">1</x:p>'), 'xml:lang="de"'))
    assert '<urn:site> <http://x.example/#p> "1"' in triples


def test_an_id_on_a_property_names_the_statement(convert):
    triples, _ = convert(document(site('<x:p rdf:ID="_said">1</x:p>')))
    assert f'<urn:cim:id:said> <{RDF}object> "1"' in triples and len(triples) == 6


def test_literal_markup_keeps_its_tags_and_namespaces(convert):
    markup = 'a &lt; <x:b x:c="1" d="2"> <e xmlns="urn:e">f</e></x:b>.'
    triples, findings = convert(document(site(f'<x:p rdf:parseType="Literal">{markup}</x:p>')))
    kept = 'a &lt; <x:b xmlns:x="http://x.example/#" d="2" x:c="1"> <e xmlns="urn:e">f</e></x:b>.'
    literal = ox.Literal(kept, datatype=ox.NamedNode(RDF + "XMLLiteral"))
    assert f"<urn:site> <http://x.example/#p> {literal}" in triples
    assert findings == []


def test_the_fields_of_a_profile_inherit_a_language_and_keep_structures(convert):
    structure = TO_TRIP.replace('rdf:resource="#_trip"', 'x:name="N"')
    triples, _ = convert(changed("<rdf:RDF", '<rdf:RDF xml:lang="de"', TO_TRIP, structure))
    endings = ['name> "Störung A & B"@de', f'"0.5"^^<{XSD}float>', '<urn:vendor#name> "N"@de']
    assert all(any(triple.endswith(ending) for triple in triples) for ending in endings)


UNSAID = {
    "attribute": (changed(NAME, '<x:p unit="MW">1</x:p>'), "left-out", "attribute unit"),
    "on a field": (changed(">0.5<", ' x:unit="%">0.5<'), "left-out", "attribute unit"),
    "on a block": (changed('rdf:ID="_trip"', 'rdf:ID="_trip" v="1"'), "left-out", "attribute v"),
    "language": (changed(NAME, '<x:p xml:lang="en_GB">1</x:p>'), "left-out", "'en_GB'"),
    "no language": (
        changed(NAME, f'<x:p rdf:datatype="{RDF}langString">1</x:p>'),
        "left-out",
        "rdf:langString",
    ),
    "stray text": (changed(NAME, NAME + "stray"), "left-out", "text outside"),
    "text too": (changed(NAME, '<x:p rdf:resource="#_a">1</x:p>'), "left-out", "content beside"),
    "two blocks": (changed(NAME, "<x:p><x:A/><x:B/></x:p>"), "markup", "XML literal"),
    "parse type": (changed(NAME, '<x:p rdf:parseType="S"><x:A/></x:p>'), "markup", "XML literal"),
    "datatype": (changed(">0.5<", f' rdf:datatype="{XSD}double">0.5<'), "changed", "datatype"),
    "no target": (changed(NAME, '<x:p rdf:resource=""/>'), "changed", "empty identifier"),
    "no subject": (changed('rdf:ID="_element"', 'rdf:about=""'), "left-out", "empty rdf:about"),
}


@pytest.mark.parametrize(("text", "rule", "words"), UNSAID.values(), ids=UNSAID)
def test_what_a_graph_cannot_say_is_named(convert, text, rule, words):
    _, (finding,) = convert(text)
    assert (finding.rule, words in finding.message) == (f"rdf:{rule}", True) and finding.line
    with pytest.warns(cim.GraphWarning, match=words):
        read(text).to_graph()


@pytest.mark.parametrize(
    ("one", "other", "is_merged"),
    [
        ('rdf:about="http://a.example/#_s"', 'rdf:about="http://b.example/#_s"', True),
        ('rdf:ID="_s"', 'rdf:about="#_s" xml:base="http://b.example/"', True),
        ('rdf:ID="s"', 'rdf:nodeID="s"', True),
        ('rdf:ID="_s"', 'rdf:about="http://a.example/#_s"', False),
        ('rdf:ID="_s"', 'rdf:about="urn:uuid:s"', False),
    ],
)
def test_identifiers_that_rdf_keeps_apart_do_not_merge_unnoticed(convert, one, other, is_merged):
    base = 'xml:base="http://a.example/"'
    reference = other.replace("rdf:about", "rdf:resource")
    expected = ["rdf:merged-identifiers"] if is_merged else []
    together = document(f"<x:A {one}/><x:B {other}/>", base)
    for texts in (
        [together],
        [document(f"<x:A {one}/>", base), document(f"<x:B {other}/>", base)],
        [document(f"<x:A {one}/>" + site(f"<x:p {reference}/>"), base)],
    ):
        assert [finding.rule for finding in convert(*texts)[1]] == expected
    with warnings.catch_warnings(record=True, action="always") as caught:
        cim.read(together.encode())
    assert ["RDF keeps them apart" in str(each.message) for each in caught] == [True] * is_merged


def test_a_node_id_holds_within_its_file_alone(convert):
    text = document('<x:A rdf:nodeID="n"><x:p rdf:nodeID="n"/></x:A>')
    assert (len(convert(text)[1]), len(convert(text, text)[1])) == (0, 1)


def test_a_block_without_a_class_is_typed_by_the_others(convert):
    later = f'<rdf:Description rdf:about="#_trip">{PROBABILITY}</rdf:Description></rdf:RDF>'
    assert convert(changed(PROBABILITY, "", "</rdf:RDF>", later)) == convert(CLEAN)


def test_any_depth_is_translated(tmp_path):
    text = document(site('<x:q rdf:parseType="Resource">' * 1500 + "</x:q>" * 1500))
    cim.write_rdf(tmp_path / "a.nt", text.encode(), limits=cim.Limits(depth=2000))
    assert len(list(ox.parse(path=tmp_path / "a.nt"))) == 1501
