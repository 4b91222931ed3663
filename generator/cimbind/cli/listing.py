"""`cimbind list`."""

from collections.abc import Sequence

from cimbind.cli.options import ProfileFolders
from cimbind.settings import load_settings


def list_profiles(profiles: ProfileFolders = None) -> None:
    """List the profile versions and the releases at hand."""
    from cimbind.model.build import load_model
    from cimbind.source.releases import release_names

    model = load_model(load_settings(profiles).profiles, everything=True)
    rows = [("PROFILE", "NAME", "MODULE", "CLASSES", "RULES")]
    rows += [
        (p.selector, p.spec.name, p.module, str(len(p.classes)), str(len(p.rules)))
        for p in model.profiles
    ]
    _print_table(rows)
    releases = model.library.common.releases
    members = [(name, " ".join(releases[name].versions)) for name in release_names(model.library)]
    _print_table([("RELEASE", "VERSIONS"), *members])


def _print_table(rows: Sequence[tuple[str, ...]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print(
            "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
        )
