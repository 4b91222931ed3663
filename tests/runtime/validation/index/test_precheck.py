"""The fast check cannot be told from looking at each object."""

from collections import Counter

import pytest

from cimprofiles._runtime.validation.index import dataset_index, precheck
from tests.runtime.seeded_documents import edited_dataset


@pytest.mark.parametrize("batch_size", [3, 500])
def test_both_checks_agree(batch_size, monkeypatch):
    counts = Counter()

    def counting(info, objects, bad):
        found = precheck.precheck(info, objects, bad)
        counts.update(plain=len(found.plain), odd=len(found.odd))
        return found

    monkeypatch.setattr(precheck, "_OBJECTS_PER_BATCH", batch_size)
    for seed in range(batch_size, batch_size + 120):
        dataset, new = edited_dataset(seed)
        dataset.add(*new)
        monkeypatch.setattr(
            dataset_index, "precheck", lambda info, objects, _: precheck.all_odd(objects)
        )
        general = dataset.validate()
        monkeypatch.setattr(dataset_index, "precheck", counting)
        fast = dataset.validate()
        assert Counter(fast.findings) == Counter(general.findings), f"seed {seed}"
        assert fast.unchecked == general.unchecked
    assert counts["plain"] > 3000 and counts["odd"] > 300
