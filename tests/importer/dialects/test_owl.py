import shutil
from pathlib import Path

from tests.importer.dialects.samples import ED2, ED2_SHAPES, OWL, as_xml
from tests.output.folders import write


def test_one_end_may_name_the_other_and_the_single_one_is_written(run):
    result = run(
        "a.ttl", OWL + "cim:Station.Pumps a owl:ObjectProperty ; owl:inverseOf cim:Pump.Station ."
    )
    role = next(prop for prop in result.profile.properties if prop.inverse)
    assert (role.term.local, role.inverse.name, result.status) == ("Pump.Station", "Pumps", 0)


def test_each_class_of_a_union_has_the_property_with_its_own_bounds(run):
    found = run(
        "a.ttl",
        OWL + """
        acme:note a owl:DatatypeProperty, owl:FunctionalProperty ; rdfs:range rdfs:Literal ;
          rdfs:domain [owl:unionOf (cim:Pump cim:Station)] .
        cim:Station rdfs:subClassOf [owl:onProperty acme:note ; owl:someValuesFrom xsd:string] .
        """,
    ).properties
    assert (found["Pump: acme:note"], found["Station: acme:note"]) == ("String 0..1", "String 1..1")


def test_a_quantity_kind_is_a_datatype_but_not_for_another_unit(run):
    attributes = (
        f"cim:Pump.{name} a owl:DatatypeProperty, owl:FunctionalProperty ; rdfs:domain cim:Pump ;"
        " rdfs:range xsd:float ; :hasQuantityKind cim:Power ; cim:unitSymbol cim:UnitSymbol.W ;"
        f" cim:unitMultiplier cim:UnitMultiplier.{multiplier} .\n"
        for name, multiplier in (("p", "k"), ("losses", "none"))
    )
    result = run("a.ttl", OWL + "cim:Power a :QuantityKind .\n" + "".join(attributes))
    found = {prop.name: (prop.type.name, prop.unit) for prop in result.profile.properties}
    assert (found["p"], found["losses"]) == (("Power", "kW"), ("Float", None))


def test_a_fault_in_turtle_has_its_line(run):
    line = OWL.count("\n") + 1
    loose = run("a.ttl", OWL + "cim:loose a owl:DatatypeProperty ; rdfs:range xsd:int .\n")
    assert loose.status == 1 and f"a.ttl:{line}: loose has no domain; left out" in loose.err
    assert f"a.ttl:{line}: this is not valid Turtle" in run("a.ttl", OWL + "cim:a nc:b 1 .\n").err


def test_ed2_takes_bounds_and_rules_from_shacl_in_rdf_xml(run, cli):
    more = """
    :Station sh:targetClass cim:Station ;
      sh:property [sh:path [sh:inversePath cim:Pump.Station] ; sh:minCount 1] .
    :Pump sh:property
      [sh:name "C:X:P:Pump.flow:range" ; sh:path cim:Pump.flow ; sh:minInclusive 0] .
    """
    result = run("ed2.rdf", as_xml(ED2))
    write("both/voc.rdf", as_xml(ED2))
    write("both/Pumps-shapes.rdf", as_xml(ED2_SHAPES + more))
    assert cli("import", "both", "--out", "out").status == 0
    assert [str(prop.mult_from) for prop in result.profile.properties if prop.inverse] == ["1..*"]
    assert list(result.profile.spec.rules) == ["C:X:P:Pump.flow:range"]


def test_owl_over_existing_yaml_keeps_the_property(shared, cli):
    folder = shared / "faults/profiles/owl-over-existing-yaml"
    shutil.copytree(folder / "before", "mine", copy_function=shutil.copyfile)
    assert cli("import", folder / "Pump.rdf", "--out", "mine").status == 0
    assert "flow: {type: Float" in Path("mine/pump/1.0.yaml").read_text()
