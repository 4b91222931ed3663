"""The fast writer cannot be told from the general one."""

import dataclasses
import io
import random
import warnings
from datetime import UTC, datetime

import cimprofiles as cim
from cimprofiles._runtime.cimxml.writing import writer
from tests.runtime.fast_paths.documents import document

EDITS = [
    *(
        None,
        [],
        "",
        "a<b",
        "line\nbreak",
        "\0",
        0,
        7,
        True,
        1.0,
        1e16,
        1e-7,
        1e20,
        -0.0,
        float("nan"),
    ),
    *(float("-inf"), datetime(2026, 1, 1), datetime(2026, 1, 1, tzinfo=UTC), cim.Duration("P1D")),
    *(cim.Ref("a"), cim.Ref('a"b'), [cim.Ref("a"), cim.Ref("urn:x:b")], [None], (cim.Ref("a"),)),
]


def written(dataset, more):
    out = io.StringIO()
    try:
        dataset.write(out, more=more)
    except cim.WriteError as error:
        return str(error)
    return out.getvalue()


def test_both_writers_agree(monkeypatch):
    taken = []
    compile_formatter = writer.compile_formatter

    def counting(*arguments):
        formatter = compile_formatter(*arguments)
        return lambda obj: taken.append(formatter(obj)) or taken[-1]

    monkeypatch.setattr(writer, "compile_formatter", counting)
    refusals = 0
    for seed in range(150):
        rnd = random.Random(seed)
        with warnings.catch_warnings(action="ignore"):
            dataset = cim.read(document(seed, 0.4))
        typed = [obj for obj in dataset if not isinstance(obj, cim.Untyped)]
        new = [dataclasses.replace(obj) for obj in typed[:2]]
        edited = rnd.choice(typed + new)
        field = rnd.choice([field for field in dataclasses.fields(edited) if field.init])
        if seed % 4:
            setattr(edited, field.name, rnd.choice(EDITS))
        monkeypatch.setattr(writer, "WARM_UP", 10**9)
        general = written(dataset, new)
        monkeypatch.setattr(writer, "WARM_UP", 0)
        assert written(dataset, new) == general, f"seed {seed}"
        refusals += not general.startswith("<?xml")
    assert 20 < refusals < 130
    assert sum(text is not None for text in taken) > 1000
