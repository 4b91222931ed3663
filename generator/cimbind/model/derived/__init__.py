"""A profile of a profile: it adds to its base and tightens it, and never loosens it."""
