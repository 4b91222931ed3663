"""`cimbind validate`."""

import inspect
import itertools
from collections.abc import Iterator
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from cimbind.cli.common.bindings import limits_of, mention_own_package, using, warn
from cimbind.cli.common.documents import Out, check_paths, deliver
from cimbind.cli.common.options import DEFAULT_BINDINGS, Bindings, LimitSettings, Profile
from cimbind.cli.common.progress import progress
from cimbind.cores import usable_cores
from cimbind.problems import UserError
from cimbind.runtime.cimxml.reading.input.document import XML_ENDINGS
from cimbind.runtime.core.display import printable
from cimbind.runtime.core.errors import place
from cimbind.runtime.core.limits import Limits
from cimbind.runtime.validation.options import ValidationOptions, apply_options
from cimbind.runtime.validation.report import Finding, Report
from cimbind.runtime.validation.report.text import Paint, render_text
from cimbind.settings import Settings, load_settings
from cimbind.terminal import painter

_BYTES_PER_PROCESS = 8 << 20
_USUAL_COMPRESSION = 10


class ReportFormat(StrEnum):
    text = "text"
    json = "json"
    sarif = "sarif"
    html = "html"
    shacl = "shacl"


Complete = Annotated[
    bool,
    typer.Option(
        "--complete",
        help="The files are the whole exchange: a reference to nothing,"
        " or a missing required dataset, is an error.",
    ),
]
Strict = Annotated[bool, typer.Option("--strict", help="Warnings fail too.")]
Ignore = Annotated[
    list[str] | None,
    typer.Option(metavar="RULE", help="Leave a rule out, by name or pattern. Repeatable."),
]
Rules = Annotated[
    list[str] | None,
    typer.Option(metavar="SET", help="Also check a set of rules on request. Repeatable."),
]
Verbose = Annotated[
    bool, typer.Option("--verbose", help="List everything in the text report, unfolded.")
]


def validate(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="Files, folders and zips.")
    ],
    context: Annotated[
        list[Path] | None,
        typer.Option(metavar="PATH", help="Files to look into but not to check. Repeatable."),
    ] = None,
    profile: Profile = None,
    format: Annotated[
        ReportFormat, typer.Option(help="How to print the report.")
    ] = ReportFormat.text,
    out: Out = None,
    complete: Complete = False,
    strict: Strict = False,
    ignore: Ignore = None,
    rules: Rules = None,
    verbose: Verbose = False,
    jobs: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Processes to use. By default, as many as pay off."),
    ] = None,
    limit: LimitSettings = None,
    bindings: Bindings = DEFAULT_BINDINGS,
) -> None:
    """Check files against their profiles and rules."""
    everything = [*paths, *(context or ())]
    check_paths(everything, out)
    count = itertools.count(1)
    with using(bindings) as cim, progress("Validating") as show:
        limits, settings = limits_of(cim, limit), _settings()
        mention_own_package(cim)
        ignored = (*(settings.ignore if settings else ()), *(ignore or ()))
        report = _report(
            cim,
            ValidationOptions.of(complete, strict, ignored, rules or ()),
            *paths,
            context=context or (),
            profile=profile,
            limits=limits,
            processes=jobs or _processes_for(everything),
            on_file=lambda name: show(f"{next(count)} read, last {printable(name)}"),
        )
    deliver(_render(report, format, everything, limits, painter(bool(out)), verbose), out)
    if not report.files:
        reasons = [f"; {place(f.file or '', f.line)}: {f.message}" for f in report.findings[:1]]
        raise UserError(printable("".join(["no file could be read", *reasons])))
    if not report.conforms:
        raise typer.Exit(1)


def _settings() -> Settings | None:
    """A fault in pyproject.toml is no reason to withhold a verdict on other files."""
    try:
        return load_settings()
    except UserError as error:
        warn(f"{error}; no rule is ignored by that file")
        return None


def _report(cim: Any, options: ValidationOptions, *paths: Path, **keywords: Any) -> Report:
    known, given = inspect.signature(cim.validate).parameters, asdict(options)
    for name in ("complete", "rules"):
        if given[name] and name not in known:
            raise UserError(f"--{name} needs newer bindings; generate them again")
    if "complete" in known:
        keywords |= {name: value for name, value in given.items() if name in known}
        report: Report = cim.validate(*paths, **keywords)
        return report
    # The report of a package of 1.0.0 lacks the later fields.
    old = cim.validate(*paths, **keywords)
    findings = [Finding(**asdict(finding)) for finding in old.findings]
    return apply_options(
        options, Report(findings=findings, unchecked=old.unchecked, files=old.files), {}
    )


def _render(
    report: Report,
    format: ReportFormat,
    paths: list[Path],
    limits: Limits,
    paint: Paint,
    is_verbose: bool,
) -> Iterator[str]:
    match format:
        case ReportFormat.text:
            return render_text(report, paint, is_verbose)
        case ReportFormat.json:
            from cimbind.reports.json import render_json

            return render_json(report)
        case ReportFormat.sarif:
            from cimbind.reports.sarif import render_sarif

            return render_sarif(report)
        case ReportFormat.shacl:
            from cimbind.reports.shacl import render_shacl

            return render_shacl(report)
        case ReportFormat.html:
            from cimbind.reports.excerpts import find_excerpts, first_identifiers
            from cimbind.reports.html import render_html, unreadable_files

            with progress("Finding the offending lines"):
                excerpts = find_excerpts(report.findings, paths, limits)
                identifiers = first_identifiers(unreadable_files(report), paths, limits)
                return render_html(report, excerpts, identifiers)


def _processes_for(paths: list[Path]) -> int:
    """One process for every few megabytes, since starting one takes as long as reading those."""
    files = [*paths, *(file for path in paths if path.is_dir() for file in path.rglob("*"))]
    sizes = [
        file.stat().st_size * (1 if file.suffix.lower() == ".xml" else _USUAL_COMPRESSION)
        for file in files
        if file.suffix.lower() in XML_ENDINGS and file.is_file()
    ]
    cores = usable_cores()
    most = cores if any(file.suffix.lower() == ".zip" for file in files) else min(cores, len(sizes))
    return max(1, min(most, sum(sizes) // _BYTES_PER_PROCESS))
