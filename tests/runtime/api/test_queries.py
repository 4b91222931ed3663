import io

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.contingency import v2_3 as co
from cimprofiles.steady_state_hypothesis import v3_0 as ssh
from tests.runtime.documents import changed
from tests.runtime.grids import equipment, save, state


@pytest.fixture
def folder(root):
    return root / "examples/exchange"


@pytest.fixture(params=["dataset", "bundle", "merged"])
def holder(request, folder):
    read = {"dataset": cgmes.read, "bundle": cim.load, "merged": cgmes.load}[request.param]
    return read(folder / "EQ.xml")


def test_all_three_answer_the_same_queries(holder):
    line = holder.find("Alder-Birch", cgmes.ACLineSegment)
    assert line in holder.all(cgmes.Conductor)
    assert holder.get(f"#_{line.id}") is line is holder.find(f"urn:uuid:{line.id}")
    terminals = holder.referrers(line, cgmes.Terminal)
    assert [each.name for each in terminals] == ["Alder-Birch at Alder", "Alder-Birch at Birch"]
    assert holder.referrers(holder.view(line)) == terminals
    assert holder.resolve(terminals[0].conducting_equipment, cgmes.ACLineSegment) is line
    assert holder.get("nothing") is None is holder.resolve(cim.Ref("nothing"))


@pytest.mark.parametrize(
    "wanted, message",
    [
        (["Alder-Birch"], r"4 objects are named(?s:.*)\n  ACLineSegment 'Alder-Birch' \(cc0e"),
        (["Alder-Brich", cgmes.ACLineSegment], r"did you mean:\n  ACLineSegment 'Alder-Birch'"),
        (["birch LOAD"], r"did you mean:\n  EnergyConsumer 'Birch load'"),
        (["Alder-Birch", cgmes.Breaker], r"no Breaker has .* but there is:\n  CurrentLimit"),
        (["a"], r"\n  and \d+ more$"),
        (["qqqq"], r"^no object has the name or identifier 'qqqq'$"),
    ],
)
def test_a_name_that_is_not_just_one_objects_lists_the_candidates(holder, wanted, message):
    with pytest.raises(LookupError, match=message):
        holder.find(*wanted)


def test_a_bundle_finds_a_record_by_the_name_in_another_file(folder):
    day = cim.load(folder)
    assert day.find("Birch load", ssh.EnergyConsumer).p == 450
    with pytest.raises(LookupError):
        cim.Bundle().find("Birch load")


def test_a_bundle_refuses_a_class_that_would_miss_objects(tmp_path):
    text = changed("ShortCircuit-EU", "CoreEquipment-EU", text=equipment("north"))
    day = cim.load(text.encode(), state("north").encode())
    line = day.find("north-line")
    for query in (day.find, "north-line"), (day.referrers, line):
        with pytest.raises(TypeError, match="load.. to get them all"):
            query[0](query[1], cgmes.Terminal if query[1] is line else cgmes.ACLineSegment)
    assert day.view(line, cgmes.ACLineSegment).in_service is True


def test_a_bundle_sees_datasets_and_headers_change():
    day = cim.load(state("north").encode(), state("north", "again", p=7).encode())
    assert day.get("north-load").p == 5
    day.datasets[1].header.supersedes.append(cim.Ref("urn:uuid:north-ssh"))
    assert day.get("north-load").p == 7
    day.datasets.pop()
    assert day.get("north-load").p == 5


def forms_of(path):
    day = cim.load(path)
    return [path, str(path), path.read_bytes(), day, day.datasets[0], cgmes.load(day), [day]]


@pytest.mark.parametrize("form", range(7))
def test_a_context_may_have_any_form(folder, form):
    context = forms_of(folder / "EQ.xml")[form]
    contingencies, state = cim.load(folder / "CO.xml"), cgmes.load(folder / "SSH.xml")
    for checked in (contingencies, contingencies.datasets[0], state):
        assert checked.validate().unresolved
        assert checked.validate(context=context).unresolved == []
        assert cim.validate(checked, context=context).unresolved == []


@pytest.mark.parametrize("form", range(6))
def test_a_source_may_have_any_form(folder, form, tmp_path):
    source, expected = forms_of(folder / "EQ.xml")[form], cgmes.read(folder / "EQ.xml")
    assert cgmes.read(source) == cim.read(source, exact=True) == expected
    assert cim.load(source).datasets == [expected]
    assert len(cgmes.load(source)) == len(list(cgmes.stream(source))) == len(expected)
    assert [each.objects for each in cim.validate(source).datasets] == [len(expected)]
    cim.write_rdf(tmp_path / "grid.nt", source)
    assert "Alder-Birch" in (tmp_path / "grid.nt").read_text("utf-8")


def test_one_file_is_not_read_from_several(folder):
    with pytest.raises(cim.ReadError, match="holds 6 datasets"):
        co.read(cim.load(folder))


def test_what_a_bundle_could_not_read_goes_along(folder):
    with pytest.warns(cim.ReadWarning):
        day = cim.load(folder, io.BytesIO(b"<broken"))
    assert cim.load(day).errors == day.errors
    assert cim.validate(day) == day.validate() and not day.validate().conforms


def test_a_dataset_that_read_left_untyped_points_to_load(folder):
    untyped = cim.read(folder / "SSH.xml")
    assert repr(untyped).endswith("72 objects; cim.load would type it as SSH@3.0>")
    (typed,) = cim.load(untyped)
    assert typed.profile == "SSH@3.0" and typed.source == untyped.source
    assert "load" not in repr(typed).replace(typed.source, "")


def test_a_dataset_and_a_case_tell_their_time(tmp_path):
    texts = {"EQ": equipment("north"), "b": state("north"), "a": state("north", "late", hour=3)}
    day = cim.load(save(tmp_path, {f"{name}.xml": text for name, text in texts.items()}))
    first = day.datasets[0]
    assert (first.profiles, first.sender, first.time.hour) == (
        ("EQ@3.0", "SC@3.0"),
        "urn:operator",
        0,
    )
    assert [(hour.time.hour, len(hour)) for hour in day.cases()] == [(0, 2), (3, 2)]
    assert day.time is None


def test_reprs_are_short_and_a_notebook_gets_text_as_text():
    name = "<img src=x onerror=alert(1)>$x$"
    file = io.BytesIO(changed(">1<", ">one<", text=equipment("north")).encode())
    file.name = name
    with pytest.warns(cim.ReadWarning):
        day = cim.load(file)
    report = day.validate()
    assert str(report).splitlines()[-1].startswith("Does not conform: ")
    for each in (day, day.datasets[0], report, cgmes.load(day)):
        assert len(repr(each)) < 130
        assert "<table>" in each._repr_html_() and "<img" not in each._repr_html_()
    assert "&lt;img" in day._repr_html_() and "$x$" not in report._repr_html_()
