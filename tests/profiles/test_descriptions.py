"""Every shipped term is described, and in our own words."""

import html
import re
from xml.etree import ElementTree

import pytest

from cimbind.importer.run import import_files
from cimbind.model.build import load_model
from cimbind.model.profile import Class, EnumerationType

COMMENT = "{http://www.w3.org/2000/01/rdf-schema#}comment"
ABOUT = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}about"
RUN = 8


@pytest.fixture(scope="module")
def model():
    return load_model()


@pytest.fixture(scope="module")
def items(model):
    return [item for profile in model.profiles for item in items_of(profile)]


def items_of(profile):
    literals = [literal for each in profile.enumerations for literal in each.literals]
    return [*profile.types, *profile.properties, *literals]


def words(text):
    return re.findall(r"[a-z0-9]+", text.lower())


def runs(text):
    found = words(text)
    return set(zip(*(found[start:] for start in range(RUN)), strict=False))


def comments(file):
    """Each comment of an RDFS file, with the address of what it is about."""
    for node in ElementTree.parse(file).getroot():
        for comment in node.iter(COMMENT):
            yield node.get(ABOUT, ""), html.unescape("".join(comment.itertext()))


def test_all_but_dynamics_is_described(model):
    terms = [
        (profile.selector, item)
        for profile in model.profiles
        if profile.spec.name != "Dynamics"
        for item in (*profile.classes, *profile.properties, *profile.enumerations)
    ]
    assert len(terms) > 5000
    assert [f"{where} {item.term}" for where, item in terms if not item.description] == []


def test_no_description_shares_eight_words_in_a_row_with_an_official_comment(items, shared):
    files = [*shared.glob("releases/*/RDFS/*.rdf"), *shared.glob("official/*/rdfs/*.rdf")]
    texts = {text for file in files for _, text in comments(file)}
    official = {run for text in texts for run in runs(text)}
    assert runs("is a root class to provide common identification") & official
    ours = {item.description for item in items if item.description}
    assert sorted(text for text in ours if runs(text) & official) == []


def test_no_description_merely_repeats_the_name(items):
    def letters(text):
        return "".join(word for word in words(text) if word not in ("a", "an", "the", "its"))

    described = [item for item in items if item.description]
    repeats = [item for item in described if letters(item.description) == letters(item.name)]
    assert {str(item.term) for item in repeats} == set()


@pytest.mark.parametrize("section", ["descriptions", "units", "ranges"])
def test_every_key_names_a_shipped_term(model, items, section):
    names = {name for item in items for name in (str(item.term), item.term.local)}
    assert getattr(model.library.common, section).keys() - names == set()


@pytest.mark.parametrize(
    "name",
    [
        "nc-2.4.2/RDFS/AssessedElement-AP-Voc-RDFS2020.rdf",  # Bundled as a whole file.
        "nc-2.2/RDFS/RemedialActionScheduleProfile_v2_2_RDFSv2020_20Apr2023.rdf",  # As changes.
        "cgmes-3.0/RDFS/61970-600-2_StateVariables-AP-Voc-RDFS2020.rdf",
    ],
)
def test_importing_the_official_rdfs_gives_its_own_text(shared, tmp_path, name):
    file = shared / "releases" / name
    (imported,) = import_files([file], tmp_path, descriptions=True)
    profile = load_model([tmp_path]).select(imported.selector)
    official = {about.rpartition("#")[2]: text for about, text in comments(file)}
    commented = [item for item in items_of(profile) if item.term.local in official]
    assert {Class, EnumerationType} <= set(map(type, commented))
    assert "IdentifiedObject.mRID" in [item.term.local for item in commented]
    assert [
        str(item.term)
        for item in commented
        if words(item.description or "") != words(official[item.term.local])
    ] == []
