"""What every `validate` comes to."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ..core.limits import DEFAULT_LIMITS, Limits
from ..validation.options import ValidationOptions
from ..validation.processes import Given, Job, validate_files
from ..validation.report import Report
from .queries import Queries
from .sources import Sources, contents_of, listed

_PACKAGE = __name__.rpartition("._runtime.")[0]


def validate(
    sources: Sources,
    context: Sources,
    *,
    complete: bool,
    strict: bool,
    ignore: str | Iterable[str],
    rules: str | Iterable[str],
    selector: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
    processes: int = 1,
    on_file: Callable[[str], None] | None = None,
) -> Report:
    """Check the sources. A file that a bundle among them could not read is a finding."""
    options = ValidationOptions.of(complete, strict, ignore, rules)
    errors = [e for each in listed(sources) if isinstance(each, Queries) for e in each._errors()]
    checked: list[Given] = [*contents_of(sources), *errors]
    job = Job(_PACKAGE, checked, contents_of(context), selector, limits, options)
    return validate_files(job, processes, on_file)
