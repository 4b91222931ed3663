from tests.output.folders import FARM, snapshot, write


def test_list_shows_bundled_and_own_versions_in_order(cli):
    for version in ("1.10", "1.9"):
        write(f"own/{version}.yaml", FARM.replace("1.0", version))
    before = snapshot(".")
    status, out, _ = cli("list", "--profiles", "own")
    head, *rows = map(str.split, out.splitlines())
    assert (status, head) == (0, ["PROFILE", "NAME", "MODULE", "CLASSES", "RULES"])
    assert [row for row in rows if row[1] == "Farm"] == [
        ["FARM@1.9", "Farm", "farm.v1_9", "1", "0"],
        ["FARM@1.10", "Farm", "farm.v1_10", "1", "0"],
    ]
    assert ["CO@1.0", "Contingency", "contingency.v1_0"] in [row[:3] for row in rows]
    assert snapshot(".") == before


def test_list_reports_a_missing_folder(cli):
    assert cli("list", "--profiles", "nowhere") == (2, "", "error: nowhere is not a folder\n")


def test_list_shows_the_releases_after_the_versions(cli):
    releases = cli("list").out.partition("\nRELEASE ")[2].splitlines()[1:]
    members = {name: versions for name, *versions in map(str.split, releases)}
    assert {"CO@2.3", "SAR@2.5"} <= set(members["NC@2.4.2"])
