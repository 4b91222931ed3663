"""Runs Python in a process of its own, as a user would."""

import os
import subprocess
import sys


def python(*arguments, cwd, status=0, interpreter=sys.executable, **environment):
    done = subprocess.run(
        [interpreter, *map(str, arguments)],
        cwd=cwd,
        env=os.environ | {name: str(value) for name, value in environment.items()},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout


def bare_python(script, *, path, cwd):
    """Run a script with the standard library and one folder or wheel, and nothing else."""
    start = (
        "import importlib.util, sys\n"
        f"sys.path.append({str(path)!r})\n"
        "assert not any(map(importlib.util.find_spec, ['cimbind', 'yaml', 'rdflib', 'pip']))\n"
    )
    return python("-I", "-S", "-W", "error", "-c", start + script, cwd=cwd)


def build_wheel(project, into):
    python("-m", "build", "--wheel", "--no-isolation", "--outdir", into, project, cwd=into)
    [wheel] = into.glob("*.whl")
    return wheel
