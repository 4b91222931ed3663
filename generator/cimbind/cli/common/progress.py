"""Shows that long work is going on: on a terminal, and never in a pipe."""

import os
import stat
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_DELAY = 0.5


@contextmanager
def progress(activity: str) -> Iterator[Callable[[str], None]]:
    """Yield a function that sets the text beside a spinner and a clock."""
    if not sys.stderr.isatty() or output_is_piped():
        yield lambda text: None
        return

    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = (
        SpinnerColumn("line"),
        TimeElapsedColumn(),
        TextColumn("{task.description}", markup=False),
    )
    display = Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
    )
    task = display.add_task(activity, total=None)
    timer = threading.Timer(_DELAY, display.start)
    timer.start()
    try:
        yield lambda text: display.update(task, description=f"{activity}: {text}")
    finally:
        timer.cancel()
        timer.join()
        if display.live.is_started:
            display.stop()


def output_is_piped() -> bool:
    """If so, the next program, such as a pager, may be using the terminal."""
    try:
        return stat.S_ISFIFO(os.fstat(sys.stdout.fileno()).st_mode)
    except (OSError, ValueError):
        return False
