"""The generated serializers are plain code, and files really pass through them."""

import ast
import io
import sys

import pytest

import cimprofiles as cim
from cimbind.model.naming import snake_case
from cimprofiles._runtime.cimxml.serializers import Parsers
from cimprofiles._runtime.core.values.literals import CODECS
from cimprofiles.security_analysis_result import v2_5 as sar
from tests.adoption.programs import python
from tests.runtime.documents import written


def calls_into_serializers(action):
    called = []

    def note(frame, event, argument):
        if event == "call" and frame.f_code.co_filename.endswith("_serializers.py"):
            called.append(frame.f_code.co_name)

    sys.setprofile(note)
    try:
        action()
    finally:
        sys.setprofile(None)
    return called


@pytest.mark.parametrize("count", [1, 300])
def test_small_and_large_files_pass_through_them(count):
    dataset = sar.example()
    (result,) = dataset.all(sar.BaseCasePowerFlowResult)
    dataset.remove(*dataset)
    fields = {"at_time": result.at_time, "is_violation": False}
    dataset.add(*(sar.BaseCasePowerFlowResult(**fields) for _ in range(count)))
    data = written(dataset)
    assert calls_into_serializers(lambda: cim.read(data)).count("read_power_flow_result") == count
    for action in (dataset.validate, lambda: dataset.write(io.BytesIO())):
        assert "write_power_flow_result" in calls_into_serializers(action)


def test_they_are_loaded_on_first_use(root):
    script = "import sys, cimprofiles.contingency.v2_3; print(*sys.modules)"
    assert "serializers" not in python("-c", script, cwd=root)


def test_each_type_that_needs_parsing_has_a_parser():
    parsed = {snake_case(name) for name, codec in CODECS.items() if codec.pattern}
    assert parsed - set(vars(Parsers(print, print, print))) == {"float"}


def test_the_runtime_builds_no_code(root):
    for file in (root / "generated/cimprofiles/_runtime").rglob("*.py"):
        used = {n.id for n in ast.walk(ast.parse(file.read_bytes())) if isinstance(n, ast.Name)}
        assert not used & {"exec", "eval", "compile"}, file
