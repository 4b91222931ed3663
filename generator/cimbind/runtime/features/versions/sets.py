"""Moves datasets together, and says what that left to do."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...cimxml.reading.general.binder import Binder
from ...cimxml.rebuilding import Parts, bind, is_difference, refuse_difference
from ...core.datasets.content import Content
from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import CimError
from ...core.limits import DEFAULT_LIMITS
from ...core.objects.resource import Resource, is_definition
from ...core.objects.statements import by_property, class_name, statements_of
from ...core.schema.catalog import catalog_of
from ...core.xml import names
from ...rules.tree import ABSTRACT_CLASS, rules_of
from ...validation.options import ValidationOptions
from ...validation.processes import Job, validate_alone, validate_files
from ...validation.report import Finding, Report
from .header import set_values
from .moving import Moved, MoveOptions, move
from .routes import Target, route_of, target_of


def move_one(
    dataset: Content, selector: str, header: Mapping[str, object], drop_unknown: bool
) -> tuple[Content, Report]:
    """The dataset in another version, with what was kept aside and the errors there."""
    refuse_difference(dataset)
    target, name = target_of(selector, dataset.catalog), dataset.source or "this dataset"
    if dataset.profile is None:
        raise CimError(f"{name} has no bindings; name the profile to read it with")
    route = route_of(dataset, target)
    if route is None and target.is_release:
        return dataset.copy(), Report(findings=[_copied(dataset, target)])
    if route is None:
        raise CimError(f"{name} is {_versions_of(dataset)}, and {target.name} is another profile")
    moved, remarks = move(dataset, route, MoveOptions(header, drop_unknown, target.is_release))
    set_values([moved], header, replace_own=True)
    checked = validate_alone(moved)
    errors = [finding for finding in checked.findings if finding.severity == "error"]
    return moved, replace(checked, findings=remarks + errors)


def move_all(
    datasets: Sequence[Content], selector: str, header: Mapping[str, object], drop_unknown: bool
) -> tuple[list[Content], Report]:
    """The same for several. Those for which the target has no version are copied."""
    catalog = catalog_of(__name__.rpartition("._runtime.")[0])
    target = target_of(selector, catalog)
    results: list[Moved] = []
    moved: list[Content] = []
    for dataset in datasets:
        if route := None if is_difference(dataset) else route_of(dataset, target):
            results.append(move(dataset, route, MoveOptions(header, drop_unknown, True)))
            moved.append(results[-1].dataset)
        else:
            results.append(Moved(dataset.copy(), [_copied(dataset, target)]))
    if datasets and not (moved or target.is_release):
        raise CimError(f"{target.name} has no version for any of these datasets")
    everything = [each.dataset for each in results]
    remarks = [finding for each in results for finding in each.remarks]
    if not moved:
        return everything, Report(findings=remarks)
    remarks += set_values(moved, header, replace_own=False)
    for dataset in moved:
        _make_concrete(dataset, everything)
    copied = [each for each in everything if each not in moved]
    job = Job(catalog.package, [*moved], [*copied], None, DEFAULT_LIMITS, ValidationOptions())
    checked = validate_files(job)
    return everything, replace(checked, findings=remarks + _left_to_do(checked, moved))


def _versions_of(dataset: Content) -> str:
    if dataset.profile is None or is_difference(dataset):
        return "a difference model" if is_difference(dataset) else "without bindings"
    return " and ".join(map(str, NamedProfiles(dataset.profile, dataset.header).profiles))


def _copied(dataset: Content, target: Target) -> Finding:
    reason = f"{target.name} has no version for it"
    keyword = dataset.profile.entry.keyword if dataset.profile else None
    for selector in dataset.catalog.releases.get(target.name, ()):
        if selector.partition("@")[0] == keyword and not is_difference(dataset):
            reason = f"{dataset.catalog.label} lacks {selector}"
    message = f"the dataset is {_versions_of(dataset)}, and {reason}; it is copied"
    return Finding(rule="version:file", severity="warning", message=message, file=dataset.source)


def _make_concrete(dataset: Content, others: Sequence[Content]) -> None:
    """Give each object that may no longer be abstract the class that its defining file has."""
    assert dataset.profile
    wanted = {obj.id for obj in dataset if _is_too_abstract(obj)}
    if not wanted:
        return
    classes: dict[str, set[str]] = {}
    for obj in (obj for other in others for obj in other if obj.id in wanted):
        if is_definition(obj) and not _is_too_abstract(obj):
            classes.setdefault(obj.id, set()).add(dataset.catalog.term(class_name(obj)))
    binder, parts = Binder(dataset.profile, dataset.dialect, dataset.envelope.base), Parts(dataset)
    for place, obj in enumerate(dataset.objects):
        found = classes.get(obj.id, set()) if _is_too_abstract(obj) else set()
        info = dataset.profile.by_term.get(min(found)) if len(found) == 1 else None
        if info and obj.__cim__ and obj.__cim__.term in info.lineage and not parts.has_parts(obj):
            label = names.local_name(min(found))
            name = dataset.dialect.name(info.profile.concrete_names.get((info, label), info.name))
            blocks = [replace(block, name=name) for block in parts.blocks(obj)]
            dataset.objects[place] = bind(binder, blocks)[0]


def _is_too_abstract(obj: Resource) -> bool:
    info = obj.__cim__
    if info is None or not info.abstract or info.profile.catalog.term(class_name(obj)) != info.term:
        return False
    return not info.described or ABSTRACT_CLASS in rules_of(info.profile).built_in


def _left_to_do(checked: Report, moved: Sequence[Content]) -> list[Finding]:
    """The errors, and once for all headers each value that they lack."""
    headers = {each.header.id: each.header for each in moved if each.header}
    lacking: dict[tuple[str, str], list[Finding]] = {}
    errors = []
    for finding in checked.findings:
        if finding.severity != "info" and _lacks(headers.get(finding.object or ""), finding):
            name = (finding.property or "").rpartition(".")[2]
            lacking.setdefault((finding.severity, name), []).append(finding)
        elif finding.severity == "error":
            errors.append(finding)
    asked: dict[str, Finding] = {}
    for (severity, name), (first, *_) in sorted(lacking.items()):
        count = len({(f.file, f.object) for key in lacking if key[1] == name for f in lacking[key]})
        where = "1 header lacks" if count == 1 else f"{count} headers lack"
        need = "required" if severity == "error" else "asked for"
        message = f"{where} {name}, which is {need}; give it as --header {name}=VALUE"
        finding = Finding(
            rule=first.rule, severity=first.severity, message=message, property=first.property
        )
        asked.setdefault(name, finding)
    return [*errors, *asked.values()]


def _lacks(header: Resource | None, finding: Finding) -> bool:
    props = header.__cim__.properties if header and header.__cim__ else ()
    own = (prop for prop in props if prop.label == finding.property)
    return any(prop not in by_property(statements_of(header)) for prop in own if header)
