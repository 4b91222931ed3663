"""A folder with several hours, days or operators is judged case by case."""

import random
import re
import zipfile

import pytest

import cimprofiles as cim
from cimprofiles._runtime.exchange.cases import cases_to_check
from cimprofiles._runtime.exchange.dependencies import Exchange
from tests.runtime.documents import written
from tests.runtime.grids import defined, described, grid_file, save

UUID_START = re.compile(r"[0-9a-f]{8}(?=-[0-9a-f]{4}-[0-9a-f]{4}-)")


def cases(*files):
    """The members of each case, with those judged in it in capitals."""
    datasets = list(cim.load(*(text.encode() for text in files)))
    exchange = Exchange.of([dataset._content() for dataset in datasets])
    names = [dataset.header.id for dataset in datasets]
    return {
        " ".join(sorted(names[n].upper() if n in case.judged else names[n] for n in case.members))
        for case in cases_to_check(exchange, range(len(datasets)))
    }


def ssh(key, *needs, **header):
    on = described("Equipment", "line", Equipment_inService="true")
    return grid_file(key, "SSH", on, needs=needs, **header)


def dataset(key, profile, *needs, **header):
    return grid_file(key, profile, needs=needs, **header)


EQ = grid_file("eq", "EQ", defined("Line", "line"))


@pytest.mark.parametrize("seed", range(3))
def test_each_hour_is_a_case_in_whatever_order_the_files_come(seed):
    files = [EQ]
    for hour in (0, 1):
        files += [ssh(f"ssh{hour}", "eq", hour=hour), dataset(f"tp{hour}", "TP", "eq", hour=hour)]
        files += [dataset(f"sv{hour}", "SV", f"tp{hour}", hour=hour)]
    files.append(ssh("ssh2", "eq", hour=2))
    random.Random(seed).shuffle(files)
    assert cases(*files) == {"EQ SSH0 SV0 TP0", "EQ SSH1 SV1 TP1", "EQ SSH2"}


def test_a_topology_may_serve_a_later_hour():
    later = ssh("ssh1", "eq", hour=1), dataset("sv1", "SV", "tp0", hour=1)
    assert "EQ SSH1 SV1 TP0" in cases(EQ, ssh("ssh0", "eq"), dataset("tp0", "TP", "eq"), *later)


def test_the_models_of_two_operators_for_one_hour_are_one_case():
    other = grid_file("eq2", "EQ", by="other"), dataset("ssh2", "SSH", "eq2", by="other")
    assert cases(EQ, ssh("ssh", "eq"), *other) == {"EQ EQ2 SSH SSH2"}


def test_a_superseded_dataset_gives_no_values_and_is_still_checked():
    files = EQ, ssh("old", "eq"), ssh("new", "eq", supersedes=["old"]), dataset("tp", "TP", "old")
    assert cases(*files) == cases(*reversed(files)) == {"EQ NEW TP", "OLD eq"}


def test_an_hour_that_the_next_supersedes_keeps_what_builds_on_it():
    later = ssh("ssh1", "eq", supersedes=["ssh0"], hour=1)
    assert cases(EQ, ssh("ssh0", "eq"), dataset("tp0", "TP", "ssh0"), later) == {
        "EQ SSH0 TP0",
        "EQ SSH1",
    }


def test_an_operators_own_solution_is_kept_apart_from_the_merged_one():
    files = [
        EQ,
        ssh("old", "eq"),
        ssh("new", "eq", supersedes=["old"]),
        dataset("tp", "TP", "eq"),
        dataset("own", "SV", "tp", "old"),
        dataset("theirs", "TP", by="other"),
        dataset("merged", "SV", "tp", "new", "theirs", by="centre"),
    ]
    found = cases(*files)
    assert {"EQ MERGED NEW THEIRS TP", "OWN eq old theirs tp"} <= found
    assert not any("old" in case.lower() and "new" in case.lower() for case in found)


def test_a_difference_model_replaces_nothing_until_it_is_applied():
    old = cim.read(EQ.encode(), exact=True)
    new = cim.read(grid_file("next", "EQ", defined("Line", "other")).encode(), exact=True)
    difference = written(old.compare(new).to_difference())
    on_old = cim.validate(ssh("ssh", "eq").encode(), context=[EQ.encode(), difference])
    assert on_old.unresolved == []
    on_new = cim.validate(ssh("ssh", "next").encode(), context=[difference])
    assert "required-dataset" in [entry.rule for entry in on_new.unchecked]
    assert not any("refers to" in finding.message for finding in on_new.findings)


def test_headers_that_go_round_in_a_circle_do_no_harm():
    files = ssh("a", "b", supersedes=["b"]), ssh("b", "c", supersedes=["c"])
    found = cases(*files, ssh("c", "a", supersedes=["a"]))
    assert {word for case in found for word in case.split()} >= {"A", "B", "C"}


SEES_ONE_STATE = """
    format: 1
    extends: EQ@3.0
    external: [cim:Equipment.inService]
    rules:
      one-state: {class: Line, count: {of: "cim:Equipment.inService", mult: 0..1}}
      has-state: {class: Line, required: "cim:Equipment.inService"}
    """


@pytest.fixture(scope="module")
def package(bindings_from):
    return bindings_from(SEES_ONE_STATE, only=["EQ@3.0", "SSH@3.0"])


@pytest.mark.parametrize("processes", [1, 2])
def test_a_rule_sees_one_hour_at_a_time_and_every_hour(package, tmp_path, processes):
    files = {"eq.xml": EQ, "0.xml": ssh("0", "eq")}
    files["1.xml"] = ssh("1", "eq", hour=1).replace(">true<", ">false<")

    def broken():
        report = package.validate(save(tmp_path, files), processes=processes)
        return [f.rule for f in report.findings if f.rule.endswith("-state")]

    assert broken() == []
    files |= {f"{hour}.xml": dataset(hour, "SSH", "eq", hour=hour) for hour in (2, 3)}
    assert broken() == ["has-state"]


def moved(files, names, shift, times):
    """Copies of some files for another time. Only the objects keep their identifiers."""
    ids = {re.search(r'about="urn:uuid:(\w{8})', files[name])[1] for name in names}
    found = {}
    for name in names:
        text = UUID_START.sub(lambda m: f"{shift}{m[0][1:]}" if m[0] in ids else m[0], files[name])
        for old, new in times.items():
            text = text.replace(old, new)
        found[f"{shift}/{name}"] = text
    return found


@pytest.mark.parametrize("processes", [1, 2])
def test_three_hours_and_two_days_get_just_what_each_case_gets(shared, tmp_path, processes):
    with zipfile.ZipFile(shared / "samples/TC1.zip") as archive:
        names = [name for name in archive.namelist() if name.endswith(".xml")]
        files = {name: archive.read(name).decode("utf-8-sig") for name in names}
    hourly = [name for name in files if re.search("_(SSH|TP|SV)_", name)]
    daily = [name for name in files if "/" not in name]
    base = {name: text for name, text in files.items() if "_EQ_" in name}
    hours = [moved(files, hourly, "abc"[n], {"T15:30": f"T{15 + n}:30"}) for n in range(3)]
    days = [moved(files, daily, "de"[n], {"-06-25": f"-0{6 + n}-25"}) for n in range(2)]
    for each in (base, *hours, *days):
        save(tmp_path, each)

    def found(*parts, **options):
        paths = [tmp_path / name for part in parts for name in sorted(part)]
        return set(cim.validate(*paths, complete=True, **options).findings)

    alone = set().union(*(found(base, hours[n], days[n % 2]) for n in range(3)))
    assert len(alone) > 10
    assert found(base, *hours, *days, processes=processes) == alone
