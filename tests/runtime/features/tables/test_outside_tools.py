"""pandas and Polars read the tables as they are meant."""

import re
import shutil
from pathlib import Path

import pandas as pd
import polars as pl
import pytest

from cimprofiles.security_analysis_result import v2_4 as sar
from tests.runtime.documents import NAME, changed, read

TABLE = "ContingencyPowerFlowResult"
READERS = {
    "csv": [pd.read_csv, pl.read_csv],
    "parquet": [pd.read_parquet, pl.read_parquet],
}


@pytest.fixture
def dataset():
    dataset = sar.example()
    dataset.all(sar.ContingencyPowerFlowResult)[0].value_w = 120.0
    return dataset


@pytest.mark.parametrize("format", READERS)
def test_a_folder_of_any_name_has_a_file_for_each_class(cli, dataset, format):
    (result,) = dataset.all(sar.ContingencyPowerFlowResult)
    dataset.write("sar.xml")
    assert cli("convert", "sar.xml", "tables", "--tables", format) == (0, "", "")
    dataset.write_tables(f"same.{format}")
    path = Path(f"tables/{TABLE}.{format}")
    assert path.read_bytes() == Path(f"same.{format}", path.name).read_bytes()
    for reader in READERS[format]:
        frame = reader(path)
        cells = [frame[name].to_list() for name in ("Contingency", "valueW", "isViolation")]
        assert repr(cells) == repr([[result.contingency.id], [120.0], [result.is_violation]])


def test_values_go_through_a_frame_and_back(dataset):
    (result,) = dataset.all(sar.ContingencyPowerFlowResult)
    before, table = sar.example(), dataset.to_arrow(sar.ContingencyPowerFlowResult)
    for frame in (table.to_pandas(), pl.from_arrow(table)):
        result.at_time, result.is_violation = frame["atTime"][0], frame["isViolation"][0]
        result.value_w = frame["valueW"][0] / 2
        ((change,),) = (each.values for each in before.compare(dataset).changes)
        assert change.new == [60.0] and dataset.validate().conforms


def test_an_unknown_format_is_refused(dataset, tmp_path):
    with pytest.raises(ValueError, match="'csv' or 'parquet'"):
        dataset.write_tables(tmp_path / "tables", format="xls")


@pytest.mark.parametrize(
    "markup",
    [
        '<x:p rdf:parseType="Resource"><x:street>Main</x:street><x:number>12</x:number></x:p>',
        '<x:p x:street="Main"></x:p>',
        '<x:p rdf:parseType="Collection"><x:A rdf:about="#_Main"></x:A></x:p>',
        NAME.replace(">", ' x:script="Latin">', 1),
    ],
)
@pytest.mark.parametrize("cls", ["csa:OrdinaryContingency", "x:Unknown"])
def test_a_structure_is_set_aside_whole(tmp_path, markup, cls):
    dataset = read(changed(NAME, markup, "csa:OrdinaryContingency", cls))
    report = dataset.write_tables(tmp_path / "t.csv")
    assert "table:structure" in [finding.rule for finding in report.findings]
    values = pd.read_csv(tmp_path / "t.csv/_extras.csv")["value"].dropna()
    assert markup in values.str.replace(r' xmlns:\w+="[^"]*"', "", regex=True).to_list()


@pytest.mark.parametrize("holder", ["<rdf:RDF", "<csa:OrdinaryContingency"])
def test_an_inherited_language_is_kept(tmp_path, holder):
    dataset = read(changed(holder, f'{holder} xml:lang="de"', NAME, NAME + "<x:p>Wort</x:p>"))
    dataset.write_tables(tmp_path / "t.csv")
    rows = set(pl.read_csv(tmp_path / "t.csv/_extras.csv").select("value", "language").rows())
    assert {("Wort", "de"), ("Störung A & B", "de")} <= rows and ("0.5", "de") not in rows


def test_a_bad_value_in_a_merged_grid_is_not_called_unknown(cli, root):
    shutil.copytree(root / "examples/exchange", "grid")
    ssh = Path("grid/SSH.xml")
    ssh.write_text(re.sub(r"(?<=<cim:EnergyConsumer.p>)[^<]+", "450,5", ssh.read_text(), count=1))
    said = cli("convert", "grid", "grid.xlsx").err
    assert "EnergyConsumer.p is not a number such as 12.5; see the table _extras" in said
    assert "[table:invalid-value]" in said and "unknown-property" not in said
