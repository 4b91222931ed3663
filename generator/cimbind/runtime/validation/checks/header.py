"""Checks what a file says about itself: its header, version and namespaces."""

from __future__ import annotations

from dataclasses import replace

from ...cimxml.reading.detection import claim_of, misfit, mismatch, other_profile
from ...core.datasets.content import EXACT_HINT, Content
from ...core.datasets.named_profiles import NamedProfiles, part_users
from ...core.errors import as_text, excerpt
from ...core.objects.decoding import Invalid
from ...core.objects.resource import Resource
from ...core.objects.round_trip import flat_text, source_blocks
from ...core.objects.statements import (
    Statement,
    class_label,
    class_name,
    class_names,
    role_values,
    statements_of,
)
from ...core.schema.profile import ProfileInfo, PropertyInfo
from ...core.values.identifiers import Ref, key_of
from ...core.values.literals import CODECS, IRI
from ...core.xml import names
from ...core.xml.elements import property_elements
from ...exchange.headers import HeaderTexts
from ...rules.tree import HEADER, METADATA, NAMESPACE, NO_BINDINGS, REQUIRED_DATASET, VERSION
from ..findings import Findings
from ..index.dataset_index import Group, Index

_ABOUT_THE_FILE = HEADER, VERSION, REQUIRED_DATASET
_ENGLISH = "en"


def check_bindings(dataset: Content, findings: Findings) -> bool:
    """Whether the dataset can be checked at all."""
    catalog, header = dataset.catalog, dataset.header
    if dataset.envelope.is_manifest:
        message = "this is a manifest, which lists datasets; it was not checked"
        findings.add(NO_BINDINGS, None, message, severity="info")
        return False
    if header and catalog.is_difference(class_names(header)):
        reason = f"this is a {class_label(header)}; apply it and validate the result"
    elif dataset.profile:
        return True
    elif (claim := claim_of(header, catalog)).is_exact:
        reason = f"this {claim.says} file was read without bindings{EXACT_HINT}"
    elif says := claim.says:
        reason = f"{catalog.label} has no bindings for {says}"
        reason += "; give the file as context, or name a profile or other bindings"
    else:
        reason = "no header names a profile; give the file as context, or name a profile"
    findings.add(
        NO_BINDINGS, None, f"nothing was checked: {reason}", line=header and header.__line__
    )
    return False


def check_header(
    dataset: Content,
    index: Index,
    profile: ProfileInfo,
    findings: Findings,
) -> None:
    """The header is of the right class, and names the version that the file is checked as."""
    header, catalog = dataset.header, profile.catalog
    expected = " or ".join(info.prefixed for info in profile.headers)
    if header is None:
        if expected and not profile.header_optional:
            findings.add(HEADER, None, f"there is no header; {profile} needs {expected}")
        return
    if expected and header.__cim__ not in profile.headers:
        is_former = header.__cim__ in profile.former_headers
        message = f"{profile} has its header as {expected}, not as {class_label(header)}"
        findings.add(HEADER, header, message, severity="warning" if is_former else "error")
    claim = claim_of(header, catalog)
    if remark := mismatch(claim, profile):
        if claim.names_another_than(profile):
            findings.add(HEADER, header, remark)
        else:
            findings.add(VERSION, header, remark, severity="warning")
    elif claim.says is None:
        findings.add(
            VERSION, header, f"the header names no profile; read as {profile}", severity="warning"
        )
    keywords = role_values(header, catalog.roles["keyword"])
    selectors = (str(profile), *profile.entry.combines, *profile.entry.bases)
    own = {selector.partition("@")[0] for selector in selectors}
    for entry in claim.named:
        if claim.fits(profile) and entry.keyword not in own:
            message = f"the header also names {entry.selector}, by which the file was not checked"
            findings.add(VERSION, header, message, severity="warning")
    if claim.has_version and keywords and own.isdisjoint(keywords):
        message = (
            f"the keyword is {keywords[0]!r}, and that of {profile} is {profile.entry.keyword}"
        )
        findings.add(HEADER, header, message, severity="warning")
    for obj in (obj for group in index.groups if group.info is None for obj in group.objects):
        if catalog.term(class_name(obj)) in catalog.header_terms:
            findings.add(HEADER, obj, "a file has one header, and this is a second")


def _may_use(group: Group, profile: ProfileInfo, parts: set[str]) -> bool:
    if group.info is None or (own := profile.by_term.get(group.info.term)) is None:
        return False
    held = (group.info.by_term.get(prop.term) for prop in own.properties if prop.part in parts)
    return profile.parts.get(own) in parts or any(p and not group.is_unused(p) for p in held)


def check_parts(dataset: Content, index: Index, named: NamedProfiles, findings: Findings) -> None:
    """A receiver skips the data of an optional part that the header does not name."""
    for profile in named.profiles if dataset.header else ():
        said = [part for part in profile.entry.parts if named.names_part(profile, part)]
        unnamed = set(profile.entry.parts).difference(said)
        if not any(_may_use(group, profile, unnamed) for group in index.groups if unnamed):
            continue  # Far quicker than asking each object.
        for part, (obj, label) in part_users(profile, dataset.objects, said).items():
            message = (
                f"{label} is in the part {part}, which the header does not name, so a receiver"
                f" may skip that part; add the profile {profile.entry.iri_of(part)}"
            )
            findings.add(HEADER, obj, message, severity="warning")


def check_fit(
    dataset: Content, index: Index, profile: ProfileInfo, named: NamedProfiles, findings: Findings
) -> None:
    """Extra data is allowed, but a file that has nothing else was not checked at all."""
    fitting = sum(len(g.objects) for g in index.groups if g.info and named.counterparts(g.info))
    total = len(dataset.objects)
    if not fitting:
        if message := misfit(dataset.objects, profile):
            findings.add(HEADER, dataset.header, f"nothing was checked: {message}")
    elif 2 * fitting < total and (other := other_profile(dataset.objects, named.profiles)):
        message = (
            f"{total - fitting:,} of {total:,} objects are of no class of {named}, and were not"
            f" checked; the names fit {other}"
        )
        findings.add(HEADER, dataset.header, message, severity="warning")


def name_other_version(dataset: Content, profile: ProfileInfo, findings: Findings) -> None:
    """Say in each error and warning that it may come from checking against the wrong version."""
    claim = claim_of(dataset.header, profile.catalog)
    if not claim.has_version or not mismatch(claim, profile):
        return
    remark = f"; checked against {profile}, though the header names {claim.says}"
    findings.found = [
        (
            replace(finding, message=finding.message + remark)
            if finding.severity != "info" and finding.rule not in _ABOUT_THE_FILE
            else finding
        )
        for finding in findings.found
    ]


def check_namespaces(
    dataset: Content, profile: ProfileInfo, groups: list[Group], findings: Findings
) -> None:
    """Report once each namespace that the names of elements have in another spelling."""
    dialect, catalog = dataset.dialect, profile.catalog
    header = dataset.header.__cim__ if dataset.header else None
    infos = [info for info in profile.classes if not info.is_header] + ([header] if header else [])
    own = {names.split(item.name)[0] for info in infos for item in (info, *info.properties)}
    respelled = {namespace for namespace in own if dialect.namespace(namespace) != namespace}
    spelled = {dialect.namespace(each) for each in respelled if _is_used(each, groups)}
    for obj in (obj for group in groups if not group.is_plain for obj in group.objects):
        if flat_text(obj.__as_read__):  # The fast reader takes only the file's usual names.
            continue
        for block in source_blocks(obj.__as_read__):
            spelled |= {names.split(each.name)[0] for each in (block, *property_elements(block))}
    families = {catalog.usual_spelling(namespace): namespace for namespace in sorted(own)}
    aliases = [
        f"{namespace} as {families[catalog.usual_spelling(namespace)]}"
        for namespace in sorted(spelled - own)
        if catalog.usual_spelling(namespace) in families
    ]
    if aliases:
        line = dataset.envelope.root.line
        findings.add(NAMESPACE, None, f"read {', '.join(aliases)}", severity="info", line=line)


def _is_used(namespace: str, groups: list[Group]) -> bool:
    """Whether a class, or a property that has values, is in a namespace of the profile."""
    typed = [(group, group.info) for group in groups if group.info]
    return any(names.split(info.name)[0] == namespace for _, info in typed) or any(
        names.split(prop.name)[0] == namespace and group.distinct(prop) - {None}
        for group, info in typed
        for prop in info.properties
    )


def check_metadata(dataset: Content, findings: Findings) -> None:
    """A file that fails these can still be used, so none is an error."""
    header, catalog = dataset.header, dataset.catalog
    start, end = map(HeaderTexts(dataset).time, ("start", "end"))
    for statement in statements_of(header):
        prop, value = statement.prop, statement.value
        if prop is None or isinstance(value, Invalid):
            continue
        faults = []
        if catalog.has_role(prop.name, "end") and start and end and end < start:
            faults.append(f"is {end.isoformat()}, before the start, {start.isoformat()}")
        if catalog.has_role(prop.name, "identifier") and _differs(value, header):
            faults.append(f"is {excerpt(as_text(value))}, which differs from rdf:about")
        if prop.codec is CODECS["langString"] and catalog.has_role(prop.name, "english"):
            faults += _language_faults(statement, dataset)
        line = statement.source.line if statement.source else None
        for fault in faults:
            message = f"{prop.label} {fault}"
            findings.add(METADATA, header, message, prop.label, severity="warning", line=line)
        if _is_iri_as_text(statement, prop):
            message = f"{prop.label} is given as text, and other tools expect rdf:resource"
            findings.add(METADATA, header, message, prop.label, severity="info", line=line)


def _differs(identifier: object, header: Resource) -> bool:
    return isinstance(identifier, str | Ref) and key_of(str(identifier)) != as_text(header.id)


def _language_faults(statement: Statement, dataset: Content) -> list[str]:
    """A text that was set in Python is written as English."""
    if statement.source is None:
        return []
    block = source_blocks(dataset.header.__as_read__)[statement.block : statement.block + 1]
    nearest_first = statement.source, *block, dataset.envelope.root
    tags = [each.attributes[names.LANG] for each in nearest_first if names.LANG in each.attributes]
    if tags and tags[0].lower() == _ENGLISH:
        return []
    found = f"xml:lang={excerpt(tags[0])}" if tags else "no xml:lang"
    return [f"has {found}, and should be in English, with xml:lang={_ENGLISH!r}"]


def _is_iri_as_text(statement: Statement, prop: PropertyInfo) -> bool:
    source = statement.source
    wants_reference = prop.target is not None or prop.codec is IRI
    return wants_reference and source is not None and bool(source.text.strip())
