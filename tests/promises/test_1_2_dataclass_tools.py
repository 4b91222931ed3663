"""Objects are ordinary dataclasses to the libraries that take dataclasses."""

import asyncio
import copy
import dataclasses
import inspect
import io
import pickle
import typing

import cattrs.preconf.json
import fastapi
import httpx
import msgspec
import pandas
import pydantic
import pytest

import cimprofiles as cim
from cimprofiles.contingency import v2_3 as co
from cimprofiles.remedial_action import v2_3 as ra

TEXTS = (cim.Ref, cim.Duration)
CO = b"""<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:x="urn:x#"
    xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#">
  <nc:OrdinaryContingency rdf:about="urn:uuid:trip">
    <cim:IdentifiedObject.mRID>trip</cim:IdentifiedObject.mRID>
    <nc:Contingency.normalMustStudy>true</nc:Contingency.normalMustStudy>
    <nc:Contingency.normalProbability>0.500</nc:Contingency.normalProbability>
    <nc:Contingency.EquipmentOperator rdf:resource="urn:uuid:operator"/>
    <x:note>kept</x:note>
  </nc:OrdinaryContingency>
</rdf:RDF>"""


@pytest.fixture
def trip():
    return co.read(CO).get("trip")


@pytest.fixture(scope="module")
def objects():
    """With references, lists, enumerations, times and a duration."""
    example = ra.example()
    action = ra.GridStateAlterationRemedialAction
    slow = dataclasses.replace(example.all(action)[0], time_to_implement=cim.Duration("PT15M"))
    return [example.header, slow, *co.example(), *co.read(CO)]


def written(obj):
    file = io.BytesIO()
    co.read(CO.partition(b"<nc:O")[0] + b"</rdf:RDF>").write(file, more=[obj])
    return file.getvalue()


def test_the_fields_are_the_data_alone(trip):
    names = ["id", "mrid", "name", "description", "normal_must_study", "normal_probability"]
    names += ["equipment_operator", "simulation_events"]
    assert list(dataclasses.asdict(trip)) == list(pandas.DataFrame([trip]).columns) == names


def test_an_object_is_rebuilt_from_its_dictionary(objects):
    assert [type(obj)(**dataclasses.asdict(obj)) for obj in objects] == objects


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda obj: pickle.loads(pickle.dumps(obj))]
)
def test_a_copy_keeps_extras_and_spellings(trip, clone):
    assert written(clone(trip)) == written(trip)
    assert all(text in written(trip) for text in (b">0.500<", b">kept<", b"urn:uuid:trip"))
    assert clone(cim.Duration("PT60S")) == cim.Duration("PT1M")


def test_replace_takes_the_fields_alone(trip):
    new = dataclasses.replace(trip)
    assert new == trip and cim.extras(new) == [] and b">0.5<" in written(new)


def test_a_subclass_may_have_its_own_post_init():
    @dataclasses.dataclass(kw_only=True)
    class Own(co.OrdinaryContingency):
        def __post_init__(self):
            self.name = "own"

    assert b">own<" in written(Own(id="a", mrid="a", normal_must_study=True))


def test_a_signature_has_the_types():
    cls = co.OrdinaryContingency
    assert inspect.signature(cls).parameters["mrid"].annotation == "str"
    assert typing.get_type_hints(cls.__init__)["normal_probability"] == float | None


def test_pydantic(objects):
    for obj in objects:
        adapter = pydantic.TypeAdapter(type(obj))
        assert adapter.validate_json(adapter.dump_json(obj)) == obj
        assert adapter.validate_python(adapter.dump_python(obj)) == obj
    assert b">0.5<" in written(adapter.validate_json(adapter.dump_json(obj)))


@pytest.mark.parametrize("cls", TEXTS)
@pytest.mark.parametrize("bad", ["", 3])
def test_pydantic_refuses_a_bad_text(cls, bad):
    with pytest.raises(pydantic.ValidationError):
        pydantic.TypeAdapter(cls).validate_python(bad)


def test_fastapi(trip):
    app = fastapi.FastAPI()

    @app.post("/")
    def echo(contingency: co.OrdinaryContingency) -> co.OrdinaryContingency:
        assert contingency == trip
        return contingency

    body = dataclasses.asdict(trip) | {"equipment_operator": "urn:uuid:operator"}
    client = httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://app")
    assert asyncio.run(client.post("/", json=body)).json() == body
    (schema,) = (s for s in app.openapi()["components"]["schemas"].values() if "mrid" in str(s))
    assert {"type": "string"} in schema["properties"]["equipment_operator"]["anyOf"]


def test_msgspec(objects):
    for obj in objects:
        text = msgspec.json.encode(obj, enc_hook=str)
        back = msgspec.json.decode(text, type=type(obj), dec_hook=lambda cls, text: cls(text))
        assert back == obj and cim.extras(back) == []


def test_cattrs(objects):
    def is_text(cls):
        return (typing.get_origin(cls) or cls) in TEXTS

    converter = cattrs.preconf.json.make_converter()
    converter.register_unstructure_hook_func(is_text, str)
    converter.register_structure_hook_func(is_text, lambda text, cls: cls(text))
    assert [converter.loads(converter.dumps(obj), type(obj)) for obj in objects] == objects
