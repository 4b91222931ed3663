"""The `cimbind` command. Each module here is one command, and imports what it needs when run."""

import errno
import io
import os
import sys

import typer

from cimbind import __version__
from cimbind.cli import (
    apply,
    compare,
    convert,
    diff,
    example,
    generate,
    importing,
    listing,
    looking,
    model,
    validate,
)
from cimbind.cli.common.progress import output_is_piped
from cimbind.problems import UserError

_BROKEN_PIPE = 141

app = typer.Typer(
    help="Generate Python bindings, RDFS and SHACL from CIM profiles, and work with CIMXML files.",
    epilog="Exit status: 0 fine; 1 findings, drift or differences; 2 the job could not be done.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("generate")(generate.generate)
app.command("list")(listing.list_profiles)
app.command("model")(model.model)
app.command("import")(importing.import_rdfs)
app.command("diff")(diff.diff)
app.command("example")(example.example)
app.command("info")(looking.info)
app.command("show")(looking.show)
app.command("validate")(validate.validate)
app.command("convert")(convert.convert)
app.command("compare")(compare.compare)
app.command("apply")(apply.apply)


def _print_version(is_asked: bool) -> None:
    if is_asked:
        print(f"cimbind {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(
        False, "--version", callback=_print_version, is_eager=True, help="Print the version."
    ),
) -> None:
    pass


def main(arguments: list[str] | None = None) -> None:
    """Run a command and exit with its status."""
    _prepare_streams()
    try:
        app(arguments, prog_name="cimbind")
    except SystemExit as exit:
        sys.exit(_BROKEN_PIPE if isinstance(exit.__context__, BrokenPipeError) else exit.code)
    except UserError as error:
        _fail(str(error))
    except OSError as error:
        if _is_closed_pipe(error):
            _discard_output()
            sys.exit(_BROKEN_PIPE)
        _fail(f"{os.fsdecode(error.filename)}: {error.strerror}" if error.filename else str(error))


def _prepare_streams() -> None:
    """Windows would write redirected text in a code page that lacks most letters."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, _ClosedOutput() if name == "stdout" else io.StringIO())
        elif hasattr(stream, "reconfigure"):
            is_chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if is_chosen else "utf-8", errors="backslashreplace")


class _ClosedOutput(io.StringIO):
    """Stands for a closed standard output, so that a lost report is an error."""

    def write(self, text: str) -> int:
        raise UserError("standard output is closed, so nothing can be printed")


def _is_closed_pipe(error: OSError) -> bool:
    """A reader that has had enough, such as `head`. Windows calls that an invalid argument."""
    return error.errno == errno.EINVAL and not error.filename and output_is_piped()


def _discard_output() -> None:
    """Python would try the pipe again as it exits, and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: str) -> None:
    print(f"error: {message}", file=sys.stderr)
    sys.exit(2)
