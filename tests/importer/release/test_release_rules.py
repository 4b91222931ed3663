"""What an import does with the named rules of a release, the first time and later."""

from pathlib import Path

import pytest

from cimbind import resources
from cimbind.model.build import load_model
from tests.importer.rdfs import attribute, cls, primitive, vocabulary
from tests.output.folders import write

BLOCKS = (cls("Widget"), *(attribute(f"Widget.a{n}") for n in range(12)), primitive("String"))
UNLIKE = (cls("Widget"), attribute("Widget.a0"), primitive("String"))
SHORT, QUERIED = "C:X:W:Widget.a0:length", "C:X:W:Widget:query"
DECLARATION = "description: Give a0., class: Widget, required: a0"


def shape(name, constraint):
    return (
        "[] a sh:NodeShape; sh:targetClass cim:Widget; sh:property [ a sh:PropertyShape;"
        f' sh:name "{name}"; sh:path cim:Widget.a0; {constraint} ] .\n'
    )


def length(most=8, name=SHORT):
    return shape(name, f"sh:maxLength {most}")


def query(text="?a ?b"):
    return shape(QUERIED, f'sh:sparql [ sh:select "SELECT $this WHERE {{ $this {text} }}" ]')


def lay_out(folder, shapes, version="1.0", blocks=BLOCKS, name="Widgets"):
    prefixes = "@prefix sh: <http://www.w3.org/ns/shacl#> .\n"
    prefixes += "@prefix cim: <https://cim.ucaiug.io/ns#> .\n"
    write(f"{folder}/RDFS/w.rdf", vocabulary(*blocks, version=version))
    write(f"{folder}/SHACL/{name}-AP-Con-Complex-SHACL.ttl", prefixes + "".join(shapes))


@pytest.fixture
def run(cli, monkeypatch, few_profiles):
    """Import a release with these shapes, and give the warnings."""
    monkeypatch.setattr(resources, "PROFILES", few_profiles)

    def import_release(*shapes, **more):
        lay_out("release", shapes, **more)
        status, _, warnings = cli("import", "release", "--out", "out")
        assert status == 0, warnings
        return warnings

    return import_release


def file(version="1.0"):
    return Path(f"out/widgets/{version}.yaml")


def edit(old, new, version="1.0"):
    assert old in file(version).read_text()
    file(version).write_text(file(version).read_text().replace(old, new, 1))


def declare():
    edit("to_declare: It needs SPARQL.", DECLARATION)


def rules(version="1.0"):
    profile = load_model([Path("out")], [f"W@{version}"]).select(f"W@{version}")
    return {rule.id: rule.how for rule in profile.rules if ":X:" in rule.id}


def test_core_is_translated_and_the_rest_stands_to_be_declared(run):
    warnings = run(length(), query())
    assert rules() == {SHORT: "checked", QUERIED: "to declare"}
    assert f"still to be declared, and unchecked until then (1): {QUERIED}" in warnings
    before = file().read_text()
    assert run(length(), query()) == warnings and file().read_text() == before


def test_a_declaration_survives_and_a_changed_query_is_reported(run):
    run(query())
    declare()
    declared = file().read_text()
    assert run(query()) == ""
    warnings = run(query("?c ?d"))
    assert f"the official query of {QUERIED} has changed" in warnings
    assert file().read_text() == declared
    edit("digest: ", f"digest: {warnings.split('then add ')[1].split()[0]} ")
    assert run(query("?c ?d")) == run(query()) == ""


def test_a_rule_that_a_combined_version_declares_is_left_there(run):
    run(query())
    digest = file().read_text().split("digest: ")[1][:12]
    combined = "format: 1\nname: All\nkeyword: ALL\nversion: '1'\niri: urn:all\ncombines: [W@1.0]\n"
    write(
        "out/all/1.yaml", f"{combined}rules:\n  {QUERIED}: {{{DECLARATION}, digest: '{digest}'}}\n"
    )
    assert run(query()) == "" and rules() == {}
    assert "has changed since the declaration of ALL@1" in run(query("?c ?d"))


def test_a_translation_follows_its_shape_unless_it_is_kept(run):
    run(length(8))
    assert f"{SHORT} has changed" in run(length(9)) and "max: 9" in file().read_text()
    edit("imported: true}", "imported: true}  # keep")
    run(length(10))
    assert "max: 9" in file().read_text()


def test_a_rule_that_the_release_withdraws_goes_unless_a_person_declared_it(run):
    run(length(), query())
    declare()
    warnings = run()
    assert rules() == {QUERIED: "checked"}
    assert f"took out {SHORT}" in warnings and "kept your declaration" in warnings


def test_an_import_without_shacl_leaves_the_rules_alone(run, cli):
    run(length(), query())
    assert "unchanged" in cli("import", "release/RDFS", "--out", "out").out


def test_a_close_version_inherits_what_is_the_same(run):
    run(length(), query(), length(name="C:X:W:gone"))
    declare()
    warnings = run(length(), query("?c ?d"), version="1.1")
    assert rules("1.1") == {SHORT: "checked", QUERIED: "checked"}
    assert "rules:" not in file("1.1").read_text()
    assert "has changed since the declaration of W@1.0" in warnings


def test_a_distant_version_is_offered_the_earlier_declaration(run):
    run(query())
    declare()
    warnings = run(query(), version="2.0", blocks=UNLIKE)
    assert f"copied the declaration of {QUERIED} from W@1.0" in warnings
    assert "changed" not in warnings and "copy the rules" not in warnings
    assert "extends" not in file("2.0").read_text() and rules("2.0") == {QUERIED: "checked"}


def test_a_declaration_that_names_what_is_gone_is_only_pointed_to(run):
    run(query())
    edit("to_declare: It needs SPARQL.", "class: Widget, required: a11")
    warnings = run(query(), version="1.1", blocks=(*BLOCKS[:-2], BLOCKS[-1]))
    assert f"{QUERIED} is declared in W@1.0, with names that this version lacks" in warnings
    assert rules("1.1") == {QUERIED: "to declare"}


def test_a_maintainer_may_remove_an_inherited_official_rule(run):
    run(length())
    run(length(), version="1.1")
    file("1.1").write_text(file("1.1").read_text() + f"remove: [{SHORT}]\n")
    assert "stays under remove" in run(length(), version="1.1") and rules("1.1") == {}


def test_an_earlier_version_takes_no_rule_of_a_later_one_that_its_release_lacks(run):
    run(length(), version="1.1")
    edit("rules:\n", f"rules:\n  C:X:mine: {{{DECLARATION}}}\n", "1.1")
    run(length(), version="1.0")
    assert "extends: W@1.1" in file().read_text() and rules() == {SHORT: "checked"}


def test_a_version_with_few_of_the_rules_inherits_none(run):
    run(*(length(name=f"C:X:W:rule{n}") for n in range(40)))
    run(length(), version="1.1")
    text = file("1.1").read_text()
    assert "inherit_rules: false" in text and "remove" not in text
    assert rules("1.1") == {SHORT: "checked"}
    run(length(), version="1.1")
    assert file("1.1").read_text() == text


def test_rules_that_no_version_takes_are_named(run):
    assert f"belong to no version that was imported: {SHORT}" in run(length(), name="Gadgets")


def test_each_release_in_one_folder_has_its_own_shapes(run, cli):
    lay_out("all/one", [length()])
    lay_out("all/two", [query()], version="2.0", blocks=UNLIKE)
    assert cli("import", "all", "--out", "out").status == 0
    assert (rules(), rules("2.0")) == ({SHORT: "checked"}, {QUERIED: "to declare"})
