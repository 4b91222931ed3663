"""`cimbind list`."""

from cimbind.cli.common.documents import Out, deliver
from cimbind.cli.common.options import ProfileFolders
from cimbind.settings import load_settings
from cimbind.terminal import columns


def list_profiles(profiles: ProfileFolders = None, out: Out = None) -> None:
    """List the profile versions, the releases and the sets of rules at hand."""
    from cimbind.model.build import load_model
    from cimbind.source.releases import release_names

    model = load_model(load_settings(profiles).profiles, everything=True)
    rows = [("PROFILE", "NAME", "MODULE", "CLASSES", "RULES")]
    rows += [
        (p.selector, p.spec.name, p.module, str(len(p.classes)), str(len(p.rules)))
        for p in model.profiles
    ]
    releases = model.library.common.releases
    members = [(name, " ".join(releases[name].versions)) for name in release_names(model.library)]
    lines = columns(rows) + columns([("RELEASE", "VERSIONS"), *members])
    sets = sorted(
        (name, p.selector, str(len(each.rules)), str(len(each.left_out)))
        for p in model.profiles
        for name, each in p.rule_sets.items()
    )
    if sets:
        lines += columns([("SET", "FOR", "RULES", "LEFT OUT"), *sets])
    deliver((f"{line}\n" for line in lines), out)
