"""`cimbind convert` from tables, and `cimbind example --out`."""

import warnings
from pathlib import Path

import openpyxl
import pytest

import cimprofiles as cim
from tests.runtime.features.tables.samples import edit, workbook

HEADER = [
    *("--header", "title=Winter", "--header", "publisher=urn:example:woodland"),
    *("--header", "startDate=2022-06-15T22:30:00Z", "--header", "isVersionOf=urn:example:list"),
    *("--header", "wasGeneratedBy=urn:example:day-ahead"),
]
OPERATOR = "0b9d1e0c-5a52-4c1e-9d6a-3f0f6c0f7a11"


@pytest.fixture
def exchange(root):
    return root / "examples/exchange"


@pytest.fixture(scope="module")
def svedala(shared):
    """The path of its EQ file, and the names of its lines."""
    path = shared / "samples/grids/svedala-3.0.zip/20220615T2230Z__Svedala_EQ_1.xml"
    with warnings.catch_warnings(action="ignore"):
        lines = [o for o in cim.read(path, exact=True) if type(o).__name__ == "ACLineSegment"]
    return path, [line.name for line in lines]


@pytest.mark.parametrize(
    "profile, options, each",
    [
        (
            "CO@2.3",
            "--rename Lines=OrdinaryContingency --rename Line=Equipment"
            " --fill normalMustStudy=true --fill contingentStatus=outOfService",
            2,
        ),
        (
            "AE@2.4",
            "--rename Line=ConductingEquipment"
            f" --fill inBaseCase=true --fill AssessedSystemOperator={OPERATOR}",
            1,
        ),
    ],
)
def test_a_sheet_of_line_names_becomes_a_valid_file(cli, svedala, profile, options, each):
    grid, names = svedala
    Path("lines.xlsx").write_bytes(workbook(Lines=[["Line"], *([name] for name in names)]))
    options = ["--profile", profile, "--context", grid, "--rename", "Line=name", *options.split()]
    done = cli("convert", "lines.xlsx", "out.xml", *options, *HEADER)
    assert (done.status, done.out) == (0, f"out.xml: {97 * each} added, 0 changed, 0 removed\n")
    assert cli("validate", "out.xml", "--context", grid).status == 0


def test_a_csv_of_outages_becomes_a_valid_grid_disturbance(cli, exchange):
    Path("outages.csv").write_text(
        "Name;Equipments;Tripped equipment;Start date time;Duration [min];Trip kind;"
        "Auto reclosing kind;System unit kind\n"
        "Storm på fjället;Birch-Elm;Birch-Elm;13.04.2026 10:30;12,5;automatic;"
        "automaticallyAfterLessThan2Seconds;cable\n",
        "cp1252",
    )
    options = ["outages.csv", "GD.xml", "--profile", "GD@1.1", "--context", exchange, *HEADER]
    refused = cli("convert", *options)
    assert refused.status == 2 and "outages.csv:D2: " in refused.err and "--zone" in refused.err
    assert not Path("GD.xml").exists()
    assert cli("convert", *options, "--zone", "Europe/Stockholm").status == 0
    assert cli("validate", "GD.xml", "--context", exchange).status == 0
    assert ">2026-04-13T08:30:00Z<" in Path("GD.xml").read_text("utf-8")


def test_the_blank_workbook_explains_itself_and_reads_back(cli, exchange):
    assert cli("example", "CO@2.3", "--out", "co.xlsx") == (0, "", "")
    book = openpyxl.load_workbook("co.xlsx")
    sheet = book["ContingencyEquipment"]
    assert [cell.value for cell in sheet[1]] == [
        *("id", "name", "Contingency *", "contingentStatus *", "Equipment *", "description")
    ]
    assert "during the contingency" in sheet["D1"].comment.text
    (rule,) = sheet.data_validations.dataValidation
    (choices,) = book["_lists"][rule.formula1.partition("!")[2].replace("$", "")]
    assert "D2" in rule.sqref and [cell.value for cell in choices] == ["inService", "outOfService"]
    edit("co.xlsx", "OrdinaryContingency", 2, name="Trip", normalMustStudy="true")
    cells = {"Contingency": "Trip", "contingentStatus": "inService", "Equipment": "Birch-Elm"}
    edit("co.xlsx", "ContingencyEquipment", 2, **cells)
    done = cli("convert", "co.xlsx", "CO.xml", "--context", exchange, *HEADER)
    assert done.status == 1 and "co.xlsx:ContingencyEquipment!D2: error" in done.err
    assert len(cim.read("CO.xml", exact=True)) == 2


def test_an_example_goes_to_a_file(cli):
    assert cli("example", "CO@2.3", "--out", "co.xml") == (0, "", "")
    assert Path("co.xml").read_text("utf-8") == cli("example", "CO@2.3").out


@pytest.mark.parametrize("target", ["edited", "edited.zip"])
def test_an_edited_grid_has_all_its_files(cli, exchange, target):
    Path("loads.csv").write_text("id_name,p\nElm load,351\n")
    done = cli("convert", "loads.csv", target, "--base", exchange)
    assert done == (0, f"{target}: 0 added, 1 changed, 0 removed\n", "")
    pairs = zip(cim.load(exchange), cim.load(target), strict=True)
    assert [Path(new.source).name for old, new in pairs if old != new] == ["SSH.xml"]


def test_only_the_findings_that_an_edit_brings_are_shown(cli, exchange):
    source = (exchange / "CO.xml").read_text("utf-8")
    Path("CO.xml").write_text(source.replace("Kind.outOfService", "Kind.inService", 1), "utf-8")
    assert cli("convert", "CO.xml", "co.xlsx", "--context", exchange).status == 0
    edit("co.xlsx", "ContingencyEquipment", 3, contingentStatus="inService")
    done = cli("convert", "co.xlsx", "new.xml", "--base", "CO.xml", "--context", exchange)
    assert done.status == 1 and done.err.startswith("co.xlsx:ContingencyEquipment!")
    assert done.err.count("error") == 1


@pytest.mark.parametrize(
    "arguments, reason",
    [
        ("a.xml b.xml --prune", "--prune is for reading tables"),
        ("a.xml b.xml --context a.xml", "neither IN nor OUT"),
        ("a.csv b.xml", "give --profile or --base"),
        ("a.csv b.xml --profile CO@2.3 --prune", "--prune needs --base"),
        ("a.csv b.xml --profile CO@2.3 --header title", "needs a name, = and a value"),
        ("a.csv b.xml --profile CO@2.3 --header titel=A", "did you mean title?"),
        ("a.csv b.xml --profile CO@2.3 --context none.zip", "none.zip"),
        ("a.csv b.xml --base none.xml", "none.xml"),
        ("none.xlsx b.xml --profile CO@2.3", "none.xlsx: cannot be read"),
    ],
)
def test_a_command_that_cannot_work_says_why(cli, arguments, reason):
    Path("a.csv").write_text("name,normalMustStudy,kind\nA,1,\n")
    done = cli("convert", *arguments.split())
    assert done.status == 2 and reason in done.err and not Path("b.xml").exists()
