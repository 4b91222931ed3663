"""`cimbind convert` makes tables of the files of a grid, merged."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from tests.runtime.documents import CLEAN, zipped
from tests.runtime.grids import equipment, save, state, two_areas

READERS = {
    "out.xlsx": lambda name: pd.read_excel("out.xlsx", name).rename(columns=lambda c: c.split()[0]),
    "out.csv": lambda name: pd.read_csv(f"out.csv/{name}.csv"),
    "out.parquet": lambda name: pd.read_parquet(f"out.parquet/{name}.parquet"),
}


@pytest.mark.parametrize("target", READERS)
@pytest.mark.parametrize("source", ["grid", "grid.zip"])
def test_each_object_is_one_row_with_the_values_of_all_files(cli, source, target):
    save(Path("grid"), two_areas())
    Path("grid.zip").write_bytes(zipped(two_areas()))
    assert cli("convert", source, target) == (0, "", "")
    lines = READERS[target]("ACLineSegment")[["id", "r", "r0", "inService"]]
    assert lines.values.tolist() == [["north-line", 1, 3, True], ["south-line", 1, 3, True]]
    assert READERS[target]("EnergyConsumer")["p"].to_list() == [5, 5]


def test_the_files_that_give_no_values_are_named(cli):
    newer = state("north", "later", p=7, supersedes=["north-ssh"])
    save(Path("day"), two_areas() | {"later.xml": newer, "co.xml": CLEAN})
    status, _, err = cli("convert", "day", "out.csv")
    assert (status, READERS["out.csv"]("EnergyConsumer")["p"].to_list()) == (0, [7, 5])
    other, superseded = err.splitlines()
    assert "co.xml" in other and "no profile that CGMES@3.0 merges" in other
    assert "north_SSH.xml" in superseded and "is superseded" in superseded


@pytest.mark.parametrize(
    ("files", "reason"),
    [
        ({"a.xml": CLEAN, "b.xml": CLEAN}, "one file at a time"),
        (two_areas() | {"hour2.xml": state("north", "hour2", p=9)}, "hour2.xml"),
        (two_areas() | {"cut.xml": CLEAN[:-20]}, "a file cannot be read"),
    ],
)
def test_files_that_make_no_model_are_refused(cli, files, reason):
    save(Path("day"), files)
    status, _, err = cli("convert", "day", "out.csv")
    assert (status, reason in err, Path("out.csv").exists()) == (2, True, False)


@pytest.mark.parametrize("target", ["out.csv", "out.xlsx"])
def test_one_file_is_read_as_the_version_that_it_names(cli, target):
    save(Path("grid"), {"eq.xml": equipment("north")})
    assert cli("convert", "grid", target) == (0, "", "")
    assert READERS[target]("ACLineSegment")["r0"].to_list() == [3]


def test_a_column_of_numpy_values_goes_back_into_the_grid(cli):
    grid = cgmes.load(save(Path("grid"), two_areas()))
    for load, p in zip(grid.all(cgmes.EnergyConsumer), np.array([5, 8]), strict=True):
        load.p = p
    grid.write("edited")
    cim.load("edited").write_tables("out.csv", format="csv")
    assert READERS["out.csv"]("EnergyConsumer")["p"].to_list() == [5, 8]
