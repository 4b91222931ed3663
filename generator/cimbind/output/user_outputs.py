"""The files of `[[tool.cimbind.outputs]]`, which may lie anywhere in the project."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from cimbind.model.build import Model
from cimbind.model.profile import Profile
from cimbind.output.drift import Drift
from cimbind.output.ownership import digest_of, is_marked, read_record
from cimbind.output.templating.comments import with_header
from cimbind.output.templating.templates import Templates
from cimbind.output.version_files import Subject, output_text
from cimbind.problems import UserError
from cimbind.settings import Output, Settings, path_fault
from cimbind.source.releases import select_files


@dataclass(frozen=True)
class Outputs:
    inside: dict[str, str] = field(default_factory=dict)
    """Those in the package's folder, by their path from there. They are the package's own."""
    outside: dict[str, str] = field(default_factory=dict)
    """The others, by their path from the project's folder."""


def render_outputs(model: Model, settings: Settings) -> Outputs:
    """The text of each output for each version."""
    found = Outputs()
    templates = Templates(settings.contents.templates)
    package = Path(os.path.realpath(settings.folder))
    subjects = {profile: Subject(model, profile, settings.package) for profile in model.profiles}
    for output, profile, path in _planned(model, settings):
        try:
            name = templates.output_template(output.template)
        except UserError as error:
            raise UserError(f"{output.place}: {error}") from None
        text = output_text(templates, name, subjects[profile])
        text = with_header(text, settings.contents.file_header)
        file = _real_place(settings.root, path)
        if file.is_relative_to(package):
            found.inside[file.relative_to(package).as_posix()] = text
        else:
            found.outside[path] = text
    return found


def _planned(model: Model, settings: Settings) -> Iterator[tuple[Output, Profile, str]]:
    """Each file to write. No two are one file, even where capitals make no difference."""
    files = {_folded(settings.folder): "the package"}
    folders = dict.fromkeys(_folded(settings.folder).parents, "the package")
    for output in settings.outputs:
        for profile in _versions_of(output, model):
            spec = profile.spec
            values = {"keyword": spec.keyword, "version": spec.version, "name": spec.name}
            path = PurePosixPath(_filled(output.path, values)).as_posix()
            if fault := _fault_of(settings.root, path):
                raise UserError(f"{output.place}: the path {path} {fault}")
            file = _folded(_real_place(settings.root, path))
            above = [p for p in file.parents if p != _folded(settings.folder)]
            if other := folders.get(file) or next(filter(None, map(files.get, [file, *above])), ""):
                advice = "put {keyword} and {version} in the path, or choose a version with only"
                clash = f"{path} for {profile.selector} clashes with {other}"
                raise UserError(f"{output.place}: {clash}; {advice}")
            files[file] = f"{path} for {profile.selector}"
            folders |= dict.fromkeys(file.parents, files[file])
            yield output, profile, path


def _filled(path: str, values: Mapping[str, str]) -> str:
    return re.sub(r"\{(\w+)\}", lambda found: values[found[1]], path)


def _versions_of(output: Output, model: Model) -> list[Profile]:
    if not output.only:
        return model.profiles
    wanted: set[str] = set()
    generated = [profile.selector for profile in model.profiles]
    for selector in output.only:
        try:
            named = {file.selector for file in select_files(model.library, selector)}
        except UserError as error:
            raise UserError(f"{output.place}: {error}") from None
        if "@" not in selector:  # The newest version at hand need not be in the package.
            keywords = {each.partition("@")[0] for each in named}
            named = {each for each in generated if each.partition("@")[0] in keywords}
        if named.isdisjoint(generated):
            raise UserError(f"{output.place}: only names {selector}, which is not generated")
        wanted |= named
    return [profile for profile in model.profiles if profile.selector in wanted]


def _real_place(root: Path, path: str) -> Path:
    """Where links to folders lead. A link in the file's own place is never followed."""
    file = root / path
    return Path(os.path.realpath(file.parent), file.name)


def _folded(path: Path) -> Path:
    return Path(os.path.realpath(path.parent).casefold(), path.name.casefold())


def _fault_of(root: Path, path: str) -> str | None:
    if fault := path_fault(path):
        return fault
    file, project = _real_place(root, path), os.path.realpath(root)
    if not file.is_relative_to(project):
        return "leads out of the project through a link"
    return path_fault(file.relative_to(project).as_posix())


def find_output_drift(settings: Settings, files: Mapping[str, str]) -> Drift:
    """Compare the project with the outputs that belong in it, outside the package's folder."""
    root, drift = settings.root, Drift()
    recorded = read_record(settings.folder).outputs
    for path, digest in sorted(recorded.items()):
        file = root / path
        # Anyone can edit the record, so it is believed only of a file that is as it was written.
        if path not in files and not _fault_of(root, path) and _is_plain(file):
            if digest == digest_of(file.read_bytes()) or is_marked(file):
                if not any(_is_same_file(file, root / other) for other in files):
                    drift.leftover.append(path)
    for path, text in sorted(files.items()):
        file = root / path
        if _is_plain(file) and digest_of(file.read_bytes()) == digest_of(text.encode()):
            continue
        is_there = os.path.lexists(file) and not _holds_only(file, root, drift.leftover)
        (drift.changed if is_there else drift.missing).append(path)
        above = [p.as_posix() for p in PurePosixPath(path).parents]
        blocked = [p for p in above if os.path.lexists(root / p) and not (root / p).is_dir()]
        if is_there and not (_is_plain(file) and (path in recorded or is_marked(file))):
            blocked.append(path)
        drift.blocked += [p for p in blocked if p not in (*drift.leftover, *drift.blocked)]
    return drift


def _holds_only(folder: Path, root: Path, paths: list[str]) -> bool:
    """Whether this is a folder that goes when these files go."""
    held = {each.relative_to(root).as_posix() for each in folder.rglob("*") if not each.is_dir()}
    return bool(held) and not folder.is_symlink() and held <= {*paths}


def _is_plain(file: Path) -> bool:
    return file.is_file() and not file.is_symlink()


def _is_same_file(one: Path, other: Path) -> bool:
    """A path may have changed only in its capitals, or now lead through a link."""
    return one.name.casefold() == other.name.casefold() and other.exists() and one.samefile(other)
