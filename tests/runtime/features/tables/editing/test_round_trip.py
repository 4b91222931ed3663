"""What was exported reads back."""

import os
import shutil
import subprocess
import warnings
from importlib import import_module
from xml.sax.saxutils import escape

import pytest
from hypothesis import given, strategies as st

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from tests.runtime.features.tables.samples import FULL, edit, reading, readings, written

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
FORMATS = pytest.mark.parametrize("name", ["t.xlsx", "t.csv", "t.parquet"])
ODD = readings(
    FULL,
    reading("spelled", power="681.000", count="+007", ok="1", text="  ", tags=["", " a", "b\nc"]),
    reading("digits", power="0.12345678901234567", count=10**30, price="0.1234567890123456789"),
    reading("special", power="NaN", text="", at="2026-03-01T12:00:00", day="1800-01-01+02:00"),
    reading("fine", power="-INF", text="=1+1", at="2026-03-01T12:00:00.1234567Z"),
    reading("bad", power="450,5", count=[1, 2], colour="red", text="a&#13;\nb_x0041_"),
    reading("long", text="x y" * 12_000, kind="ReadingWithAnUnreasonablyLongNameTwo"),
    reading("own", '<nc:Reading.Peers rdf:resource="#_far"/>', "Reading", text="007"),
    reading("swedish", '<nc:Reading.text xml:lang="sv">hej</nc:Reading.text>'),
    reading("marked", '<nc:Reading.note rdf:parseType="Literal">a<b>c</b></nc:Reading.note>'),
    reading("strange", '<nc:Unheard.Peer rdf:resource="#_a"/>', "Unheard"),
    reading(
        "same-id",
        "<nc:ReadingWithAnUnreasonablyLongNameOne.ID>7</nc:ReadingWithAnUnreasonablyLongNameOne.ID>",
        "ReadingWithAnUnreasonablyLongNameOne",
    ),
)


def check_both_ways(package, dataset, path, lost=()):
    with warnings.catch_warnings():
        warnings.simplefilter("error", package.TableWarning)
        again = package.read_tables(path, base=dataset, prune=True)
    assert written(again) == written(dataset)
    alone = package.read(written(package.read_tables(path)), profile=dataset.profile)
    comparison = dataset.compare(alone, exact=path.suffix != ".xlsx")
    assert comparison.header == []
    assert [(v.old, v.new) for change in comparison.changes for v in change.values] == list(lost)
    assert len(comparison.changes) == len(lost)


@FORMATS
@pytest.mark.parametrize("context", [None, []])
def test_odd_values_come_back(probe, tmp_path, name, context):
    dataset = probe.read(ODD)
    dataset.write_tables(tmp_path / name, context=context)
    empty_text = [([""], [])] if name == "t.xlsx" else []  # Excel has no cell for it.
    check_both_ways(probe, dataset, tmp_path / name, empty_text)


@FORMATS
@pytest.mark.parametrize("selector", ["GD@1.1", "PSP@2.3", "CO@1.0", "TP@2.4.15"])
def test_examples_come_back(tmp_path, selector, name):
    dataset = import_module(cim.profiles(selector)[selector]).example()
    dataset.write_tables(tmp_path / name)
    check_both_ways(cim, dataset, tmp_path / name)


@pytest.mark.parametrize("file", ["TC1.zip/TTN_2230_SSI.xml", "open-rao/AngleCNECs.zip/RTE_CO.xml"])
def test_real_files_come_back(shared, tmp_path, file):
    dataset = cim.read(shared / "samples" / file, exact=True)
    dataset.write_tables(tmp_path / "t.csv")
    check_both_ways(cim, dataset, tmp_path / "t.csv")


@given(st.lists(st.text('ab ",;\t\n\r[]_x0=é', max_size=8), min_size=1, max_size=4))
def test_csv_gives_any_text_back(probe, tmp_path_factory, texts):
    texts = [escape(text, {"\r": "&#13;"}) for text in texts]
    blocks = [reading(f"r{number}", text=text, tags=texts) for number, text in enumerate(texts)]
    dataset, path = probe.read(readings(*blocks)), tmp_path_factory.mktemp("csv") / "t.csv"
    dataset.write_tables(path)
    check_both_ways(probe, dataset, path)


def test_continued_sheets_come_back(probe, tmp_path, monkeypatch):
    excel = import_module(f"{probe.__name__}._runtime.features.tables.writing.excel")
    monkeypatch.setattr(excel, "ROWS_PER_SHEET", 6)
    dataset = probe.read(readings(*(reading(f"r{n}", count=n) for n in range(8))))
    dataset.write_tables(tmp_path / "t.xlsx")
    check_both_ways(probe, dataset, tmp_path / "t.xlsx")


def test_the_rows_of_a_streamed_object_are_no_edits(probe, tmp_path):
    source = readings(reading("a", count=1, tags="x"), reading("a", power=2, tags="y"))
    with probe.stream(source) as stream:
        stream.head.write_tables(tmp_path / "t.csv", more=stream)
    assert written(probe.read_tables(tmp_path / "t.csv", base=source)) == written(
        probe.read(source)
    )


def test_a_frame_that_went_through_pandas_is_no_edit(probe, classes):
    dataset = probe.read(ODD)
    assert (
        dataset.update(classes.Reading, dataset.to_arrow(classes.Reading).to_pandas()).changed == []
    )


def test_the_digits_that_excel_drops_from_csv_are_no_edit(probe, classes):
    dataset = probe.read(readings(*(reading(key, power="12.3456789012345") for key in "ab")))
    update = dataset.update(classes.Reading, b"id,power\na,12.3456789\nb,12.3457\n")
    assert (update.changed, dataset.get("a").power) == (["b"], 12.3456789012345)


def test_extras_cannot_change_the_base_and_that_is_said(probe, tmp_path):
    dataset = probe.read(readings(reading("a", colour="red")))
    dataset.write_tables(tmp_path / "t.xlsx")
    edit(tmp_path / "t.xlsx", "_extras", 2, value="blue")
    with pytest.warns(probe.TableWarning, match="_extras!A2: the row is left out"):
        assert written(probe.read_tables(tmp_path / "t.xlsx", base=dataset)) == written(dataset)


def test_a_workbook_that_libreoffice_saved_is_no_edit_but_for_one_cell(probe, exchange, tmp_path):
    if not shutil.which("soffice"):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("needs LibreOffice")
    dataset, grid = probe.read(ODD), cgmes.load(exchange)
    dataset.write_tables(tmp_path / "odd.xlsx")
    grid.write_tables(tmp_path / "grid.xlsx", context=[])
    edit(tmp_path / "grid.xlsx", "EnergyConsumer", 2, p="=400+55.5")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved"]
    subprocess.run([*command, "odd.xlsx", "grid.xlsx"], cwd=tmp_path, check=True, timeout=300)
    assert written(probe.read_tables(tmp_path / "saved/odd.xlsx", base=dataset)) == written(dataset)
    before = [written(each) for each in cim.load(exchange)]
    after = [written(each) for each in cim.read_tables(tmp_path / "saved/grid.xlsx", base=exchange)]
    assert after == [text.replace(b"Consumer.p>450<", b"Consumer.p>455.5<") for text in before]
    assert after != before
