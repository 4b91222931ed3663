"""The report as a `sh:ValidationReport` in Turtle, which is what other validators exchange."""

from collections.abc import Iterator
from urllib.parse import quote

from cimbind.runtime.core.values.iris import iri_of
from cimbind.runtime.rules import tree as rules
from cimbind.runtime.validation.report import Finding, Report
from cimbind.runtime.validation.report.folding import grouped
from cimbind.runtime.validation.report.wording import requirement

_PREFIXES = "@prefix sh: <http://www.w3.org/ns/shacl#> .\n@prefix cimbind: <urn:cimbind:> .\n\n"
_SEVERITIES = {"error": "sh:Violation", "warning": "sh:Warning", "info": "sh:Info"}
_COMPONENTS = {
    rules.REQUIREMENTS[rules.DATATYPE]: "sh:DatatypeConstraintComponent",
    rules.REQUIREMENTS[rules.TARGET_CLASS]: "sh:ClassConstraintComponent",
    rules.REQUIREMENTS[rules.EXTRA_DATA]: "sh:ClosedConstraintComponent",
}
"""By what a check requires, which stays the same under whatever name a profile gives it."""
_OWN_COMPONENT = "cimbind:RuleConstraintComponent"
_KEPT_IN_IRI = "%/:=&?~#+!$,;'@()*[]"


def render_shacl(report: Report) -> Iterator[str]:
    """The report in ASCII, with a result for each finding."""
    headers = {dataset.file: dataset.id for dataset in report.datasets}
    failing = "sh:Violation, sh:Warning" if report.strict else "sh:Violation"
    yield f"{_PREFIXES}[] a sh:ValidationReport ;\n"
    yield f"  sh:conforms {'true' if report.conforms else 'false'} ;\n"
    yield f"  sh:conformanceDisallows {failing}"
    for finding in report.findings:
        statements = " ;\n    ".join(_result(finding, headers.get(finding.file)))
        yield f" ;\n  sh:result [\n    {statements}\n  ]"
    for entry in report.unchecked:
        statements = f"cimbind:rule {_shape(entry.rule)} ; cimbind:reason {_text(entry.reason)}"
        yield f" ;\n  cimbind:unchecked [ {statements} ]"
    for rule, count in report.ignored.items():
        yield f" ;\n  cimbind:ignored [ cimbind:rule {_shape(rule)} ; cimbind:count {count} ]"
    yield " .\n"
    for rule, findings in grouped(report.findings, lambda finding: finding.rule).items():
        yield f"\n{_shape(rule)} sh:name {_text(rule)} ;\n"
        yield f"  sh:description {_text(requirement(findings))} .\n"


def _result(finding: Finding, header: str | None) -> Iterator[str]:
    yield "a sh:ValidationResult"
    # A finding about a whole file is on its header, or else on its name.
    key = finding.object or header
    yield f"sh:focusNode {_iri(iri_of(key)) if key else _text(finding.file or '')}"
    if finding.property_iri:
        yield f"sh:resultPath {_iri(finding.property_iri)}"
    yield f"sh:resultSeverity {_SEVERITIES[finding.severity]}"
    yield f"sh:resultMessage {_text(finding.message)}"
    yield f"sh:sourceShape {_shape(finding.rule)}"
    yield f"sh:sourceConstraintComponent {_COMPONENTS.get(finding.requirement, _OWN_COMPONENT)}"
    if finding.file:
        yield f"cimbind:file {_text(finding.file)}"
    if finding.line:
        yield f"cimbind:line {finding.line}"


def _shape(rule: str) -> str:
    return f"<urn:cimbind:rule:{quote(rule, safe=':', errors='replace')}>"


def _iri(iri: str) -> str:
    parts = (_escaped(c) if c > "\xa0" else quote(c, safe=_KEPT_IN_IRI) for c in iri)
    return f"<{''.join(parts)}>"


def _text(text: str) -> str:
    if not (text.isascii() and text.isprintable()) or '"' in text or "\\" in text:
        text = "".join(map(_escaped, text))
    return f'"{text}"'


def _escaped(character: str) -> str:
    if character in '"\\':
        return "\\" + character
    if " " <= character <= "~":
        return character
    # Half a surrogate pair, as in a file name that is no Unicode, is no character in Turtle.
    code = 0xFFFD if "\ud800" <= character <= "\udfff" else ord(character)
    return f"\\u{code:04X}" if code <= 0xFFFF else f"\\U{code:08X}"
