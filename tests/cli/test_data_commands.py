import sys
from pathlib import Path

import pytest

from tests.runtime.documents import CLEAN, HEADER, TRIP, changed, document


@pytest.fixture(autouse=True)
def files(cli):
    Path("a.xml").write_text(CLEAN, "utf-8")
    trip = changed(">0.5<", ">2<", "Störung", "&#155;Störung", text=TRIP)
    Path("b.xml").write_text(document(HEADER.replace("model", "next"), trip), "utf-8")


def test_compare_lists_old_and_new_values(cli):
    status, out, _ = cli("compare", "a.xml", "b.xml")
    assert status == 1
    assert "- ContingencyEquipment element\n" in out
    assert "    ContingencyEquipment.contingentStatus: outOfService\n" in out
    assert "    Contingency.probability: 0.5 -> 2.0\n" in out
    assert out.endswith("0 added, 1 removed, 1 changed\n")
    assert "\x9b" not in out


def test_exact_compares_every_digit(cli):
    Path("b.xml").write_text(changed(">0.5<", ">0.50000001<"), "utf-8")
    assert cli("compare", "a.xml", "b.xml")[:2] == (0, "The objects are the same.\n")
    assert cli("compare", "a.xml", "b.xml", "--exact").status == 1


def test_a_difference_is_written_applied_and_undone(cli):
    assert cli("compare", "a.xml", "b.xml", "--out", "d.xml").status == 1
    assert cli("apply", "a.xml", "d.xml", "c.xml") == (0, "", "")
    assert cli("compare", "b.xml", "c.xml").status == 0
    assert cli("apply", "c.xml", "d.xml", "c.xml", "--reverse").status == 0
    assert cli("compare", "a.xml", "c.xml").status == 0


def test_apply_writes_nothing_on_a_conflict(cli):
    cli("compare", "a.xml", "b.xml", "--out", "d.xml")
    status, _, err = cli("apply", "b.xml", "d.xml", "c.xml")
    assert status == 2
    assert "supersedes model, but the base is next" in err
    assert "ContingencyEquipment element is not in the base" in err
    assert not Path("c.xml").exists()


@pytest.mark.parametrize(
    ("target", "made"),
    [
        ("t.csv", "t.csv/OrdinaryContingency.csv"),
        ("t.parquet", "t.parquet/OrdinaryContingency.parquet"),
        ("t.XLSX", "t.XLSX"),
    ],
)
def test_convert_writes_tables_and_reports_what_they_do_not_hold(cli, target, made):
    Path("a.xml").write_text(changed(">0.5<", ">0,5<"), "utf-8")
    status, _, err = cli("convert", "a.xml", target)
    assert (status, Path(made).is_file()) == (0, True)
    assert "Contingency.probability is not a number" in err


def test_convert_to_writes_the_file_and_says_what_is_missing(cli):
    status, _, err = cli("convert", "a.xml", "new.xml", "--to", "CO@2.3")
    assert status == 1
    assert "title is required" in err and "[version:property]" in err
    assert "normalMustStudy" in Path("new.xml").read_text("utf-8")
    assert cli("convert", "new.xml", "old.csv", "--to", "CO@1.0").status == 0
    assert "mustStudy" in Path("old.csv/OrdinaryContingency.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("compare a.xml absent.xml", "absent.xml"),
        ("compare a.xml b.xml --out d.txt", "must end in"),
        ("apply a.xml b.xml c.xml", "b.xml is not a difference model"),
        ("convert a.xml t.ods", "must end in"),
        ("convert absent.xml t.csv", "absent.xml"),
        ("convert a.xml t.parquet", "pip install pyarrow"),
        ("convert a.xml c.xml --to CO@9", "no profile CO@9"),
    ],
)
def test_a_job_that_cannot_be_done_says_why(cli, arguments, reason, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    status, _, err = cli(*arguments.split())
    assert (status, reason in err) == (2, True)
    assert sorted(path.name for path in Path().iterdir()) == ["a.xml", "b.xml"]
