"""The benchmark's files are what it says they are."""

import pytest

import cimprofiles as cim
from tests.benchmarks import inputs

pytestmark = pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")


def repeated(folder, **options):
    for name, text in inputs.grid_texts(None).items():
        inputs.write_repeated(folder / name, text, 3, **options)
    return cim.load(folder)


def test_a_repeated_grid_is_whole_and_has_no_identifier_twice(tmp_path):
    grid = repeated(tmp_path)
    originals = cim.load(*(inputs.EXCHANGE / name for name in sorted(inputs.grid_texts(None))))
    assert [len(dataset) for dataset in grid] == [3 * len(dataset) for dataset in originals]
    assert grid.validate().unresolved == []


def test_copies_can_share_their_targets(tmp_path):
    def targets(grid):
        return {getattr(obj, "base_voltage", None) for dataset in grid for obj in dataset} - {None}

    assert len(targets(repeated(tmp_path))) == 6
    assert len(targets(repeated(tmp_path, sharing_targets=True))) == 2


@pytest.mark.parametrize("fault", ["a bad boolean", "a decimal comma"])
def test_results_are_valid_until_each_is_spoilt(fault, tmp_path):
    inputs.write_results(tmp_path / "results.xml", 50)
    text = inputs.shuffled((tmp_path / "results.xml").read_text("utf-8"))
    assert cim.read(text.encode()).validate().findings == []
    findings = cim.read(inputs.spoilt(text, fault).encode()).validate().findings
    assert len({finding.object for finding in findings}) == 50
