"""From documents to a checked model of each profile version."""
