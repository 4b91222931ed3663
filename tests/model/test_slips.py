import pytest

from cimbind.model.build import load_model
from cimbind.model.rules.patterns import may_run_away
from cimbind.problems import UserError

VENDOR = 'format: 1\nextends: CO@2.3\nnamespaces: {acme: "https://acme.example/ns#"}\n'
OWN = "format: 1\nname: Things\nkeyword: T\nversion: '1'\niri: urn:acme:things\nheaders: []\n"
DERIVED = "format: 1\nextends: CO@2.3\nname: AcmeContingency\nkeyword: ACO\nversion: '1.0'\n"
THING = "classes: {Thing: {attributes: {text: {type: String, mult: %s}}}}\n"


@pytest.fixture
def load(tmp_path):
    def run(text, **options):
        (tmp_path / "mine.yaml").write_text(text)
        return load_model([tmp_path], **options)

    return run


def warned(model):
    assert {each.place.file.name for each in model.warnings} <= {"mine.yaml"}
    return [f"{each.place.line}: {each.message}" for each in model.warnings]


def test_each_slip_in_an_extension_is_a_warning(load):
    model = load(VENDOR.replace("ns#", "ns") + """classes:
  Contigency:
    attributes: {acme:priority: {type: Integer, mult: 0..1}}
  Contingency:
    attributes:
      season: {type: String, mult: 0..1}
      normalProbability: {type: Float, mult: 0..1, python: other}
""")
    hints = [(line.split(":")[0], line.rpartition("; ")[2]) for line in warned(model)]
    assert hints == [
        ("3", "did you mean https://acme.example/ns#?"),
        ("5", "did you mean Contingency?"),
        ("9", "did you mean acme:season?"),
        ("10", "did you mean nc:normalProbability?"),
    ]


def test_own_names_and_those_of_other_official_profiles_are_no_slips(load):
    model = load(VENDOR + """classes:
  ACLineSegment: {abstract: true, attributes: {r: {type: Float, mult: 0..1}}}
  acme:Storm: {parent: Contingency, attributes: {wind: {type: Float, mult: 0..1}}}
""")
    assert warned(model) == []


@pytest.mark.parametrize("host", ["ap-voc", "ap"])
@pytest.mark.parametrize("only", [[], ["ACO", "CO@2.3"]])
def test_an_iri_of_another_version_is_a_warning(load, host, only):
    (line,) = warned(load(f"{DERIVED}iri: https://{host}.cim4.eu/Contingency/2.3", only=only))
    assert line.startswith("6: ACO@1.0 has the IRI of CO@2.3")


@pytest.mark.parametrize(
    ("text", "publisher", "origin"),
    [
        (DERIVED + "iri: https://acme.example/Contingency/1.0", None, "CO@2.3"),
        (VENDOR + "version: '2.3.1'\niri: https://acme.example/Contingency/1", None, "CO@2.3"),
        (VENDOR + "version: '2.4'\niri: https://ap-voc.cim4.eu/Contingency/2.4", "ENTSO-E", None),
        (VENDOR, "ENTSO-E", None),
    ],
)
def test_only_a_version_of_the_same_profile_has_its_publisher(load, text, publisher, origin):
    (profile,) = (each for each in load(text).profiles if not each.is_header)
    assert (profile.spec.publisher, profile.derived_from) == (publisher, origin)
    assert bool(profile.spec.title) == bool(publisher)


@pytest.mark.parametrize(
    ("classes", "hint"),
    [
        ("Contingency: {attributes: {normalProbability: {mult: 1}}}", "nc:normalProbability?"),
        (
            "OrdinaryContingency: {attributes: {nc:normalProbability: {mult: 1}}}",
            "nc:normalProbability, in the attributes of Contingency?",
        ),
        ("acme:Cable: {parent: ACLineSegment}", "EQ@3.0 has it: to refer to it or add to it, put"),
    ],
)
def test_an_error_says_where_the_name_is(load, classes, hint):
    with pytest.raises(UserError) as error:
        load(f"{VENDOR}classes: {{{classes}}}")
    assert hint in str(error.value)


def test_a_shipped_rename_to_what_a_version_lacks_is_dropped(load):
    vendor = VENDOR.replace("2.3", "2.2")
    model = load(vendor + "remove: [Contingency.normalMustStudy]")
    assert warned(model) == [
        "4: CO@2.2 has no Contingency.normalMustStudy, so the shipped rename of"
        " Contingency.mustStudy is dropped"
    ]
    renames = model.select("CO@2.2").spec.renames
    assert "Contingency.mustStudy" not in renames and "Contingency.probability" in renames
    with pytest.raises(UserError, match="has no Contingency.other"):
        load(vendor + "renames: {Contingency.mustStudy: Contingency.other}")


@pytest.mark.parametrize(
    "source",
    [r"^(a+)+$", r"(a*)*b", r"^(\w+\s?)+$", r"(a|aa)+$", r"^(\d|\d\d)*$", r"(.*,)+x", r"(a+){20}"],
)
def test_patterns_that_may_never_end_are_found(source):
    assert may_run_away(source)


@pytest.mark.parametrize(
    "source",
    [r"^a+$", r"^(ab)+$", r"^[0-9]+(\.[0-9]+)*$", r"^([^,]+,)*$", r"(a|b)+", r"(a+)++", r"(a+){2}"],
)
def test_sound_patterns_pass(source):
    assert not may_run_away(source)


def rule(test):
    return f"{OWN}{THING % '0..*'}rules: {{r: {{class: Thing, {test}}}}}"


@pytest.mark.parametrize(
    "text",
    [
        rule("pattern: {of: text, matches: 'x{99999999999}'}"),
        rule(f"pattern: {{of: text, matches: '{'(' * 2000}{')' * 2000}'}}"),
        OWN + "\n" + THING % ("9" * 5000),
    ],
    ids=["repeat", "depth", "digits"],
)
def test_what_python_cannot_hold_is_an_error(load, small_library, text):
    with pytest.raises(UserError, match="mine.yaml:8: "):
        load(text)


@pytest.mark.parametrize(
    "text",
    [
        rule(f"pattern: {{of: text, matches: '^(a+)+$', example: {'a' * 60}b}}"),
        rule("count: {of: text, mult: 1000000000}"),
        rule("length: {of: text, min: 1000000000}"),
        OWN + "\n" + THING % "1000000000",
    ],
    ids=["pattern", "count", "length", "multiplicity"],
)
def test_what_would_never_end_is_a_warning(load, small_library, text):
    (line,) = warned(load(text))
    assert line.startswith("8: ")


def test_an_example_leaves_out_a_class_that_needs_too_many_values(bindings_from):
    classes = "classes: {Thing: {attributes: {text: {type: String, mult: 1000000000}}}, Other: {}}"
    package = bindings_from(OWN + classes)
    things = __import__(package.profiles()["T@1"], fromlist=["example"])
    assert [type(obj) for obj in things.example()] == [things.Other]
