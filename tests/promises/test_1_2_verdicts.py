"""What release 1.2 added to the verdict on a set of files."""

import pytest

import cimprofiles as cim
from tests.runtime.grids import equipment, grid_file

EQ = equipment("a").encode()
EMPTY_SSH = grid_file("ssh", "SSH", needs=["a-eq"]).encode()


@pytest.mark.parametrize("complete, severity", [(False, "warning"), (True, "error")])
def test_an_object_that_a_file_leaves_out_is_a_missing_object(complete, severity):
    findings = cim.validate(EMPTY_SSH, context=EQ, complete=complete).findings
    assert {
        (f.object, f.class_name, f.severity) for f in findings if f.rule == "missing-object"
    } == {
        ("a-line", "ACLineSegment", severity),
        ("a-load", "EnergyConsumer", severity),
        ("a-terminal", "Terminal", severity),
    }


def test_ignoring_a_rule_that_does_not_exist_warns_and_changes_no_finding():
    with pytest.warns(UserWarning, match="nonsense"):
        report = cim.validate(EQ, ignore="nonsense")
    assert report.findings == cim.validate(EQ).findings
