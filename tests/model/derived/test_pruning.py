import pytest

from cimbind.problems import UserError

ALL = {"Site", "Note", "Machine", "Pump", "BigPump", "Fan", "Duct", "Log", "Curve", "Point"}


def classes(model, selector="LP"):
    return {cls.name for cls in model.select(selector).classes}


def notes(model):
    assert {(each.level, each.place.file.name) for each in model.warnings} <= {
        ("note", "local.yaml")
    }
    return [each.message for each in model.warnings]


@pytest.mark.parametrize(
    ("removed", "taken_along"),
    [
        ("Pump", "BigPump"),
        ("Pump, Fan", "BigPump Machine Log"),
        ("Site", "Machine Pump BigPump Fan Log"),
        ("Point", "Curve"),
        ("Curve", "Point"),
        ("Duct", "Fan"),
        ("Note", ""),
    ],
)
def test_remove_takes_along_the_classes_that_could_have_no_valid_object(
    derived, removed, taken_along
):
    model = derived(f"remove: [{removed}]")
    assert ALL - classes(model) == {*removed.split(", "), *taken_along.split()}
    assert classes(model, "P") == ALL


def test_remove_says_what_it_takes_along(derived):
    model = derived("remove: [Pump, Note]")
    assert notes(model) == [
        "remove takes along 1 class: BigPump",
        "remove takes along 1 property: Machine.Note",
        "remove takes along 2 rules: flowing, noted",
    ]
    assert {each.place.line for each in model.warnings} == {8}
    assert [each.name for each in model.select("LP").datatypes] == []


def test_a_rule_that_can_still_fail_stays_whole_for_the_classes_that_are_left(derived):
    model = derived("remove: [Pump, Note]")
    base, own = (
        next(check for check in model.select(selector).checks if check.id == "marked")
        for selector in ("P", "LP")
    )
    assert (own.classes, own.then) == (("cim:Fan",), base.then)


@pytest.mark.parametrize(
    ("kept", "wanted"),
    [
        ("Curve", "Curve Point"),
        ("Pump", "Pump Machine Site"),
        ("Fan", "Fan Machine Site Duct"),
        ("Log, Pump", "Log Pump Machine Site"),
        ("Log", "Log Machine Site Pump BigPump Fan Duct"),
        ("Machine, Pump", "Machine Site Pump BigPump Fan Duct"),
    ],
)
def test_keep_brings_in_all_that_the_classes_need(derived, kept, wanted):
    assert classes(derived(f"keep: [{kept}]")) == set(wanted.split())


def test_keep_says_what_it_did_and_spares_what_the_file_defines(derived):
    model = derived("keep: [Pump]\nclasses: {own:Tank: {}, Curve: {description: Ours.}}")
    assert classes(model) == {"Pump", "Machine", "Site", "Tank", "Curve", "Point"}
    assert notes(model) == [
        "keep brings in 3 classes: Machine, Point, Site",
        "keep leaves out 1 property: Machine.Note",
        "keep leaves out 1 rule: noted",
    ]


NEXT = 'format: 1\nextends: LP@1\nversion: "2"\niri: https://local.example/Plant/2\n'
REGION = "format: 1\nprofile_of: LP@1\nname: Region\nkeyword: R\nversion: '1'\niri: urn:region:1\n"


def test_later_versions_and_profiles_of_it_lack_what_it_lacks(derived):
    model = derived(
        "remove: [Pump, Colour.red]\nrules: {own: {class: Fan, required: colour}}",
        later=NEXT + "remove: [Point, own]",
        region=REGION + "remove: [Log]",
    )
    later, region = model.select("LP@2"), model.select("R")
    assert ALL - classes(model, "LP@2") == {"Pump", "BigPump", "Point", "Curve"}
    assert ALL - classes(model, "R") == {"Pump", "BigPump", "Log"}
    assert [base.selector for base in later.bases] == ["P@1"]
    assert [base.selector for base in region.bases] == ["LP@1", "P@1"]
    assert [rule.id for rule in later.rules] == ["ducted", "marked", "noted", "later"]
    assert [rule.id for rule in region.rules] == ["ducted", "marked", "noted", "later", "own"]
    assert [each.name for each in region.enumerations[0].literals] == ["green"]
    assert model.base_of(later).selector == model.base_of(region).selector == "LP@1"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ("remove: [Pumpp]", "the base has no Pumpp to remove; did you mean Pump"),
        ("keep: [Pumpp]", "the base has no Pumpp to keep; did you mean Pump"),
        ("keep: [Pump.flow]", "keep takes classes"),
        ("keep: []", "keep needs at least one class"),
        ("remove: [Site, Note, Duct, Curve]", "no class of P@1 is left"),
        ("remove: [Colour.red, Colour.green]", "no literal of Colour is left"),
        ("remove: [Pump]\nclasses: {own:Jet: {parent: Pump}}", "Jet is defined here, but line 8"),
        ("remove: [Pump]\nrules: {r: {class: Pump, required: flow}}", "unknown class Pump"),
    ],
)
def test_what_cannot_be_left_out_is_an_error(derived, changes, message):
    with pytest.raises(UserError, match=rf"local.yaml:\d+: {message}"):
        derived(changes)
