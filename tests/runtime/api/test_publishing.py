"""New headers, and sets of files that stay whole when some are revised."""

import dataclasses
import importlib
import io
import pickle
import shutil
import zipfile
from datetime import UTC, datetime
from pathlib import Path

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.contingency import v2_3 as co
from cimprofiles.equipment import v2_4_15 as eq2
from cimprofiles.grid_disturbance import v1_1 as gd
from cimprofiles.security_analysis_result import v2_4 as sar
from cimprofiles.steady_state_hypothesis import v3_0 as ssh
from tests.adoption.programs import python

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
EXCHANGE = EXAMPLES / "exchange"
HEADER = {
    "title": "t",
    "publisher": "https://example.org/p",
    "start_date": datetime(2026, 1, 1, tzinfo=UTC),
    "was_generated_by": "urn:x:g",
    "is_version_of": cim.Ref("urn:x:s"),
    "access_rights": "urn:x:a",
    "spatial": "urn:x:r",
}
RESULTS = {"accrual_periodicity": "urn:x:d", "used_settings": ["urn:x:u"]}


def written(dataset):
    dataset.write(file := io.BytesIO())
    return file.getvalue()


def again(dataset):
    return cim.read(written(dataset), exact=True)


def example(name):
    return cim.read(EXCHANGE / f"{name}.xml", exact=True)


def keys(source):
    return {Path(each.source).stem: each.header.id for each in cim.load(source)}


def renewed(before, after):
    return sorted(name for name, key in keys(after).items() if key != before[name])


def faults(*sources):
    findings = cim.validate(*sources, complete=True).findings
    return [str(each) for each in findings if each.severity != "info"]


@pytest.mark.parametrize("selector", ["SAR@2.2", "SAR@2.4", "SAR@2.5", "GD@1.1", "SSH@3.0"])
def test_one_call_gives_a_right_header_in_every_header_version(selector):
    like, grid = co.new(**HEADER, **RESULTS, description="d", version="7.0.0"), example("EQ")
    module = importlib.import_module(cim.profiles()[selector])
    dataset = module.new(like=like, depends_on=[grid])
    read = again(dataset)
    assert (read.profile, read.sender, read.time) == (
        selector,
        "https://example.org/p",
        HEADER["start_date"],
    )
    assert read.header == dataset.header and read.header.id != like.header.id
    assert str(read.header.version) in ("1", "1.0.0")
    assert list(cim.Bundle([read]).missing()) == [grid.header.id]
    findings = read.validate(context=grid).findings
    assert [f.message for f in findings if f.object == read.header.id and f.property] == []


def test_like_takes_the_sender_and_time_of_a_grid_and_asks_for_the_rest():
    grid = example("SSH")
    with pytest.raises(TypeError, match="'title', 'was_generated_by', and 'is_version_of'"):
        co.new(like=grid)
    header = co.new(like=grid, title="t", was_generated_by="urn:g", is_version_of="urn:s").header
    assert header.publisher == grid.header.modeling_authority_set
    assert (header.start_date, header.requires) == (grid.header.scenario_time, [])
    assert header.is_version_of == cim.Ref("urn:s")


def test_like_passes_on_nothing_of_the_dataset_itself():
    like = example("CO")
    like.revise()
    like.header.version_notes = "Fixed"
    header = co.new(like=like).header
    assert (header.replaces, header.version_notes, header.version) == ([], None, "1.0.0")
    assert header.end_date == like.header.end_date
    later = datetime(2030, 1, 1, tzinfo=UTC)
    assert co.new(like=like, start_date=later).header.end_date is None


def test_depends_on_takes_what_is_in_force_in_a_bundle():
    old, new = example("SSH"), example("SSH")
    new.revise()
    header = ssh.new(like=old, depends_on=cim.Bundle([old, new])).header
    assert header.dependent_on == [cim.Ref.to(new.header)]
    with pytest.raises(TypeError, match="depends_on takes datasets, not str"):
        ssh.new(like=old, depends_on=["EQ.xml"])


def test_a_header_without_requires_cites_its_dependencies():
    grid = example("EQ")
    assert sar.new(depends_on=grid).header.references == [f"urn:uuid:{grid.header.id}"]


@pytest.mark.parametrize("module", [gd, sar])
def test_a_version_takes_the_header_of_its_release(module):
    dataset = module.new(**HEADER, **RESULTS, requires=[cim.Ref("urn:uuid:a")])
    assert again(dataset).header.requires == [cim.Ref("a")]
    assert again(dataset).validate().findings == []
    assert type(again(module.new(**HEADER)).header) is type(module.new().header)


@pytest.mark.parametrize(
    ("wrong", "hint"),
    [
        ("dependent_on", "give the datasets as depends_on"),
        ("modeling_authority_set", "did you mean publisher"),
        ("scenario_time", "did you mean start_date"),
        ("supersedes", "did you mean replaces"),
        ("tittle", "did you mean title"),
    ],
)
def test_an_unknown_keyword_names_the_right_one(wrong, hint):
    with pytest.raises(TypeError, match=f"CO@2.3 has no '{wrong}'; {hint}"):
        co.new(**{wrong: "x"})


def test_new_names_each_part_that_is_used_and_validate_misses_none():
    def parts(*objects, **header):
        dataset = eq2.new(objects, like=example("EQ"), **header)
        remarks = [f for f in dataset.validate().findings if "does not name" in f.message]
        return [iri.split("/")[-3] for iri in dataset.header.profile], len(remarks)

    line = eq2.ACLineSegment(name="l", r=1, x=1, bch=0)
    supply = eq2.StationSupply(name="s")
    assert parts(line) == (["EquipmentCore"], 0)
    assert parts(line, supply) == (["EquipmentCore", "EquipmentOperation"], 0)
    line.r0 = 0
    assert parts(line) == (["EquipmentCore", "EquipmentShortCircuit"], 0)
    core = ["http://entsoe.eu/CIM/EquipmentCore/3/1"]
    assert parts(line, supply, profile=core) == (["EquipmentCore"], 2)
    assert len(eq2.example().header.profile) == 3


@pytest.mark.parametrize(("old", "new"), [("1.0.0", "1.0.1"), ("009", "010"), ("a", "a.1")])
def test_a_revision_has_a_new_time_and_version(old, new):
    dataset = sar.new(version=old, generated_at_time=datetime.now(UTC).replace(microsecond=0))
    before = dataclasses.replace(dataset.header)
    dataset.revise()
    assert dataset.header.version == new
    assert dataset.header.generated_at_time > before.generated_at_time
    assert dataset.header.issued == dataset.header.generated_at_time


def test_a_model_revises_what_changed_and_what_depends_on_it(tmp_path):
    grid, before = cgmes.load(EXCHANGE), keys(EXCHANGE)
    grid.write(tmp_path / "0", revise=True)
    assert renewed(before, tmp_path / "0") == []
    grid.all(cgmes.EnergyConsumer)[0].p += 1
    grid.write(tmp_path / "1", revise=True)
    assert renewed(before, tmp_path / "1") == ["SSH", "SV", "TP"]
    grid.write(tmp_path / "same", revise=True)
    assert keys(tmp_path / "same") == keys(tmp_path / "1")
    grid.all(cgmes.ACLineSegment)[0].x = 25.0
    grid.write(tmp_path / "2", revise=True)
    assert renewed(keys(tmp_path / "1"), tmp_path / "2") == ["EQ", "SSH", "SV", "TP"]
    last = cim.read(tmp_path / "2/SSH.xml", exact=True).header
    assert (last.version, last.supersedes) == (3, [cim.Ref(keys(tmp_path / "1")["SSH"])])
    assert faults(tmp_path / "2") == faults(tmp_path / "1") == []
    assert cim.validate(*(tmp_path / name for name in "012"), complete=True).conforms


def zipped(folder):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for path in folder.iterdir():
            archive.write(path, path.name)
    return data.getvalue()


@pytest.mark.parametrize("form", ["folder", "bytes", "file", "pickled"])
def test_a_bundle_knows_what_changed_wherever_it_was_read_from(tmp_path, monkeypatch, form):
    monkeypatch.chdir(EXAMPLES)
    sources = {"bytes": zipped(EXCHANGE), "file": io.BytesIO(zipped(EXCHANGE))}
    day = cim.load(sources.get(form, "exchange"))
    day = pickle.loads(pickle.dumps(day)) if form == "pickled" else day
    monkeypatch.chdir(tmp_path)
    day.all(co.Contingency)[0].name = "Another"
    day.write("out", revise=True)
    assert renewed(keys(EXCHANGE), "out") == ["CO", "SAR"]
    assert sorted(each.header.id for each in day) == sorted(keys("out").values())
    assert faults("out") == faults(EXCHANGE)


def test_a_file_that_is_gone_counts_as_changed(tmp_path):
    day = cim.load(shutil.copytree(EXCHANGE, tmp_path / "in"))
    (tmp_path / "in/SAR.xml").unlink()
    day.write(tmp_path / "out", revise=True)
    assert renewed(keys(EXCHANGE), tmp_path / "out") == ["SAR"]


def test_a_dataset_revised_by_hand_is_not_revised_again(tmp_path):
    bundle = cgmes.load(EXCHANGE).to_bundle()
    (own,) = (each for each in bundle if each.profile == "SSH@3.0")
    own.revise()
    assert "its successor at" in faults(bundle)[0]
    own.revise()
    key = own.header.id
    bundle.write(tmp_path, revise=True)
    assert (keys(tmp_path)["SSH"], faults(tmp_path)) == (key, [])
    assert renewed(keys(EXCHANGE), tmp_path) == ["SSH", "SV", "TP"]


def test_a_file_without_bindings_and_a_new_one_name_the_successor(tmp_path):
    text = (EXCHANGE / "SAR.xml").read_text("utf-8")
    text = text.replace("SecurityAnalysisResult/", "Unknown/").replace(">SAR<", ">X<")
    (tmp_path / "X.xml").write_text(text, "utf-8")
    day = cim.load(tmp_path / "X.xml", *(p for p in EXCHANGE.iterdir() if p.stem != "SAR"))
    (outages,) = (each for each in day if each.profile == "CO@2.3")
    fresh = sar.new(depends_on=outages)
    key, old = fresh.header.id, keys(tmp_path)["X"]
    day.datasets.append(fresh)
    outages.header.title = "Another"
    day.write(tmp_path / "out.zip", revise=True)
    assert cim.load(tmp_path / "out.zip").missing() == {}
    assert keys(tmp_path / "out.zip")["X"] != old
    assert (fresh.header.id, fresh.header.references) == (key, [f"urn:uuid:{outages.header.id}"])


def test_a_write_that_fails_revises_nothing(tmp_path):
    day = cim.load(EXCHANGE)
    day.all(co.Contingency)[0].name = "Another"
    with pytest.raises(cim.WriteError):
        day.write(tmp_path / "day.xml", revise=True)
    assert sorted(each.header.id for each in day) == sorted(keys(EXCHANGE).values())


def with_extras(name, value):
    text = (EXCHANGE / f"{name}.xml").read_text("utf-8")
    extra = f'<v:note xmlns:v="urn:v#">a</v:note><v:note xmlns:v="urn:v#">b</v:note>{value}'
    return text.replace("</cim:EnergyConsumer>", f"{extra}</cim:EnergyConsumer>", 1).encode()


@pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")
@pytest.mark.parametrize("surplus", ["", "<cim:EnergyConsumer.p>7</cim:EnergyConsumer.p>"])
@pytest.mark.parametrize("is_merged", [False, True])
def test_an_extra_can_be_removed(surplus, is_merged):
    data = with_extras("SSH", surplus)
    held = cgmes.load(data, EXCHANGE / "EQ.xml") if is_merged else cim.read(data, exact=True)
    load = next(obj for obj in held if cim.extras(obj))

    def text():
        datasets = held.to_bundle() if is_merged else [held]
        return next(written(each) for each in datasets if each.profile == "SSH@3.0")

    cim.remove_extra(load, cim.Extra("urn:v#note", "a"))
    assert (b">a<" in text(), b">b<" in text()) == (False, True)
    for extra in cim.extras(load):
        cim.remove_extra(load, extra.property)
    assert cim.extras(load) == []
    assert cim.read(text(), exact=True) == example("SSH")
    assert b">b<" not in text() and b">7<" not in text()
    with pytest.raises(ValueError, match="has no extra urn:v#note"):
        cim.remove_extra(load, "urn:v#note")


@pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")
def test_removing_a_bad_value_uncovers_the_one_behind_it():
    text, tag = (EXCHANGE / "SSH.xml").read_text("utf-8"), "cim:EnergyConsumer.p>"
    dataset = cim.read(text.replace(f"<{tag}", f"<{tag}x</{tag}<{tag}", 1).encode(), exact=True)
    load = next(obj for obj in dataset if cim.extras(obj))
    cim.remove_extra(load, cim.extras(load)[0])
    assert again(dataset) == dataset == example("SSH")


def test_the_n_minus_1_example_writes_a_valid_result(tmp_path):
    pytest.importorskip("pypowsybl")
    cgmes.load(EXCHANGE).write(tmp_path / "grid.zip")
    arguments = "grid.zip", EXCHANGE / "CO.xml", "SAR.xml"
    python(EXAMPLES / "n_minus_1.py", *arguments, cwd=tmp_path)
    results = list(cim.read(tmp_path / "SAR.xml"))
    assert results and all(result.value > 100 for result in results)
    assert faults(*(tmp_path / name for name in arguments)) == []
