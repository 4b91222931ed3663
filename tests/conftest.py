import importlib
import itertools
import os
import shutil
import sys
import textwrap
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import hypothesis
import pytest

from cimbind import resources
from cimbind.cli import main
from cimbind.output import black_runner

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"

hypothesis.settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=list(hypothesis.HealthCheck),
)
hypothesis.settings.load_profile("seeded")

_package_numbers = itertools.count()


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.hookimpl(tryfirst=True)
def pytest_warning_recorded(warning_message):
    """pytest-xdist stops at a warning whose class is in a package that only one worker has."""
    if "._runtime." in warning_message.category.__module__:
        warning_message.message = UserWarning(str(warning_message.message))
        warning_message.category = UserWarning


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared():
    """ENTSO-E's specifications, official files and samples, which lie beside the repository."""
    if not (SHARED / "official").is_dir():
        reason = "needs ENTSO-E's specifications, RDFS and samples in ../shared"
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)
    return SHARED


@pytest.fixture(scope="session")
def symlinks(tmp_path_factory):
    """Windows lets only some users make a link, and Wine makes none without saying so."""
    link = tmp_path_factory.mktemp("links") / "link"
    with suppress(OSError):
        link.symlink_to("target")
    if not link.is_symlink():
        pytest.skip("needs symbolic links")


@pytest.fixture(scope="session", autouse=True)
def _without_black():
    """Black takes most of a run's time, and few tests care about layout. They ask `with_black`."""
    blackened = black_runner.blackened
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(black_runner, "blackened", iter)
        yield blackened


@pytest.fixture
def with_black(_without_black, monkeypatch):
    monkeypatch.setattr(black_runner, "blackened", _without_black)


@pytest.fixture
def small_library(tmp_path_factory, monkeypatch):
    """Bundle as little as will do, for tests that run the generator many times."""
    common = tmp_path_factory.mktemp("bundled") / "common"
    common.mkdir()
    for name in ("conventions.yaml", "types.yaml"):
        shutil.copy(resources.PROFILES / "common" / name, common)
    monkeypatch.setattr(resources, "PROFILES", common.parent)


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Run the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as exit:
            main([str(argument) for argument in arguments])
        return Outcome(exit.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def bindings_from(tmp_path_factory, _without_black):
    """Generate and import a package from folders of profiles, or from YAML texts."""
    from cimbind.model.build import load_model
    from cimbind.output.render import render_package
    from cimbind.output.staging import install

    def build(*sources, only=(), with_black=False):
        out = tmp_path_factory.mktemp("bindings")
        folders = [source for source in sources if isinstance(source, Path)]
        if texts := [source for source in sources if isinstance(source, str)]:
            folders.append(out / "profiles")
            folders[-1].mkdir()
            for number, text in enumerate(texts):
                (folders[-1] / f"{number}.yaml").write_text(textwrap.dedent(text), "utf-8")
        name = f"bindings{next(_package_numbers)}"
        with pytest.MonkeyPatch.context() as patch:
            if with_black:
                patch.setattr(black_runner, "blackened", _without_black)
            install(out, out / name, render_package(load_model(folders, only), name))
        sys.path.append(str(out))
        return importlib.import_module(name)

    return build
