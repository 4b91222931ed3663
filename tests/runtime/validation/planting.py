"""Plants seeded faults in the text of a grid's files, and sets our findings against cimoxide's."""

import random
import re
import zipfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

import cimprofiles as cim
from cimbind.runtime.core.values.identifiers import key_of

_FROM_THE_MODEL = ("R:452:ALL:NA:cardinality", "datatype", "target-class")
_VALUE = re.compile(r"<((?:cim|eu):\w+\.\w+)>([^<]*)</\1>")
_REFERENCE = re.compile(r'<((?:cim|eu):\w+\.\w+) rdf:resource="([^"]*)" ?/>')
_DEFINITION = re.compile(r'rdf:ID="([^"]*)"')
_OBJECT = re.compile(r'<(cim:\w+) rdf:(?:ID|about)="([^"]*)"\s*>.*?</\1>', re.DOTALL)
_CIM = "http://iec.ch/TC57/CIM100#", "http://iec.ch/TC57/2013/CIM-schema-cim16#"
_NUMBER = re.compile(r"-?[0-9.]+([eE][-+]?[0-9]+)?")


def texts_in(archive):
    with zipfile.ZipFile(archive) as files:
        return {name: files.read(name).decode() for name in sorted(files.namelist())}


def files_of(archive, is_solved):
    """The texts by name. A file that supersedes another stays out: cimoxide would merge them."""
    return {
        name: text
        for name, text in texts_in(archive).items()
        if "Model.Supersedes" not in text
        if is_solved or "/StateVariables-EU/" not in text
    }


def spoilt(texts, seed, faults):
    """Each property is as likely to be hit as another, however often it occurs."""
    dice, statements = random.Random(seed), defaultdict(list)
    for name, text in texts.items():
        for found in (*_VALUE.finditer(text), *_REFERENCE.finditer(text)):
            statements[found[1]].append((name, found))
    defined = [f"#{key}" for text in texts.values() for key in _DEFINITION.findall(text)]
    edits = defaultdict(list)
    for prop in dice.sample(sorted(statements), faults):
        name, found = dice.choice(statements[prop])
        others = sorted({other[2] for _, other in statements[prop]} - {found[2]})
        edits[name].append((*found.span(), _fault(dice, found, others, defined)))
    return _edited(texts, edits)


def _edited(texts, edits):
    changed = dict(texts)
    for name, spans in edits.items():
        for start, end, text in sorted(spans, reverse=True):
            changed[name] = changed[name][:start] + text + changed[name][end:]
    return changed


def _fault(dice, found, others, defined):
    prop, old = found[1], found[2].strip()
    if dice.random() < 0.2:
        return ""
    if found.re is _REFERENCE:
        is_astray = old.startswith("#") and dice.random() < 0.3
        return f'<{prop} rdf:resource="{dice.choice(defined if is_astray else others or [old])}"/>'
    if old in ("true", "false"):
        return f"<{prop}>{str(old == 'false').lower()}</{prop}>"
    if not _NUMBER.fullmatch(old):
        return ""
    number = int(old) if old.lstrip("-").isdigit() else float(old)
    return f"<{prop}>{dice.choice([0, -number, -1, number + 1, number * 100])}</{prop}>"


def spoilt_alike(one, other, seed, faults):
    """The same faults in two releases of one grid, on values that both have for an object."""
    dice, grids = random.Random(seed), (_statements(one), _statements(other))
    shared = defaultdict(list)
    for key, prop in sorted(grids[0].keys() & grids[1].keys()):
        shared[prop].append(key)
    defined = sorted({f"#_{key}" for keys in shared.values() for key in keys})
    edits = defaultdict(list), defaultdict(list)
    for prop in dice.sample(sorted(shared), faults):
        key = dice.choice(shared[prop])
        found = grids[0][key, prop][1]
        others = sorted({grids[0][each, prop][1][2] for each in shared[prop]} - {found[2]})
        text = _fault(dice, found, others, defined)
        for grid, spans, namespace in zip(grids, edits, _CIM, strict=True):
            name, found = grid[key, prop]
            spans[name].append((*found.span(), text.replace(_CIM[0], namespace)))
    return _edited(one, edits[0]), _edited(other, edits[1])


def evened(one, other, properties):
    """Two releases of one grid, without the values of these properties that only one has."""
    grids, edits = (_statements(one), _statements(other)), (defaultdict(list), defaultdict(list))
    in_both = {key for key, _ in grids[0]} & {key for key, _ in grids[1]}
    for grid, twin, spans in zip(grids, reversed(grids), edits, strict=True):
        for (key, prop), (name, found) in grid.items():
            if key in in_both and prop in properties and (key, prop) not in twin:
                spans[name].append((*found.span(), ""))
    return _edited(one, edits[0]), _edited(other, edits[1])


def _statements(texts):
    """Where each property of each object stands."""
    found = {}
    for name, text in texts.items():
        for element in _OBJECT.finditer(text):
            for pattern in (_VALUE, _REFERENCE):
                for statement in pattern.finditer(text, *element.span()):
                    found[key_of(element[2]), statement[1]] = name, statement
    return found


class Reports(NamedTuple):
    """For each rule, the objects that each tool reports."""

    theirs: dict[str, set[str]]
    ours: dict[str, set[str | None]]


def both_reports(cimoxide, texts, folder):
    """Each of our findings also counts under its property, as cimoxide names unnamed shapes."""
    folder.mkdir()
    paths = [folder / name.replace("/", "-") for name in texts]
    for path, text in zip(paths, texts.values(), strict=True):
        path.write_text(text, "utf-8")
    reports = Reports(defaultdict(set), defaultdict(set))
    for found in cimoxide.validate_files(list(map(str, paths)), common=True):
        reports.theirs[found.name].add(key_of(found.object_id))
    for finding in cim.validate(*paths, complete=True).findings:
        reports.ours[finding.rule].add(finding.object or Path(finding.file).name)
        if finding.rule in _FROM_THE_MODEL:
            reports.ours[finding.property].add(finding.object)
    return reports


def tally(spoilt, unspoilt):
    """By rule: how many objects cimoxide reports for the faults, and how many of them we miss.

    A named rule is compared by number, since the tools may report it on different objects.
    """
    found, missed = Counter(), Counter()
    for rule, objects in spoilt.theirs.items():
        new = objects - unspoilt.theirs[rule]
        if ":" in rule:
            names = rule.split("|")
            ours = {key for name in names for key in spoilt.ours[name] - unspoilt.ours[name]}
            missed[rule] = max(len(new) - len(ours), 0)
        else:
            missed[rule] = len(new - spoilt.ours[rule.rpartition("-")[0]])
        found[rule] = len(new)
    return +found, +missed
