"""Writing and then reading changes nothing, in every profile; damage gives only our own errors."""

import dataclasses
import importlib
import warnings
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from functools import cache

import pytest
import rdflib
from hypothesis import Phase, given, settings, strategies as st

import cimprofiles as cim
from cimprofiles._runtime.core.values.literals import CODECS
from tests.runtime.documents import (
    CLEAN,
    IN_BLOCKS,
    NESTED,
    RDF,
    content,
    gzipped,
    read,
    written,
    zipped,
)

each_profile = pytest.mark.parametrize("selector", cim.profiles())

EMPTY = f'<rdf:RDF xmlns:rdf="{RDF}"/>'.encode()
SAMPLES = {
    "string": " <a> & 'b' \"é\"\r\n",
    "langString": "text",
    "iri": "https://example.org/a?b=1&c=2",
    "iriString": "https://example.org/a",
    "anyURI": "https://example.org/a",
    "gMonthDay": "--02-29",
    "boolean": False,
    "integer": 0,
    "float": 0.1 + 0.2,
    "decimal": Decimal("12345678901234567890.50"),
    "dateTime": datetime(2026, 3, 1, 12, 0, 0, 1, UTC),
    "dateTimeStamp": datetime(2026, 3, 1, tzinfo=timezone(timedelta(hours=1))),
    "date": date(2026, 3, 1),
    "time": time(23, 59, 59),
    "duration": cim.Duration("P1Y2M3DT4H5M6.5S"),
}


def unfolded(value):
    return value.replace(fold=0)  # It means nothing in a zone with a fixed offset.


XML_CHARACTERS = st.one_of(
    st.sampled_from("<>&\"' \t\r\n]#_:\x85\u2028"),
    st.characters(min_codepoint=32, codec="utf-8", exclude_characters="\ufffe\uffff"),
)
TEXTS = st.lists(XML_CHARACTERS, max_size=12).map("".join)
WORDS = TEXTS.map(lambda text: f"a{text}z")
ZONES = st.integers(-14 * 60, 14 * 60).map(lambda minutes: timezone(timedelta(minutes=minutes)))
VALUES = {
    "string": TEXTS,
    "langString": TEXTS,
    **dict.fromkeys(["iri", "iriString", "anyURI"], WORDS),
    "gMonthDay": st.dates().map(lambda day: f"--{day.month:02}-{day.day:02}"),
    "boolean": st.booleans(),
    "integer": st.integers(),
    "float": st.floats(),
    "decimal": st.decimals(allow_nan=False, allow_infinity=False),
    "dateTime": st.datetimes(timezones=st.none() | ZONES).map(unfolded),
    "dateTimeStamp": st.datetimes(timezones=ZONES).map(unfolded),
    "date": st.dates(),
    "time": st.times(timezones=st.none() | ZONES).map(unfolded),
    "duration": (st.timedeltas() | st.integers(0).map("P{}M".format)).map(cim.Duration),
}


def module_of(selector):
    return importlib.import_module(cim.profiles()[selector])


@cache
def example_text(selector):
    return written(module_of(selector).example())


def concrete_classes(module):
    """Each class that objects can have, with the fields that name the kind of an abstract one."""
    profile = module._PROFILE
    kinds = {info: {"concrete_class": kind} for info, kind in profile.concrete_names}
    return [
        (info, kinds.get(info, {}))
        for info in profile.classes
        if not info.is_header and (info in kinds or not info.abstract)
    ]


def sample(prop, number):
    if prop.enumeration:
        return list(prop.enumeration)[-1 - number % len(prop.enumeration)]
    return SAMPLES[prop.codec.name] if prop.codec else cim.Ref(f"target{number}")


def filled(info, **fields):
    for prop in info.properties:
        values = [sample(prop, 0), sample(prop, 1)]
        fields[prop.field] = values if prop.many else values[0]
    return info.cls(**fields)


@each_profile
def test_every_class_and_property_survives_writing(selector):
    module = module_of(selector)
    dataset = module.read(EMPTY)
    dataset.add(*(filled(i, id=i.label, **kind) for i, kind in concrete_classes(module)))
    for header in module._PROFILE.headers:
        dataset.header = filled(header, id="model")
        text = written(dataset)
        assert read(text, profile=selector, strict=True) == dataset
        graph = rdflib.Graph().parse(data=text, format="xml", publicID="urn:file")
        infos = [obj.__cim__ for obj in (dataset.header, *dataset)]
        iris = {prop.name[1:].replace("}", "") for info in infos for prop in info.properties}
        assert set(map(str, graph.predicates())) == iris | {str(rdflib.RDF.type)}
        assert len(set(graph.subjects())) == len(infos)


@cache
def values_of(prop):
    if prop.enumeration:
        one = st.sampled_from(prop.enumeration)
    else:
        one = VALUES[prop.codec.name] if prop.codec else WORDS.map(cim.Ref)
    if prop.many:
        return st.lists(one, min_size=prop.mult.lower, max_size=prop.mult.lower + 2)
    return one if prop.mult.lower else st.none() | one


def draw_object(data, info, **fields):
    values = data.draw(st.tuples(*map(values_of, info.properties)))
    return info.cls(**fields, **{p.field: v for p, v in zip(info.properties, values, strict=True)})


def exactly(obj):
    """Fields in a form that tells -0.0 from 0.0 and one zone from another, and has NaN equal."""
    values = [getattr(obj, field.name) for field in dataclasses.fields(obj) if field.compare]
    return type(obj), [v if isinstance(v, Decimal) else repr(v) for v in values]


@each_profile
@settings(max_examples=6, phases=[Phase.generate])  # Shrinking whole datasets takes minutes.
@given(data=st.data())
def test_write_then_read_is_the_identity(selector, data):
    module = module_of(selector)
    profile = module._PROFILE
    dataset = module.read(EMPTY)
    # Of two versions of one header class, a file is read as the first unless it needs the other.
    headers = list({info.term: info for info in reversed(profile.headers)}.values())[::-1]
    dataset.header = draw_object(data, data.draw(st.sampled_from(headers)), id="model")
    classes = [(info, kind) for info, kind in concrete_classes(module) if not info.compound]
    for number in range(3 if classes else 0):
        info, kind = data.draw(st.sampled_from(classes))
        dataset.add(draw_object(data, info, id=data.draw(WORDS) + str(number), **kind))
    text = written(dataset)
    # In a combined version, the header's profiles decide what is required.
    again = read(text, profile=selector, strict=not profile.entry.combines)
    assert [*map(exactly, [again.header, *again])] == [*map(exactly, [dataset.header, *dataset])]
    assert written(again) == text


@pytest.mark.parametrize("codec", VALUES)
@given(data=st.data())
def test_every_valid_value_has_a_text_that_gives_it_back(codec, data):
    value = data.draw(VALUES[codec])
    assert CODECS[codec].accepts(value)
    back = CODECS[codec].parse(CODECS[codec].format(value))
    assert back == value if codec == "decimal" else repr(back) == repr(value)


def survives(data, **options):
    """Use a file in every way, and say whether it could be read."""
    with warnings.catch_warnings(action="ignore", category=cim.ReadWarning):
        try:
            dataset = cim.read(data, **options)
        except cim.ReadError:
            with pytest.raises(cim.ReadError):
                list(cim.stream(data, **options))
            assert not cim.validate(data, **options).conforms
            return None
        assert len(list(cim.stream(data, **options))) >= len(dataset)
        dataset.validate()
        return written(dataset)


FILES = [text.encode() for text in (CLEAN, NESTED, IN_BLOCKS)]
PACKED = [zipped({"a.zip": zipped({"a.xml": CLEAN})}), gzipped(CLEAN), CLEAN.encode("utf-16")]
SPLINTERS = st.sampled_from([b"", b" ", b"0", b"-", b"#", b":", b"<", b"&", b'"']) | st.binary(
    max_size=2
)


def damaged(data, original):
    result = bytearray(original)
    random = data.draw(st.randoms(use_true_random=True))
    for splinter in data.draw(st.lists(SPLINTERS, min_size=1, max_size=2)):
        position = random.randrange(len(result))
        result[position : position + random.randrange(3)] = splinter
    return bytes(result)


@pytest.mark.parametrize(
    "original", [*FILES, *PACKED], ids=["flat", "nested", "blocks", "zip", "gzip", "utf-16"]
)
def test_a_file_that_is_cut_anywhere_is_refused(original):
    assert [size for size in range(0, len(original) - 2, 23) if survives(original[:size])] == []


@settings(max_examples=200)
@given(st.data(), st.sampled_from(FILES))
def test_changed_bytes_are_refused_or_kept(data, original):
    text = damaged(data, original)
    if output := survives(text):
        assert content(output) == content(text)


@settings(max_examples=80)
@given(st.data(), st.sampled_from(PACKED[:2]))
def test_a_changed_archive_is_refused_or_intact(data, original):
    assert survives(damaged(data, original)) in (None, written(read(CLEAN)))


@each_profile
@settings(max_examples=5)
@given(data=st.data())
def test_a_damaged_example_gives_findings_or_our_error(selector, data):
    text = damaged(data, example_text(selector))
    if output := survives(text, profile=selector):
        assert content(output) == content(text)
