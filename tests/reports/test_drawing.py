import random
import re
from dataclasses import asdict
from itertools import combinations, pairwise
from types import SimpleNamespace

import pytest

from cimbind.reports.drawing import HEIGHT, drawing_of
from cimbind.runtime.validation.report import Report
from cimbind.runtime.validation.report.inventory import ShortPaths, inventory
from tests.reports.samples import dataset


def drawn(datasets):
    return drawing_of(inventory(Report(datasets=datasets)), ShortPaths([]), {})


def points_of(link):
    """Each whole point on a line, taken with sharp corners."""
    corners = [tuple(map(int, xy)) for xy in re.findall(r"[MQ](\d+) (\d+)", link.path)]
    corners.append(tuple(map(int, link.path.rpartition("L")[2].split())))
    return {
        (x, y)
        for (x1, y1), (x2, y2) in pairwise(corners)
        for x in range(min(x1, x2), max(x1, x2) + 1)
        for y in range(min(y1, y2), max(y1, y2) + 1)
    }


def covers(box, x, y, edge=0):
    return -edge < x - box.x < box.width + edge and -edge < y - box.y < HEIGHT + edge


@pytest.mark.parametrize("seed", range(20))
def test_a_line_touches_only_its_own_boxes_and_runs_along_no_unrelated_line(seed):
    rnd, names = random.Random(seed), [f"{'x' * n}.xml" for n in range(1, 13)]

    def some(name, most):
        # Odd seeds have circles.
        others = [each for each in names if each != name and (seed % 2 or each < name)]
        return tuple(rnd.sample(others, min(len(others), rnd.randint(0, most))))

    datasets = [dataset(n, required_files=some(n, 3), superseded_files=some(n, 1)) for n in names]
    boxes = drawn(datasets).boxes
    lines = {link: points_of(link) for box in boxes for link in box.links}
    assert len(lines) == sum(len(d.required_files + d.superseded_files) for d in datasets)
    for link, points in lines.items():
        touched = {box for box in boxes for point in points if covers(box, *point, edge=1)}
        assert touched == {link.source, link.target}
        assert not any(covers(box, *point) for box in touched for point in points)
    for one, other in combinations(lines, 2):
        if one.source is not other.source and one.target is not other.target:
            shared = lines[one] & lines[other]
            assert not any({(x + 1, y), (x, y + 1)} & shared for x, y in shared)


def labels(names):
    datasets = [dataset(name, missing=("base",)) for name in names]
    return [box.label for box in drawn(datasets).boxes if box.state != "missing"]


def test_labels_keep_what_differs():
    hours = [(f"20260302T{hour:02}30Z", kind) for hour in range(24) for kind in ("SSH", "TP")]
    found = labels(f"day/{time}_1D_LONG-OPERATOR-NAME_{kind}_001.xml" for time, kind in hours)
    for label, (time, kind) in zip(found, hours, strict=True):
        assert time in label and kind in label and len(label) <= 26


@pytest.mark.parametrize("pattern", ["{}" + "x" * 60, "x" * 30 + "{}" + "x" * 30, "a_" * 30 + "{}"])
def test_no_two_labels_are_alike(pattern):
    assert len(set(labels(map(pattern.format, range(12))))) == 12


def test_the_report_of_an_earlier_package_is_drawn_from_its_headers():
    def earlier(file, **fields):
        later = "required_files", "superseded_files", "missing"
        return SimpleNamespace(
            **{k: v for k, v in asdict(dataset(file, **fields)).items() if k not in later}
        )

    datasets = [
        earlier("a"),
        earlier("b", supersedes=("a", "c")),
        earlier("d", requires=tuple("ace")),
    ]
    links = [link for box in drawn(datasets).boxes for link in box.links]
    assert sorted(f"{x.source.title} {x.verb} {x.target.title}" for x in links) == [
        "b supersedes a",
        "d requires a",
        "d requires b",
        "d requires e",
    ]
