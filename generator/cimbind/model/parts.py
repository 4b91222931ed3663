"""Finds the properties that only some files of a version must have."""

from cimbind.model.profile import WITHDRAWN, Profile


def assign_parts(profile: Profile) -> None:
    """A property is in the part that it, or else its class, has as a stereotype."""
    parts = {WITHDRAWN, *filter(None, profile.spec.other_iris.values())}
    for prop in profile.properties:
        stereotypes = (*prop.stereotypes, *prop.owner.stereotypes)
        prop.part = next((name for name in stereotypes if name in parts), None)
