"""The fast reader cannot be told from the general one."""

import io
import random
import warnings

import pytest

import cimprofiles as cim
from cimprofiles._runtime.cimxml.reading import batches, scanner
from tests.runtime.fast_paths.documents import document


def comparable(obj):
    texts = getattr(obj.__as_read__, "texts", None)
    if texts:  # The order in which spellings were noted is of no account.
        object.__setattr__(obj.__as_read__, "texts", dict(sorted(texts.items())))
    # The reprs show every spelling, and the line of every statement that is kept.
    return repr(obj), obj.__line__, repr(obj.__as_read__)


def outcome(data, strict=False):
    seen = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            seen += map(comparable, cim.stream(data, strict=strict))
        except cim.ReadError as error:
            seen.append(str(error))
        try:
            dataset = cim.read(data, strict=strict)
            written = io.BytesIO()
            dataset.write(written)
            seen += [*map(comparable, dataset), dataset.validate(), written.getvalue()]
        except cim.ReadError as error:
            seen.append(str(error))
    return seen, [str(warning.message) for warning in caught]


@pytest.fixture
def scanned(monkeypatch):
    """Let the scanner take every object it can, and count them."""
    counts = []
    scan = scanner.Scanner.scan

    def counting(self, text, position, line, out):
        before = len(out)
        reached = scan(self, text, position, line, out)
        counts.append(len(out) - before)
        return reached

    monkeypatch.setattr(scanner, "WARM_UP", 0)
    monkeypatch.setattr(scanner.Scanner, "scan", counting)
    return counts


@pytest.mark.parametrize(
    ("oddity", "damaged", "documents", "least_scanned"),
    [(0, False, 20, 0.7), (0.5, False, 120, 0.4), (0.1, True, 120, 0.2)],
    ids=["ordinary", "odd", "damaged"],
)
def test_both_readers_agree(oddity, damaged, documents, least_scanned, scanned, monkeypatch):
    for seed in range(documents):
        data = document(seed, oddity, damaged)
        strict = seed % 5 == 0
        with monkeypatch.context() as patch:
            patch.setattr(batches, "USE_SCANNER", False)
            general = outcome(data, strict)
        with monkeypatch.context() as patch:
            size = random.Random(seed).choice([700, 1000, 3000, 1 << 17]) + seed
            patch.setattr(batches, "CHUNK_SIZE", size)
            assert outcome(data, strict) == general, f"seed {seed}"
    # Each document has 40 objects and is read twice.
    assert sum(scanned) > least_scanned * documents * 80


def test_a_chunk_may_end_anywhere(scanned, monkeypatch):
    data = document(3, 0.3)[:4000]
    with monkeypatch.context() as patch:
        patch.setattr(batches, "USE_SCANNER", False)
        general = outcome(data)
    for size in [1, 2, 3, 7, *range(1900, 2500, 3)]:
        monkeypatch.setattr(batches, "CHUNK_SIZE", size)
        assert outcome(data) == general, f"chunks of {size}"
    assert sum(scanned) > 100


def test_an_object_inside_a_comment_is_not_read(scanned):
    data = document(1, 0).decode().replace("\r", "\n")
    start = data.rindex("<", 0, data.index('_k5"'))
    end = data.rindex("<", 0, data.index('_k9"'))
    hidden = data[:start] + "<!--" + data[start:end].replace("-", "") + "-->" + data[end:]
    keys = [obj.id for obj in cim.read(hidden.encode())]
    assert keys == [f"k{number}" for number in range(40) if not 5 <= number < 9]
    assert sum(scanned) > 20
