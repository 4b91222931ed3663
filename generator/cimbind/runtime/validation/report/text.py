"""The report for a person at a terminal."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from textwrap import wrap
from typing import Literal, TypeAlias

from ...core.display import counted, printable
from ...core.errors import Severity, clipped, place
from . import Finding, Report
from .folding import cause, grouped, rules_by_reasons
from .inventory import FileRow, ShortPaths, inventory
from .wording import SEVERITIES, rule_set_notes, subject, tally, verdict

Style: TypeAlias = Literal["bold", "dim", "red", "green", "yellow", "cyan"]
Paint: TypeAlias = Callable[[str, Style], str]

_UNFOLDED = 3
_LINES_NAMED = 5
_LONGEST_MESSAGE = 1000
_WIDEST_COLUMN = 70
_NOTE_WIDTH = 100
_STYLES: dict[Severity, Style] = {"error": "red", "warning": "yellow", "info": "cyan"}


def render_text(report: Report, paint: Paint, is_verbose: bool = False) -> Iterator[str]:
    """The report for a terminal. A verbose one lists everything, unfolded."""
    return (f"{line}\n" for line in _Text(report, paint, is_verbose, is_command=True).lines())


def summary_of(report: Report) -> str:
    """The report as Python prints it."""
    return "\n".join(_Text(report, unstyled, is_verbose=False, is_command=False).lines())


def unstyled(text: str, style: Style) -> str:
    """Paints nothing."""
    return printable(text)


class _Text:
    def __init__(self, report: Report, paint: Paint, is_verbose: bool, is_command: bool) -> None:
        self._all_notes = "--verbose" if is_command else "report.findings"
        self._all_references = "--verbose" if is_command else "report.unresolved"
        self._report = report
        self._set_notes = rule_set_notes(report, is_command)
        self._paint = paint
        self._is_verbose = is_verbose
        self._rows = inventory(report)
        self._paths = ShortPaths([row.file for row in self._rows])

    def lines(self) -> Iterator[str]:
        report, paint = self._report, self._paint
        if self._rows:
            yield from self._files()
        by_severity = grouped(report.findings, lambda finding: finding.severity)
        for severity, noun in SEVERITIES.items():
            if findings := by_severity.get(severity):
                yield paint(f"{noun.title()}s ({len(findings):,}):", _STYLES[severity])
                is_listed = severity != "info" or self._is_verbose
                yield from self._findings(findings) if is_listed else self._notes(findings)
        if report.unchecked:
            yield from self._unchecked()
        if report.unresolved and self._is_verbose:
            yield from self._unresolved()
        for note in self._set_notes:
            yield from (paint(line, "dim") for line in wrap(note, _NOTE_WIDTH))
            yield ""
        yield f"{paint(verdict(report), 'green' if report.conforms else 'red')}: {tally(report)}."

    def _files(self) -> Iterator[str]:
        start = self._paths.start[:-1]
        table = [(f"Files in {start}" if start else "File", "Version", "Objects")]
        table += [(self._paths.path(row.file), row.version, row.objects) for row in self._rows]
        table = [(printable(file), printable(version), count) for file, version, count in table]
        if len(table[0][0]) > _WIDEST_COLUMN:
            yield self._paint(f"{table[0][0]}:", "bold")
            table[0] = "File", *table[0][1:]
        widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*table, strict=True)]
        heading, *starts = (
            f"{file:<{widths[0]}}  {version:<{widths[1]}}  {count:>{widths[2]}}"
            for file, version, count in table
        )
        yield self._paint(f"{heading}  Errors  Warnings", "bold")
        for text, row in zip(starts, self._rows, strict=True):
            yield f"{text}  {self._counts(row)}"
        yield ""

    def _counts(self, row: FileRow) -> str:
        if row.is_context:
            return self._paint("only looked into", "dim")
        errors, warnings = row.counts["error"], row.counts["warning"]
        return self._paint(f"{errors:>6,}", "red" if errors else "dim") + self._paint(
            f"{warnings:>10,}", "yellow" if warnings else "dim"
        )

    def _findings(self, findings: list[Finding]) -> Iterator[str]:
        for of_rule in grouped(findings, lambda finding: finding.rule).values():
            for repeats in grouped(of_rule, cause).values():
                is_folded = len(repeats) > _UNFOLDED and not self._is_verbose
                for finding in repeats[:1] if is_folded else repeats:
                    yield from self._finding(finding)
                if is_folded:
                    yield f"    {printable(self._others(repeats))}"
            yield ""

    def _finding(self, finding: Finding) -> Iterator[str]:
        paint = self._paint
        where = f"{paint(self._place(finding.file, finding.line), 'bold')} " if finding.file else ""
        severity = paint(f"{finding.severity}:", _STYLES[finding.severity])
        message = printable(clipped(self._paths.message(finding.message), _LONGEST_MESSAGE))
        yield f"{where}{severity} {message} {paint(f'[{finding.rule}]', 'dim')}"
        if concerned := subject(finding):
            yield f"    in {printable(concerned)}"

    def _place(self, file: str | None, line: int | None) -> str:
        return f"{place(self._paths.path(file or ''), line)}:"

    def _others(self, repeats: Sequence[Finding]) -> str:
        first, text = repeats[0], f"and {len(repeats) - 1:,} more like it"
        by_file = grouped(repeats[1:], lambda finding: finding.file or "")
        if list(by_file) == [first.file]:
            lines = sorted({f.line for f in repeats if f.line and f.line != first.line})
            return f"{text}, on line{'s' if lines[1:] else ''} {_some(lines)}" if lines else text
        places = [
            place(self._paths.path(file), found[0].line)
            + (f" ({len(found):,} times)" if found[1:] else "")
            for file, found in by_file.items()
        ]
        rest = places[_LINES_NAMED:]
        more = f" and {counted(len(rest), 'other file')}" if rest else ""
        return f"{text}, in {', '.join(places[:_LINES_NAMED])}{more}"

    def _notes(self, notes: list[Finding]) -> Iterator[str]:
        for rule, count in Counter(finding.rule for finding in notes).most_common():
            yield f"  {printable(rule)} ({count:,})"
        yield self._paint(f"  {self._all_notes} lists them.", "dim")
        yield ""

    def _unchecked(self) -> Iterator[str]:
        yield self._paint("Not checked in full:", "bold")
        most = None if self._is_verbose else _UNFOLDED
        for reasons, rules in rules_by_reasons(self._report.unchecked).items():
            for indent, texts, noun in (("  ", rules, " rules"), ("      ", reasons, "")):
                shown = texts[:most] if len(texts) > _UNFOLDED + 1 else texts
                yield from (indent + printable(text) for text in shown)
                if len(shown) < len(texts):
                    yield f"{indent}and {len(texts) - len(shown):,} more{noun}"
        if self._report.unresolved and not self._is_verbose:
            yield self._paint(f"  {self._all_references} gives the place of each reference.", "dim")
        yield ""

    def _unresolved(self) -> Iterator[str]:
        yield self._paint("References to nothing in the files given:", "bold")
        for each in self._report.unresolved:
            for key, line, target in zip(each.objects, each.lines, each.targets, strict=True):
                what = f"{each.property} of {each.class_name} {key} refers to {target}"
                yield printable(f"{self._place(each.file, line)} {what}")
        yield ""


def _some(lines: list[int]) -> str:
    return ", ".join(map(str, lines[:_LINES_NAMED])) + (", ..." if lines[_LINES_NAMED:] else "")
