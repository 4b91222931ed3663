"""`cimbind list`."""

from cimbind.cli.options import ProfileFolders
from cimbind.settings import load_settings


def list_profiles(profiles: ProfileFolders = None) -> None:
    """List the profiles and versions at hand."""
    from cimbind.model.build import load_model

    model = load_model(load_settings(profiles).profiles, everything=True)
    rows = [("PROFILE", "NAME", "MODULE", "CLASSES", "RULES")]
    rows += [
        (p.selector, p.spec.name, p.module, str(len(p.classes)), str(len(p.rules)))
        for p in model.profiles
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print(
            "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
        )
