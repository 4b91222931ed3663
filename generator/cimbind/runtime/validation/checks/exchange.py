"""Checks how a dataset fits with those that it requires and supersedes."""

from __future__ import annotations

from ...core.errors import Severity
from ...core.schema.catalog import Catalog
from ...core.xml import names
from ...exchange.headers import DatasetHeader
from ...exchange.relations import built_on, void_claims
from ...rules.tree import METADATA, MISSING_OBJECT, REQUIRED_DATASET, VERSION
from ..findings import Findings, Reason
from ..index.case import CheckedCase, LoadedDataset


def check_required(loaded: LoadedDataset, case: CheckedCase, findings: Findings) -> None:
    """The datasets that the header requires were given."""
    for key in case.exchange.missing(loaded.number):
        reason = f"requires the dataset {key}, which was not given"
        if case.is_complete:
            findings.add(REQUIRED_DATASET, loaded.dataset.header, f"the header {reason}")
        else:
            findings.mark_unchecked(REQUIRED_DATASET, Reason(f"a header {reason}"))
    for key, number in case.exchange.stand_ins(loaded.number).items():
        other = case.exchange.headers[number]
        message = (
            f"the header requires the dataset {key}, which was not given; its successor at"
            f" {other.place(other.line)} was taken instead, which a receiver may not do"
        )
        findings.add(REQUIRED_DATASET, loaded.dataset.header, message, severity="warning")


def check_superseded(loaded: LoadedDataset, case: CheckedCase, findings: Findings) -> None:
    """What the header supersedes is an earlier dataset of its profile, with no other successor."""
    exchange, own = case.exchange, loaded.member.header
    if not own.supersedes:
        return
    faults = []
    for old in (exchange.headers[number] for number in void_claims(exchange, loaded.number)):
        if old.id == own.id:
            faults.append("supersedes its own dataset, which has no effect")
        else:
            why = "supersedes this one in turn" if own.can_succeed(old) else "is of another profile"
            faults.append(f"supersedes the dataset at {old.place(old.line)}, which {why}")
    for key, older, newer in exchange.forks:
        if newer == loaded.number:
            other = exchange.headers[older]
            faults.append(
                f"makes this a successor of {key}, and the dataset at {other.place(other.line)}"
                " is another for the same time; each was checked in a case of its own"
            )
    for fault in faults:
        findings.add(METADATA, loaded.dataset.header, f"the header {fault}", severity="warning")


def check_release(loaded: LoadedDataset, case: CheckedCase, findings: Findings) -> None:
    """A dataset is of the same combined version as those that it directly builds on."""
    exchange, own, catalog = case.exchange, loaded.member.header, loaded.dataset.catalog
    releases = _releases_of(own, catalog)
    for number in built_on(exchange, loaded.number, case.members) if releases else ():
        other = exchange.headers[number]
        is_direct = number in exchange.required(loaded.number) or not own.requires
        theirs = _releases_of(other, catalog)
        if is_direct and theirs.keys().isdisjoint(releases):
            for release, name in releases.items():
                if rival := next((each for each in theirs if theirs[each] == name), None):
                    message = (
                        f"this {own.profiles[0]} dataset of {release} builds on the"
                        f" {other.profiles[0]} dataset of {rival} at {other.place(other.line)},"
                        " so the rules that look into both were not checked"
                    )
                    findings.add(VERSION, loaded.dataset.header, message, severity="warning")
                    break


def _releases_of(header: DatasetHeader, catalog: Catalog) -> dict[str, str]:
    """The combined versions that take a dataset, each with its name."""
    own = set(header.profiles)
    return {
        entry.selector: entry.name
        for entry in catalog.entries
        if not own.isdisjoint((*entry.combines, *entry.carries))
    }


def check_omissions(loaded: LoadedDataset, case: CheckedCase, findings: Findings) -> None:
    """Each object of its model has the values that the dataset's profile requires."""
    severity: Severity = "error" if case.is_complete else "warning"
    for key, cls, properties, profile in case.omissions[loaded.number]:
        labels = [prop.label for prop in properties]
        message = f"{profile} requires {', '.join(labels)}, which no file has for this object"
        findings.add(
            MISSING_OBJECT,
            loaded.index.by_id.get(key),
            message,
            labels[0],
            severity=severity,
            line=None if key in loaded.index.by_id else loaded.member.header.line,
            key=key,
            class_name=names.local_name(cls),
        )
