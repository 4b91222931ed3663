"""`cimbind model`."""

import json
from typing import Annotated

import typer

from cimbind.cli.common.documents import Out, deliver
from cimbind.cli.common.options import ProfileFolders
from cimbind.settings import load_settings


def model(
    version: Annotated[
        str, typer.Argument(metavar="KEYWORD@VERSION", help="KEYWORD alone is the newest.")
    ],
    profiles: ProfileFolders = None,
    out: Out = None,
) -> None:
    """Print a version as JSON: the model that templates get as `profile`."""
    from cimbind.model.build import load_model
    from cimbind.views.public import as_json
    from cimbind.views.publishing import public_profile

    loaded = load_model(load_settings(profiles).profiles, [version])
    profile = public_profile(loaded, loaded.select(version))
    deliver([json.dumps(profile, indent=2, default=as_json), "\n"], out)
