"""The report for a person at a terminal."""

from collections.abc import Iterator, Sequence

from cimbind.reports.folding import cause, grouped
from cimbind.reports.wording import subject, tally, verdict
from cimbind.runtime.core.errors import clipped, place
from cimbind.runtime.validation.report import Finding, Report, Unchecked
from cimbind.terminal import Paint, Style, printable

_UNFOLDED = 3
_LINES_NAMED = 5
_LONGEST_MESSAGE = 1000
_STYLES: dict[str, Style] = {"error": "red", "warning": "yellow", "info": "cyan"}


def render_text(report: Report, paint: Paint) -> Iterator[str]:
    """The report for a terminal."""
    for repeats in grouped(report.findings, lambda f: (f.file, cause(f))).values():
        is_folded = len(repeats) > _UNFOLDED
        listed = repeats[:1] if is_folded else repeats
        for finding in listed:
            yield from _finding(finding, paint)
            if is_folded:
                yield f"    {_others(repeats)}\n"
            yield "\n"
    if report.unchecked:
        yield from _unchecked(report.unchecked, paint)
    yield f"{paint(verdict(report), 'green' if report.conforms else 'red')}: {tally(report)}.\n"


def _finding(finding: Finding, paint: Paint) -> Iterator[str]:
    where = paint(f"{place(finding.file, finding.line)}:", "bold") + " " if finding.file else ""
    severity = paint(f"{finding.severity}:", _STYLES[finding.severity])
    message = printable(clipped(finding.message, _LONGEST_MESSAGE))
    yield f"{where}{severity} {message} {paint(f'[{finding.rule}]', 'dim')}\n"
    if concerned := subject(finding):
        yield f"    in {printable(concerned)}\n"


def _others(repeats: Sequence[Finding]) -> str:
    text = f"and {len(repeats) - 1:,} more like it"
    lines = sorted({f.line for f in repeats if f.line and f.line != repeats[0].line})
    if not lines:
        return text
    named = ", ".join(map(str, lines[:_LINES_NAMED])) + (", ..." if lines[_LINES_NAMED:] else "")
    return f"{text}, on line{'s' if lines[1:] else ''} {named}"


def _unchecked(unchecked: Sequence[Unchecked], paint: Paint) -> Iterator[str]:
    yield paint("Not checked in full:", "bold") + "\n"
    reasons = grouped(unchecked, lambda entry: entry.rule)
    # Rules that wait for the same file would each repeat one reason.
    for shared, rules in grouped(reasons, lambda r: tuple(e.reason for e in reasons[r])).items():
        yield from (f"  {printable(rule)}\n" for rule in rules)
        yield from (f"      {printable(reason)}\n" for reason in shared[:_UNFOLDED])
        if rest := shared[_UNFOLDED:]:
            yield f"      and {len(rest):,} more\n"
    yield "\n"
